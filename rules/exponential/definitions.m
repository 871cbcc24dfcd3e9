(* Closed forms and decompositions that exponentials and logarithms share. *)

(* Beyond this many steps of a recurrence, one incomplete gamma function is the better answer. *)
$MostMomentSteps = 4

(* The integral of v w dy, where v = g E^(k y), w is a multiple of y^p and root^2 = y. The multiple and g may be
   piecewise constant. *)
ExponentialMoment[v_, g_, k_, y_, root_, p_, w_] :=
  Which[
    IGeQ[p, 0], Sum[Pochhammer[-p, j]*v*w/(k^(j + 1)*y^j), {j, 0, p}],
    p === -1, g*w*y*If[Head[k*y] === Log, LogIntegral[First[k*y]], ExpIntegralEi[k*y]],
    p === -1/2, g*w*root*Sqrt[Pi]*If[PosQ[k], Erfi[Rt[k, 2]*root]/Rt[k, 2], Erf[Rt[-k, 2]*root]/Rt[-k, 2]],
    HalfIntegerQ[p] && 0 < p < $MostMomentSteps, v*w/k - p/k*ExponentialMoment[v, g, k, y, root, p - 1, w/y],
    IntegerQ[2*p] && -$MostMomentSteps < p + 1 < 0,
      v*w*y/(p + 1) - k/(p + 1)*ExponentialMoment[v, g, k, y, root, p + 1, w*y],
    True, -g*w*y*Gamma[Simplify[p + 1], -k*y]/(-k*y)^Simplify[p + 1]]

(* The integral of P(y) PolyLog[n - 1, z] dz/z, where dy = k dz/z. P has x for y. *)
PolyLogsByParts[P_, y_, k_, n_, z_] :=
  If[P === 0, 0, (P /. x -> y)*PolyLog[n, z] - k*PolyLogsByParts[D[P, x], y, k, n + 1, z]]

(* The factors of u that are polynomials, and those that are not algebraic. *)
PolynomialCofactor[u_] := Times @@ Select[Factors[u], PolynomialQ[#, x] &]
TranscendentalFactors[u_] := Times @@ Select[Factors[u], Not[AlgebraicFunctionQ[#, x]] &]

(* The denominator of a partial fraction as a power, or 1. *)
PoleFactorOf[u_] := Times @@ Select[Factors[NonfreeFactors[u, x]], LtQ[PowerExponent[#], 0] &]

(* {s, t} with u = s' + t for a rational u, where t has only simple poles and no polynomial part (Hermite). *)
ExactAndSimpleParts[u_] :=
  With[{parts = Map[ExactAndSimpleTerm, Terms[ExpandIntegrand[u, x]]]},
    {Plus @@ Map[First, parts], Plus @@ Map[Last, parts]}]

ExactAndSimpleTerm[u_] :=
  With[{w = NonfreeFactors[u, x], pole = PoleFactorOf[u], v = PowerBase[pole], n = PowerExponent[pole]},
    Which[
      w === 1, {u*x, 0},
      LinearQ[PowerBase[w], x] && PowerExponent[w] =!= -1,
        {u*PowerBase[w]/((PowerExponent[w] + 1)*D[PowerBase[w], x]), 0},
      pole === 1, {Antiderivative[u, x], 0},
      n === -1 && Exponent[u*v, x] < Exponent[v, x], {0, u},
      n === -1, With[{q = ExactAndSimpleParts[PolynomialQuotient[u*v, v, x]]},
        {First[q], PolynomialRemainder[u*v, v, x]/v}],
      True, With[{k = PolynomialBezout[D[v, x], v, u/pole, x], s = k[[1]]/(n + 1)},
        With[{rest = ExactAndSimpleParts[Simplify[k[[2]] - D[s, x]]*v^(n + 1)]},
          {s*v^(n + 1) + First[rest], Last[rest]}]]]]

(* {{r, l}, ...} with u the sum of r l'/l for linear l. u is a proper fraction with simple poles. *)
ResiduesAndPoles[u_] := If[u === 0, {}, ResiduesOfFractions[Terms[Apart[Together[u], x]]]]

ResiduesOfFractions[terms_] :=
  If[terms === {}, {},
    With[{v = 1/PoleFactorOf[First[terms]]},
      Join[ResiduesOver[First[terms]*v, v, x], ResiduesOfFractions[Rest[terms]]]]]

ResiduesOver[P_, v_, x_Symbol] := {{ConstantRatio[P, D[v, x]], v}} /; LinearQ[v, x]
ResiduesOver[P_, a_ + b_.*x_^n_, x_Symbol] :=
  With[{sign = If[PosQ[a] && NegQ[b] || OddQ[n] && PosQ[a], -1, 1], s = Rt[sign*b, n]},
    Map[{Simplify[-(x*P /. x -> #/s)/(n*a)], # - s*x} &, AllRoots[-sign*a, n]]] /;
  FreeQ[{a, b}, x] && IGtQ[n, 1] && n <= 8 && PolynomialQ[P, x]
ResiduesOver[P_, v_, x_Symbol] :=
  With[{k = CoefficientList[v, x], root = Rt[Simplify[k[[2]]^2 - 4*k[[1]]*k[[3]]], 2]},
    Table[{Simplify[(P /. x -> (q - k[[2]])/(2*k[[3]]))/q], k[[2]] - q + 2*k[[3]]*x}, {q, {root, -root}}]] /;
  QuadraticQ[v, x] && PolynomialQ[P, x]
ResiduesOver[P_, a_ + b_.*x_^2 + c_.*x_^4, x_Symbol] :=
  With[{q = Rt[Simplify[b^2 - 4*a*c], 2], roots = Join[AllRoots[(q - b)/(2*c), 2], AllRoots[-(q + b)/(2*c), 2]]},
    Map[{Simplify[(P /. x -> #)/(2*#*(b + 2*c*#^2))], x - #} &, roots]] /;
  FreeQ[{a, b, c}, x] && PolynomialQ[P, x]

(* The n-th roots of a. Nested square roots avoid an explicit I. *)
AllRoots[a_, n_] :=
  If[OddQ[n], Table[(-1)^(2*j/n)*Rt[a, n], {j, 0, n - 1}],
    With[{r = If[ComplexFreeQ[Rt[a, 2]] || NumericQ[a], Rt[a, 2], Sqrt[a]]}, Join[AllRoots[r, n/2], AllRoots[-r, n/2]]]]

(* The zero of a linear function, and a determinant that vanishes when two of them share it. *)
ZeroOfLinear[l_] := -Coefficient[l, x, 0]/Coefficient[l, x, 1]
LinearDeterminant[u_, v_] :=
  Simplify[Coefficient[u, x, 0]*Coefficient[v, x, 1] - Coefficient[u, x, 1]*Coefficient[v, x, 0]]

(* Int of w times each term of u. *)
IntegrateTermsTimes[w_, u_] := Plus @@ Map[Int[w*#, x] &, Terms[u]]
