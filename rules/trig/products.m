(* Trigonometric functions times anything else: rewriting them for the rules of the files before. *)

(* name: trig-linearise; method: product-to-sum formulas; instance: Sin[x]^3/x; instance: x^m*(a + b*Cosh[x^2])^2 *)
Int[u_, x_Symbol] :=
  With[{w = TrigFactors[u]},
    With[{terms = TrigReduce[w]}, Int[(u/w) \[Star] terms, x] /; SumQ[terms] || NonfreeFactors[terms, x] =!= w]] /;
  SinusoidPolynomialQ[u] && (Not[TrigFunctionQ[TrigFactors[u]]] || PlainWeightQ[u/TrigFactors[u]])

(* Whether u is built of powers, without any function. *)
PlainWeightQ[u_] := AllTrue[Factors[u], AlgebraicFunctionQ[#, x] || FreeQ[PowerBase[#], x] &]

(* name: trig-half-angle-square; method: half-angle formula
   instance: x*Sqrt[a + a*Sin[x]]; instance: E^x/(1 - Cos[x]) *)
Int[u_*(a_ + b_.*F_[v_])^n_, x_Symbol] :=
  With[{phase = Simplify[If[HyperbolicHeadQ[F], -I, 1]*If[SineHeadQ[F], -Pi/4, 0]], peak = EqQ[a, b*SinusoidPeak[F]]},
    With[{t = If[peak, CosineLike[F, phase + 1/2 \[Star] v], SineLike[F, phase + 1/2 \[Star] v]]},
      If[IntegerQ[n], (2*a*If[peak, 1, TrigSign[F]])^n, (a + b*F[v])^n/t^(2*n)]*Int[u*t^(2*n), x]]] /;
  FreeQ[{a, b, n}, x] && SinusoidQ[F, v] && Not[HasTrigQ[u]] &&
    (EqQ[a, b*SinusoidPeak[F]] || EqQ[a, -b*SinusoidPeak[F]])

(* name: trig-weighted-piecewise-constant; method: piecewise constant extraction; instance: (c*Sin[x]^3)^(1/3)/x *)
Int[u_.*(k_.*F_[v_]^n_.)^p_, x_Symbol] :=
  (k*F[v]^n)^p/F[v]^(n*p)*Int[u*F[v]^(n*p), x] /;
  FreeQ[{k, n, p}, x] && HasTrigQ[F[v]] && (k =!= 1 || n =!= 1)

(* name: trig-weighted-normal-form; method: trigonometric identities; instance: Sqrt[1 - Sin[x]]*Sqrt[1 + Sin[x]]/x *)
Int[u_, x_Symbol] :=
  Module[{w = TrigFactors[u], chart, f},
    chart = CheapestChart[Select[TrigCharts[w], SinusoidChartQ[#] &]];
    f = IntegrandFromChart[chart, ChartIntegrand[chart]];
    f = If[SinusoidPolynomialQ[f], f, TrigSimplify[f]];
    ChartConstant[chart]*Int[u/w*f, x] /; SinusoidPolynomialQ[f] && Not[SinusoidPolynomialQ[w]]] /;
  HasTrigQ[u] && Not[TrigFunctionQ[u]] && TrigFunctionQ[TrigFactors[u]]

(* name: trig-weighted-common-angle; method: addition formulas; instance: x*Sin[3*x]/Sin[x] *)
Int[u_, x_Symbol] :=
  With[{w = TrigFactors[u]}, Int[u/w*TrigExpand[w], x] /; w =!= u && TrigFunctionQ[w] && Not[SinusoidPolynomialQ[w]]] /;
  HasTrigQ[u] && Length[TrigSines[u]] > 1

(* name: trig-to-exponentials; method: Euler's formula
   instance: E^(x^2)*Sin[x]; instance: Sin[x]*Sinh[2*x]; instance: Cos[a*x]*Tan[x] *)
Int[u_.*F_[v_]^n_., x_Symbol] :=
  With[{k = WaveUnitBeside[u, F, v]},
    Sum[Binomial[n, j]*WaveAmplitude[F, k]^j*WaveAmplitude[F, -k]^(n - j)*Int[u*E^(((2*j - n)*k) \[Star] v), x],
      {j, 0, n}]] /;
  SinusoidHeadQ[F] && IGtQ[n, 0] && n <= $MostWavePower && PolynomialQ[v, x] && TakesExponentialQ[u, F, v]

WaveUnitBeside[u_.*G_^w_, F_, v_] := WaveUnit[G, w, F, v] /; FreeQ[G, x] && Not[FreeQ[w, x]]
WaveUnitBeside[u_, F_, v_] := TrigUnit[F]

(* Whether u has known integrals beside the exponentials of F[v], and needs no I for them that F[v] would spare. *)
TakesExponentialQ[u_, F_, v_] :=
  With[{w = TrigFactors[u]},
    PlainWeightQ[u/w] && Which[
      w === 1, AnyTrue[Factors[u], FreeQ[PowerBase[#], x] && Not[FreeQ[#, x]] &],
      SinusoidPolynomialQ[w], HyperbolicHeadQ[F] && Not[OneTrigFamilyQ[w*F[v]]],
      True, w === u && MatchQ[w, G_[y_]^m_. /; FreeQ[m, x] && LinearQ[{v, y}, x] && NeQ[v, y]]]]

(* The derivative of such a w is one term, so w'/w^2 is a natural factor to integrate. *)
(* name: trig-secular-square; method: integration by parts; instance: x^2/(Cos[x] + x*Sin[x])^2 *)
Int[u_*(a_.*x_*F_[v_] + b_.*G_[v_])^(-2), x_Symbol] :=
  Module[{w = a*x*F[v] + b*G[v], plain = RatioRules[F, v, SineLike[F, v], CosineLike[F, v]], r, rest},
    r = (u /. plain)/Simplify[D[w, x]];
    rest = Together[D[r, x]/w];
    -r/w + Int[rest, x] /; Not[AnyTrue[Factors[rest], SumQ[PowerBase[#]] && PowerExponent[#] < 0 &]]] /;
  FreeQ[{a, b}, x] && SinusoidQ[F, v] && SinusoidHeadQ[G] && NonsumQ[Simplify[D[a*x*F[v] + b*G[v], x]]]

(* name: trig-hyperbolic-as-exponentials; method: Euler's formula; instance: Sinh[x]^2/(2 + E^x) *)
Int[u_, x_Symbol] :=
  Antiderivative[TrigToExp[u], x] /;
  HasTrigQ[u] && Not[TrigFunctionQ[u]] && AllTrue[TrigSines[u], Head[#] === Sinh && LinearQ[#[[1]], x] &] &&
    AnyTrue[Subexpressions[u, x], PowerQ[#] && PowerBase[#] === E && LinearQ[PowerExponent[#], x] &]
