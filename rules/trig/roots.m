(* Functions of one linear angle that the reductions do not finish: substitutions that bring in a root. *)

(* name: trig-lower-polynomial; method: undetermined coefficients
   instance: (A + B*Cos[x] + C*Cos[x]^2)*(b*Cos[x])^m
   instance: Sinh[x]^2*(a + b*Sinh[x])^(1/3) *)
Int[u_, x_Symbol] :=
  Module[{chart = CheapestChart[ReductionCharts[u]], P, w, lowered},
    {P, w} = HermiteSplit[chart];
    lowered = LowerHermiteDegree[P, w];
    ChartConstant[chart]*(FromChart[chart, lowered[[1]]] +
      IntegralsFromChart[chart, w \[Star] ExpandToSum[lowered[[2]], x]]) /;
    lowered[[1]] =!= 0] /;
  TrigFunctionQ[u] && ReductionCharts[u] =!= {} && HypergeometricChartQ[CheapestChart[ReductionCharts[u]]]

HypergeometricChartQ[chart_] :=
  With[{g = ChartFunction[chart]},
    PowerBase[g] =!= x && Not[AllTrue[Factors[ChartIntegrand[chart]], IntegerQ[4*PowerExponent[#]] &]]]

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
      {chart[[1]], chart[[2]], {1 + x, If[q === 1 - x^2, 1 - x, x - 1]}, chart[[4]], chart[[5]], chart[[6]]},
      chart]]
