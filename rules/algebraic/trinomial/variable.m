(* The variable t = x^n of a trinomial. The comments of this folder write T for a + b t + c t^2 and L for d + e t.
   Polynomial algebra is done in t, which is then spelt x: for n = 3, the factor 1 + 2 x^6 becomes 1 + 2 x^2, and
   x -> x^3 takes the result back. *)

(* Whether a + b x^n + c x^j is a trinomial in x^(j/2), other than a quadratic. An absent b x^n leaves n open. *)
TrinomialExponentsQ[b_, n_, j_] :=
  If[b === 0, j =!= 2 && (EvenQ[Numerator[j]] || Not[RationalQ[j]]), EqQ[j, 2*n]]

(* u, an algebraic function of t = x^n, with x in place of t. It rejects the rule for any other u. *)
InTrinomialVariable[u_, n_, x_Symbol] :=
  Which[
    FreeQ[u, x], u,
    PowerBase[u] === x, With[{k = Simplify[PowerExponent[u]/n]}, x^k /; IntegerQ[k]],
    SumQ[u] || ProductQ[u], Map[InTrinomialVariable[#, n, x] &, u],
    PowerQ[u] && FreeQ[PowerExponent[u], x], InTrinomialVariable[PowerBase[u], n, x]^PowerExponent[u]]

(* The same for a polynomial in t. *)
PolynomialInTrinomialVariable[u_, n_, x_Symbol] := With[{v = InTrinomialVariable[u, n, x]}, v /; PolynomialQ[v, x]]

(* Whether x^m T^p leads to elliptic integrals. *)
EllipticTrinomialQ[m_, n_, p_] := n === 2 && EvenQ[m] && HalfIntegerQ[p]

(* How many whole powers of t the monomial x^m holds. *)
TrinomialShift[m_, n_] := If[RationalQ[m, n] && n > 0, Quotient[m, n], 0]
