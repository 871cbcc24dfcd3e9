(* Sums whose terms have no integrals of their own. This comes before the rule that splits sums. *)

(* name: sum-taken-whole; method: undetermined coefficients; instance: x^x + x^x*Log[x] + Sin[x] *)
Int[u_Plus, x_Symbol] :=
  With[{hard = Select[Terms[u], Not[AlgebraicFunctionQ[#, x] || IntegrableQ[#, x]] &], w = Plus @@ hard},
    Int[u - w, x] + HardSumIntegral[w] /; Length[hard] > 1 && SmallTranscendentalQ[w]] /;
  Not[AlgebraicFunctionQ[u, x]]

HardSumIntegral[u_] := Plus @@ Map[IntegralByAnsatz, IndependentParts[u]]
HardSumIntegral[u_] := With[{w = Together[u]}, Int[w, x] /; Not[SumQ[NonfreeFactors[w, x]]] && IntegrableQ[w, x]]
