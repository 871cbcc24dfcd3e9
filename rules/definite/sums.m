(* Sums whose terms need different methods, and differentiation by a parameter. *)

Begin["`Private`"]

TermByTerm[u_, a_, b_] := Solved[Map[Int[#, {x, a, b}] &, u]] /; SumQ[u] && Length[u] <= 40

(* The integral over t from 0 to 1 of that over x of g. *)
OverParameter[g_, t_, a_, b_] :=
  Int[WorkOutAssuming[{Inactive[Greater][t, 0], Inactive[Less][t, 1]}, Int[g, {x, a, b}]] /. t -> x, {x, 0, 1}]

End[]

(* name: definite-sum; method: linearity
   instance: Int[x^(1/3)*(1 - x)^(1/3) + Log[x]/(1 + x), {x, 0, 1}] *)
Int[u_Plus, {x_Symbol, a_, b_}] := TermByTerm[u, a, b]

(* name: definite-expansion; method: expansion
   instance: Int[Log[Sin[x]/x], {x, 0, Pi/2}] *)
Int[u_, {x_Symbol, a_, b_}] :=
  With[{v = Expand[SpreadOn[u, {x, a, b}]]}, TermByTerm[v, a, b] /; v =!= u] /; LeafCount[u] <= 100

(* name: fold-whole-line; method: symmetry
   instance: Int[(x + x^2)*E^(-x^4), {x, -Infinity, Infinity}] *)
Int[u_, {x_Symbol, -Infinity, Infinity}] :=
  Solved[Int[Together[u + (u /. x -> -x)], {x, 0, Infinity}]] /; ConvergentQ[u, {x, -Infinity, Infinity}]

(* name: parameter-in-arctangent; method: differentiation by a parameter
   instance: Int[ArcTan[2*x]/(x*(1 + x^2)), {x, 0, Infinity}] *)
Int[u_*ArcTan[v_], {x_Symbol, a_, b_}] :=
  With[{t = FreshSymbol[{u, v, a, b}]},
    With[{w = OverParameter[u*v/(1 + t^2*v^2), t, a, b]}, w /; ConfirmedQ[u*ArcTan[v], {x, a, b}, WorkOut[w]]]] /;
  ElementaryQ[u] && Logarithms[u] === {}

(* name: parameter-in-logarithm; method: differentiation by a parameter
   instance: Int[Log[1 + 4*x^2]/(1 + x^2), {x, 0, Infinity}] *)
Int[u_.*Log[c_ + v_], {x_Symbol, a_, b_}] :=
  With[{t = FreshSymbol[{u, v, a, b, c}], n = If[FreeQ[v /. x^2 -> 2, x], 2, 1]},
    With[{w = If[c === 1, 0, Log[c]*Int[u, {x, a, b}]] + OverParameter[n*t^(n - 1)*u*v/(c + t^n*v), t, a, b]},
      w /; ConfirmedQ[u*Log[c + v], {x, a, b}, WorkOut[w]]]] /;
  FreeQ[c, x] && ElementaryQ[u] && Logarithms[u] === {} && AboveQ[c, 0]
