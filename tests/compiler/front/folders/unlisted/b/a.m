(* name: b *)
Int[2, x_Symbol] := 2*x
