(* Taking an integrand apart into factors and terms, for all the transcendental families. *)

(* The product of the factors of u that are polynomials, and of those that are not algebraic. *)
PolynomialCofactor[u_] := Times @@ Select[Factors[u], PolynomialQ[#, x] &]
TranscendentalFactors[u_] := Times @@ Select[Factors[u], Not[AlgebraicFunctionQ[#, x]] &]

(* Int of w times each term of u. *)
IntegrateTermsTimes[w_, u_] := Plus @@ Map[Int[w*#, x] &, Terms[u]]
