(* The search of maps.m, ahead of the families. They would split a pseudo-elliptic integrand into terms whose integrals
   are elliptic or hypergeometric. *)

Phase["hidden forms"]

HiddenMapFormQ::usage = "HiddenMapFormQ[u] says whether a product that passes RadicalProductQ is searched here."

Begin["`Private`"]

(* The commonest radicals are those whose elementary cases a family knows, and a search must not slow them: a power of x
   times one binomial or trinomial, or times binomials of one degree; and polynomials beside an elliptic one. *)
FamilyFormQ[u_, v_, p_] :=
  With[{others = Select[Map[PowerBase, Factors[u]], Not[FreeQ[#, x]] && # =!= x && # =!= v &]},
    BinomialMatchQ[v, x] && AllTrue[others, BinomialMatchQ[#, x] && DegreeBound[#] == DegreeBound[v] &] ||
      (BinomialMatchQ[v, x] || TrinomialMatchQ[v, x]) &&
        (others === {} ||
          HalfIntegerQ[p] && CubicOrQuarticQ[v] && AllTrue[PoleFactors[u, x], PowerBase[#] === x &])]

(* One root, beyond that of a linear function and the square root of a quadratic. *)
HiddenMapFormQ[u_] :=
  With[{roots = Select[VaryingRoots[u], PowerBase[#] =!= x &], v = PowerBase[First[roots]],
      p = PowerExponent[First[roots]]},
    Length[roots] == 1 && DegreeBound[v] > If[HalfIntegerQ[p], 2, 1] && Not[FamilyFormQ[u, v, p]]]

(* Where the curve is rational already, the other rules have shorter answers, unless a pole stops them. *)
WorthMappingQ[u_, map_RadicalMap] :=
  BranchPointCount[u] > $ConicBranchPoints ||
    map["index"] > 2 &&
      (DegreeOfMap[map["inner"]] > 1 || AnyTrue[PoleFactors[u, x], DegreeBound[PowerBase[#]] > 1 &])

(* A sum that the integrand shows as the variable keeps its form in the answer, as in ArcSin[x + x^3]. *)
IntegrateByEvidentMap[u_, map_] := IntegrateInInnerSum[u, x]
IntegrateByEvidentMap[u_, map_] := IntegrateByMap[u, map]

(* name: radical-hidden-map; method: substitution
   instance: (x^2 - a)/((a + x^2)*Sqrt[a^2 + x^4]); instance: (3*a + x^4)/((x^4 - a)^(1/3)*(x^4 + k*x^3 - a))
   instance: (x^2 - 1)/((1 + k*x + x^2)*Sqrt[1 + b*x + c*x^2 + b*x^3 + x^4]); instance: 1/((x - 1)*(x + x^3)^(1/4)) *)
Int[u_Times, x_Symbol] :=
  With[{map = RadicalMap[RadicalSubstitution[u, $ConicBranchPoints]]},
    IntegrateByEvidentMap[u, map] /; WorthMappingQ[u, map]] /;
  AlgebraicFunctionQ[u, x] && RadicalProductQ[u] && HiddenMapFormQ[u]

End[]
