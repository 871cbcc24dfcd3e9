(* Blanks beside a power of x that draw no warning. *)

Int[Log[u_*x_ + Px_], x_Symbol] := x
Int[Sin[f_*x_], x_Symbol] := x /; AlgebraicFunctionQ[f, x]
Int[Cos[k_*x_], x_Symbol] := x /; IntegerQ[k]
Int[Tan[k_Integer*x_], x_Symbol] := x
Int[Cot[a_ + b_*x_], x_Symbol] := With[{q = a/b}, q /; FreeQ[{a, b}, x]]
