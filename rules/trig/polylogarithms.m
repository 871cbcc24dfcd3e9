(* A polynomial times a rational function of the ratios of one linear angle. The simple poles are geometric series
   y/(1 - y) = PolyLog[0, y] in an exponential y, and each integration by parts raises the order. *)

(* The integral of P y/(1 - y), where y is a multiple of E^(k v). *)
PolyLogLadder[P_, y_, k_, v_] := PolyLogRungs[P, y, k*D[v, x], 1]
PolyLogRungs[P_, y_, rate_, n_] :=
  If[P === 0, 0, (P*PolyLog[n, y] - PolyLogRungs[D[P, x], y, rate, n + 1])/rate]

(* The two y for which a + b F[v] is a multiple of (1 - y1) (1 - y2) E^(-TrigUnit[F] v), for r = PoleGap[F, a, b]. *)
PoleGap[F_, a_, b_] := Rt[Simplify[a^2 - b^2*SinusoidPeak[F]^2], 2]
PoleSeries[F_, v_, a_, b_, r_] := Simplify[-2*b*WaveAmplitude[F, TrigUnit[F]]/(a + r)]*E^(TrigUnit[F]*v)

OverSinusoid[P_, F_, v_, a_, b_] :=
  With[{r = PoleGap[F, a, b], k = TrigUnit[F]},
    (PolyLogLadder[P, PoleSeries[F, v, a, b, r], k, v] - PolyLogLadder[P, PoleSeries[F, v, a, b, -r], k, v])/r]

(* name: trig-polynomial-tangent; method: integration by parts *)
Int[Px_*F_[v_], x_Symbol] :=
  With[{k = TrigUnit[F], tangent = F === Tan || F === Tanh},
    -If[tangent, 1/k, k]*(Int[Px, x] + 2*PolyLogLadder[Px, If[tangent, -1, 1]*E^(2*k*v), 2*k, v])] /;
  TangentHeadQ[F] && PolynomialQ[Px, x] && LinearQ[v, x]

(* name: trig-polynomial-secant; method: integration by parts *)
Int[Px_*F_[v_], x_Symbol] :=
  OverSinusoid[Px, Head[TrigSimplify[1/F[x]]], v, 0, 1] /;
  SecantHeadQ[F] && PolynomialQ[Px, x] && LinearQ[v, x]

(* name: trig-polynomial-over-sinusoid; method: integration by parts *)
Int[Px_/(a_ + b_.*F_[v_]), x_Symbol] :=
  OverSinusoid[Px, F, v, a, b] /;
  FreeQ[{a, b}, x] && SinusoidQ[F, v] && PolynomialQ[Px, x] && Not[TouchesZeroQ[F, a, b]]

(* name: trig-polynomial-logarithmic-derivative; method: integration by parts; instance: x*Cos[x]/(a + b*Sin[x]) *)
Int[Px_*G_[v_]/(a_ + b_.*F_[v_]), x_Symbol] :=
  With[{r = PoleGap[F, a, b], k = TrigUnit[F], sign = G[v]/TrigSlope[F, v]},
    -sign*k/b*(Int[Px, x] + Sum[PolyLogLadder[Px, PoleSeries[F, v, a, b, j*r], k, v], {j, {1, -1}}]) /;
    FreeQ[sign, x]] /;
  FreeQ[{a, b}, x] && SinusoidQ[F, v] && PolynomialQ[Px, x]

(* With y = E^(2 k v), a + b F[v] is (A + B y)/(1 + y) for a tangent and (A - B y)/(1 - y) for a cotangent. *)
(* name: trig-polynomial-tangent-pole; method: integration by parts
   instance: x*Sec[x]^2/(a + b*Tan[x]); instance: x*Csch[x]^2/(a + b*Coth[x]) *)
Int[Px_*G_[v_]^2/(a_ + b_.*F_[v_]), x_Symbol] :=
  Module[{k = TrigUnit[F], tangent = F === Tan || F === Tanh, sign = G[v]^2/TrigSlope[F, v], limit, y},
    limit = If[tangent, 1/k, k];
    y = If[tangent, -1, 1]*E^(2*k*v);
    2*k*sign/b*(PolyLogLadder[Px, y, 2*k, v] -
      PolyLogLadder[Px, Simplify[(a + b*limit)/(a - b*limit)]*y, 2*k, v]) /;
    FreeQ[sign, x] && NeQ[a^2, b^2*limit^2]] /;
  FreeQ[{a, b}, x] && TangentHeadQ[F] && PolynomialQ[Px, x] && LinearQ[v, x]

(* name: trig-exponential-tangent-pole; method: Euler's formula
   instance: x/(a + I*a*Tan[x])^2; instance: 1/(x*(1 - Coth[x])) *)
Int[u_*(a_ + b_.*F_[v_])^n_, x_Symbol] :=
  With[{tangent = F === Tan || F === Tanh},
    With[{y = If[tangent, 1, -1]*E^(Simplify[-2*If[tangent, b/a, a/b]] \[Star] v)},
      Sum[Binomial[-n, j]*(2*a)^n*Int[u*y^j, x], {j, 0, -n}]] /;
    EqQ[If[tangent, b/a, a/b]^2, -TrigSign[F]]] /;
  FreeQ[{a, b}, x] && ILtQ[n, 0] && -n <= $MostWavePower && TangentHeadQ[F] && Not[HasTrigQ[u]] && LinearQ[v, x]

(* Whether the reduction is worth carrying out under a polynomial weight. *)
WeightedChartQ[chart_] :=
  IntegerQ[2*ChartPower[chart]] && AllTrue[Factors[ChartFunction[chart]], IntegerQ[2*PowerExponent[#]] &] &&
    (IntegerQ[ChartPower[chart]] && RationalFunctionQ[ChartFunction[chart], x] || PowerBase[ChartFunction[chart]] === x)

WeightedIntegralsFromChart[weight_, chart_, u_] :=
  Plus @@ Map[Int[weight*TrigSimplify[IntegrandFromChart[chart, #]], x] &, Terms[u]]

(* name: trig-polynomial-reduction; method: integration by parts
   instance: x^2*Sec[a + b*x]^3
   instance: (c + d*x)*Sinh[x]^2/(a + b*Cosh[x])
   instance: x/(a + b*Tan[x])^2
   instance: x*Sin[x]*Sqrt[Cos[x]] *)
Int[u_, x_Symbol] :=
  Module[{w = TrigFactors[u], P, chart, parts, primitive, rest},
    P = u/w;
    chart = CheapestChart[Select[ReductionCharts[w], WeightedChartQ[#] &]];
    parts = ChartHermiteParts[chart];
    primitive = TrigSimplify[ValueFromChart[chart, parts[[1]]]];
    rest = TrigSimplify[IntegrandFromChart[chart, parts[[2]]]];
    ChartConstant[chart]*(P \[Star] primitive - Int[D[P, x] \[Star] primitive, x] +
      WeightedIntegralsFromChart[P, chart, parts[[2]]]) /;
    primitive =!= 0 || SumQ[parts[[2]]] || NonfreeFactors[rest, x] =!= w] /;
  HasTrigQ[u] && PolynomialWeightQ[u]

PolynomialWeightQ[u_] :=
  With[{w = TrigFactors[u]}, w =!= u && PolynomialQ[u/w, x] && TrigFunctionQ[w] && Length[TrigSines[w]] == 1]

(* name: trig-polynomial-pole-at-roots; method: partial fractions; instance: x/(a + b*Cosh[x]^2) *)
Int[u_, x_Symbol] :=
  Module[{w = TrigFactors[u], chart, f, base, numerator},
    chart = CheapestChart[Select[ReductionCharts[w], WeightedChartQ[#] &]];
    base = PowerBase[SelectFirst[Factors[ChartFunction[chart]], NonlinearPoleQ[#] &]];
    numerator = ChartFunction[chart]*base;
    f = PartnerPower[chart, ChartPower[chart]/2];
    ChartConstant[chart]*WeightedIntegralsFromChart[u/w, chart,
      Plus @@ Map[#[[1]]*f/(x - #[[2]]) &, ResiduesAtRoots[numerator, base, x]]] /;
    PolynomialQ[numerator, x] && Exponent[numerator, x] < Exponent[base, x]] /;
  HasTrigQ[u] && PolynomialWeightQ[u]
