(* A polynomial times a power of a quadratic. *)

Begin["`Private`"]

(* name: quadratic-linear-over-factored; method: partial fractions; instance: (1 + 5*x)/(2 + 7*x + 3*x^2) *)
Int[(f_. + g_.*x_)/(a_ + Optional[b_.*x_] + c_.*x_^2), x_Symbol] :=
  With[{q = Rt[b^2 - 4*a*c, 2], k = (2*c*f - b*g)/q},
    ((g + k)*Log[QuadraticRootFactor[b, c, -q, x]] + (g - k)*Log[QuadraticRootFactor[b, c, q, x]])/(2*c)] /;
  FreeQ[{a, b, c, f, g}, x] && PerfectSquareQ[b^2 - 4*a*c]

(* name: quadratic-linear-over; method: splitting off a derivative *)
Int[(f_. + g_.*x_)/(a_ + Optional[b_.*x_] + c_.*x_^2), x_Symbol] :=
  (g*Log[a + b*x + c*x^2] + Simplify[2*c*f - b*g]*Int[1/(a + b*x + c*x^2), x])/(2*c) /;
  FreeQ[{a, b, c, f, g}, x]

(* name: quadratic-linear-times-power; method: splitting off a derivative *)
Int[(f_. + g_.*x_)*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  ((g*(a + b*x + c*x^2)^(p + 1))/(p + 1) + Simplify[2*c*f - b*g]*Int[(a + b*x + c*x^2)^p, x])/(2*c) /;
  FreeQ[{a, b, c, f, g, p}, x] && Not[p <= -1]

(* name: quadratic-polynomial-over; method: polynomial division; reference: Rubi 1.2.1.3.7.1 *)
Int[Px_/(a_ + Optional[b_.*x_] + c_.*x_^2), x_Symbol] :=
  Int[PolynomialDivide[Px, a + b*x + c*x^2, x], x] /;
  FreeQ[{a, b, c}, x] && PolynomialQ[Px, x] && Exponent[Px, x] > 1

(* The least common multiple of 2, 3, 4 and 6, the roots of Q that have elementary or elliptic integrals. *)
$CommonRootIndex = 12

(* Whether a linear factor's power is worth keeping whole, since expanding it would swell the coefficients. *)
KeepsLinearPowerQ[a_, b_, c_, Px_, x_Symbol] :=
  MatchQ[Px, u_.*(d_. + e_.*x_)^m_ /; FreeQ[{d, e}, x] && Not[SparseQuadraticQ[a, b, c, d, e]]]

(* name: quadratic-polynomial-raise-power; method: Hermite reduction;
   reference: Rubi 1.2.1.3.7.3, Rubi 1.2.1.3.8.2.5.1, Rubi 1.2.1.3.14.1.1 *)
Int[Px_*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  With[{w = a + b*x + c*x^2, u = PolynomialRemainder[Px, w, x], f = Coefficient[u, x, 0], g = Coefficient[u, x, 1],
      k = 1/((p + 1)*(b^2 - 4*a*c)), s = 2*c*f - b*g},
    Simplify[k*(b*f - 2*a*g + s*x)]*w^(p + 1) +
      Int[Simplify[PolynomialQuotient[Px, w, x] - k*(2*p + 3)*s]*w^(p + 1), x]] /;
  FreeQ[{a, b, c}, x] && p < -1 && IntegerQ[$CommonRootIndex*p] && NeQ[b^2, 4*a*c] && PolynomialQ[Px, x] &&
    Not[KeepsLinearPowerQ[a, b, c, Px, x]]

(* The integral of Px Q^p as R Q^(p + 1) and a multiple of the integral of Q^p. *)
ReduceBesideQuadratic[Px_, w_, p_, x_Symbol] :=
  With[{step = OperatorDivision[OperatorDivide[Px, w, (p + 1)*D[w, x], x, 0]]},
    step["quotient"]*w^(p + 1) + step["remainder"]*Int[w^p, x] /; FreeQ[step["remainder"], x]]

(* name: quadratic-polynomial-times-power; method: undetermined coefficients;
   reference: Rubi 1.2.1.3.7.2, Rubi 1.2.1.3.7.4, Rubi 1.2.1.3.8.2.5.2 *)
Int[Px_*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  ReduceBesideQuadratic[Px, a + b*x + c*x^2, p, x] /;
  FreeQ[{a, b, c, p}, x] && Not[IntegerQ[p]] && PolynomialQ[Px, x] &&
    Not[RationalQ[p] && KeepsLinearPowerQ[a, b, c, Px, x]]

End[]
