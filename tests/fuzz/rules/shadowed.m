Int[a_*u_, x_Symbol] := a*Int[u, x]
(* outer (* inner *) *)
Int[b_*v_, x_Symbol] := b /; FreeQ[b, x]
