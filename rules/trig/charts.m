(* Charts: the lists {t, o, q, k, g, p} of TrigCharts, which say that the integrand is k g(t) o^p dt. *)

ChartVariable[chart_] := chart[[1]]
ChartConstant[chart_] := chart[[4]]
ChartFunction[chart_] := chart[[5]]
ChartPower[chart_] := chart[[6]]

(* o^(2 h) as a function of t, up to a piecewise constant factor. *)
PartnerPower[chart_, h_] := Times @@ Map[#^h &, chart[[3]]]

ChartIntegrand[chart_] := ChartFunction[chart]*PartnerPower[chart, ChartPower[chart]/2]

(* The piecewise constant factor that PartnerPower[chart, p/2] lacks, written with the power of o in (-2, 0] + 2 j. *)
PartnerConstant[chart_, j_] :=
  With[{h = Expand[ChartPower[chart]/2]},
    With[{r = If[IntegerQ[h], 0, h - Ceiling[RationalTerm[h]] + j]},
      chart[[2]]^(2*r)/(PartnerPower[chart, r] /. x -> ChartVariable[chart])]]

(* These two turn terms of the form of ChartIntegrand[chart] back into functions of x: as values, and as
   differentials. *)
ValueFromChart[chart_, u_] := PartnerConstant[chart, 1] \[Star] (u /. x -> ChartVariable[chart])
IntegrandFromChart[chart_, u_] :=
  (D[ChartVariable[chart], x]*PartnerConstant[chart, 0]) \[Star] (u /. x -> ChartVariable[chart])

IntegralsFromChart[chart_, u_] := Plus @@ Map[Int[IntegrandFromChart[chart, #], x] &, Terms[u]]

(* The same integrand with other factors q of o^2, or with other g and p. *)
WithChartFactors[chart_, q_] := {chart[[1]], chart[[2]], q, chart[[4]], chart[[5]], chart[[6]]}
WithChartIntegrand[chart_, g_, p_] := {chart[[1]], chart[[2]], chart[[3]], chart[[4]], g, p}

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
  With[{k = ChartConstant[chart]*PartnerConstant[chart, 0], t = ChartVariable[chart]},
    k*If[FreeQ[k, x], Subst[Int[f, x], x, t] /; IntegrableQ[f, x], SubstituteAndTidy[Antiderivative[f, x], t]]]
