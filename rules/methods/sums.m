(* Sums whose terms have no integrals of their own. This comes before the rule that splits sums. *)

Phase["whole sums"]

Begin["`Private`"]

(* An exponential times a secant or tangent has an integral, but a hypergeometric one. *)
HardTermQ[u_] :=
  Not[AlgebraicFunctionQ[u, x]] &&
    (HasExponentialQ[u] && HasTrigQ[u] && Not[SinusoidPolynomialQ[u]] || Not[IntegrableQ[u, x]])

(* name: sum-taken-whole; method: Risch algorithm
   instance: a*x^x + a*x^x*Log[x] + Sin[b*x]; instance: E^(a*x)*Tan[b*x] + b*E^(a*x)*Sec[b*x]^2/a *)
Int[u_Plus, x_Symbol] :=
  With[{hard = Select[Terms[u], HardTermQ[#] &], w = Plus @@ hard},
    Int[u - w, x] + HardSumIntegral[w] /; Length[hard] > 1] /;
  Not[AlgebraicFunctionQ[u, x]]

HardSumIntegral[u_] := IntegralByAdditionFormulas[u] /; SmallTranscendentalQ[u]
HardSumIntegral[u_] := RischSpecialIntegral[u] /; Not[InverseFamilyQ[u]]
HardSumIntegral[u_] := SearchedSumIntegral[u] /; SmallTranscendentalQ[u]

(* For the functions that no tower holds. *)
SearchedSumIntegral[u_] := ProductRuleIntegral[1, u]
SearchedSumIntegral[u_] := ExactDerivativeIntegral[u]
SearchedSumIntegral[u_] := With[{w = Together[u]}, Int[w, x] /; Not[SumQ[NonfreeFactors[w, x]]] && IntegrableQ[w, x]]

End[]
