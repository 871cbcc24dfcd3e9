(* Exponentials of inverse tangents. E^(k ArcTanh[w]) is (1 + w)^(k/2) (1 - w)^(-k/2), and the exponentials of the other
   three are piecewise constant multiples of that, with w = InverseUnit[F] v. *)

(* The k for E^(n F[v]). *)
ExponentialOrder[F_, n_] := n*Which[F === ArcTan, -I, F === ArcCot, I, True, 1]

(* The derivative of R B^(p + 1) E^(n F[a x]) is a polynomial times B^p E^(n F[a x]). *)
(* name: inverse-exponential-exact; method: undetermined coefficients
   instance: x*E^(n*ArcCot[a*x])/(c + a^2*c*x^2)^(5/2); instance: x^2*E^(n*ArcTanh[x])/(1 - x^2)^2 *)
Int[Px_.*(c_ + d_.*x_^2)^p_*E^(n_.*F_[a_.*x_]), x_Symbol] :=
  With[{rate = SlopeNumerator[F, x]*n*a + 2*(p + 1)*Simplify[d/c]*x, Q = UnitRadicand[F, a*x], top = -2*p - 2},
    With[{coefficients = SolveCoefficients[Table[D[x^j, x]*Q + rate*x^j, {j, 0, top}], Px, x]},
      Simplify[Sum[coefficients[[j + 1]]*x^j, {j, 0, top}]]*(c + d*x^2)^(p + 1)*E^(n*F[a*x])/c]] /;
  FreeQ[{a, c, d, n, p}, x] && InverseTangentHeadQ[F] && IntegerQ[2*p] && -12 <= p <= -1 &&
    Not[IntegerQ[ExponentialOrder[F, n]]] && EqQ[c + d*x^2, c*UnitRadicand[F, a*x]] && PolynomialQ[Px, x] &&
    Exponent[Px, x] <= -2*p - 2

(* {c, i, j, g} with v = c (1 + w)^i (1 - w)^j x^g, or {} if there is none. *)
RelatedBase[c_ + d_.*x_^e_., a_.*x_, x_Symbol] :=
  With[{low = If[e > 0, c, d], high = If[e > 0, d, c], g = Min[e, 0]},
    Which[
      Abs[e] == 2 && EqQ[high, -a^2*low], {low, 1, 1, g},
      Abs[e] == 1 && EqQ[high, a*low], {low, 1, 0, g},
      Abs[e] == 1 && EqQ[high, -a*low], {low, 0, 1, g}]] /;
  FreeQ[{a, c, d}, x] && IntegerQ[e]
RelatedBase[v_, w_, x_Symbol] :=
  If[SumQ[w] && QuadraticQ[v, x] && ProportionalQ[v, 1 - w^2], {ConstantRatio[v, 1 - w^2], 1, 1, 0}, {}]

(* (1 + w)^i (1 - w)^j, which equals its forms with 1 - w^2 on the principal branch. *)
ConjugatePowers[w_, i_, j_] :=
  Which[
    i === j, (1 - w^2)^i,
    HalfIntegerQ[i, j], With[{least = Min[i, j]}, (1 + w)^(i - least)*(1 - w)^(j - least)*(1 - w^2)^least],
    True, (1 + w)^i*(1 - w)^j]

(* {k, i, j, rest} with v^p = k (1 + w)^i (1 - w)^j rest, for a piecewise constant k. *)
RelatedPower[v_, p_, w_] :=
  With[{base = RelatedBase[v, w, x]},
    If[base === {}, {1, 0, 0, If[IntegerQ[p] && RationalFunctionQ[v, x] && Not[PolynomialQ[v, x]], Together[v], v]^p},
      With[{c = base[[1]], i = base[[2]], j = base[[3]], g = base[[4]], f = If[GtQ[c, 0] && g == 0, 0, FracPart[p]]},
        {c^(p - f)*v^f/(ConjugatePowers[w, i*f, j*f]*x^(g*f)), i*p, j*p, x^(g*p)}]]]

(* The same for u (1 + w)^(k/2) (1 - w)^(-k/2). *)
RelatedProduct[u_, k_, w_] :=
  With[{parts = Map[RelatedPower[PowerBase[#], PowerExponent[#], w] &, Factors[u]]},
    {Times @@ Map[#[[1]] &, parts], k/2 + Plus @@ Map[#[[2]] &, parts], -k/2 + Plus @@ Map[#[[3]] &, parts],
      Times @@ Map[#[[4]] &, parts]}]

(* The piecewise constant factor `scale` times E^(k ArcCoth[w])/E^(k ArcTanh[w]), for the exponential y. *)
WithCotangentFactor[scale_, y_, k_, w_, paired_] :=
  Which[
    EvenQ[k], (-1)^(k/2)*scale,
    OddQ[k],
      With[{ratio = w*Sqrt[1 - 1/w^2]/If[paired, Sqrt[1 - w^2], Sqrt[1 + w]*Sqrt[1 - w]]},
        (-1)^((k + 1)/2)*FewerLeaves[scale*ratio, -scale/ratio]],
    True, scale*y*(1 - w)^(k/2)/(1 + w)^(k/2)]

(* name: inverse-exponential-reciprocal; method: substitution
   instance: x*E^(3*ArcCoth[a*x]); instance: E^(n*ArcCot[x])/x^2 *)
Int[u_.*E^(n_.*F_[a_.*x_]), x_Symbol] :=
  -Subst[Int[WeightAt[u, 1/x]*E^(n*If[F === ArcCot, ArcTan[x/a], ArcTanh[x/a]])/x^2, x], x, 1/x] /;
  FreeQ[{a, n}, x] && InverseCotangentHeadQ[F] && AlgebraicFunctionQ[u, x] &&
    RootsAtInfinityQ[u, ExponentialOrder[F, n], InverseUnit[F]*a*x]

(* Whether both roots remain, and the rest of the weight is as simple in 1/x as in x. *)
RootsAtInfinityQ[u_, k_, w_] :=
  Not[EvenQ[k]] && AllTrue[Factors[u], IntegerQ[PowerExponent[#]] || Not[SumQ[PowerBase[#]]] &]

(* name: inverse-exponential-powers; method: algebraic simplification
   instance: x*E^(3*ArcTanh[a*x])*Sqrt[c - c/(a*x)]; instance: E^(n*ArcTan[a + b*x])/x
   instance: E^ArcCoth[a*x]*Sqrt[c - a*c*x]; instance: E^(-3*ArcCoth[a*x])/(c - a^2*c*x^2)^(3/2)
   instance: E^(n*ArcCot[a*x])*(c + c/(a^2*x^2))^p; instance: E^(2*I*ArcCot[x])*(1 + x^2) *)
Int[u_.*E^(n_.*F_[v_]), x_Symbol] :=
  Module[{k = ExponentialOrder[F, n], w = InverseUnit[F] \[Star] v, scale, i, j, rest},
    {scale, i, j, rest} = RelatedProduct[u, k, w];
    If[InverseCotangentHeadQ[F], scale = WithCotangentFactor[scale, E^(n*F[v]), k, w, IntegerQ[i - j]]];
    scale*Int[rest*ConjugatePowers[w, i, j], x]] /;
  FreeQ[n, x] && InverseTangentHeadQ[F] && FreeQ[u, F] && Not[FreeQ[v, x]] &&
    (LinearQ[v, x] || IntegerQ[ExponentialOrder[F, n]])
