(* Rational functions of a sine or a cosine whose poles need a RootSum. Reduction would give one for each term of the
   numerator, in the root that stands for the partner; the half angle gives one in all. *)

Begin["`Private`"]

(* Whether the factor of a chart's function is a pole of degree three or more, and no polynomial in a power of t. *)
HighPoleQ[w_] :=
  With[{v = PowerBase[w]},
    ILtQ[PowerExponent[w], 0] && SumQ[v] && Length[v] > 2 && BeyondQuadraticQ[v] && InnerExponent[v] === 1 &&
      Not[AssumedRealQ[x]] &&
      AnyTrue[Factors[Factor[v]], BeyondQuadraticQ[PowerBase[#]] && Length[PowerBase[#]] > 2 &]]

HighPoleChartQ[chart_Chart] :=
  OddQ[chart["partnerPower"]] && RationalFunctionQ[chart["function"], x] &&
    AnyTrue[Factors[chart["function"]], HighPoleQ]

(* A real answer keeps the root: Tan[v/2] is unbounded, and the jump of a RootSum there has no known height.
   name: trig-high-pole; method: half-angle substitution
   instance: Sin[x]^2/(3 + Cos[x] + Cos[x]^3); instance: 1/(1 + Sinh[2*x] + Sinh[2*x]^3) *)
Int[u_.*v_Plus^n_, x_Symbol] :=
  IntegrateInHalfAngle[u*v^n] /;
  ILtQ[n, 0] && Length[v] > 2 && TrigFunctionQ[u*v^n] && Length[TrigSines[u*v]] == 1 &&
    With[{charts = TrigCharts[u*v^n]},
      AnyTrue[charts, HighPoleChartQ] && Not[AnyTrue[charts, EvenQ[Chart[#]["partnerPower"]] &]]]

End[]
