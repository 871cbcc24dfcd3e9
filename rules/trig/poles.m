(* Simple poles that the reductions leave beside a root. *)

(* name: trig-pole-at-roots; method: partial fractions
   instance: Sin[x]/(a + b*Sin[x] + c*Sin[x]^2)
   instance: 1/(a + b*Cosh[x]^3)
   instance: Sqrt[Cos[x]]/(a + b*Cos[x]^2) *)
Int[u_, x_Symbol] :=
  Module[{chart = SelectFirst[ReductionCharts[u], SplittablePoleQ[#] &], f, base, numerator, w},
    f = ChartIntegrand[chart];
    base = PowerBase[SelectFirst[Factors[f], NonlinearPoleQ[#] &]];
    numerator = PolynomialFactors[f];
    w = f*base/numerator;
    ChartConstant[chart]*
      IntegralsFromChart[chart, Plus @@ Map[#[[1]]*w/(x - #[[2]]) &, ResiduesAtRoots[numerator, base, x]]] /;
    Exponent[numerator, x] < Exponent[base, x]] /;
  TrigFunctionQ[u] && AnyTrue[ReductionCharts[u], SplittablePoleQ[#] &]

NonlinearPoleQ[u_] := PowerExponent[u] === -1 && Not[LinearMatchQ[PowerBase[u], x]]

SplittablePoleQ[chart_] :=
  ChartPower[chart] === -1 && ReducibleChartQ[chart] && AnyTrue[Factors[ChartFunction[chart]], NonlinearPoleQ[#] &] &&
    LinearProductQ[Times @@ BranchFactors[ChartFunction[chart]], x]

(* name: trig-tangent-pole; method: substitution
   instance: Sec[x]/(a + b*Tan[x]); instance: 1/(a*Cosh[x] + b*Sinh[x]) *)
Int[u_, x_Symbol] :=
  Module[{chart = SelectFirst[ReductionCharts[u], TangentPoleQ[#] &], a, b, c, d},
    {a, b} = CoefficientList[1/ChartFunction[chart], x];
    {c, d} = {First[chart[[3]]] /. x -> 0, Coefficient[First[chart[[3]]], x, 2]};
    ChartConstant[chart]*
      InverseSquareSum[-a^2*d - b^2*c, b*c/chart[[2]] - a*d*ChartVariable[chart]/chart[[2]]]] /;
  TrigFunctionQ[u] && AnyTrue[ReductionCharts[u], TangentPoleQ[#] &]

TangentPoleQ[chart_] :=
  Not[SinusoidChartQ[chart]] && ChartPower[chart] === -1 && Length[chart[[3]]] == 1 &&
    LinearMatchQ[1/ChartFunction[chart], x]

(* With z = o/(1 + t), both roots and the pole are rational in z and Sqrt[z (1 - z^2)]. *)
(* name: trig-two-roots-pole; method: half-angle substitution
   instance: Sqrt[Cos[x]]/(Sqrt[Sin[x]]*(a + b*Sin[x]))
   instance: 1/(Sqrt[Cos[x]]*Sqrt[Sin[x]]*(a + b*Cos[x])) *)
Int[u_, x_Symbol] :=
  Module[{chart = SelectFirst[ReductionCharts[u], TwoRootsPoleQ[#] &], a, b, r, phi},
    {a, b} = CoefficientList[1/(Sqrt[x]*ChartFunction[chart]), x];
    r = Rt[b - a, 2]/Rt[a + b, 2];
    phi = ArcSin[Sqrt[chart[[2]]]/Sqrt[1 + ChartVariable[chart]]];
    -2*Sqrt[2]*ChartConstant[chart]*If[ChartPower[chart] === -1/2,
      (EllipticPi[r, phi, -1] - EllipticPi[-r, phi, -1])/(r*(a + b)),
      EllipticF[phi, -1]/(a - b) - b*(EllipticPi[r, phi, -1] + EllipticPi[-r, phi, -1])/(a^2 - b^2)]] /;
  TrigFunctionQ[u] && AnyTrue[ReductionCharts[u], TwoRootsPoleQ[#] &]

TwoRootsPoleQ[chart_] :=
  MemberQ[{-1/2, -3/2}, ChartPower[chart]] && chart[[3]] === {1 - x^2} && SinusoidChartQ[chart] &&
    LinearMatchQ[1/(Sqrt[x]*ChartFunction[chart]), x] && SumQ[1/(Sqrt[x]*ChartFunction[chart])]

(* With its conjugate the pole becomes a function of t^2, and so of the partner. *)
(* name: trig-conjugate-pole; method: rationalising the denominator
   instance: Sqrt[Cos[x]]/(a + b*Sin[x])
   instance: Sec[x]^m/(a + b*Tan[x]) *)
Int[u_, x_Symbol] :=
  Module[{chart = SelectFirst[ReductionCharts[u], ConjugatePoleQ[#] &], pole, n, a, b, square},
    pole = SelectFirst[Factors[ChartFunction[chart]], BinomialPoleQ[#] &];
    n = -PowerExponent[pole];
    {a, b} = CoefficientList[PowerBase[pole], x];
    square = ChartIntegrand[chart]/pole/(a^2 - b^2*x^2)^n;
    ChartConstant[chart]*IntegralsFromChart[chart, square \[Star] ExpandToSum[(a - b*x)^n, x]]] /;
  TrigFunctionQ[u] && AnyTrue[ReductionCharts[u], ConjugatePoleQ[#] &]

BinomialPoleQ[u_] := ILtQ[PowerExponent[u], 0] && SumQ[PowerBase[u]] && LinearMatchQ[PowerBase[u], x]

ConjugatePoleQ[chart_] :=
  With[{g = ChartFunction[chart]},
    Length[chart[[3]]] == 1 && AnyTrue[Factors[g], BinomialPoleQ[#] &] &&
    With[{rest = g/SelectFirst[Factors[g], BinomialPoleQ[#] &]},
      rest === 1 && HalfIntegerQ[ChartPower[chart]] ||
      rest === 1 && Not[IntegerQ[ChartPower[chart]]] && Not[SinusoidChartQ[chart]] ||
      PowerBase[rest] === x && Not[IntegerQ[2*PowerExponent[rest]]]]]
