(* Functions of one linear angle with exponents that lead to Hypergeometric2F1, in a chart k g(t) o^p dt (see charts.m).
   For example, Sin[x]^m Cos[x]^n dx is t^m o^(n - 1) dt for t = Sin[x]. The power of o is (1 - t^2)^((n - 1)/2) up to a
   piecewise constant factor, and its binomial series integrates term by term. *)

Begin["`Private`"]

SeriesChart[u_] := CheapestChart[ReductionCharts[u]]
SeriesIntegrandQ[u_] := ReductionCharts[u] =!= {} && NeedsSeriesQ[SeriesChart[u]]

(* Square and fourth roots are left to the elliptic integrals. Cube roots have those too, but many times longer. *)
NeedsSeriesQ[chart_Chart] := Not[AllTrue[Factors[ChartIntegrand[chart]], IntegerQ[4*PowerExponent[#]] &]]

(* With z = t^2, or -t^2 for Sinh, o^(2 h)/(1 - z)^h is piecewise constant, and t^m (1 - z)^h is a binomial series.
   name: trig-monomial-series; method: binomial series
   instance: Sin[x]^m*Cos[x]^n; instance: (k*Sech[x])^(1/3); instance: Sinh[x]^2*Cosh[x]^m *)
Int[u_, x_Symbol] :=
  With[{chart = SeriesChart[u], t = chart["ratio"], g = chart["function"],
      m = If[g === 1, 0, PowerExponent[g]], h = chart["partnerPower"]/2, z = If[Head[t] === Sinh, -1, 1]*t^2},
    chart["constant"]*chart["partner"]^(2*h)/(1 - z)^h*t^(m + 1)/(m + 1)*
      Hypergeometric2F1[-h, (m + 1)/2, (m + 3)/2, z] /;
    SinusoidChartQ[chart] && (g === 1 || PowerBase[g] === x)] /;
  TrigFunctionQ[u] && SeriesIntegrandQ[u]

(* P w = integrated' + polynomial w, with the least degree. Each term of what is left is a series.
   name: trig-lower-polynomial; method: undetermined coefficients
   instance: (A + B*Cos[x] + C*Cos[x]^2)*(b*Cos[x])^m
   instance: Sinh[x]^2*(a + b*Sinh[x])^(1/3)
   instance: Sec[x]^m/(a - a*Sec[x])^2 *)
Int[u_, x_Symbol] :=
  With[{chart = WithWholeSquare[SeriesChart[u]], integrand = HermiteSplit[chart],
      lowered = LowerHermiteDegree[integrand["polynomial"], integrand["powers"]],
      rest = integrand["powers"] \[Star] ExpandToSum[lowered["polynomial"], x]},
    chart["constant"]*(ValueFromChart[chart, lowered["integrated"]] + IntegralsFromChart[chart, rest]) /;
    lowered["integrated"] =!= 0 || SumQ[rest] && UnsplitSquareQ[chart]] /;
  TrigFunctionQ[u] && SeriesIntegrandQ[u]

(* Beside a power of t with a branch point, a whole power of a factor of o^2 is better seen as a polynomial. A negative
   one becomes so with its conjugate: t^m/(1 - t)^2 is t^m (1 + t)^2/o^4. *)
WithWholeSquare[chart_Chart] :=
  With[{g = chart["function"], factors = chart["squareFactors"], square = Times @@ factors,
      shared = Times @@ Select[Factors[g], MemberQ[factors, PowerBase[#]] &], n = PowerExponent[shared]},
    Which[
      shared === 1 || Not[IntegerQ[n]] || Map[PowerBase[#] &, BranchFactors[g]] =!= {x}, chart,
      n > 0, Chart[chart, "squareFactors" -> {Expand[square]}],
      True, Chart[chart, "squareFactors" -> {Expand[square]}, "function" -> g/square^n,
        "partnerPower" -> chart["partnerPower"] + 2*n]]]

(* Here o^2 is base times other, and g is a power of the base, 1 + t or 1 - t. So the integrand is base^m other^h, and
   base^m is 2^m (1 - z)^m, where z is other/2 up to its sign.
   name: trig-double-zero-series; method: binomial series
   instance: (a + a*Sin[x])^(2/3); instance: (a + a*Cosh[x])^m*Sinh[x]^2 *)
Int[u_, x_Symbol] :=
  With[{chart = SeriesChart[u], base = PowerBase[chart["function"]],
      other = SelectFirst[chart["squareFactors"], # =!= base &],
      h = chart["partnerPower"]/2, m = PowerExponent[chart["function"]] + h},
    chart["constant"]*ValueFromChart[chart, 2^m*other^(h + 1)/((h + 1)*D[other, x])*
      Hypergeometric2F1[-m, h + 1, h + 2, (other /. x -> 0)*other/2]] /;
    MemberQ[chart["squareFactors"], base] && (base /. x -> 0) === 1 && Not[IntegerQ[h]] && Not[IGtQ[m, -1]] &&
      Not[IntegerQ[m + h]] && SinusoidChartQ[chart]] /;
  TrigFunctionQ[u] && SeriesIntegrandQ[u]

End[]
