(* Hermite reduction of a weight (weights.m), and the integrals of the simple poles that it leaves.

   Without its constant, a weight is the derivative of an algebraic *primitive* plus a *remainder* with simple poles at
   most. Both hold the stand-in. For ArcSin, x^2/(1 - x^2)^(3/2) has the primitive x/Sqrt[1 - x^2] and the remainder
   -1/Sqrt[1 - x^2]. The primitive is kept both as a sum and as one product. *)

Record[ReducedWeight, {"primitiveSum", "primitiveProduct", "remainder", "standIn"}]

ReduceWeight[weight_Weight] :=
  With[{hermite = HermiteParts[weight["polynomial"], weight["powers"]], primitive = hermite["integrated"]},
    ReducedWeight["primitiveSum" -> primitive, "primitiveProduct" -> AsOneProduct[primitive, weight["powers"]],
      "remainder" -> hermite["remaining"], "standIn" -> weight["standIn"]]]

(* The primitive with the true root, in the smaller of its forms. *)
ShortPrimitive[F_, reduced_ReducedWeight] :=
  With[{standIn = reduced["standIn"]},
    FewerLeaves[Plus @@ Map[OnWorkingRoot[F, #, standIn] &, Terms[reduced["primitiveSum"]]],
      OnWorkingRoot[F, reduced["primitiveProduct"], standIn]]]

(* The primitive times F'[x]: the weight that integration by parts leaves. *)
PrimitiveTimesSlope[F_, reduced_ReducedWeight] :=
  With[{primitive = reduced["primitiveProduct"], standIn = reduced["standIn"]},
    If[standIn === 1, primitive, primitive*WorkingRoot[F]/standIn]*InverseSlope[F, x]]

(* The integral of the remainder times (a + b F[x])^n. A tangent over x is a power series, which is shorter than what
   the angle gives, unless another pole needs the angle anyway. *)
RemainderIntegral[F_, reduced_ReducedWeight, a_, b_, n_] :=
  With[{poles = RemainderTerms[F, reduced["remainder"]], standIn = reduced["standIn"],
      bySeries = n === 1 && standIn === 1 && InverseTangentHeadQ[F] &&
        AllTrue[poles, MemberQ[{1/x, 1/UnitRadicand[F, x]}, NonfreeFactors[#, x]] &]},
    Plus @@ Map[
      If[bySeries && FreeQ[#*x, x], #*x*Int[(a + b*F[x])/x, x], SimplePoleIntegral[F, #, standIn, a, b, n]] &, poles]]

(* The integral of a weight u alone. The algebraic rules know no root but the plain one, so the others are done here. *)
WeightIntegral[F_, u_] :=
  If[RationalFunctionQ[u, x] || PowerQ[WorkingRoot[F]], PlainWeightIntegral[F, u],
    With[{weight = AsWeight[F, u], reduced = ReduceWeight[weight]},
      weight["constant"]*(ShortPrimitive[F, reduced] + RemainderIntegral[F, reduced, 0, 1, 0])]]

Begin["`Private`"]

(* The primitive as a polynomial times the least powers of the bases that its terms hold. *)
AsOneProduct[primitive_, powers_] :=
  With[{least = LeastPowersInPrimitive[powers]},
    If[SumQ[primitive] && least =!= 1, ExpandToSum[(1/least) \[Star] primitive, x]*least, primitive]]

LeastPowersInPrimitive[powers_] :=
  If[powers === 1, 1,
    Times @@ Map[PowerBase[#]^Min[PowerExponent[#] + 1, Mod[PowerExponent[#], 1]] &, Factors[powers]]]

(* The terms of a remainder. For a tangent, 1/(1 + x) is written as (1 - x)/(1 - x^2), which suits the angle. *)
RemainderTerms[F_, remainder_] :=
  If[remainder === 0, {},
    Terms[Plus @@ Map[If[InverseTangentHeadQ[F], OverWholeRadicand[F, #], #] &, Terms[remainder]]]]

OverWholeRadicand[F_, term_] :=
  With[{v = 1/NonfreeFactors[term, x]},
    If[RadicandDivisorQ[F, v], (term*v/UnitRadicand[F, x]) \[Star] (2 - v), term]]

(* The integral of pole (a + b F[x])^n, by the substitution t = F[x]. *)
SimplePoleIntegral[F_, pole_, standIn_, a_, b_, n_] :=
  With[{f = TermInAngle[F, pole, standIn]},
    AngleConstant[F, standIn]*Which[
      FreeQ[f, x], f*PowerPrimitive[a, b, F[x], n],
      n === 0, RootPoleIntegral[F, OnWorkingRoot[F, pole, standIn]],
      True, Subst[Int[f*(a + b*x)^n, x], x, F[x]]]]

(* The integral of pole = R/root for a rational R. It is written in that root if R is c or c/x. *)
RootPoleIntegral[F_, pole_] :=
  With[{root = WorkingRoot[F], Q = WorkingSign[F]*UnitRadicand[F, x], R = Simplify[pole*Q/root]},
    Which[
      FreeQ[R, x], -R*InverseSquareSum[-Coefficient[Q, x, 2], root/x],
      FreeQ[R*x, x], R*x*InverseSquareSum[-WorkingSign[F], root],
      True, Sqrt[Q]/root*Int[R/Sqrt[Q], x]]]

(* An answer for a cotangent holds no tangent, which for ArcCoth would be real where the integrand is not. *)
PlainWeightIntegral[F_, u_] :=
  If[InverseCotangentHeadQ[F] && RationalFunctionQ[u, x],
    Antiderivative[u, x] /. If[F === ArcCot, ArcTan[x] -> -F[x], ArcTanh[x] -> F[x]],
    Int[u, x]]

End[]
