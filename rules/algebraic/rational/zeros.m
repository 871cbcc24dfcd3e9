(* The logarithmic part Px/v for a v of no special form: in radicals for a cubic, else as a sum over its zeros. *)

(* The zeros of l^3 + p l + q are y U + V/y for the cube roots y of unity, and the residue at each is
   g3/3 + y A + B/y. If k is negative all three are real, and no real radicals express them.
   name: rational-cardano; method: partial fractions
   instance: (a + x^2)/(1 + x + x^3); instance: x/(a + b*x^2 + x^3); instance: (2 + x)/(-3 + x + 2*x^2 + 5*x^3) *)
Int[Px_./v_Plus, x_Symbol] :=
  With[{c = Coefficient[v, x, 3], l = x + Simplify[Coefficient[v, x, 2]/(3*c)], f = TaylorCoefficients[v/c, l, x],
      p = f[[2]], q = f[[1]], k = Simplify[q^2/4 + p^3/27]},
    With[{g = Join[TaylorCoefficients[Px/c, l, x], {0, 0}], s = If[PosQ[q], -1, 1]*Rt[k, 2],
        U = Rt[s - q/2, 3], V = -p/(3*U), h = -g[[2]]/(2*p), d = Simplify[(g[[1]]/6 - p*g[[3]]/18 + q*h/2)/s],
        A = Simplify[h + d]*U, B = Simplify[h - d]*V},
      g[[3]]*Log[v]/3 + (A + B)*(3*Log[l - U - V] - Log[v])/2 -
        Sqrt[3]*(A - B)*ArcTan[(2*l + U + V)/(Sqrt[3]*(U - V))]] /;
    Not[LtQ[k, 0]]] /;
  ProperFractionQ[Px, v, x] && Exponent[v, x] == 3

(* name: rational-root-sum; method: partial fractions; instance: (a + x)/(3 + x + x^5) *)
Int[Px_./v_Plus, x_Symbol] :=
  With[{u = Px/D[v, x]}, RootSum[(v /. x -> #) &, (u /. x -> #)*Log[x - #] &]] /; ProperFractionQ[Px, v, x]
