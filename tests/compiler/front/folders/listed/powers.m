Half[u_] := u/2

(* name: square *)
Int[x_^2, x_Symbol] := x^3/3
