(* Names that resolve to nothing. *)

Int[u_, x_Symbol] := Lgo[y] (* 22: error: unknown function 'Lgo'; did you mean 'Log'? *) (* 26: error: unbound variable 'y' *)
Int[u_, x_Symbol] := x /; integerQ[u] (* 27: error: unknown function 'integerQ'; did you mean 'IntegerQ'? *)
Int[u_, x_Symbol] := x /; FreeQ[{u, c}, x] (* 37: error: unbound variable 'c' *)
Int[u_, x_Symbol] := x /; EqQ[u] (* 27: error: 'EqQ' takes 2 arguments, not 1 *)
Int[u_, x_Symbol] := Int[u] (* 22: error: 'Int' takes 2 arguments, not 1 *)
Int[u_, x_Symbol] := Half[u, x] (* 22: error: 'Half' takes 1 argument, not 2 *)
Int[u_, x_Symbol] := If[u] (* 22: error: 'If' takes 2 or 3 arguments, not 1 *)
Int[u_, x_Symbol] := $Limt (* 22: error: undefined constant '$Limt'; did you mean '$Limit'? *)
Int[u_, x_Symbol] := Pi[u] (* 22: error: 'Pi' is not a function *)
Int[u_, x_Symbol] := Half (* 22: error: the function 'Half' is not a value *)
Int[u_, x_Symbol] := u_ (* 22: error: a blank belongs on the left *)
Int[u_, x_Symbol] := # (* 22: error: no pure function around '#1' *)
Int[u_, t_Symbol] := x (* 22: error: unbound variable 'x' *)
Int[u_, x_Symbol] := c /; MatchQ[u, c_ + x] (* 22: error: unbound variable 'c' *)
Half[u_] := u/2
$Limit = 3
