(* An exponential times an algebraic function of another, where the two rates have no rational ratio, or a polynomial
   stands beside them. The answers are hypergeometric, so the general methods are tried first. *)

Phase["last resort"]

Begin["`Private`"]

(* The integral of P w (1 + z)^p, where w and z are exponentials with the rates k and k/r. Parts leaves a series in z
   (special/hypergeometric.m). *)
BinomialSeriesByParts[P_, w_, z_, p_, k_, r_] :=
  With[{s = w*Hypergeometric2F1[-p, r, Simplify[r + 1], -z]/k}, P*s - Int[D[P, x]*s, x]]

(* name: exponential-polynomial-binomial-series; method: binomial series
   instance: x*F^(c*x)*(a + b*G^(d + e*x))^p; instance: x^2*E^(c*x)/(a + E^x) *)
Int[Px_*F_^v_*(a_ + b_.*G_^w_)^p_, x_Symbol] :=
  With[{k = Simplify[GrowthRate[F, v]]},
    UnitBinomialRatio[a, b*G^w, p]*BinomialSeriesByParts[Px, F^v, b*G^w/a, p, k, Simplify[k/GrowthRate[G, w]]]] /;
  FreeQ[{a, b, F, G, p}, x] && LinearQ[{v, w}, x] && PolynomialQ[Px, x] && Not[IGtQ[p, 0]]

(* With no exponential beside it, the binomial gives up its own.
   name: exponential-polynomial-binomial-power; method: binomial series; instance: x*(a + b*G^(d + e*x))^p *)
Int[Px_*(a_ + b_.*G_^w_)^p_, x_Symbol] :=
  With[{z = a/(b*G^w)},
    (a + b*G^w)^p/(G^(p*w)*(1 + z)^p)*BinomialSeriesByParts[Px, G^(p*w), z, p, p*Simplify[GrowthRate[G, w]], -p]] /;
  FreeQ[{a, b, G, p}, x] && LinearQ[w, x] && PolynomialQ[Px, x] && Not[IntegerQ[p]]

(* F^v is a piecewise constant multiple of a power of t.
   name: exponential-as-power; method: substitution
   instance: E^(e*x)/(a + b*E^x + c*E^(2*x)); instance: F^x*(a + E^x)^p/(b + E^x) *)
Int[F_^v_*u_, x_Symbol] :=
  With[{form = ExponentialForm[InExponential[u]], t = form["exponential"], k = Simplify[LogDerivative[t]],
      r = Simplify[GrowthRate[F, v]/k], f = x^(r - 1)*form["outer"]},
    F^v/(k*t^r)*Subst[Int[f, x], x, t] /; AlgebraicFunctionQ[f, x] && IntegrableQ[f, x]] /;
  FreeQ[F, x] && LinearQ[v, x] && ExponentialFunctionQ[u]

End[]
