(* Rational functions: division, partial fractions, and quadratics without real zeros. *)

Begin["`Private`"]

PolynomialBelow[u_] := NonfreeFactors[Denominator[Together[u]], x]

End[]

(* name: textbook-cancel; method: algebraic simplification; instance: TextbookStep[(x^2 - 1)/(x + 1), x] *)
TextbookStep[u_, x_Symbol] :=
  With[{w = Together[u]}, Say["Cancel the common factor.", {}, Int[w, x]] /; DegreeBound[w] < DegreeBound[u]] /;
  RationalFunctionQ[u, x] && Not[PolynomialQ[u, x]]

(* name: textbook-long-division; method: polynomial division; instance: TextbookStep[(x^3 + a)/(1 + x^2), x] *)
TextbookStep[u_, x_Symbol] :=
  With[{v = PolynomialBelow[u], P = Together[u*v]},
    Say["The fraction is improper, so divide first: the quotient is $#1$ and the remainder $#2$.",
      {PolynomialQuotient[P, v, x], PolynomialRemainder[P, v, x]},
      Int[PolynomialQuotient[P, v, x] + PolynomialRemainder[P, v, x]/v, x]] /;
    Not[FreeQ[v, x]] && Exponent[P, x] >= Exponent[v, x]] /;
  RationalFunctionQ[u, x]

(* name: textbook-partial-fractions; method: partial fractions; instance: TextbookStep[(2 + x)/(x + x^3), x] *)
TextbookStep[u_, x_Symbol] :=
  With[{w = Apart[u, x], v = Factor[PolynomialBelow[u]]},
    Say["The denominator is $#1$. Split the integrand into partial fractions over these factors.", {v}, Int[w, x]] /;
    SumQ[w]] /;
  RationalFunctionQ[u, x] && Not[PolynomialQ[u, x]]

(* name: textbook-split-numerator; method: splitting off a derivative
   instance: TextbookStep[(3 + x)/(5 + 2*x + x^2), x]; instance: TextbookStep[x/Sqrt[3 + x + x^2], x] *)
TextbookStep[L_*v_Plus^p_, x_Symbol] :=
  With[{k = Simplify[D[L, x]/D[D[v, x], x]], r = Simplify[L - k*D[v, x]]},
    Say["Write the numerator as a multiple of $#1$, the derivative of $#2$, plus a constant.", {D[v, x], v},
      k*Int[D[v, x]*v^p, x] + r*Int[v^p, x]] /; r =!= 0] /;
  LinearQ[L, x] && QuadraticQ[v, x] && RationalQ[p]

(* name: textbook-complete-square; method: completing the square
   instance: TextbookStep[1/(10 + 2*x + x^2), x]; instance: TextbookStep[Sqrt[6*x - x^2], x] *)
TextbookStep[v_Plus^p_, x_Symbol] :=
  With[{c = Coefficient[v, x, 2], h = Simplify[Coefficient[v, x, 1]/(2*c)], k = Simplify[Coefficient[v, x, 0] - c*h^2]},
    Say["Complete the square: $#1 = #2$.", {v, c*(x + h)^2 + k}, Substituting[(k + c*x^2)^p, x + h]] /; h =!= 0] /;
  QuadraticQ[v, x] && RationalQ[p]

(* name: textbook-scale-square; method: substitution; instance: TextbookStep[1/(4 + 9*x^2), x] *)
TextbookStep[(a_ + b_*x_^2)^p_, x_Symbol] :=
  With[{r = Sqrt[Abs[b]]},
    Say["Take the coefficient into the square.", {}, Substituting[(a + Sign[b]*x^2)^p/r, r*x]] /; r =!= 1] /;
  FreeQ[a, x] && RationalQ[b, p]

(* name: textbook-square-of-quadratic; method: trigonometric substitution; instance: TextbookStep[1/(4 + x^2)^2, x] *)
TextbookStep[(a_ + x_^2)^p_, x_Symbol] :=
  Say["Substitute $#x = @1$, so that $d#x = @2 d@x$ and $#3 = @4$.",
    {Sqrt[a]*Tan[x], Sqrt[a]*Sec[x]^2, a + x^2, a*Sec[x]^2},
    Substituting[a^(p + 1/2)*Cos[x]^(-2*p - 2), ArcTan[x/Sqrt[a]]]] /;
  GtQ[a, 0] && ILtQ[p, -1]
