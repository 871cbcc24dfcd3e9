(* The integral is linear. *)

Phase["basics"]

(* name: constant; method: constant rule *)
Int[a_, x_Symbol] := a*x /; FreeQ[a, x]

(* name: constant-factor; method: linearity *)
Int[a_*u_, x_Symbol] := a*Int[u, x] /; FreeQ[a, x]

(* name: sum; method: linearity *)
Int[u_Plus, x_Symbol] := Map[Int[#, x] &, u]
