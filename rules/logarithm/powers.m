(* Powers of L = a + b Log[w], where the rest of the integrand is a sum of exponentials of L times dL.
   For L = Log[x], (1 + x) L^p dx is (E^L + E^(2 L)) L^p dL, and each term is a moment (exponential/moments.m). *)

LogSlope::usage = "LogSlope[w] is the derivative of Log[w] as one fraction."
RateAgainst::usage = "RateAgainst[u, d] is the constant k for which u is a multiple of d E^(k y), where d is dy/dx."

Begin["`Private`"]

LogSlope[w_] := With[{d = LogDerivative[w]}, If[SumQ[d] || Not[RationalFunctionQ[d, x]], Together[d], d]]

RateAgainst[u_, d_] := If[ExactlyProportionalQ[u, d], 0, ExactRatio[LogDerivative[u/d], d]]

(* name: logarithm-power-rule; method: substitution
   instance: (a + b*Log[c*x^n])^p/x; instance: 1/((1 - x^2)*Log[(1 + x)/(1 - x)]) *)
Int[u_.*(a_. + b_.*Log[w_])^p_., x_Symbol] :=
  With[{L = a + b*Log[w]}, ExactRatio[u, b*LogDerivative[w]]*If[EqQ[p, -1], Log[L], L^(p + 1)/(p + 1)]] /;
  FreeQ[{a, b, p}, x] && Not[FreeQ[w, x]]

(* name: logarithm-moment; method: integration by parts
   instance: x^m*(a + b*Log[c*x^n])^p; instance: Log[a + b*x]^2; instance: 1/((a + x)^2*Log[(a + x)/(b + x)]^2) *)
Int[u_.*(a_. + b_.*Log[w_])^p_., x_Symbol] :=
  With[{L = a + b*Log[w], d = LogSlope[w], k = RateAgainst[u, d], v = Simplify[u/d]},
    MomentIntegral[Moment["variable" -> L, "root" -> Sqrt[L], "rate" -> k/b, "exponential" -> v,
      "scale" -> Simplify[v/w^k]/E^(a*k/b), "exponent" -> p, "power" -> L^p]]/b /;
    NeQ[k, 0]] /;
  FreeQ[{a, b, p}, x] && Not[FreeQ[w, x]] && AlgebraicFunctionQ[{u, w}, x]

(* Whether u is a sum of powers of x. *)
PowerSumQ[u_] := AllTrue[Terms[u], FreeQ[#, x] || PowerBase[NonfreeFactors[#, x]] === x &]

(* Log[w] is a multiple of Log[z] but for a constant (two-poles.m), and u/d is a sum of powers of z.
   name: logarithm-powers-of-argument; method: expansion
   instance: (f + g*x)^2/(a + b*Log[c*(d + e*x)^n]); instance: Log[(a + x)/(b + x)]^2/(a + x)^3 *)
Int[u_*(a_. + b_.*Log[w_])^p_, x_Symbol] :=
  With[{d = LogSlope[w], log = AsFractionLog[Log[w], d],
      f = Together[u/d /. x -> InverseOfLinearFraction[log["top"], log["bottom"]]]},
    With[{g = ExpandToSum[f, x]},
      Plus @@ Map[Int[(# /. x -> log["top"]/log["bottom"])*d*(a + b*Log[w])^p, x] &, g] /; SumQ[g]] /;
    PowerSumQ[NonfreeFactors[Denominator[f], x]] && Not[SumQ[NonfreeFactors[Denominator[f], x]]]] /;
  FreeQ[{a, b, p}, x] && RationalFunctionQ[u, x] && RationalFunctionQ[LogDerivative[w], x]

End[]
