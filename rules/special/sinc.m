(* Sinc[z] is Sin[z]/z, but for its value at 0. *)

Begin["`Private`"]

WithoutSinc[u_] := u /. Map[# -> Sin[First[#]]/First[#] &, Select[Subexpressions[u, x], Head[#] === Sinc &]]

(* name: sinc; method: definition; instance: x*Sinc[a + b*x]^2 *)
Int[u_, x_Symbol] := With[{w = WithoutSinc[u]}, Int[w, x] /; w =!= u] /; Not[ElementaryQ[u]]

(* An argument with steps may be 0 on a whole interval.
   name: definite-sinc; method: definition; instance: Int[Sinc[2*x]^2, {x, -1, 3}] *)
Int[u_, {x_Symbol, a_, b_}] :=
  With[{w = WithoutSinc[u]}, Int[w, {x, a, b}] /; w =!= u] /; Not[ElementaryQ[u]] && Not[HasStepQ[u]]

End[]
