(* Brings u x^m T^p to binomials, to a quadratic, or to integers m and n > 1 with m + 1 prime to n. *)

(* name: trinomial-square; method: piecewise constant extraction;
   reference: Rubi 1.2.2.2.3.2.1, Rubi 1.2.2.2.3.2.2 *)
Int[u_.*(a_ + b_.*x_^n_ + c_.*x_^j_.)^p_., x_Symbol] :=
  With[{v = RemoveContent[b + 2*c*x, x], k = Simplify[c/Coefficient[v, x, 1]^2], w = v /. x -> x^n, s = FracPart[p]},
    k^IntPart[p]*(a + b*x^n + c*x^j)^s/w^(2*s)*Int[u*w^(2*p), x]] /;
  FreeQ[{a, b, c, j, n, p}, x] && EqQ[j, 2*n] && EqQ[b^2, 4*a*c]

(* name: trinomial-clear-negative-powers; method: piecewise constant extraction *)
Int[u_.*(a_ + b_.*x_^n_ + c_.*x_^j_)^p_, x_Symbol] :=
  With[{w = c + b*x^(-n) + a*x^(-j), s = FracPart[p]}, (a + b*x^n + c*x^j)^s/(x^(j*s)*w^s)*Int[u*x^(j*p)*w^p, x]] /;
  FreeQ[{a, b, c, p}, x] && LtQ[n, 0] && j == 2*n &&
    (ILtQ[p, 0] || AnyTrue[Factors[u], SumQ[PowerBase[#]] && PolynomialQ[PowerBase[#], x] &])

(* name: trinomial-clear-negative-powers-of-both; method: algebraic simplification *)
Int[u_.*(d_ + e_.*x_^n_)^q_.*(a_ + c_.*x_^j_)^p_, x_Symbol] :=
  Int[u*x^(n*q + j*p)*(e + d*x^(-n))^q*(c + a*x^(-j))^p, x] /;
  FreeQ[{a, c, d, e}, x] && IntegersQ[p, q] && LtQ[n, 0] && j == 2*n

(* name: trinomial-clear-negative-powers-of-factor; method: piecewise constant extraction *)
Int[u_.*(d_ + e_.*x_^k_)^q_.*(a_ + Optional[b_.*x_^n_.] + c_.*x_^j_.)^p_., x_Symbol] :=
  With[{v = e + d*x^(-k), s = FracPart[q]},
    (d + e*x^k)^s/(x^(k*s)*v^s)*Int[u*x^(k*q)*v^q*(a + b*x^n + c*x^j)^p, x]] /;
  FreeQ[{a, b, c, d, e, j, k, n, p, q}, x] && EqQ[j, -2*k] && PosQ[j] && (b === 0 || EqQ[k, -n]) &&
    AlgebraicFunctionQ[u, x]

(* name: trinomial-scaled-monomial; method: piecewise constant extraction *)
Int[u_.*(g_*x_)^m_*(a_ + Optional[b_.*x_^n_] + c_.*x_^j_.)^p_., x_Symbol] :=
  g^IntPart[m]*(g*x)^FracPart[m]/x^FracPart[m]*Int[u*x^m*(a + b*x^n + c*x^j)^p, x] /;
  FreeQ[{a, b, c, g, j, m, n, p}, x] && TrinomialExponentsQ[b, n, j] && AlgebraicFunctionQ[u, x]

(* The substitution of 1/x would only trade places with a quadratic in u.
   name: trinomial-to-quadratic; method: substitution; reference: Rubi 1.2.2.2.1, Rubi 1.2.2.2.5.1 *)
Int[u_.*Optional[x_^m_.]*(a_ + Optional[b_.*x_^n_] + c_.*x_^j_.)^p_., x_Symbol] :=
  With[{h = j/2, s = Simplify[(m + 1)/h]},
    Subst[Int[x^(s - 1)*InTrinomialVariable[u, h, x]*(a + b*x + c*x^2)^p, x], x, x^h]/h /;
    IntegerQ[s] && Not[h === -1 && AnyTrue[Factors[u], SumQ[PowerBase[#]] && QuadraticQ[PowerBase[#], x] &]]] /;
  FreeQ[{a, b, c, j, m, n, p}, x] && TrinomialExponentsQ[b, n, j]

(* name: trinomial-expand; method: algebraic expansion; reference: Rubi 1.2.2.2.2 *)
Int[Px_.*Optional[x_^m_.]*(a_ + Optional[b_.*x_^n_] + c_.*x_^j_.)^p_., x_Symbol] :=
  Int[ExpandToSum[x^m*Px*(a + b*x^n + c*x^j)^p, x], x] /;
  FreeQ[{a, b, c, j, m, n}, x] && IGtQ[p, 0] && TrinomialExponentsQ[b, n, j] && MonomialSumsQ[Px, x]

(* name: trinomial-lowest-degree; method: substitution; reference: Rubi 1.2.2.2.6.1.2 *)
Int[u_.*Optional[x_^m_.]*(a_ + Optional[b_.*x_^n_] + c_.*x_^j_.)^p_, x_Symbol] :=
  With[{h = j/2, s = Simplify[(m + 1)/h], k = Denominator[s]},
    k/h*Subst[Int[x^(k*s - 1)*(InTrinomialVariable[u, h, x] /. x -> x^k)*(a + b*x^k + c*x^(2*k))^p, x],
      x, x^Simplify[h/k]] /; FractionQ[s] && NeQ[h, k]] /;
  FreeQ[{a, b, c, j, m, n, p}, x] && TrinomialExponentsQ[b, n, j]

(* name: trinomial-in-linear; method: substitution; reference: Rubi 1.2.2.2.S;
   instance: (2*k + 4*k*x)^3/(a + b*(1 + 2*x)^2 + c*(1 + 2*x)^4) *)
Int[Optional[(f_ + g_.*x_)^m_.]*(a_. + b_.*(d_ + e_.*x_)^n_ + c_.*(d_ + e_.*x_)^j_)^p_., x_Symbol] :=
  Subst[Int[(Simplify[g/e]*x)^m*(a + b*x^n + c*x^j)^p, x], x, d + e*x]/e /;
  FreeQ[{a, b, c, d, e, f, g, j, m, n, p}, x] && EqQ[j, 2*n] && (m === 0 || EqQ[e*f, d*g])

(* name: trinomial-in-linear-times-polynomial; method: substitution *)
Int[Px_*(a_. + b_.*(d_ + e_.*x_)^n_ + c_.*(d_ + e_.*x_)^j_)^p_, x_Symbol] :=
  Subst[Int[ExpandToSum[Px /. x -> (x - d)/e, x]*(a + b*x^n + c*x^j)^p, x], x, d + e*x]/e /;
  FreeQ[{a, b, c, d, e, j, n, p}, x] && EqQ[j, 2*n] && PolynomialQ[Px, x]
