(* Rules that resemble earlier ones, and can still be chosen. *)

Int[x_^m_, x_Symbol] := x /; FreeQ[m, x] && GtQ[m, 0]
Int[x_^m_, x_Symbol] := With[{k = m + 1}, x /; EvenQ[k]] /; FreeQ[m, x]
Int[x_^m_, x_Symbol] := x /; FreeQ[m, x]
Int[x_^m_., x_Symbol] := x /; FreeQ[m, x]
Int[x_^m_, x_Symbol] := x

Int[Log[u_]^v_, x_Symbol] := x /; SumQ[u]
Int[Log[v_]^u_, x_Symbol] := x /; SumQ[u]

Int[a_*u_, x_Symbol] := x /; FreeQ[a, x]
Int[v_*u_, x_Symbol] := x

Int[Sin[a_ + b_.*x_], x_Symbol] := x /; FreeQ[{a, b}, x]
Int[Sin[a_ + Optional[b_.*x_]], x_Symbol] := x /; FreeQ[{a, b}, x]
