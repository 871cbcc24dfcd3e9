(* Exponentials of inverse tangents. E^(k ArcTanh[w]) is (1 + w)^(k/2) (1 - w)^(-k/2), and the exponentials of the other
   three are piecewise constant multiples of that, with w = InverseUnit[F] v.

   Factors such as c - a c x, c - a^2 c x^2 and c - c/(a x) are *related* to w = a x: they too are made of 1 + w and
   1 - w. The last rule collects all these powers, and leaves the product to the algebraic rules. For example,
   E^(3 ArcTanh[a x]) (c - c/(a x))^2 is (c/a)^2 (1 + a x)^(3/2) (1 - a x)^(1/2)/x^2. *)

Begin["`Private`"]

(* The k for E^(n F[v]). *)
ExponentialOrder[F_, n_] := n*Which[F === ArcTan, -I, F === ArcCot, I, True, 1]

(* The rule below solves for -2 p - 1 unknowns, and the coefficients of its answer swell with their number. *)
$LeastExactExponent = -12

(* With B = c + d x^2 = c Q, the derivative of R B^(p + 1) E^(n F[a x]) is c (R' Q + rate R) B^p E^(n F[a x]). The
   coefficients of the polynomial R are chosen to give the integrand.
   name: inverse-exponential-exact; method: undetermined coefficients
   instance: x*E^(n*ArcCot[a*x])/(c + a^2*c*x^2)^(5/2); instance: x^2*E^(n*ArcTanh[x])/(1 - x^2)^2 *)
Int[Px_.*(c_ + d_.*x_^2)^p_*E^(n_.*F_[a_.*x_]), x_Symbol] :=
  With[{rate = SlopeNumerator[F, x]*n*a + 2*(p + 1)*Simplify[d/c]*x, Q = UnitRadicand[F, a*x], top = -2*p - 2},
    With[{coefficients = SolveCoefficients[Table[D[x^j, x]*Q + rate*x^j, {j, 0, top}], Px, x]},
      Simplify[Sum[coefficients[[j + 1]]*x^j, {j, 0, top}]]*(c + d*x^2)^(p + 1)*E^(n*F[a*x])/c]] /;
  FreeQ[{a, c, d, n, p}, x] && InverseTangentHeadQ[F] && IntegerQ[2*p] && $LeastExactExponent <= p <= -1 &&
    Not[IntegerQ[ExponentialOrder[F, n]]] && EqQ[c + d*x^2, c*UnitRadicand[F, a*x]] && PolynomialQ[Px, x] &&
    Exponent[Px, x] <= -2*p - 2

(* The product constant (1 + w)^plus (1 - w)^minus rest, where the constant may be piecewise constant. *)
Record[ConjugateForm, {"constant", "plus", "minus", "rest"}]

(* A related base is constant (1 + w)^plus (1 - w)^minus x^shift. *)
Record[RelatedForm, {"constant", "plus", "minus", "shift"}]

(* The base v as a RelatedForm, or False if it is not related to w. *)
RelatedBase[c_ + d_.*x_^e_., a_.*x_, x_Symbol] :=
  With[{low = If[e > 0, c, d], high = If[e > 0, d, c], shift = Min[e, 0]},
    Which[
      Abs[e] == 2 && EqQ[high, -a^2*low], RelatedForm["constant" -> low, "plus" -> 1, "minus" -> 1, "shift" -> shift],
      Abs[e] == 1 && EqQ[high, a*low], RelatedForm["constant" -> low, "plus" -> 1, "minus" -> 0, "shift" -> shift],
      Abs[e] == 1 && EqQ[high, -a*low], RelatedForm["constant" -> low, "plus" -> 0, "minus" -> 1, "shift" -> shift]]] /;
  FreeQ[{a, c, d}, x] && IntegerQ[e]
RelatedBase[v_, w_, x_Symbol] :=
  If[SumQ[w] && QuadraticQ[v, x] && ProportionalQ[v, 1 - w^2],
    RelatedForm["constant" -> ConstantRatio[v, 1 - w^2], "plus" -> 1, "minus" -> 1, "shift" -> 0], False]

(* (1 + w)^i (1 - w)^j, which equals its forms with 1 - w^2 on the principal branch. *)
ConjugatePowers[w_, i_, j_] :=
  Which[
    i === j, (1 - w^2)^i,
    HalfIntegerQ[i, j], With[{least = Min[i, j]}, (1 + w)^(i - least)*(1 - w)^(j - least)*(1 - w^2)^least],
    True, (1 + w)^i*(1 - w)^j]

(* v^p as a ConjugateForm. *)
PowerInConjugates[v_, p_, w_] :=
  With[{base = RelatedBase[v, w, x]}, If[base === False, UnrelatedPower[v, p], RelatedPower[v, p, w, base]]]

UnrelatedPower[v_, p_] :=
  ConjugateForm["constant" -> 1, "plus" -> 0, "minus" -> 0,
    "rest" -> If[IntegerQ[p] && RationalFunctionQ[v, x] && Not[PolynomialQ[v, x]], Together[v], v]^p]

(* The part f of the exponent cannot be spread over the factors of v, and stays in the constant as a ratio of powers. *)
RelatedPower[v_, p_, w_, base_RelatedForm] :=
  With[{c = base["constant"], i = base["plus"], j = base["minus"], shift = base["shift"],
      f = If[GtQ[c, 0] && shift == 0, 0, FracPart[p]]},
    ConjugateForm["constant" -> c^(p - f)*v^f/(ConjugatePowers[w, i*f, j*f]*x^(shift*f)),
      "plus" -> i*p, "minus" -> j*p, "rest" -> x^(shift*p)]]

(* u (1 + w)^(k/2) (1 - w)^(-k/2) as a ConjugateForm. *)
ProductInConjugates[u_, k_, w_] :=
  With[{forms = Map[PowerInConjugates[PowerBase[#], PowerExponent[#], w] &, Factors[u]]},
    ConjugateForm[
      "constant" -> Times @@ Map[ConjugateForm[#]["constant"] &, forms],
      "plus" -> k/2 + Plus @@ Map[ConjugateForm[#]["plus"] &, forms],
      "minus" -> -k/2 + Plus @@ Map[ConjugateForm[#]["minus"] &, forms],
      "rest" -> Times @@ Map[ConjugateForm[#]["rest"] &, forms]]]

(* The piecewise constant `scale` times E^(k ArcCoth[w])/E^(k ArcTanh[w]), for the exponential y. If `paired`,
   the integrand has Sqrt[1 - w^2] in place of the two roots. *)
WithCotangentFactor[scale_, y_, k_, w_, paired_] :=
  Which[
    EvenQ[k], (-1)^(k/2)*scale,
    OddQ[k],
      With[{ratio = w*Sqrt[1 - 1/w^2]/If[paired, Sqrt[1 - w^2], Sqrt[1 + w]*Sqrt[1 - w]]},
        (-1)^((k + 1)/2)*FewerLeaves[scale*ratio, -scale/ratio]],
    True, scale*y*(1 - w)^(k/2)/(1 + w)^(k/2)]

(* ArcCoth[a x] is ArcTanh[t/a] for t = 1/x, and likewise for ArcCot.
   name: inverse-exponential-reciprocal; method: substitution
   instance: x*E^(3*ArcCoth[a*x]); instance: E^(n*ArcCot[x])/x^2 *)
Int[u_.*E^(n_.*F_[a_.*x_]), x_Symbol] :=
  -Subst[Int[WeightAt[u, 1/x]*E^(n*If[F === ArcCot, ArcTan[x/a], ArcTanh[x/a]])/x^2, x], x, 1/x] /;
  FreeQ[{a, n}, x] && InverseCotangentHeadQ[F] && AlgebraicFunctionQ[u, x] &&
    RootsAtInfinityQ[u, ExponentialOrder[F, n], InverseUnit[F]*a*x]

(* Whether both roots remain, and the rest of the weight is as simple in 1/x as in x. *)
RootsAtInfinityQ[u_, k_, w_] :=
  Not[EvenQ[k]] && AllTrue[Factors[u], IntegerQ[PowerExponent[#]] || Not[SumQ[PowerBase[#]]] &]

(* The integrand is a piecewise constant times rest (1 + w)^i (1 - w)^j.
   name: inverse-exponential-powers; method: algebraic simplification
   instance: x*E^(3*ArcTanh[a*x])*Sqrt[c - c/(a*x)]; instance: E^(n*ArcTan[a + b*x])/x
   instance: E^ArcCoth[a*x]*Sqrt[c - a*c*x]; instance: E^(-3*ArcCoth[a*x])/(c - a^2*c*x^2)^(3/2)
   instance: E^(n*ArcCot[a*x])*(c + c/(a^2*x^2))^p; instance: E^(2*I*ArcCot[x])*(1 + x^2) *)
Int[u_.*E^(n_.*F_[v_]), x_Symbol] :=
  With[{k = ExponentialOrder[F, n], w = InverseUnit[F] \[Star] v, form = ProductInConjugates[u, k, w],
      i = form["plus"], j = form["minus"],
      scale = If[InverseCotangentHeadQ[F],
        WithCotangentFactor[form["constant"], E^(n*F[v]), k, w, IntegerQ[i - j]], form["constant"]]},
    scale*Int[form["rest"]*ConjugatePowers[w, i, j], x]] /;
  FreeQ[n, x] && InverseTangentHeadQ[F] && FreeQ[u, F] && Not[FreeQ[v, x]] &&
    (LinearQ[v, x] || IntegerQ[ExponentialOrder[F, n]])

End[]
