(* An algebraic product that no rule takes whole, multiplied out over one of its sums. *)

Phase["general methods"]

Begin["`Private`"]

(* Each term is integrated on trial, and may be distributed again over another sum. *)
$MostDistributedTerms = 12

(* name: algebraic-distribute; method: algebraic expansion; instance: (1 + x^n + x^(3*n))*(a + b*x^n)^p *)
Int[u_*v_Plus, x_Symbol] :=
  With[{w = Map[u*# &, v]}, Int[w, x] /; IntegrableQ[w, x]] /;
  AlgebraicFunctionQ[u*v, x] && Length[v] <= $MostDistributedTerms

End[]
