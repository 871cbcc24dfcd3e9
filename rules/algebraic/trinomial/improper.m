(* Trinomials that have a power of x as a factor. *)

(* name: improper-trinomial; method: piecewise constant extraction *)
Int[u_.*(a_.*x_^i_. + b_.*x_^k_. + c_.*x_^j_.)^p_., x_Symbol] :=
  With[{n = Simplify[k - i], w = a + b*x^n + c*x^(2*n), s = FracPart[p]},
    (a*x^i + b*x^k + c*x^j)^s/(x^(i*s)*w^s)*Int[u*x^(i*p)*w^p, x]] /;
  FreeQ[{a, b, c, i, j, k, p}, x] && EqQ[i + j, 2*k] && PosQ[k - i] && AlgebraicFunctionQ[u, x]

(* name: improper-trinomial-factored; method: piecewise constant extraction *)
Int[u_.*(g_.*x_^i_.*(a_ + b_.*x_^n_. + c_.*x_^j_.))^p_, x_Symbol] :=
  With[{w = a + b*x^n + c*x^j, s = FracPart[p]}, g^IntPart[p]*(g*x^i*w)^s/(x^(i*s)*w^s)*Int[u*x^(i*p)*w^p, x]] /;
  FreeQ[{a, b, c, g, i, j, n, p}, x] && EqQ[j, 2*n] && AlgebraicFunctionQ[u, x]
