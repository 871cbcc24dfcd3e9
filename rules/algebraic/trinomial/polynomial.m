(* Px x^m T^p: reduces the exponents and the polynomial to (f + g t) x^m over T or Sqrt[T], with 0 <= m < n. *)

(* name: trinomial-common-factor; method: partial fractions; instance: (2 + x)/(4 - 5*x^2 + x^4)^2 *)
Int[Px_*Optional[x_^m_]*(a_ + b_.*x_^n_ + c_.*x_^j_)^p_, x_Symbol] :=
  With[{w = a + b*x^n + c*x^j, v = PolynomialGCD[Px, w, x]},
    If[Exponent[v, x] == j,
      Int[x^m*PolynomialQuotient[Px, w, x]*w^(p + 1), x],
      With[{u = Apart[x^m*Px*w^p, x]}, Int[u, x] /; IntegerQ[p]]] /; Not[FreeQ[v, x]]] /;
  FreeQ[{a, b, c, p}, x] && IGtQ[n, 1] && j == 2*n && IntegerQ[m] && PowerBase[Px] =!= x && PolynomialQ[Px, x]

(* name: trinomial-residue-classes; method: algebraic expansion *)
Int[Px_*Optional[x_^m_.]*(a_ + b_.*x_^n_ + c_.*x_^j_)^p_, x_Symbol] :=
  IntegrateResidueClasses[x^m*(a + b*x^n + c*x^j)^p, Px, n, x] /;
  FreeQ[{a, b, c, m, p}, x] && IGtQ[n, 1] && j == 2*n && MixedResiduesQ[Px, n, x]

(* name: trinomial-residue-classes-beside-binomial; method: algebraic expansion *)
Int[Px_*Optional[x_^m_.]*(d_ + e_.*x_^n_)^q_*(a_ + Optional[b_.*x_^n_] + c_.*x_^j_)^p_, x_Symbol] :=
  IntegrateResidueClasses[x^m*(d + e*x^n)^q*(a + b*x^n + c*x^j)^p, Px, n, x] /;
  FreeQ[{a, b, c, d, e, m, p, q}, x] && IGtQ[n, 1] && j == 2*n && Not[IGtQ[q, 0]] && MixedResiduesQ[Px, n, x]

(* Taking up to two powers of t from the monomial into a short polynomial keeps the coefficients small. *)
(* name: trinomial-raise-power; method: Hermite reduction;
   reference: Rubi 1.2.2.2.6.1.4.1.1, Rubi 1.2.2.2.6.1.4.1.2, Rubi 1.2.2.2.6.1.4.2 *)
Int[Px_.*Optional[x_^m_.]*(a_ + Optional[b_.*x_^n_] + c_.*x_^j_.)^p_, x_Symbol] :=
  With[{h = j/2, u = PolynomialInTrinomialVariable[Px, h, x], k = Exponent[u, x],
      whole = Max[TrinomialShift[m, h], 0], i = If[k > 1, whole, Min[whole, 2 - k]]},
    RaiseInTrinomialVariable[x^i*u, m - i*h, h, a + b*x + c*x^2, p, 1, 0, x]] /;
  FreeQ[{a, b, c, j, m, n}, x] && p < -1 && (IntegerQ[p] || EllipticTrinomialQ[m, j/2, p]) &&
    TrinomialExponentsQ[b, n, j]

(* name: trinomial-reduce; method: undetermined coefficients;
   reference: Rubi 1.2.2.2.6.1.3.1, Rubi 1.2.2.2.6.1.3.2, Rubi 1.2.2.2.6.1.3.4, Rubi 1.2.2.2.6.1.5;
   reference: Rubi 1.2.2.2.6.1.6, Rubi 1.2.2.2.6.1.7.1, Rubi 1.2.2.2.6.1.7.2.1, Rubi 1.2.2.2.6.1.7.2.2 *)
Int[Px_.*Optional[x_^m_.]*(a_ + Optional[b_.*x_^n_] + c_.*x_^j_.)^p_, x_Symbol] :=
  With[{h = j/2, w = a + b*x + c*x^2, i = TrinomialShift[m, h], k = If[p == -1, 0, p + 1/2],
      u = x^Max[i, 0]*PolynomialInTrinomialVariable[Px, h, x]*w^k},
    ReduceBesideTrinomial[u, m - Max[i, 0]*h, h, w, p - k, Max[-i, 0], x] /; i < 0 || Exponent[u, x] > 1] /;
  FreeQ[{a, b, c, j, m, n}, x] && (p == -1 || p > -1 && EllipticTrinomialQ[m, j/2, p]) && TrinomialExponentsQ[b, n, j]
