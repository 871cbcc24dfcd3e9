(* A rational function times fractional powers: separates the poles, and lowers the order of each. *)

Phase["general algebraic"]

Begin["`Private`"]

(* A pole at a branch point leaves no residue, so it goes away entirely.
   name: radical-pole-at-branch-point; method: Hermite reduction; instance: x/((1 + x)^2*Sqrt[1 - x^4]) *)
Int[u_.*w_Plus^n_*v_Plus^p_, x_Symbol] :=
  With[{g = PolynomialGCD[v, w, x]},
    With[{step = HermiteStep[u*PolynomialQuotient[w, g, x]^n, v,
        n*D[g, x]*PolynomialQuotient[v, g, x] + (p + 1)*D[v, x], g, x]},
      step["quotient"]*g^n*v^(p + 1) + Int[step["remainder"]*g^(n + 1)*v^p, x]] /;
    0 < Exponent[g, x] < Exponent[v, x]] /;
  ILtQ[n, 0] && HalfIntegerQ[p] && PolynomialQ[{v, w}, x] && CubicOrQuarticQ[v] && RationalFunctionQ[u, x] &&
    TractableQ[u*w^n]

(* name: powers-with-common-factor; method: piecewise constant extraction; instance: Sqrt[4 - x^4]/Sqrt[2 + x^2] *)
Int[u_.*v_Plus^p_*w_Plus^q_., x_Symbol] :=
  With[{g = PolynomialGCD[v, w, x], f = If[Exponent[g, x] == Exponent[w, x], w, g],
      h = PolynomialQuotient[v, f, x], s = FracPart[p]},
    If[OppositePhasesQ[f, h, x], 1, v^s/(f^s*h^s)]*Int[u*f^p*h^p*w^q, x] /; Not[FreeQ[f, x] || FreeQ[h, x]]] /;
  FreeQ[{p, q}, x] && Not[IGtQ[q, 0] || IGtQ[p, 0] || IntegersQ[p, q]] && PolynomialQ[{v, w}, x] &&
    DegreeBound[{v, w}] <= $MostFactoredDegree && AlgebraicFunctionQ[u, x]

(* Whether f and h are a (1 + t) and c (1 - t) with a, c > 0, so that a power of f h is the product of their powers. *)
OppositePhasesQ[f_, h_, x_Symbol] :=
  With[{a = FreeTerms[f, x], c = FreeTerms[h, x]}, GtQ[a, 0] && GtQ[c, 0] && EqQ[f/a + h/c, 2]]

(* name: polynomial-root-raise-power; method: Hermite reduction; instance: x/((2 + x)*(1 + x + x^3)^(3/2)) *)
Int[u_.*v_Plus^p_, x_Symbol] :=
  RaisePolynomialPower[u, v, p, x] /;
  FractionQ[p] && p < -1 && PolynomialQ[v, x] && 2 <= DegreeBound[v] <= $MostEllipticDegree &&
    RationalFunctionQ[u, x] && TractableQ[u*v^p]

(* name: polynomial-root-reduce; method: undetermined coefficients; instance: (1 + x^2)*Sqrt[1 + x + x^3] *)
Int[Px_.*Optional[x_^m_.]*v_Plus^p_, x_Symbol] :=
  ReduceBesidePolynomialPower[Px, m, v, p, x] /;
  FractionQ[p] && p > -1 && IntegerQ[m] && PolynomialQ[{Px, v}, x] && CubicOrQuarticQ[v] &&
    TractableQ[x^m*Px*v^p]

(* The polynomial in x^n of the least degree, k n or more, that v divides. *)
MultipleInPower[v_, n_, k_, x_Symbol] :=
  With[{c = SolveModulo[Table[x^(n*i), {i, 0, k - 1}], x^(n*k), v, x]},
    RemoveContent[x^(n*k) - (FromCoefficients[c] /. x -> x^n), x]]
MultipleInPower[v_, n_, k_, x_Symbol] := MultipleInPower[v, n, k + 1, x] /; k < Exponent[v, x]

(* Whether w is the square root of a polynomial of degree four at most, whose poles are best taken one by one. *)
LowGenusRootQ[w_, x_Symbol] :=
  HalfIntegerQ[PowerExponent[w]] && PolynomialQ[PowerBase[w], x] && DegreeBound[PowerBase[w]] <= $MostEllipticDegree

(* The integral of u w, for a function w of x^n and a rational u whose poles, apart from 0, are the factors listed.
   It rejects the rule if the conjugates would raise their degree too far, or if nothing would change. *)
IntegrateOverConjugates[u_, poles_, w_, n_, x_Symbol] :=
  With[{v = Times @@ Map[PowerBase, poles], k = Max @@ Map[-PowerExponent[#] &, poles],
      norm = MultipleInPower[v, n, 1, x], r = u*(v*PolynomialQuotient[norm, v, x])^k, m = Times @@ PoleFactors[r, x]},
    IntegrateResidueClasses[m*w/norm^k, ExpandToSum[r/m, x], n, x] /;
    Exponent[norm, x] <= Max[2*n, Exponent[v, x]] &&
      (Not[PolyQ[v, x^n]] || MixedResiduesQ[r/m, n, x] || Length[poles] > 1 && Exponent[v, x] == n)]

(* name: radical-residue-classes; method: multiplying by the conjugate; instance: 1/((1 - x)*(1 + x^4)^(1/4)) *)
Int[u_Times, x_Symbol] :=
  With[{w = IrrationalFactors[u, x], n = InnerExponent[w]},
    IntegrateOverConjugates[u/w, Select[PoleFactors[u, x], SumQ[PowerBase[#]] &], w, n, x] /;
    IGtQ[n, 1] && Not[LowGenusRootQ[w, x]]] /;
  AlgebraicFunctionQ[u, x] && Not[RationalFunctionQ[u, x]] && DegreeBound[u] <= $MostFactoredDegree &&
    AllTrue[PoleFactors[u, x], PolynomialQ[PowerBase[#], x] &]

(* A rational function as a monomial times a sum of partial fractions. Beside (1 + x^3)^(1/3), the function x/(1 - x^6)
   has the monomial x and the fractions 1/(2 (1 - x^3)) + 1/(2 (1 + x^3)). *)
Record[PartialFractions, {"monomial", "fractions"}]

(* Those of r, beside the irrational v. They stay functions of x^n where the rule above would join them again. *)
ApartBeside[r_, v_, x_Symbol] :=
  With[{n = InnerExponent[v]},
    With[{m = x^SelectFirst[Range[0, n - 1], FunctionOfQ[r/x^#, x^n] &]},
      PartialFractions["monomial" -> m, "fractions" -> (Apart[InTermsOf[r/m, x^n], x] /. x -> x^n)]] /;
    IGtQ[n, 1] && n <= $MostFactoredDegree && Not[LowGenusRootQ[v, x]]]
ApartBeside[r_, v_, x_Symbol] := PartialFractions["monomial" -> 1, "fractions" -> Apart[r, x]]

(* name: radical-partial-fractions; method: partial fractions; instance: Sqrt[1 + x^2]/(1 + x + x^2 + x^3)
   instance: x^4*(1 + x)^n/(a + x^3) *)
Int[u_Times, x_Symbol] :=
  With[{v = IrrationalFactors[u, x],
      whole = Times @@ Map[PowerBase[#]^Ceiling[PowerExponent[#]] &,
        Select[Factors[v], GtQ[PowerExponent[#], 0] && RationalQ[PowerExponent[#]] && PolynomialQ[PowerBase[#], x] &]],
      r = u/v*whole},
    With[{w = ApartBeside[r, v/whole, x]},
      IntegrateOverPoles[w["monomial"]*v/whole, w["fractions"], x] /; w["monomial"]*w["fractions"] =!= r] /;
    Not[ProperAtOnePoleQ[r, x]]] /;
  AlgebraicFunctionQ[u, x] && Length[PoleFactors[u, x]] > 0 && Not[RationalFunctionQ[u, x]] &&
    AllTrue[PoleFactors[u, x], PolynomialQ[PowerBase[#], x] &] && FewPolesQ[u, x] && TractableQ[u]

(* name: radical-raise-pole; method: Hermite reduction; instance: x/((2 + x + x^3)^2*Sqrt[1 + x^2]) *)
Int[Px_.*w_^n_*v_Plus^p_, x_Symbol] :=
  With[{step = HermiteStep[Px, v*w, (n + 1)*D[w, x]*v + (p + 1)*w*D[v, x], w, x]},
    step["quotient"]*w^(n + 1)*v^(p + 1) + Int[step["remainder"]*w^(n + 1)*v^p, x]] /;
  ILtQ[n, -1] && FractionQ[p] && PolynomialQ[{Px, v, w}, x] && TractableQ[Px*v*w^n]

End[]
