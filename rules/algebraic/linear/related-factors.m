(* Linear factors whose roots coincide, are opposite, or make the integrand an exact derivative. *)

Phase["linear factors"]

Begin["`Private`"]

(* name: linear-merge-integer-power; method: algebraic simplification *)
Int[u_.*(a_. + b_.*x_)^m_.*(c_. + d_.*x_)^n_., x_Symbol] :=
  Simplify[b/d]^m*Int[u*(c + d*x)^(m + n), x] /;
  FreeQ[{a, b, c, d, m, n}, x] && IntegerQ[m] && EqQ[b*c, a*d] &&
    (Not[IntegerQ[n]] || LeafCount[c + d*x] <= LeafCount[a + b*x])

(* name: linear-merge-powers; method: piecewise constant extraction *)
Int[u_.*(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_, x_Symbol] :=
  If[GtQ[Simplify[b/d], 0], Simplify[b/d]^m, (a + b*x)^m/(c + d*x)^m]*Int[u*(c + d*x)^(m + n), x] /;
  FreeQ[{a, b, c, d, m, n}, x] && EqQ[b*c, a*d]

(* name: linear-exact-monomial; method: recognising a derivative *)
Int[(e_ + f_.*x_)*(a_ + b_.*x_)^m_, x_Symbol] :=
  e*x*(a + b*x)^(m + 1)/a /;
  FreeQ[{a, b, e, f, m}, x] && EqQ[a*f, b*e*(m + 2)]

(* name: linear-exact-two-powers; method: recognising a derivative *)
Int[(e_. + f_.*x_)*(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_, x_Symbol] :=
  f*(a + b*x)^(m + 1)*(c + d*x)^(n + 1)/(b*d*(m + n + 2)) /;
  FreeQ[{a, b, c, d, e, f, m, n}, x] && NeQ[m, -1] && NeQ[n, -1] && NeQ[m + n + 2, 0] &&
    EqQ[b*d*e*(m + n + 2), f*(b*c*(m + 1) + a*d*(n + 1))]

(* Two steps that lower the degree of the square leave no integral. *)
(* name: linear-exact-square; method: recognising a derivative; instance: x^2/((1 - x)^7*(1 + x)^4) *)
Int[(e_. + f_.*x_)^2*(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_, x_Symbol] :=
  f*(a + b*x)^(m + 1)*(c + d*x)^(n + 1)/(b^2*d^2*(m + n + 2)*(m + n + 3))*
    Simplify[2*b*d*e*(m + n + 3) - f*(b*c*(m + 2) + a*d*(n + 2)) + b*d*f*(m + n + 2)*x] /;
  FreeQ[{a, b, c, d, e, f, m, n}, x] && NeQ[m + n + 2, 0] && NeQ[m + n + 3, 0] &&
    EqQ[d^2*(b*e - a*f)^2*(n + 1)*(n + 2) + b^2*(d*e - c*f)^2*(m + 1)*(m + 2),
      -2*b*d*(b*e - a*f)*(d*e - c*f)*(m + 1)*(n + 1)]

(* name: linear-exact-three-powers; method: recognising a derivative;
   instance: (1 - x)^m*(1 + x)^m*x^(-3 - 2*m) *)
Int[(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_*(e_. + f_.*x_)^p_, x_Symbol] :=
  b*(a + b*x)^(m + 1)*(c + d*x)^(n + 1)*(e + f*x)^(p + 1)/((m + 1)*(b*c - a*d)*(b*e - a*f)) /;
  FreeQ[{a, b, c, d, e, f, m, n, p}, x] && EqQ[m + n + p + 3, 0] && NeQ[m, -1] &&
    EqQ[a*d*f*(m + 1) + b*c*f*(n + 1) + b*d*e*(p + 1), 0] && NeQ[b*c, a*d] && NeQ[b*e, a*f]

(* Square roots have shorter answers with the two factors apart. *)
(* name: linear-opposite-roots; method: piecewise constant extraction;
   instance: x^p*(2 - x)^m*(2 + x)^m *)
Int[Optional[(e_.*x_)^p_.]*(a_ + b_.*x_)^m_*(c_ + d_.*x_)^m_, x_Symbol] :=
  ConjugateRatio[a, b, c, d, x, m]*Int[(e*x)^p*(a*c + b*d*x^2)^m, x] /;
  FreeQ[{a, b, c, d, e, m, p}, x] && EqQ[b*c + a*d, 0] && Not[IGtQ[m, 0]] &&
    (Not[IntegersQ[2*m, 2*p]] || IntegersQ[m, p])

(* Each unit of m - n adds a hypergeometric term. Two poles that differ by more are left to partial fractions. *)
$MostExpandedGap = 2

(* name: linear-opposite-roots-unequal; method: algebraic expansion;
   instance: x^p*(2 - x)^(m + 2)*(2 + x)^m *)
Int[(e_.*x_)^p_*(a_ + b_.*x_)^m_*(c_ + d_.*x_)^n_, x_Symbol] :=
  With[{k = m - n},
    Sum[Binomial[k, j]*a^(k - j)*(b/e)^j*Int[(e*x)^(p + j)*(a + b*x)^n*(c + d*x)^n, x], {j, 0, k}]] /;
  FreeQ[{a, b, c, d, e, m, n, p}, x] && EqQ[b*c + a*d, 0] && IGtQ[m - n, 0] && Not[IGtQ[p, 0]] &&
    (Not[IntegerQ[2*n]] || ILtQ[m, 0] && m - n <= $MostExpandedGap && Not[RationalQ[p]])

End[]
