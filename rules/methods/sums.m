(* Sums whose terms have no integrals of their own. This comes before the rule that splits sums. *)

(* An exponential times a secant or tangent has an integral, but a hypergeometric one. *)
HardTermQ[u_] :=
  Not[AlgebraicFunctionQ[u, x]] &&
    (HasExponentialQ[u] && HasTrigQ[u] && Not[SinusoidPolynomialQ[u]] || Not[IntegrableQ[u, x]])

(* name: sum-taken-whole; method: undetermined coefficients; instance: x^x + x^x*Log[x] + Sin[x] *)
Int[u_Plus, x_Symbol] :=
  With[{hard = Select[Terms[u], HardTermQ[#] &], w = Plus @@ hard},
    Int[u - w, x] + HardSumIntegral[w] /; Length[hard] > 1 && SmallTranscendentalQ[w]] /;
  Not[AlgebraicFunctionQ[u, x]]

HardSumIntegral[u_] := AnsatzIntegral[u]
HardSumIntegral[u_] := With[{w = Together[u]}, Int[w, x] /; Not[SumQ[NonfreeFactors[w, x]]] && IntegrableQ[w, x]]
