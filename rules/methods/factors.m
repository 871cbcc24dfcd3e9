(* Taking an integrand apart into factors and terms, for all the transcendental families. *)

(* The product of the factors of u that are polynomials, and of those that are not algebraic. *)
PolynomialCofactor[u_] := Times @@ Select[Factors[u], PolynomialQ[#, x] &]
TranscendentalFactors[u_] := Times @@ Select[Factors[u], Not[AlgebraicFunctionQ[#, x]] &]

(* Int of w times each term of u. *)
IntegrateTermsTimes[w_, u_] := Plus @@ Map[Int[w*#, x] &, Terms[u]]

(* Int of u times each power of the linear y in the polynomial P. Rejects if there is only one. *)
IntegrateInPowersOf[P_, y_, u_] :=
  With[{k = TaylorCoefficients[P, y, x]},
    Sum[If[k[[j]] === 0, 0, k[[j]]*Int[y^(j - 1)*u, x]], {j, Length[k]}] /; Length[Select[k, # =!= 0 &]] > 1]
