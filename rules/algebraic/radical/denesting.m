(* Denests Sqrt[p + y], where p is a quadratic, y is a multiple of a square root, and y^2 - p^2 is a constant a. Then
   y^2 is a product of two quadratics, and the outer root is a combination of their square roots. So any rational
   function of x and y, times the outer root, has an elementary integral. For example,

     Sqrt[x^2 + Sqrt[1 + x^4]] = (1 - I)/2 Sqrt[1 + I x^2] + (1 + I)/2 Sqrt[1 - I x^2]

   The answers are long, so this file follows nested.m. *)

Phase["general algebraic"]

(* A rational function of x and Sqrt[v], as rational + overRoot/Sqrt[v]. For v = 1 + x^4, the function
   1/(x^2 + Sqrt[v]) has the rational part -x^2, and v over the root. *)
Record[RootParts, {"rational", "overRoot"}]

(* Rejects if u is no such function. *)
AsRootParts[u_, v_] :=
  With[{w = Together[u], conjugate = ConjugateOfIrrational[Denominator[w], v],
      top = CollectRadicals[Numerator[w]*conjugate], bottom = CollectRadicals[Denominator[w]*conjugate],
      terms = Terms[top], plain = Plus @@ Select[terms, RationalFunctionQ[#, x] &],
      overRoot = Plus @@ Map[#*Sqrt[v] &, Select[terms, Not[RationalFunctionQ[#, x]] &]]},
    RootParts["rational" -> Factor[plain/bottom], "overRoot" -> Factor[overRoot/bottom]] /;
    RationalFunctionQ[{overRoot, bottom}, x]]

ConjugateOfIrrational[u_, v_] := ReplaceRoot[IrrationalFactors[u, x], v, 2, -Sqrt[v], x]

Begin["`Private`"]

(* For a > 0 the identity above holds everywhere, with Sqrt[a] for 1, and y is the product of the two new roots.
   Otherwise take s = Sqrt[p + k] and t = Sqrt[p - k] with k^2 = -a. Then y is sign s t, where sign is 1 or -1 between
   branch cuts, and the square of s + sign t is twice that of the outer root. *)
Denested[A_, B_, p_, y_, a_] :=
  Sum[(1 - i)/2*Int[A*Sqrt[Sqrt[a] + i*p], x] + (1 + i)/2*Int[B/Sqrt[Sqrt[a] + i*p], x], {i, {I, -I}}] /;
  GtQ[a, 0] && GtQ[FreeFactors[y, x], 0]
Denested[A_, B_, p_, y_, a_] :=
  With[{k = Rt[-a, 2], s = Sqrt[p + k], t = Sqrt[p - k], sign = y/(s*t)},
    Sqrt[p + y]/(s + y/s)*(Int[A*s, x] + Int[B/s, x] + sign*(Int[A*t, x] + Int[B/t, x]))]

(* name: nested-root-split; method: denesting
   instance: Sqrt[x^2 + Sqrt[4 + x^4]]/((2 + x)*Sqrt[4 + x^4]); instance: Sqrt[x^2 + Sqrt[a + x^4]]
   instance: x/(x + x^2 + Sqrt[3 + x^2 + 2*x^3 + x^4])^(3/2); instance: Sqrt[2*x^2 - 2*Sqrt[x^4 - 1]]/(1 + x) *)
Int[u_.*(p_ + d_.*Sqrt[v_])^n_, x_Symbol] :=
  With[{y = d*Sqrt[v], a = ExpandToSum[d^2*v - p^2, x]},
    With[{parts = AsRootParts[u*If[n > 0, (p + y)^(n - 1/2), ((y - p)/a)^(1/2 - n)], v]},
      Denested[parts["rational"], d*parts["overRoot"], p, y, a]] /;
    FreeQ[a, x] && NeQ[a, 0]] /;
  FreeQ[d, x] && HalfIntegerQ[n] && QuadraticQ[p, x] && PolynomialQ[v, x] && AlgebraicFunctionQ[u, x] &&
    Abs[n]*DegreeBound[v] + DegreeBound[u] <= $MostFactoredDegree

End[]
