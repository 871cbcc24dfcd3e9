(* Functions of one linear angle with exponents that lead to Hypergeometric2F1. *)

(* Cube roots have elliptic integrals too, but those are many times longer. *)
SeriesChartQ[chart_] := Not[AllTrue[Factors[ChartIntegrand[chart]], IntegerQ[4*PowerExponent[#]] &]]

SeriesChart[u_] := CheapestChart[ReductionCharts[u]]
SeriesIntegrandQ[u_] := ReductionCharts[u] =!= {} && SeriesChartQ[SeriesChart[u]]

(* name: trig-monomial-series; method: binomial series
   instance: Sin[x]^m*Cos[x]^n; instance: (k*Sech[x])^(1/3); instance: Sinh[x]^2*Cosh[x]^m *)
Int[u_, x_Symbol] :=
  Module[{chart = SeriesChart[u], t, m, h, z},
    t = ChartVariable[chart];
    m = If[ChartFunction[chart] === 1, 0, PowerExponent[ChartFunction[chart]]];
    h = ChartPower[chart]/2;
    z = If[Head[t] === Sinh, -1, 1]*t^2;
    ChartConstant[chart]*chart[[2]]^(2*h)/(1 - z)^h*t^(m + 1)/(m + 1)*
      Hypergeometric2F1[-h, (m + 1)/2, (m + 3)/2, z] /;
    SinusoidChartQ[chart] && (ChartFunction[chart] === 1 || PowerBase[ChartFunction[chart]] === x)] /;
  TrigFunctionQ[u] && SeriesIntegrandQ[u]

(* Beside a power of t with a branch point, whole powers of the factors of o^2 are better seen as polynomials. *)
UnsplitChart[chart_] :=
  With[{g = ChartFunction[chart], q = chart[[3]]},
    With[{related = Times @@ Select[Factors[g], MemberQ[q, PowerBase[#]] &]},
      With[{k = PowerExponent[related], whole = WithChartFactors[chart, {Expand[Times @@ q]}]},
        Which[
          related === 1 || Not[IntegerQ[k]] || Map[PowerBase[#] &, BranchFactors[g]] =!= {x}, chart,
          k > 0, whole,
          True, WithChartIntegrand[whole, g/(Times @@ q)^k, ChartPower[chart] + 2*k]]]]]

(* name: trig-lower-polynomial; method: undetermined coefficients
   instance: (A + B*Cos[x] + C*Cos[x]^2)*(b*Cos[x])^m
   instance: Sinh[x]^2*(a + b*Sinh[x])^(1/3)
   instance: Sec[x]^m/(a - a*Sec[x])^2 *)
Int[u_, x_Symbol] :=
  Module[{chart = UnsplitChart[SeriesChart[u]], P, w, lowered, rest},
    {P, w} = HermiteSplit[chart];
    lowered = LowerHermiteDegree[P, w];
    rest = w \[Star] ExpandToSum[lowered[[2]], x];
    ChartConstant[chart]*(ValueFromChart[chart, lowered[[1]]] + IntegralsFromChart[chart, rest]) /;
    lowered[[1]] =!= 0 || SumQ[rest] && Length[chart[[3]]] == 1] /;
  TrigFunctionQ[u] && SeriesIntegrandQ[u]

(* name: trig-double-zero-series; method: binomial series
   instance: (a + a*Sin[x])^(2/3); instance: (a + a*Cosh[x])^m*Sinh[x]^2 *)
Int[u_, x_Symbol] :=
  Module[{chart = SeriesChart[u], base, other, h, m},
    base = PowerBase[ChartFunction[chart]];
    other = SelectFirst[chart[[3]], # =!= base &];
    h = ChartPower[chart]/2;
    m = PowerExponent[ChartFunction[chart]] + h;
    ChartConstant[chart]*ValueFromChart[chart, 2^m*other^(h + 1)/((h + 1)*D[other, x])*
      Hypergeometric2F1[-m, h + 1, h + 2, (other /. x -> 0)*other/2]] /;
    MemberQ[chart[[3]], base] && (base /. x -> 0) === 1 && Not[IntegerQ[h]] && Not[IGtQ[m, -1]] &&
      Not[IntegerQ[m + h]] && SinusoidChartQ[chart]] /;
  TrigFunctionQ[u] && SeriesIntegrandQ[u]
