(* A square root z of an expression that holds another square root y, where one variable t leaves only the square root
   of a quadratic. *)

Phase["general algebraic"]

Begin["`Private`"]

(* u with z for the root of w, r for that of v inside it, and s for any other x. *)
WithBothRoots[u_, w_, z_, v_, r_, s_] :=
  With[{mark = FreshSymbol[{u, z, r, s}]}, ReplaceRoot[ReplaceRoot[u, w, 2, mark, x], v, 2, r, s] /. mark -> z]

(* Whether the only roots in u are the square roots of w, and of v inside it. *)
TwoSquareRootsQ[u_, v_, w_] := AllTrue[Radicands[u], MemberQ[{{v, 2}, {w, 2}}, #] &]

(* For z^2 = p + y with a constant p, and y^2 - p^2 = a l^2 with a linear l, take t = l/z.
   Then y = p + a t^2 and z^2 = 2 p + a t^2.
   name: nested-root-of-constant-and-conic; method: substitution
   instance: Sqrt[k + Sqrt[k^2 + a*x^2]]/x^2; instance: 1/(x*Sqrt[1 + Sqrt[2 + 2*x + x^2]]) *)
Int[u_.*(p_ + d_.*Sqrt[v_])^n_, x_Symbol] :=
  With[{l = RemoveContent[D[v, x], x], a = Simplify[(d^2*v - p^2)/l^2], w = p + d*Sqrt[v], q = 2*p + a*x^2,
      s = (x*Sqrt[q] - Coefficient[l, x, 0])/Coefficient[l, x, 1]},
    IntegrateWithRoot[Factor[WithBothRoots[u*w^n, w, Sqrt[q], v, (p + a*x^2)/d, s]*Together[D[s, x]]],
      q, 2, Sqrt[w], l/Sqrt[w]] /;
    FreeQ[a, x]] /;
  FreeQ[{p, d}, x] && HalfIntegerQ[n] && QuadraticQ[v, x] && AlgebraicFunctionQ[u, x] &&
    TwoSquareRootsQ[u*(p + d*Sqrt[v])^n, v, p + d*Sqrt[v]] && DegreeBound[u*v^n] <= $MostFactoredDegree

(* For z^2 = p + y with p = c x^2 and a constant y^2 - p^2 = a, take t = z^2. Then p and y are (t - a/t)/2 and
   (t + a/t)/2, and the square of x z is (t^2 - a)/(2 c). An even integrand is x z times a rational
   function of t, times dx/x.
   name: nested-root-of-even-quartic; method: substitution
   instance: x^2*Sqrt[x^2 + Sqrt[a + x^4]]; instance: 1/((1 + x^2)*Sqrt[2*x^2 + Sqrt[3 + 4*x^4]]) *)
Int[u_.*(c_.*x_^2 + d_.*Sqrt[e_ + f_.*x_^4])^n_, x_Symbol] :=
  With[{a = d^2*e, v = e + f*x^4, w = c*x^2 + d*Sqrt[v], q = x^2 - a, k = Rt[2*c, 2],
      g = WithBothRoots[u*w^(n - 1/2), w, Sqrt[x], v, (x + a/x)/(2*d), Sqrt[q/(2*c*x)]]},
    IntegrateWithRoot[TimesPowerOf[Factor[g*(x^2 + a)/(2*x*q)], q, 1/2], q, 2, k*x*Sqrt[w], w]/k /;
    RationalFunctionQ[g, x] && TwoSquareRootsQ[u*w^n, v, w] && DegreeBound[u*w^n] <= $MostFactoredDegree] /;
  FreeQ[{c, d, e, f}, x] && HalfIntegerQ[n] && EqQ[c^2, d^2*f] && AlgebraicFunctionQ[u, x]

(* A variable t in which x and the square root of a quadratic are rational. *)
Record[ConicParameter, {"variable", "abscissa", "ordinate"}]

(* The slope of a line through a zero of v at the origin, or else an Euler variable. *)
ParameterOfConic[v_] :=
  With[{a = Coefficient[v, x, 0], b = Coefficient[v, x, 1], c = Coefficient[v, x, 2], r = Rt[c, 2],
      s = If[a === 0, b/(x^2 - c), (x^2 - a)/(b + 2*r*x)]},
    If[a === 0,
      ConicParameter["variable" -> Sqrt[v]/x, "abscissa" -> s, "ordinate" -> x*s],
      ConicParameter["variable" -> r*x + Sqrt[v], "abscissa" -> s, "ordinate" -> x - r*s] /; PosQ[c]]]

(* F with its algebraic terms as z (A + B y) for rational A and B, if that is shorter. *)
InBothRoots[F_, v_, w_] :=
  With[{terms = Terms[FreeFactors[F, x] \[Star] NonfreeFactors[F, x]],
      part = Plus @@ Select[terms, AlgebraicFunctionQ[#, x] &], split = AsRootParts[(1/Sqrt[w]) \[Star] part, v],
      joined = Sqrt[w]*Simplify[split["rational"] + split["overRoot"]/Sqrt[v]]},
    joined + Plus @@ Select[terms, Not[AlgebraicFunctionQ[#, x]] &] /; LeafCount[joined] < LeafCount[part]]
InBothRoots[F_, v_, w_] := F

(* Such a radicand is better as the variable itself. *)
PlainEulerVariableQ[w_] := DegreeBound[w] == 2 && EulerVariableQ[w, InnermostRadical[w]["radicand"]]

(* On the conic, z^2 is a square times a polynomial q in t.
   name: nested-root-on-conic; method: substitution
   instance: Sqrt[3*x^2 + x*Sqrt[x + x^2]]/x^2; instance: Sqrt[x^2 + x*Sqrt[a + x^2]] *)
Int[u_.*w_Plus^n_, x_Symbol] :=
  With[{v = InnermostRadical[w]["radicand"], t = ParameterOfConic[v], X = t["abscissa"],
      square = Factor[ReplaceRoot[w, v, 2, t["ordinate"], X]],
      s = Times @@ Map[PowerBase[#]^Floor[PowerExponent[#]/2] &, Factors[NonfreeFactors[square, x]]],
      q = ExpandToSum[square/s^2, x]},
    With[{f = Factor[WithBothRoots[u*w^n, w, s*Sqrt[q], v, t["ordinate"], X]*D[X, x]]},
      InBothRoots[IntegrateWithRoot[f, q, 2, Sqrt[w]/Simplify[s /. x -> t["variable"]], t["variable"]], v, w]] /;
    1 <= Exponent[q, x] <= 2] /;
  HalfIntegerQ[n] && AlgebraicFunctionQ[u*w, x] && RationalOnConicQ[w, x] && Not[PlainEulerVariableQ[w]] &&
    TwoSquareRootsQ[u*w^n, InnermostRadical[w]["radicand"], w] && DegreeBound[u*w^n] <= $MostFactoredDegree

End[]
