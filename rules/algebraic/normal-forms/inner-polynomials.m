(* Polynomials that are not in a rule's form, inside or beside a transcendental function. *)

Phase["searches"]

Begin["`Private`"]

(* Higher degrees have no zeros in radicals, so little is gained by multiplying them out. *)
$MostCollectedDegree = 4

(* The rule integrates a second time, which is slow to fail on a large integrand. *)
$MostCollectedLeaves = 200

(* u with each polynomial multiplied out that is a function's argument, an exponent, or the base of a root or a pole. *)
WithInnerPolynomialsCollected[u_, x_Symbol] :=
  Which[
    FreeQ[u, x] || PolynomialQ[u, x], u,
    SumQ[u] || ProductQ[u], Map[WithInnerPolynomialsCollected[#, x] &, u],
    True, Map[If[PolynomialQ[#, x], CollectedIfSmall[#, x], WithInnerPolynomialsCollected[#, x]] &, u]]

CollectedIfSmall[v_, x_Symbol] :=
  If[FreeQ[v, x] || CollectedQ[v, x] || DegreeBound[v] > $MostCollectedDegree, v, ExpandToSum[v, x]]

(* name: collect-inner-polynomials; method: algebraic normalisation; instance: Sin[x]/(1 + (1 + x)*(2 + x)) *)
Int[u_, x_Symbol] :=
  With[{w = WithInnerPolynomialsCollected[u, x]}, Int[w, x] /; w =!= u && IntegrableQ[w, x]] /;
  Not[AlgebraicFunctionQ[u, x]] && LeafCount[u] <= $MostCollectedLeaves

End[]
