(* Functions of one angle with sums that are neither even nor odd in the sine or the cosine. *)

TrigNumerator[u_] := Times @@ Select[Factors[u], SumQ[PowerBase[#]] && IGtQ[PowerExponent[#], 0] &]

(* name: trig-expand-numerator; method: algebraic expansion; instance: (1 + Sin[x])^2*(2 + Cos[x])/Cos[x] *)
Int[u_, x_Symbol] :=
  With[{numerator = TrigNumerator[u]},
    Int[(u/numerator) \[Star] Expand[numerator], x] /;
    numerator =!= 1 && (numerator === u || TrigCharts[u/numerator] =!= {})] /;
  TrigFunctionQ[u]

(* name: trig-half-angle; method: half-angle substitution
   instance: 1/(3 + Sin[x] + 2*Cos[x])
   instance: Sinh[x]/(2 + Sinh[x] + Cosh[x]) *)
Int[u_, x_Symbol] :=
  Module[{t = First[TrigSines[u]], F, v, s, f},
    {F, v} = {Head[t], t[[1]]};
    s = TrigSign[F];
    f = u /. RatioRules[F, v, 2*x/(1 + s*x^2), (1 - s*x^2)/(1 + s*x^2)];
    2/D[v, x]*(Antiderivative[Together[f/(1 + s*x^2)], x] /. x -> TangentLike[F, v/2]) /;
    RationalFunctionQ[f, x]] /;
  TrigFunctionQ[u] && Length[TrigSines[u]] == 1
