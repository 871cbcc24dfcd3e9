(* Undetermined coefficients, after Risch and Norman: the answer is sought as a polynomial over a known denominator,
   plus logarithms and the like of the denominator's factors. That form with unknown coefficients is the *ansatz*.
   For E^x x/(1 + x)^2 it is E^x P/(1 + x) + c ExpIntegralEi[x], and comparing derivatives gives P = 1 and c = 0. *)

Phase["searches"]

AnsatzIntegral::usage = "AnsatzIntegral[u] is the integral of u by undetermined coefficients. Rejects if none is found."
SmallTranscendentalQ::usage = "SmallTranscendentalQ[u] says whether u is not algebraic, and small enough for a search."

Begin["`Private`"]

(* The linear system grows with the size and the degree of the integrand, and most searches fail. *)
$MostLeavesForAnsatz = 120
$MostDegreeForAnsatz = 16

SmallTranscendentalQ[u_] :=
  Not[AlgebraicFunctionQ[u, x]] && LeafCount[u] <= $MostLeavesForAnsatz && DegreeBound[u] <= $MostDegreeForAnsatz

(* Terms whose derivatives have a simple pole where v vanishes. *)
TermsWithPoleAt[Log[v_]] := {Log[Log[v]], LogIntegral[v]}
TermsWithPoleAt[v_ + w_] := {Log[v + w], ArcTan[Rt[v/w, 2]]} /; NonsumQ[v] && NonsumQ[w] && PerfectSquareQ[v/w]
TermsWithPoleAt[v_] := {Log[v]}

(* The terms of the integral of h r that are not rational in its functions, where r has these poles. *)
AnsatzExtras[h_, poles_] :=
  Which[
    poles === {}, {},
    h === 1, Join[TermsWithPoleAt[PowerBase[First[poles]]], AnsatzExtras[h, Rest[poles]]],
    PowerQ[h] && FreeQ[PowerBase[h], x], {ExpIntegralEi[PowerExponent[h]*Log[PowerBase[h]]]},
    True, {}]

(* Differentiation deepens a pole by one. It may not where the pole's base divides its own derivative. *)
MatchBelowPoles[h_, r_, poles_] :=
  MatchDerivative[h*r, h*Times @@ Map[#*PowerBase[#] &, poles], AnsatzExtras[h, poles]]
MatchBelowPoles[h_, r_, poles_] :=
  With[{lasting = Select[poles, NonsumQ[PowerBase[#]] || HasTrigQ[#] &]},
    MatchDerivative[h*r, h*Times @@ Map[If[MemberQ[lasting, #], #, #*PowerBase[#]] &, poles], AnsatzExtras[h, poles]] /;
    lasting =!= {}]

(* An item of IndependentParts[u]: a product of radicals and exponentials, times one fraction. Differentiation keeps
   that product, so each part is integrated alone. *)
Record[IndependentPart, {"kernel", "fraction"}]

IntegralByAnsatz[part_IndependentPart] :=
  With[{h = part["kernel"], fraction = part["fraction"]},
    If[AlgebraicFunctionQ[{h, fraction}, x],
      Int[h*fraction, x] /; IntegrableQ[h*fraction, x],
      With[{r = Factor[fraction]},
        MatchBelowPoles[h, r, Select[Factors[NonfreeFactors[r, x]], ILtQ[PowerExponent[#], 0] &]]]]]

AnsatzIntegral[u_] := Plus @@ Map[IntegralByAnsatz, IndependentParts[u]]

(* name: undetermined-coefficients; method: undetermined coefficients
   instance: E^(x^2)*(1 + 2*x^2)/(1 + x*E^(x^2))^2; instance: (1 - Log[x])/(x*(x + Log[x]))
   instance: E^x*(1 + Sin[x])/(1 + Cos[x]); instance: x^(a*x)*(1 + Log[x]); instance: E^x*(x - 1)/(x^2 + E^(2*x)) *)
Int[u_, x_Symbol] :=
  AnsatzIntegral[u] /;
  SmallTranscendentalQ[u] && AnyTrue[Factors[u], SumQ[PowerBase[#]] || Not[FreeQ[PowerExponent[#], x]] &] &&
    Not[LonePrimitiveQ[u, x]]

End[]
