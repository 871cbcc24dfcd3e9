(* A polynomial P times a function w of one linear angle: reduction to the simple poles of polylogarithms.m.

   Hermite reduction in a chart of w (see charts.m and hermite.m) gives w = r' + remaining, and by parts
   P r' = (P r)' - P' r. For x Sec[x]^3, r is Sec[x] Tan[x]/2 and Sec[x]/2 remains. *)

Begin["`Private`"]

PolynomialTimesTrigQ[u_] :=
  With[{w = TrigFactors[u]}, w =!= u && PolynomialQ[u/w, x] && TrigFunctionQ[w] && Length[TrigSines[w]] == 1]

ChartBesidePolynomial[w_] := CheapestChart[Select[ReductionCharts[w], WorthReducingQ]]

(* Whether the chart is rational in t and o, or a product of powers of them with at most square roots. *)
WorthReducingQ[chart_Chart] :=
  With[{g = chart["function"], p = chart["partnerPower"]},
    IntegerQ[2*p] && AllTrue[Factors[g], IntegerQ[2*PowerExponent[#]] &] &&
      (IntegerQ[p] && RationalFunctionQ[g, x] || PowerBase[g] === x)]

(* As IntegralsFromChart, with a factor P in each integrand. *)
IntegralsBesidePolynomial[P_, chart_Chart, f_] :=
  Plus @@ Map[Int[P*TrigSimplify[IntegrandFromChart[chart, #]], x] &, Terms[f]]

(* P w = (P r)' - P' r + P remaining. The test in the result makes sure that something has changed.
   name: trig-polynomial-reduction; method: integration by parts
   instance: x^2*Sec[a + b*x]^3
   instance: (c + d*x)*Sinh[x]^2/(a + b*Cosh[x])
   instance: x/(a + b*Tan[x])^2
   instance: x*Sin[x]*Sqrt[Cos[x]] *)
Int[u_, x_Symbol] :=
  With[{w = TrigFactors[u], P = u/w, chart = ChartBesidePolynomial[w], reduced = ChartHermiteParts[chart],
      r = TrigSimplify[ValueFromChart[chart, reduced["integrated"]]], remaining = reduced["remaining"]},
    chart["constant"]*(P \[Star] r - Int[D[P, x] \[Star] r, x] + IntegralsBesidePolynomial[P, chart, remaining]) /;
    r =!= 0 || SumQ[remaining] || NonfreeFactors[TrigSimplify[IntegrandFromChart[chart, remaining]], x] =!= w] /;
  HasTrigQ[u] && PolynomialTimesTrigQ[u]

(* The chart's function, numerator/Q, is the sum of residue/(t - root) over the roots of Q.
   name: trig-polynomial-pole-at-roots; method: partial fractions; instance: x/(a + b*Cosh[x]^2) *)
Int[u_, x_Symbol] :=
  With[{w = TrigFactors[u], chart = ChartBesidePolynomial[w], g = chart["function"],
      Q = PowerBase[SelectFirst[Factors[g], NonlinearPoleQ]], numerator = g*Q},
    chart["constant"]*IntegralsBesidePolynomial[u/w, chart,
      SumOverPoles[numerator, Q, PartnerSquarePower[chart, chart["partnerPower"]/2]]] /;
    PolynomialQ[numerator, x] && Exponent[numerator, x] < Exponent[Q, x]] /;
  HasTrigQ[u] && PolynomialTimesTrigQ[u]

End[]
