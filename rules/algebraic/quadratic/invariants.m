(* The quantities that choose a rule in this folder. Its comments write Q for a + b x + c x^2 and L for d + e x, and
   name three invariants: the discriminant b^2 - 4 a c; the resultant r = c d^2 - b d e + a e^2, which vanishes if L
   divides Q; and the offset h = 2 c d - b e, which vanishes if L is a multiple of Q'. Then e^2 Q = c L^2 - h L + r. *)

QuadraticResultant[a_, b_, c_, d_, e_] := c*d^2 - b*d*e + a*e^2

(* Whether stepping the exponents of L^m Q^p leads to an end that is simpler than Appell's function. *)
QuadraticLatticeQ[m_, p_] := IntegerQ[p] || (IntegerQ[m] && RationalQ[p]) || IntegersQ[2*m, 2*p]

(* Whether the coefficients of powers of Q, written in powers of L, are single terms: then nothing swells. *)
SparseQuadraticQ[a_, b_, c_, d_, e_] := (d == 0 && (a == 0 || b == 0)) || RationalQ[a, b, c, d, e]

(* Q^p over the p-th power of Q/k, where k is the value of Q at its vertex: a piecewise constant. *)
QuadraticVertexFactor[a_, b_, c_, p_, x_Symbol] :=
  With[{k = Simplify[a - b^2/(4*c)]}, If[GtQ[k, 0], k^p, (a + b*x + c*x^2)^p/((a + b*x + c*x^2)/k)^p]]
