(* Sums of algebraic terms whose integrals are elliptic, hypergeometric or unknown, but cancel. The product rule gives
   such sums: Sqrt[1 + x^5] + 5 x^5/(2 Sqrt[1 + x^5]) is the derivative of x Sqrt[1 + x^5].

   The *branches* of a term are its powers of sums with exponents that are no integers. Two terms are *similar* if they
   have the same branches, up to integers in the exponents. *)

Phase["whole sums"]

Begin["`Private`"]

Branches[u_] := Select[BranchFactors[u], SumQ[PowerBase[#]] && Not[FreeQ[#, x]] &]

(* The same for all similar terms. *)
BranchClass[u_] := Times @@ Map[PowerBase[#]^(PowerExponent[#] - Floor[RationalTerm[PowerExponent[#]]]) &, Branches[u]]

SimilarTerms[u_, term_] := With[{class = BranchClass[term]}, Select[Terms[u], BranchClass[#] === class &]]

(* Whether the powers w have an elementary integral beside any polynomial. *)
ElementaryPowersQ[w_] :=
  Length[w] == 1 && LinearQ[PowerBase[First[w]], x] ||
  AllTrue[w, HalfIntegerQ[PowerExponent[#]] && PolynomialQ[PowerBase[#], x] &] &&
    Plus @@ Map[DegreeBound[PowerBase[#]] &, w] <= 2

HardTermQ[u_] :=
  Branches[u] =!= {} && AlgebraicFunctionQ[u, x] && Not[ElementaryPowersQ[BranchFactors[NonfreeFactors[u, x]]]]

(* In a derivative the powers of a sum differ by one from term to term, or by two in a second derivative. Wider gaps
   would only be multiplied out, which is slow. *)
$MostExponentGap = 2

NarrowGapsQ[ratio_] :=
  AllTrue[Factors[ratio], FreeQ[#, x] || Not[SumQ[PowerBase[#]]] || Abs[PowerExponent[#]] <= $MostExponentGap &]

(* The sum of the similar terms, as a multiple of one of them. *)
AsOneProduct[similar_, term_] :=
  With[{ratios = Map[Simplify[#/term] &, similar]},
    term*Together[Plus @@ ratios] /; AllTrue[ratios, NarrowGapsQ[#] && DegreeBound[#] <= $MostFactoredDegree &]]

(* The search compares the terms in pairs, and a sum this long is rarely a derivative written out. *)
$MostJoinedTerms = 32

(* name: sum-of-similar-terms; method: algebraic simplification
   instance: m*x^(m - 1)*(1 + x^2)^p + 2*p*x^(m + 1)*(1 + x^2)^(p - 1)
   instance: m*(a + x)^(m - 1)*(2 + x)^n + n*(a + x)^m*(2 + x)^(n - 1) + Sin[x]
   instance: Sqrt[a + x + x^5] + x/(2*Sqrt[a + x + x^5]) + 5*x^5/(2*Sqrt[a + x + x^5]) *)
Int[u_Plus, x_Symbol] :=
  With[{term = SelectFirst[Terms[u], HardTermQ[#] && Length[SimilarTerms[u, #]] > 1 &],
      similar = SimilarTerms[u, term], w = Antiderivative[AsOneProduct[similar, term], x]},
    w + Int[Plus @@ Select[Terms[u], Not[MemberQ[similar, #]] &], x] /; AlgebraicFunctionQ[w, x]] /;
  Length[u] <= $MostJoinedTerms && Not[RationalFunctionQ[u, x]]

End[]
