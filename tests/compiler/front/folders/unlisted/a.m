(* name: a *)
Int[1, x_Symbol] := x
