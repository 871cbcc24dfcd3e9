Phase["early"]

(* name: early *)
Int[1, x_Symbol] := x

(* name: prying *)
Int[2, x_Symbol] := Secret[2*x]
