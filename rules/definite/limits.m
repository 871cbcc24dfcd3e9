(* Limits along the real axis, from series and Gruntz's algorithm. *)

(* name: limit; method: series expansion
   instance: Limit[(1 - Cos[x])/x^2, x -> 0]; instance: Limit[(1 + 2/x)^x, x -> Infinity] *)
Limit[u_, x_Symbol -> p_] := SeriesLimit[u, p, 0]

(* name: limit-from-above; method: series expansion
   instance: LimitFromAbove[ArcTan[1/x], x -> 0] *)
LimitFromAbove[u_, x_Symbol -> p_] := SeriesLimit[u, p, 1]

(* name: limit-from-below; method: series expansion
   instance: LimitFromBelow[ArcTan[1/x], x -> 0] *)
LimitFromBelow[u_, x_Symbol -> p_] := SeriesLimit[u, p, -1]
