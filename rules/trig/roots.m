(* Any other function of one linear angle that has a chart: a substitution that brings in a root of o^2. *)

(* name: trig-substitution-with-root; method: substitution
   instance: Sin[x]^m*Cos[x]^n
   instance: Sec[x]*Sqrt[a + b*Sec[x]]
   instance: (a + a*Cosh[x])^(3/2)
   instance: Sqrt[a + I*a*Tan[x]]*Sec[x]^m *)
Int[u_, x_Symbol] :=
  With[{chart = SplitChart[CheapestChart[TrigCharts[u]]]}, IntegrateInChart[chart, ChartIntegrand[chart]]] /;
  TrigFunctionQ[u] && TrigCharts[u] =!= {}

(* Beside a power of a linear binomial, o^2 is better seen as two more linear factors. *)
SplitChart[chart_] :=
  With[{q = First[chart[[3]]]},
    If[(q === 1 - x^2 || q === x^2 - 1) && Not[EvenQ[ChartPower[chart]]] && LinearProductQ[ChartFunction[chart], x] &&
        AnyTrue[Factors[ChartFunction[chart]], SumQ[PowerBase[#]] && Not[IGtQ[PowerExponent[#], 0]] &],
      WithChartFactors[chart, {1 + x, If[q === 1 - x^2, 1 - x, x - 1]}],
      chart]]
