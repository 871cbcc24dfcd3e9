(* name: linear *)
Int[x_, x_Symbol] := Half[x^2]
