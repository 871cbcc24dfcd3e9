(* Powers of products and of powers. A factor that is constant between branch cuts lets the exponent inside. *)

Phase["general algebraic"]

(* The integral of u v^p, where w is v in factors. Under a square root, those of odd multiplicity stay together. *)
SplitPowerOfProduct[u_, v_, w_, p_, x_Symbol] :=
  With[{f = Factors[NonfreeFactors[w, x]], s = FracPart[p],
      odd = If[HalfIntegerQ[p], Times @@ Map[PowerBase, Select[f, OddQ[PowerExponent[#]] &]], 1],
      joined = If[ProductQ[odd] && PolynomialQ[odd, x] && JoinsUnderRootQ[odd, u, x], ExpandToSum[odd, x], 1],
      rest = Factors[NonfreeFactors[w, x]/If[joined === 1, 1, odd]],
      root = joined^s*Times @@ Map[PowerBase[#]^(s*PowerExponent[#]) &, rest]},
    v^s/root*Int[u*root*w^IntPart[p], x]]

Begin["`Private`"]

(* Whether the product w is better as one radicand. Products of linear factors have rules of their own. *)
JoinsUnderRootQ[w_, u_, x_Symbol] :=
  Not[AllTrue[w, LinearQ[#, x] &]] && DegreeBound[w] <= $MostEllipticDegree && RationalFunctionQ[u, x]

(* Up to this degree x^2 as the variable may leave a quartic. Higher products tell more in factors. *)
$MostJoinedDegree = 8

(* name: power-of-product-multiply-out; method: algebraic normalisation; instance: 1/Sqrt[(x + 1)*(x + 2)] *)
Int[u_.*v_Times^p_, x_Symbol] :=
  With[{w = ExpandToSum[v, x]}, Int[u*w^p, x] /; SumQ[w] && PolynomialQ[w, x]] /;
  FreeQ[p, x] && RationalFunctionQ[v, x] && DegreeBound[v] <= $MostJoinedDegree && AlgebraicFunctionQ[u, x] &&
    With[{w = FactorSquareFree[v]}, PolynomialQ[w, x] && Not[RepeatedFactorQ[w, x]]]

(* name: power-of-product; method: piecewise constant extraction; instance: x*(c*(1 + x^2)^3/(2 + x)^2)^(3/2) *)
Int[u_.*v_^p_, x_Symbol] :=
  With[{w = If[RationalFunctionQ[v, x] && DegreeBound[v] <= $MostFactoredDegree, FactorSquareFree[v], v]},
    SplitPowerOfProduct[u, v, w, p, x]] /;
  FreeQ[p, x] && (ProductQ[v] || PowerQ[v]) && Not[IntegerQ[p]] && AlgebraicFunctionQ[u*v, x] && FreeQ[Radicands[u], v]

End[]
