(* Steps that take a derivative off an integrand, to lower the order of a pole (Hermite) or the degree of a polynomial.

   The derivative of r times a product of powers is A r' + B r times the same powers, each lowered by one. So each step
   divides a numerator by the operator that takes r to A r' + B r, and gives an OperatorDivision (basics/records.m). The
   quotient is the r of the answer, and the remainder stays under the integral.

   For 1/v^2 with v = 1 + x^2, the derivative of r/v is (v r' - 2 x r)/v^2. HermiteStep[1, v, -2 x, v, x] has the
   quotient x/2 and the remainder 1/2, so the integral is x/(2 v) plus that of 1/(2 v). *)

(* (u - w)/v, for a rational function u that equals the polynomial w modulo v. *)
QuotientOfDifference[u_, w_, v_, x_] :=
  Simplify[PolynomialQuotient[Numerator[u] - w*Denominator[u], v, x]]/Denominator[u]

(* The division u = A r' + B r + v s with r of lower degree than v, where v divides A. *)
HermiteStep[u_, A_, B_, v_, x_] :=
  With[{r = Simplify[PolynomialRemainder[u/B, v, x]]},
    OperatorDivision["quotient" -> r, "remainder" -> QuotientOfDifference[u, A*D[r, x] + B*r, v, x]]]

(* The division of Px by the operator that takes r to (r v^(m + 1) w^(p + 1))'/(v^m w^p), for a linear v. What is left
   is v^k times the remainder. *)
QuadraticOperatorDivide[Px_, v_, m_, w_, p_, k_, x_Symbol] :=
  OperatorDivision[OperatorDivide[Px, v*w, (m + 1)*D[v, x]*w + (p + 1)*v*D[w, x], v, k]]

(* The integral of u v^p for p < -1, by one step of Hermite's reduction. The rational u has no pole at a zero of v. *)
RaisePolynomialPower[u_, v_, p_, x_Symbol] :=
  With[{step = HermiteStep[u, v, (p + 1)*D[v, x], v, x]},
    step["quotient"]*v^(p + 1) + Int[step["remainder"]*v^(p + 1), x]]

(* The integral of x^m Px v^p for a fraction p > -1: an algebraic part, and the few monomials that it cannot reach. *)
ReduceBesidePolynomialPower[Px_, m_, v_, p_, x_Symbol] :=
  With[{q = p - Ceiling[p], k = Max[-m - 1, 0], i = Min[m, 0], u = x^(m - i)*Px*v^Ceiling[p],
      step = OperatorDivision[If[k == 0,
        OperatorDivide[If[i == 0, u, PolynomialQuotient[u, x, x]], v, (q + 1)*D[v, x], x, 0],
        OperatorDivide[u, x*v, (i + 1)*v + (q + 1)*x*D[v, x], x, k]]],
      rest = Which[k > 0, step["remainder"]/x, i < 0, step["remainder"] + (u /. x -> 0)/x, True, step["remainder"]]},
    x^(-k)*step["quotient"]*v^(q + 1) + IntegrateEachTerm[v^q, ExpandToSum[rest, x], x] /;
    step["quotient"] =!= 0]
