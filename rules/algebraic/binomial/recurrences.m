(* Steps the exponents of x^m (a + b x^n)^p towards 0 <= m < n and -1 <= p < 0. Where no elementary or elliptic integral
   waits there, the answer is hypergeometric at once. *)

(* name: binomial-hypergeometric; method: hypergeometric series *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^n_)^p_, x_Symbol] :=
  With[{s = Simplify[(m + 1)/n]},
    x^(m + 1)/(m + 1)*
      If[IntegerQ[p] || GtQ[a, 0],
        a^p*Hypergeometric2F1[-p, s, Simplify[s + 1], -b*x^n/a],
        (a + b*x^n)^(p + 1)/a*Hypergeometric2F1[1, Simplify[s + p + 1], Simplify[s + 1], -b*x^n/a]]] /;
  FreeQ[{a, b, m, n, p}, x] && Not[ReducibleBinomialQ[m, n, p, b/a] || IntegersQ[m, n] && ILtQ[(m + 1)/n + p, 0]]

(* name: binomial-raise-monomial-lower-power; method: integration by parts *)
Int[x_^m_*(a_ + b_.*x_^n_)^p_, x_Symbol] :=
  x^(m + 1)*(a + b*x^n)^p/(m + 1) - b*n*p/(m + 1)*Int[x^(m + n)*(a + b*x^n)^(p - 1), x] /;
  FreeQ[{a, b, m, n, p}, x] && ILtQ[m, -1] && IGtQ[n, 0] && RationalQ[p] &&
  p > BinomialExponentCeiling[(m + 1)/n, p, b/a]

(* name: binomial-lower-power; method: recurrence *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^n_)^p_, x_Symbol] :=
  (x^(m + 1)*(a + b*x^n)^p + a*n*p*Int[x^m*(a + b*x^n)^(p - 1), x])/(m + 1 + n*p) /;
  FreeQ[{a, b, m, n, p}, x] && IGeQ[m, 0] && IGtQ[n, 0] && RationalQ[p] && (p > 0 || m < n) &&
  p > BinomialExponentCeiling[(m + 1)/n, p, b/a]

(* name: binomial-lower-monomial-raise-power; method: integration by parts *)
Int[x_^m_*(a_ + b_.*x_^n_)^p_, x_Symbol] :=
  (x^(m + 1 - n)*(a + b*x^n)^(p + 1) - (m + 1 - n)*Int[x^(m - n)*(a + b*x^n)^(p + 1), x])/(b*n*(p + 1)) /;
  FreeQ[{a, b, m, n, p}, x] && IGtQ[n, 0] && IGeQ[m, n] && RationalQ[p] &&
  p + 1 < BinomialExponentCeiling[(m + 1)/n, p, b/a]

(* name: binomial-raise-power; method: recurrence *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^n_)^p_, x_Symbol] :=
  (-x^(m + 1)*(a + b*x^n)^(p + 1) + (m + 1 + n*(p + 1))*Int[x^m*(a + b*x^n)^(p + 1), x])/(a*n*(p + 1)) /;
  FreeQ[{a, b, m, n, p}, x] && IntegerQ[m] && IGtQ[n, 0] && RationalQ[p] &&
  p + 1 < BinomialExponentCeiling[(m + 1)/n, p, b/a]

(* name: binomial-raise-monomial; method: recurrence *)
Int[x_^m_*(a_ + b_.*x_^n_)^p_, x_Symbol] :=
  (x^(m + 1)*(a + b*x^n)^(p + 1) - b*(m + 1 + n*(p + 1))*Int[x^(m + n)*(a + b*x^n)^p, x])/(a*(m + 1)) /;
  FreeQ[{a, b, m, n, p}, x] && ILtQ[m, -1] && IGtQ[n, 0]

(* name: binomial-lower-monomial; method: recurrence *)
Int[x_^m_.*(a_ + b_.*x_^n_)^p_, x_Symbol] :=
  (x^(m + 1 - n)*(a + b*x^n)^(p + 1) - a*(m + 1 - n)*Int[x^(m - n)*(a + b*x^n)^p, x])/(b*(m + 1 + n*p)) /;
  FreeQ[{a, b, m, n, p}, x] && IGtQ[n, 0] && IGtQ[m, 0] && RationalQ[p] && m + 1 + n*p > 0
