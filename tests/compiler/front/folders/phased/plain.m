Phases["early", Default, "late"]

(* name: plain *)
Int[x_^2, x_Symbol] := Piece[x]

Begin["`Private`"]
Piece[u_] := u^3/3
Secret[u_] := u
End[]
