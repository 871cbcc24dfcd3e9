(* Trigonometric functions times anything else: rewriting them for the rules of the files before. The other factors are
   the weight. In x Sin[x]^2 the weight is x, and the rest is (1 - Cos[2 x])/2, whose terms those rules know. *)

Begin["`Private`"]

(* Whether u is built of powers, without any function. *)
PlainWeightQ[u_] := AllTrue[Factors[u], AlgebraicFunctionQ[#, x] || FreeQ[PowerBase[#], x] &]

(* A polynomial in sines and cosines is a sum of single sinusoids.
   name: trig-linearise; method: product-to-sum formulas; instance: Sin[x]^3/x; instance: x^m*(a + b*Cosh[x^2])^2 *)
Int[u_, x_Symbol] :=
  With[{w = TrigFactors[u], terms = TrigReduce[w]},
    Int[(u/w) \[Star] terms, x] /; SumQ[terms] || NonfreeFactors[terms, x] =!= w] /;
  SinusoidPolynomialQ[u] && (Not[TrigFunctionQ[TrigFactors[u]]] || PlainWeightQ[u/TrigFactors[u]])

(* a + a Cos[v] = 2 a Cos[v/2]^2, and a - a Cos[v] = 2 a s Sin[v/2]^2. A sine is a cosine with a phase.
   name: trig-half-angle-square; method: half-angle formula
   instance: x*Sqrt[a + a*Sin[x]]; instance: E^x/(1 - Cos[x]) *)
Int[u_*(a_ + b_.*F_[v_])^n_, x_Symbol] :=
  With[{phase = Simplify[If[HyperbolicHeadQ[F], -I, 1]*If[SineHeadQ[F], -Pi/4, 0]], half = phase + 1/2 \[Star] v,
      isCosine = EqQ[a, b*SinusoidPeak[F]], t = If[isCosine, CosineLike[F, half], SineLike[F, half]]},
    If[IntegerQ[n], (2*a*If[isCosine, 1, TrigSign[F]])^n, (a + b*F[v])^n/t^(2*n)]*Int[u*t^(2*n), x]] /;
  FreeQ[{a, b, n}, x] && SinusoidQ[F, v] && Not[HasTrigQ[u]] &&
    (EqQ[a, b*SinusoidPeak[F]] || EqQ[a, -b*SinusoidPeak[F]])

(* (k F^n)^p/F^(n p) is piecewise constant.
   name: trig-weighted-piecewise-constant; method: piecewise constant extraction; instance: (c*Sin[x]^3)^(1/3)/x *)
Int[u_.*(k_.*F_[v_]^n_.)^p_, x_Symbol] :=
  (k*F[v]^n)^p/F[v]^(n*p)*Int[u*F[v]^(n*p), x] /;
  FreeQ[{k, n, p}, x] && HasTrigQ[F[v]] && (k =!= 1 || n =!= 1)

(* The way into a chart (see charts.m) and back may show w as a piecewise constant times a polynomial in sinusoids.
   name: trig-weighted-normal-form; method: trigonometric identities; instance: Sqrt[1 - Sin[x]]*Sqrt[1 + Sin[x]]/x *)
Int[u_, x_Symbol] :=
  With[{w = TrigFactors[u], chart = CheapestChart[Select[TrigCharts[w], SinusoidChartQ]],
      rewritten = IntegrandFromChart[chart, ChartIntegrand[chart]],
      f = If[SinusoidPolynomialQ[rewritten], rewritten, TrigSimplify[rewritten]]},
    chart["constant"]*Int[u/w*f, x] /; SinusoidPolynomialQ[f] && Not[SinusoidPolynomialQ[w]]] /;
  HasTrigQ[u] && Not[TrigFunctionQ[u]] && TrigFunctionQ[TrigFactors[u]]

(* The addition formulas leave one angle.
   name: trig-weighted-common-angle; method: addition formulas; instance: x*Sin[3*x]/Sin[x] *)
Int[u_, x_Symbol] :=
  With[{w = TrigFactors[u]}, Int[u/w*TrigExpand[w], x] /; w =!= u && TrigFunctionQ[w] && Not[SinusoidPolynomialQ[w]]] /;
  HasTrigQ[u] && Length[TrigSines[u]] > 1

(* F^n by the binomial theorem, where F is a combination of E^(k v) and E^(-k v).
   name: trig-to-exponentials; method: Euler's formula
   instance: E^(x^2)*Sin[x]; instance: Sin[x]*Sinh[2*x]; instance: Cos[a*x]*Tan[x] *)
Int[u_.*F_[v_]^n_., x_Symbol] :=
  With[{k = UnitBeside[u, F, v]},
    Sum[Binomial[n, j]*EulerCoefficient[F, k]^j*EulerCoefficient[F, -k]^(n - j)*Int[u*E^(((2*j - n)*k) \[Star] v), x],
      {j, 0, n}]] /;
  SinusoidHeadQ[F] && IGtQ[n, 0] && n <= $MostEulerPower && PolynomialQ[v, x] && TakesExponentialQ[u, F, v]

UnitBeside[u_.*G_^w_, F_, v_] := MatchingUnit[G, w, F, v] /; FreeQ[G, x] && Not[FreeQ[w, x]]
UnitBeside[u_, F_, v_] := TrigUnit[F]

(* Whether u has known integrals beside the exponentials of F[v], and needs no I for them that F[v] would spare. It
   holds an exponential; or circular sinusoids, while F is hyperbolic; or it is a power of a ratio of another angle. *)
TakesExponentialQ[u_, F_, v_] :=
  With[{w = TrigFactors[u]},
    PlainWeightQ[u/w] && Which[
      w === 1, AnyTrue[Factors[u], FreeQ[PowerBase[#], x] && Not[FreeQ[#, x]] &],
      SinusoidPolynomialQ[w], HyperbolicHeadQ[F] && Not[OneTrigFamilyQ[w*F[v]]],
      True, w === u && MatchQ[w, G_[y_]^m_. /; FreeQ[m, x] && LinearQ[{v, y}, x] && NeQ[v, y]]]]

(* The derivative of a w such as Cos[x] + x Sin[x] is one term. With r = u/w', u/w^2 = (-r/w)' + r'/w, which helps if w
   cancels from the last term.
   name: trig-secular-square; method: integration by parts; instance: x^2/(Cos[x] + x*Sin[x])^2 *)
Int[u_*(a_.*x_*F_[v_] + b_.*G_[v_])^(-2), x_Symbol] :=
  With[{w = a*x*F[v] + b*G[v], toSinusoids = RatioRules[F, v, SineLike[F, v], CosineLike[F, v]],
      r = (u /. toSinusoids)/Simplify[D[w, x]], rest = Together[D[r, x]/w]},
    -r/w + Int[rest, x] /; Not[AnyTrue[Factors[rest], SumQ[PowerBase[#]] && PowerExponent[#] < 0 &]]] /;
  FreeQ[{a, b}, x] && SinusoidQ[F, v] && SinusoidHeadQ[G] && NonsumQ[Simplify[D[a*x*F[v] + b*G[v], x]]]

(* Beside an exponential, the hyperbolic functions are written as exponentials too.
   name: trig-hyperbolic-as-exponentials; method: Euler's formula; instance: Sinh[x]^2/(2 + E^x) *)
Int[u_, x_Symbol] :=
  Antiderivative[TrigToExp[u], x] /;
  HasTrigQ[u] && Not[TrigFunctionQ[u]] && AllTrue[TrigSines[u], Head[#] === Sinh && LinearQ[First[#], x] &] &&
    AnyTrue[Subexpressions[u, x], PowerQ[#] && PowerBase[#] === E && LinearQ[PowerExponent[#], x] &]

End[]
