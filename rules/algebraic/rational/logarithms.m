(* The logarithmic part Px/v, where v is square-free and of a higher degree than Px: in radicals, where the form of v or
   of the residues allows it. *)

Phase["general algebraic"]

ProperFractionQ[Px_, v_, x_Symbol] :=
  PolynomialQ[{Px, v}, x] && BeyondQuadraticQ[v] && DegreeBound[Px] <= $MostDenseDegree &&
    Exponent[Px, x] < Exponent[v, x] && Not[SharesFactorQ[D[v, x], v, x]]

(* Ferrari's resolvent of x^4 + p x^2 + q x + r, whose zeros are the s^2 in a factor x^2 + s x + t. *)
QuarticResolvent[p_, q_, r_, x_Symbol] := x^3 + 2*p*x^2 + (p^2 - 4*r)*x - q^2

(* Two quadratic factors of the quartic v. *)
QuarticFactors[v_, x_Symbol] :=
  With[{c = Coefficient[v, x, 4], l = x + Simplify[Coefficient[v, x, 3]/(4*c)], k = ExpansionAbout[v/c, l],
      y = ResolventZero[QuarticResolvent[k["quadratic"], k["linear"], k["constant"], x], x]},
    Table[RemoveContent[ExpandToSum[l^2 + s*l + (k["quadratic"] + y - k["linear"]*s/y)/2, x], x],
      {s, {Rt[y, 2], -Rt[y, 2]}}]]

Begin["`Private`"]

(* ArcTan[r u/v] up to a piecewise constant, as arctangents of polynomials, which have no jumps (Rioboo). *)
ContinuousArcTan[u_, v_, r_, x_Symbol] :=
  Which[
    PolynomialRemainder[u, v, x] === 0, ArcTan[r*Simplify[PolynomialQuotient[u, v, x]]],
    Exponent[u, x] < Exponent[v, x], ContinuousArcTan[-v/r^2, u, r, x],
    True, Module[{s, t},
      {s, t} = PolynomialBezout[v, -u, 1, x];
      ArcTan[r*Simplify[ExpandToSum[u*s + v*t/r^2, x]]] + ContinuousArcTan[s, t, r, x]]]

(* Whether the polynomial v evidently has no real zero. *)
ZeroFreeQ[v_, x_Symbol] := FreeQ[v, x] || QuadraticQ[v, x] && GtQ[Resultant[v, D[v, x], x]/Coefficient[v, x, 2], 0]

(* s Log[A + s B] - s Log[A - s B] for s^2 = k. *)
ConjugateLogarithms[A_, B_, k_, x_Symbol] :=
  Which[
    PosQ[k], 2*Rt[k, 2]*ArcTanh[Simplify[If[FreeQ[B, x], A/(Rt[k, 2]*B), Rt[k, 2]*B/A]]],
    ZeroFreeQ[B, x], 2*Rt[-k, 2]*ArcTan[Simplify[A/(Rt[-k, 2]*B)]],
    ZeroFreeQ[A, x] || Not[NumericQ[{A, B, k} /. x -> 1]], -2*Rt[-k, 2]*ArcTan[Simplify[Rt[-k, 2]*B/A]],
    True, 2*Rt[-k, 2]*ContinuousArcTan[A, -k*B, Rt[-k, 2], x]]

(* The searches for residues and for a binomial multiple take a linear system, or a division for each degree. They
   mostly fail, so they stop at this degree. *)
$MostSearchedDegree = 12

(* The residues z = Px/v' are h + s and h - s. Half of the zeros of v have each, and are those of A + s B (Rothstein and
   Trager).
   name: rational-quadratic-residues; method: logarithmic part
   instance: (x^2 - 1)/(x^4 + x^3 + 5*x^2 + x + 1); instance: x^2*(3*a + x^2)/((a + x^2)^2 + k*x^6) *)
Int[Px_./v_Plus, x_Symbol] :=
  Module[{n = Exponent[v, x]/2, d = D[v, x], sum, minusProduct, h, k, c},
    {sum, minusProduct} = SolveModulo[{Px*d, d^2}, Px^2, v, x];
    h = sum/2;
    k = Simplify[h^2 + minusProduct];
    c = SolveModulo[Join[Map[#*d &, LowestPowers[n]], Map[#*(Px - h*d) &, LowestPowers[n]]], -x^n*d, v, x];
    h*Log[v] + ConjugateLogarithms[x^n + FromCoefficients[c, 0, n], FromCoefficients[c, n, n], k, x] /; NeQ[k, 0]] /;
  ProperFractionQ[Px, v, x] && EvenQ[Exponent[v, x]] && Exponent[v, x] <= $MostSearchedDegree

(* A zero of the cubic w that needs at most a square root, and is positive if w is numeric. *)
ResolventZero[w_, x_Symbol] :=
  With[{y = ZeroOfLinear[First[LinearFactors[w, x]], x]},
    If[LtQ[y, 0],
      With[{rest = PolynomialQuotient[w, x - y, x], b = Coefficient[rest, x, 1]},
        Simplify[(Rt[b^2 - 4*Coefficient[rest, x, 0], 2] - b)/2]],
      y]]

(* name: rational-quartic-factors; method: partial fractions; instance: (1 + x^3)/(1 + 4*x + 4*x^2 + 4*x^4)
   instance: 1/(1 + x + a*x^2 + x^3 + x^4) *)
Int[Px_./v_Plus, x_Symbol] :=
  Module[{f, g},
    {f, g} = QuarticFactors[v, x];
    Simplify[Coefficient[f, x, 2]*Coefficient[g, x, 2]/Coefficient[v, x, 4]]*
      (Int[PolynomialRemainder[Px/g, f, x]/f, x] + Int[PolynomialRemainder[Px/f, g, x]/g, x])] /;
  ProperFractionQ[Px, v, x] && Exponent[v, x] == 4

(* v is A^k + c B^k for a quadratic A and B = 1 or x, and so the product of k quadratics. For k = 3 and 4
   the roots of unity are simple radicals.
   name: rational-sum-of-powers; method: partial fractions; instance: x/((2 + x^2)^3 + a*x^3) *)
Int[Px_./v_Plus, x_Symbol] :=
  With[{k = Exponent[v, x]/2, g = Coefficient[v, x, 2*k], A = ApproximateRoot[v/g, k, 2, x^2, 1, x],
      rest = ExpandToSum[v/g - A^k, x], j = Exponent[rest, x]/k},
    With[{r = Rt[-Coefficient[rest, x, j*k], k]},
      Sum[With[{f = ExpandToSum[A - (-1)^(2*i/k)*r*x^j, x]},
        (-1)^(2*i/k)/(k*g*r^(k - 1))*Int[PolynomialRemainder[Px/x^(j*(k - 1)), f, x]/f, x]], {i, 0, k - 1}]] /;
    IntegerQ[j] && j >= 0 && Not[SumQ[NonfreeFactors[rest, x]]]] /;
  ProperFractionQ[Px, v, x] && MemberQ[{6, 8}, Exponent[v, x]]

(* Quartic divisors of a binomial are left to the rules for quartics, and no cyclotomic polynomial has degree 5. *)
$LeastDivisorDegree = 6

(* name: rational-divisor-of-binomial; method: partial fractions; instance: x/(1 + x + x^2 + x^3 + x^4 + x^5 + x^6) *)
Int[Px_./v_Plus, x_Symbol] :=
  With[{k = Exponent[v, x], n = SelectFirst[Range[k + 1, 2*k], FreeQ[PolynomialRemainder[x^#, v, x], x] &],
      w = x^n - PolynomialRemainder[x^n, v, x]},
    IntegrateEachTerm[1/w, ExpandToSum[Px*PolynomialQuotient[w, v, x], x], x]] /;
  ProperFractionQ[Px, v, x] && $LeastDivisorDegree <= Exponent[v, x] <= $MostSearchedDegree

End[]
