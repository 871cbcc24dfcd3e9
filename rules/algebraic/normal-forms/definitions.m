(* Definitions shared by the general algebraic rules: normal-forms/, rational/ and radical/. *)

(* Above this degree, dense polynomial algebra is not attempted. *)
$MostDenseDegree = 400

(* Above this degree, a polynomial is not searched for factors or hidden structure. *)
$MostFactoredDegree = 64

TractableQ[u_] := DegreeBound[u] <= $MostDenseDegree

(* The product of those factors of u that are, or are not, rational functions. *)
RationalFactors[u_, x_Symbol] := Times @@ Select[Factors[u], RationalFunctionQ[#, x] &]
IrrationalFactors[u_, x_Symbol] := Times @@ Select[Factors[u], Not[RationalFunctionQ[#, x]] &]

(* The factors of u that are negative powers of an expression in x. *)
PoleFactors[u_, x_Symbol] := Select[Factors[u], ILtQ[PowerExponent[#], 0] && Not[FreeQ[#, x]] &]

(* Whether the denominator of u is small enough for partial fractions. *)
FewPolesQ[u_, x_Symbol] := Plus @@ Map[DegreeBound[First[#]] &, PoleFactors[u, x]] <= $MostFactoredDegree

LinearFactors[v_, x_Symbol] := Select[Map[PowerBase, Factors[Factor[v]]], LinearQ[#, x] &]

ZeroOfLinear[l_, x_Symbol] := Simplify[-Coefficient[l, x, 0]/Coefficient[l, x, 1]]

(* Whether v is written as a sum of monomials, one for each power of x. *)
CollectedQ[v_, x_Symbol] :=
  With[{terms = Terms[NonfreeTerms[v, x]]},
    AllTrue[terms, MonomialInQ[#, x] &] && Length[Union[Map[NonfreeFactors[#, x] &, terms]]] == Length[terms]]

(* The integral of w times the sum u, term by term. *)
IntegrateEachTerm[w_, u_, x_Symbol] :=
  Plus @@ Map[FreeFactors[#, x]*Int[w*NonfreeFactors[#, x], x] &, Terms[u]]

(* The integral of u v^p for p < -1, by one step of Hermite's reduction. The rational u has no pole at a zero of v. *)
RaisePolynomialPower[u_, v_, p_, x_Symbol] :=
  With[{parts = HermiteStep[u, v, (p + 1)*D[v, x], v, x]},
    parts[[1]]*v^(p + 1) + Int[parts[[2]]*v^(p + 1), x]]

(* The integral of x^m Px v^p for a fraction p > -1: an algebraic part, and the few monomials that it cannot reach. *)
ReduceBesidePolynomialPower[Px_, m_, v_, p_, x_Symbol] :=
  With[{q = p - Ceiling[p], k = Max[-m - 1, 0], i = Min[m, 0], u = x^(m - i)*Px*v^Ceiling[p],
      parts = If[k == 0,
        OperatorDivide[If[i == 0, u, PolynomialQuotient[u, x, x]], v, (q + 1)*D[v, x], x, 0],
        OperatorDivide[u, x*v, (i + 1)*v + (q + 1)*x*D[v, x], x, k]],
      rest = Which[k > 0, parts[[2]]/x, i < 0, parts[[2]] + (u /. x -> 0)/x, True, parts[[2]]]},
    x^(-k)*parts[[1]]*v^(q + 1) + IntegrateEachTerm[v^q, ExpandToSum[rest, x], x] /; parts[[1]] =!= 0]
