(* Tests for the forms of algebraic expressions, and their parts. *)

BinomialDegree[u_, x_Symbol] := BinomialParts[u, x][[3]]

TrinomialDegree[u_, x_Symbol] := TrinomialParts[u, x][[4]]

Discriminant[u_, v_] := With[{n = Exponent[u, v]},
  If[n == 2, Coefficient[u, v, 1]^2 - 4*Coefficient[u, v, 0]*Coefficient[u, v, 2],
    Simplify[(-1)^(n*(n - 1)/2)*Resultant[u, D[u, v], v]/Coefficient[u, v, n]]]]

PolyGCD[u_, v_, w_] := PolynomialGCD[u, v, w]

MonomialQ[u_, x_Symbol] := AllTrue[ItemsOf[u], PowerBase[NonfreeFactors[#, x]] === x && FreeQ[ExponentOf[#], x] &]

PowerOfLinearQ[u_, x_Symbol] := AllTrue[ItemsOf[u], LinearPowerQ[#] || PolynomialQ[#, x] && LinearPowerQ[Factor[#]] &]

PowerOfLinearMatchQ[u_, x_Symbol] := AllTrue[ItemsOf[u], LinearMatchQ[PowerBase[#], x] && FreeQ[PowerExponent[#], x] &]

NormalizePowerOfLinear[u_, x_Symbol] :=
  With[{v = If[LinearPowerQ[u], u, Factor[u]]}, ExpandToSum[PowerBase[v], x]^PowerExponent[v]]

LinearPowerQ[u_] := FreeQ[PowerExponent[u], x] && LinearQ[PowerBase[u], x]

GeneralizedBinomialQ[u_, x_Symbol] := AllTrue[ItemsOf[u], GeneralizedBinomialMatchQ[Collected[#], x] &]

GeneralizedBinomialMatchQ[u_, x_Symbol] := AllTrue[ItemsOf[u], Length[Exponents[#]] == 2 &]

GeneralizedBinomialDegree[u_, x_Symbol] :=
  With[{k = Exponents[Collected[u]]}, Unsigned[k[[2]] - k[[1]]] /; Length[k] == 2]

GeneralizedTrinomialQ[u_, x_Symbol] := AllTrue[ItemsOf[u], GeneralizedTrinomialMatchQ[Collected[#], x] &]

GeneralizedTrinomialMatchQ[u_, x_Symbol] := AllTrue[ItemsOf[u], NeQ[EvenStep[Exponents[#]], 0] &]

GeneralizedTrinomialDegree[u_, x_Symbol] := EvenStep[Exponents[Collected[u]]]

QuotientOfLinearsQ[u_, x_Symbol] := AllTrue[ItemsOf[u], ListQ[QuotientOfLinearsParts[#, x]] &]

QuotientOfLinearsParts[u_, x_Symbol] :=
  With[{v = Together[u]}, Join[CoefficientList[Numerator[v], x], CoefficientList[Denominator[v], x]] /;
    LinearQ[{Numerator[v], Denominator[v]}, x]] /;
  RationalFunctionQ[u, x] && Not[PolynomialQ[u, x]]

RationalFunctionExponents[u_, x_Symbol] :=
  With[{v = If[PolynomialQ[{Numerator[u], Denominator[u]}, x], u, Together[u]]},
    {Exponent[Numerator[v], x], Exponent[Denominator[v], x]}]

PseudoBinomialPairQ[u_, v_, x_Symbol] := EqQ[Rest[PseudoBinomial[u]], Rest[PseudoBinomial[v]]]

NormalizePseudoBinomial[u_, x_Symbol] :=
  Module[{a, b, s, n}, {a, b, s, n} = PseudoBinomial[u]; With[{d = Rt[b, n]}, a + (Simplify[d*s] + d*x)^n]]

PiecewiseLinearQ[u_, x_Symbol] := LinearQ[u, x] || FreeQ[PiecewiseSlope[u], x]

PiecewiseLinearQ[u_, v_, x_Symbol] := PiecewiseLinearQ[u, x] && PiecewiseLinearQ[v, x]

(* Rules count on the derivative of a piecewise linear function being a constant. *)
D[u_, x_Symbol] := PiecewiseSlope[u]
D[u_, v_] := BuiltIn[D][u, v]

EulerIntegrandQ[u_, x_Symbol] :=
  With[{factors = Factors[NonfreeFactors[u, x]]},
    Length[factors] <= 2 &&
    AnyTrue[factors, Function[factor, With[{other = NonfreeFactors[u, x]/factor},
      EulerSumQ[PowerBase[factor], other] && FreeQ[PowerExponent[factor], x] ||
      QuadraticRootQ[factor] && QuadraticQ[PowerBase[other], x] && ILtQ[PowerExponent[other], 0]]]]]

Begin["`Private`"]

Collected[u_] := ExpandToSum[u, x] /; BuiltIn[AlgebraicFunctionQ][u, x]

(* Of a sum of monomials with no constant term. *)
Exponents[u_] := With[{k = Map[ExponentOf, Terms[u]]}, k /; Length[Union[k]] == Length[k]] /; MonomialQ[Terms[u], x]

Unsigned[u_] := With[{v = Simplify[u]}, If[NegQ[v], Simplify[-v], v]]

(* The distance between three exponents that are evenly spaced. *)
EvenStep[k_] :=
  With[{middle = SelectFirst[k, EqQ[3*#, Plus @@ k] &]}, Unsigned[SelectFirst[k, # =!= middle &] - middle]] /;
  Length[k] == 3

(* {a, b, s, n} for a + b (s + x)^n. *)
PseudoBinomial[u_] :=
  With[{n = Exponent[u, x], b = Coefficient[u, x, n], s = Simplify[Coefficient[u, x, n - 1]/(n*b)],
        a = ExpandToSum[u - b*(s + x)^n, x]},
    {a, b, s, n} /; FreeQ[a, x] && NeQ[a, 0]] /;
  PolynomialQ[u, x] && Exponent[u, x] > 2

PiecewiseSlope[Log[c_.*F_^w_]] := Coeff[w, x, 1]*Log[F] /; FreeQ[{c, F}, x] && LinearQ[w, x]
PiecewiseSlope[F_[G_[w_]]] := Coeff[w, x, 1] /;
  (MemberQ[{{ArcTan, Tan}, {ArcCot, Cot}}, {F, G}] || MemberQ[{ArcTanh, ArcCoth}, F] && MemberQ[{Tanh, Coth}, G]) &&
  LinearQ[w, x]
PiecewiseSlope[F_[G_[w_]]] := -Coeff[w, x, 1] /; MemberQ[{{ArcTan, Cot}, {ArcCot, Tan}}, {F, G}] && LinearQ[w, x]

QuadraticRootQ[u_] := HalfIntegerQ[PowerExponent[u]] && QuadraticQ[PowerBase[u], x]

(* The other factor is 1 or a power of the same quadratic. *)
EulerSumQ[c_. + d_.*x + e_.*root_, other_] :=
  QuadraticRootQ[root] && (other === 1 || PowerBase[other] === PowerBase[root] && FreeQ[PowerExponent[other], x]) /;
  FreeQ[{c, d, e}, x]

End[]
