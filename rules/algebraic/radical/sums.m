(* Sums that hold roots: rationalised in a denominator, multiplied out in a numerator. *)

Phase["general algebraic"]

Begin["`Private`"]

(* Each square root that is cleared doubles the degree of the denominator. *)
$MostConjugatedRoots = 3

(* name: rationalise-denominator; method: multiplying by the conjugate; instance: x/(Sqrt[a + x] + Sqrt[b + x])^2 *)
Int[u_.*v_Plus^n_, x_Symbol] :=
  With[{root = Radical[Last[Radicands[v]]], w = ReplaceRoot[v, root["radicand"], 2, -Sqrt[root["radicand"]], x]},
    Int[u*w^(-n)*CollectRadicals[v*w]^n, x] /; root["index"] == 2] /;
  ILtQ[n, 0] && 0 < Length[Radicands[v]] <= $MostConjugatedRoots && AlgebraicFunctionQ[u*v, x] &&
    DegreeBound[v^n] <= $MostFactoredDegree

(* name: rationalise-two-terms; method: multiplying by the conjugate; instance: 1/((1 + x)^(1/3) + (a + x)^(1/3)) *)
Int[u_.*v_Plus^n_, x_Symbol] :=
  With[{k = LCM @@ Map[Radical[#]["index"] &, Radicands[v]], s = IrrationalTerm[v, x], r = v - s},
    With[{norm = ExpandToSum[r^k - (-s)^k, x]},
      Int[u*Sum[r^(k - 1 - i)*(-s)^i, {i, 0, k - 1}]^(-n)*norm^n, x] /; RationalFunctionQ[norm, x]] /;
    k*DegreeBound[v^n] <= $MostFactoredDegree] /;
  ILtQ[n, 0] && 0 < Length[Radicands[v]] <= 2 && AlgebraicFunctionQ[u*v, x]

IrrationalTerm[v_, x_Symbol] := SelectFirst[Terms[v], Not[RationalFunctionQ[#, x]] &]

(* name: multiply-out-radicals; method: algebraic expansion; instance: (Sqrt[1 - x] + Sqrt[a + x])^2/x *)
Int[u_, x_Symbol] :=
  With[{w = Times @@ Select[Factors[u],
      SumQ[PowerBase[#]] && IGtQ[PowerExponent[#], 0] && Not[RationalFunctionQ[#, x]] &]},
    With[{v = CollectRadicals[w]}, IntegrateEachTerm[u/w, v, x] /; SumQ[v] || v =!= w] /; w =!= 1 && TractableQ[w]] /;
  AlgebraicFunctionQ[u, x]

End[]
