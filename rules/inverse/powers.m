(* A weight that suits F[x], times a power of a + b F[x]. *)

(* name: inverse-power; method: power rule; instance: (a + b*ArcCosh[c*x])^n/(Sqrt[c*x - 1]*Sqrt[c*x + 1]) *)
Int[u_*(a_. + b_.*F_[v_])^n_., x_Symbol] :=
  ConstantRatio[u, InverseSlope[F, v]*D[v, x]]*PowerPrimitive[a, b, F[v], n] /;
  FreeQ[{a, b, n}, x] && InverseHeadQ[F] && ProportionalQ[u, InverseSlope[F, v]*D[v, x]]

(* The integral of (a + b t)^n over t. *)
PowerPrimitive[a_, b_, t_, n_] := If[EqQ[n, -1], Log[a + b*t], (a + b*t)^(n + 1)/(n + 1)]/b

(* The tangent F[v], integrated j - 1 times over s, where v is a multiple of E^(rate s). *)
TangentSeries[F_, v_, rate_, j_] :=
  With[{k = InverseUnit[F], sign = If[InverseCotangentHeadQ[F], -1, 1]},
    (PolyLog[j, k*v^sign] - PolyLog[j, -k*v^sign])/(2*k*(sign*rate)^(j - 1))]

(* name: inverse-tangent-over-variable; method: power series; instance: (a + b*ArcCot[c*x^n])/x *)
Int[(a_. + b_.*F_[c_.*x_^n_.])/x_, x_Symbol] :=
  a*Log[x] + b*TangentSeries[F, c*x^n, n, 2] /;
  FreeQ[{a, b, c, n}, x] && InverseTangentHeadQ[F]

(* name: inverse-linear-argument; method: substitution *)
Int[u_.*(a_. + b_.*F_[c_. + d_.*x_])^n_., x_Symbol] :=
  Subst[Int[WeightAt[u, (x - c)/d]*(a + b*F[x])^n, x], x, c + d*x]/d /;
  FreeQ[{a, b, c, d, n}, x] && InverseHeadQ[F] && c + d*x =!= x && AlgebraicFunctionQ[u, x] &&
    Not[n === 1 && c === 0 && OneLinearRootQ[u]]

(* Such a weight leads to elliptic integrals, which can avoid I only while the argument keeps its scale. *)
OneLinearRootQ[u_] :=
  With[{roots = BranchFactors[u]}, Length[roots] == 1 && LinearMatchQ[PowerBase[First[roots]], x]]

(* The integral of term (a + b F[x])^n, for a term that Hermite reduction leaves. *)
SimplePoleIntegral[F_, term_, r_, a_, b_, n_] :=
  With[{f = InAngle[F, term, r]},
    AngleConstant[F, r]*Which[
      FreeQ[f, x], f*PowerPrimitive[a, b, F[x], n],
      n === 0, RootPoleIntegral[F, OnWorkingRoot[F, term, r]],
      True, Subst[Int[f*(a + b*x)^n, x], x, F[x]]]]

(* The integral of a simple pole over the root of F, in terms of that root where that is easy. *)
RootPoleIntegral[F_, term_] :=
  With[{root = WorkingRoot[F], Q = WorkingSign[F]*UnitRadicand[F, x], R = Simplify[term*Q/root]},
    Which[
      FreeQ[R, x], -R*InverseSquareSum[-Coefficient[Q, x, 2], root/x],
      FreeQ[R*x, x], R*x*InverseSquareSum[-WorkingSign[F], root],
      True, Sqrt[Q]/root*Int[R/Sqrt[Q], x]]]

(* The terms of e, with a linear factor of a tangent's radicand completed to the whole. *)
RemainderTerms[F_, e_] :=
  If[e === 0, {}, Terms[Plus @@ Map[If[InverseTangentHeadQ[F], OverWholeRadicand[F, #], #] &, Terms[e]]]]
OverWholeRadicand[F_, term_] :=
  With[{v = 1/NonfreeFactors[term, x]},
    If[RadicandDivisorQ[F, v], (term*v/UnitRadicand[F, x]) \[Star] (2 - v), term]]

SimplePoleIntegrals[F_, e_, r_, a_, b_, n_] :=
  With[{terms = RemainderTerms[F, e]},
    With[{series = n === 1 && r === 1 && InverseTangentHeadQ[F] &&
        AllTrue[terms, MemberQ[{1/x, 1/UnitRadicand[F, x]}, NonfreeFactors[#, x]] &]},
      Plus @@ Map[
        If[series && FreeQ[#*x, x], #*x*Int[(a + b*F[x])/x, x], SimplePoleIntegral[F, #, r, a, b, n]] &, terms]]]

(* The least powers of the bases of w that the terms of its Hermite primitive hold. *)
PrimitiveDenominator[w_] :=
  If[w === 1, 1, Times @@ Map[PowerBase[#]^Min[PowerExponent[#] + 1, Mod[PowerExponent[#], 1]] &, Factors[w]]]

(* The Hermite primitive g of P w as one product. *)
JoinedPrimitive[g_, w_] :=
  With[{least = PrimitiveDenominator[w]}, If[SumQ[g] && least =!= 1, ExpandToSum[(1/least) \[Star] g, x]*least, g]]

ShortPrimitive[F_, g_, joined_, r_] :=
  FewerLeaves[Plus @@ Map[OnWorkingRoot[F, #, r] &, Terms[g]], OnWorkingRoot[F, joined, r]]

(* An answer for a cotangent holds no tangent, which for ArcCoth would be real where the integrand is not. *)
PlainWeightIntegral[F_, u_] :=
  If[InverseCotangentHeadQ[F] && RationalFunctionQ[u, x],
    Antiderivative[u, x] /. If[F === ArcCot, ArcTan[x] -> -F[x], ArcTanh[x] -> F[x]],
    Int[u, x]]

(* The integral of a weight alone. The algebraic rules know no root but the plain one. *)
WeightIntegral[F_, u_] :=
  If[RationalFunctionQ[u, x] || PowerQ[WorkingRoot[F]], PlainWeightIntegral[F, u],
    With[{parts = WeightParts[F, u], w = parts[[3]], r = parts[[4]], reduced = HermiteParts[parts[[2]], w]},
      parts[[1]]*(ShortPrimitive[F, reduced[[1]], JoinedPrimitive[reduced[[1]], w], r] +
        SimplePoleIntegrals[F, reduced[[2]], r, 0, 1, 0])]]

(* name: inverse-lower-power; method: integration by parts
   instance: x^2*(a + b*ArcSin[x])^2/(c - c*x^2)^(3/2); instance: x^3*ArcCosh[x]; instance: ArcCot[x]^2/x^3
   instance: x*ArcSec[x]/(d + e*x^2)^2; instance: ArcSech[x]/(d + e*x)^2; instance: ArcCoth[x]/(1 - x^2)^(3/2)
   instance: ArcSinh[x]*Sqrt[1 + I*x]/(1 - I*x)^(3/2); instance: x*ArcTanh[x]/(1 + x)^2; instance: x*Sqrt[ArcCos[x]]
   instance: x^2*ArcCsch[x]; instance: x^4*ArcCsc[x]; instance: x^2*ArcSech[x]; instance: ArcCosh[x]/x^4 *)
Int[u_.*(a_. + b_.*F_[x_])^n_., x_Symbol] :=
  Module[{k, P, w, r, g, e, joined, rest},
    {k, P, w, r} = WeightParts[F, u];
    {g, e} = HermiteParts[P, w] /; IntegerQ[n] || SinusoidWeightQ[F, P, w];
    joined = JoinedPrimitive[g, w];
    rest = If[r === 1, joined, joined*WorkingRoot[F]/r]*InverseSlope[F, x];
    k*(ShortPrimitive[F, g, joined, r]*(a + b*F[x])^n + SimplePoleIntegrals[F, e, r, a, b, n] -
      n*b*Which[g === 0, 0, n === 1, WeightIntegral[F, rest], True, Int[rest*(a + b*F[x])^(n - 1), x]])] /;
  FreeQ[{a, b, n}, x] && InverseHeadQ[F] && IntegerQ[2*n] && n > 0

(* name: inverse-raise-power; method: integration by parts
   instance: x^2/(a + b*ArcCosh[x])^2; instance: x/((1 + x^2)^2*ArcCot[x]^(3/2)); instance: 1/(x^3*ArcSech[x]^2)
   instance: x*Sqrt[1 - x^2]/ArcCosh[x]^2; instance: 1/((1 - x^2)^(3/2)*ArcCoth[x]^2) *)
Int[u_.*(a_. + b_.*F_[x_])^n_, x_Symbol] :=
  Module[{k, P, w, r, Q = UnitRadicand[F, x], root = WorkingRoot[F], v, s, slope},
    {k, P, w, r} = WeightParts[F, u];
    v = P*w*If[InverseTangentHeadQ[F], Q, If[r === 1, Sqrt[Q], WorkingSign[F]*Q/r]]/SlopeNumerator[F, x] /;
      SinusoidWeightQ[F, P, w] && Not[ProductQ[r]];
    r = If[RationalFunctionQ[v, x], 1, Sqrt[Q]];
    P = FreeFactors[v, x]*PolynomialFactors[NonfreeFactors[v, x]];
    s = BaseProduct[v/P];
    slope = ExpandToSum[D[P, x]*s + P*ScaledLogDerivative[v/P, s, x], x]*v/(P*s);
    k*(OnWorkingRoot[F, v, r]*(a + b*F[x])^(n + 1) - Int[OnWorkingRoot[F, slope, r]*(a + b*F[x])^(n + 1), x])/
      (b*(n + 1))] /;
  FreeQ[{a, b, n}, x] && InverseHeadQ[F] && IntegerQ[2*n] && n < -1

(* name: inverse-angle; method: substitution
   instance: x^2*(a + b*ArcSin[x])^n; instance: x/((1 + x^2)^(5/2)*ArcCot[x]); instance: 1/(x^3*ArcSech[x])
   instance: Sqrt[c - c*x^2]/Sqrt[ArcCosh[x]]; instance: Sqrt[1 + x]/(Sqrt[1 - x]*ArcCos[x]) *)
Int[u_.*(a_. + b_.*F_[x_])^n_, x_Symbol] :=
  Module[{k, P, w, r},
    {k, P, w, r} = WeightParts[F, u];
    k*AngleConstant[F, r]*Subst[Int[(a + b*x)^n \[Star] TrigReduce[WeightInAngle[F, P, w, r]], x], x, F[x]] /;
    SinusoidWeightQ[F, P, w]] /;
  FreeQ[{a, b, n}, x] && InverseHeadQ[F]
