(* Integrals from 0 to Infinity as values of a Mellin transform: the gamma, zeta and beta forms, the keyhole contour,
   Dirichlet's and Frullani's integrals. Other ranges come here by an exponential change of variable. *)

Begin["`Private`"]

Transform[u_] := Mellin[SpreadOn[u, {x, 0, Infinity}], 1 + x, x]

TransformableQ[u_] := ListQ[{Transform[u]}]

(* The integral from 0 to Infinity after the change of variable from x to v(x). *)
OnHalfLine[u_, v_, sign_] :=
  With[{w = SpreadOn[sign*Pulled[u, v], {x, 0, Infinity}]}, Solved[Int[w, {x, 0, Infinity}]] /; TransformableQ[w]]

End[]

(* name: mellin-transform; method: Mellin transform
   instance: Int[x^(1/3)*E^(-2*x^2)*Log[x], {x, 0, Infinity}]; instance: Int[x^3/(E^(2*x) - 1), {x, 0, Infinity}]
   instance: Int[x^2*Sech[x]^2, {x, 0, Infinity}]; instance: Int[x/(E^x + 1 + E^(-x)), {x, 0, Infinity}]
   instance: Int[x/(3*E^x - 1), {x, 0, Infinity}]; instance: Int[(E^(-x) - E^(-3*x))/x, {x, 0, Infinity}]
   instance: Int[Sin[x]^3/x^2, {x, 0, Infinity}]; instance: Int[Cos[2*x^3], {x, 0, Infinity}]
   instance: Int[E^(-x)*Sin[2*x]/Sqrt[x], {x, 0, Infinity}]; instance: Int[E^(-x - 2/x), {x, 0, Infinity}]
   instance: Int[Log[x]/((2 + x)*(1 + x^2)), {x, 0, Infinity}]; instance: Int[x^(1/3)/(2 + x + x^2)^2, {x, 0, Infinity}]
   instance: Int[(2 + x^3)^(-4/5), {x, 0, Infinity}]; instance: Int[Log[1 + 2*x]/x^(3/2), {x, 0, Infinity}]
   instance: Int[Log[x]/(x^3 - 1), {x, 0, Infinity}]; instance: Int[BesselJ[2, 3*x]/x^2, {x, 0, Infinity}]
   instance: Int[x*Erfc[x], {x, 0, Infinity}]; instance: Int[x*BesselK[1/3, 2*x], {x, 0, Infinity}] *)
Int[u_, {x_Symbol, 0, Infinity}] :=
  With[{m = Transform[u]}, AtZero[m] /; ConvergentQ[u, {x, 0, Infinity}]]

(* name: logarithm-from-zero; method: substitution
   instance: Int[Log[x]^2/(1 + x^2), {x, 0, 1}]; instance: Int[(x^2 - 1)/Log[x], {x, 0, 1}] *)
Int[u_, {x_Symbol, 0, b_}] := OnHalfLine[u, b*E^(-x), -1] /; FiniteQ[b] && Logarithms[u] =!= {} && AboveQ[b, 0]

(* name: logarithm-to-infinity; method: substitution
   instance: Int[Log[x]/(1 + x^2), {x, 1, Infinity}] *)
Int[u_, {x_Symbol, a_, Infinity}] := OnHalfLine[u, a*E^x, 1] /; FiniteQ[a] && Logarithms[u] =!= {} && AboveQ[a, 0]

(* name: exponential-on-whole-line; method: substitution
   instance: Int[x^2*E^(x/3)/(1 + E^x), {x, -Infinity, Infinity}]; instance: Int[Cos[x]*Sech[x], {x, -Infinity, Infinity}] *)
Int[u_, {x_Symbol, -Infinity, Infinity}] :=
  With[{v = TrigToExp[u]}, OnHalfLine[v, Log[x], 1] /; HasExponentialQ[v]]
