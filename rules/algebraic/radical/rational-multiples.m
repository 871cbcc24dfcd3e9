(* A rational function times fractional powers: separates the poles, and lowers the order of each. *)

(* name: powers-with-common-factor; method: piecewise constant extraction; instance: Sqrt[4 - x^4]/Sqrt[2 + x^2]
   instance: 1/((1 + x^2)^2*Sqrt[x + x^3]) *)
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
  FractionQ[p] && p < -1 && PolynomialQ[v, x] && 2 <= DegreeBound[v] <= 4 && RationalFunctionQ[u, x] && TractableQ[u*v^p]

(* name: polynomial-root-reduce; method: undetermined coefficients; instance: (1 + x^2)*Sqrt[1 + x + x^3] *)
Int[Px_.*Optional[x_^m_.]*v_Plus^p_, x_Symbol] :=
  ReduceBesidePolynomialPower[Px, m, v, p, x] /;
  FractionQ[p] && p > -1 && IntegerQ[m] && PolynomialQ[{Px, v}, x] && 3 <= DegreeBound[v] <= 4 &&
    TractableQ[x^m*Px*v^p]

(* name: radical-partial-fractions; method: partial fractions; instance: Sqrt[1 + x^2]/(1 + x + x^2 + x^3)
   instance: x^4*(1 + x)^n/(a + x^3) *)
Int[u_Times, x_Symbol] :=
  With[{v = IrrationalFactors[u, x],
      whole = Times @@ Map[PowerBase[#]^Ceiling[PowerExponent[#]] &,
        Select[Factors[v], GtQ[PowerExponent[#], 0] && RationalQ[PowerExponent[#]] && PolynomialQ[PowerBase[#], x] &]],
      w = Apart[u/v*whole, x]},
    IntegrateOverPoles[v/whole, w, x] /; w =!= u/v && Not[whole === 1 && ProperAtOnePoleQ[u/v, x]]] /;
  AlgebraicFunctionQ[u, x] && Length[PoleFactors[u, x]] > 0 && Not[RationalFunctionQ[u, x]] &&
    AllTrue[PoleFactors[u, x], PolynomialQ[First[#], x] && DegreeBound[First[#]] <= $MostFactoredDegree &] && TractableQ[u]

(* name: radical-raise-pole; method: Hermite reduction; instance: x/((2 + x + x^3)^2*Sqrt[1 + x^2]) *)
Int[Px_.*w_^n_*v_Plus^p_, x_Symbol] :=
  With[{parts = HermiteStep[Px, v*w, (n + 1)*D[w, x]*v + (p + 1)*w*D[v, x], w, x]},
    parts[[1]]*w^(n + 1)*v^(p + 1) + Int[parts[[2]]*w^(n + 1)*v^p, x]] /;
  ILtQ[n, -1] && FractionQ[p] && PolynomialQ[{Px, v, w}, x] && TractableQ[Px*v*w^n]
