(* Px x^m (a + b x^n)^p with n > 2. The polynomial is reduced as a whole to degree n - 1, and only then split. *)

Begin["`Private`"]

(* name: binomial-multiple-cancel; method: algebraic simplification; instance: (1 + x + x^2)^2/(1 - x^3)^3 *)
Int[Px_*Optional[x_^m_.]*(a_ + b_.*x_^n_)^p_, x_Symbol] :=
  IntegrateOverPoles[1, Apart[x^m*Px*(a + b*x^n)^p, x], x] /;
  FreeQ[{a, b, m, n, p}, x] && IGtQ[n, 2] && IntegerQ[m] && ILtQ[p, 0] && PolynomialQ[Px, x] &&
    TractableQ[x^m*Px*(a + b*x^n)^p] && n <= $MostFactoredDegree && SharesFactorQ[Px, a + b*x^n, x]

(* name: binomial-multiple-raise-power; method: Hermite reduction *)
Int[Px_*Optional[x_^m_.]*(a_ + b_.*x_^n_)^p_, x_Symbol] :=
  RaisePolynomialPower[x^m*Px, a + b*x^n, p, x] /;
  FreeQ[{a, b, m, n, p}, x] && IGtQ[n, 2] && IntegerQ[m] && p < -1 && IntegerQ[2*p] && PolynomialQ[Px, x] &&
    TractableQ[x^m*Px*(a + b*x^n)^p]

(* name: binomial-multiple-divide; method: polynomial division *)
Int[Px_*Optional[x_^m_.]*(a_ + b_.*x_^n_)^p_, x_Symbol] :=
  With[{v = a + b*x^n, r = PolynomialRemainder[x^m*Px, v, x]},
    Int[ExpandToSum[QuotientOfDifference[x^m*Px, r, v, x], x], x] + Int[r/v, x]] /;
  FreeQ[{a, b, m, n, p}, x] && IGtQ[n, 2] && IntegerQ[m] && p == -1 && PolynomialQ[Px, x] &&
    TractableQ[x^m*Px*(a + b*x^n)^p] && (m < 0 || m + Exponent[Px, x] >= n)

(* name: binomial-multiple-reduce; method: undetermined coefficients *)
Int[Px_*Optional[x_^m_.]*(a_ + b_.*x_^n_)^p_, x_Symbol] :=
  ReduceBesidePolynomialPower[Px, m, a + b*x^n, p, x] /;
  FreeQ[{a, b, m, n, p}, x] && IGtQ[n, 2] && IntegerQ[m] && p > -1 && HalfIntegerQ[p] && PolynomialQ[Px, x] &&
    TractableQ[x^m*Px*(a + b*x^n)^p]

(* A cube root q of k with e q^2 + f q + g = 0. The first test is the norm of that expression. *)
CubeRootOnQuadratic[k_, e_, f_, g_, x_Symbol] :=
  SelectFirst[Map[ZeroOfLinear[#, x] &, LinearFactors[e*x^2 + f*x + g, x]], EqQ[#^3, k] &] /;
  EqQ[g^3 + f^3*k + e^3*k^2, 3*e*f*g*k]

(* For one cube root q of a/b, the logarithm of q^2 - q x + x^2 drops out.
   name: cubic-binomial-one-logarithm; method: partial fractions; instance: (2*k^(2/3) + x^2)/(k + x^3) *)
Int[Px_/(a_ + b_.*x_^3), x_Symbol] :=
  With[{c = Coefficient[Px, x, 0], d = Coefficient[Px, x, 1], e = Coefficient[Px, x, 2],
      q = CubeRootOnQuadratic[a/b, 2*e, d, -c, x]},
    e*Log[q + x]/b - 2*Simplify[e + d/q]*ArcTan[(1 - 2*x/q)/Sqrt[3]]/(Sqrt[3]*b)] /;
  FreeQ[{a, b}, x] && PolynomialQ[Px, x] && DegreeBound[Px] <= 2

(* name: cubic-binomial-rational-root; method: partial fractions; instance: (1 + 3*x + x^2)/(8 + x^3) *)
Int[Px_/(a_ + b_.*x_^3), x_Symbol] :=
  Int[Apart[Px/(a + b*x^3), x], x] /;
  FreeQ[{a, b}, x] && RationalQ[a, b] && RationalQ[Rt[a/b, 3]] && PolyQ[Px, x, 2]

(* name: binomial-multiple-split; method: algebraic expansion *)
Int[Px_*Optional[(g_.*x_)^m_.]*(a_ + b_.*x_^n_)^p_, x_Symbol] :=
  Plus @@ Map[With[{k = Exponent[#, x]}, FreeFactors[#, x]/g^k*Int[(g*x)^(m + k)*(a + b*x^n)^p, x]] &,
    Terms[ExpandToSum[Px, x]]] /;
  FreeQ[{a, b, g, m, n, p}, x] && Not[IGtQ[p, 0] || LeQ[n, 2]] && PolynomialQ[Px, x] && TractableQ[Px] &&
    Not[AnyTrue[Factors[Px], PowerBase[#] === x &]]

End[]
