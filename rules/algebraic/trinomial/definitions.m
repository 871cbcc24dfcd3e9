(* Definitions shared by the rules of this folder. Their comments write t for x^n, T for a + b t + c t^2 and L for
   d + e t. Polynomial algebra is done in t, which is then spelt x. *)

(* Whether a + b x^n + c x^j is a trinomial in x^(j/2), other than a quadratic. An absent b x^n leaves n open. *)
TrinomialExponentsQ[b_, n_, j_] :=
  If[b === 0, j =!= 2 && (EvenQ[Numerator[j]] || Not[RationalQ[j]]), EqQ[j, 2*n]]

(* u, an algebraic function of t = x^n, with x in place of t. It rejects the rule for any other u. *)
InTrinomialVariable[u_, n_, x_Symbol] :=
  Which[
    FreeQ[u, x], u,
    PowerBase[u] === x, With[{k = Simplify[PowerExponent[u]/n]}, x^k /; IntegerQ[k]],
    SumQ[u] || ProductQ[u], Map[InTrinomialVariable[#, n, x] &, u],
    PowerQ[u] && FreeQ[u[[2]], x], InTrinomialVariable[u[[1]], n, x]^u[[2]]]

(* The same for a polynomial in t. *)
PolynomialInTrinomialVariable[u_, n_, x_Symbol] := With[{v = InTrinomialVariable[u, n, x]}, v /; PolynomialQ[v, x]]

(* Whether x^m T^p leads to elliptic integrals. *)
EllipticTrinomialQ[m_, n_, p_] := n === 2 && EvenQ[m] && HalfIntegerQ[p]

(* How many whole powers of t the monomial x^m holds. *)
TrinomialShift[m_, n_] := If[RationalQ[m, n] && n > 0, Quotient[m, n], 0]

(* The factor of R in (x^(m + 1) R v^(q + 1) w^(p + 1))'/(x^m v^q w^p). That of dR/dt is n t v w. *)
TrinomialDerivativeFactor[m_, n_, v_, q_, w_, p_, x_] := (m + 1)*v*w + n*x*((q + 1)*D[v, x]*w + (p + 1)*v*D[w, x])

(* The integral of x^m u v^q w^p, for u, v and w in t, by one step of Hermite's reduction at the zeros of v. *)
RaiseInTrinomialVariable[u_, m_, n_, v_, q_, w_, p_, x_] :=
  With[{parts = HermiteStep[u, n*x*v*w, TrinomialDerivativeFactor[m, n, v, q, w, p, x], v, x]},
    x^(m + 1)*(parts[[1]]*v^(q + 1)*w^(p + 1) /. x -> x^n) + Int[x^m*(parts[[2]]*v^(q + 1)*w^p /. x -> x^n), x]]

(* The integral of u (f + g t)/T, over the two roots of T. *)
SplitOverTrinomialRoots[u_, Nt_, a_, b_, c_, n_, x_] :=
  With[{q = Rt[Simplify[b^2 - 4*a*c], 2], g = Coefficient[Nt, x, 1], k = Simplify[2*c*Coefficient[Nt, x, 0] - b*g]/q},
    Sum[With[{w = QuadraticRootFactor[b, c, -s*q, x]},
      (g + s*k)*Coefficient[w, x, 1]/(2*c)*Int[u/(w /. x -> x^n), x]], {s, {-1, 1}}]]

(* {k, l} with T = a (1 + k t) (1 + l t). *)
TrinomialSlopes[a_, b_, c_] := With[{q = Rt[Simplify[b^2 - 4*a*c], 2]}, Table[Simplify[(b + s*q)/(2*a)], {s, {-1, 1}}]]
