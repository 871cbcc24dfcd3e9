(* Symmetries under a map that exchanges the ends of the range, such as x -> a + b - x. *)

Begin["`Private`"]

(* A falling map that is its own inverse, and the point that it leaves in place. *)
Record[Mirror, {"image", "centre"}]

Mirrors[a_, b_] :=
  Which[
    FiniteQ[{a, b}],
      Join[{Mirror["image" -> a + b - x, "centre" -> (a + b)/2]},
        If[GtQ[a, 0], {Mirror["image" -> a*b/x, "centre" -> Sqrt[a*b]]}, {}],
        If[a === 0, {Mirror["image" -> b*(b - x)/(b + x), "centre" -> b*(Sqrt[2] - 1)]}, {}]],
    a === -b, {Mirror["image" -> -x, "centre" -> 0]},
    a === 0, {Mirror["image" -> 1/x, "centre" -> 1]},
    True, {}]

(* The integrand that the map gives, for the same range. *)
Mirrored[u_, m_Mirror, a_, b_] := RefineOn[-Pulled[u, m["image"]], {x, a, b}]

WithImage[h_, m_Mirror, a_, b_] := h + RefineOn[h /. x -> m["image"], {x, a, b}]

(* Whether h and its image add up to a constant, at least in pieces, and the rest of u is its own image. *)
BalancedQ[u_, h_, m_Mirror, a_, b_] :=
  With[{s = WithImage[h, m, a, b]}, If[HasStepQ[s], FreeQ[Together[s], x], EqQ[D[s, x], 0]]] &&
    EqQ[Mirrored[u/h, m, a, b], u/h]

Record[Balance, {"factor", "mean", "exact"}]

BalancedFactors[u_, m_Mirror, a_, b_] :=
  Select[Union[{u}, Factors[u], If[a === 0 && b === Infinity, Map[x*# &, Factors[u]], {}]], BalancedQ[u, #, m, a, b] &]

BalanceOf[u_, a_, b_] :=
  With[{m = Mirror[SelectFirst[Mirrors[a, b], BalancedFactors[u, Mirror[#], a, b] =!= {} &]]},
    With[{h = First[BalancedFactors[u, m, a, b]]},
      With[{s = Together[WithImage[h, m, a, b]]},
        Balance["factor" -> h, "mean" -> If[FreeQ[s, x], s/2, h /. x -> m["centre"]], "exact" -> FreeQ[s, x]]]]]

End[]

(* name: antisymmetric-integrand; method: symmetry
   instance: Int[Sin[Cos[x]], {x, 0, Pi}]; instance: Int[Log[x]/(1 + x + x^2), {x, 0, Infinity}] *)
Int[u_, {x_Symbol, a_, b_}] :=
  0 /; AboveQ[b, a] && AnyTrue[Mirrors[a, b], EqQ[u + Mirrored[u, Mirror[#], a, b], 0] &] && ConvergentQ[u, {x, a, b}]

(* name: balanced-factor; method: symmetry
   instance: Int[x*Sin[x]/(3 + Cos[x]^2), {x, 0, Pi}]; instance: Int[Cos[x]/(1 + 2^x), {x, -1, 1}]
   instance: Int[Log[2 + x]/(4 + x^2), {x, 0, 2}] *)
Int[u_, {x_Symbol, a_, b_}] :=
  With[{balance = BalanceOf[u, a, b]},
    With[{w = balance["mean"]*Int[u/balance["factor"], {x, a, b}]},
      w /; SolvableQ[w] && If[balance["exact"], ConvergentQ[u, {x, a, b}], ConfirmedQ[u, {x, a, b}, WorkOut[w]]]]] /;
  AboveQ[b, a]

(* name: even-about-middle; method: symmetry
   instance: Int[Log[Sin[x]], {x, 0, Pi}]; instance: Int[E^Cos[x], {x, -Pi, Pi}] *)
Int[u_, {x_Symbol, a_, b_}] :=
  Solved[2*If[a === 0, Int[u, {x, 0, b/2}], Int[u, {x, (a + b)/2, b}]]] /;
  FiniteQ[{a, b}] && HasTrigQ[u] && EqQ[u /. x -> a + b - x, u]

(* name: even-on-half-line; method: symmetry
   instance: Int[Cos[x]/(1 + x^2), {x, 0, Infinity}] *)
Int[u_, {x_Symbol, 0, Infinity}] := Solved[Int[u, {x, -Infinity, Infinity}]/2] /; EqQ[u /. x -> -x, u]
