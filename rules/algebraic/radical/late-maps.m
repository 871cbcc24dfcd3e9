(* The search of maps.m for what the families leave, before the general rules split it. Here it may also bring a curve
   of higher genus down to an elliptic one. *)

Phase["general algebraic"]

Begin["`Private`"]

(* The most branch points that a map may leave of these roots; 0 if no search is worth while. *)
BranchPointsLeft[u_, roots_] :=
  With[{degree = Plus @@ Map[DegreeBound[PowerBase[#]] &, roots]},
    Which[
      degree > $MostEllipticDegree, $MostEllipticDegree,
      degree <= If[AllTrue[roots, HalfIntegerQ[PowerExponent[#]] &], 2, 1] || HiddenMapFormQ[u], 0,
      True, $ConicBranchPoints]]

(* name: radical-late-map; method: substitution
   instance: (x^2 - 1)/Sqrt[1 + x^2 + k*x^4 + x^6 + x^8]; instance: (1 + 3*x^2)/Sqrt[k + (x + x^3)^4] *)
Int[u_Times, x_Symbol] :=
  With[{k = BranchPointsLeft[u, VaryingRoots[u]]},
    With[{map = RadicalMap[RadicalSubstitution[u, k]]}, IntegrateByMap[u, map] /; BranchPointCount[u] > k] /; k > 0] /;
  AlgebraicFunctionQ[u, x] && RadicalProductQ[u]

End[]
