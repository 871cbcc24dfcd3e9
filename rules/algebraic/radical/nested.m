(* Nested square roots whose integrals are elementary because of a relation between the coefficients. *)

Phase["general algebraic"]

(* name: nested-root-of-conic; method: substitution; instance: Sqrt[3 + Sqrt[9 + k*x^2]] *)
Int[Sqrt[a_ + b_.*Sqrt[c_ + d_.*x_^2]], x_Symbol] :=
  2*x*(2*a + b*Sqrt[c + d*x^2])/(3*Sqrt[a + b*Sqrt[c + d*x^2]]) /; FreeQ[{a, b, c, d}, x] && EqQ[a^2, b^2*c]

(* name: nested-root-over-inner-root; method: substitution
   instance: Sqrt[k*x^2 + Sqrt[a + k^2*x^4]]/Sqrt[a + k^2*x^4] *)
Int[Sqrt[c_.*x_^2 + d_.*Sqrt[a_ + b_.*x_^4]]/Sqrt[a_ + b_.*x_^4], x_Symbol] :=
  d*ScaledArcTan[-2*c, x/Sqrt[c*x^2 + d*Sqrt[a + b*x^4]]] /; FreeQ[{a, b, c, d}, x] && EqQ[c^2, b*d^2]

(* name: nested-root-beside-binomial; method: substitution; instance: 1/((a + x^4)*Sqrt[c*x^2 + Sqrt[a + x^4]]) *)
Int[1/((a_ + b_.*x_^n_)*Sqrt[c_.*x_^2 + d_.*(a_ + b_.*x_^n_)^p_]), x_Symbol] :=
  ScaledArcTan[-c, x/Sqrt[c*x^2 + d*(a + b*x^n)^p]]/a /; FreeQ[{a, b, c, d, n, p}, x] && EqQ[n*p, 2]
