(* A pole at the zero of a linear factor, beside a half-integer power of the quartic T = a + b x^2 + c x^4. *)

(* With N = f + g x, the derivative of z = N^2/Sqrt[T] is N C/(2 T^(3/2)) for a cubic C. The integrand is rational in
   z where T is a combination of N^4 and C (d + e x).
   name: quartic-pseudo-elliptic-linear-pole; method: pseudo-elliptic integral
   instance: (1 + Sqrt[3] + 2*x)/((1 - Sqrt[3] + 2*x)*Sqrt[4*x^4 - 4*Sqrt[3]*x^2 - 1]) *)
Int[(f_ + g_.*x_)/((d_ + e_.*x_)*Sqrt[a_ + b_.*x_^2 + c_.*x_^4]), x_Symbol] :=
  Module[{v = f + g*x, w = a + b*x^2 + c*x^4, r, s},
    {r, s} = SolveCoefficients[{v^4, (4*g*w - v*D[w, x])*(d + e*x)}, w, x];
    2*s*QuadraticArcTanh[r, v^2/Sqrt[w]]] /;
  FreeQ[{a, b, c, d, e, f, g}, x] && EqQ[b^2 + 12*a*c, 0]

(* name: quartic-reduce-linear-pole; method: undetermined coefficients *)
Int[Px_.*(d_ + e_.*x_)^q_*(a_ + Optional[b_.*x_^2] + c_.*x_^4)^p_, x_Symbol] :=
  With[{v = d + e*x, w = a + b*x^2 + c*x^4, step = QuadraticOperatorDivide[Px*w^(p + 1/2), v, q, w, -1/2, -q - 1, x]},
    step["quotient"]*v^(q + 1)*Sqrt[w] + Int[step["remainder"]/(v*Sqrt[w]), x]] /;
  FreeQ[{a, b, c, d, e}, x] && ILtQ[q, -1] && HalfIntegerQ[p] && p > -1 && PolynomialQ[Px, x]

(* name: quartic-conjugate-linear-pole; method: multiplying by the conjugate *)
Int[Px_.*Optional[x_^m_]*(d_ + e_.*x_)^q_*(a_ + Optional[b_.*x_^2] + c_.*x_^4)^p_, x_Symbol] :=
  IntegrateResidueClasses[x^m*(d^2 - e^2*x^2)^q*(a + b*x^2 + c*x^4)^p, Px*(d - e*x)^(-q), 2, x] /;
  FreeQ[{a, b, c, d, e}, x] && IntegerQ[m] && ILtQ[q, 0] && HalfIntegerQ[p] && PolynomialQ[Px, x]
