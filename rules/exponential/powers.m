(* An algebraic function times one exponential, whose exponent is a + b z^n for a linear z. Most end in a
   moment (moments.m). *)

Begin["`Private`"]

(* name: exponential-linear; method: exponential rule *)
Int[F_^v_, x_Symbol] := F^v/(Simplify[D[v, x]]*Log[F]) /; FreeQ[F, x] && LinearQ[v, x]

(* name: exponential-linear-power; method: integration by parts
   instance: x^m*F^(a + b*x); instance: E^(2*x)/(c + d*x)^3; instance: (c + d*x)^(3/2)/E^x *)
Int[z_^m_.*F_^v_, x_Symbol] :=
  With[{d = Coefficient[z, x, 1]},
    MomentIntegral[Moment["variable" -> z, "root" -> Sqrt[z], "rate" -> Simplify[D[v, x]/d]*Log[F],
      "exponential" -> F^v, "scale" -> F^Simplify[v /. x -> ZeroOfLinear[z]], "exponent" -> m, "power" -> z^m]]/d] /;
  FreeQ[{F, m}, x] && LinearQ[v, x] && LinearQ[z, x]

(* The sum P - P'/k + P''/k^2 - ... *)
AlternatingDerivatives[P_, k_] := If[P === 0, 0, P - AlternatingDerivatives[ExpandToSum[D[P, x], x], k]/k]

(* That sum multiplies the polynomial out once for each degree, so its cost grows with the square of the degree. *)
$MostAlternatingDegree = 60

(* name: exponential-polynomial; method: integration by parts *)
Int[Px_*F_^v_, x_Symbol] :=
  With[{k = Simplify[D[v, x]]*Log[F]}, F^v/k \[Star] ExpandToSum[AlternatingDerivatives[Px, k], x]] /;
  FreeQ[F, x] && LinearQ[v, x] && PolynomialQ[Px, x] && DegreeBound[Px] <= $MostAlternatingDegree

(* F^(a + b Log[w]) = F^a w^(b Log[F]).
   name: exponential-of-logarithm; method: algebraic normalisation
   instance: x*F^(a + b*Log[c + x^2]); instance: 2^Log[x] *)
Int[u_.*F_^v_, x_Symbol] :=
  With[{y = Last[Logarithms[v]], linear = AsLinearIn[v, y]},
    Int[u*F^linear["intercept"]*First[y]^(linear["slope"]*Log[F]), x] /; FreeQ[linear["slope"], x]] /;
  FreeQ[F, x] && Logarithms[v] =!= {} && AlgebraicFunctionQ[u, x]

(* name: exponential-product-of-numbers; method: algebraic normalisation; instance: x*2^x*3^x *)
Int[u_.*F_^v_*G_^w_, x_Symbol] :=
  Int[u*(F*G^(w/v))^v, x] /; RationalQ[F, G] && F > 0 && G > 0 && (w === v || w === -v) && Not[FreeQ[v, x]]

(* name: exponential-product; method: algebraic normalisation; instance: x*a^x*b^(x^2) *)
Int[u_.*F_^v_*G_^w_, x_Symbol] :=
  Int[u*E^ExpandToSum[v*Log[F] + w*Log[G], x], x] /;
  FreeQ[{F, G}, x] && Not[FreeQ[v, x]] && Not[FreeQ[w, x]] && AlgebraicFunctionQ[{v, w}, x] &&
    AllTrue[Factors[u], AlgebraicFunctionQ[#, x] || FreeQ[PowerBase[#], x] &]

(* name: exponential-nested-power; method: piecewise constant extraction; instance: x*(a*F^(b*x))^n *)
Int[u_.*(c_.*F_^v_)^n_, x_Symbol] :=
  (c*F^v)^n/F^(n*v)*Int[u*F^(n*v), x] /; FreeQ[{c, F, n}, x] && Not[FreeQ[v, x]] && FreeQ[u, F^v]

(* An exponent as offset + coefficient base^degree, for a linear base. So x^2 + 2 x is -1 + (1 + x)^2, and x/(1 + x) is
   1 - (1 + x)^(-1). *)
Record[ShiftedPower, {"offset", "coefficient", "base", "degree"}]

(* Only a Taylor expansion shows that a polynomial is such a power, and only Together that a quotient is. Both are
   costly for large exponents, which seldom are. *)
$MostHiddenPowerDegree = 12
$MostHiddenFractionDegree = 4

AsShiftedPower[v_] :=
  With[{y = SelectFirst[Subexpressions[v, x], PowerQ[#] && FreeQ[PowerExponent[#], x] && LinearQ[PowerBase[#], x] &],
      f = InTermsOf[v, y]},
    ShiftedPower["offset" -> Coefficient[f, x, 0], "coefficient" -> Coefficient[f, x, 1], "base" -> PowerBase[y],
      "degree" -> PowerExponent[y]] /;
    LinearQ[f, x]]
AsShiftedPower[v_] :=
  With[{n = Exponent[v, x], z = RemoveContent[Coefficient[v, x, n - 1] + n*Coefficient[v, x, n]*x, x],
      k = TaylorCoefficients[v, z, x]},
    ShiftedPower["offset" -> First[k], "coefficient" -> Last[k], "base" -> z, "degree" -> n] /;
    Length[Select[Rest[k], # =!= 0 &]] == 1] /;
  PolynomialQ[v, x] && DegreeBound[v] <= $MostHiddenPowerDegree
AsShiftedPower[v_] :=
  With[{w = Together[v], z = NonfreeFactors[Denominator[w], x], P = w*z},
    ShiftedPower["offset" -> PolynomialQuotient[P, z, x], "coefficient" -> PolynomialRemainder[P, z, x], "base" -> z,
      "degree" -> -1] /;
    LinearQ[z, x] && LinearQ[P, x]] /;
  RationalFunctionQ[v, x] && DegreeBound[v] <= $MostHiddenFractionDegree

(* The integral of w F^v, where w is a multiple of z^m for the base z of v: a moment in z^n. *)
ShiftedPowerMoment[F_, v_, shifted_ShiftedPower, w_, m_] :=
  With[{z = shifted["base"], n = shifted["degree"]},
    MomentIntegral[Moment["variable" -> z^n, "root" -> z^(n/2), "rate" -> shifted["coefficient"]*Log[F],
      "exponential" -> F^v, "scale" -> F^shifted["offset"], "exponent" -> Simplify[(m + 1)/n - 1],
      "power" -> w*z^(1 - n)]]/(n*D[z, x])]

(* name: exponential-shifted-power; method: substitution
   instance: x^m*F^(a + b*x^n); instance: E^(a + b*x - x^2); instance: F^(a + b/(c + d*x)^2)/(c + d*x)^4 *)
Int[Optional[w_^m_.]*F_^v_, x_Symbol] :=
  With[{shifted = AsShiftedPower[v]},
    ShiftedPowerMoment[F, v, shifted, w^m, m] /; m === 0 || ProportionalQ[w, shifted["base"]]] /;
  FreeQ[{F, m}, x] && (m === 0 || LinearQ[w, x]) && AlgebraicFunctionQ[v, x]

(* For y = (c x^r)^p, dy/y is r p dx/x.
   name: exponential-of-nested-power; method: substitution
   instance: x^m*F^(a + b*(c*x^r)^p); instance: E^Sqrt[x^2] *)
Int[Optional[x_^m_.]*F_^(k_.*(a_. + b_.*(c_.*x_^r_.)^p_)), x_Symbol] :=
  With[{y = (c*x^r)^p},
    MomentIntegral[Moment["variable" -> y, "root" -> Sqrt[y], "rate" -> k*b*Log[F], "exponential" -> F^(k*(a + b*y)),
      "scale" -> F^(k*a), "exponent" -> Simplify[(m + 1)/(r*p) - 1], "power" -> x^(m + 1)/y]]/(r*p)] /;
  FreeQ[{F, a, b, c, k, m, p, r}, x]

(* The division below takes a step for each degree, and its coefficients swell with those of v. *)
$MostDividedDegree = 40

(* Px = r' + r v' Log[F] + remainder, and the first two terms give (r F^v)'.
   name: exponential-polynomial-reduction; method: integration by parts
   instance: (1 + 3*x^3)*E^(x^3); instance: (a + x^4)*F^(x^2 + b*x) *)
Int[Px_Plus*F_^v_, x_Symbol] :=
  With[{division = OperatorDivision[OperatorDivide[Px, 1, D[v, x]*Log[F], x, 0]], r = division["quotient"]},
    r*F^v + Int[division["remainder"]*F^v, x] /; r =!= 0] /;
  FreeQ[F, x] && PolynomialQ[{Px, v}, x] && DegreeBound[Px*v] <= $MostDividedDegree

(* One moment for each power of the base in Px.
   name: exponential-shifted-power-polynomial; method: Taylor expansion
   instance: x^2*F^(a + b*x + c*x^2); instance: (a + b*x)*E^(1/(c + x)) *)
Int[Px_*F_^v_, x_Symbol] :=
  With[{shifted = AsShiftedPower[v], z = shifted["base"], k = TaylorCoefficients[Px, z, x]},
    Sum[If[k[[j]] === 0, 0, k[[j]]*ShiftedPowerMoment[F, v, shifted, z^(j - 1), j - 1]], {j, Length[k]}]] /;
  FreeQ[F, x] && PolynomialQ[Px, x] && AlgebraicFunctionQ[v, x]

(* The exponent is linear in 1/z.
   name: exponential-of-linear-fraction; method: substitution; instance: E^(a + b/(c + x))/(e + f*x)^2 *)
Int[u_*F_^v_, x_Symbol] :=
  With[{shifted = AsShiftedPower[v], z = shifted["base"], d = D[z, x],
      exponent = shifted["offset"] + shifted["coefficient"]*x},
    -Subst[Int[Together[(u /. x -> 1/(d*x) + ZeroOfLinear[z])/x^2]*F^exponent, x], x, 1/z]/d /;
    shifted["degree"] === -1] /;
  FreeQ[F, x] && RationalFunctionQ[{u, v}, x] && Not[PolynomialQ[v, x]]

(* name: exponential-partial-fractions; method: partial fractions
   instance: E^x*x^2/(a + x)^2; instance: F^(b*x)*(a + x)^2*x^m *)
Int[u_*F_^v_, x_Symbol] :=
  With[{w = ExpandIntegrand[u, x]}, IntegrateTermsTimes[F^v, w] /; SumQ[w] || NonfreeFactors[w, x] =!= u] /;
  FreeQ[F, x] && LinearQ[v, x] && (RationalFunctionQ[u, x] || LinearProductQ[u, x])

IntegralOverPole[u_, pole_SimplePole] := pole["residue"]*D[pole["factor"], x]*Int[u/pole["factor"], x]

(* Parts leaves simple poles, and those are split over the roots of w (logarithm/residues.m).
   name: exponential-nonlinear-pole; method: integration by parts and partial fractions
   instance: E^(b*x)*x/(a + x^2)^2; instance: F^x/(a + b*x + c*x^2) *)
Int[Px_.*w_^n_*F_^v_, x_Symbol] :=
  If[n == -1,
    Plus @@ Map[IntegralOverPole[F^v, #] &, SimplePoles[Px/w]],
    With[{split = SplitRational[Px*w^n], s = split["primitive"], k = D[v, x]*Log[F]},
      F^v*s + IntegrateTermsTimes[F^v, Apart[split["simple"] - k*s, x]]]] /;
  FreeQ[F, x] && ILtQ[n, 0] && LinearQ[v, x] && PolynomialQ[{Px, w}, x] && Exponent[Px, x] < Exponent[w, x]

End[]
