(* Angles that are not linear. *)

(* name: trig-fresnel; method: addition formula *)
Int[F_[a_. + Optional[b_.*x_] + c_.*x_^2], x_Symbol] :=
  With[{phase = Simplify[a - b^2/(4*c)], sign = If[PosQ[c], 1, -1]},
    With[{r = Rt[sign*c, 2]},
      With[{y = If[b === 0, Sqrt[2/Pi]*r*x, sign*(b + 2*c*x)/(Sqrt[2*Pi]*r)]},
        Sqrt[Pi/2]/r*(F[phase]*FresnelC[y] + sign*TrigSlope[F, phase]*FresnelS[y])]]] /;
  FreeQ[{a, b, c}, x] && (F === Sin || F === Cos)

(* name: trig-error-function; method: Euler's formula *)
Int[F_[a_. + Optional[b_.*x_] + c_.*x_^2], x_Symbol] :=
  With[{phase = Simplify[a - b^2/(4*c)], sign = If[PosQ[c], 1, -1]},
    With[{r = Rt[sign*c, 2]},
      With[{y = If[b === 0, r*x, sign*(b + 2*c*x)/(2*r)]},
        Sqrt[Pi]/(2*r)*(WaveAmplitude[F, sign]*E^(sign*phase)*Erfi[y] +
          WaveAmplitude[F, -sign]*E^(-sign*phase)*Erf[y])]]] /;
  FreeQ[{a, b, c}, x] && (F === Sinh || F === Cosh)

(* name: trig-quadratic-lower; method: integration by parts; instance: x^3*Sin[1 + x + x^2] *)
Int[Px_*F_[v_], x_Symbol] :=
  With[{quotient = PolynomialQuotient[Px, D[v, x], x], s = TrigSign[F]},
    -s*quotient*TrigSlope[F, v] + s*Int[D[quotient, x]*TrigSlope[F, v], x] +
      PolynomialRemainder[Px, D[v, x], x]*Int[F[v], x]] /;
  SinusoidHeadQ[F] && PolynomialQ[Px, x] && QuadraticMatchQ[v, x]

(* name: trig-quadratic-raise; method: integration by parts; instance: Cos[a + b*x^2]/x^4 *)
Int[(c_. + d_.*x_)^m_*F_[v_], x_Symbol] :=
  ((c + d*x)^(m + 1)*F[v] - Int[TrigSlope[F, v] \[Star] ExpandIntegrand[(c + d*x)^(m + 1)*D[v, x], x], x])/
    (d*(m + 1)) /;
  FreeQ[{c, d}, x] && ILtQ[m, -1] && SinusoidHeadQ[F] && QuadraticMatchQ[v, x]

(* {c, d, n} if the first angle of u is a + b (c + d x)^n. *)
AnglePower[u_] := LinearPowerParts[AngleKernel[u], x]
LinearPowerParts[(c_. + d_.*x_)^n_, x_Symbol] := {c, d, n} /; FreeQ[{c, d, n}, x]
AngleKernel[u_] := NonfreeFactors[NonfreeTerms[NonfreeFactors[First[TrigSines[u]][[1]], x], x], x]

PowerAngleQ[u_] := MatchQ[AngleKernel[u], (c_. + d_.*x)^n_ /; FreeQ[{c, d, n}, x]]

(* Whether x occurs in u only within y. *)
OnlyThroughQ[u_, y_] := FreeQ[u /. y -> EulerGamma, x]

(* Each base multiplied out, where that shows a monomial. *)
WithSimplifiedBases[u_] :=
  Times @@ Map[If[SumQ[PowerBase[#]] && Not[HasTrigQ[#]], Simplify[PowerBase[#]]^PowerExponent[#], #] &, Factors[u]]

(* name: trig-shift-power-angle; method: substitution; instance: x*Sin[a + b*(c + d*x)^2] *)
Int[u_, x_Symbol] :=
  Module[{c, d, n},
    {c, d, n} = AnglePower[u];
    Subst[Int[WithSimplifiedBases[u /. {c + d*x -> x, x -> (x - c)/d}], x], x, c + d*x]/d /; c + d*x =!= x] /;
  HasTrigQ[u] && PowerAngleQ[u]

(* name: trig-power-angle-scaled-weight; method: piecewise constant extraction; instance: (k*x)^m*Sin[x^2] *)
Int[(k_*x_)^m_*u_, x_Symbol] :=
  (k*x)^m/x^m*Int[x^m*u, x] /; FreeQ[{k, m}, x] && HasTrigQ[u] && PowerAngleQ[u]

(* The exponent k for which y = x^k leaves a whole power of y beside a linear or quadratic angle. *)
AngleSubstitutionPower[m_, n_] :=
  With[{ratio = Simplify[(m + 1)/n]}, Which[IntegerQ[ratio], n, HalfIntegerQ[ratio] && RationalQ[n], n/2]]

(* name: trig-power-angle; method: substitution
   instance: x^5*Tan[a + b*x^3]; instance: Sin[a + b/x^2]; instance: x^(2*n - 1)*Cosh[x^n]^2 *)
Int[Optional[x_^m_.]*u_, x_Symbol] :=
  With[{n = AnglePower[u][[3]]},
    With[{k = AngleSubstitutionPower[m, n]},
      Subst[Int[x^(Simplify[(m + 1)/k] - 1)*(u /. x^n -> x^(n/k)), x], x, x^k]/k /;
      k =!= 1 && OnlyThroughQ[u, x^n] && (k === n || SinusoidPolynomialQ[u])]] /;
  FreeQ[m, x] && HasTrigQ[u] && PowerAngleQ[u]

(* name: trig-power-angle-expand-weight; method: algebraic expansion; instance: (1 + x)^2*Sin[x^3]/x *)
Int[Optional[x_^m_.]*Px_Plus^k_.*u_, x_Symbol] :=
  Int[(x^m*u) \[Star] ExpandToSum[Px^k, x], x] /;
  FreeQ[m, x] && IGtQ[k, 0] && PolynomialQ[Px, x] && TrigFactors[u] === u && HasTrigQ[u] && PowerAngleQ[u]

(* name: trig-power-angle-gamma; method: Euler's formula *)
Int[Optional[x_^m_.]*F_[a_. + b_.*x_^n_], x_Symbol] :=
  With[{r = Simplify[(m + 1)/n]},
    Sum[-WaveAmplitude[F, k]*E^(k*a)*x^(m + 1)*Gamma[r, -k*b*x^n]/(n*(-k*b*x^n)^r),
      {k, {TrigUnit[F], -TrigUnit[F]}}]] /;
  FreeQ[{a, b, m, n}, x] && SinusoidHeadQ[F]

(* name: trig-root-angle; method: substitution; instance: Sin[Sqrt[x]]/(1 + x); instance: Cos[1/x]/(1 + x) *)
Int[u_, x_Symbol] :=
  Module[{c, d, n, k},
    {c, d, n} = AnglePower[u];
    k = Sign[n]*Denominator[n];
    k*Subst[Int[TrigFactors[u /. {x^n -> x^(n*k), x -> x^k}]*
      Together[x^(k - 1)*((u/TrigFactors[u]) /. x -> x^k)], x], x, x^(1/k)] /;
    c + d*x === x && k != 1 && RationalFunctionQ[u/TrigFactors[u], x] && OnlyThroughQ[TrigFactors[u], x^n]] /;
  HasTrigQ[u] && PowerAngleQ[u] && RationalQ[AnglePower[u][[3]]]

(* name: trig-logarithmic-angle; method: substitution
   instance: x^m*Sin[a + b*Log[c*x^n]]^2; instance: Tanh[Log[x] + 1]/x *)
Int[Optional[(e_.*x_)^m_.]*u_, x_Symbol] :=
  Module[{y = SelectFirst[Subexpressions[u, x], Head[#] === Log &], n, k},
    n = Simplify[x*D[y, x]];
    k = Simplify[(m + 1)/n];
    x*(e*x)^m/(n*E^(k*y))*Subst[Int[E^(k*x)*(u /. y -> x), x], x, y] /;
    FreeQ[n, x] && OnlyThroughQ[u, y]] /;
  FreeQ[{e, m}, x] && HasTrigQ[u] && Not[FreeQ[First[TrigSines[u]], Log]]

(* name: trig-normalise-angle; method: algebraic normalisation
   instance: Sin[x*(1 + x)]; instance: Cosh[(a + b*x)/(c + d*x)]^2 *)
Int[u_.*F_[v_]^n_., x_Symbol] :=
  With[{w = If[PolynomialQ[v, x], ExpandToSum[v, x], Apart[v, x]]},
    Int[u*F[w]^n, x] /; w =!= v && (QuadraticMatchQ[w, x] || PowerAngleQ[F[w]])] /;
  FreeQ[n, x] && SinusoidHeadQ[F] && RationalFunctionQ[v, x] && Not[LinearQ[v, x]] && Not[PowerAngleQ[F[v]]]
