(* Changes of variable that bring an integral to a range that the tables know. *)

Begin["`Private`"]

Record[Chain, {"outer", "inner", "factor"}]

Through[form_Chain, a_, b_] :=
  With[{v = form["inner"]},
    With[{from = WorkOut[LimitFromAbove[v, x -> a]], to = WorkOut[LimitFromBelow[v, x -> b]]},
      form["factor"]*Int[form["outer"], {x, from, to}]]] /;
  FreeQ[form["factor"], x] && Not[LinearQ[form["inner"], x]] && MonotoneQ[form["inner"], {x, a, b}]

ThroughQ[form_Chain, a_, b_] := SolvableQ[Through[form, a, b]]

(* Whether v is c*x + d less a sum of r/(x - p) with positive r/c and real p, and so preserves measure but for c. *)
GlasserQ[v_] :=
  SumQ[v] && RationalFunctionQ[v, x] && Not[PolynomialQ[v, x]] &&
    With[{line = Select[Apart[v, x] + 1, PolynomialQ[#, x] &]},
      LinearQ[line, x] && ImaginaryPart[Coefficient[line, x, 0]] === 0 &&
        AllTrue[Terms[Apart[v, x] + 1 - line], PullsBackQ[#/Coefficient[line, x, 1], x] &]]

PullsBackQ[r_./(p_. + q_.*x_), x_Symbol] := FreeQ[{p, q, r}, x] && AboveQ[0, r/q] && ImaginaryPart[p/q] === 0

LogAlgebraicQ[u_] := AlgebraicFunctionQ[u /. Map[# -> 2 &, Logarithms[u]], x]

End[]

(* name: plain-angle; method: substitution
   instance: Int[Log[Sin[2*x]], {x, 0, Pi/4}]; instance: Int[Sqrt[Sin[Pi*x]], {x, 0, 1}] *)
Int[u_, {x_Symbol, a_, b_}] :=
  With[{v = First[First[TrigSines[u]]]},
    With[{c = Coefficient[v, x, 1], d = Coefficient[v, x, 0]},
      Solved[Int[Pulled[u, (x - d)/c], {x, Expand[c*a + d], Expand[c*b + d]}]] /; v =!= x && SignOf[c] =!= 0] /;
      LinearQ[v, x]] /;
  FiniteQ[{a, b}] && Length[TrigSines[u]] === 1

(* name: quarter-turn; method: periodicity
   instance: Int[E^Sin[x], {x, 0, 2*Pi}] *)
Int[u_, {x_Symbol, a_, b_}] :=
  With[{v = -Pulled[u, Pi/2 - x]}, Solved[2*Int[v, {x, 0, Pi}]] /; EqQ[v /. x -> -x, v] && EqQ[u /. x -> x + 2*Pi, u]] /;
  b - a === 2*Pi && HasTrigQ[u]

(* name: glasser-substitution; method: Glasser's master theorem
   instance: Int[E^(-(x - 1/x)^2), {x, -Infinity, Infinity}] *)
Int[u_, {x_Symbol, -Infinity, Infinity}] :=
  With[{v = SelectFirst[Subexpressions[u, x], GlasserQ[#] && FunctionOfQ[u, #] &]},
    With[{c = WorkOut[Limit[v/x, x -> Infinity]]},
      Solved[SignOf[c]/c*Int[InTermsOf[u, v], {x, -Infinity, Infinity}]] /; ConvergentQ[u, {x, -Infinity, Infinity}]]]

(* name: definite-chain-rule; method: substitution
   instance: Int[Cos[x]*Sqrt[-Log[Sin[x]]], {x, 0, Pi/2}] *)
Int[u_, {x_Symbol, a_, b_}] :=
  Through[Chain[SelectFirst[ChainRuleForms[u], ThroughQ[Chain[#], a, b] &]], a, b] /; AboveQ[b, a]

(* name: tangent-substitution; method: substitution
   instance: Int[Log[1 + 2*Tan[x]^2], {x, 0, Pi/2}]; instance: Int[Log[Tan[x]], {x, 0, Pi/4}] *)
Int[u_, {x_Symbol, 0, b_}] :=
  With[{to = If[b === Pi/2, Infinity, 1]},
    With[{v = SpreadOn[Pulled[u, ArcTan[x]], {x, 0, to}]}, Solved[Int[v, {x, 0, to}]] /; Not[HasTrigQ[v]]]] /;
  (b === Pi/2 || b === Pi/4) && HasTrigQ[u]

(* name: half-line-to-unit-range; method: substitution
   instance: Int[Log[1 + x]*Log[x]/(Sqrt[x]*(1 + x)^2), {x, 0, Infinity}] *)
Int[u_, {x_Symbol, 0, Infinity}] :=
  Solved[Int[SpreadOn[Pulled[u, x/(1 - x)], {x, 0, 1}], {x, 0, 1}]] /; Logarithms[u] =!= {} && LogAlgebraicQ[u]

(* name: shift-to-zero; method: substitution
   instance: Int[Sqrt[x - 2]*E^(-x)*Log[x - 2], {x, 2, Infinity}]; instance: Int[Log[-Cos[x]], {x, Pi/2, Pi}] *)
Int[u_, {x_Symbol, a_, b_}] :=
  Solved[Int[Pulled[u, x + a], {x, 0, If[FiniteQ[b], b - a, b]}]] /; FiniteQ[a] && a =!= 0 && AboveQ[b, a]

(* name: reflect-to-infinity; method: substitution
   instance: Int[E^x*Log[-x], {x, -Infinity, 0}] *)
Int[u_, {x_Symbol, -Infinity, b_}] := Solved[Int[-Pulled[u, b - x], {x, 0, Infinity}]] /; FiniteQ[b] && AboveQ[b, -Infinity]
