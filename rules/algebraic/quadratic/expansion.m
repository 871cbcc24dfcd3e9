(* Integrands that an expansion or a shift turns into single powers, partial fractions or binomials. *)

(* The linear term of the polynomial makes an exact derivative. *)
(* name: quadratic-expand-even-power; method: algebraic expansion *)
Int[Px_*(a_ + c_.*x_^2)^p_, x_Symbol] :=
  With[{g = Coefficient[Px, x, 1]},
    g*(a + c*x^2)^(p + 1)/(2*c*(p + 1)) + Int[ExpandToSum[(Px - g*x)*(a + c*x^2)^p, x], x]] /;
  FreeQ[{a, c}, x] && IGtQ[p, 1] && PolynomialQ[Px, x] && Exponent[Px, x] <= p

(* name: quadratic-expand-positive-power; method: algebraic expansion;
   reference: Rubi 1.2.1.1.2.1.2, Rubi 1.2.1.3.2 *)
Int[Px_.*Optional[(d_. + e_.*x_)^m_]*(a_ + Optional[b_.*x_] + c_.*x_^2)^p_., x_Symbol] :=
  With[{u = ExpandIntegrand[Px*(d + e*x)^m*(a + b*x + c*x^2)^p, x]}, Int[u, x] /; SumQ[u]] /;
  FreeQ[{a, b, c, d, e, m}, x] && IGtQ[p, 0] && PolynomialQ[Px, x]

(* With a repeated Q that does not factor, the recurrences mostly give fewer terms and shorter coefficients. *)
(* name: quadratic-partial-fractions; method: partial fractions; reference: Rubi 1.2.1.3.9 *)
Int[Px_.*(d_. + e_.*x_)^m_*(a_ + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  With[{u = ExpandIntegrand[Px*(d + e*x)^m*(a + b*x + c*x^2)^p, x]}, Int[u, x] /; SumQ[u]] /;
  FreeQ[{a, b, c, d, e}, x] && ILtQ[m, 0] && ILtQ[p, 0] && PolynomialQ[Px, x] &&
    (p == -1 || d == 0 && b == 0 || RationalQ[a, b, c] && PerfectSquareQ[b^2 - 4*a*c])

(* name: quadratic-centred-substitution; method: substitution; instance: (1 + 2*x)^m*(3 + x + x^2)^p *)
Int[(d_ + e_.*x_)^m_*(a_. + b_.*x_ + c_.*x_^2)^p_, x_Symbol] :=
  Subst[Int[x^m*(Simplify[a - b^2/(4*c)] + Simplify[c/e^2]*x^2)^p, x], x, d + e*x]/e /;
  FreeQ[{a, b, c, d, e, m, p}, x] && EqQ[2*c*d, b*e] && NeQ[b^2, 4*a*c] &&
    (Not[IntegersQ[2*m, 2*p]] || IGtQ[m, 1] && p == -1)

(* Even and odd powers of x lead to different hypergeometric functions. *)
(* name: quadratic-split-monomials; method: algebraic expansion; reference: Rubi 1.2.1.3.1, Rubi 1.2.1.3.11 *)
Int[Px_*(e_.*x_)^m_*(a_ + c_.*x_^2)^p_, x_Symbol] :=
  With[{coefficients = CoefficientList[Px, x]},
    Sum[coefficients[[j + 1]]/e^j*Int[(e*x)^(m + j)*(a + c*x^2)^p, x], {j, 0, Length[coefficients] - 1}]] /;
  FreeQ[{a, c, e, m, p}, x] && Not[IntegersQ[2*m, 2*p]] && PolynomialQ[Px, x]
