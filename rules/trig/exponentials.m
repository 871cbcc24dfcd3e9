(* Exponentials times trigonometric functions. *)

(* The logarithmic derivative of G^w. *)
GrowthRate[G_, w_] := D[w, x]*Log[G]

(* name: trig-exponential-sinusoid; method: integration by parts; instance: E^(2*x)*Sin[3*x]; instance: 2^x*Cosh[x] *)
Int[G_^w_*F_[v_], x_Symbol] :=
  With[{k = GrowthRate[G, w], d = D[v, x]},
    G^w*(k*F[v] - d*TrigSlope[F, v])/(k^2 + TrigSign[F]*d^2) /; NeQ[k^2, -TrigSign[F]*d^2]] /;
  FreeQ[G, x] && SinusoidQ[F, v] && LinearQ[w, x]

(* name: trig-polynomial-exponential-sinusoid; method: integration by parts; instance: x^2*E^x*Cos[x] *)
Int[Px_*G_^w_*F_[v_], x_Symbol] :=
  With[{k = GrowthRate[G, w], d = D[v, x]},
    With[{primitive = G^w/(k^2 + TrigSign[F]*d^2) \[Star] (k*F[v] - d*TrigSlope[F, v])},
      Px*primitive - Int[D[Px, x] \[Star] primitive, x]] /;
    NeQ[k^2, -TrigSign[F]*d^2]] /;
  FreeQ[G, x] && SinusoidQ[F, v] && LinearQ[w, x] && PolynomialQ[Px, x]

(* The second derivative of F^n holds F^n and F^(n - 2) only. With y = G^w and k its rate, the derivative of
   y (k F^n - (F^n)') is y (k^2 + s n^2 d^2) F^n - y n (n - 1) d^2 e F^(n - 2), for the energy e. *)
WaveWronskian[y_, k_, F_, v_, n_] := y*F[v]^(n - 1)*(k*F[v] - n*D[v, x]*TrigSlope[F, v])

(* name: trig-exponential-power-lower; method: reduction formula; instance: E^(a*x)*Sin[x]^4 *)
Int[G_^w_*F_[v_]^n_, x_Symbol] :=
  With[{k = GrowthRate[G, w], d = D[v, x]},
    (WaveWronskian[G^w, k, F, v, n] + n*(n - 1)*d^2*SinusoidEnergy[F]*Int[G^w*F[v]^(n - 2), x])/
      (k^2 + TrigSign[F]*n^2*d^2) /;
    NeQ[k^2, -TrigSign[F]*n^2*d^2] && Not[HyperbolicHeadQ[F] && RationalQ[Simplify[k/d]]]] /;
  FreeQ[G, x] && IGtQ[n, 1] && SinusoidQ[F, v] && LinearQ[w, x]

(* name: trig-exponential-power-closed; method: recognising a derivative; instance: E^(2*x)*Cosh[x]^(-4) *)
Int[G_^w_*F_[v_]^n_, x_Symbol] :=
  With[{k = GrowthRate[G, w], d = D[v, x]},
    -WaveWronskian[G^w, k, F, v, n + 2]/((n + 1)*(n + 2)*d^2*SinusoidEnergy[F]) /;
    EqQ[k^2, -TrigSign[F]*(n + 2)^2*d^2]] /;
  FreeQ[{G, n}, x] && SinusoidQ[F, v] && LinearQ[w, x] && NeQ[n, -1] && NeQ[n, -2]

(* Either root k of -s serves in Euler's formula. The one that makes the rate of G^w a rational multiple of that of
   E^(k v) is the only safe one: Sqrt[-a^2] + I a is zero for half of all a, and would end in a denominator. *)
WaveUnit[G_, w_, F_, v_] :=
  With[{ratio = Simplify[GrowthRate[G, w]/D[v, x]]},
    With[{square = Simplify[-TrigSign[F]*ratio^2]},
      If[Not[NumericQ[ratio]] && RationalQ[square] && square > 0 && RationalQ[Sqrt[square]],
        ratio/Sqrt[square], TrigUnit[F]]]]

(* The rate of G^w in units of that of E^(k v). *)
WaveRatio[G_, w_, k_, v_] := Simplify[GrowthRate[G, w]/(k*D[v, x])]

(* Whether the exponential is a rational power of the one of which the ratios in u are rational functions. *)
CommensurateWaveQ[G_, w_, u_] :=
  With[{t = First[TrigSines[u]]}, RationalQ[WaveRatio[G, w, WaveUnit[G, w, Head[t], t[[1]]], t[[1]]]]]

(* u in z = E^(k v/n), with x for z. *)
InWaveVariable[u_, F_, v_, k_, n_] := u /. RatioRules[F, v, (x^(2*n) - 1)/(2*k*x^n), (x^(2*n) + 1)/(2*x^n)]

(* name: trig-exponential-substitution; method: substitution
   instance: E^(a + b*x)*Tanh[a + b*x]^2; instance: E^x*Sech[2*x + 1]
   instance: E^(a*x)*Sin[1 + Sqrt[-a^2]*x] *)
Int[G_^w_*u_, x_Symbol] :=
  Module[{t = First[TrigSines[u]], F, v, k, ratio, n, z, f},
    {F, v} = {Head[t], t[[1]]};
    k = WaveUnit[G, w, F, v];
    ratio = WaveRatio[G, w, k, v];
    n = Denominator[ratio];
    z = E^Simplify[k*v/n];
    f = InWaveVariable[u, F, v, k, n];
    ConstantQuotient[G, w, z, n*ratio]*n/(k*D[v, x])*
      (Antiderivative[Together[x^(n*ratio - 1)*f], x] /. x -> z) /;
    RationalFunctionQ[f, x]] /;
  FreeQ[G, x] && TrigFunctionQ[u] && LinearQ[w, x] && Length[TrigSines[u]] == 1 && CommensurateWaveQ[G, w, u]

(* G^w/z^n, which is constant. *)
ConstantQuotient[G_, w_, z_, n_] := If[G === E, E^Simplify[(w - n*PowerExponent[z]) /. x -> 0], (G^w/z^n) /. x -> 0]

(* name: trig-exponential-root; method: substitution
   instance: E^x*Sqrt[Cosh[2*x]]; instance: E^(3*x)/Sinh[2*x]^(3/2) *)
Int[G_^w_*F_[v_]^n_, x_Symbol] :=
  Module[{k = WaveUnit[G, w, F, v], sign = If[SineHeadQ[F], -1, 1], ratio, m, z},
    ratio = WaveRatio[G, w, k, v] - n;
    m = Denominator[ratio];
    z = E^Simplify[k*v/m];
    G^w*F[v]^n/(z^(m*ratio)*(1 + sign*z^(2*m))^n)*m/(k*D[v, x])*
      SubstituteAndTidy[Antiderivative[x^(m*ratio - 1)*(1 + sign*x^(2*m))^n, x], z]] /;
  FreeQ[G, x] && HalfIntegerQ[n] && SinusoidQ[F, v] && LinearQ[w, x] && CommensurateWaveQ[G, w, F[v]]

(* With y = E^(2 k v), a sine is a multiple of (1 - y)/Sqrt[y] and a cosine of (1 + y)/Sqrt[y]. *)
(* name: trig-exponential-power-series; method: binomial series; instance: E^x*Sin[a*x]^n; instance: 2^x/Cosh[x]^2 *)
Int[G_^w_*F_[v_]^n_, x_Symbol] :=
  With[{k = WaveUnit[G, w, F, v]},
    With[{rate = Simplify[GrowthRate[G, w] - n*k*D[v, x]], y = If[SineHeadQ[F], 1, -1]*E^(2*k*v)},
      With[{r = Simplify[rate/(2*k*D[v, x])]},
        G^w*If[IntegerQ[n], (WaveAmplitude[F, -k]/E^(k*v))^n, F[v]^n/(1 - y)^n]*
          Hypergeometric2F1[-n, r, r + 1, y]/rate]]] /;
  FreeQ[{G, n}, x] && SinusoidQ[F, v] && LinearQ[w, x] && Not[IGtQ[n, 0]]

(* name: trig-exponential-secant; method: algebraic normalisation; instance: E^x*Sec[x]^n *)
Int[G_^w_*F_[v_]^n_., x_Symbol] :=
  With[{t = TrigSimplify[1/F[v]]}, If[IntegerQ[n], 1, F[v]^n*t^n]*Int[G^w/t^n, x]] /;
  FreeQ[{G, n}, x] && SecantHeadQ[F] && LinearQ[{v, w}, x]

(* name: trig-exponential-tangent; method: binomial series; instance: E^x*Tan[x]^3; instance: 2^x*Coth[x] *)
Int[G_^w_*F_[v_]^n_., x_Symbol] :=
  With[{k = WaveUnit[G, w, F, v], tangent = F === Tan || F === Tanh, rate = GrowthRate[G, w]},
    With[{y = If[tangent, -1, 1]*E^(2*k*v), r = Simplify[rate/(2*k*D[v, x])]},
      If[tangent, 1/k, k]^n*G^w/rate*Sum[Binomial[n, j]*(-2)^j*Hypergeometric2F1[j, r, r + 1, y], {j, 0, n}]]] /;
  FreeQ[G, x] && IGtQ[n, 0] && n <= $MostWavePower && TangentHeadQ[F] && LinearQ[{v, w}, x]

(* G^w (h' + k h) is a derivative, where h is the integral of the first term. *)
(* name: trig-exponential-exact; method: recognising a derivative; instance: E^x*(1 + Sin[x])/(1 + Cos[x]) *)
Int[G_^w_*(a_ + b_.*H_[v_])/(c_ + d_.*F_[v_]), x_Symbol] :=
  With[{h = -TrigSign[F]*a*d*TrigSlope[F, v]/(c*D[v, x]*(c + d*F[v]))},
    G^w*h /; EqQ[GrowthRate[G, w]*h, b*H[v]/(c + d*F[v])]] /;
  FreeQ[{G, a, b, c, d}, x] && SinusoidQ[F, v] && LinearQ[w, x] && TouchesZeroQ[F, c, d]

(* name: trig-exponential-partial-fractions; method: partial fractions
   instance: E^x*(1 + Sin[x])/(1 - Cos[x]); instance: E^(a*x)*Cosh[x]^2/Sinh[x] *)
Int[G_^w_*u_, x_Symbol] :=
  Module[{t = First[TrigSines[u]], k, f},
    k = WaveUnit[G, w, Head[t], t[[1]]];
    f = InWaveVariable[u, Head[t], t[[1]], k, 1];
    Antiderivative[G^w \[Star] (ExpandIntegrand[Together[f], x] /. x -> E^(k*t[[1]])), x] /;
    RationalFunctionQ[f, x]] /;
  FreeQ[G, x] && TrigFunctionQ[u] && LinearQ[w, x] && Length[TrigSines[u]] == 1 && Not[SinusoidPolynomialQ[u]]
