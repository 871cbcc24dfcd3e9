(* Products with at most one exponent that is no integer, which expand into single powers. *)

Phase["linear factors"]

Begin["`Private`"]

(* Whether raising the exponent m of a pole gives clearly fewer terms than partial fractions, beside a power n > 0 and
   a polynomial of degree k. *)
FewRaisingStepsQ[m_, n_, k_] := n >= k && m + n + k + 2 <= 0 && 3*(-m - n - 1) <= 2*(n + k + 1)

(* name: linear-pole-beside-high-power; method: Hermite reduction; instance: (1 + x)*(a + b*x)^5/(c + d*x)^9 *)
Int[Px_.*(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_, x_Symbol] :=
  RaiseBesideOnePower[Px, a, b, m, c, d, n, x] /;
  FreeQ[{a, b, c, d}, x] && ILtQ[m, -2] && IGtQ[n, 1] && m + n + 2 <= 0 && PolynomialQ[Px, x] &&
    FewRaisingStepsQ[m, n, Exponent[Px, x]]

(* Powers of polynomials of higher degree have families of their own, which know more about them. *)
PlainPolynomialFactorsQ[u_, x_Symbol] := AllTrue[Factors[u], Not[PowerQ[#]] || LinearMatchQ[PowerBase[#], x] &]

(* name: linear-power-times-polynomial; method: Taylor expansion; reference: Rubi 1.1.1.4.1.1.1 *)
Int[Px_*(a_. + b_.*x_)^m_, x_Symbol] :=
  Int[ExpandIntegrand[Px*(a + b*x)^m, x], x] /;
  FreeQ[{a, b, m}, x] && PolynomialQ[Px, x] && PlainPolynomialFactorsQ[Px, x] &&
    (Not[IGtQ[m, 0]] || a =!= 0 && m > 1)

(* name: linear-partial-fractions; method: partial fractions; reference: Rubi 1.1.1.4.1.2;
   instance: (1 + x)^2/(x*(a + b*x)^2) *)
Int[u_Times, x_Symbol] :=
  Int[ExpandIntegrand[u, x], x] /;
  LinearProductQ[u, x] && AllTrue[u, IntegerQ[PowerExponent[#]] &] && PlainPolynomialFactorsQ[u, x] &&
    (AnyTrue[u, PowerExponent[#] < 0 &] || AllTrue[u, LinearMatchQ[PowerBase[#], x] &])

End[]
