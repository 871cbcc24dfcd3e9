(* The loader does not name this file. *)
Int[x_, x_Symbol] := x
