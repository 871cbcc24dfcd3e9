(* Hermite reduction of P w, for a polynomial P and a product w of powers of coprime square-free polynomials. All
   reduction formulas for powers of trigonometric functions are cases of it, in some chart.

   Each definition gives {r, e} with P w = r' + e. *)

BaseProduct[w_] := Times @@ Map[PowerBase[#] &, Factors[w]]

(* One unit of each positive exponent. *)
SpareFactors[w_] := Times @@ Map[If[GtQ[PowerExponent[#], 0], PowerBase[#], 1] &, Factors[w]]

WithDerivativeTerm[term_, rest_] := {term + rest[[1]], rest[[2]]}

(* Brings each exponent of w to at least -1 and below 0, and P to the least degree. *)
HermiteParts[P_, w_] :=
  Which[
    P === 0, {0, 0},
    w === 1, {Antiderivative[P, x], 0},
    LeastExponent[w] < -1,
      With[{spare = SpareFactors[w], least = LeastExponent[w]},
        RaiseHermitePole[P*spare, w/spare, SelectFirst[Factors[w], PowerExponent[#] === least &]]],
    True,
      With[{lowered = LowerHermiteDegree[P, w], spare = SpareFactors[w]},
        WithDerivativeTerm[lowered[[1]],
          If[spare === 1, {0, HermiteRemainder[lowered[[2]], w]}, HermiteParts[lowered[[2]]*spare, w/spare]]]]]

(* The derivative of r w s is (r' s + r l) w, where s is the product of the bases. An r of lower degree than the base
   of the pole makes that agree with P w modulo the base. *)
RaiseHermitePole[P_, w_, pole_] :=
  Module[{s = BaseProduct[w], base = PowerBase[pole], l, r, rest},
    l = ScaledLogDerivative[w*s, s, x];
    If[LinearMatchQ[base, x],
      {r, rest} = EliminateAtRoot[P, l, base, x],
      r = Simplify[PolynomialRemainder[P*base/((PowerExponent[pole] + 1)*D[base, x]*s), base, x]];
      rest = PolynomialQuotient[P - D[r, x]*s - r*l, base, x]];
    WithDerivativeTerm[r*w*s, HermiteParts[rest, w*base]]]

(* Here e is given without its factor w. *)
LowerHermiteDegree[P_, w_] :=
  With[{s = BaseProduct[w]},
    If[Exponent[P, x] < Exponent[s, x] - 1, {0, P},
      With[{parts = OperatorDivide[P, s, ScaledLogDerivative[w*s, s, x], x, 0]},
        {(w*s) \[Star] ExpandToSum[parts[[1]], x], parts[[2]]}]]]

(* P w as a sum of terms that have one power of x and at most one pole. *)
HermiteRemainder[P_, w_] :=
  With[{poles = Select[Factors[w], PowerExponent[#] === -1 &]},
    With[{s = 1/(Times @@ poles)},
      (w*s) \[Star] ExpandToSum[If[s === 1, P, PolynomialQuotient[P, s, x]], x] +
        Plus @@ Map[(w*s*#) \[Star] ExpandToSum[PolynomialRemainder[P/(s*#), 1/#, x], x] &, poles]]]

(* A product of powers of polynomials, with the denominators split into irreducible factors. *)
WithIrreduciblePoles[g_] :=
  Times @@ Map[
    If[ILtQ[PowerExponent[#], 0] && Not[LinearMatchQ[PowerBase[#], x]] && Not[EvenBinomialQ[PowerBase[#]]],
      Factor[PowerBase[#]]^PowerExponent[#], #] &, Factors[g]]

EvenBinomialQ[a_ + b_.*x_^2] := FreeQ[{a, b}, x]

(* {P, w} for a chart. Whole powers of the partner stay in w, which keeps the answer in powers of it. *)
HermiteSplit[chart_] :=
  With[{f = WithIrreduciblePoles[ChartFunction[chart]]*PartnerPower[chart, ChartPower[chart]/2]},
    With[{P = FreeFactors[f, x]*PolynomialFactors[NonfreeFactors[f, x]]}, {P, f/P}]]

ChartHermiteParts[chart_] := With[{split = HermiteSplit[chart]}, HermiteParts[split[[1]], split[[2]]]]
