(* Powers of y = a + b F[c + d x^2], for a sine F with a branch point at c. Then x is a sinusoid of half the angle: for
   t = ArcCos[1 - 2 x^2] it is Sin[t/2], but for its sign. So the second derivative of x by t is a constant times x, and
   two integrations by parts change the exponent by 2. *)

Begin["`Private`"]

(* Where c is a branch point of F, x is a piecewise constant multiple of this sinusoid of half the angle. *)
HalfAngleSinusoid[F_, c_, t_] :=
  Which[
    F === ArcSin, Cos[t/2] - c*Sin[t/2],
    F === ArcSinh, Cosh[t/2] + c*Sinh[t/2],
    F === ArcCos, If[c === 1, Sin[t/2], Cos[t/2]],
    F === ArcCosh, If[c === 1, Sinh[t/2], Cosh[t/2]]]

BranchPointQ[F_, c_] := InverseSineHeadQ[F] && UnitRadicand[F, c] === 0

(* The derivative of x by the angle F[c + d x^2]. Its own derivative by the angle is HalfAngleCurvature[F] x. *)
HalfAngleSlope[F_, c_, d_] :=
  SlopeNumerator[F, x]/(2*d*x)*
    If[F === ArcCosh, AngleRoot[F, c + d*x^2], Sqrt[ExpandToSum[UnitRadicand[F, c + d*x^2], x]]]
HalfAngleCurvature[F_] := If[F === ArcSin || F === ArcCos, -1/4, 1/4]

(* Int[y^n] = x y^n - n b (s y^(n - 1) - (n - 1) b Int[y^(n - 2)])/k, for the slope s and the curvature k.
   name: inverse-half-angle-lower; method: integration by parts
   instance: (a + b*ArcSin[1 + d*x^2])^3; instance: (a + b*ArcCosh[d*x^2 - 1])^(3/2) *)
Int[(a_. + b_.*F_[c_ + d_.*x_^2])^n_., x_Symbol] :=
  With[{y = a + b*F[c + d*x^2]},
    x*y^n - n*b*(HalfAngleSlope[F, c, d]*y^(n - 1) - (n - 1)*b*Int[y^(n - 2), x])/HalfAngleCurvature[F]] /;
  FreeQ[{a, b, c, d, n}, x] && BranchPointQ[F, c] && n > 1

(* The same identity, solved for the lower power.
   name: inverse-half-angle-raise; method: integration by parts
   instance: 1/(a + b*ArcCos[1 + d*x^2])^3; instance: 1/(a + b*ArcSinh[I + d*x^2])^(5/2) *)
Int[(a_. + b_.*F_[c_ + d_.*x_^2])^n_, x_Symbol] :=
  With[{y = a + b*F[c + d*x^2]},
    HalfAngleSlope[F, c, d]*y^(n + 1)/(b*(n + 1)) -
      HalfAngleCurvature[F]*(x*y^(n + 2) - Int[y^(n + 2), x])/(b^2*(n + 1)*(n + 2))] /;
  FreeQ[{a, b, c, d, n}, x] && BranchPointQ[F, c] && n < -2

(* With the angle t for the variable, dx is a multiple of the derivative of the sinusoid.
   name: inverse-half-angle; method: substitution
   instance: 1/(a + b*ArcSin[d*x^2 - 1]); instance: Sqrt[a + b*ArcSinh[I + d*x^2]]; instance: ArcCos[1 + d*x^2]^n
   instance: 1/ArcCosh[1 + d*x^2]^2 *)
Int[(a_. + b_.*F_[c_ + d_.*x_^2])^n_, x_Symbol] :=
  With[{t = F[c + d*x^2]},
    x/HalfAngleSinusoid[F, c, t]*Subst[Int[(a + b*x)^n \[Star] D[HalfAngleSinusoid[F, c, x], x], x], x, t]] /;
  FreeQ[{a, b, c, d, n}, x] && BranchPointQ[F, c]

End[]
