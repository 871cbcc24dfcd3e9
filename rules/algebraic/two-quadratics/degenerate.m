(* Two quadratics W = a + b x + c x^2 and V = d + e x + f x^2 that share a root, or are written in one linear form. *)

(* name: two-quadratics-proportional; method: piecewise constant extraction;
   reference: Rubi 1.2.1.6.1.1, Rubi 1.2.1.6.1.2 *)
Int[u_.*(a_. + b_.*x_ + c_.*x_^2)^p_.*(d_. + e_.*x_ + f_.*x_^2)^q_., x_Symbol] :=
  With[{w = a + b*x + c*x^2, k = Simplify[f/c], s = If[GtQ[k, 0], 0, FracPart[q]]},
    k^(q - s)*(d + e*x + f*x^2)^s/w^s*Int[u*w^(p + q), x]] /;
  FreeQ[{a, b, c, d, e, f, p, q}, x] && (IntegerQ[q] || Not[IntegerQ[p]]) && EqQ[c*e, b*f] && EqQ[c*d, a*f]

(* V is a product of two linear factors, and one of them times g + h x is a multiple of W. *)
(* name: two-quadratics-exchange-factor; method: algebraic simplification;
   reference: Rubi 1.2.1.6.3, Rubi 1.2.1.6.4; instance: Sqrt[2 + 3*x + x^2]/((1 + x)*(6 + 5*x + x^2)) *)
Int[(g_. + h_.*x_)^m_.*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_*(d_. + Optional[e_.*x_] + f_.*x_^2)^m_., x_Symbol] :=
  With[{w = a + b*x + c*x^2, u = (g + h*x)*(d + e*x + f*x^2)},
    Int[Simplify[PolynomialQuotient[u, w, x]]^m*w^(m + p), x] /; PolynomialRemainder[u, w, x] === 0] /;
  FreeQ[{a, b, c, d, e, f, g, h, p}, x] && IntegerQ[m] && EqQ[c*g^2 + a*h^2, b*g*h]

(* name: two-quadratics-common-root; method: algebraic simplification;
   instance: Sqrt[2 + 3*x + x^2]/(6 + 5*x + x^2)^2 *)
Int[u_.*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_*(d_ + Optional[e_.*x_] + f_.*x_^2)^q_, x_Symbol] :=
  With[{k = Simplify[(c*d - a*f)/(c*e - b*f)], v = RemoveContent[k + x, x], w = RemoveContent[e - f*k + f*x, x]},
    Simplify[f/(Coefficient[v, x, 1]*Coefficient[w, x, 1])]^q*Int[u*v^q*w^q*(a + b*x + c*x^2)^p, x]] /;
  FreeQ[{a, b, c, d, e, f, p}, x] && ILtQ[q, 0] && NeQ[c*e, b*f] && EqQ[TwoQuadraticsResultant[a, b, c, d, e, f], 0]

(* name: two-quadratics-in-linear; method: substitution; reference: Rubi 1.2.1.6.S;
   instance: (2 + k*(1 + x))/((3 + (1 + x)^2)*Sqrt[a + b*(1 + x) + c*(1 + x)^2]) *)
Int[Optional[(g_. + h_.*u_)^m_.]*(a_. + b_.*u_ + c_.*u_^2)^p_.*(d_. + Optional[e_.*u_] + f_.*u_^2)^q_., x_Symbol] :=
  Subst[Int[(g + h*x)^m*(a + b*x + c*x^2)^p*(d + e*x + f*x^2)^q, x], x, u]/Coefficient[u, x, 1] /;
  FreeQ[{a, b, c, d, e, f, g, h, m, p, q}, x] && u =!= x && LinearQ[u, x]

(* name: quadratic-multiply-out-base; method: algebraic normalisation *)
Int[Px_*(g_.*x_*(b_ + c_.*x_))^p_, x_Symbol] :=
  Int[Px*(b*g*x + c*g*x^2)^p, x] /; FreeQ[{b, c, g, p}, x] && PolynomialQ[Px, x]
