(* Changes of variable that suit any algebraic function: a power of x, and a shift. *)

Phase["algebraic substitutions"]

Begin["`Private`"]

(* name: algebraic-power-substitution; method: substitution; instance: x*Sqrt[1 + x^2]/(1 + x^2 + x^6)
   instance: 1/(x^(1/2) + x^(1/3) + 1) *)
Int[u_, x_Symbol] :=
  With[{form = PowerForm[PowerSubstitution[u, x]], k = form["exponent"]},
    Subst[Int[form["outer"], x], x, x^k]/k /; k =!= 1] /;
  AlgebraicFunctionQ[u, x] && Not[PolynomialQ[u, x]]

(* Whether w is a power of a multiple of a power, and so on down to x. *)
MonomialTowerQ[w_, x_Symbol] :=
  w === x || PowerQ[w] && FreeQ[PowerExponent[w], x] && MonomialTowerQ[NonfreeFactors[PowerBase[w], x], x]

(* name: monomial-tower-substitution; method: substitution; instance: 1/(x*(1 + (a*(b*x)^m)^n)^2) *)
Int[u_/x_, x_Symbol] :=
  With[{w = SelectFirst[Subexpressions[u, x],
      MonomialTowerQ[#, x] && PowerBase[#] =!= x && FreeQ[u /. # -> Pi, x] &]},
    Subst[Int[(u /. w -> x)/x, x], x, w]/Simplify[x*D[w, x]/w]] /;
  AlgebraicFunctionQ[u, x]

(* name: binomial-in-linear-times-any; method: substitution; instance: x^2/(a + b*(c + d*x)^3) *)
Int[u_.*(a_ + b_.*(c_ + d_.*x_)^n_)^p_, x_Symbol] :=
  Subst[Int[WithBasesExpanded[u /. x -> (x - c)/d, x]*(a + b*x^n)^p, x], x, c + d*x]/d /;
  FreeQ[{a, b, c, d, n, p}, x] && Not[FractionQ[n]] && RationalFunctionQ[u, x] && TractableQ[u]

(* Whether v is a power of x times a polynomial in x^k, for some k > 1. *)
LacunaryQ[v_, x_Symbol] := InnerExponent[v/x^MinimumExponent[v, x]] =!= 1

(* name: polynomial-centred; method: substitution; instance: x/(a + 8*x - 8*x^2 + 4*x^3 - x^4) *)
Int[u_.*v_Plus^p_, x_Symbol] :=
  With[{l = CentreOfZeros[v, x], w = InPowersOfLinear[v, l, x], c = FreeTerms[l, x], d = Coefficient[l, x, 1]},
    Subst[Int[WithBasesExpanded[u /. x -> (x - c)/d, x]*w^p, x], x, l]/d /;
    LacunaryQ[w, x] && (Not[ILtQ[p, 0]] || IrreducibleQ[v, x])] /;
  FreeQ[p, x] && PolynomialQ[v, x] && BeyondQuadraticQ[v] && CollectedQ[v, x] &&
    If[IGtQ[p, 0], u === 1 && DegreeBound[v] == 3, If[IntegerQ[p], PolynomialQ[u, x], RationalFunctionQ[u, x]]] &&
    TractableQ[u]

End[]
