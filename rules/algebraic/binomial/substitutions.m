(* Brings x^m (a + b x^n)^p (c + d x^n)^q (e + f x^n)^r to linear factors, or to integers m and n > 1 with m + 1 prime
   to n. *)

(* name: binomial-derivative-of-base; method: substitution *)
Int[x_^m_.*(a_ + b_.*x_^n_)^p_., x_Symbol] :=
  If[EqQ[p, -1], Log[a + b*x^n]/(b*n), (a + b*x^n)^(p + 1)/(b*n*(p + 1))] /;
  FreeQ[{a, b, m, n, p}, x] && EqQ[m + 1, n] && NeQ[p, 1]

(* name: binomial-proportional; method: algebraic simplification *)
Int[u_.*(a_ + b_.*x_^n_)^p_.*(c_ + d_.*x_^n_)^q_., x_Symbol] :=
  Simplify[d/b]^q*Int[u*(a + b*x^n)^(p + q), x] /;
  FreeQ[{a, b, c, d, n, p, q}, x] && EqQ[b*c, a*d] && (IntegerQ[q] || GtQ[d/b, 0] && Not[IntegerQ[p]])

(* name: binomial-proportional-roots; method: piecewise constant extraction *)
Int[u_.*(a_ + b_.*x_^n_)^p_*(c_ + d_.*x_^n_)^q_, x_Symbol] :=
  (c + d*x^n)^q/(a + b*x^n)^q*Int[u*(a + b*x^n)^(p + q), x] /;
  FreeQ[{a, b, c, d, n, p, q}, x] && EqQ[b*c, a*d]

(* name: binomial-exact-pair; method: derivative of a product *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^n_)^p_.*(c_ + d_.*x_^n_), x_Symbol] :=
  c*x^(m + 1)*(a + b*x^n)^(p + 1)/(a*(m + 1)) /;
  FreeQ[{a, b, c, d, m, n, p}, x] && NeQ[m, -1] && EqQ[a*d*(m + 1), b*c*(m + 1 + n*(p + 1))]

(* name: binomial-clear-negative-powers; method: algebraic simplification *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^n_)^p_.*Optional[(c_ + d_.*x_^n_)^q_.], x_Symbol] :=
  Int[x^(m + n*(p + q))*(b + a*x^(-n))^p*(d + c*x^(-n))^q, x] /;
  FreeQ[{a, b, c, d, m, n, p, q}, x] && LtQ[n, 0] && ILtQ[p, 0] && IntegerQ[q]

(* name: binomial-to-linear; method: substitution *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^n_)^p_.*Optional[(c_ + d_.*x_^n_)^q_.]*Optional[(e_ + f_.*x_^n_)^r_.], x_Symbol] :=
  With[{s = Simplify[(m + 1)/n]},
    Subst[Int[x^(s - 1)*(a + b*x)^p*(c + d*x)^q*(e + f*x)^r, x], x, x^n]/n /; IntegerQ[s]] /;
  FreeQ[{a, b, c, d, e, f, m, n, p, q, r}, x]

(* name: binomial-polynomial; method: algebraic expansion *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^n_)^p_.*Optional[(c_ + d_.*x_^n_)^q_.]*Optional[(e_ + f_.*x_^n_)^r_.], x_Symbol] :=
  IntegrateTermsInPower[x^m, ExpandToSum[(a + b*x)^p*(c + d*x)^q*(e + f*x)^r, x], n, x] /;
  FreeQ[{a, b, c, d, e, f, m, n, p, q, r}, x] && IGtQ[p, 0] && IGeQ[q, 0] && IGeQ[r, 0]

(* name: binomial-lowest-degree; method: substitution *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^n_)^p_.*Optional[(c_ + d_.*x_^n_)^q_.]*Optional[(e_ + f_.*x_^n_)^r_.], x_Symbol] :=
  With[{s = Simplify[(m + 1)/n]},
    With[{k = Denominator[s]},
      k/n*Subst[Int[x^(k*s - 1)*(a + b*x^k)^p*(c + d*x^k)^q*(e + f*x^k)^r, x], x, x^Simplify[n/k]] /; NeQ[n, k]] /;
    FractionQ[s]] /;
  FreeQ[{a, b, c, d, e, f, m, n, p, q, r}, x]

(* name: binomial-scaled-monomial; method: piecewise constant extraction *)
Int[(g_*x_)^m_*(a_ + b_.*x_^n_)^p_.*Optional[(c_ + d_.*x_^n_)^q_.]*Optional[(e_ + f_.*x_^n_)^r_.], x_Symbol] :=
  g^IntPart[m]*(g*x)^FracPart[m]/x^FracPart[m]*Int[x^m*(a + b*x^n)^p*(c + d*x^n)^q*(e + f*x^n)^r, x] /;
  FreeQ[{a, b, c, d, e, f, g, m, n, p, q, r}, x]

(* name: binomial-conjugates; method: piecewise constant extraction *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^n_)^p_*(c_ + d_.*x_^n_)^p_, x_Symbol] :=
  ConjugateRatio[a, b, c, d, x^n, p]*Int[x^m*(a*c + b*d*x^(2*n))^p, x] /;
  FreeQ[{a, b, c, d, m, n, p}, x] && EqQ[b*c + a*d, 0]

(* name: binomial-conjugates-times-binomial; method: piecewise constant extraction *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^n_.)^p_.*(c_ + d_.*x_^n_.)^p_.*(e_ + f_.*x_^j_.)^r_., x_Symbol] :=
  ConjugateRatio[a, b, c, d, x^n, p]*Int[x^m*(a*c + b*d*x^j)^p*(e + f*x^j)^r, x] /;
  FreeQ[{a, b, c, d, e, f, j, m, n, p, r}, x] && EqQ[j, 2*n] && EqQ[b*c + a*d, 0]

(* name: binomial-opposite-exponents; method: algebraic simplification *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^n_)^p_.*(c_ + d_.*x_^j_.)^q_., x_Symbol] :=
  Int[x^(m + j*q)*(a + b*x^n)^p*(d + c*x^n)^q, x] /;
  FreeQ[{a, b, c, d, j, m, n, p, q}, x] && EqQ[j, -n] && IntegerQ[q] && Not[IntegerQ[p]]

(* name: binomial-opposite-exponents-flip; method: piecewise constant extraction *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^n_)^p_.*(c_ + d_.*x_^j_.)^q_., x_Symbol] :=
  x^(j*FracPart[p])*(a + b*x^n)^FracPart[p]/(b + a*x^j)^FracPart[p]*Int[x^(m - j*p)*(b + a*x^j)^p*(c + d*x^j)^q, x] /;
  FreeQ[{a, b, c, d, j, m, n, p, q}, x] && EqQ[j, -n] && (IntegerQ[p] || Not[IntegerQ[q]]) && PosQ[j]
