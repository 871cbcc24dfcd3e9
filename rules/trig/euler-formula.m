(* The ratios as functions of an exponential E^(k v). The unit k is a square root of -s: I or -I for the circular
   functions, and 1 or -1 for the hyperbolic ones. *)

(* The usual unit. *)
TrigUnit[F_] := If[HyperbolicHeadQ[F], 1, I]

(* A sinusoid is the sum of EulerCoefficient[F, k] E^(k v) over both units: Sin[v] = E^(I v)/(2 I) - E^(-I v)/(2 I). *)
EulerCoefficient[F_, k_] := If[SineHeadQ[F], 1/(2*k), 1/2]

(* A tangent or cotangent is -limit (1 + y)/(1 - y). The exponential y is E^(2 k v) or its negative, and the limit is
   the value as y grows. For Tanh[v] and k = 1, y is -E^(2 v) and the limit is 1. *)
Record[TangentFraction, {"limit", "exponential"}]

AsTangentFraction[F_, v_, k_] :=
  If[F === Tan || F === Tanh,
    TangentFraction["limit" -> 1/k, "exponential" -> -E^(2*k*v)],
    TangentFraction["limit" -> k, "exponential" -> E^(2*k*v)]]

(* The highest power of a ratio that the binomial theorem expands into exponentials. Each term is a further integral or
   a Hypergeometric2F1, so the work and the answer grow with the power. *)
$MostEulerPower = 100

(* The logarithmic derivative of G^w. *)
GrowthRate[G_, w_] := D[w, x]*Log[G]

(* The unit to use for F[v] beside G^w. Where a unit makes the rate of G^w a rational multiple of that of E^(k v), it is
   the only safe one. For E^(a x) Sin[Sqrt[-a^2] x] it is a/Sqrt[-a^2]: with I, a denominator would hold
   a + I Sqrt[-a^2], which is zero for half of all a. *)
MatchingUnit[G_, w_, F_, v_] :=
  With[{ratio = Simplify[GrowthRate[G, w]/D[v, x]], square = Simplify[-TrigSign[F]*ratio^2]},
    If[Not[NumericQ[ratio]] && RationalQ[square] && square > 0 && RationalQ[Sqrt[square]],
      ratio/Sqrt[square], TrigUnit[F]]]
