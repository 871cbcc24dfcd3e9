(* The poles that the reductions leave beside a power of the partner, in a chart k g(t) o^p dt (see charts.m).
   For example, Sec[x] dx/(a + b Tan[x]) is dt/((a + b t) o) for t = Tan[x]: no reduction removes its pole. *)

Begin["`Private`"]

(* w P(t)/Q(t) is the sum of w residue/(t - root) over the roots of Q.
   name: trig-pole-at-roots; method: partial fractions
   instance: Sin[x]/(a + b*Sin[x] + c*Sin[x]^2)
   instance: 1/(a + b*Cosh[x]^3)
   instance: Sqrt[Cos[x]]/(a + b*Cos[x]^2) *)
Int[u_, x_Symbol] :=
  With[{chart = Chart[SelectFirst[ReductionCharts[u], SplittablePoleQ]], f = ChartIntegrand[chart],
      Q = PowerBase[SelectFirst[Factors[f], NonlinearPoleQ]], P = PolynomialFactors[f]},
    chart["constant"]*IntegralsFromChart[chart, SumOverPoles[P, Q, f*Q/P]] /; Exponent[P, x] < Exponent[Q, x]] /;
  TrigFunctionQ[u] && AnyTrue[ReductionCharts[u], SplittablePoleQ]

(* Whether the chart is reduced, and has a denominator that is not linear and no radicand but a linear one. *)
SplittablePoleQ[chart_Chart] :=
  chart["partnerPower"] === -1 && ReducibleChartQ[chart] && AnyTrue[Factors[chart["function"]], NonlinearPoleQ] &&
    LinearProductQ[Times @@ BranchFactors[chart["function"]], x]

(* With o^2 = c + d t^2 and z = (b c - a d t)/o, dt/((a + b t) o) = dz/(z^2 - a^2 d - b^2 c).
   name: trig-tangent-pole; method: substitution
   instance: Sec[x]/(a + b*Tan[x]); instance: 1/(a*Cosh[x] + b*Sinh[x]) *)
Int[u_, x_Symbol] :=
  Module[{chart = Chart[SelectFirst[ReductionCharts[u], TangentPoleQ]], a, b},
    {a, b} = CoefficientList[1/chart["function"], x];
    With[{t = chart["ratio"], o = chart["partner"], square = First[chart["squareFactors"]],
        c = square /. x -> 0, d = Coefficient[square, x, 2]},
      chart["constant"]*InverseSquareSum[-a^2*d - b^2*c, b*c/o - a*d*t/o]]] /;
  TrigFunctionQ[u] && AnyTrue[ReductionCharts[u], TangentPoleQ]

(* Whether the chart is dt/((a + b t) o) for a tangent t. *)
TangentPoleQ[chart_Chart] :=
  Not[SinusoidChartQ[chart]] && chart["partnerPower"] === -1 && UnsplitSquareQ[chart] &&
    LinearMatchQ[1/chart["function"], x]

(* With z = o/(1 + t), both roots and the pole are rational in z and Sqrt[z (1 - z^2)]. Then z = Sin[phi]^2 gives
   Legendre's forms with the parameter -1, and poles at z = 1/r and -1/r.
   name: trig-two-roots-pole; method: half-angle substitution
   instance: Sqrt[Cos[x]]/(Sqrt[Sin[x]]*(a + b*Sin[x]))
   instance: 1/(Sqrt[Cos[x]]*Sqrt[Sin[x]]*(a + b*Cos[x])) *)
Int[u_, x_Symbol] :=
  Module[{chart = Chart[SelectFirst[ReductionCharts[u], TwoRootsPoleQ]], a, b, r, phi},
    {a, b} = CoefficientList[1/(Sqrt[x]*chart["function"]), x];
    r = Rt[b - a, 2]/Rt[a + b, 2];
    phi = ArcSin[Sqrt[chart["partner"]]/Sqrt[1 + chart["ratio"]]];
    -2*Sqrt[2]*chart["constant"]*If[chart["partnerPower"] === -1/2,
      (EllipticPi[r, phi, -1] - EllipticPi[-r, phi, -1])/(r*(a + b)),
      EllipticF[phi, -1]/(a - b) - b*(EllipticPi[r, phi, -1] + EllipticPi[-r, phi, -1])/(a^2 - b^2)]] /;
  TrigFunctionQ[u] && AnyTrue[ReductionCharts[u], TwoRootsPoleQ]

(* Whether the chart is o^p dt/(Sqrt[t] (a + b t)), for a circular sinusoid t and p = -1/2 or -3/2. *)
TwoRootsPoleQ[chart_Chart] :=
  MemberQ[{-1/2, -3/2}, chart["partnerPower"]] && chart["squareFactors"] === {1 - x^2} && SinusoidChartQ[chart] &&
    With[{denominator = 1/(Sqrt[x]*chart["function"])}, LinearMatchQ[denominator, x] && SumQ[denominator]]

(* 1/(a + b t)^n = (a - b t)^n/(a^2 - b^2 t^2)^n. The new denominator is a function of the partner too, so each term
   has a further chart.
   name: trig-conjugate-pole; method: rationalising the denominator
   instance: Sqrt[Cos[x]]/(a + b*Sin[x])
   instance: Sec[x]^m/(a + b*Tan[x]) *)
Int[u_, x_Symbol] :=
  Module[{chart = Chart[SelectFirst[ReductionCharts[u], ConjugatePoleQ]], pole, n, a, b, withEvenPole},
    pole = SelectFirst[Factors[chart["function"]], BinomialPoleQ];
    n = -PowerExponent[pole];
    {a, b} = CoefficientList[PowerBase[pole], x];
    withEvenPole = ChartIntegrand[chart]/pole/(a^2 - b^2*x^2)^n;
    chart["constant"]*IntegralsFromChart[chart, withEvenPole \[Star] ExpandToSum[(a - b*x)^n, x]]] /;
  TrigFunctionQ[u] && AnyTrue[ReductionCharts[u], ConjugatePoleQ]

(* Whether the factor u is 1/(a + b x)^n. *)
BinomialPoleQ[u_] := ILtQ[PowerExponent[u], 0] && SumQ[PowerBase[u]] && LinearMatchQ[PowerBase[u], x]

(* Whether g is such a pole, alone beside a fractional power of o, or times a power of t that no reduction takes. *)
ConjugatePoleQ[chart_Chart] :=
  With[{g = chart["function"], p = chart["partnerPower"]},
    UnsplitSquareQ[chart] && AnyTrue[Factors[g], BinomialPoleQ] &&
    With[{rest = g/SelectFirst[Factors[g], BinomialPoleQ]},
      rest === 1 && HalfIntegerQ[p] ||
      rest === 1 && Not[IntegerQ[p]] && Not[SinusoidChartQ[chart]] ||
      PowerBase[rest] === x && Not[IntegerQ[2*PowerExponent[rest]]]]]

End[]
