(* Inverse functions of arguments that are not linear. *)

(* name: inverse-logarithmic-derivative; method: substitution
   instance: ArcSin[c*x^n]^2/x; instance: ArcSec[c*E^(a + b*x)]; instance: ArcCos[Sqrt[1 - x]/Sqrt[1 + x]]/(1 - x^2) *)
Int[u_.*(a_. + b_.*F_[v_])^n_., x_Symbol] :=
  ConstantRatio[u, LogDerivative[v]]*Subst[Int[(a + b*F[x])^n/x, x], x, v] /;
  FreeQ[{a, b}, x] && InverseHeadQ[F] && IGtQ[n, 0] && v =!= x && ProportionalQ[u, LogDerivative[v]]

(* name: inverse-power-argument; method: substitution
   instance: x^3*ArcTan[c*x^2]^2; instance: x*ArcSec[Sqrt[x]]; instance: ArcTanh[c*Sqrt[x]]/(x*(1 - c^2*x)) *)
Int[u_.*(a_. + b_.*F_[c_. + d_.*x_^k_])^n_., x_Symbol] :=
  With[{f = InPowerVariable[u*x^(1 - k), k]}, Subst[Int[f*(a + b*F[c + d*x])^n, x], x, x^k]/k] /;
  FreeQ[{a, b, c, d, k, n}, x] && InverseHeadQ[F] && AlgebraicFunctionQ[u, x] &&
    (n =!= 1 || k =!= -1 || Not[PolynomialQ[u, x]])

(* The f with u = f[x^k], for a product u of powers of x and of polynomials in x^k. *)
InPowerVariable[u_, k_] := Times @@ Map[PowerInPowerVariable[PowerBase[#], PowerExponent[#], k] &, Factors[u]]
PowerInPowerVariable[v_, m_, k_] :=
  Which[
    FreeQ[v, x], v^m,
    v === x, With[{j = Simplify[m/k]}, x^j /; IntegerQ[j]],
    SumQ[v] || IntegerQ[1/k], Plus @@ Map[InPowerVariable[#, k] &, Terms[v]]^m /; SumQ[v]]

(* name: inverse-fractional-linear-argument; method: substitution; instance: x*ArcTan[(1 + x)/(2 - x)]^2 *)
Int[u_.*(a_. + b_.*F_[v_])^n_, x_Symbol] :=
  With[{w = Together[v], p = Numerator[w], q = Denominator[w], inverse = InverseOfLinearFraction[p, q]},
    Subst[Int[Factor[D[inverse, x]*(u /. x -> inverse)]*(a + b*F[x])^n, x], x, v] /;
    LinearQ[q, x] && PolynomialQ[p, x] && Exponent[p, x] <= 1] /;
  FreeQ[{a, b, n}, x] && InverseHeadQ[F] && Not[PolynomialQ[v, x]] && RationalFunctionQ[{u, v}, x] &&
    DegreeBound[v] <= 2 && TractableQ[u]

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

(* name: inverse-half-angle-lower; method: integration by parts
   instance: (a + b*ArcSin[1 + d*x^2])^3; instance: (a + b*ArcCosh[d*x^2 - 1])^(3/2) *)
Int[(a_. + b_.*F_[c_ + d_.*x_^2])^n_., x_Symbol] :=
  With[{y = a + b*F[c + d*x^2]},
    x*y^n - n*b*(HalfAngleSlope[F, c, d]*y^(n - 1) - (n - 1)*b*Int[y^(n - 2), x])/HalfAngleCurvature[F]] /;
  FreeQ[{a, b, c, d, n}, x] && BranchPointQ[F, c] && n > 1

(* name: inverse-half-angle-raise; method: integration by parts
   instance: 1/(a + b*ArcCos[1 + d*x^2])^3; instance: 1/(a + b*ArcSinh[I + d*x^2])^(5/2) *)
Int[(a_. + b_.*F_[c_ + d_.*x_^2])^n_, x_Symbol] :=
  With[{y = a + b*F[c + d*x^2]},
    HalfAngleSlope[F, c, d]*y^(n + 1)/(b*(n + 1)) -
      HalfAngleCurvature[F]*(x*y^(n + 2) - Int[y^(n + 2), x])/(b^2*(n + 1)*(n + 2))] /;
  FreeQ[{a, b, c, d, n}, x] && BranchPointQ[F, c] && n < -2

(* name: inverse-half-angle; method: substitution
   instance: 1/(a + b*ArcSin[d*x^2 - 1]); instance: Sqrt[a + b*ArcSinh[I + d*x^2]]; instance: ArcCos[1 + d*x^2]^n
   instance: 1/ArcCosh[1 + d*x^2]^2 *)
Int[(a_. + b_.*F_[c_ + d_.*x_^2])^n_, x_Symbol] :=
  With[{t = F[c + d*x^2]},
    x/HalfAngleSinusoid[F, c, t]*Subst[Int[(a + b*x)^n \[Star] D[HalfAngleSinusoid[F, c, x], x], x], x, t]] /;
  FreeQ[{a, b, c, d, n}, x] && BranchPointQ[F, c]
