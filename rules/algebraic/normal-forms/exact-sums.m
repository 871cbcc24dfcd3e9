(* Sums whose terms have hypergeometric integrals that cancel. This file comes before the rule that splits a sum. *)

Phase["whole sums"]

Begin["`Private`"]

(* Whether the term u holds a symbolic power of x and a power of a sum. *)
HypergeometricTermQ[u_, x_Symbol] :=
  AnyTrue[Factors[u], SumQ[PowerBase[#]] && Not[IntegerQ[PowerExponent[#]] || FreeQ[#, x]] &] &&
    AnyTrue[Factors[u], PowerBase[#] === x && Not[RationalQ[PowerExponent[#]]] &] && AlgebraicFunctionQ[u, x]

(* name: sum-of-similar-terms; method: algebraic simplification
   instance: m*x^(m - 1)*(1 + x^2)^p + 2*p*x^(m + 1)*(1 + x^2)^(p - 1) *)
Int[u_Plus, x_Symbol] :=
  With[{r = Simplify[Last[u]/First[u]]},
    With[{w = Antiderivative[First[u]*Together[1 + r], x]}, w /; AlgebraicFunctionQ[w, x]] /;
    RationalFunctionQ[r, x] || MonomialInQ[r, x]] /;
  Length[u] == 2 && AnyTrue[u, HypergeometricTermQ[#, x] &]

End[]
