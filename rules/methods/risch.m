(* The Risch algorithm (docs/risch.md), for what no family and no substitution took. *)

Phase["searches"]

(* An algebraic function times one power of a + b ArcSin[c x] or its like. That family finds what there is. *)
InverseFamilyQ[u_] :=
  With[{kernels = Union[Map[TranscendentalFactors, Terms[u]]],
      y = NonfreeFactors[NonfreeTerms[PowerBase[First[kernels]], x], x]},
    Length[kernels] == 1 && InverseHeadQ[Head[y]] && LinearQ[First[y], x]]

(* name: risch; method: Risch algorithm
   instance: (1 - Log[x])/(x*(x + Log[x])); instance: E^x*(x - 1)/(x^2 + a*E^(2*x)); instance: x^(a*x)*(1 + Log[x])
   instance: (x + Sin[x])/(1 + Cos[x]); instance: (1 + 3*x^2)/Sqrt[a - (x + x^3)^2] *)
Int[u_, x_Symbol] := RischIntegral[u] /; Not[RationalFunctionQ[u, x]] && Not[InverseFamilyQ[u]]

(* name: risch-special; method: Risch algorithm with special functions
   instance: (2 + x)*x*E^x/(x + 2*Log[x])^2; instance: x^(a*Log[x]) *)
Int[u_, x_Symbol] := RischSpecialIntegral[u] /; Not[AlgebraicFunctionQ[u, x]] && Not[InverseFamilyQ[u]]
