(* Px x^m L^q T^p, where L^q is not part of the polynomial Px. *)

Begin["`Private`"]

(* name: trinomial-divisor; method: piecewise constant extraction *)
Int[u_.*(d_ + e_.*x_^n_)^q_.*(a_ + Optional[b_.*x_^n_] + c_.*x_^j_)^p_, x_Symbol] :=
  With[{v = d + e*x^n, w = Simplify[a/d] + Simplify[c/e]*x^n, s = FracPart[p]},
    If[b === 0 && GtQ[a, 0] && GtQ[d, 0], 1, (a + b*x^n + c*x^j)^s/(v^s*w^s)]*Int[u*v^(p + q)*w^p, x]] /;
  FreeQ[{a, b, c, d, e, j, n, p, q}, x] && EqQ[j, 2*n] && (IntegerQ[p] || Not[IGtQ[q, 0]]) &&
    EqQ[c*d^2 + a*e^2, b*d*e]

(* name: trinomial-in-powers-of-binomial; method: Taylor expansion *)
Int[Px_.*Optional[x_^m_.]*(d_ + e_.*x_^n_)^q_*(a_ + b_.*x_^n_ + c_.*x_^j_.)^p_., x_Symbol] :=
  With[{coefficients = TaylorCoefficients[PolynomialInTrinomialVariable[Px, n, x]*(a + b*x + c*x^2)^p, d + e*x, x]},
    Sum[coefficients[[i + 1]]*Int[x^m*(d + e*x^n)^(q + i), x], {i, 0, Length[coefficients] - 1}]] /;
  FreeQ[{a, b, c, d, e, j, m, n, q}, x] && IGtQ[p, 0] && EqQ[j, 2*n]

(* name: trinomial-partial-fractions; method: partial fractions *)
Int[Px_.*Optional[x_^m_.]*(d_ + e_.*x_^n_)^q_*(a_ + Optional[b_.*x_^n_] + c_.*x_^j_)^p_, x_Symbol] :=
  With[{i = TrinomialShift[m, n],
      u = ExpandIntegrand[x^i*PolynomialInTrinomialVariable[Px, n, x]*(d + e*x)^q*(a + b*x + c*x^2)^p, x]},
    IntegrateTermsInPower[x^(m - i*n), u, n, x] /; SumQ[u]] /;
  FreeQ[{a, b, c, d, e, j, m, n}, x] && ILtQ[p, 0] && ILtQ[q, 0] && EqQ[j, 2*n]

(* name: trinomial-raise-binomial; method: Hermite reduction; instance: x^2*Sqrt[1 + x^2 + 3*x^4]/(2 + x^2)^2 *)
Int[Px_.*Optional[x_^m_.]*(d_ + e_.*x_^2)^q_*(a_ + Optional[b_.*x_^2] + c_.*x_^4)^p_, x_Symbol] :=
  With[{w = a + b*x + c*x^2},
    RaiseInTrinomialVariable[x^(m/2)*PolynomialInTrinomialVariable[Px, 2, x]*w^(p + 1/2), 0, 2, d + e*x, q, w, -1/2,
      x]] /;
  FreeQ[{a, b, c, d, e}, x] && ILtQ[q, -1] && EllipticTrinomialQ[m, 2, p]

(* The integral of u w/v, for u, v and w in t, as that of its pole part at the zeros of v and that of the rest. *)
SeparateInTrinomialVariable[u_, v_, w_, m_, n_, x_] :=
  With[{r = Simplify[PolynomialRemainder[u, v, x]]},
    Int[x^m*(r*w/v /. x -> x^n), x] + Int[x^m*(QuotientOfDifference[u, r, v, x]*w /. x -> x^n), x]]

(* name: trinomial-separate-binomial; method: partial fractions; instance: x^2*Sqrt[1 + x^2 + 3*x^4]/(2 + x^2) *)
Int[Px_.*Optional[x_^m_.]*(a_ + Optional[b_.*x_^2] + c_.*x_^4)^p_/(d_ + e_.*x_^2), x_Symbol] :=
  With[{w = a + b*x + c*x^2, u = x^(m/2)*InTrinomialVariable[Px, 2, x]*w^(p + 1/2)},
    SeparateInTrinomialVariable[u, d + e*x, 1/Sqrt[w], 0, 2, x] /; u =!= 1] /;
  FreeQ[{a, b, c, d, e}, x] && EllipticTrinomialQ[m, 2, p] && RationalFunctionQ[Px, x]

(* name: trinomial-raise-beside-binomial; method: Hermite reduction; instance: Sqrt[2 + x^2]/(1 + x^2 + 3*x^4)^2 *)
Int[Px_.*Optional[x_^m_.]*(d_ + e_.*x_^n_)^q_*(a_ + Optional[b_.*x_^n_] + c_.*x_^j_)^p_, x_Symbol] :=
  With[{k = Max[Ceiling[RationalTerm[q]], 0]},
    RaiseInTrinomialVariable[PolynomialInTrinomialVariable[Px, n, x]*(d + e*x)^k, m, n, a + b*x + c*x^2, p,
      d + e*x, q - k, x]] /;
  FreeQ[{a, b, c, d, e, j, m, n, q}, x] && ILtQ[p, -1] && Not[IntegerQ[q]] && EqQ[j, 2*n]

(* name: trinomial-split-beside-binomial; method: partial fractions *)
Int[Px_.*Optional[x_^m_.]*(d_ + e_.*x_^n_)^q_/(a_ + Optional[b_.*x_^n_] + c_.*x_^j_), x_Symbol] :=
  With[{i = TrinomialShift[m, n], k = If[RationalQ[q], Ceiling[q], 0], w = a + b*x + c*x^2,
      u = x^i*PolynomialInTrinomialVariable[Px, n, x]*(d + e*x)^k, r = PolynomialRemainder[u, w, x],
      v = x^(m - i*n)*(d + e*x^n)^(q - k)},
    SplitOverTrinomialRoots[v, r, a, b, c, n, x] +
      IntegrateTermsInPower[v, ExpandIntegrand[QuotientOfDifference[u, r, w, x], x], n, x]] /;
  FreeQ[{a, b, c, d, e, j, m, n, q}, x] && Not[IntegerQ[q]] && EqQ[j, 2*n] && NeQ[b^2, 4*a*c]

(* name: trinomial-conjugate-binomial; method: multiplying by the conjugate *)
Int[Px_.*Optional[x_^m_.]*(d_ + e_.*x_^n_)^q_*(a_ + c_.*x_^j_)^p_, x_Symbol] :=
  IntegrateTermsInPower[x^m*(a + c*x^j)^p*(d^2 - e^2*x^j)^q,
    ExpandToSum[PolynomialInTrinomialVariable[Px, n, x]*(d - e*x)^(-q), x], n, x] /;
  FreeQ[{a, c, d, e, j, m, n, p}, x] && ILtQ[q, 0] && EqQ[j, 2*n] && Not[EllipticTrinomialQ[m, n, p]]

(* name: trinomial-three-roots; method: piecewise constant extraction *)
Int[(d_ + e_.*x_^2)^q_*(a_ + Optional[b_.*x_^2] + c_.*x_^4)^p_, x_Symbol] :=
  With[{u = Times @@ Map[(1 + #*x^2)^p &, TrinomialSlopes[a, b, c]]},
    (a + b*x^2 + c*x^4)^p/u*Int[(d + e*x^2)^q*u, x]] /;
  FreeQ[{a, b, c, d, e}, x] && HalfIntegerQ[p, q]

End[]
