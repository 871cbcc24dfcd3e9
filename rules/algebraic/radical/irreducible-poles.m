(* Simple poles of degree two to four beside a radical, split over their zeros. *)

Phase["general algebraic"]

Begin["`Private`"]

ProperNumeratorQ[u_, n_, x_Symbol] := With[{r = RationalFactors[u, x]}, PolynomialQ[r, x] && DegreeBound[r] < n]

(* name: binomial-pole-halves; method: partial fractions; instance: x*(1 + x)^n/(a + b*x^4) *)
Int[u_/(a_ + Optional[b_.*x_^n_] + c_.*x_^j_), x_Symbol] :=
  With[{r = PolynomialRemainder[RationalFactors[u, x], a + b*x^(j/2) + c*x^j, x],
      q = If[b === 0, 2*Rt[-a, 2]*Rt[c, 2], Rt[Simplify[b^2 - 4*a*c], 2]]},
    Sum[With[{w = QuadraticRootFactor[b, c, -s*q, x], v = w /. x -> x^(j/2)},
      s*Coefficient[w, x, 1]/q*Int[PolynomialRemainder[r, v, x]*IrrationalFactors[u, x]/v, x]], {s, {-1, 1}}]] /;
  FreeQ[{a, b, c}, x] && j === 4 && (b === 0 || n === 2) && NeQ[b^2, 4*a*c] && AlgebraicFunctionQ[u, x] &&
    Not[RationalFunctionQ[u, x] || RationalOnConicQ[u, x]] && ProperNumeratorQ[u, 4, x]

(* name: cubic-binomial-pole-zeros; method: partial fractions; instance: x*(1 + x)^n/(a + b*x^3) *)
Int[u_/(a_ + b_.*x_^3), x_Symbol] :=
  With[{r = Rt[a, 3], s = Rt[b, 3], w = IrrationalFactors[u, x]},
    Sum[r/(3*a)*(u/w /. x -> -r/(k*s))*Int[w/(r + k*s*x), x], {k, {1, -(-1)^(1/3), (-1)^(2/3)}}]] /;
  FreeQ[{a, b}, x] && LinearProductQ[u, x] && Not[RationalFunctionQ[u, x]] && ProperNumeratorQ[u, 3, x]

(* Whether w is one over the square root of a cubic or a quartic, which may be in factors. *)
EllipticDifferentialQ[w_, x_Symbol] :=
  AllTrue[Factors[w], PowerExponent[#] === -1/2 && PolynomialQ[PowerBase[#], x] &] && CubicOrQuarticQ[w]

(* name: quadratic-pole-zeros; method: partial fractions; instance: x/((2 + x + x^2)*Sqrt[1 + x^4]) *)
Int[u_/(a_ + Optional[b_.*x_] + c_.*x_^2), x_Symbol] :=
  With[{w = IrrationalFactors[u, x]},
    SplitOverQuadraticRoots[w, u/w, a, b, c, x] /;
    EllipticDifferentialQ[w, x] && LinearOrConstantQ[u/w, x] && (b =!= 0 || Not[PolyQ[1/w^2, x^2]])] /;
  FreeQ[{a, b, c}, x] && AlgebraicFunctionQ[u, x] && NeQ[b^2, 4*a*c]

End[]
