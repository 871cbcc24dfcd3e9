(* Px L^m (f + g x)^n Q^p, where neither linear factor is part of the polynomial. *)

(* name: quadratic-two-linears-multiply-out; method: algebraic expansion *)
Int[Px_.*(d_. + e_.*x_)^m_*(f_. + g_.*x_)^n_*(a_ + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  Int[ExpandToSum[Px*(a + b*x + c*x^2)^p, x]*(d + e*x)^m*(f + g*x)^n, x] /;
  FreeQ[{a, b, c, d, e, f, g, m, n}, x] && IGtQ[p, 1] && PolynomialQ[Px, x]

(* name: quadratic-two-poles; method: partial fractions *)
Int[v_.*(d_. + e_.*x_)^m_*(f_. + g_.*x_)^n_*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  With[{u = ExpandIntegrand[v*(d + e*x)^m*(f + g*x)^n*(a + b*x + c*x^2)^p, x]}, Int[u, x] /; SumQ[u]] /;
  FreeQ[{a, b, c, d, e, f, g, n, p}, x] && ILtQ[m, 0] && (ILtQ[n, 0] || ILtQ[p, 0] && Not[IntegerQ[n]]) &&
    LinearProductQ[v, x]

(* name: quadratic-two-branches-split-roots; method: partial fractions *)
Int[Nx_.*(d_. + e_.*x_)^m_*(f_. + g_.*x_)^n_/(a_. + Optional[b_.*x_] + c_.*x_^2), x_Symbol] :=
  SplitOverQuadraticRoots[(d + e*x)^m*(f + g*x)^n, Nx, a, b, c, x] /;
  FreeQ[{a, b, c, d, e, f, g, m, n}, x] && Not[IntegerQ[m] || IntegerQ[n]] && NeQ[b^2, 4*a*c] &&
    (Not[RationalQ[m, n]] || -1 < m < 0 && -1 < n < 0) && LinearOrConstantQ[Nx, x]

(* The whole powers of both factors join the rational part, which splits into its remainder over Q and the rest. *)
(* name: quadratic-two-branches-over; method: partial fractions *)
Int[Px_.*(d_. + e_.*x_)^m_*(f_. + g_.*x_)^n_/(a_. + Optional[b_.*x_] + c_.*x_^2), x_Symbol] :=
  With[{i = If[RationalQ[m, n], Ceiling[m], 0], j = If[RationalQ[m, n], Ceiling[n], 0], w = a + b*x + c*x^2,
      u = Px*(d + e*x)^i*(f + g*x)^j, v = (d + e*x)^(m - i)*(f + g*x)^(n - j)},
    Int[Simplify[Together[PolynomialQuotient[u, w, x]]]*v, x] +
      SplitOverQuadraticRoots[v, PolynomialRemainder[u, w, x], a, b, c, x]] /;
  FreeQ[{a, b, c, d, e, f, g, m, n}, x] && Not[IntegerQ[m] || IntegerQ[n]] && NeQ[b^2, 4*a*c] && PolynomialQ[Px, x]

(* name: quadratic-elliptic-separate-poles; method: partial fractions *)
Int[Px_.*(d_. + e_.*x_)^m_*(f_. + g_.*x_)^n_*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  Module[{v = f + g*x, w = a + b*x + c*x^2, u, atPole, atRoots},
    u = v^Max[-n - 1/2, 0]*w^Max[-p - 1/2, 0];
    {atPole, atRoots} = PolynomialBezout[u, (d + e*x)^(-m), Px, x];
    Int[atPole*u*(d + e*x)^m*v^n*w^p, x] + Int[atRoots*v^n*w^p, x]] /;
  FreeQ[{a, b, c, d, e, f, g}, x] && ILtQ[m, 0] && HalfIntegerQ[n, p] && (n < -1 || p < -1) && PolynomialQ[Px, x]

(* name: quadratic-elliptic-reduce-pole; method: undetermined coefficients *)
Int[Px_.*(d_. + e_.*x_)^m_*(f_. + g_.*x_)^n_*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  With[{v = d + e*x, y = f + g*x, w = a + b*x + c*x^2, u = 1/(Sqrt[y]*Sqrt[w]),
      step = QuadraticOperatorDivide[Px*y^(n + 1/2)*w^(p + 1/2), v, m, y*w, -1/2, -m - 1, x]},
    step["quotient"]*v^(m + 1)*Sqrt[y]*Sqrt[w] + Int[PolynomialQuotient[step["remainder"], v, x]*u, x] +
      PolynomialRemainder[step["remainder"], v, x]*Int[u/v, x]] /;
  FreeQ[{a, b, c, d, e, f, g}, x] && ILtQ[m, 0] && HalfIntegerQ[n, p] && n > -1 && p > -1 && PolynomialQ[Px, x] &&
    (m < -1 || n > 0 || p > 0 || Px =!= 1)

(* name: quadratic-pole-beside-monomial; method: multiplying by the conjugate *)
Int[(g_.*x_)^n_*(d_ + e_.*x_)^m_*(a_ + c_.*x_^2)^p_, x_Symbol] :=
  Sum[Binomial[-m, j]*d^(-m - j)*(-e/g)^j*Int[(g*x)^(n + j)*(a + c*x^2)^p*(d^2 - e^2*x^2)^m, x], {j, 0, -m}] /;
  FreeQ[{a, c, d, e, g, n, p}, x] && ILtQ[m, 0] && Not[IntegerQ[n]]

(* name: quadratic-opposite-linears; method: piecewise constant extraction *)
Int[Px_.*(d_ + e_.*x_)^m_*(f_ + g_.*x_)^m_*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  With[{w = d*f + e*g*x^2, s = If[GtQ[d, 0] && GtQ[f, 0], 0, FracPart[m]]},
    (d + e*x)^s*(f + g*x)^s/w^s*Int[Px*w^m*(a + b*x + c*x^2)^p, x]] /;
  FreeQ[{a, b, c, d, e, f, g, m, p}, x] && Not[IntegerQ[m]] && EqQ[e*f + d*g, 0] && PolynomialQ[Px, x]

(* name: quadratic-two-branches-factor; method: piecewise constant extraction *)
Int[Px_.*(d_. + e_.*x_)^m_*(f_. + g_.*x_)^n_*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  With[{q = Rt[b^2 - 4*a*c, 2], v = Simplify[b - q] + 2*c*x, w = Simplify[b + q] + 2*c*x, s = FracPart[p]},
    (a + b*x + c*x^2)^s/((4*c)^IntPart[p]*v^s*w^s)*Int[Px*(d + e*x)^m*(f + g*x)^n*v^p*w^p, x]] /;
  FreeQ[{a, b, c, d, e, f, g, m, n}, x] && Not[IntegerQ[m] || IntegerQ[n]] && (ILtQ[p, 0] || HalfIntegerQ[m, n, p]) &&
    PolynomialQ[Px, x]
