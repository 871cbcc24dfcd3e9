(* Definitions shared by the rules of this folder. Their comments write Q for a + b x + c x^2 and L for d + e x, and
   name three invariants: the discriminant b^2 - 4 a c; the resultant r = c d^2 - b d e + a e^2, which vanishes if L
   divides Q; and the offset h = 2 c d - b e, which vanishes if L is a multiple of Q'. Then e^2 Q = c L^2 - h L + r. *)

QuadraticResultant[a_, b_, c_, d_, e_] := c*d^2 - b*d*e + a*e^2

(* The integral of 1/(1 - k u^2) over u, in the form that is real for the apparent sign of k. *)
QuadraticArcTanh[k_, u_] :=
  If[PosQ[k], With[{s = Rt[k, 2]}, ArcTanh[s*u]/s], With[{s = Rt[-k, 2]}, ArcTan[s*u]/s]]

(* The integral of 1/(k - u^2) over u, likewise. *)
QuadraticArcTanhOver[k_, u_] :=
  If[PosQ[k], With[{s = Rt[k, 2]}, ArcTanh[u/s]/s], With[{s = Rt[-k, 2]}, -ArcTan[u/s]/s]]

LinearOrConstantQ[u_, x_Symbol] := PolynomialQ[u, x] && Exponent[u, x] <= 1

(* Whether stepping the exponents of L^m Q^p leads to an end that is simpler than Appell's function. *)
QuadraticLatticeQ[m_, p_] := IntegerQ[p] || (IntegerQ[m] && RationalQ[p]) || IntegersQ[2*m, 2*p]

(* Whether the coefficients of powers of Q, written in powers of L, are single terms: then nothing swells. *)
SparseQuadraticQ[a_, b_, c_, d_, e_] := (d == 0 && (a == 0 || b == 0)) || RationalQ[a, b, c, d, e]

(* b + q + 2 c x without its content: a factor of Q when q is a square root of the discriminant. *)
QuadraticRootFactor[b_, c_, q_, x_Symbol] := RemoveContent[Simplify[b + q] + 2*c*x, x]

(* The operator that takes R to (R L^(m + 1) Q^(p + 1))'/(L^m Q^p) divides Px, and leaves a remainder L^k S. *)
QuadraticOperatorDivide[Px_, v_, m_, w_, p_, k_, x_Symbol] :=
  OperatorDivide[Px, v*w, (m + 1)*D[v, x]*w + (p + 1)*v*D[w, x], v, k]

(* A square root of u, left as a radical if taking it would only bring in I. *)
RootWithoutI[u_] := With[{r = Rt[u, 2]}, If[ComplexFreeQ[r], r, Sqrt[u]]]
