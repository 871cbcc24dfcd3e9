(* Any other function of one linear angle that has a chart k g(t) o^p dt (see charts.m). The algebraic rules get o as a
   root of o^2: for t = Cosh[x], (1 + Cosh[x])^(3/2) dx is (1 + t) dt/Sqrt[t - 1], up to a piecewise constant factor. *)

Begin["`Private`"]

(* o^p is a piecewise constant multiple of (o^2)^(p/2).
   name: trig-substitution-with-root; method: substitution
   instance: Sin[x]^m*Cos[x]^n
   instance: Sec[x]*Sqrt[a + b*Sec[x]]
   instance: (a + a*Cosh[x])^(3/2)
   instance: Sqrt[a + I*a*Tan[x]]*Sec[x]^m *)
Int[u_, x_Symbol] :=
  IntegrateInChart[WithSplitSquare[CheapestChart[TrigCharts[u]]]] /;
  TrigFunctionQ[u] && TrigCharts[u] =!= {}

(* Beside a power of a linear binomial, o^2 is better seen as two more linear factors. *)
WithSplitSquare[chart_Chart] :=
  With[{square = First[chart["squareFactors"]], g = chart["function"]},
    If[(square === 1 - x^2 || square === x^2 - 1) && Not[EvenQ[chart["partnerPower"]]] && LinearProductQ[g, x] &&
        AnyTrue[Factors[g], SumQ[PowerBase[#]] && Not[IGtQ[PowerExponent[#], 0]] &],
      Chart[chart, "squareFactors" -> {1 + x, If[square === 1 - x^2, 1 - x, x - 1]}],
      chart]]

End[]
