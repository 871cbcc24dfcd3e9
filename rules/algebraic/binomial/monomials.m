(* Powers of monomials, (c x^q)^n, and binomials in them or in a linear form. *)

(* With t = (c x^q)^(n/k), x^(m + 1)/t^(k s) is constant between branch cuts; k clears the denominator of s.
   name: binomial-in-monomial-power; method: substitution *)
Int[Optional[x_^m_.]*(a_ + b_.*(c_.*x_^q_.)^n_)^p_.*Optional[(c_.*x_^q_.)^r_], x_Symbol] :=
  With[{s = Simplify[(m + 1)/(n*q)], i = Simplify[r/n]},
    With[{k = If[RationalQ[s], Denominator[s], 1]},
      k*x^(m + 1)/(n*q*((c*x^q)^(n/k))^(k*s))*Subst[Int[x^(k*(s + i) - 1)*(a + b*x^k)^p, x], x, (c*x^q)^(n/k)]] /;
    IntegerQ[i]] /;
  FreeQ[{a, b, c, m, n, p, q, r}, x] && c*x^q =!= x

(* name: trinomial-in-monomial-power; method: substitution *)
Int[Optional[x_^m_.]*(a_. + b_.*(c_.*x_^q_.)^n_ + d_.*x_^j_.)^p_, x_Symbol] :=
  With[{s = Simplify[(m + 1)/(n*q)], t = (c*x^q)^n},
    x^(m + 1)/(n*q*t^s)*Subst[Int[x^(s - 1)*(a + b*x + d*x^2/c^(2*n))^p, x], x, t]] /;
  FreeQ[{a, b, c, d, j, m, n, p, q}, x] && c*x^q =!= x && HalfIntegerQ[n] && EqQ[j, 2*n*q]

(* name: binomial-in-monomial-power-scaled; method: piecewise constant extraction *)
Int[(g_*x_)^m_*(a_ + b_.*(c_.*x_^q_.)^n_)^p_., x_Symbol] :=
  (g*x)^m/x^m*Int[x^m*(a + b*(c*x^q)^n)^p, x] /; FreeQ[{a, b, c, g, m, n, p, q}, x]

(* name: binomial-in-linear; method: substitution *)
Int[Optional[(e_ + f_.*x_)^m_.]*(a_ + b_.*(c_ + d_.*x_)^n_)^p_., x_Symbol] :=
  Subst[Int[(f*x/d)^m*(a + b*x^n)^p, x], x, c + d*x]/d /;
  FreeQ[{a, b, c, d, e, f, m, n, p}, x] && (m == 0 || EqQ[d*e, c*f])

(* name: monomial-power; method: piecewise constant extraction *)
Int[u_.*(c_.*x_^n_)^p_, x_Symbol] :=
  c^IntPart[p]*(c*x^n)^FracPart[p]/x^(n*FracPart[p])*Int[u*x^(n*p), x] /;
  FreeQ[{c, n, p}, x] && Not[AnyTrue[Subexpressions[u, x], PowerQ[#] && PowerBase[#] === c*x^n &]]

(* name: monomial-nested-power; method: piecewise constant extraction *)
Int[Optional[x_^m_.]*(a_.*(c_.*x_^n_.)^p_)^q_, x_Symbol] :=
  (a*(c*x^n)^p)^q/x^(n*p*q)*Int[x^(m + n*p*q), x] /; FreeQ[{a, c, m, n, p, q}, x]

(* name: linear-nested-power; method: substitution *)
Int[(c_.*(a_ + b_.*x_)^n_)^p_, x_Symbol] := Subst[Int[(c*x^n)^p, x], x, a + b*x]/b /; FreeQ[{a, b, c, n, p}, x]
