(* A weight times A^n, where A is a + b F[x]. A weight is a rational function, perhaps times the root of F: weights.m
   takes it apart, and weight-reduction.m splits it into a derivative and simple poles.

   A positive n is lowered by parts, and one below -1 is raised. What remains goes to the trigonometric rules through
   the angle t = F[x]. So x ArcSin[x]^2 leaves x^2 ArcSin[x]/Sqrt[1 - x^2], and x/ArcSin[x] becomes Sin[2 t]/(2 t). *)

(* The integral of (a + b t)^n over t. *)
PowerPrimitive[a_, b_, t_, n_] := If[EqQ[n, -1], Log[a + b*t], (a + b*t)^(n + 1)/(n + 1)]/b

(* The tangent F[v], integrated j - 1 times over s, where v is a multiple of E^(rate s). Each integration
   divides the k-th term of its power series by k rate. *)
TangentSeries[F_, v_, rate_, j_] :=
  With[{k = InverseUnit[F], sign = If[InverseCotangentHeadQ[F], -1, 1]},
    (PolyLog[j, k*v^sign] - PolyLog[j, -k*v^sign])/(2*k*(sign*rate)^(j - 1))]

Begin["`Private`"]

(* Int[F[v]' A^n] = A^(n + 1)/(b (n + 1)).
   name: inverse-power; method: power rule; instance: (a + b*ArcCosh[c*x])^n/(Sqrt[c*x - 1]*Sqrt[c*x + 1]) *)
Int[u_*(a_. + b_.*F_[v_])^n_., x_Symbol] :=
  ConstantRatio[u, InverseSlope[F, v]*D[v, x]]*PowerPrimitive[a, b, F[v], n] /;
  FreeQ[{a, b, n}, x] && InverseHeadQ[F] && ExactlyProportionalQ[u, InverseSlope[F, v]*D[v, x]]

(* Int[ArcTanh[x]/x] = (PolyLog[2, x] - PolyLog[2, -x])/2, and likewise for the other tangents.
   name: inverse-tangent-over-variable; method: power series; instance: (a + b*ArcCot[c*x^n])/x *)
Int[(a_. + b_.*F_[c_.*x_^n_.])/x_, x_Symbol] :=
  a*Log[x] + b*TangentSeries[F, c*x^n, n, 2] /;
  FreeQ[{a, b, c, n}, x] && InverseTangentHeadQ[F]

(* Makes the argument x, as the rules below need.
   name: inverse-linear-argument; method: substitution *)
Int[u_.*(a_. + b_.*F_[c_. + d_.*x_])^n_., x_Symbol] :=
  Subst[Int[WeightAt[u, (x - c)/d]*(a + b*F[x])^n, x], x, c + d*x]/d /;
  FreeQ[{a, b, c, d, n}, x] && InverseHeadQ[F] && c + d*x =!= x && AlgebraicFunctionQ[u, x] &&
    Not[n === 1 && c === 0 && OneLinearRootQ[u]]

(* Such a weight leads to elliptic integrals, which can avoid I only while the argument keeps its scale. *)
OneLinearRootQ[u_] :=
  With[{roots = BranchFactors[u]}, Length[roots] == 1 && LinearMatchQ[PowerBase[First[roots]], x]]

(* For the weight g' + h with the primitive g and the remainder h,
   Int[(g' + h) A^n] = g A^n + Int[h A^n] - n b Int[g F' A^(n - 1)].
   name: inverse-lower-power; method: integration by parts
   instance: x^2*(a + b*ArcSin[x])^2/(c - c*x^2)^(3/2); instance: x^3*ArcCosh[x]; instance: ArcCot[x]^2/x^3
   instance: x*ArcSec[x]/(d + e*x^2)^2; instance: ArcSech[x]/(d + e*x)^2; instance: ArcCoth[x]/(1 - x^2)^(3/2)
   instance: ArcSinh[x]*Sqrt[1 + I*x]/(1 - I*x)^(3/2); instance: x*ArcTanh[x]/(1 + x)^2; instance: x*Sqrt[ArcCos[x]]
   instance: x^2*ArcCsch[x]; instance: x^4*ArcCsc[x]; instance: x^2*ArcSech[x]; instance: ArcCosh[x]/x^4 *)
Int[u_.*(a_. + b_.*F_[x_])^n_., x_Symbol] :=
  With[{weight = AsWeight[F, u]},
    With[{reduced = ReduceWeight[weight], next = PrimitiveTimesSlope[F, reduced]},
      weight["constant"]*(ShortPrimitive[F, reduced]*(a + b*F[x])^n + RemainderIntegral[F, reduced, a, b, n] -
        n*b*Which[next === 0, 0, n === 1, WeightIntegral[F, next], True, Int[next*(a + b*F[x])^(n - 1), x]])] /;
    IntegerQ[n] || SinusoidWeightQ[F, weight]] /;
  FreeQ[{a, b, n}, x] && InverseHeadQ[F] && IntegerQ[2*n] && n > 0

(* The weight without its constant, over F'[x]. If that is not rational, its stand-in is the root of UnitRadicand. *)
WeightOverSlope[F_, weight_Weight] :=
  With[{Q = UnitRadicand[F, x], standIn = weight["standIn"],
      slopeDenominator = Which[InverseTangentHeadQ[F], Q, standIn === 1, Sqrt[Q], True, WorkingSign[F]*Q/standIn]},
    weight["polynomial"]*weight["powers"]*slopeDenominator/SlopeNumerator[F, x]]

(* The derivative of v, a polynomial P times powers, in the same form. *)
DerivativeAsProduct[v_] :=
  With[{P = FreeFactors[v, x]*PolynomialFactors[NonfreeFactors[v, x]], bases = BaseProduct[v/P]},
    ExpandToSum[D[P, x]*bases + P*ScaledLogDerivative[v/P, bases, x], x]*v/(P*bases)]

(* For the weight v F', Int[v F' A^n] = (v A^(n + 1) - Int[v' A^(n + 1)])/(b (n + 1)).
   name: inverse-raise-power; method: integration by parts
   instance: x^2/(a + b*ArcCosh[x])^2; instance: x/((1 + x^2)^2*ArcCot[x]^(3/2)); instance: 1/(x^3*ArcSech[x]^2)
   instance: x*Sqrt[1 - x^2]/ArcCosh[x]^2; instance: 1/((1 - x^2)^(3/2)*ArcCoth[x]^2) *)
Int[u_.*(a_. + b_.*F_[x_])^n_, x_Symbol] :=
  With[{weight = AsWeight[F, u]},
    With[{v = WeightOverSlope[F, weight], standIn = If[RationalFunctionQ[v, x], 1, Sqrt[UnitRadicand[F, x]]],
        raised = (a + b*F[x])^(n + 1)},
      weight["constant"]*(OnWorkingRoot[F, v, standIn]*raised -
        Int[OnWorkingRoot[F, DerivativeAsProduct[v], standIn]*raised, x])/(b*(n + 1))] /;
    SinusoidWeightQ[F, weight] && Not[ProductQ[weight["standIn"]]]] /;
  FreeQ[{a, b, n}, x] && InverseHeadQ[F] && IntegerQ[2*n] && n < -1

(* With t = F[x], the integrand is (a + b t)^n times a sum of sines and cosines of multiples of t.
   name: inverse-angle; method: substitution
   instance: x^2*(a + b*ArcSin[x])^n; instance: x/((1 + x^2)^(5/2)*ArcCot[x]); instance: 1/(x^3*ArcSech[x])
   instance: Sqrt[c - c*x^2]/Sqrt[ArcCosh[x]]; instance: Sqrt[1 + x]/(Sqrt[1 - x]*ArcCos[x]) *)
Int[u_.*(a_. + b_.*F_[x_])^n_, x_Symbol] :=
  With[{weight = AsWeight[F, u]},
    weight["constant"]*AngleConstant[F, weight["standIn"]]*
      Subst[Int[(a + b*x)^n \[Star] WeightAsSinusoids[F, weight], x], x, F[x]] /;
    SinusoidWeightQ[F, weight]] /;
  FreeQ[{a, b, n}, x] && InverseHeadQ[F]

End[]
