(* Text that loads, but does not mean what its author thinks. *)

Int[Sin[a_.*x_], x_Symbol] := -Cos(a*x)/a /; FreeQ[a, x] (* 32: warning: the function 'Cos' is used as a factor *)
Int[E^(-x_^2), x_Symbol] := Sqrt[Pi]*Erf(x)/2 (* 38: warning: the function 'Erf' is used as a factor *)
Integrate[Cos[x_], x_Symbol] := Sin[x] (* 1: warning: this defines a function 'Integrate', and no rule *)
int[Cos[x_], x_] := Sin[x] (* 1: warning: this defines a function 'int', and no rule *)
