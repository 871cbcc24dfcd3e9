(* An exponential G^w times ratios that are written in E^(k v), for a unit k (see euler-formula.m).

   If G^w is a multiple of a rational power of E^(k v), the two are commensurate and a substitution removes both: with
   z = E^x, E^x Sech[2 x] dx is 2 z^2 dz/(1 + z^4). Otherwise a binomial series in E^(2 k v) gives Hypergeometric2F1. *)

Begin["`Private`"]

(* G^w is a constant times this power of E^(k v). *)
RelativeRate[G_, w_, k_, v_] := Simplify[GrowthRate[G, w]/(k*D[v, x])]

CommensurateQ[G_, w_, u_] :=
  With[{sine = First[TrigSines[u]], v = First[sine]},
    RationalQ[RelativeRate[G, w, MatchingUnit[G, w, Head[sine], v], v]]]

(* u in z = E^(k v/n), with x for z. *)
InEulerVariable[u_, F_, v_, k_, n_] := u /. RatioRules[F, v, (x^(2*n) - 1)/(2*k*x^n), (x^(2*n) + 1)/(2*x^n)]

(* G^w/z^n, which is constant. *)
ConstantQuotient[G_, w_, z_, n_] := If[G === E, E^Simplify[(w - n*PowerExponent[z]) /. x -> 0], (G^w/z^n) /. x -> 0]

(* For the relative rate m/n and z = E^(k v/n), G^w is a multiple of z^m, and dx = n dz/(k v' z).
   name: trig-exponential-substitution; method: substitution
   instance: E^(a + b*x)*Tanh[a + b*x]^2; instance: E^x*Sech[2*x + 1]
   instance: E^(a*x)*Sin[1 + Sqrt[-a^2]*x] *)
Int[G_^w_*u_, x_Symbol] :=
  With[{sine = First[TrigSines[u]], F = Head[sine], v = First[sine], k = MatchingUnit[G, w, F, v],
      relativeRate = RelativeRate[G, w, k, v], n = Denominator[relativeRate], m = n*relativeRate,
      z = E^Simplify[k*v/n], f = InEulerVariable[u, F, v, k, n]},
    ConstantQuotient[G, w, z, m]*n/(k*D[v, x])*(Antiderivative[Together[x^(m - 1)*f], x] /. x -> z) /;
    RationalFunctionQ[f, x]] /;
  FreeQ[G, x] && TrigFunctionQ[u] && LinearQ[w, x] && Length[TrigSines[u]] == 1 && CommensurateQ[G, w, u]

(* F is a multiple of E^(-k v) (1 + sign E^(2 k v)). So with z = E^(k v/q) for a suitable q, the integrand is a
   piecewise constant multiple of z^m (1 + sign z^(2 q))^n, where m is whole.
   name: trig-exponential-root; method: substitution
   instance: E^x*Sqrt[Cosh[2*x]]; instance: E^(3*x)/Sinh[2*x]^(3/2) *)
Int[G_^w_*F_[v_]^n_, x_Symbol] :=
  With[{k = MatchingUnit[G, w, F, v], sign = If[SineHeadQ[F], -1, 1],
      netRate = RelativeRate[G, w, k, v] - n, q = Denominator[netRate], m = q*netRate, z = E^Simplify[k*v/q]},
    G^w*F[v]^n/(z^m*(1 + sign*z^(2*q))^n)*q/(k*D[v, x])*
      SubstituteAndTidy[Antiderivative[x^(m - 1)*(1 + sign*x^(2*q))^n, x], z]] /;
  FreeQ[G, x] && HalfIntegerQ[n] && SinusoidQ[F, v] && LinearQ[w, x] && CommensurateQ[G, w, F[v]]

(* F is a multiple of E^(-k v) (1 - y), where y is E^(2 k v) for a sine and its negative for a cosine. So the integrand
   is (1 - y)^n times an exponential that grows as y^r.
   name: trig-exponential-power-series; method: binomial series; instance: E^x*Sin[a*x]^n; instance: 2^x/Cosh[x]^2 *)
Int[G_^w_*F_[v_]^n_, x_Symbol] :=
  With[{k = MatchingUnit[G, w, F, v], y = If[SineHeadQ[F], 1, -1]*E^(2*k*v),
      rate = Simplify[GrowthRate[G, w] - n*k*D[v, x]], r = Simplify[rate/(2*k*D[v, x])]},
    G^w*If[IntegerQ[n], (EulerCoefficient[F, -k]/E^(k*v))^n, F[v]^n/(1 - y)^n]*
      Hypergeometric2F1[-n, r, r + 1, y]/rate] /;
  FreeQ[{G, n}, x] && SinusoidQ[F, v] && LinearQ[w, x] && Not[IGtQ[n, 0]]

(* Sec[v]^n Cos[v]^n is piecewise constant.
   name: trig-exponential-secant; method: algebraic normalisation; instance: E^x*Sec[x]^n *)
Int[G_^w_*F_[v_]^n_., x_Symbol] :=
  With[{sinusoid = TrigSimplify[1/F[v]]}, If[IntegerQ[n], 1, F[v]^n*sinusoid^n]*Int[G^w/sinusoid^n, x]] /;
  FreeQ[{G, n}, x] && SecantHeadQ[F] && LinearQ[{v, w}, x]

(* F = limit (1 - 2/(1 - y)). The binomial theorem leaves the powers 1/(1 - y)^j, beside G^w, which grows as y^r.
   name: trig-exponential-tangent; method: binomial series; instance: E^x*Tan[x]^3; instance: 2^x*Coth[x] *)
Int[G_^w_*F_[v_]^n_., x_Symbol] :=
  With[{k = MatchingUnit[G, w, F, v], tangent = AsTangentFraction[F, v, k], y = tangent["exponential"],
      rate = GrowthRate[G, w], r = Simplify[rate/(2*k*D[v, x])]},
    tangent["limit"]^n*G^w/rate*Sum[Binomial[n, j]*(-2)^j*Hypergeometric2F1[j, r, r + 1, y], {j, 0, n}]] /;
  FreeQ[G, x] && IGtQ[n, 0] && n <= $MostEulerPower && TangentHeadQ[F] && LinearQ[{v, w}, x]

(* G^w (h' + rate h) = (G^w h)', where h is the integral of a/(c + d F). The next rule would give series for this.
   name: trig-exponential-exact; method: recognising a derivative; instance: E^x*(1 + Sin[x])/(1 + Cos[x]) *)
Int[G_^w_*(a_ + b_.*H_[v_])/(c_ + d_.*F_[v_]), x_Symbol] :=
  With[{h = -TrigSign[F]*a*d*TrigSlope[F, v]/(c*D[v, x]*(c + d*F[v]))},
    G^w*h /; EqQ[GrowthRate[G, w]*h, b*H[v]/(c + d*F[v])]] /;
  FreeQ[{G, a, b, c, d}, x] && SinusoidQ[F, v] && LinearQ[w, x] && TouchesZeroQ[F, c, d]

(* One integral for each partial fraction of u in E^(k v).
   name: trig-exponential-partial-fractions; method: partial fractions
   instance: E^x*(1 + Sin[x])/(1 - Cos[x]); instance: E^(a*x)*Cosh[x]^2/Sinh[x] *)
Int[G_^w_*u_, x_Symbol] :=
  With[{sine = First[TrigSines[u]], F = Head[sine], v = First[sine], k = MatchingUnit[G, w, F, v],
      f = InEulerVariable[u, F, v, k, 1]},
    Antiderivative[G^w \[Star] (ExpandIntegrand[Together[f], x] /. x -> E^(k*v)), x] /;
    RationalFunctionQ[f, x]] /;
  FreeQ[G, x] && TrigFunctionQ[u] && LinearQ[w, x] && Length[TrigSines[u]] == 1 && Not[SinusoidPolynomialQ[u]]

End[]
