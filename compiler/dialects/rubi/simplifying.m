(* Other forms of the same value. *)

Simp[u_] := With[{v = WithLikePowersMerged[u]}, If[v === u, Simplify[u], v]]

SimplifyIntegrand[u_, x_Symbol] := NormalizeIntegrand[Simplify[EvaluateTrig[u]], x]

NormalizeIntegrand[u_, x_Symbol] :=
  Which[
    FreeQ[u, x] || AtomQ[u], u,
    SumQ[u], Map[NormalizeIntegrand[#, x] &, u],
    True, EvaluateTrig[WithLikePowersMerged[Times @@ Map[NormalFactor, Factors[u]]]]]

Cancel[u_] := If[SumQ[u], Map[Cancel, u], Together[u]]

FullSimplify[u_] := With[{v = Simplify[u], w = Simplify[WithPythagoras[v]]}, If[LeafCount[w] < LeafCount[v], w, v]]

Apart[u_] := Apart[u, x]

FunctionExpand[u_] := If[AtomQ[u], u, ExpandedCall[Map[FunctionExpand, u]]]

Begin["`Private`"]

NormalFactor[u_] :=
  With[{n = PowerExponent[u]}, NormalBase[PowerBase[u]]^If[Not[FreeQ[n, x]] && PolynomialQ[n, x], ExpandToSum[n, x], n]]

NormalBase[u_] :=
  Which[
    FreeQ[u, x], u,
    Not[SumQ[u] || ProductQ[u]], u,
    PolynomialQ[u, x] || BinomialQ[u, x] || TrinomialQ[u, x], ExpandToSum[u, x],
    True, NormalizeIntegrand[u, x]]

(* (c v)^n is c^n v^n if n is an integer or c is positive. *)
WithLikePowersMerged[u_] :=
  With[{powers = Select[Factors[u], SumQ[PowerBase[#]] && Not[FreeQ[PowerBase[#], x]] &],
        p = SelectFirst[powers, Function[each, AnyTrue[powers, MergesQ[each, #] &]]],
        v = PowerBase[SelectFirst[powers, MergesQ[p, #] &]]},
    WithLikePowersMerged[u/p*ConstantRatio[PowerBase[p], v]^PowerExponent[p]*v^PowerExponent[p]]] /;
  ProductQ[u]
WithLikePowersMerged[u_] := u

(* Whether p can take the base of q. Where either could, the smaller base stays. *)
MergesQ[p_, q_] :=
  p =!= q && ProportionalQ[PowerBase[p], PowerBase[q]] &&
  With[{isLarger = LeafCount[PowerBase[p]] >= LeafCount[PowerBase[q]]},
    If[IntegerQ[PowerExponent[p]], isLarger || Not[IntegerQ[PowerExponent[q]]],
      isLarger && Not[IntegerQ[PowerExponent[q]]] && ConstantRatio[PowerBase[p], PowerBase[q]] > 0]]

$MostOrder = 100

(* Gamma[a + 1, z] is a Gamma[a, z] + z^a E^(-z), which leads to a = 0, 1/2 or 1. *)
ExpandedCall[Gamma[1/2, z_]] := Sqrt[Pi]*Erfc[Sqrt[z]]
ExpandedCall[Gamma[a_, z_]] :=
  If[a > 1, (a - 1) \[Star] ExpandedCall[Gamma[a - 1, z]] + z^(a - 1)*E^(-z),
    1/a \[Star] (ExpandedCall[Gamma[a + 1, z]] - z^a*E^(-z))] /;
  IntegerQ[2*a] && a != 0 && Abs[a] < $MostOrder
ExpandedCall[ExpIntegralE[n_, z_]] := z^(n - 1) \[Star] ExpandedCall[Gamma[1 - n, z]]
ExpandedCall[Factorial[z_]] := Gamma[z + 1]
ExpandedCall[u_] := u

End[]
