(* Rational functions of x and one square root beyond that of a quadratic, whose integrals are elementary as a whole.
   The later rules would split them into terms that are not. *)

Phase["general algebraic"]

Begin["`Private`"]

(* The linear system has about as many unknowns as this, and is solved for each such integrand. *)
$MostOstrogradskyDegree = 40

(* g/Sqrt[V] is the derivative of exact Sqrt[V], plus simple/Sqrt[V], whose poles are all simple. *)
Record[OstrogradskyParts, {"exact", "simple"}]

(* For a rational g and a polynomial V. Rejects if a part of the second kind remains. *)
AsOstrogradskyParts[g_, V_] :=
  With[{top = Numerator[g], bottom = Denominator[g],
      poles = Times @@ Select[Map[PowerBase, Factors[Factor[bottom]]], PolynomialRemainder[V, #, x] =!= 0 &],
      deep = Together[bottom/poles], m = Max[Exponent[top, x] - Exponent[poles*V, x] + 1, Exponent[deep, x]] + 1,
      n = Exponent[poles, x] + Quotient[Exponent[V, x], 2], slope = Together[poles*V*D[deep, x]/deep],
      c = SolveCoefficients[Join[Map[poles*(D[#, x]*V + #*D[V, x]/2) - #*slope &, LowestPowers[m]],
        Map[#*deep &, LowestPowers[n]]], top, x]},
    OstrogradskyParts["exact" -> Factor[FromCoefficients[c, 0, m]/deep],
      "simple" -> Factor[FromCoefficients[c, m, n]/poles]]] /;
  DegreeBound[g*V] <= $MostOstrogradskyDegree

(* Whether the families have not had their turn with the root of v: it stands inside a sum, or is beyond them. *)
UnreducedRootQ[u_, v_] :=
  DegreeBound[v] > $MostEllipticDegree || AnyTrue[Factors[u], PowerBase[#] =!= v && Not[RationalFunctionQ[#, x]] &]

(* With v = a/b, the root y = b Sqrt[v] is one of the polynomial a b.
   name: radical-exact-part; method: Hermite reduction
   instance: (1 + 2*x + Sqrt[k + x^2*(1 + x)^2])/Sqrt[k + x^2*(1 + x)^2]
   instance: (2 - 3*x^5 + 2*Sqrt[1 + x^5])/(Sqrt[1 + x^5]*(1 + k*x + Sqrt[1 + x^5])^2) *)
Int[u_Times, x_Symbol] :=
  With[{v = InnermostRadical[u]["radicand"], b = Denominator[Together[v]], V = ExpandToSum[Together[v*b^2], x],
      y = b*Sqrt[v]},
    With[{split = AsRootParts[u, v], parts = AsOstrogradskyParts[Together[split["overRoot"]*b], V],
        logarithms = Antiderivative[parts["simple"]/y, x]},
      Int[split["rational"], x] + parts["exact"]*y + logarithms /; ElementaryQ[logarithms]] /;
    Exponent[V, x] > 2] /;
  AlgebraicFunctionQ[u, x] && Length[Radicands[u]] == 1 &&
    With[{root = InnermostRadical[u], v = root["radicand"]},
      root["index"] == 2 && RationalFunctionQ[v, x] && DegreeBound[v] > 2 && UnreducedRootQ[u, v]] &&
    DegreeBound[u] <= $MostFactoredDegree

End[]
