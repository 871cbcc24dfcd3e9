(* Angles that are rational functions, rewritten for quadratic-angles.m and power-angles.m. *)

(* A polynomial is multiplied out, and a quotient such as (a + b x)/(c + d x) becomes a constant and one fraction.
   name: trig-normalise-angle; method: algebraic normalisation
   instance: Sin[x*(1 + x)]; instance: Cosh[(a + b*x)/(c + d*x)]^2 *)
Int[u_.*F_[v_]^n_., x_Symbol] :=
  With[{w = If[PolynomialQ[v, x], ExpandToSum[v, x], Apart[v, x]]},
    Int[u*F[w]^n, x] /; w =!= v && (QuadraticMatchQ[w, x] || PowerAngleQ[F[w]])] /;
  FreeQ[n, x] && SinusoidHeadQ[F] && RationalFunctionQ[v, x] && Not[LinearQ[v, x]] && Not[PowerAngleQ[F[v]]]
