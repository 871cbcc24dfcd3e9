(* Helpers that mean something else in Rubi. *)

GtQ[u_, v_] := NumericQ[u] && NumericQ[v] && BuiltIn[GtQ][u, v]
GeQ[u_, v_] := NumericQ[u] && NumericQ[v] && BuiltIn[GeQ][u, v]
LtQ[u_, v_] := GtQ[v, u]
LeQ[u_, v_] := GeQ[v, u]

ComplexFreeQ[u_] := FreeQ[u, I]

NiceSqrtQ[u_] := If[RationalQ[u], u > 0, Not[FractionalPowerFactorQ[Rt[u, 2]]]]

AlgebraicFunctionQ[u_, x_Symbol] :=
  BuiltIn[AlgebraicFunctionQ][u, x] && AllTrue[Subexpressions[u, x], RationalQ[PowerExponent[#]] &]

AlgebraicFunctionQ[u_, x_Symbol, anyExponent_] :=
  If[anyExponent, BuiltIn[AlgebraicFunctionQ][u, x], AlgebraicFunctionQ[u, x]]

SumSimplerQ[u_, v_] :=
  If[RationalQ[u, v], BuiltIn[SumSimplerQ][u, v],
    With[{terms = Terms[Expand[u]], steps = Terms[Expand[v]]},
      v =!= 0 &&
      AllTrue[steps, Function[step, Length[steps] > 1 && RationalQ[step] || AnyTrue[terms, ShrinksQ[#, step] &]]]]]

PolyQ[u_, v_] := AllTrue[ItemsOf[u], BuiltIn[PolyQ][AsPolynomial[#], v] || InPowersOfQ[#, v] &]
PolyQ[u_, v_, n_] := AllTrue[ItemsOf[u], BuiltIn[PolyQ][AsPolynomial[#], v, n] &]

LinearQ[u_, v_] := PolyQ[u, v, 1]

QuadraticQ[u_, v_] := PolyQ[u, v, 2] && AllTrue[ItemsOf[u], Expon[#, v, Min] < 2 &]

Coeff[u_, v_] := Coefficient[AsPolynomial[u], v]
Coeff[u_, v_, n_] := Coefficient[AsPolynomial[u], v, n]

Expon[u_, v_] := Exponent[AsPolynomial[u], v]
Expon[u_, v_, h_] := Exponent[AsPolynomial[u], v, h]

Exponent[u_, v_, Min] := MinimumExponent[u, v]
Exponent[u_, v_, Max] := Exponent[u, v]
Exponent[u_, x_Symbol, List] := Union[Map[ExponentOf, Terms[ExpandToSum[u, x]]]]

(* Of a term c x^n. *)
ExponentOf[u_] := If[FreeQ[u, x], 0, PowerExponent[NonfreeFactors[u, x]]]

Begin["`Private`"]

(* Whether adding the step brings the term nearer to 0. *)
ShrinksQ[term_, step_] := With[{r = term/step}, RationalQ[r] && (r < -1/2 || r == -1/2 && NumericFactor[term] < 0)]

(* u, unless its denominators cancel. *)
AsPolynomial[u_] :=
  If[PolynomialQ[u, x] || Not[RationalFunctionQ[u, x]], u, With[{v = Together[u]}, If[PolynomialQ[v, x], v, u]]]

InPowersOfQ[u_, v_] := PowerQ[v] && PowerBase[v] =!= x && PolynomialQ[SubstFor[v, u, x], x]

End[]
