(* Functions of an exponential, alone or times a polynomial. *)

(* InExponential[u]: u is outer(t) for an exponential t, with x for t. So 4^x/(1 + 2^x) is t^2/(1 + t) for t = 2^x. *)
Record[ExponentialForm, {"outer", "exponential"}]

Begin["`Private`"]

(* With t'/t = k, f(t) dx = f(t) dt/(k t).
   name: exponential-substitution; method: substitution
   instance: E^(2*x)/(a + b*E^x); instance: Sqrt[a + b*(F^(c*x))^n]; instance: 4^x/(a + 2^(-x)) *)
Int[u_, x_Symbol] :=
  With[{form = ExponentialForm[InExponential[u]], t = form["exponential"]},
    Subst[Int[WithPolynomialBases[form["outer"]]/x, x], x, t]/Simplify[LogDerivative[t]]] /;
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

(* The integral of P times a simple pole in t (logarithm/residues.m), over t, where dt/t = k dx. *)
PolynomialOverExponentialPole[P_, pole_SimplePole, t_, k_] :=
  With[{l = pole["factor"]},
    pole["residue"]*
      If[Coefficient[l, x, 0] === 0, k*Int[P, x], -PolyLogsByParts[P, x, 1/k, 1, Simplify[1/ZeroOfLinear[l]]*t]]]

(* P f(t) dx = P f(t) dt/(k t), and f(t)/t is the derivative of an s, which goes by parts, plus simple poles.
   name: exponential-polynomial-rational; method: integration by parts
   instance: x^2/(a + b*E^(c + d*x))^2; instance: x*F^x/(a + b*F^x + c*F^(2*x)); instance: x/(a*E^x + b/E^x) *)
Int[u_Times, x_Symbol] :=
  With[{P = PolynomialCofactor[u], form = ExponentialForm[InExponential[u/P]], f = form["outer"],
      t = form["exponential"], k = Simplify[LogDerivative[t]]},
    With[{split = SplitRational[WithPolynomialBases[f]/x], s = split["primitive"] /. x -> t},
      ((P \[Star] s) - If[s === 0, 0, Int[D[P, x]*s, x]] +
        Plus @@ Map[PolynomialOverExponentialPole[P, #, t, k] &, SimplePoles[split["simple"]]])/k] /;
    P =!= 1 && RationalFunctionQ[f, x] && Not[PolynomialQ[Expand[f*x^DegreeBound[f]], x]]] /;
  HasExponentialQ[u] && PolynomialCofactor[u] =!= 1 && ExponentialFunctionQ[u/PolynomialCofactor[u]]

(* One integral for each power of the exponential.
   name: exponential-expansion; method: expansion
   instance: (c + d*x)^m*(a + b*E^x)^2; instance: E^x*(E^x - E^(-x))^3; instance: x*(1 + (F^x)^n)^2 *)
Int[u_, x_Symbol] :=
  With[{w = TranscendentalFactors[u], form = ExponentialForm[InExponential[w]]},
    With[{f = ExpandToSum[form["outer"], x]},
      Plus @@ Map[Int[u/w*(# /. x -> form["exponential"]), x] &, f] /;
      SumQ[f] && AllTrue[f, FreeQ[#, x] || PowerBase[NonfreeFactors[#, x]] === x &]] /;
    RationalFunctionQ[form["outer"], x]] /;
  HasExponentialQ[u] && ExponentialFunctionQ[TranscendentalFactors[u]]

(* u is a piecewise constant multiple of t = (F^v)^n.
   name: exponential-derivative-of-binomial; method: piecewise constant extraction
   instance: E^(n*x)*(a + b*(E^x)^n)^p *)
Int[u_*(a_ + b_.*(F_^v_)^n_)^p_., x_Symbol] :=
  With[{t = (F^v)^n, k = Simplify[LogDerivative[t]]},
    u/(k*t)*Subst[Int[(a + b*x)^p, x], x, t] /; EqQ[LogDerivative[u], k]] /;
  FreeQ[{a, b, F, n, p}, x] && LinearQ[v, x] && PowerQ[u]

(* Ahead of the trigonometric rules, which would give each term a hypergeometric function.
   name: exponential-times-trigonometric-sum; method: Risch algorithm; instance: E^x*(Tan[x] + Sec[x]^2) *)
Int[F_^v_*u_, x_Symbol] :=
  RischIntegral[F^v*u] /;
  FreeQ[F, x] && LinearQ[v, x] && TrigFunctionQ[u] && Not[SinusoidPolynomialQ[u]] &&
    AnyTrue[Factors[u], SumQ[PowerBase[#]] &]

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

(* With z the ratio of the two terms, this is the binomial series of (1 + z)^p times an exponential.
   name: exponential-sum-power; method: binomial series; instance: (a*F^(k*x) + b*F^(l*x))^n *)
Int[(a_.*F_^v_ + b_.*G_^w_)^p_, x_Symbol] :=
  With[{z = b*G^w/(a*F^v), k = Simplify[D[v, x]]*Log[F], r = Simplify[p*k/(D[w, x]*Log[G] - k)]},
    (a*F^v + b*G^w)^p*Hypergeometric2F1[-p, r, r + 1, -z]/(p*k*(1 + z)^p)] /;
  FreeQ[{a, b, F, G, p}, x] && LinearQ[{v, w}, x] && Not[IGtQ[p, 0]]

End[]
