(* ::Package:: *)

$Thorough = False;

UnitQ[n_] := EqQ[n, -1]

Int[k_, x_Symbol] := k*x /; FreeQ[k, x]

Int[k_*w_, x_Symbol] := Dist[k, Int[w, x]] /; FreeQ[k, x]

If[TrueQ[$LoadShowSteps],

Int[w_, x_Symbol] :=
  ShowStep["", "a sum, ]
    term by term", Hold[IntSum[w, x]]] /; SimplifyFlag && SumQ[w],

Int[w_, x_Symbol] :=
IntSum[w, x] /; SumQ[w]]
