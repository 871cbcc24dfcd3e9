(* Linear functions and their quotients, however they are written. *)

(* The zero of a linear function, and a determinant that vanishes when two of them share it. *)
ZeroOfLinear[l_] := -Coefficient[l, x, 0]/Coefficient[l, x, 1]
LinearDeterminant[u_, v_] :=
  Simplify[Coefficient[u, x, 0]*Coefficient[v, x, 1] - Coefficient[u, x, 1]*Coefficient[v, x, 0]]

(* x as a function of t = n/d, with x for t. *)
InverseOfLinearFraction[n_, d_] :=
  (Coefficient[d, x, 0]*x - Coefficient[n, x, 0])/(Coefficient[n, x, 1] - Coefficient[d, x, 1]*x) /;
  NeQ[LinearDeterminant[n, d], 0]

(* u as intercept + slope y, for a part y of u. Rejects if u is not linear in y. *)
Record[LinearInPart, {"intercept", "slope"}]

AsLinearIn[u_, y_] := LinearInPart[CoefficientList[u, y]] /; PolyQ[u, y, 1]
