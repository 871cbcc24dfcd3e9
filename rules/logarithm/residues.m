(* A rational function as a derivative plus simple poles, for integrating it by parts beside a logarithm or an
   exponential. Hermite reduction gives

     u = primitive' + simple

   where the simple part is a proper fraction with simple poles. That in turn is a sum of residue factor'/factor over
   linear factors. For u = 1/(x^2 (1 + x)), the primitive is -1/x and the simple part is 1/(1 + x) - 1/x: the factors
   1 + x and x have the residues 1 and -1. *)

Record[RationalSplit, {"primitive", "simple"}]
Record[SimplePole, {"residue", "factor"}]

SplitRational::usage = "SplitRational[u] is the RationalSplit of the rational function u."
SimplePolesQ::usage = "SimplePolesQ[u] says whether u is a proper fraction with simple poles."
SimplePoles::usage = "SimplePoles[u] lists the SimplePole records of such a fraction, if its roots can be written."
PoleFactorOf::usage = "PoleFactorOf[u] is the product of the factors of u that hold x and have negative exponents."

Begin["`Private`"]

PoleFactorOf[u_] := Times @@ Select[Factors[NonfreeFactors[u, x]], LtQ[PowerExponent[#], 0] &]

SimplePolesQ[u_] := RationalFunctionQ[u, x] && SplitRational[u]["primitive"] === 0

SplitRational[u_] :=
  With[{splits = Map[SplitFraction, Terms[ExpandIntegrand[u, x]]]},
    RationalSplit[
      "primitive" -> Plus @@ Map[RationalSplit[#]["primitive"] &, splits],
      "simple" -> Plus @@ Map[RationalSplit[#]["simple"] &, splits]]]

AllPrimitive[s_] := RationalSplit["primitive" -> s, "simple" -> 0]

(* The same for one partial fraction. *)
SplitFraction[u_] :=
  With[{w = NonfreeFactors[u, x], pole = PoleFactorOf[u], v = PowerBase[pole], n = PowerExponent[pole]},
    Which[
      w === 1, AllPrimitive[u*x],
      LinearQ[PowerBase[w], x] && PowerExponent[w] =!= -1,
        AllPrimitive[u*PowerBase[w]/((PowerExponent[w] + 1)*D[PowerBase[w], x])],
      pole === 1, AllPrimitive[Antiderivative[u, x]],
      n === -1 && Exponent[u*v, x] < Exponent[v, x], RationalSplit["primitive" -> 0, "simple" -> u],
      n === -1,
        RationalSplit[SplitRational[PolynomialQuotient[u*v, v, x]], "simple" -> PolynomialRemainder[u*v, v, x]/v],
      True, SplitMultiplePole[u/pole, v, n]]]

(* With P = (n + 1) s v' + t v, the fraction P v^n is (s v^(n + 1))' + (t - s') v^(n + 1). *)
SplitMultiplePole[P_, v_, n_] :=
  Module[{s, t, rest},
    {s, t} = PolynomialBezout[D[v, x], v, P, x];
    s = s/(n + 1);
    rest = SplitRational[Simplify[t - D[s, x]]*v^(n + 1)];
    RationalSplit[rest, "primitive" -> s*v^(n + 1) + rest["primitive"]]]

SimplePoles[u_] := If[u === 0, {}, PolesOfFractions[Terms[Apart[Together[u], x]]]]

PolesOfFractions[terms_] :=
  If[terms === {}, {},
    With[{v = 1/PoleFactorOf[First[terms]]}, Join[PolesOver[First[terms]*v, v, x], PolesOfFractions[Rest[terms]]]]]

(* Each root of a binomial adds a polylogarithm with a root of unity in it to the answer. *)
$MostBinomialRoots = 8

(* The poles of P/v, where v is linear, a binomial, a quadratic or a biquadratic. The residue is P/v' at the root. *)
PolesOver[P_, v_, x_Symbol] := {SimplePole["residue" -> ConstantRatio[P, D[v, x]], "factor" -> v]} /; LinearQ[v, x]
PolesOver[P_, a_ + b_.*x_^n_, x_Symbol] :=
  With[{sign = If[PosQ[a] && NegQ[b] || OddQ[n] && PosQ[a], -1, 1], s = Rt[sign*b, n]},
    Map[SimplePole["residue" -> Simplify[-(x*P /. x -> #/s)/(n*a)], "factor" -> # - s*x] &, AllRoots[-sign*a, n]]] /;
  FreeQ[{a, b}, x] && IGtQ[n, 1] && n <= $MostBinomialRoots && PolynomialQ[P, x]
PolesOver[P_, v_, x_Symbol] :=
  Module[{a, b, c, root},
    {a, b, c} = CoefficientList[v, x];
    root = Rt[Simplify[b^2 - 4*a*c], 2];
    Table[SimplePole["residue" -> Simplify[(P /. x -> (q - b)/(2*c))/q], "factor" -> b - q + 2*c*x],
      {q, {root, -root}}]] /;
  QuadraticQ[v, x] && PolynomialQ[P, x]
PolesOver[P_, a_ + b_.*x_^2 + c_.*x_^4, x_Symbol] :=
  With[{q = Rt[Simplify[b^2 - 4*a*c], 2], roots = Join[AllRoots[(q - b)/(2*c), 2], AllRoots[-(q + b)/(2*c), 2]]},
    Map[SimplePole["residue" -> Simplify[(P /. x -> #)/(2*#*(b + 2*c*#^2))], "factor" -> x - #] &, roots]] /;
  FreeQ[{a, b, c}, x] && PolynomialQ[P, x]

(* The n-th roots of a. Nested square roots avoid an explicit I. *)
AllRoots[a_, n_] :=
  If[OddQ[n], Table[(-1)^(2*j/n)*Rt[a, n], {j, 0, n - 1}],
    With[{r = If[ComplexFreeQ[Rt[a, 2]] || NumericQ[a], Rt[a, 2], Sqrt[a]]},
      Join[AllRoots[r, n/2], AllRoots[-r, n/2]]]]

End[]
