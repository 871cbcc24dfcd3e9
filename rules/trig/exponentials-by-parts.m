(* An exponential y = G^w times a power of a sinusoid, where two integrations by parts lead back to the integrand.

   Let y' = rate y and d = v', and let e be the constant F'^2 + s F^2. Each rule here rests on this identity:

     (y F^(n - 1) (rate F - n d F'))' = (rate^2 + s n^2 d^2) y F^n - n (n - 1) d^2 e y F^(n - 2)

   For n = 1 the last term is absent: (E^x (Sin[x] - Cos[x]))' = 2 E^x Sin[x]. *)

Begin["`Private`"]

(* What the left side differentiates. *)
BoundaryTerm[y_, rate_, F_, v_, n_] := y*F[v]^(n - 1)*(rate*F[v] - n*D[v, x]*TrigSlope[F, v])

(* The constant e. *)
PythagoreanConstant[F_] := If[F === Cosh, -1, 1]

(* The case n = 1.
   name: trig-exponential-sinusoid; method: integration by parts; instance: E^(2*x)*Sin[3*x]; instance: 2^x*Cosh[x] *)
Int[G_^w_*F_[v_], x_Symbol] :=
  With[{rate = GrowthRate[G, w], d = D[v, x]},
    G^w*(rate*F[v] - d*TrigSlope[F, v])/(rate^2 + TrigSign[F]*d^2) /; NeQ[rate^2, -TrigSign[F]*d^2]] /;
  FreeQ[G, x] && SinusoidQ[F, v] && LinearQ[w, x]

(* The same integrates y F, and the polynomial is differentiated.
   name: trig-polynomial-exponential-sinusoid; method: integration by parts; instance: x^2*E^x*Cos[x] *)
Int[Px_*G_^w_*F_[v_], x_Symbol] :=
  With[{rate = GrowthRate[G, w], d = D[v, x]},
    With[{primitive = G^w/(rate^2 + TrigSign[F]*d^2) \[Star] (rate*F[v] - d*TrigSlope[F, v])},
      Px*primitive - Int[D[Px, x] \[Star] primitive, x]] /;
    NeQ[rate^2, -TrigSign[F]*d^2]] /;
  FreeQ[G, x] && SinusoidQ[F, v] && LinearQ[w, x] && PolynomialQ[Px, x]

(* The identity solved for y F^n. A hyperbolic power with a rational rate/d is left to the substitution.
   name: trig-exponential-power-lower; method: reduction formula; instance: E^(a*x)*Sin[x]^4 *)
Int[G_^w_*F_[v_]^n_, x_Symbol] :=
  With[{rate = GrowthRate[G, w], d = D[v, x]},
    (BoundaryTerm[G^w, rate, F, v, n] + n*(n - 1)*d^2*PythagoreanConstant[F]*Int[G^w*F[v]^(n - 2), x])/
      (rate^2 + TrigSign[F]*n^2*d^2) /;
    NeQ[rate^2, -TrigSign[F]*n^2*d^2] && Not[HyperbolicHeadQ[F] && RationalQ[Simplify[rate/d]]]] /;
  FreeQ[G, x] && IGtQ[n, 1] && SinusoidQ[F, v] && LinearQ[w, x]

(* The identity for n + 2, where its first term on the right is 0.
   name: trig-exponential-power-closed; method: recognising a derivative; instance: E^(2*x)*Cosh[x]^(-4) *)
Int[G_^w_*F_[v_]^n_, x_Symbol] :=
  With[{rate = GrowthRate[G, w], d = D[v, x]},
    -BoundaryTerm[G^w, rate, F, v, n + 2]/((n + 1)*(n + 2)*d^2*PythagoreanConstant[F]) /;
    EqQ[rate^2, -TrigSign[F]*(n + 2)^2*d^2]] /;
  FreeQ[{G, n}, x] && SinusoidQ[F, v] && LinearQ[w, x] && NeQ[n, -1] && NeQ[n, -2]

End[]
