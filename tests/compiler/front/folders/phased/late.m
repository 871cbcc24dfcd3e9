Phase["late"]

(* name: late *)
Int[x_, x_Symbol] := Piece[x]

Begin["`Private`"]
Piece[u_] := u^2/2
End[]
