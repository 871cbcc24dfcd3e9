(* Functions of one linear angle: substitution of a ratio, and reduction to the integrals of the files before. *)

(* Whether the reduction formulas end in an elementary integral, or in one of elliptic.m. *)
ReducibleChartQ[chart_] :=
  With[{w = BranchFactors[ChartFunction[chart]], p = ChartPower[chart]},
    IntegerQ[2*p] && Not[EvenQ[p]] &&
    (w === {} || Length[w] == 1 && SinusoidChartQ[chart] && HalfIntegerQ[PowerExponent[First[w]]] &&
      With[{base = PowerBase[First[w]]},
        base === x || IntegerQ[p] && Not[MemberQ[chart[[3]], base]] &&
          (LinearMatchQ[base, x] || EvenBinomialQ[base] && Not[HyperbolicHeadQ[Head[ChartVariable[chart]]]])])]

(* The tangent would turn even powers of sines and cosines into a fraction with a pole of high order. *)
DirectChartQ[chart_] :=
  EvenQ[ChartPower[chart]] &&
    Not[TangentHeadQ[Head[ChartVariable[chart]]] && ChartPower[chart] < -2 && Length[chart[[3]]] == 1 &&
      PolynomialQ[ChartFunction[chart], x]]

(* Here o is a root of o^2 as it stands, so the tangent needs no piecewise constant factor. *)
(* name: trig-root-of-square-secant; method: substitution; instance: Sqrt[1 + Tan[x]^2]; instance: Sqrt[k*Csch[x]^2] *)
Int[Sqrt[u_], x_Symbol] :=
  Module[{square = TrigSimplify[u], o, t, k},
    k = FreeFactors[square, x];
    o = PowerBase[square/k];
    t = TrigSimplify[D[o, x]/(o*D[o[[1]], x])];
    k*o^2/D[t, x]*Subst[Int[1/Sqrt[k*(If[Head[o] === Csch, -1, 1] + If[Head[o] === Sech, -1, 1]*x^2)], x], x, t]] /;
  TrigFunctionQ[u] && MatchQ[TrigSimplify[u], k_.*F_[v_]^2 /; FreeQ[k, x] && SecantHeadQ[F]]

(* The real forms of these integrals hold nested radicals, and are more than twice as long. *)
(* name: trig-tangent-complex-poles; method: partial fractions
   instance: (A + B*Tan[x])*(a + b*Tan[x])^(3/2); instance: Tan[x]/Sqrt[a + b*Cot[x]] *)
Int[u_, x_Symbol] :=
  Module[{chart = CheapestChart[Select[TrigCharts[u], TangentRootQ[#] &]], root, parts, circular, A, B},
    root = Sqrt[PowerBase[First[BranchFactors[ChartFunction[chart]]]]];
    parts = ChartHermiteParts[chart];
    circular = Plus @@ Select[Terms[parts[[2]]], MemberQ[Factors[#], 1/(1 + x^2)] &];
    {A, B} = CoefficientList[(root*(1 + x^2)) \[Star] circular, x];
    ChartConstant[chart]*(parts[[1]] + Antiderivative[parts[[2]] - circular, x] +
      Sum[Simplify[A - k*B]/2*Antiderivative[1/((1 - k*x)*root), x], {k, {I, -I}}] /. x -> ChartVariable[chart]) /;
    Not[FreeQ[Simplify[(A + B*x)/root^2], x]]] /;
  TrigFunctionQ[u] && AnyTrue[TrigCharts[u], TangentRootQ[#] &]

(* Whether the integrand is a rational function over 1 + t^2 and the root of one binomial with parameters. *)
TangentRootQ[chart_] :=
  ChartPower[chart] === -2 && chart[[3]] === {1 + x^2} && TangentHeadQ[Head[ChartVariable[chart]]] &&
  MatchQ[BranchFactors[ChartFunction[chart]],
    {(a_ + b_.*x)^n_} /; FreeQ[{a, b}, x] && HalfIntegerQ[n] && Not[NumericQ[a/b]]] &&
  PolynomialPowersQ[ChartFunction[chart]]

(* name: trig-substitution; method: substitution
   instance: Sin[a + b*x]^3*Cos[a + b*x]^m
   instance: Sech[x]^2*Sqrt[a*Tanh[x]]
   instance: Tan[x]*Sqrt[a + b*Sec[x]]
   instance: Sqrt[a + a*Sin[x]]*(c - c*Sin[x])^(3/2)
   instance: Sqrt[Sinh[x]]/Cosh[x]^(5/2) *)
Int[u_, x_Symbol] :=
  With[{chart = CheapestChart[Select[TrigCharts[u], DirectChartQ[#] &]]},
    IntegrateInChart[chart, ChartIntegrand[chart]]] /;
  TrigFunctionQ[u] && AnyTrue[TrigCharts[u], DirectChartQ[#] &]

(* name: trig-reduction; method: reduction formula
   instance: Sin[a + b*x]^4*Cos[a + b*x]^2
   instance: (A + B*Cosh[x])/(a + b*Cosh[x])^3
   instance: (a + b*Sec[x])^(3/2)/Sec[x]^(3/2)
   instance: (k*Cos[x])^(5/2)/(a + a*Sin[x])^2
   instance: (a + b*Tan[x])^2/Sec[x]^(3/2)
   instance: Sec[x]^2*(a + b*Sin[x]^2)^(3/2) *)
Int[u_, x_Symbol] :=
  Module[{chart = CheapestChart[Select[ReductionCharts[u], ReducibleChartQ[#] &]], parts, rest},
    parts = ChartHermiteParts[chart];
    rest = IntegralsFromChart[chart, parts[[2]]];
    ChartConstant[chart]*(ValueFromChart[chart, parts[[1]]] + rest) /;
    parts[[1]] =!= 0 || SumQ[rest] || NonfreeFactors[IntegrandFromChart[chart, parts[[2]]], x] =!= u] /;
  TrigFunctionQ[u] && AnyTrue[ReductionCharts[u], ReducibleChartQ[#] &]

