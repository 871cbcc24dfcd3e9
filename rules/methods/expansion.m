(* Factoring the bases of an integrand, and multiplying it out. *)

Phase["general methods"]

Begin["`Private`"]

(* These rules integrate what they make on trial, so a failure costs the whole search again. Factoring and expanding
   swell with the size and the degree of the integrand, and each term is a search of its own. *)
$MostLeavesToRewrite = 200
$MostDegreeToRewrite = 40
$MostExpandedTerms = 64

WorthRewritingQ[u_] :=
  Not[AlgebraicFunctionQ[u, x]] && LeafCount[u] <= $MostLeavesToRewrite && DegreeBound[u] <= $MostDegreeToRewrite

(* u with the sums in it, other than polynomials in the numerator, in square-free factors. *)
WithFactoredSums[u_] :=
  Times @@ Map[If[SumQ[PowerBase[#]] && FreeQ[PowerExponent[#], x], FactoredPower[PowerBase[#], PowerExponent[#]], #] &,
    Factors[u]]

FactoredPower[v_, p_] :=
  With[{w = NonfreeFactors[FactorSquareFree[v], x], c = Simplify[v/w]},
    Which[SumQ[w], v^p, IntegerQ[p], (c*w)^p, PowerQ[w], (c*w)^p, True, v^p]]

(* name: factor-sums; method: factoring; instance: 1/(x + x*Log[x]^2); instance: E^x/(1 + 2*x + x^2) *)
Int[u_, x_Symbol] :=
  With[{w = WithFactoredSums[u]}, Int[w, x] /; w =!= u && IntegrableQ[w, x]] /;
  WorthRewritingQ[u]

(* name: nested-power; method: piecewise constant extraction; instance: E^x*((a + x)^n)^m; instance: (Log[x]^m)^p *)
Int[u_.*(c_.*v_^n_)^p_, x_Symbol] :=
  (c*v^n)^p/v^(n*p)*Int[u*v^(n*p), x] /;
  FreeQ[{c, n, p}, x] && Not[AlgebraicFunctionQ[u*v, x]] && IntegrableQ[u*v^(n*p), x]

(* name: power-of-transcendental-product; method: piecewise constant extraction
   instance: Sqrt[Log[x]/x^2]; instance: (a*x^m*Log[b*x])^p *)
Int[u_.*v_Times^p_, x_Symbol] :=
  With[{w = Times @@ Map[PowerBase[#]^(p*PowerExponent[#]) &, Factors[NonfreeFactors[v, x]]]},
    v^p/w*Int[u*w, x] /; IntegrableQ[u*w, x]] /;
  FreeQ[p, x] && Not[FreeQ[v, x]] && Not[AlgebraicFunctionQ[u*v, x]]

(* name: expand-product; method: expansion; instance: (x + E^x)^2; instance: (1 + x)*(x + Log[x])/x *)
Int[u_, x_Symbol] :=
  With[{w = ExpandIntegrand[u, x]}, Int[w, x] /; SumQ[w] && Length[w] <= $MostExpandedTerms && IntegrableQ[w, x]] /;
  WorthRewritingQ[u]

(* name: distribute; method: expansion; instance: (x^2 + (1 + x^2)*E^x)/(a + a*x^2) *)
Int[w_*u_Plus, x_Symbol] :=
  Int[w \[Star] u, x] /;
  Not[PolynomialQ[u, x]] && LeafCount[w*u] <= $MostLeavesToRewrite && IntegrableQ[w \[Star] u, x]

End[]
