(* Undetermined coefficients, after Risch and Norman: the answer is sought as a polynomial over a known denominator,
   plus logarithms of the denominator's factors. *)

$MostLeavesForAnsatz = 120

(* Differentiation deepens a pole by one, unless its base divides its own derivative or cancels against another. *)
AnsatzPole[v_] :=
  If[SumQ[PowerBase[v]] && Not[HasTrigQ[v]], v*PowerBase[v], v]

(* The terms that are not rational in the functions of h r. *)
AnsatzExtras[h_, poles_] :=
  Which[
    h === 1, Join[Map[Log[PowerBase[#]] &, poles], Map[LogIntegral[First[PowerBase[#]]] &, Select[poles, Head[PowerBase[#]] === Log &]]],
    PowerQ[h] && FreeQ[PowerBase[h], x] && poles =!= {}, {ExpIntegralEi[PowerExponent[h]*Log[PowerBase[h]]]},
    True, {}]

(* The integral of one independent part {h, r}. *)
IntegralByAnsatz[part_] :=
  With[{h = part[[1]], r = Factor[part[[2]]], poles = Select[Factors[NonfreeFactors[r, x]], ILtQ[PowerExponent[#], 0] &]},
    MatchDerivative[h*r, h*Times @@ Map[AnsatzPole, poles], AnsatzExtras[h, poles]]] /;
  Not[AlgebraicFunctionQ[part, x]]
IntegralByAnsatz[part_] := Int[Times @@ part, x] /; AlgebraicFunctionQ[part, x] && IntegrableQ[Times @@ part, x]

AnsatzIntegral[u_] := Plus @@ Map[IntegralByAnsatz, IndependentParts[u]]

SmallTranscendentalQ[u_] := Not[AlgebraicFunctionQ[u, x]] && LeafCount[u] <= $MostLeavesForAnsatz && DegreeBound[u] <= 16

(* name: undetermined-coefficients; method: undetermined coefficients
   instance: E^(x^2)*(1 + 2*x^2)/(1 + x*E^(x^2))^2; instance: (1 - Log[x])/(x*(x + Log[x]))
   instance: E^x*(1 + Sin[x])/(1 + Cos[x]); instance: x^(a*x)*(1 + Log[x]) *)
Int[u_, x_Symbol] :=
  AnsatzIntegral[u] /; SmallTranscendentalQ[u] && AnyTrue[Factors[u], SumQ[PowerBase[#]] &]
