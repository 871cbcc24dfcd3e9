(* Expressions as sums. *)

Expand[u_, v_] :=
  Which[
    FreeQ[u, v], u,
    SumQ[u], Map[Expand[#, v] &, u],
    ProductQ[u], If[FreeQ[First[u], v], First[u] \[Star] Expand[Rest[u], v],
      MultiplyOut[Expand[First[u], v], Expand[Rest[u], v]]],
    IGtQ[PowerExponent[u], 1] && SumQ[PowerBase[u]], PowerOut[Expand[PowerBase[u], v], PowerExponent[u]],
    True, u]

ExpandIntegrand[u_, x_Symbol] := ExpandIntegrand[1, u, x]

ExpandIntegrand[w_, u_, x_Symbol] :=
  With[{v = BuiltIn[ExpandIntegrand][w, u, x]}, If[SumQ[v] && v =!= w*u || SumQ[u], v, ExpandedOtherwise[w, u, v]]]

ExpandExpression[u_, x_Symbol] := With[{v = ExpandIntegrand[u, x]}, If[SumQ[v], v, Expand[u, x]]]

RationalFunctionExpand[u_, x_Symbol] :=
  With[{whole = Times @@ Select[Factors[u], Not[IntegerQ[PowerExponent[#]]] &]},
    whole \[Star] ExpandIntegrand[u/whole, x]]

ExpandLinearProduct[v_, u_, a_, b_, x_Symbol] :=
  With[{c = TaylorCoefficients[u, a + b*x, x]}, Sum[v*c[[k]]*(a + b*x)^(k - 1), {k, Length[c]}]]

ExpandTrig[v_, x_Symbol] := ExpandTrig[1, v, x]
ExpandTrig[u_, v_, x_Symbol] := ActivateTrig[u \[Star] ExpandIntegrand[v, x]]

ExpandTrigReduce[v_, x_Symbol] := ExpandTrigReduce[1, v, x]
ExpandTrigReduce[u_, v_, x_Symbol] := EvaluateTrig[u \[Star] Reduced[ActivateTrig[v]]]

ExpandTrigToExp[v_, x_Symbol] := ExpandTrigToExp[1, v, x]
ExpandTrigToExp[u_, v_, x_Symbol] := u \[Star] Expand[TrigToExp[ActivateTrig[v]], x]

ExpandTrigExpand[u_, F_, v_, m_, n_, x_Symbol] :=
  With[{family = If[HyperbolicQ[F], $Hyperbolic, $Circular], t = FreshSymbol[{u, v}]},
    With[{multiple = OfMultipleAngle[F, n, family[[1]][t], family[[2]][t]]},
      EvaluateTrig[u \[Star] (Expand[multiple^m] /. t -> v)]]]

Begin["`Private`"]

MultiplyOut[u_, v_] := Plus @@ Map[# \[Star] v &, Terms[u]]

PowerOut[u_, n_] :=
  If[n == 1, u, With[{half = PowerOut[u, Quotient[n, 2]]}, MultiplyOut[half, If[OddQ[n], MultiplyOut[u, half], half]]]]

(* Other factors than powers of sines and cosines stay as they are. *)
Reduced[u_] :=
  If[SumQ[u], Map[Reduced, u],
    With[{waves = Times @@ Select[Factors[u], SinusoidPolynomialQ]},
      Expand[u/waves*If[waves === 1, 1, TrigReduce[waves]], x]]]

(* In a function of x other than a power, such as sin[x]; else over the roots of a denominator. *)
ExpandedOtherwise[w_, u_, unexpanded_] :=
  With[{t = SelectFirst[Subexpressions[u, x], Not[SumQ[#] || ProductQ[#] || PowerQ[#] && IntegerQ[#[[2]]]] &],
        v = Apart[u, t]},
    w \[Star] v /; SumQ[v]] /;
  Not[BuiltIn[AlgebraicFunctionQ][u, x]]
ExpandedOtherwise[w_, u_, unexpanded_] :=
  With[{p = SelectFirst[Factors[u], SumQ[PowerBase[#]] && ILtQ[PowerExponent[#], 0] && Not[FreeQ[#, x]] &]},
    w*FreeFactors[u, x] \[Star] OverRoots[NonfreeFactors[u/p, x], PowerBase[p], -PowerExponent[p]]]
ExpandedOtherwise[w_, u_, unexpanded_] := unexpanded

(* The polynomial `top` in v, over the k-th power of a binomial or trinomial in v. *)
OverRoots[top_, a_ + c_.*v_^n_, k_] :=
  With[{r = Rt[-a*c, 2]}, c^k \[Star] OverPair[top, v, n/2, c, -r, r, k]] /;
  FreeQ[{a, c, n}, x] && EvenQ[NumericFactor[n]]
OverRoots[top_, a_ + b_.*v_^n_, 1] :=
  With[{f = PolynomialInSubst[top, v, x], r = Rt[-a/b, n]},
    Sum[With[{root = (-1)^(2*j/n)*r}, (f /. x -> root)*root/(n*a*(root - v))], {j, n}] /; Exponent[f, x] < n] /;
  FreeQ[{a, b}, x] && IGtQ[n, 2]
OverRoots[top_, a_ + b_.*v_^n_. + c_.*v_^m_., k_] :=
  With[{r = Rt[b^2 - 4*a*c, 2]}, (4*c)^k \[Star] OverPair[top, v, n, 2*c, b - r, b + r, k]] /;
  FreeQ[{a, b, c, m, n}, x] && EqQ[m, 2*n] && NeQ[b^2 - 4*a*c, 0]

(* Partial fractions of top/((p + s v^n) (q + s v^n))^k. Symbols hold the place of the radicals meanwhile. *)
OverPair[top_, v_, n_, s_, p_, q_, k_] :=
  With[{f = If[PolynomialInQ[top, v^n, x], PolynomialInSubst[top, v^n, x], 1],
        y = FreshSymbol[{top, v, n, s, p, q}], z = FreshSymbol[{top, v, n, s, p, q, y}],
        fractions = Apart[f/((y + s*x)^k*(z + s*x)^k), x]},
    If[f === 1, top, 1] \[Star] Map[Simplify[FreeFactors[#, x] /. {y -> p, z -> q}]*
      (NonfreeFactors[#, x] /. {y -> p, z -> q, x -> v^n}) &, fractions] /; SumQ[fractions]] /;
  PolynomialInQ[top, v^n, x] || PolynomialInQ[top, v, x]

End[]
