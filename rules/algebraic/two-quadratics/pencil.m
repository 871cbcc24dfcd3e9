(* The *pencil* of W = a + b x + c x^2 and V = d + e x + f x^2 is the set of their combinations r W + s V. Unless they
   share a root, it holds the squares of two linear functions, and W and V are combinations of those in turn.

   For W = 1 + x^2 and V = 1 + x + x^2 the squares are (1 - x)^2 = 3 W - 2 V and (1 + x)^2 = 2 V - W. *)

(* It vanishes if W and V share a root. *)
TwoQuadraticsResultant[a_, b_, c_, d_, e_, f_] := (c*d - a*f)^2 - (b*d - a*e)*(c*e - b*f)

(* The two linear factors of W' V - W V', one of which may be constant. Their squares are combinations of W and V. *)
PencilSquareRoots[a_, b_, c_, d_, e_, f_, x_] :=
  If[EqQ[c*e, b*f], {1, RemoveContent[b + 2*c*x, x]},
    With[{s = Rt[Simplify[TwoQuadraticsResultant[a, b, c, d, e, f]], 2]},
      Table[RemoveContent[c*d - a*f + sign*s + (c*e - b*f)*x, x], {sign, {-1, 1}}]]]
