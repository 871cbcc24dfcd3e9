(* Rules that earn each grade on problems.m. One is wrong on purpose. *)

(* name: power *)
Int[x_^m_., x_Symbol] := x^(m + 1)/(m + 1) /; FreeQ[m, x]

(* name: bulky *)
Int[Cos[x_], x_Symbol] := Sin[3*x]/(1 + 2*Cos[2*x])

(* name: special *)
Int[1/(1 + x_^2), x_Symbol] := ArcTan[x] + Erf[x] + Erfc[x]

(* name: wrong *)
Int[Sin[x_], x_Symbol] := Cos[x]

(* name: endless *)
Int[Tan[x_]^n_., x_Symbol] := Tan[x]^(n + 1)/(n + 1) - Int[Tan[x]^(n + 2), x] /; FreeQ[n, x]

(* name: idle *)
Int[E^x_, x_Symbol] := E^x
