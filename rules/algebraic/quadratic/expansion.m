(* Integrands that are rational but for one power of a linear factor, and expand into simple terms. *)

(* The linear term of the polynomial makes an exact derivative. *)
(* name: quadratic-expand-even-power; method: algebraic expansion *)
Int[Px_*(a_ + c_.*x_^2)^p_, x_Symbol] :=
  With[{g = Coefficient[Px, x, 1]},
    g*(a + c*x^2)^(p + 1)/(2*c*(p + 1)) + Int[ExpandToSum[(Px - g*x)*(a + c*x^2)^p, x], x]] /;
  FreeQ[{a, c}, x] && IGtQ[p, 1] && PolynomialQ[Px, x] && Exponent[Px, x] <= p

(* name: quadratic-expand-positive-power; method: algebraic expansion;
   reference: Rubi 1.2.1.1.2.1.2, Rubi 1.2.1.3.2, Rubi 1.2.1.3.7.3 *)
Int[Px_.*Optional[(d_. + e_.*x_)^m_]*(a_ + Optional[b_.*x_] + c_.*x_^2)^p_., x_Symbol] :=
  With[{u = ExpandIntegrand[Px*(d + e*x)^m*(a + b*x + c*x^2)^p, x]}, Int[u, x] /; SumQ[u]] /;
  FreeQ[{a, b, c, d, e, m}, x] && IGtQ[p, 0] && PolynomialQ[Px, x]

(* With symbols in both factors and a repeated Q, the recurrences give shorter coefficients. *)
(* name: quadratic-partial-fractions; method: partial fractions; reference: Rubi 1.2.1.3.9 *)
Int[Px_.*(d_. + e_.*x_)^m_*(a_ + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  With[{u = ExpandIntegrand[Px*(d + e*x)^m*(a + b*x + c*x^2)^p, x]}, Int[u, x] /; SumQ[u]] /;
  FreeQ[{a, b, c, d, e}, x] && ILtQ[m, 0] && ILtQ[p, 0] && (p == -1 || SparseQuadraticQ[a, b, c, d, e]) &&
    PolynomialQ[Px, x]

(* Even and odd powers of x lead to different hypergeometric functions. *)
(* name: quadratic-split-monomials; method: algebraic expansion; reference: Rubi 1.2.1.3.1, Rubi 1.2.1.3.11 *)
Int[Px_*(e_.*x_)^m_*(a_ + c_.*x_^2)^p_, x_Symbol] :=
  With[{k = CoefficientList[Px, x]},
    Sum[k[[j + 1]]/e^j*Int[(e*x)^(m + j)*(a + c*x^2)^p, x], {j, 0, Length[k] - 1}]] /;
  FreeQ[{a, c, e, m, p}, x] && Not[IntegersQ[2*m, 2*p]] && PolynomialQ[Px, x]
