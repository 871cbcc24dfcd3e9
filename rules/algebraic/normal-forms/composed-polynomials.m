(* A polynomial in a polynomial, times the derivative of that. Powers of linear and quadratic
   polynomials have rules of their own. *)

Phase["composed polynomials"]

Begin["`Private`"]

(* Up to this degree the product is short when multiplied out, and the search is not worth its time. *)
$MostExpandedDegree = 8

(* name: polynomial-derivative-divides; method: substitution; instance: (1 + 5*x^4)*(k + x + x^5)^30 *)
Int[u_Times, x_Symbol] :=
  IntegrateInInnerSum[u, x] /;
  PolynomialQ[u, x] && DegreeBound[u] > $MostExpandedDegree && AnyTrue[u, DegreeBound[PowerBase[#]] > 2 &]

End[]
