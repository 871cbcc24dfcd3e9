(* Functions of an exponential, alone or times a polynomial. *)

(* name: exponential-substitution; method: substitution
   instance: E^(2*x)/(a + b*E^x); instance: Sqrt[a + b*(F^(c*x))^n]; instance: 4^x/(a + 2^(-x)) *)
Int[u_, x_Symbol] :=
  With[{form = InExponential[u], t = form[[2]]},
    Subst[Int[WithPolynomialBases[form[[1]]]/x, x], x, t]/Simplify[LogDerivative[t]]] /;
  HasExponentialQ[u] && ExponentialFunctionQ[u] && Not[ExponentialSumQ[u]]

(* A product of sums of exponentials is best multiplied out, unless it is one power times its derivative. *)
ExponentialSumQ[u_] :=
  AllTrue[Factors[u], SimpleExponentialQ[#] || IGtQ[PowerExponent[#], 0] && SumOfExponentialsQ[PowerBase[#]] &] &&
    Not[MatchQ[u, F_^v_*w_Plus^n_ /; FreeQ[F, x] && ProportionalQ[F^v, D[w, x]]]]
SumOfExponentialsQ[u_Plus] := AllTrue[u, SimpleExponentialQ[NonfreeFactors[#, x]] &]
SimpleExponentialQ[u_] := FreeQ[PowerBase[u], x] && PolynomialQ[PowerExponent[u], x]

(* u with each base that stands to an integer power as one fraction. *)
WithPolynomialBases[u_] :=
  Times @@ Map[
    If[SumQ[PowerBase[#]] && IntegerQ[PowerExponent[#]] && RationalFunctionQ[#, x] && Not[PolynomialQ[PowerBase[#], x]],
      Together[PowerBase[#]]^PowerExponent[#], #] &,
    Factors[u]]

(* The integral of P l'(t)/l(t) dt, where dt/t = k dx. *)
PolynomialOverExponentialPole[P_, l_, t_, k_] :=
  If[Coefficient[l, x, 0] === 0, k*Int[P, x], -PolyLogsByParts[P, x, 1/k, 1, Simplify[1/ZeroOfLinear[l]]*t]]

(* name: exponential-polynomial-rational; method: integration by parts
   instance: x^2/(a + b*E^(c + d*x))^2; instance: x*F^x/(a + b*F^x + c*F^(2*x)); instance: x/(a*E^x + b/E^x) *)
Int[u_Times, x_Symbol] :=
  With[{P = PolynomialCofactor[u], form = InExponential[u/P], t = form[[2]], k = Simplify[LogDerivative[t]]},
    With[{parts = ExactAndSimpleParts[WithPolynomialBases[form[[1]]]/x], s = parts[[1]] /. x -> t},
      ((P \[Star] s) - If[s === 0, 0, Int[D[P, x]*s, x]] +
        Plus @@ Map[#[[1]]*PolynomialOverExponentialPole[P, #[[2]], t, k] &, ResiduesAndPoles[parts[[2]]]])/k] /;
    P =!= 1 && RationalFunctionQ[form[[1]], x] && Not[PolynomialQ[Expand[form[[1]]*x^DegreeBound[form[[1]]]], x]]] /;
  HasExponentialQ[u] && PolynomialCofactor[u] =!= 1 && ExponentialFunctionQ[u/PolynomialCofactor[u]]

(* name: exponential-expansion; method: expansion
   instance: (c + d*x)^m*(a + b*E^x)^2; instance: E^x*(E^x - E^(-x))^3; instance: x*(1 + (F^x)^n)^2 *)
Int[u_, x_Symbol] :=
  With[{w = TranscendentalFactors[u], form = InExponential[w]},
    With[{f = ExpandToSum[form[[1]], x]},
      Plus @@ Map[Int[u/w*(# /. x -> form[[2]]), x] &, f] /;
      SumQ[f] && AllTrue[f, FreeQ[#, x] || PowerBase[NonfreeFactors[#, x]] === x &]] /;
    RationalFunctionQ[form[[1]], x]] /;
  HasExponentialQ[u] && ExponentialFunctionQ[TranscendentalFactors[u]]

(* name: exponential-derivative-of-binomial; method: piecewise constant extraction
   instance: E^(n*x)*(a + b*(E^x)^n)^p *)
Int[u_*(a_ + b_.*(F_^v_)^n_)^p_., x_Symbol] :=
  With[{t = (F^v)^n, k = Simplify[LogDerivative[t]]},
    u/(k*t)*Subst[Int[(a + b*x)^p, x], x, t] /; EqQ[LogDerivative[u], k]] /;
  FreeQ[{a, b, F, n, p}, x] && LinearQ[v, x] && PowerQ[u]

(* Ahead of the trigonometric rules, which would give each term a hypergeometric function.
   name: exponential-times-trigonometric-sum; method: undetermined coefficients; instance: E^x*(Tan[x] + Sec[x]^2) *)
Int[F_^v_*u_, x_Symbol] :=
  AnsatzIntegral[F^v*u] /;
  FreeQ[F, x] && LinearQ[v, x] && TrigFunctionQ[u] && Not[SinusoidPolynomialQ[u]] &&
    AnyTrue[Factors[u], SumQ[PowerBase[#]] &] && SmallTranscendentalQ[u]

(* The binomial series of (1 + b G^w/a)^p, integrated term by term.
   name: exponential-binomial-series; method: binomial series; instance: F^(c*x)*(a + b*G^(d + e*x))^p *)
Int[F_^v_*(a_ + b_.*G_^w_)^p_, x_Symbol] :=
  With[{k = Simplify[D[v, x]]*Log[F], r = Simplify[k/(D[w, x]*Log[G])]},
    F^v*UnitBinomialRatio[a, b*G^w, p]*Hypergeometric2F1[-p, r, r + 1, -b*G^w/a]/k] /;
  FreeQ[{a, b, F, G, p}, x] && LinearQ[{v, w}, x] && Not[IGtQ[p, 0]]

(* name: exponential-product-beside-binomial; method: algebraic normalisation
   instance: F^(c*x)*H^(d*x)/(a + b*F^(c*x)) *)
Int[F_^v_*H_^z_*u_Plus^p_, x_Symbol] :=
  Int[E^ExpandToSum[v*Log[F] + z*Log[H], x]*u^p, x] /; FreeQ[{F, H, p}, x] && LinearQ[{v, z}, x]

(* name: exponential-sum-power; method: binomial series; instance: (a*F^(k*x) + b*F^(l*x))^n *)
Int[(a_.*F_^v_ + b_.*G_^w_)^p_, x_Symbol] :=
  With[{z = b*G^w/(a*F^v), k = Simplify[D[v, x]]*Log[F], r = Simplify[p*k/(D[w, x]*Log[G] - k)]},
    (a*F^v + b*G^w)^p*Hypergeometric2F1[-p, r, r + 1, -z]/(p*k*(1 + z)^p)] /;
  FreeQ[{a, b, F, G, p}, x] && LinearQ[{v, w}, x] && Not[IGtQ[p, 0]]
