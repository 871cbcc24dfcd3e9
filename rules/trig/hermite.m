(* Hermite reduction of P w, for a polynomial P and a product w of powers of coprime square-free polynomials, the bases.
   All reduction formulas for powers of trigonometric functions are cases of it, in some chart. It writes

     P w = integrated' + remaining

   where each exponent in the remaining part is at least -1 and below 0, and its polynomial has the least degree. For
   P = x^2 and w = 1/Sqrt[1 - x^2], the integrated part is -x Sqrt[1 - x^2]/2 and 1/(2 Sqrt[1 - x^2]) remains. With
   Sin[v] for x, that is the formula Int[Sin[v]^2] = -Sin[v] Cos[v]/2 + Int[1/2].

   Every step rests on one identity. If B is the product of the bases and r is a polynomial, then

     (r B w)' = (r' B + r L) w,   where L = B (B w)'/(B w) is a polynomial. *)

Record[HermiteForm, {"integrated", "remaining"}]

(* P w = integrated' + polynomial w. *)
Record[LoweredDegree, {"integrated", "polynomial"}]

(* An integrand as P and w. *)
Record[HermiteIntegrand, {"polynomial", "powers"}]

HermiteParts::usage = "HermiteParts[P, w] is the HermiteForm of P w."
ChartHermiteParts::usage = "ChartHermiteParts[chart] is the HermiteForm of ChartIntegrand[chart]."
LowerHermiteDegree::usage = "LowerHermiteDegree[P, w] is the LoweredDegree of P w. It changes no exponent of w."
HermiteSplit::usage = "HermiteSplit[chart] is ChartIntegrand[chart] as a HermiteIntegrand."
BaseProduct::usage = "BaseProduct[w] is the product of the bases of the factors of w."
EvenBinomialQ::usage = "EvenBinomialQ[u] says whether u is a + b x^2."

Begin["`Private`"]

HermiteParts[P_, w_] :=
  HermiteForm[Which[
    P === 0, HermiteForm["integrated" -> 0, "remaining" -> 0],
    w === 1, HermiteForm["integrated" -> Antiderivative[P, x], "remaining" -> 0],
    LeastExponent[w] < -1,
      With[{spare = SpareFactors[w], least = LeastExponent[w]},
        RaisePole[P*spare, w/spare, SelectFirst[Factors[w], PowerExponent[#] === least &]]],
    True,
      With[{lowered = LowerHermiteDegree[P, w], spare = SpareFactors[w]},
        If[spare === 1,
          HermiteForm["integrated" -> lowered["integrated"], "remaining" -> SeparatePoles[lowered["polynomial"], w]],
          AddIntegrated[lowered["integrated"], HermiteParts[lowered["polynomial"]*spare, w/spare]]]]]]

BaseProduct[w_] := Times @@ Map[PowerBase[#] &, Factors[w]]

(* The bases that have a positive exponent. Moving them from w to P lowers those exponents by 1. *)
SpareFactors[w_] := Times @@ Map[If[GtQ[PowerExponent[#], 0], PowerBase[#], 1] &, Factors[w]]

AddIntegrated[term_, form_HermiteForm] := HermiteForm[form, "integrated" -> term + form["integrated"]]

(* Raises by 1 the exponent of the factor pole of w, and goes on. An r of lower degree than the pole's base makes
   r' B + r L agree with P modulo that base, so that what is left of P is a multiple of it. *)
RaisePole[P_, w_, pole_] :=
  With[{B = BaseProduct[w], base = PowerBase[pole], L = ScaledLogDerivative[w*B, B, x],
      step = If[LinearMatchQ[base, x], Elimination[EliminateAtRoot[P, L, base, x]], EliminateModulo[P, B, L, pole]]},
    AddIntegrated[step["multiple"]*w*B, HermiteParts[step["rest"], w*base]]]

(* The multiple r and the rest in P = r' B + r L + rest base, for a pole base^n whose base is not linear. Modulo the
   base, B is 0 and L is (n + 1) base' B/base. *)
EliminateModulo[P_, B_, L_, pole_] :=
  With[{base = PowerBase[pole], n = PowerExponent[pole],
      r = Simplify[PolynomialRemainder[P*base/((n + 1)*D[base, x]*B), base, x]]},
    Elimination["multiple" -> r, "rest" -> PolynomialQuotient[P - D[r, x]*B - r*L, base, x]]]

(* The degree of r' B + r L is at least that of B less 1, so a lower P stays as it is. *)
LowerHermiteDegree[P_, w_] :=
  With[{B = BaseProduct[w]},
    If[Exponent[P, x] < Exponent[B, x] - 1,
      LoweredDegree["integrated" -> 0, "polynomial" -> P],
      With[{division = OperatorDivision[OperatorDivide[P, B, ScaledLogDerivative[w*B, B, x], x, 0]]},
        LoweredDegree[
          "integrated" -> (w*B) \[Star] ExpandToSum[division["quotient"], x],
          "polynomial" -> division["remainder"]]]]]

(* P w in partial fractions: a sum of terms that have one power of x and at most one pole. *)
SeparatePoles[P_, w_] :=
  With[{poles = Select[Factors[w], PowerExponent[#] === -1 &], Q = 1/(Times @@ poles)},
    (w*Q) \[Star] ExpandToSum[If[Q === 1, P, PolynomialQuotient[P, Q, x]], x] +
      Plus @@ Map[(w*Q*#) \[Star] ExpandToSum[PolynomialRemainder[P/(Q*#), 1/#, x], x] &, poles]]

(* The reduction in a chart *)

ChartHermiteParts[chart_Chart] :=
  With[{integrand = HermiteSplit[chart]}, HermiteParts[integrand["polynomial"], integrand["powers"]]]

HermiteSplit[chart_Chart] :=
  With[{f = WithIrreduciblePoles[chart["function"]]*PartnerSquarePower[chart, chart["partnerPower"]/2],
      P = FreeFactors[f, x]*PolynomialFactors[NonfreeFactors[f, x]]},
    HermiteIntegrand["polynomial" -> P, "powers" -> f/P]]

(* Factoring the denominators makes the bases square-free and coprime. An even binomial stays whole. *)
WithIrreduciblePoles[g_] :=
  Times @@ Map[
    If[ILtQ[PowerExponent[#], 0] && Not[LinearMatchQ[PowerBase[#], x]] && Not[EvenBinomialQ[PowerBase[#]]],
      Factor[PowerBase[#]]^PowerExponent[#], #] &, Factors[g]]

EvenBinomialQ[a_ + b_.*x_^2] := FreeQ[{a, b}, x]

End[]
