(* A polynomial in a polynomial, times the derivative of that. This file comes before the rules that multiply out. *)

Phase["composed polynomials"]

(* name: polynomial-derivative-divides; method: substitution; instance: (1 + 5*x^4)*(k + x + x^5)^30 *)
Int[u_Times, x_Symbol] :=
  IntegrateInInnerSum[u, x] /;
  PolynomialQ[u, x] && DegreeBound[u] > 8 && AnyTrue[u, DegreeBound[PowerBase[#]] > 2 &]
