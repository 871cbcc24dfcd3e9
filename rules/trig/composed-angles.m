(* Sinusoids whose angles hold sinusoids, and quotients of high multiples of one angle. The other rules take neither. *)

IntegralByAdditionFormulas::usage = "IntegralByAdditionFormulas[u] integrates u with its angles split, or rejects."

Begin["`Private`"]

(* A sinusoid of a linear function plus something else. *)
MixedAngleQ[F_[v_Plus]] := SinusoidHeadQ[F] && AnyTrue[v, LinearQ[#, x] &] && Not[AlgebraicFunctionQ[v, x]]

SplitAngle[F_[v_]] :=
  With[{w = Plus @@ Select[Terms[v], PolynomialQ[#, x] &]},
    F[v - w]*CosineLike[F, w] + TrigSlope[F, v - w]*SineLike[F, w]]

IntegralByAdditionFormulas[u_] :=
  With[{calls = Select[Subexpressions[u, x], MixedAngleQ]},
    With[{w = Expand[u /. Map[# -> SplitAngle[#] &, calls]]}, Int[w, x] /; IntegrableQ[w, x]] /; calls =!= {}]

(* u with Euler's formula applied to each exponential, from the inside. *)
InSinusoids[E^v_] :=
  With[{w = Expand[InSinusoids[v]], real = w /. I -> 0, angle = Expand[(w - real)/I]},
    E^real*(Cos[angle] + I*Sin[angle])]
InSinusoids[u_] := If[SumQ[u] || ProductQ[u], Map[InSinusoids, u], u]

(* Half the sum of u and the same with -I for I. Rejects if a root of -1 hides an I from that exchange. *)
WithoutImaginaryPart[u_] :=
  With[{w = Expand[InSinusoids[u]]}, Expand[(w + (w /. I -> -I))/2] /; ComplexFreeQ[w /. I -> FreshSymbol[w]]]

(* If v + I w is a polynomial in exponentials such as E^(I x), then E^v F[w] is the real part of a function of those.
   name: trig-composed-angle; method: Euler's formula
   instance: E^Cos[x]*Cos[2*x + Sin[x]]; instance: E^(a*Sin[b*x])*Sin[b*x - a*Cos[b*x]] *)
Int[u_.*E^v_*F_[w_], x_Symbol] :=
  With[{exponent = SelectFirst[{Expand[TrigToExp[v + I*w]], Expand[TrigToExp[v - I*w]]}, OneWaveQ],
      k = If[exponent === Expand[TrigToExp[v + I*w]], I, -I],
      s = Plus @@ Map[Antiderivative[#*E^exponent, x] &, Terms[Expand[2*EulerCoefficient[F, k]*TrigToExp[u]]]]},
    WithoutImaginaryPart[s] /; ExponentialFunctionQ[s]] /;
  (F === Sin || F === Cos) && TrigFunctionQ[v] && SinusoidPolynomialQ[u*v*w] && ComplexFreeQ[{u, v, w}] &&
    (u === 1 || TrigFunctionQ[u])

OneWaveQ[u_] := Length[Select[Terms[u], HasExponentialQ]] == 1

(* The division takes a step for each multiple of the angle. *)
$MostMultiple = 400

(* name: trig-quotient-of-multiples; method: Euler's formula; instance: Sin[21*x]*Sin[20*x]/(Sin[x]*Cos[x]) *)
Int[u_, x_Symbol] :=
  With[{form = ExponentialForm[InExponential[TrigToExp[u]]]},
    With[{f = Expand[Together[form["outer"]]]},
      Int[WithoutImaginaryPart[f /. x -> form["exponential"]], x] /;
      AllTrue[Terms[f], FreeQ[#, x] || PowerBase[NonfreeFactors[#, x]] === x &]] /;
    RationalFunctionQ[form["outer"], x] && DegreeBound[form["outer"]] <= $MostMultiple] /;
  TrigFunctionQ[u] && Length[TrigSines[u]] > 1 && AllTrue[TrigSines[u], Head[#] === Sin &] && ComplexFreeQ[u] &&
    Not[SinusoidPolynomialQ[u]]

End[]
