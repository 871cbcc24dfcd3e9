(* Substitutions v(x) that make a radical simpler, where v is any rational function. Most pseudo-elliptic integrals are
   elementary ones in disguise: with v = x + 1/x and t = Sqrt[1 + x^4]/x, the square of t is v^2 - 2, and

     (x^2 - 1)/((1 + x^2) Sqrt[1 + x^4]) dx = dv/(v t)

   RadicalSubstitution searches for v. The definitions here confirm what it finds, and integrate. hidden-maps.m and
   late-maps.m say when to search. *)

(* RadicalSubstitution[u, k]: the integrand is rational in inner and root, and root^index is rational in inner. *)
Record[RadicalMap, {"inner", "root", "index"}]

(* A root of a linear fraction has so many, and so has the square root of a quadratic. *)
$ConicBranchPoints = 2

(* How often the rational function v takes each value. *)
DegreeOfMap[v_] := With[{r = Together[v]}, Max[Exponent[Numerator[r], x], Exponent[Denominator[r], x]]]

VaryingRoots[u_] := Select[Factors[u], FractionQ[PowerExponent[#]] && Not[FreeQ[#, x]] &]

(* Whether the product u is one of rational powers of rational functions, with a root, and small enough to factor. *)
RadicalProductQ[u_] :=
  AnyTrue[u, FractionQ[PowerExponent[#]] && PowerBase[#] =!= x && Not[FreeQ[#, x]] &] &&
    AllTrue[u, FreeQ[#, x] || RationalQ[PowerExponent[#]] && RationalFunctionQ[PowerBase[#], x] &] &&
    DegreeBound[u] <= $MostFactoredDegree

(* f w^p for a rational f, whose poles at all the zeros of w go into the power. *)
TimesPowerOf[f_, w_, p_] :=
  If[Not[FreeQ[w, x]] && PolynomialRemainder[Denominator[f], w, x] === 0,
    TimesPowerOf[Numerator[f]/Factor[PolynomialQuotient[Denominator[f], w, x]], w, p - 1],
    f*w^p]

IntegrateByMap::usage = "IntegrateByMap[u, map] is the integral of u by a RadicalMap. Rejects if that does not fit."
IntegrateWithRoot::usage = "IntegrateWithRoot[f, w, n, t, v] integrates f, then puts v for x and t for w^(1/n)."

Begin["`Private`"]

$MostEuclideanDegree = 6

(* The rational function f with u = f(v). Rejects if there is none. *)
OuterFunction[u_, v_] :=
  With[{r = Together[u], s = Together[v], m = DegreeOfMap[r]/DegreeOfMap[s]},
    With[{forms = Table[Numerator[s]^i*Denominator[s]^(m - i), {i, 0, m}]},
      Factor[FromCoefficients[SolveCoefficients[forms, Numerator[r], x]]/
        FromCoefficients[SolveCoefficients[forms, Denominator[r], x]]]] /;
    IntegerQ[m]]
(* Together misses a common factor that rests on the square of I or of a radical. Euclid's algorithm swells on them. *)
OuterFunction[u_, v_] :=
  With[{r = Together[u]},
    With[{g = PolynomialGCD[Numerator[r], Denominator[r], x]},
      OuterFunction[PolynomialQuotient[Numerator[r], g, x]/PolynomialQuotient[Denominator[r], g, x], v] /;
      Not[FreeQ[g, x]]] /;
    DegreeOfMap[r] <= $MostEuclideanDegree]

FactoredBesideRoots[u_] := Factor[RationalFactors[u, x]]*IrrationalFactors[u, x]

(* Powers of the new variable are often shorter as one multiple of the old root. *)
WithAlgebraicPartCollected[F_] :=
  With[{terms = Terms[FreeFactors[F, x] \[Star] NonfreeFactors[F, x]],
      part = Plus @@ Select[terms, AlgebraicFunctionQ[#, x] &],
      joined = If[TractableQ[part], Plus @@ Map[FactoredBesideRoots, Terms[CollectRadicals[part]]], part]},
    If[LeafCount[joined] < LeafCount[part], joined + Plus @@ Select[terms, Not[AlgebraicFunctionQ[#, x]] &], F]]

(* F with the root t for x. If l q is a binomial of degree 3 for a linear l, then Log[q] becomes Log[l q] - Log[l],
   which holds no square of a cube root. *)
AtRoot[F_, t_, n_] :=
  With[{logarithms = Logarithms[F], q = SelectFirst[logarithms, QuadraticQ[First[#], x] &],
      l = SelectFirst[logarithms, LinearQ[First[#], x] && PolyQ[First[#]*First[q], x^3] &],
      cubic = ExpandToSum[First[l]*First[q], x]},
    AtRoot[F /. q -> Log[cubic] - l, t, n]] /;
  n == 3 && FreeQ[F, RootSum]
AtRoot[F_, t_, n_] :=
  F /. Join[Map[# -> Log[NonfreeFactors[Factor[First[#] /. x -> t], x]] &,
    Select[Logarithms[F], RationalFunctionQ[First[#] /. x -> t, x] && FreeQ[F, RootSum] &]], {x -> t}]

(* Where the root itself is the variable, it goes below the line: there its poles end the real domain, and are no jumps
   of an ArcTan inside it. *)
IntegrateByMap[u_, map_RadicalMap] :=
  With[{t = If[FreeQ[Denominator[map["root"]], x], map["root"], 1/map["root"]], n = map["index"],
      k = SelectFirst[Range[n - 1], RationalFunctionQ[u/t^#, x] &],
      f = OuterFunction[u/(t^k*LogDerivative[t]), t^n]},
    WithAlgebraicPartCollected[AtRoot[Antiderivative[x^(k - 1)*(f /. x -> x^n), x], t, n]]] /;
  map["inner"] === map["root"]^map["index"]
IntegrateByMap[u_, map_RadicalMap] :=
  With[{t = map["root"], n = map["index"], v = map["inner"], w = ExpandToSum[OuterFunction[t^n, v], x],
      k = SelectFirst[Range[n - 1], RationalFunctionQ[u/t^#, x] &]},
    IntegrateWithRoot[TimesPowerOf[OuterFunction[u/(t^k*D[v, x]), v], w, k/n], w, n, t, v]]

(* Whether the derivative of F is rational in x and the roots of w. Then F serves for every branch of them. *)
BranchFreeQ[F_, w_] :=
  AllTrue[Subexpressions[F, x],
    SumQ[#] || ProductQ[#] || MemberQ[{Log, ArcTan, ArcTanh, ArcCot, ArcCoth, RootSum, Head[# &]}, Head[#]] ||
      PowerQ[#] && (IntegerQ[PowerExponent[#]] || PowerBase[#] === w && FractionQ[PowerExponent[#]]) &]

(* An inverse sine as an inverse tangent, if the root in its derivative is a positive multiple of Sqrt[w]. *)
AsInverseTangent[F_[z_], w_] :=
  With[{c = Simplify[(1 + If[F === ArcSin, -1, 1]*z^2)/w], t = Simplify[z/Sqrt[c]]/Sqrt[w]},
    If[F === ArcSin, ArcTan[t], ArcTanh[t]] /; GtQ[c, 0]] /;
  F === ArcSin || F === ArcSinh
AsInverseTangent[u_, w_] := If[FreeQ[u, ArcSin] && FreeQ[u, ArcSinh], u, Map[AsInverseTangent[#, w] &, u]]

(* An answer that depends on the branch takes a piecewise constant factor, if f is a multiple of one power of w. *)
IntegrateWithRoot[f_, w_, n_, t_, v_] :=
  With[{F = Antiderivative[f, x], G = AsInverseTangent[F, w]},
    If[BranchFreeQ[G, w],
      WithAlgebraicPartCollected[ReplaceRoot[G, w, n, t, v]],
      With[{root = IrrationalFactors[f, x]},
        ReplaceRoot[root, w, n, t, v]/(root /. x -> v)*(F /. x -> v) /; PowerBase[root] === w]]]

End[]
