(* The built-in rules give ArcTan[x]; this one must take priority, and hand its integral on to them. *)

(* name: own-arc-cotangent; method: differentiation of ArcCot *)
Int[1/(1 + x_^2), x_Symbol] := -ArcCot[x] + Int[2*x, x] - x^2
