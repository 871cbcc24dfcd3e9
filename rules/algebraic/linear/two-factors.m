(* (a + b x)^m (c + d x)^n: recurrences that bring the exponents between -1 and 0, and a polynomial down to 1. *)

Phase["linear factors"]

(* Takes off the multiple of the derivative of (a + b x)^(m + 1) (c + d x)^(n + 1) that agrees with the integrand at the
   root of a + b x. *)
RaiseBesideOnePower[Px_, a_, b_, m_, c_, d_, n_, x_Symbol] :=
  With[{k = Elimination[EliminateAtRoot[Px, b*(m + 1)*(c + d*x) + d*(n + 1)*(a + b*x), a + b*x, x]]},
    k["multiple"]*(a + b*x)^(m + 1)*(c + d*x)^(n + 1) + Int[k["rest"]*(a + b*x)^(m + 1)*(c + d*x)^n, x]]

Begin["`Private`"]

(* name: linear-two-closed; method: recognising a derivative *)
Int[(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_, x_Symbol] :=
  (a + b*x)^(m + 1)*(c + d*x)^(n + 1)/((m + 1)*(b*c - a*d)) /;
  FreeQ[{a, b, c, d, m, n}, x] && EqQ[m + n + 2, 0] && NeQ[m, -1]

(* name: linear-two-equal-raise; method: reduction formula *)
Int[(a_. + b_.*x_)^m_*(c_. + d_.*x_)^m_, x_Symbol] :=
  With[{k = 1/((m + 1)*(b*c - a*d)^2)},
    k*(b*c + a*d + 2*b*d*x)*(a + b*x)^(m + 1)*(c + d*x)^(m + 1) -
      2*b*d*(2*m + 3)*k*Int[(a + b*x)^(m + 1)*(c + d*x)^(m + 1), x]] /;
  FreeQ[{a, b, c, d}, x] && FractionQ[m] && m < -1 && Denominator[m] <= $MostEqualRootIndex

(* name: linear-two-equal-lower; method: reduction formula *)
Int[(a_. + b_.*x_)^m_*(c_. + d_.*x_)^m_, x_Symbol] :=
  With[{k = 1/(2*b*d*(2*m + 1))},
    k*(b*c + a*d + 2*b*d*x)*(a + b*x)^m*(c + d*x)^m -
      m*(b*c - a*d)^2*k*Int[(a + b*x)^(m - 1)*(c + d*x)^(m - 1), x]] /;
  FreeQ[{a, b, c, d}, x] && FractionQ[m] && m > 0 && Denominator[m] <= $MostEqualRootIndex

(* Whether the recurrences end in an elementary or elliptic integral. Otherwise one Hypergeometric2F1 is shorter. *)
TwoLinearsReduceQ[m_, n_] :=
  RationalQ[m, n] && (IntegerQ[m] || IntegerQ[n] || IntegerQ[m + n] ||
    MemberQ[{{2, 3}, {2, 4}, {2, 6}, {3, 3}, {4, 4}},
      {Min[Denominator[m], Denominator[n]], Max[Denominator[m], Denominator[n]]}])

(* Whether the integral is a polynomial times powers of the factors, and m is the exponent to raise. *)
RaisingEndsQ[m_, n_, degree_] := ILeQ[m + n + degree + 2, 0] && NeQ[m, -1] && RationalTerm[m] <= RationalTerm[n]

(* name: linear-two-by-parts; method: integration by parts *)
Int[(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_, x_Symbol] :=
  (a + b*x)^(m + 1)*(c + d*x)^n/(b*(m + 1)) - d*n/(b*(m + 1))*Int[(a + b*x)^(m + 1)*(c + d*x)^(n - 1), x] /;
  FreeQ[{a, b, c, d, m, n}, x] && LtQ[m, -1] && GtQ[n, 0] && Not[ILtQ[m + n + 2, 0]] && TwoLinearsReduceQ[m, n]

(* name: linear-two-raise; method: reduction formula *)
Int[(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_, x_Symbol] :=
  With[{k = 1/((m + 1)*(b*c - a*d))},
    k*(a + b*x)^(m + 1)*(c + d*x)^(n + 1) - d*(m + n + 2)*k*Int[(a + b*x)^(m + 1)*(c + d*x)^n, x]] /;
  FreeQ[{a, b, c, d, m, n}, x] && (RaisingEndsQ[m, n, 0] || LtQ[m, -1] && LeQ[m, n] && TwoLinearsReduceQ[m, n])

(* name: linear-two-lower; method: reduction formula *)
Int[(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_, x_Symbol] :=
  With[{k = 1/(b*(m + n + 1))},
    k*(a + b*x)^(m + 1)*(c + d*x)^n + n*(b*c - a*d)*k*Int[(a + b*x)^m*(c + d*x)^(n - 1), x]] /;
  FreeQ[{a, b, c, d, m, n}, x] && GtQ[n, 0] && GeQ[n, m] && GeQ[m, -1] && TwoLinearsReduceQ[m, n]

(* name: linear-two-polynomial-raise; method: Hermite reduction
   reference: Rubi 1.1.1.4.1.1.2, Rubi 1.1.1.4.1.1.3.1, Rubi 1.1.1.4.1.1.3.2.1, Rubi 1.1.1.4.1.1.3.2.2 *)
Int[Px_*(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_, x_Symbol] :=
  RaiseBesideOnePower[Px, a, b, m, c, d, n, x] /;
  FreeQ[{a, b, c, d, m, n}, x] && Not[IGtQ[m, 0]] && Not[IGtQ[n, 0]] && Not[IntegersQ[m, n]] && PolynomialQ[Px, x] &&
    If[RationalQ[m, n], m < -1 && m <= n, RaisingEndsQ[m, n, Exponent[Px, x]]]

(* name: linear-two-polynomial-lower; method: undetermined coefficients; reference: Rubi 1.1.1.4.1.1.4 *)
Int[Px_*(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_, x_Symbol] :=
  LowerPolynomialDegree[Px, {(a + b*x)^m, (c + d*x)^n}, x] /;
  FreeQ[{a, b, c, d}, x] && FractionQ[m, n] && m > -1 && n > -1 && PolynomialQ[Px, x]

End[]
