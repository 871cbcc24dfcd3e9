(* What the rules for definite integrals share.

   A rule gives a value only to an integral that converges. So a rule that splits or transforms one either asks
   ConvergentQ, or is such that its result has a value only if its problem has. *)

Record[Breaks, {"points", "complete"}]
Record[Wave, {"amplitude", "phase"}]

FiniteQ[u_] := FreeQ[u, Infinity]

(* u, once the rules are known to work it out. *)
Solved[u_] := u /; SolvableQ[u]

(* The integrand after the change of variable from x to v(x). *)
Pulled[u_, v_] := PlainArguments[u /. x -> v]*D[v, x]

(* The limit of m as x falls to 0. Most are values, and only a pole of some part needs series. *)
AtZero[m_] := m /. x -> 0
AtZero[m_] := With[{v = WorkOut[LimitFromAbove[m, x -> 0]]}, v /; FiniteQ[v]]

(* The fundamental theorem for an antiderivative v of u: its increments between the points where it may jump. Where
   those may not be all, quadrature must confirm the sum. *)
Increments[u_, v_, a_, b_] :=
  With[{breaks = Breaks[BreakPoints[u, v, {x, a, b}]]},
    With[{p = breaks["points"]},
      With[{w = Sum[FiniteLimit[LimitFromBelow[v, x -> p[[k + 1]]]] - FiniteLimit[LimitFromAbove[v, x -> p[[k]]]],
          {k, 1, Length[p] - 1}]},
        w /; breaks["complete"] || ConfirmedQ[u, {x, a, b}, WorkOut[w]]]]] /; GenericQ[v]

Begin["`Private`"]

FiniteLimit[limit_] := limit /; FiniteQ[WorkOut[limit]]

End[]
