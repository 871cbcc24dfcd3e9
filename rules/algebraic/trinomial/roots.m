(* The two factors of T = a + b t + c t^2, where t = x^n. Its *slopes* are the k and l in T = a (1 + k t) (1 + l t):
   those of 2 + 3 t + t^2 are 1/2 and 1. *)

(* The list {k, l}. *)
TrinomialSlopes[a_, b_, c_] := With[{q = Rt[Simplify[b^2 - 4*a*c], 2]}, Table[Simplify[(b + s*q)/(2*a)], {s, {-1, 1}}]]

(* The integral of u (f + g t)/T, over the two roots of T. *)
SplitOverTrinomialRoots[u_, Nt_, a_, b_, c_, n_, x_] :=
  With[{q = Rt[Simplify[b^2 - 4*a*c], 2], g = Coefficient[Nt, x, 1], k = Simplify[2*c*Coefficient[Nt, x, 0] - b*g]/q},
    Sum[With[{w = QuadraticRootFactor[b, c, -s*q, x]},
      (g + s*k)*Coefficient[w, x, 1]/(2*c)*Int[u/(w /. x -> x^n), x]], {s, {-1, 1}}]]
