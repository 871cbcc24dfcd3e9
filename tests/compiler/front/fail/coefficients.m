(* Coefficients that may hold the variable. *)

Int[(a_. + b_.*x_)^m_, x_Symbol] := x /; FreeQ[{a, m}, x] (* 12: warning: no FreeQ covers the coefficient 'b' *)
Int[Log[a_ + c_.*x_^2], x_Symbol] := x /; FreeQ[c, x] && NeQ[a, 0] (* 9: warning: no FreeQ covers the coefficient 'a' *)
