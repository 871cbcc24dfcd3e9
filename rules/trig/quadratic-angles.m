(* Sinusoids of a quadratic angle. Completing the square writes the angle as phase + sign z^2, for a linear z whose
   slope r is real if the leading coefficient looks real: 1 + 2 x - x^2 has the phase 2, the sign -1 and z = x - 1. *)

Begin["`Private`"]

Record[CompletedAngle, {"phase", "sign", "slope"}]

CompleteAngle[a_, b_, c_] :=
  With[{sign = If[PosQ[c], 1, -1]},
    CompletedAngle["phase" -> Simplify[a - b^2/(4*c)], "sign" -> sign, "slope" -> Rt[sign*c, 2]]]

(* F[phase + sign z^2] = F[phase] Cos[z^2] + sign F'[phase] Sin[z^2]. Fresnel's integrals take y = Sqrt[2/Pi] z.
   name: trig-fresnel; method: addition formula *)
Int[F_[a_. + Optional[b_.*x_] + c_.*x_^2], x_Symbol] :=
  With[{angle = CompleteAngle[a, b, c], phase = angle["phase"], sign = angle["sign"], r = angle["slope"],
      y = If[b === 0, Sqrt[2/Pi]*r*x, sign*(b + 2*c*x)/(Sqrt[2*Pi]*r)]},
    Sqrt[Pi/2]/r*(F[phase]*FresnelC[y] + sign*TrigSlope[F, phase]*FresnelS[y])] /;
  FreeQ[{a, b, c}, x] && (F === Sin || F === Cos)

(* F[phase + sign z^2] is a combination of E^(z^2) and E^(-z^2).
   name: trig-error-function; method: Euler's formula *)
Int[F_[a_. + Optional[b_.*x_] + c_.*x_^2], x_Symbol] :=
  With[{angle = CompleteAngle[a, b, c], phase = angle["phase"], sign = angle["sign"], r = angle["slope"],
      z = If[b === 0, r*x, sign*(b + 2*c*x)/(2*r)]},
    Sqrt[Pi]/(2*r)*(EulerCoefficient[F, sign]*E^(sign*phase)*Erfi[z] +
      EulerCoefficient[F, -sign]*E^(-sign*phase)*Erf[z])] /;
  FreeQ[{a, b, c}, x] && (F === Sinh || F === Cosh)

(* Px is quotient v' plus a constant, and the integral of v' F is -s F'.
   name: trig-quadratic-lower; method: integration by parts; instance: x^3*Sin[1 + x + x^2] *)
Int[Px_*F_[v_], x_Symbol] :=
  With[{quotient = PolynomialQuotient[Px, D[v, x], x], s = TrigSign[F]},
    -s*quotient*TrigSlope[F, v] + s*Int[D[quotient, x]*TrigSlope[F, v], x] +
      PolynomialRemainder[Px, D[v, x], x]*Int[F[v], x]] /;
  SinusoidHeadQ[F] && PolynomialQ[Px, x] && QuadraticMatchQ[v, x]

(* Integrating the power raises m towards -1.
   name: trig-quadratic-raise; method: integration by parts; instance: Cos[a + b*x^2]/x^4 *)
Int[(c_. + d_.*x_)^m_*F_[v_], x_Symbol] :=
  ((c + d*x)^(m + 1)*F[v] - Int[TrigSlope[F, v] \[Star] ExpandIntegrand[(c + d*x)^(m + 1)*D[v, x], x], x])/
    (d*(m + 1)) /;
  FreeQ[{c, d}, x] && ILtQ[m, -1] && SinusoidHeadQ[F] && QuadraticMatchQ[v, x]

End[]
