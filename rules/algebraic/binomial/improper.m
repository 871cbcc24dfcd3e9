(* Improper binomials x^m (a x^j + b x^n)^p, alone and times a binomial in x^(n - j). The integral is elementary when
   s = (m + 1 + j p)/(n - j) is an integer for one order of the two terms; the recurrences then keep the base whole.
   Otherwise x^j comes out of the power. Powers of b x + c x^2 are left to the rules for quadratics. *)

Begin["`Private`"]

(* Whether a x^j + b x^n has two terms and is no quadratic. *)
ImproperExponentsQ[j_, n_] := NeQ[j, n] && Not[j*n == 2 && j + n == 3]

(* name: improper-multiply-out; method: algebraic simplification *)
Int[Optional[(g_.*x_)^m_.]*(c_.*x_^j_.*(a_ + b_.*x_^n_.))^p_, x_Symbol] :=
  Int[(g*x)^m*(a*c*x^j + b*c*x^(j + n))^p, x] /; FreeQ[{a, b, c, g, j, m, n, p}, x]

(* name: improper-multiply-out-twice; method: algebraic simplification *)
Int[Optional[(g_.*x_)^m_.]*(c_.*x_^i_.*(a_.*x_^j_. + b_.*x_^n_.))^p_, x_Symbol] :=
  Int[(g*x)^m*(a*c*x^(i + j) + b*c*x^(i + n))^p, x] /; FreeQ[{a, b, c, g, i, j, m, n, p}, x]

(* name: improper-like-terms; method: algebraic simplification *)
Int[Optional[x_^m_.]*(a_.*x_^n_. + b_.*x_^n_.)^p_, x_Symbol] := Int[x^m*((a + b)*x^n)^p, x] /; FreeQ[{a, b, m, n, p}, x]

(* name: improper-integer-power; method: algebraic simplification *)
Int[Optional[x_^m_.]*(a_.*x_^j_. + b_.*x_^n_.)^p_.*Optional[(c_ + d_.*x_^k_.)^q_.], x_Symbol] :=
  Int[x^(m + j*p)*(a + b*x^(n - j))^p*(c + d*x^k)^q, x] /;
  FreeQ[{a, b, c, d, j, k, m, n, p, q}, x] && IntegerQ[p] && ImproperExponentsQ[j, n] &&
  If[q == 0, PosQ[n - j], EqQ[k, n - j]]

(* name: improper-ratio; method: algebraic simplification *)
Int[Optional[x_^m_.]*(a_.*x_^j_. + b_.*x_^n_.)^p_.*(c_.*x_^i_. + d_.*x_^k_.)^q_., x_Symbol] :=
  Int[x^(m + i*q)*(a*x^j + b*x^n)^p*(c + d*x^(n - j))^q, x] /;
  FreeQ[{a, b, c, d, i, j, k, m, n, p, q}, x] && IntegerQ[q] && EqQ[k - i, n - j] && PosQ[n - j]

(* name: improper-scaled-monomial; method: piecewise constant extraction *)
Int[(g_*x_)^m_*(a_.*x_^j_. + b_.*x_^n_.)^p_.*Optional[(c_ + d_.*x_^k_.)^q_.], x_Symbol] :=
  g^IntPart[m]*(g*x)^FracPart[m]/x^FracPart[m]*Int[x^m*(a*x^j + b*x^n)^p*(c + d*x^k)^q, x] /;
  FreeQ[{a, b, c, d, g, j, k, m, n, p, q}, x] && ImproperExponentsQ[j, n]

(* name: improper-algebraic; method: recurrence in closed form *)
Int[Optional[x_^m_.]*(a_.*x_^j_. + b_.*x_^n_.)^p_, x_Symbol] :=
  With[{s = Simplify[(m + 1 + j*p)/(n - j)]},
    Sum[(-a)^k*Pochhammer[s - k, k]/(b^(k + 1)*(n - j)*Pochhammer[s + p - k, k + 1])*
      x^Simplify[m + 1 - n - k*(n - j)]*(a*x^j + b*x^n)^(p + 1), {k, 0, s - 1}] /; IGtQ[s, 0]] /;
  FreeQ[{a, b, j, m, n, p}, x] && Not[IntegerQ[p]] && ImproperExponentsQ[j, n]

(* name: improper-reciprocal-square-root; method: substitution *)
Int[Optional[x_^m_.]/Sqrt[a_.*x_^j_. + b_.*x_^n_.], x_Symbol] :=
  2/(j - n)*ScaledArcTan[-a, x^(j/2)/Sqrt[a*x^j + b*x^n]] /;
  FreeQ[{a, b, j, m, n}, x] && ImproperExponentsQ[j, n] && EqQ[m + 1, j/2]

(* Whether the recurrences lead from x^m (a x^j + b x^n)^p to the rule above. *)
ImproperSquareRootQ[m_, j_, n_, p_] :=
  HalfIntegerQ[p] && ImproperExponentsQ[j, n] && ILeQ[Simplify[(m + 1 + j*p)/(n - j)], 0]

(* name: improper-by-parts; method: integration by parts *)
Int[Optional[x_^m_.]*(a_.*x_^j_. + b_.*x_^n_.)^p_, x_Symbol] :=
  (x^(m + 1)*(a*x^j + b*x^n)^p - b*(n - j)*p*Int[x^(m + n)*(a*x^j + b*x^n)^(p - 1), x])/(m + 1 + j*p) /;
  FreeQ[{a, b, j, m, n, p}, x] && p > 0 && NeQ[m + 1 + j*p, 0] && ImproperSquareRootQ[m, j, n, p]

(* name: improper-lower-power; method: recurrence *)
Int[Optional[x_^m_.]*(a_.*x_^j_. + b_.*x_^n_.)^p_, x_Symbol] :=
  x^(m + 1)*(a*x^j + b*x^n)^p/((n - j)*p) + a*Int[x^(m + j)*(a*x^j + b*x^n)^(p - 1), x] /;
  FreeQ[{a, b, j, m, n, p}, x] && HalfIntegerQ[p] && p > 0 && ImproperExponentsQ[j, n] && EqQ[m + 1 + j*p, 0]

(* name: improper-raise-power; method: recurrence *)
Int[Optional[x_^m_.]*(a_.*x_^j_. + b_.*x_^n_.)^p_, x_Symbol] :=
  (Simplify[m + 1 + n*p + n - j]*Int[x^(m - j)*(a*x^j + b*x^n)^(p + 1), x] - x^(m + 1 - j)*(a*x^j + b*x^n)^(p + 1))/
    (a*(n - j)*(p + 1)) /;
  FreeQ[{a, b, j, m, n, p}, x] && p < -1 && ImproperSquareRootQ[m, j, n, p]

(* name: improper-step-monomial; method: recurrence *)
Int[Optional[x_^m_.]/Sqrt[a_.*x_^j_. + b_.*x_^n_.], x_Symbol] :=
  (x^(m + 1 - j)*Sqrt[a*x^j + b*x^n] - b*(m + 1 + n/2 - j)*Int[x^(m + n - j)/Sqrt[a*x^j + b*x^n], x])/
    (a*(m + 1 - j/2)) /;
  FreeQ[{a, b, j, m, n}, x] && ImproperSquareRootQ[m, j, n, -1/2]

(* name: improper-times-binomial-raise-monomial; method: recurrence *)
Int[Optional[x_^m_.]*(a_.*x_^j_. + b_.*x_^n_.)^p_*(c_ + d_.*x_^k_.), x_Symbol] :=
  With[{g = m + 1 + j*p},
    (c*x^(m + 1 - j)*(a*x^j + b*x^n)^(p + 1) +
      Simplify[a*d*g - b*c*(g + k*(p + 1))]*Int[x^(m + k)*(a*x^j + b*x^n)^p, x])/(a*g)] /;
  FreeQ[{a, b, c, d, j, k, m, n, p}, x] && EqQ[k, n - j] && ImproperExponentsQ[j, n] &&
  LtQ[Simplify[(m + 1 + j*p)/k], 0]

(* name: improper-times-binomial-raise-power; method: recurrence *)
Int[Optional[x_^m_.]*(a_.*x_^j_. + b_.*x_^n_.)^p_*(c_ + d_.*x_^k_.), x_Symbol] :=
  With[{g = m + 1 + j*p},
    ((a*d - b*c)*x^(m + 1 - j)*(a*x^j + b*x^n)^(p + 1) -
      Simplify[a*d*g - b*c*(g + k*(p + 1))]*Int[x^(m - j)*(a*x^j + b*x^n)^(p + 1), x])/(a*b*k*(p + 1))] /;
  FreeQ[{a, b, c, d, j, k, m, n, p}, x] && p < -1 && EqQ[k, n - j] && ImproperExponentsQ[j, n]

(* name: improper-times-binomial; method: recurrence *)
Int[Optional[x_^m_.]*(a_.*x_^j_. + b_.*x_^n_.)^p_*(c_ + d_.*x_^k_.), x_Symbol] :=
  With[{g = m + 1 + j*p, h = Simplify[m + 1 + n*p + k]},
    (d*x^(m + 1 - j)*(a*x^j + b*x^n)^(p + 1) + Simplify[b*c*h - a*d*g]*Int[x^m*(a*x^j + b*x^n)^p, x])/(b*h) /;
    NeQ[h, 0]] /;
  FreeQ[{a, b, c, d, j, k, m, n, p}, x] && EqQ[k, n - j] && ImproperExponentsQ[j, n]

(* Cube roots of a quadratic are elliptic, though those of x^k (a + b x) in general are not.
   name: improper-to-quadratic; method: substitution; instance: (a*x^2 + b*x^4)^(1/3)*x *)
Int[Optional[x_^m_.]*(a_.*x_^j_ + b_.*x_^n_.)^p_, x_Symbol] :=
  Subst[Int[x^((m + 1)/j - 1)*(a*x + b*x^2)^p, x], x, x^j]/j /;
  FreeQ[{a, b, j, m, n, p}, x] && IntegerQ[3*p] && n == 2*j && IGtQ[(m + 1)/j, 0]

(* name: improper-factor-out; method: piecewise constant extraction *)
Int[Optional[x_^m_.]*(a_.*x_^j_. + b_.*x_^n_.)^p_*Optional[(c_ + d_.*x_^k_.)^q_.], x_Symbol] :=
  (a*x^j + b*x^n)^FracPart[p]/(x^(j*FracPart[p])*(a + b*x^(n - j))^FracPart[p])*
    Int[x^(m + j*p)*(a + b*x^(n - j))^p*(c + d*x^k)^q, x] /;
  FreeQ[{a, b, c, d, j, k, m, n, p, q}, x] && ImproperExponentsQ[j, n] && If[q == 0, PosQ[n - j], EqQ[k, n - j]]

End[]
