(* In a named set, so it acts only in a context that asks for it. *)
Int[Sinh[x_], x_Symbol] := 7*x
