(* One power of x, or of a linear factor. *)

Phase["basics"]

(* name: reciprocal; method: logarithm rule *)
Int[1/x_, x_Symbol] := Log[x]

(* name: power; method: power rule *)
Int[x_^m_., x_Symbol] := x^(m + 1)/(m + 1) /; FreeQ[m, x] && NeQ[m, -1]

(* name: linear-reciprocal; method: logarithm rule *)
Int[(a_. + b_.*x_)^m_, x_Symbol] := Log[RemoveContent[a + b*x, x]]/b /; FreeQ[{a, b, m}, x] && EqQ[m, -1]

(* name: linear-power; method: power rule *)
Int[(a_. + b_.*x_)^m_, x_Symbol] := (a + b*x)^(m + 1)/(b*(m + 1)) /; FreeQ[{a, b, m}, x]
