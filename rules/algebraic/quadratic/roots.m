(* The roots and the linear factors of Q = a + b x + c x^2. *)

(* A square root of u, left as a radical if taking it would only bring in I. *)
RootWithoutI[u_] := With[{r = Rt[u, 2]}, If[ComplexFreeQ[r], r, Sqrt[u]]]

(* b + q + 2 c x without its content: a factor of Q when q is a square root of the discriminant. *)
QuadraticRootFactor[b_, c_, q_, x_Symbol] := RemoveContent[Simplify[b + q] + 2*c*x, x]

(* Q/L, when L divides Q. *)
QuadraticCofactor[b_, c_, d_, e_, x_Symbol] := Simplify[(b*e - c*d)/e^2] + Simplify[c/e]*x

(* u Nx/Q for a linear Nx, over the two roots of Q. *)
SplitOverQuadraticRoots[u_, Nx_, a_, b_, c_, x_Symbol] :=
  With[{q = Rt[b^2 - 4*a*c, 2], g = Coefficient[Nx, x, 1], k = (2*c*Coefficient[Nx, x, 0] - b*g)/q},
    Sum[With[{w = QuadraticRootFactor[b, c, -s*q, x]},
      Simplify[(g + s*k)*Coefficient[w, x, 1]/(2*c)]*Int[u/w, x]], {s, {-1, 1}}]]
