Int[1/(a_ + b_.*x_^2), x_Symbol] := With[{q = Rt[b/a, 2]}, ArcTan[q x]/(a q) /; PosQ[q]] /; FreeQ[{a, b}, x]
