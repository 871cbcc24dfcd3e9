(* Functions of one linear angle, in a chart k g(t) o^p dt (see charts.m): the substitution where p is even, and
   otherwise reduction to the integrals of elementary.m and elliptic.m.

   Sin[x]^2 Cos[x]^3 dx is t^2 o^2 dt for t = Sin[x]. As o^2 = 1 - t^2, that is a polynomial.
   Sin[x]^2 Cos[x]^2 dx is t^2 o dt. Hermite reduction (see hermite.m) leaves dt/(8 o), which is dx/8. *)

ReducibleChartQ::usage = "ReducibleChartQ[chart] says whether reduction ends in elementary or elliptic integrals."

Begin["`Private`"]

(* For a secant o and t = o'/o, which is a tangent up to its sign, o^2/t' is constant and Sqrt[k o^2] dx is
   k (o^2/t') dt/Sqrt[k o^2]. The root stays as it is written, so the answer needs no piecewise constant factor.
   name: trig-root-of-square-secant; method: substitution; instance: Sqrt[1 + Tan[x]^2]; instance: Sqrt[k*Csch[x]^2] *)
Int[Sqrt[u_], x_Symbol] :=
  With[{square = TrigSimplify[u], k = FreeFactors[square, x], o = PowerBase[square/k], v = First[o],
      t = TrigSimplify[D[o, x]/(o*D[v, x])]},
    k*o^2/D[t, x]*Subst[Int[1/Sqrt[k*SecantSquare[Head[o]]], x], x, t]] /;
  TrigFunctionQ[u] && MatchQ[TrigSimplify[u], k_.*F_[v_]^2 /; FreeQ[k, x] && SecantHeadQ[F]]

(* The square of a secant or cosecant, with x for its tangent or cotangent. *)
SecantSquare[F_] := Which[F === Sech, 1 - x^2, F === Csch, x^2 - 1, True, 1 + x^2]

(* Reduction leaves a part (A + B t)/((1 + t^2) Sqrt[a + b t]), and (A + B t)/(1 + t^2) is the sum of
   (A - k B)/(2 (1 - k t)) over k = I and -I. The real form of its integral holds nested radicals, and is more than
   twice as long.
   name: trig-tangent-complex-poles; method: partial fractions
   instance: (A + B*Tan[x])*(a + b*Tan[x])^(3/2); instance: Tan[x]/Sqrt[a + b*Cot[x]] *)
Int[u_, x_Symbol] :=
  Module[{chart = CheapestChart[Select[TrigCharts[u], TangentRootQ]], root, reduced, atPoles, A, B},
    root = Sqrt[PowerBase[First[BranchFactors[chart["function"]]]]];
    reduced = ChartHermiteParts[chart];
    atPoles = Plus @@ Select[Terms[reduced["remaining"]], MemberQ[Factors[#], 1/(1 + x^2)] &];
    {A, B} = CoefficientList[(root*(1 + x^2)) \[Star] atPoles, x];
    chart["constant"]*((reduced["integrated"] + Antiderivative[reduced["remaining"] - atPoles, x] +
      Sum[Simplify[A - k*B]/2*Antiderivative[1/((1 - k*x)*root), x], {k, {I, -I}}]) /. x -> chart["ratio"]) /;
    Not[FreeQ[Simplify[(A + B*x)/root^2], x]]] /;
  TrigFunctionQ[u] && AnyTrue[TrigCharts[u], TangentRootQ]

(* Whether the integrand is a rational function over 1 + t^2 and the root of one binomial with parameters. *)
TangentRootQ[chart_Chart] :=
  chart["partnerPower"] === -2 && chart["squareFactors"] === {1 + x^2} && TangentChartQ[chart] &&
    MatchQ[BranchFactors[chart["function"]],
      {(a_ + b_.*x)^n_} /; FreeQ[{a, b}, x] && HalfIntegerQ[n] && Not[NumericQ[a/b]]] &&
    PolynomialPowersQ[chart["function"]]

(* For an even p, o^p is a rational function of t.
   name: trig-substitution; method: substitution
   instance: Sin[a + b*x]^3*Cos[a + b*x]^m
   instance: Sech[x]^2*Sqrt[a*Tanh[x]]
   instance: Tan[x]*Sqrt[a + b*Sec[x]]
   instance: Sqrt[a + a*Sin[x]]*(c - c*Sin[x])^(3/2)
   instance: Sqrt[Sinh[x]]/Cosh[x]^(5/2) *)
Int[u_, x_Symbol] :=
  IntegrateInChart[CheapestChart[Select[TrigCharts[u], SubstitutionChartQ]]] /;
  TrigFunctionQ[u] && AnyTrue[TrigCharts[u], SubstitutionChartQ]

(* The tangent would turn even powers of sines and cosines into a fraction with a pole of high order. *)
SubstitutionChartQ[chart_Chart] :=
  EvenQ[chart["partnerPower"]] &&
    Not[TangentChartQ[chart] && chart["partnerPower"] < -2 && UnsplitSquareQ[chart] &&
      PolynomialQ[chart["function"], x]]

(* g o^p = integrated' + remaining. The test in the result makes sure that something has changed.
   name: trig-reduction; method: reduction formula
   instance: Sin[a + b*x]^4*Cos[a + b*x]^2
   instance: (A + B*Cosh[x])/(a + b*Cosh[x])^3
   instance: (a + b*Sec[x])^(3/2)/Sec[x]^(3/2)
   instance: (k*Cos[x])^(5/2)/(a + a*Sin[x])^2
   instance: (a + b*Tan[x])^2/Sec[x]^(3/2)
   instance: Sec[x]^2*(a + b*Sin[x]^2)^(3/2) *)
Int[u_, x_Symbol] :=
  With[{chart = CheapestChart[Select[ReductionCharts[u], ReducibleChartQ]],
      reduced = ChartHermiteParts[chart],
      integrals = IntegralsFromChart[chart, reduced["remaining"]]},
    chart["constant"]*(ValueFromChart[chart, reduced["integrated"]] + integrals) /;
    reduced["integrated"] =!= 0 || SumQ[integrals] ||
      NonfreeFactors[IntegrandFromChart[chart, reduced["remaining"]], x] =!= u] /;
  TrigFunctionQ[u] && AnyTrue[ReductionCharts[u], ReducibleChartQ]

(* The power p is odd or half an odd number, and g is rational but for at most one square root. *)
ReducibleChartQ[chart_Chart] :=
  With[{roots = BranchFactors[chart["function"]], p = chart["partnerPower"]},
    IntegerQ[2*p] && Not[EvenQ[p]] &&
      (roots === {} || Length[roots] == 1 && SinusoidChartQ[chart] && HalfIntegerQ[PowerExponent[First[roots]]] &&
        EllipticRadicandQ[chart, PowerBase[First[roots]]])]

(* Whether elliptic.m knows the root of this beside o^p: t, or for an odd p also a + b t or a circular a + b t^2. *)
EllipticRadicandQ[chart_Chart, radicand_] :=
  radicand === x ||
    IntegerQ[chart["partnerPower"]] && Not[MemberQ[chart["squareFactors"], radicand]] &&
      (LinearMatchQ[radicand, x] || EvenBinomialQ[radicand] && Not[HyperbolicHeadQ[Head[chart["ratio"]]]])

End[]
