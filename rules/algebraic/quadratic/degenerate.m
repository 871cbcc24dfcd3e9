(* Exact derivatives, and quadratics that are squares or have an evident factor and so leave only linear factors. *)

Phase["hidden forms"]

Begin["`Private`"]

(* name: quadratic-derivative-logarithm; method: recognising a derivative *)
Int[(f_ + g_.*x_)/(a_. + b_.*x_ + c_.*x_^2), x_Symbol] :=
  g*Log[a + b*x + c*x^2]/(2*c) /;
  FreeQ[{a, b, c, f, g}, x] && EqQ[2*c*f, b*g] && NeQ[b^2, 4*a*c]

(* name: quadratic-derivative-power; method: recognising a derivative *)
Int[(f_ + g_.*x_)*(a_. + b_.*x_ + c_.*x_^2)^p_., x_Symbol] :=
  g*(a + b*x + c*x^2)^(p + 1)/(2*c*(p + 1)) /;
  FreeQ[{a, b, c, f, g, p}, x] && EqQ[2*c*f, b*g] && NeQ[p, -1]

(* The derivative of r L^(m + 1) Q^(p + 1) has a cofactor of degree 2 for a constant r, and 3 for a linear one. Higher
   ones are too rare to pay for a division in every such integrand. *)
$MostExactCofactorDegree = 3

(* name: quadratic-exact-polynomial; method: recognising a derivative;
   instance: (d + x)^2*(a + x^2)^3*(3*a + 8*d*x + 11*x^2) *)
Int[Px_Plus*(d_. + e_.*x_)^m_*(a_ + Optional[b_.*x_] + c_.*x_^2)^p_., x_Symbol] :=
  With[{v = d + e*x, w = a + b*x + c*x^2, step = QuadraticOperatorDivide[Px, v, m, w, p, 0, x]},
    step["quotient"]*v^(m + 1)*w^(p + 1) /; step["remainder"] === 0] /;
  FreeQ[{a, b, c, d, e, m}, x] && IGtQ[p, 0] && IntegerQ[m] && PolynomialQ[Px, x] &&
    2 <= Exponent[Px, x] <= $MostExactCofactorDegree

(* name: quadratic-square-alone; method: power rule; reference: Rubi 1.2.1.1.1.1, Rubi 1.2.1.1.1.2 *)
Int[(a_ + b_.*x_ + c_.*x_^2)^p_, x_Symbol] :=
  With[{w = RemoveContent[b + 2*c*x, x]}, w*(a + b*x + c*x^2)^p/(Coefficient[w, x, 1]*(2*p + 1))] /;
  FreeQ[{a, b, c, p}, x] && EqQ[b^2, 4*a*c] && Not[IntegerQ[p]] && NeQ[p, -1/2]

(* name: quadratic-square; method: piecewise constant extraction;
   reference: Rubi 1.2.1.3.3, Rubi 1.2.1.3.5, Rubi 1.2.1.3.6, Rubi 1.2.1.6.2 *)
Int[u_.*(a_ + b_.*x_ + c_.*x_^2)^p_., x_Symbol] :=
  With[{w = RemoveContent[b + 2*c*x, x], k = Simplify[c/Coefficient[w, x, 1]^2], s = FracPart[p]},
    k^IntPart[p]*(a + b*x + c*x^2)^s/w^(2*s)*Int[u*w^(2*p), x]] /;
  FreeQ[{a, b, c, p}, x] && EqQ[b^2, 4*a*c]

(* name: quadratic-without-constant; method: algebraic simplification; reference: Rubi 1.2.1.1.4.1 *)
Int[u_.*(b_.*x_ + c_.*x_^2)^p_., x_Symbol] :=
  Int[u*x^p*(b + c*x)^p, x] /;
  FreeQ[{b, c}, x] && IntegerQ[p] && AlgebraicFunctionQ[u, x]

(* name: quadratic-divisor-integer-power; method: algebraic simplification; reference: Rubi 1.2.1.3.8.1 *)
Int[u_.*(d_ + e_.*x_)^m_.*(a_ + Optional[b_.*x_] + c_.*x_^2)^p_., x_Symbol] :=
  Int[u*(d + e*x)^(m + p)*QuadraticCofactor[b, c, d, e, x]^p, x] /;
  FreeQ[{a, b, c, d, e, m}, x] && IntegerQ[p] && EqQ[c*d^2 + a*e^2, b*d*e]

(* L Q is a d + c e x^3. *)
(* name: quadratic-completes-cube; method: piecewise constant extraction; reference: Rubi 1.2.1.3.12;
   instance: x*Sqrt[2 + x]*Sqrt[4 - 2*x + x^2] *)
Int[u_.*(d_ + e_.*x_)^p_*(a_ + b_.*x_ + c_.*x_^2)^p_, x_Symbol] :=
  With[{w = a*d + c*e*x^3, s = FracPart[p]},
    (d + e*x)^s*(a + b*x + c*x^2)^s/w^s*Int[ExpandToSum[w^p, u, x], x]] /;
  FreeQ[{a, b, c, d, e, p}, x] && Not[IntegerQ[p]] && EqQ[b*d + a*e, 0] && EqQ[c*d + b*e, 0] &&
    (PolynomialQ[u, x] || PowerBase[u] === x)

End[]
