(* The steps of common/reduction.m for polynomials in t = x^n, beside a monomial x^m. *)

(* The integral of x^m u v^q w^p, for u, v and w in t, by one step of Hermite's reduction at the zeros of v. *)
RaiseInTrinomialVariable[u_, m_, n_, v_, q_, w_, p_, x_] :=
  With[{step = HermiteStep[u, n*x*v*w, TrinomialDerivativeFactor[m, n, v, q, w, p, x], v, x]},
    x^(m + 1)*(step["quotient"]*v^(q + 1)*w^(p + 1) /. x -> x^n) +
      Int[x^m*(step["remainder"]*v^(q + 1)*w^p /. x -> x^n), x]]

(* The integral of x^m u w^p, for u and w in t, where that which remains has the monomial x^m t^k. *)
ReduceBesideTrinomial[u_, m_, n_, w_, p_, k_, x_] :=
  With[{step = OperatorDivision[OperatorDivide[u, n*x*w, TrinomialDerivativeFactor[m, n, 1, 0, w, p, x], x, k]]},
    x^(m + 1)*(step["quotient"]*w^(p + 1) /. x -> x^n) +
      Int[x^(m + k*n)*(step["remainder"]*w^p /. x -> x^n), x] /;
    Exponent[step["remainder"], x] < 2]

Begin["`Private`"]

(* The factor of R in (x^(m + 1) R v^(q + 1) w^(p + 1))'/(x^m v^q w^p). That of dR/dt is n t v w. *)
TrinomialDerivativeFactor[m_, n_, v_, q_, w_, p_, x_] := (m + 1)*v*w + n*x*((q + 1)*D[v, x]*w + (p + 1)*v*D[w, x])

End[]
