(* Constants, and ranges that are empty, reversed, symmetric or several periods long. *)

(* name: empty-range; method: empty range
   instance: Int[E^x, {x, 2, 2}] *)
Int[u_, {x_Symbol, a_, b_}] := 0 /; a === b || u === 0

(* name: definite-constant; method: constant rule
   instance: Int[c, {x, 1, 3}] *)
Int[c_, {x_Symbol, a_, b_}] := c*(b - a) /; FreeQ[c, x] && FiniteQ[{a, b}]

(* name: definite-constant-factor; method: constant factor
   instance: Int[c*x^2, {x, 1, 3}] *)
Int[c_*u_, {x_Symbol, a_, b_}] := c*Int[u, {x, a, b}] /; FreeQ[c, x]

(* name: reversed-range; method: exchange of the bounds
   instance: Int[1/x^2, {x, Infinity, 1}] *)
Int[u_, {x_Symbol, a_, b_}] := -Int[u, {x, b, a}] /; AboveQ[a, b]

(* name: odd-integrand; method: symmetry
   instance: Int[Sin[x^3]/(2 + x^2), {x, -2, 2}] *)
Int[u_, {x_Symbol, a_, b_}] := 0 /; a === -b && (u /. x -> -x) === -u && ConvergentQ[u, {x, a, b}]

(* name: whole-periods; method: periodicity
   instance: Int[1/(3 + Cos[x]), {x, 1, 20}]; instance: Int[Abs[Sin[3*x]], {x, 0, 4*Pi}] *)
Int[u_, {x_Symbol, a_, b_}] :=
  With[{t = Period[u]},
    With[{n = If[AssumedIntegerQ[Simplify[(b - a)/t]], Simplify[(b - a)/t], FloorOf[(b - a)/t]]},
      Solved[n*Int[u, {x, a, a + t}] + Int[u, {x, a, Expand[b - n*t]}]] /; n =!= 0 && n =!= 1]] /;
  FiniteQ[{a, b}] && Not[AlgebraicFunctionQ[u, x]] && Not[EntireQ[u]]

(* name: simplified-on-range; method: simplification on the range
   instance: Int[Sqrt[x^2]*E^x, {x, -1, 2}] *)
Int[u_, {x_Symbol, a_, b_}] :=
  With[{v = RefineOn[u, {x, a, b}]}, Solved[Int[v, {x, a, b}]] /; v =!= u] /; Not[RationalFunctionQ[u, x]] && Not[EntireQ[u]]
