(* The substitution t = F[x] in a weight (weights.m). Results have x for t.

   For ArcSin, x^2 Sqrt[1 - x^2] dx is Sin[t]^2 Cos[t]^2 dt. For ArcCot, dx/(1 + x^2)^(3/2) is -Sin[t] dt times the
   piecewise constant x Sqrt[1 + 1/x^2]/Sqrt[1 + x^2]. *)

(* Whether the weight times dx is a polynomial in the sine and the cosine of the angle, times dt. *)
SinusoidWeightQ[F_, weight_Weight] :=
  (InverseSineHeadQ[F] || DegreeAtInfinity[weight] <= -2) &&
  AllTrue[Factors[weight["powers"]], PowerExponent[#] > -1 ||
    If[InverseTangentHeadQ[F], PowerBase[#] === UnitRadicand[F, x], InverseSecantHeadQ[F] && PowerBase[#] === x] &]

(* A term that holds the stand-in, once it has the true root, times dx is AngleConstant times TermInAngle times dt. *)
AngleConstant[F_, standIn_] := If[standIn === 1, 1, WorkingRoot[F]/AngleRoot[F, x]]
TermInAngle[F_, term_, standIn_] :=
  With[{ratios = AngleRatios[F], variable = ratios["variable"], root = ratios["root"]},
    TrigSimplify[D[variable, x]*If[standIn === 1, 1, root]*
      (term/standIn /. {UnitRadicand[F, x] -> RadicandSign[F]*root^2, x -> variable})]]

(* TermInAngle for a whole weight that passes SinusoidWeightQ, without its constant, as a sum of sines and cosines of
   multiples of the angle. *)
WeightAsSinusoids[F_, weight_Weight] :=
  With[{P = weight["polynomial"], powers = weight["powers"], standIn = weight["standIn"]},
    TrigReduce[Plus @@ If[ProductQ[standIn],
      With[{root = Sqrt[UnitRadicand[F, x]]},
        Map[TermInAngle[F, #/root, root] &, Terms[ExpandToSum[P*powers*standIn, x]]]],
      Map[TermInAngle[F, #, standIn] &, Terms[powers \[Star] ExpandToSum[P, x]]]]]]

Begin["`Private`"]

DegreeAtInfinity[weight_Weight] :=
  Exponent[weight["polynomial"], x] +
    Plus @@ Map[PowerExponent[#]*Exponent[PowerBase[#], x] &, Factors[weight["powers"]]]

End[]
