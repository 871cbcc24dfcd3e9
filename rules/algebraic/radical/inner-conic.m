(* An Euler variable (see euler.m) deep inside other roots. Taking it for x leaves one root fewer. *)

Phase["general algebraic"]

(* name: euler-inner-variable; method: Euler's substitution; instance: Sqrt[k + Sqrt[x + Sqrt[a + x^2]]] *)
Int[u_, x_Symbol] :=
  With[{v = InnermostRadical[u]["radicand"], w = SelectFirst[Rest[RootBases[u]], EulerVariableQ[#, v] &]},
    IntegrateByEuler[u, v, AsEulerVariable[w, v]]] /;
  AlgebraicFunctionQ[u, x] && OnConicQ[u, x] && Length[Radicands[u]] > 1 && DegreeBound[u] <= $MostFactoredDegree
