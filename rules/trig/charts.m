(* A chart is an integrand of one angle after the substitution of a ratio t for x:

     u dx = k g(t) o^p dt

   The partner o is the ratio whose square is a quadratic in t: Cos goes with Sin, Sec with Tan, and Csc with Cot.
   TrigCharts[u] lists the charts of u. There is none in t if u has a sum of terms that are odd and even in o.

     field           holds                                          for Cos[2 x]^2/(a + b Sin[2 x])
     ratio           t                                              Sin[2 x]
     partner         o                                              Cos[2 x]
     squareFactors   a list whose product is o^2, with x for t      {1 - x^2}
     constant        k, which is piecewise constant                 1/2
     function        g, with x for t                                1/(a + b x)
     partnerPower    p                                              1

   Where g holds a linear factor of o^2, squareFactors has both, as in {1 + x, 1 - x}.

   The example is thus the algebraic integrand Sqrt[1 - t^2]/(2 (a + b t)), up to the sign of the root. A rule works on
   that, and goes back to the angle with ValueFromChart and IntegralsFromChart, which turn the root into Cos[2 x] again.
   In this way one rule stands for Rubi's separate rules for each function. *)

Record[Chart, {"ratio", "partner", "squareFactors", "constant", "function", "partnerPower"}]

PartnerSquarePower::usage = "PartnerSquarePower[chart, h] is o^(2 h) in t, up to a piecewise constant factor."
ChartIntegrand::usage = "ChartIntegrand[chart] is g(t) o^p in t, up to a piecewise constant factor."
ValueFromChart::usage = "ValueFromChart[chart, f] turns f, a part of the integral of ChartIntegrand[chart], back to x."
IntegrandFromChart::usage = "IntegrandFromChart[chart, f] is the u with u dx = f dt, for f like ChartIntegrand[chart]."
IntegralsFromChart::usage = "IntegralsFromChart[chart, f] has an Int of IntegrandFromChart for each term of f."
IntegrateInChart::usage = "IntegrateInChart[chart] is the whole integral, by the algebraic rules in t."
SinusoidChartQ::usage = "SinusoidChartQ[chart] says whether t is a sine or a cosine."
TangentChartQ::usage = "TangentChartQ[chart] says whether t is a tangent or a cotangent."
UnsplitSquareQ::usage = "UnsplitSquareQ[chart] says whether o^2 is kept as one quadratic."
PolynomialPowersQ::usage = "PolynomialPowersQ[g] says whether g is a product of constant powers of polynomials."
ReductionCharts::usage = "ReductionCharts[u] lists the charts of u in which the reduction formulas work."
CheapestChart::usage = "CheapestChart[charts] is the simplest chart of a list. It rejects the rule if there is none."

Begin["`Private`"]

(* Into the chart *)

PartnerSquarePower[chart_Chart, h_] := Times @@ Map[#^h &, chart["squareFactors"]]

ChartIntegrand[chart_Chart] := chart["function"]*PartnerSquarePower[chart, chart["partnerPower"]/2]

(* Back from the chart *)

(* The piecewise constant factor that ChartIntegrand[chart] lacks: for an odd p and t = Sin[v], Sqrt[1 - t^2]/Cos[v].
   It is o^(2 h)/PartnerSquarePower[chart, h] for any h that differs from p/2 by an integer. The h that is taken lies in
   (-1, 0] + shift, so that the root cancels against that of a reduced integrand (shift 0) or of its integral (1). *)
PartnerConstant[chart_Chart, shift_] :=
  With[{half = Expand[chart["partnerPower"]/2], h = If[IntegerQ[half], 0, half - Ceiling[RationalTerm[half]] + shift]},
    chart["partner"]^(2*h)/(PartnerSquarePower[chart, h] /. x -> chart["ratio"])]

ValueFromChart[chart_Chart, f_] := PartnerConstant[chart, 1] \[Star] (f /. x -> chart["ratio"])

IntegrandFromChart[chart_Chart, f_] :=
  (D[chart["ratio"], x]*PartnerConstant[chart, 0]) \[Star] (f /. x -> chart["ratio"])

IntegralsFromChart[chart_Chart, f_] := Plus @@ Map[Int[IntegrandFromChart[chart, #], x] &, Terms[f]]

(* The tidy may change an integral by a constant, so it must not see one together with a factor k that holds x. *)
IntegrateInChart[chart_Chart] :=
  With[{f = ChartIntegrand[chart], k = chart["constant"]*PartnerConstant[chart, 0], t = chart["ratio"]},
    k*If[FreeQ[k, x], Subst[Int[f, x], x, t] /; IntegrableQ[f, x], SubstituteAndTidy[Antiderivative[f, x], t]]]

(* Choosing a chart *)

SinusoidChartQ[chart_Chart] := SinusoidHeadQ[Head[chart["ratio"]]]
TangentChartQ[chart_Chart] := TangentHeadQ[Head[chart["ratio"]]]
UnsplitSquareQ[chart_Chart] := Length[chart["squareFactors"]] == 1

PolynomialPowersQ[g_] := AllTrue[Factors[g], FreeQ[PowerExponent[#], x] && PolynomialQ[PowerBase[#], x] &]

(* Those of a sine or cosine, or else those of a tangent. *)
ReductionCharts[u_] :=
  With[{charts = Select[TrigCharts[u], PolynomialPowersQ[Chart[#]["function"]] &]},
    If[AnyTrue[charts, SinusoidChartQ], Select[charts, SinusoidChartQ], Select[charts, TangentChartQ]]]

CheapestChart[charts_] :=
  Chart[If[Length[charts] == 1, First[charts],
    With[{least = Min @@ Map[ChartCost, charts]}, SelectFirst[charts, ChartCost[#] === least &]]]] /;
  charts =!= {}

(* A guess at the size of the answer, in leaves. A piecewise constant factor stays in the answer, so it counts double. A
   power of the partner counts as a few leaves, and as more if it is high or symbolic. *)
ChartCost[chart_Chart] :=
  With[{p = chart["partnerPower"]},
    2*LeafCount[NonfreeFactors[chart["constant"], x]] + LeafCount[chart["function"]] +
      If[RationalQ[p], If[p == 0, 0, 4 + Abs[p]/4], 8]]

End[]
