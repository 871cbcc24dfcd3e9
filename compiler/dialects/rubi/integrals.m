(* Integrals that are worked out at once or never, and tests for what an integral has left behind. *)

IntHide[u_, x_Symbol] := WorkOutSilently[Int[u, x]]

Unintegrable[u_, x_Symbol] := FinalIntegral[u]

CannotIntegrate[u_, x_Symbol] := FinalIntegral[u]

Integral[u_, x_Symbol] := FinalIntegral[u]

IntSum[u_, x_Symbol] :=
  Plus @@ Map[If[FreeQ[#, x], #*x, FreeFactors[#, x] \[Star] Int[NonfreeFactors[#, x], x]] &, Terms[u]]

IntegralFreeQ[u_] := FreeQ[u, Int]

CalculusFreeQ[u_, x_Symbol] := Not[AnyTrue[Subexpressions[u, x], MemberQ[{Int, Subst}, Head[#]] &]]

InverseFunctionQ[u_] := MemberQ[{Log, PolyLog, ArcSin, ArcCos, ArcTan, ArcCot, ArcSec, ArcCsc,
  ArcSinh, ArcCosh, ArcTanh, ArcCoth, ArcSech, ArcCsch}, Head[u]]

InverseFunctionFreeQ[u_, x_Symbol] :=
  Not[AnyTrue[Subexpressions[u, x], InverseFunctionQ[#] || MemberQ[{Hypergeometric2F1, AppellF1, Int}, Head[#]] &]]

SimplerIntegrandQ[u_, v_, x_Symbol] :=
  With[{common = Times @@ Select[Factors[u], MemberQ[Factors[v], #] &]},
    With[{p = NonfreeFactors[u/common, x], q = NonfreeFactors[v/common, x]},
      LeafCount[p] < 3/5*LeafCount[q] ||
      RationalFunctionQ[p, x] &&
        (Not[RationalFunctionQ[q, x]] ||
         Plus @@ RationalFunctionExponents[p, x] < Plus @@ RationalFunctionExponents[q, x])]]
