(* Integrands with Abs, Floor, Piecewise, DiracDelta or their relatives. *)

Begin["`Private`"]

Record[Piece, {"formula", "from", "to"}]
Record[Endless, {"before", "level", "first"}]
Record[Impulse, {"integral", "rest"}]

Across[piece_Piece] := Int[piece["formula"], {x, piece["from"], piece["to"]}]

(* An impulse at an end of the range counts half. *)
StepValue[v_, p_] := If[FiniteQ[p], v /. x -> p, WorkOut[Limit[v, x -> p]]]

End[]

(* name: definite-impulse; method: sifting property
   instance: Int[DiracDelta[x - 5]*x + x, {x, 0, 2}] *)
Int[u_, {x_Symbol, a_, b_}] :=
  With[{parts = Impulse[Impulses[u]]},
    StepValue[parts["integral"], b] - StepValue[parts["integral"], a] + Int[parts["rest"], {x, a, b}]] /;
  Not[FreeQ[u, DiracDelta]]

(* The pieces of a long sum would each hold all its terms.
   name: long-sum-with-steps; method: linearity
   instance: Int[Abs[x - 1] + x^2 + x^3 + x^4 + x^5 + x^6 + x^7 + x^8 + x^9 + E^x + Sin[x] + Cos[x] + c, {x, 0, 3}] *)
Int[u_Plus, {x_Symbol, a_, b_}] := Solved[Map[Int[#, {x, a, b}] &, u]] /; Length[u] > 12 && HasStepQ[u]

(* name: split-at-steps; method: splitting the range at the steps
   instance: Int[x*Abs[x - 1], {x, 0, 3}]; instance: Int[Floor[x^2]*x, {x, 0, 2}] *)
Int[u_, {x_Symbol, a_, b_}] :=
  Solved[Plus @@ Map[Across[Piece[#]] &, SmoothPieces[u, {x, a, b}]]] /; HasStepQ[u]

(* name: sum-over-steps; method: summing over the steps
   instance: Int[Floor[x]*E^(-8*x), {x, 0, Infinity}] *)
Int[u_, {x_Symbol, a_, b_}] :=
  With[{k = FreshSymbol[{u, a, b}]},
    With[{parts = Endless[EndlessPieces[u, k, {x, a, b}]]},
      With[{term = WorkOutAssuming[Inactive[GreaterEqual][k, parts["first"]], Across[Piece[parts["level"]]]]},
        Solved[Across[Piece[parts["before"]]] + InfiniteSum[term, k, parts["first"]]]]]] /;
  HasStepQ[u] && ConvergentQ[u, {x, a, b}]
