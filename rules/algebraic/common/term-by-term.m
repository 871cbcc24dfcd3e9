(* Ways to integrate a product with a sum in pieces. *)

(* The integral of w times the sum u, term by term. *)
IntegrateEachTerm[w_, u_, x_Symbol] :=
  Plus @@ Map[FreeFactors[#, x]*Int[w*NonfreeFactors[#, x], x] &, Terms[u]]

(* The integral of w times a sum in t = x^n, term by term; the sum is written with x for t. *)
IntegrateTermsInPower[w_, sum_, n_, x_Symbol] :=
  Plus @@ Map[FreeFactors[#, x]*Int[w*(NonfreeFactors[#, x] /. x -> x^n), x] &, Terms[sum]]

(* The integral of u Px, with the terms of Px grouped by their degree modulo n. *)
IntegrateResidueClasses[u_, Px_, n_, x_] :=
  With[{coefficients = CoefficientList[Px, x]},
    Sum[With[{v = Sum[coefficients[[l + 1]]*x^(l - i), {l, i, Length[coefficients] - 1, n}]},
        If[v === 0, 0, Int[x^i*v*u, x]]],
      {i, 0, Min[n, Length[coefficients]] - 1}]]

(* Whether Px is a polynomial that has no factor x of its own and is none in x^n. *)
MixedResiduesQ[Px_, n_, x_] :=
  PolynomialQ[Px, x] && Not[AnyTrue[Factors[Px], PowerBase[#] === x &]] && Not[PolyQ[Px, x^n]]
