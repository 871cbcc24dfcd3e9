(* Functions of one angle with sums that are neither even nor odd in the sine or the cosine, and so have no chart. *)

(* With z = Tan[v/2]: Sin[v] = 2 z/(1 + s z^2), Cos[v] = (1 - s z^2)/(1 + s z^2) and dv = 2 dz/(1 + s z^2). *)
IntegrateInHalfAngle[u_] :=
  With[{sine = First[TrigSines[u]], F = Head[sine], v = First[sine], s = TrigSign[F],
      f = u /. RatioRules[F, v, 2*x/(1 + s*x^2), (1 - s*x^2)/(1 + s*x^2)]},
    2/D[v, x]*(Antiderivative[Together[f/(1 + s*x^2)], x] /. x -> TangentLike[F, v/2]) /;
    RationalFunctionQ[f, x]]

Begin["`Private`"]

(* The factors of u that are positive whole powers of sums. *)
NumeratorSums[u_] := Times @@ Select[Factors[u], SumQ[PowerBase[#]] && IGtQ[PowerExponent[#], 0] &]

(* Once the numerator is multiplied out, each term has a chart.
   name: trig-expand-numerator; method: algebraic expansion; instance: (1 + Sin[x])^2*(2 + Cos[x])/Cos[x] *)
Int[u_, x_Symbol] :=
  With[{numerator = NumeratorSums[u]},
    Int[(u/numerator) \[Star] Expand[numerator], x] /;
    numerator =!= 1 && (numerator === u || TrigCharts[u/numerator] =!= {})] /;
  TrigFunctionQ[u]

(* name: trig-half-angle; method: half-angle substitution
   instance: 1/(3 + Sin[x] + 2*Cos[x])
   instance: Sinh[x]/(2 + Sinh[x] + Cosh[x]) *)
Int[u_, x_Symbol] := IntegrateInHalfAngle[u] /; TrigFunctionQ[u] && Length[TrigSines[u]] == 1

End[]
