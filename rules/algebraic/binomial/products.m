(* Products of two or three binomials in the same x^n: partial fractions in x^n, recurrences, and the hypergeometric
   and Appell ends. *)

Begin["`Private`"]

(* name: binomial-times-binomial-raise-monomial; method: recurrence *)
Int[x_^m_*(a_ + b_.*x_^n_)^p_*(c_ + d_.*x_^n_), x_Symbol] :=
  c*x^(m + 1)*(a + b*x^n)^(p + 1)/(a*(m + 1)) +
    Simplify[a*d*(m + 1) - b*c*(m + 1 + n*(p + 1))]/(a*(m + 1))*Int[x^(m + n)*(a + b*x^n)^p, x] /;
  FreeQ[{a, b, c, d, m, n, p}, x] && LtQ[m, -1] && GtQ[n, 0]

(* name: binomial-times-binomial-raise-power; method: recurrence *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^n_)^p_*(c_ + d_.*x_^n_), x_Symbol] :=
  ((a*d - b*c)*x^(m + 1)*(a + b*x^n)^(p + 1) -
    Simplify[a*d*(m + 1) - b*c*(m + 1 + n*(p + 1))]*Int[x^m*(a + b*x^n)^(p + 1), x])/(a*b*n*(p + 1)) /;
  FreeQ[{a, b, c, d, m, n, p}, x] && LtQ[p, -1]

(* name: binomial-times-binomial; method: recurrence *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^n_)^p_*(c_ + d_.*x_^n_), x_Symbol] :=
  With[{k = Simplify[m + 1 + n*(p + 1)]},
    (d*x^(m + 1)*(a + b*x^n)^(p + 1) + Simplify[b*c*k - a*d*(m + 1)]*Int[x^m*(a + b*x^n)^p, x])/(b*k) /; NeQ[k, 0]] /;
  FreeQ[{a, b, c, d, m, n, p}, x]

(* name: binomial-pair-homogeneous-lower-power; method: integration by parts *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^n_)^p_*(c_ + d_.*x_^n_)^q_, x_Symbol] :=
  -x^(m + 1)*(a + b*x^n)^p*(c + d*x^n)^(q + 1)/(c*n*(q + 1)) -
    a*p/(c*(q + 1))*Int[x^m*(a + b*x^n)^(p - 1)*(c + d*x^n)^(q + 1), x] /;
  FreeQ[{a, b, c, d, m, n, p, q}, x] && GtQ[p, 0] && EqQ[m + 1 + n*(p + q + 1), 0] &&
  (IntegerQ[p] || ILtQ[q, -1] && IntegersQ[m, n]) && Not[LtQ[m, 0]]

(* Whether x^m (a + b x^n)^p (c + d x^n)^q has an elementary or elliptic end, with any root on the first binomial. *)
ReducibleBinomialPairQ[m_, n_, a_, b_, p_, c_, d_, q_] :=
  Which[
    IGeQ[q, 0], ReducibleBinomialQ[m, n, p, b/a],
    IntegerQ[q], ReducibleBinomialPoleQ[m, n, p, b*c/(a*d)],
    True, n === 2 && IntegerQ[m] && HalfIntegerQ[p, q]]

(* The derivative of x^(m + 1) (a + b x^n)^(p + 1) (c + d x^n)^(q + 1), in powers of c + d x^n. *)
RaiseSecondBinomial[m_, n_, a_, b_, p_, c_, d_, q_, x_Symbol] :=
  With[{w = x^m*(a + b*x^n)^p, v = c + d*x^n, s = (m + 1)/n},
    (d*x^(m + 1)*(a + b*x^n)^(p + 1)*v^(q + 1)/n +
      Simplify[(s + q + 1)*(b*c - a*d) + (p + q + 2)*b*c]*Int[w*v^(q + 1), x] -
      Simplify[s + p + q + 2]*b*Int[w*v^(q + 2), x])/((q + 1)*c*(b*c - a*d))]

(* name: binomial-pair-raise-pole; method: recurrence *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^n_)^p_*(c_ + d_.*x_^n_)^q_, x_Symbol] :=
  RaiseSecondBinomial[m, n, a, b, p, c, d, q, x] /;
  FreeQ[{a, b, c, d, m, n, p, q}, x] && -1 < p < 0 && q < -1 && 0 <= m < n &&
  ReducibleBinomialPairQ[m, n, a, b, p, c, d, q]

(* Only x^m with 0 <= m < n and roots with exponents between -1 and 0 stay outside the partial fractions.
   name: binomial-partial-fractions; method: partial fractions *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^n_)^p_.*(c_ + d_.*x_^n_)^q_.*Optional[(e_ + f_.*x_^n_)^r_.], x_Symbol] :=
  With[{sum = ExpandIntegrand[x^Quotient[m, n]*(a + b*x)^Ceiling[p]*(c + d*x)^Ceiling[q]*(e + f*x)^r, x]},
    IntegrateTermsInPower[x^Mod[m, n]*(a + b*x^n)^(p - Ceiling[p])*(c + d*x^n)^(q - Ceiling[q]), sum, n, x] /;
    SumQ[sum]] /;
  FreeQ[{a, b, c, d, e, f, m, n, p, q, r}, x] && IntegerQ[r] && ReducibleBinomialPairQ[m, n, a, b, p, c, d, q] &&
  (Not[IntegerQ[p]] || IntegerQ[q] && p < 0) &&
  (r >= 0 || Not[IntegerQ[q]] || ReducibleBinomialPoleQ[m, n, p, b*e/(a*f)])

(* name: binomial-expand-integer-powers; method: partial fractions *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^n_)^p_.*(c_ + d_.*x_^n_)^q_.*Optional[(e_ + f_.*x_^n_)^r_.], x_Symbol] :=
  With[{i = If[IntegerQ[p], p, 0], j = If[IntegerQ[r], r, 0]},
    With[{sum = ExpandIntegrand[(a + b*x)^i*(c + d*x)^q*(e + f*x)^j, x]},
      IntegrateTermsInPower[x^m*(a + b*x^n)^(p - i)*(e + f*x^n)^(r - j), sum, n, x] /; SumQ[sum]] /;
    i != 0 || j != 0] /;
  FreeQ[{a, b, c, d, e, f, m, n, p, q, r}, x] && IntegerQ[q]

(* name: binomial-expand-positive-power; method: algebraic expansion *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^n_)^p_*(c_ + d_.*x_^n_)^q_.*Optional[(e_ + f_.*x_^n_)^r_], x_Symbol] :=
  Sum[Binomial[q, k]*c^(q - k)*d^k*Int[x^(m + k*n)*(a + b*x^n)^p*(e + f*x^n)^r, x], {k, 0, q}] /;
  FreeQ[{a, b, c, d, e, f, m, n, p, q, r}, x] && IGtQ[q, 0]

(* x^n/(c + d x^n) as the variable leaves one binomial.
   name: binomial-pair-homogeneous; method: hypergeometric series *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^n_)^p_*(c_ + d_.*x_^n_)^q_, x_Symbol] :=
  With[{s = Simplify[(m + 1)/n], u = a + b*x^n, v = c + d*x^n},
    x^(m + 1)*u^p*v^(q + 1)/(c*(m + 1)*(c*u/(a*v))^p)*
      Hypergeometric2F1[-p, s, Simplify[s + 1], (a*d - b*c)*x^n/(a*v)]] /;
  FreeQ[{a, b, c, d, m, n, p, q}, x] && Not[IntegerQ[q]] && EqQ[m + 1 + n*(p + q + 1), 0]

(* name: binomial-pair-exact; method: derivative of a product *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^n_)^p_*(c_ + d_.*x_^n_)^q_, x_Symbol] :=
  x^(m + 1)*(a + b*x^n)^(p + 1)*(c + d*x^n)^(q + 1)/(a*c*(m + 1)) /;
  FreeQ[{a, b, c, d, m, n, p, q}, x] && EqQ[m + 1 + n*(p + q + 2), 0] && EqQ[a*d*(p + 1) + b*c*(q + 1), 0]

(* name: binomial-pair-towards-homogeneous; method: recurrence *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^n_)^p_*(c_ + d_.*x_^n_)^q_, x_Symbol] :=
  RaiseSecondBinomial[m, n, a, b, p, c, d, q, x] /;
  FreeQ[{a, b, c, d, m, n, p, q}, x] && NeQ[q, -1] && EqQ[m + 1 + n*(p + q + 2), 0] &&
  (LtQ[q, -1] || Not[LtQ[p, -1]])

(* Where b c = 2 a d, x^2 (c + d x^2) is a binomial in a + b x^2.
   name: binomial-pair-quadratic-transformation; method: substitution *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^2)^p_*(c_ + d_.*x_^2)^q_, x_Symbol] :=
  x^(m - 1)*(c + d*x^2)^q/(2*b*(-b*x^2*(2*a + b*x^2))^q)*Subst[Int[x^p*(a^2 - x^2)^q, x], x, a + b*x^2] /;
  FreeQ[{a, b, c, d, m, p, q}, x] && EqQ[m, 2*q + 1] && EqQ[b*c, 2*a*d]

(* name: binomial-pair-appell; method: Appell series *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^n_)^p_*(c_ + d_.*x_^n_)^q_, x_Symbol] :=
  With[{s = Simplify[(m + 1)/n]},
    UnitBinomialRatio[a, b*x^n, p]*UnitBinomialRatio[c, d*x^n, q]*x^(m + 1)/(m + 1)*
      AppellF1[s, -p, -q, Simplify[s + 1], -b*x^n/a, -d*x^n/c]] /;
  FreeQ[{a, b, c, d, m, n, p, q}, x]

End[]
