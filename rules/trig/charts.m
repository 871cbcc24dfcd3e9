(* Charts: the lists {t, o, q, k, g, p} of TrigCharts, which say that the integrand is k g(t) o^p dt. *)

ChartVariable[chart_] := chart[[1]]
ChartConstant[chart_] := chart[[4]]
ChartFunction[chart_] := chart[[5]]
ChartPower[chart_] := chart[[6]]

(* o^(2 h) as a function of t, up to a piecewise constant factor. *)
PartnerPower[chart_, h_] := Times @@ Map[#^h &, chart[[3]]]

ChartIntegrand[chart_] := ChartFunction[chart]*PartnerPower[chart, ChartPower[chart]/2]

(* The piecewise constant factor that PartnerPower[chart, p/2] lacks. *)
PartnerConstant[chart_] :=
  With[{h = ChartPower[chart]/2 - Ceiling[RationalTerm[Expand[ChartPower[chart]/2]]]},
    chart[[2]]^(2*h)/(PartnerPower[chart, h] /. x -> ChartVariable[chart])]

(* Turns terms of the form of ChartIntegrand[chart] back into trigonometric functions. *)
FromChart[chart_, u_] :=
  With[{k = PartnerConstant[chart]}, Plus @@ Map[k*(# /. x -> ChartVariable[chart]) &, Terms[u]]]

(* The integral over t of each such term, as an integral over x. *)
IntegralsFromChart[chart_, u_] :=
  With[{slope = D[ChartVariable[chart], x]}, Plus @@ Map[Int[slope*FromChart[chart, #], x] &, Terms[u]]]

ChartCost[chart_] :=
  2*LeafCount[NonfreeFactors[ChartConstant[chart], x]] + LeafCount[ChartFunction[chart]] +
    If[RationalQ[ChartPower[chart]], If[ChartPower[chart] == 0, 0, 4 + Abs[ChartPower[chart]]/4], 8]

(* Rejects the rule if there is no chart. *)
CheapestChart[charts_] :=
  If[Length[charts] == 1, First[charts],
    With[{least = Min @@ Map[ChartCost[#] &, charts]}, SelectFirst[charts, ChartCost[#] === least &]]] /;
  charts =!= {}

SinusoidChartQ[chart_] := SinusoidHeadQ[Head[ChartVariable[chart]]]

(* Whether g is a product of constant powers of polynomials. *)
PolynomialPowersQ[g_] := AllTrue[Factors[g], FreeQ[PowerExponent[#], x] && PolynomialQ[PowerBase[#], x] &]

(* The charts in which reduction formulas work: those of a sine or cosine, or else that of a tangent. *)
ReductionCharts[u_] :=
  With[{charts = Select[TrigCharts[u], PolynomialPowersQ[ChartFunction[#]] &]},
    If[AnyTrue[charts, SinusoidChartQ[#] &], Select[charts, SinusoidChartQ[#] &],
      Select[charts, TangentHeadQ[Head[ChartVariable[#]]] &]]]

(* The substitution t for x. A piecewise constant factor is kept apart from what may change by a constant. *)
IntegrateInChart[chart_, f_] :=
  With[{k = ChartConstant[chart]*PartnerConstant[chart], primitive = Antiderivative[f, x]},
    k*If[FreeQ[k, x], primitive /. x -> ChartVariable[chart], SubstituteAndTidy[primitive, ChartVariable[chart]]]]
