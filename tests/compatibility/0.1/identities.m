(* True rules, in a lone file. They hand their integrals on to the built-in ones. *)

(* name: own-arc-cotangent; method: differentiation of ArcCot *)
Int[1/(1 + x_^2), x_Symbol] := -ArcCot[x] + Int[2*x, x] - x^2

(* name: own-substitution
   instance: Cos[x]*Sin[x]^5
   instance: Cos[x]*Sin[x]^7 *)
Int[Cos[x_]*Sin[x_]^n_, x_Symbol] := Subst[Int[x^n, x], x, Sin[x]] /; IGtQ[n, 4]
