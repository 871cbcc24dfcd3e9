(* Powers of L = a + b Log[w], where the rest of the integrand is a sum of exponentials of L times dL. *)

(* The derivative of Log[w] as one fraction. *)
LogSlope[w_] := With[{d = LogDerivative[w]}, If[SumQ[d] || Not[RationalFunctionQ[d, x]], Together[d], d]]

(* The constant k for which u/d is a multiple of the exponential of k times the integral of d. *)
RateAgainst[u_, d_] := If[ProportionalQ[u, d], 0, ConstantRatio[LogDerivative[u/d], d]]

(* name: logarithm-power-rule; method: substitution
   instance: (a + b*Log[c*x^n])^p/x; instance: 1/((1 - x^2)*Log[(1 + x)/(1 - x)]) *)
Int[u_.*(a_. + b_.*Log[w_])^p_., x_Symbol] :=
  With[{L = a + b*Log[w]}, ConstantRatio[u, b*LogDerivative[w]]*If[EqQ[p, -1], Log[L], L^(p + 1)/(p + 1)]] /;
  FreeQ[{a, b, p}, x] && Not[FreeQ[w, x]]

(* name: logarithm-moment; method: integration by parts
   instance: x^m*(a + b*Log[c*x^n])^p; instance: Log[a + b*x]^2; instance: 1/((a + x)^2*Log[(a + x)/(b + x)]^2) *)
Int[u_.*(a_. + b_.*Log[w_])^p_., x_Symbol] :=
  With[{L = a + b*Log[w], d = LogSlope[w], k = RateAgainst[u, d], v = Simplify[u/d]},
    ExponentialMoment[v, Simplify[v/w^k]/E^(a*k/b), k/b, L, Sqrt[L], p, L^p]/b /; NeQ[k, 0]] /;
  FreeQ[{a, b, p}, x] && Not[FreeQ[w, x]] && AlgebraicFunctionQ[{u, w}, x]

(* {k, n, d} where the rational function u is k times the logarithmic derivative of n/d, with n linear and d linear or
   1. Otherwise {}. *)
TwoPoleForm[u_] :=
  With[{v = Together[u]},
    If[Exponent[Denominator[v], x] > 2 || Not[FreeQ[Numerator[v], x]], {},
      With[{poles = ResiduesAndPoles[v]},
        {poles[[1]][[1]], poles[[1]][[2]], If[Length[poles] == 1, 1, poles[[2]][[2]]]}]]]

(* x as a function of t = n/d, with x for t. *)
InverseOfLinearFraction[n_, d_] :=
  (Coefficient[d, x, 0]*x - Coefficient[n, x, 0])/(Coefficient[n, x, 1] - Coefficient[d, x, 1]*x) /;
  NeQ[LinearDeterminant[n, d], 0]

(* Whether u is a sum of powers of x. *)
PowerSumQ[u_] := AllTrue[Terms[u], FreeQ[#, x] || PowerBase[NonfreeFactors[#, x]] === x &]

(* name: logarithm-powers-of-argument; method: expansion
   instance: (f + g*x)^2/(a + b*Log[c*(d + e*x)^n]); instance: Log[(a + x)/(b + x)]^2/(a + x)^3 *)
Int[u_*(a_. + b_.*Log[w_])^p_, x_Symbol] :=
  With[{d = LogSlope[w], form = TwoPoleForm[d],
      f = Together[u/d /. x -> InverseOfLinearFraction[form[[2]], form[[3]]]]},
    With[{g = ExpandToSum[f, x]},
      Plus @@ Map[Int[(# /. x -> form[[2]]/form[[3]])*d*(a + b*Log[w])^p, x] &, g] /; SumQ[g]] /;
    PowerSumQ[NonfreeFactors[Denominator[f], x]] && Not[SumQ[NonfreeFactors[Denominator[f], x]]]] /;
  FreeQ[{a, b, p}, x] && RationalFunctionQ[u, x] && RationalFunctionQ[LogDerivative[w], x]
