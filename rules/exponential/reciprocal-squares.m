(* Functions of v = a x^2 + b/x^2 + c, times even powers of x.

   For r^2 = b/a, v is a quadratic in t = x + r/x and also in s = x - r/x. Then dx = (dt + ds)/2 and
   dx/x^2 = (ds - dt)/(2 r), which is the substitution of Cauchy and Schloemilch. *)

Begin["`Private`"]

(* a x^2 + b/x^2 + c *)
Record[TwoSquares, {"a", "b", "c"}]

AsTwoSquares[v_] :=
  With[{k = CoefficientList[Expand[x^2*v], x]},
    TwoSquares["a" -> k[[5]], "b" -> k[[1]], "c" -> k[[3]]] /;
    Length[k] == 5 && k[[1]] =!= 0 && k[[2]] === 0 && k[[4]] === 0] /;
  RationalFunctionQ[v, x] && Not[PolynomialQ[v, x]] && DegreeBound[v] <= 8

(* The integral of f over x + r/x, where f has x for v. *)
OverShiftedVariable[f_, v_TwoSquares, r_] :=
  Subst[Int[f /. x -> v["a"]*x^2 - 2*v["a"]*r + v["c"], x], x, x + r/x]

(* The integral of x^m f, for m = 0 or m = -2. *)
BySchloemilch[f_, v_TwoSquares, m_] :=
  With[{r = Rt[v["b"]/v["a"], 2], plus = OverShiftedVariable[f, v, r], minus = OverShiftedVariable[f, v, -r]},
    If[m === 0, plus/2 + minus/2, minus/(2*r) - plus/(2*r)]]

(* Each step adds a term, and its coefficient grows. *)
$MostDegree = 24

(* The integral of P F^w is outside F^w, plus that of rest F^w. *)
Record[Reduction, {"outside", "rest"}]

(* Leaves a rest in 1 and x^-2, where (F^w)'/F^w is g x - h/x^3. *)
Reduced[P_, g_, h_] :=
  With[{high = Exponent[P, x], low = MinimumExponent[P, x]},
    Which[
      high > 0, ReducedBy[P, Coefficient[P, x, high]*x^(high - 1)/g, g, h],
      low < -2, ReducedBy[P, -Coefficient[P, x, low]*x^(low + 3)/h, g, h],
      True, Reduction["outside" -> 0, "rest" -> P]]]

(* Takes the derivative of R F^w away. *)
ReducedBy[P_, R_, g_, h_] :=
  With[{next = Reduced[ExpandToSum[P - D[R, x] - R*(g*x - h/x^3), x], g, h]},
    Reduction[next, "outside" -> next["outside"] + R]]

EvenPowersQ[u_] := RationalFunctionQ[u, x] && DegreeBound[u] <= $MostDegree && PolyQ[Expand[u*x^$MostDegree], x^2]

(* name: exponential-of-two-squares; method: substitution
   instance: E^(c - a*x^2 - b/x^2); instance: (a + x^4)*F^(x^2 + b/x^2); instance: E^(-(x - 1/x)^2)/x^4 *)
Int[u_.*F_^w_, x_Symbol] :=
  With[{v = AsTwoSquares[w]},
    With[{reduced = Reduced[ExpandToSum[u, x], 2*v["a"]*Log[F], 2*v["b"]*Log[F]]},
      reduced["outside"]*F^w +
        Sum[Coefficient[reduced["rest"], x, k] \[Star] BySchloemilch[F^x, v, k], {k, {0, -2}}]] /;
    EvenPowersQ[u]] /;
  FreeQ[F, x]

(* name: sinusoid-of-two-squares; method: substitution
   instance: Sin[a*x^2 + b/x^2]; instance: Cosh[c + x^2 + 4/x^2]/x^2 *)
Int[Optional[x_^m_]*F_[w_], x_Symbol] :=
  BySchloemilch[F[x], AsTwoSquares[w], m] /; MemberQ[{Sin, Cos, Sinh, Cosh}, F] && (m === 0 || m === -2)

End[]
