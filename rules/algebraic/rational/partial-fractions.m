(* Every rational function, down to proper fractions over one irreducible polynomial. *)

Phase["general algebraic"]

(* The integral of w times the sum of partial fractions u. Those at one pole are reduced together, which leaves one term
   for each power. *)
IntegrateOverPoles[w_, u_, x_Symbol] :=
  Plus @@ Map[Function[v,
    If[v === 1 || w === 1 && DegreeBound[v] < 2,
      Int[w*Plus @@ Select[Terms[u], PoleOfPartialFraction[#, x] === v &], x],
      Int[w*JoinedAtPole[u, v, x], x]]],
    Union[Map[PoleOfPartialFraction[#, x] &, Terms[u]]]]

(* Whether u is a polynomial over a power of one irreducible polynomial, and of lower degree. *)
ProperAtOnePoleQ[u_, x_Symbol] :=
  With[{w = Times @@ PoleFactors[u, x]},
    PowerQ[w] && PolynomialQ[u/w, x] && PolynomialQ[PowerBase[w], x] && Exponent[u/w, x] < DegreeBound[w] &&
      IrreducibleQ[PowerBase[w], x]]

Begin["`Private`"]

(* name: multiply-out-monomials; method: algebraic expansion; instance: x^m*(1 + x + a*x^5)^2*(1 + Sqrt[x]) *)
Int[Px_*Optional[x_^m_.], x_Symbol] :=
  With[{u = ExpandToSum[x^m*Px, x]}, Int[u, x] /; u =!= x^m*Px] /;
  FreeQ[m, x] && (PolynomialQ[Px, x] || MonomialSumsQ[Px, x])

(* name: linear-power-times-any-polynomial; method: Taylor expansion; instance: (a + x^3)^2*(c + d*x)^n *)
Int[Px_*(a_. + b_.*x_)^m_, x_Symbol] :=
  With[{u = ExpandIntegrand[Px*(a + b*x)^m, x]}, Int[u, x] /; SumQ[u]] /;
  FreeQ[{a, b, m}, x] && Not[IntegerQ[m]] && PolynomialQ[Px, x] && TractableQ[Px]

(* The polynomial whose negative power is a factor of the partial fraction u, or 1. *)
PoleOfPartialFraction[u_, x_Symbol] := Times @@ Map[PowerBase, PoleFactors[u, x]]

(* The partial fractions of u that have the pole v, over their common denominator. *)
JoinedAtPole[u_, v_, x_Symbol] :=
  With[{terms = Select[Terms[u], PoleOfPartialFraction[#, x] === v &],
      k = Max @@ Map[-PowerExponent[First[PoleFactors[#, x]]] &, terms]},
    (Plus @@ Map[#*v^k &, terms])/v^k]

(* name: rational-partial-fractions; method: partial fractions; instance: (a + x^4)/(1 + x + x^2 + x^3) *)
Int[u_, x_Symbol] :=
  With[{w = Apart[u, x]}, IntegrateOverPoles[1, w, x] /; w =!= u] /;
  RationalFunctionQ[u, x] && TractableQ[u] && FewPolesQ[u, x] && Not[ProperAtOnePoleQ[u, x]]

(* name: rational-hermite; method: Hermite reduction; instance: (a + x)/(1 + x + x^3)^3 *)
Int[Px_.*v_Plus^p_, x_Symbol] :=
  RaisePolynomialPower[Px, v, p, x] /;
  ILtQ[p, -1] && PolynomialQ[{Px, v}, x] && DegreeBound[v] <= $MostFactoredDegree && TractableQ[Px*v^p]

(* Repeated zeros that factoring over the rationals does not show. With g the gcd of w and w', and w = g h, the integral
   is A/g plus that of B/h, for A and B of lower degrees than g and h (Ostrogradsky).
   name: rational-hidden-square; method: undetermined coefficients
   instance: (a + x^2)/(x^3 - 3*Sqrt[2]*x^2 + 6*x - 2*Sqrt[2]); instance: x/(x^3 - 3*2^(2/3)*x + 4)^2 *)
Int[Px_.*v_Plus^p_, x_Symbol] :=
  With[{w = ExpandToSum[v^(-p), x], g = PolynomialGCD[w, D[w, x], x], h = PolynomialQuotient[w, g, x],
      k = PolynomialQuotient[D[g, x]*h, g, x], m = Exponent[g, x], n = Exponent[h, x],
      c = SolveCoefficients[Join[Map[D[#, x]*h - #*k &, LowestPowers[m]], Map[#*g &, LowestPowers[n]]], Px, x]},
    FromCoefficients[c, 0, m]/g + Int[FromCoefficients[c, m, n]/h, x]] /;
  ILtQ[p, 0] && PolynomialQ[{Px, v}, x] && DegreeBound[Px*v^p] <= $MostFactoredDegree && SharesFactorQ[D[v, x], v, x]

End[]
