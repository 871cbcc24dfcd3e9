(* Fractional powers of a quadratic beside a power of one of its own factors. The resultant vanishes, so that
   (L^m Q^(p + 1))' = L^m Q^p (c (m + 2 p + 2) L - h (m + p + 1))/e has two terms, and so have the recurrences. *)

(* name: quadratic-divisor-exact; method: recognising a derivative; reference: Rubi 1.2.1.3.8.2.1;
   instance: x^m*((m + p + 1)*b + (m + 2*p + 2)*c*x)*(b*x + c*x^2)^p *)
Int[(f_. + g_.*x_)*(d_. + e_.*x_)^m_*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  g*(d + e*x)^m*(a + b*x + c*x^2)^(p + 1)/(c*(m + 2*p + 2)) /;
  FreeQ[{a, b, c, d, e, f, g, m, p}, x] && EqQ[c*d^2 + a*e^2, b*d*e] && NeQ[m + 2*p + 2, 0] &&
    EqQ[c*(e*f - d*g)*(m + 2*p + 2) + g*(2*c*d - b*e)*(m + p + 1), 0]

(* name: quadratic-divisor-homogeneous; method: recognising a derivative *)
Int[(d_. + e_.*x_)^m_.*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  e*(d + e*x)^m*(a + b*x + c*x^2)^(p + 1)/((p + 1)*Simplify[2*c*d - b*e]) /;
  FreeQ[{a, b, c, d, e, m, p}, x] && EqQ[m + 2*p + 2, 0] && EqQ[c*d^2 + a*e^2, b*d*e] && NeQ[2*c*d, b*e]

(* name: quadratic-divisor-by-parts-upwards; method: integration by parts *)
Int[(d_. + e_.*x_)^m_*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  With[{v = d + e*x, w = a + b*x + c*x^2},
    e/(c*(p + 1))*(v^(m - 1)*w^(p + 1) - e*(m + p)*Int[v^(m - 2)*w^(p + 1), x])] /;
  FreeQ[{a, b, c, d, e}, x] && IGtQ[m, 1] && HalfIntegerQ[p] && p < -1 && EqQ[c*d^2 + a*e^2, b*d*e]

(* name: quadratic-divisor-raise-power; method: recurrence; reference: Rubi 1.2.1.3.8.2.2 *)
Int[(f_. + g_.*x_)*(d_. + e_.*x_)^m_*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  With[{v = d + e*x, w = a + b*x + c*x^2, k = Simplify[(c*e*f + c*d*g - b*e*g)/(c*(2*c*d - b*e)*(p + 1))]},
    k*v^m*w^(p + 1) + Simplify[e*(g/c - k*(m + 2*p + 2))]*Int[v^(m - 1)*w^(p + 1), x]] /;
  FreeQ[{a, b, c, d, e, f, g}, x] && IGtQ[m, 0] && HalfIntegerQ[p] && p < -1 && EqQ[c*d^2 + a*e^2, b*d*e] &&
    NeQ[2*c*d, b*e]

(* name: quadratic-divisor-remove-linear; method: recurrence; reference: Rubi 1.2.1.3.8.2.4 *)
Int[(f_. + g_.*x_)*(d_. + e_.*x_)^m_*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  With[{v = d + e*x, w = a + b*x + c*x^2, k = g/(c*(m + 2*p + 2))},
    k*v^m*w^(p + 1) + Simplify[(e*f - d*g + k*(2*c*d - b*e)*(m + p + 1))/e]*Int[v^m*w^p, x]] /;
  FreeQ[{a, b, c, d, e, f, g}, x] && IntegerQ[m] && HalfIntegerQ[p] && p > -1 && m + p + 1 > 0 &&
    EqQ[c*d^2 + a*e^2, b*d*e]

(* name: quadratic-divisor-lower-factor; method: recurrence *)
Int[(d_. + e_.*x_)^m_*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  With[{v = d + e*x, w = a + b*x + c*x^2},
    (e*v^(m - 1)*w^(p + 1) + (m + p)*Simplify[2*c*d - b*e]*Int[v^(m - 1)*w^p, x])/(c*(m + 2*p + 1))] /;
  FreeQ[{a, b, c, d, e}, x] && IGtQ[m, 1] && HalfIntegerQ[p] && p > -1 && EqQ[c*d^2 + a*e^2, b*d*e]

(* name: quadratic-divisor-by-parts; method: integration by parts *)
Int[(d_. + e_.*x_)^m_*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  With[{v = d + e*x, w = a + b*x + c*x^2},
    (v^(m + 1)*w^p - c*p/e*Int[v^(m + 2)*w^(p - 1), x])/(e*(m + p + 1))] /;
  FreeQ[{a, b, c, d, e}, x] && ILtQ[m, -1] && HalfIntegerQ[p] && m + p + 1 < 0 < m + 2*p + 2 &&
    EqQ[c*d^2 + a*e^2, b*d*e]

(* name: quadratic-divisor-lower-power; method: recurrence *)
Int[(d_. + e_.*x_)^m_*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  With[{v = d + e*x, w = a + b*x + c*x^2},
    (v^(m + 1)*w^p - p*Simplify[2*c*d - b*e]/e*Int[v^(m + 1)*w^(p - 1), x])/(e*(m + 2*p + 1))] /;
  FreeQ[{a, b, c, d, e}, x] && ILtQ[m, 0] && HalfIntegerQ[p] && m + p + 1 > 0 && EqQ[c*d^2 + a*e^2, b*d*e]

(* name: quadratic-divisor-raise-factor; method: recurrence; reference: Rubi 1.2.1.3.8.2.3 *)
Int[Px_.*(d_. + e_.*x_)^m_*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  With[{v = d + e*x, w = a + b*x + c*x^2, k = Simplify[(Px /. x -> -d/e)/((2*c*d - b*e)*(m + p + 1))]},
    -e*k*v^m*w^(p + 1) + Int[Simplify[PolynomialQuotient[Px, v, x] + c*k*(m + 2*p + 2)]*v^(m + 1)*w^p, x]] /;
  FreeQ[{a, b, c, d, e}, x] && ILtQ[m, 0] && HalfIntegerQ[p] && EqQ[c*d^2 + a*e^2, b*d*e] && PolynomialQ[Px, x] &&
    NeQ[2*c*d, b*e]

(* 1/L is the other factor over Q. *)
(* name: quadratic-divisor-to-numerator; method: algebraic simplification; reference: Rubi 1.2.1.3.8.2.0 *)
Int[Px_.*(f_. + g_.*x_)^n_*(d_. + e_.*x_)^m_*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  Int[Px*(f + g*x)^n*Simplify[QuadraticCofactor[b, c, d, e, x]]^(-m)*(a + b*x + c*x^2)^(m + p), x] /;
  FreeQ[{a, b, c, d, e, f, g, n, p}, x] && ILtQ[m, 0] && Not[IntegerQ[p]] && EqQ[c*d^2 + a*e^2, b*d*e] &&
    NeQ[c*f^2 + a*g^2, b*f*g] && If[IntegersQ[n, 2*p], n < 0, IntegerQ[2*p] || b == 0 && f == 0] &&
    PolynomialQ[Px, x]

(* L and Q/L have a positive combination that is a positive constant, so their arguments have opposite signs. *)
(* name: quadratic-divisor-split-exactly; method: algebraic simplification; instance: Sqrt[2 + x]*(4 - x^2)^p *)
Int[u_.*(d_ + e_.*x_)^m_*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  Int[u*(d + e*x)^(m + p)*QuadraticCofactor[b, c, d, e, x]^p, x] /;
  FreeQ[{a, b, c, d, e, m, p}, x] && Not[IntegersQ[m, 2*p]] && EqQ[c*d^2 + a*e^2, b*d*e] &&
    LtQ[Simplify[c/e^2], 0] && LtQ[Simplify[(2*c*d - b*e)/e^2], 0] && (Not[IntegerQ[m]] || PolynomialQ[u, x])

(* name: quadratic-divisor-split; method: piecewise constant extraction *)
Int[u_.*(d_. + e_.*x_)^m_.*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  With[{v = d + e*x, w = RemoveContent[QuadraticCofactor[b, c, d, e, x], x], s = FracPart[p]},
    Simplify[c/(e*Coefficient[w, x, 1])]^IntPart[p]*(a + b*x + c*x^2)^s/(v^s*w^s)*Int[u*v^(m + p)*w^p, x]] /;
  FreeQ[{a, b, c, d, e, m, p}, x] && Not[IntegerQ[p]] && Not[IntegersQ[m, 2*p]] && EqQ[c*d^2 + a*e^2, b*d*e] &&
    (Not[IntegerQ[m]] || PolynomialQ[u, x] && (m != 1 || b != 0))
