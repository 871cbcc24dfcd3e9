(* Functions that are hypergeometric series, integrated term by term: the hypergeometric functions themselves, and the
   Bessel, Airy and complete elliptic functions where differential-equations.m finds nothing shorter. *)

Begin["`Private`"]

(* The series with these lists of parameters, by its usual name. *)
Hypergeometric[upper_, lower_, z_] :=
  With[{c = SelectFirst[upper, MemberQ[lower, #] &]}, Hypergeometric[Without[upper, c], Without[lower, c], z]]
Hypergeometric[{a_}, {b_}, z_] := Hypergeometric1F1[a, b, z]
Hypergeometric[{a_, b_}, {c_}, z_] := Hypergeometric2F1[a, b, c, z]
Hypergeometric[upper_, lower_, z_] := HypergeometricPFQ[upper, lower, z]

(* The list less the first c in it. *)
Without[list_, c_] := If[First[list] === c, Rest[list], Join[{First[list]}, Without[Rest[list], c]]]

Shifted[list_, k_] := Map[Simplify[# + k] &, list]

(* factor HypergeometricPFQ[upper, lower, argument] *)
Record[PowerSeries, {"factor", "upper", "lower", "argument"}]

SeriesOf[factor_, upper_, lower_, z_] :=
  PowerSeries["factor" -> factor, "upper" -> upper, "lower" -> lower, "argument" -> z] /; FreeQ[{upper, lower}, x]

(* A list of series whose sum is the function. *)
AsSeries[Hypergeometric1F1[a_, b_, z_]] := {SeriesOf[1, {a}, {b}, z]}
AsSeries[Hypergeometric2F1[a_, b_, c_, z_]] := {SeriesOf[1, {a, b}, {c}, z]}
AsSeries[HypergeometricPFQ[upper_, lower_, z_]] := {SeriesOf[1, upper, lower, z]}
AsSeries[E^v_*Hypergeometric1F1[a_, b_, z_]] :=
  {SeriesOf[E^Simplify[v + z], {b - a}, {b}, -z]} /; FreeQ[Simplify[v + z], x]
AsSeries[EllipticK[z_]] := {SeriesOf[Pi/2, {1/2, 1/2}, {1}, z]}
AsSeries[EllipticE[z_]] := {SeriesOf[Pi/2, {-1/2, 1/2}, {1}, z]}
AsSeries[F_[n_, z_]] := {SeriesOf[LeadingTerm[n, z], {}, {n + 1}, BesselUp[F]*z^2/4]} /; FirstKindQ[F]
AsSeries[F_[n_, z_]^2] := BesselProduct[F, n, n, z] /; FirstKindQ[F]
AsSeries[F_[m_, z_]*F_[n_, z_]] := BesselProduct[F, m, n, z] /; FirstKindQ[F]
AsSeries[AiryAi[z_]] := AirySolution[AiryAi[0], AiryAiPrime[0], z]
AsSeries[AiryBi[z_]] := AirySolution[AiryBi[0], AiryBiPrime[0], z]
AsSeries[AiryAiPrime[z_]] := AirySlope[AiryAi[0], AiryAiPrime[0], z]
AsSeries[AiryBiPrime[z_]] := AirySlope[AiryBi[0], AiryBiPrime[0], z]

HypergeometricHeadQ[F_] := MemberQ[{Hypergeometric1F1, Hypergeometric2F1, HypergeometricPFQ}, F]
FirstKindQ[F_] := F === BesselJ || F === BesselI
LeadingTerm[n_, z_] := z^n/(2^n*Gamma[n + 1])

BesselProduct[F_, m_, n_, z_] :=
  {SeriesOf[LeadingTerm[m, z]*LeadingTerm[n, z], Shifted[{1/2, 1}, (m + n)/2],
    {m + 1, n + 1, m + n + 1}, BesselUp[F]*z^2]} /;
  Not[ILtQ[m + n, 0]]

(* The solution of y'' = z y with this value and slope at 0, and its derivative. *)
AirySolution[value_, slope_, z_] := {SeriesOf[value, {}, {2/3}, z^3/9], SeriesOf[slope*z, {}, {4/3}, z^3/9]}
AirySlope[value_, slope_, z_] := {SeriesOf[value*z^2/2, {}, {5/3}, z^3/9], SeriesOf[slope, {}, {1/3}, z^3/9]}

(* Each term before the logarithm is written out. *)
$MostLeadingTerms = 20

(* The series with its term in z^j divided by k + j, or else, where that is 0, multiplied by the logarithm. *)
DividedSeries[upper_, lower_, z_, k_, logarithm_] :=
  If[ILeQ[k, 0],
    If[k === 0, logarithm, 1/k] + (z*(Times @@ upper)/(Times @@ lower) \[Star]
      DividedSeries[Join[{1}, Shifted[upper, 1]], Join[{2}, Shifted[lower, 1]], z, k + 1, logarithm]) /;
      k >= -$MostLeadingTerms,
    Hypergeometric[Join[upper, {k}], Join[lower, Shifted[{k}, 1]], z]/k]

(* The exponent of y in u, a product of powers of multiples of y. *)
DegreeIn[u_, y_] := With[{n = Simplify[LogDerivative[u]*y/D[y, x]]}, n /; FreeQ[n, x]]

(* The integral of w times a series, where w, its factor and its argument are powers of the linear y. *)
SeriesIntegral[w_, series_PowerSeries, y_] :=
  With[{v = w*series["factor"], z = series["argument"], n = DegreeIn[z, y], k = Simplify[(DegreeIn[v, y] + 1)/n]},
    v*y/(n*D[y, x]) \[Star] DividedSeries[series["upper"], series["lower"], z, k, n*Log[RemoveContent[y, x]]]]

(* name: hypergeometric-lower-parameters; method: table of derivatives
   instance: Hypergeometric1F1[a, b, c + d*x]; instance: Hypergeometric2F1[a, b, c, d*x]
   instance: HypergeometricPFQ[{a}, {b, c}, d*x] *)
Int[F_[args__], x_Symbol] :=
  With[{series = PowerSeries[First[AsSeries[F @@ args]]], z = series["argument"],
      upper = Shifted[series["upper"], -1], lower = Shifted[series["lower"], -1]},
    (Times @@ lower)/((Times @@ upper)*D[z, x])*Hypergeometric[upper, lower, z] /; Not[MemberQ[lower, 0]]] /;
  HypergeometricHeadQ[F] && LinearQ[Last[args], x]

(* name: hypergeometric-polynomial; method: Taylor expansion
   instance: x*BesselJ[0, a + b*x]; instance: (c + x)^2*Hypergeometric1F1[a, b, x]; instance: x*BesselK[0, a + x] *)
Int[Px_*F_[args__], x_Symbol] :=
  IntegrateInPowersOf[Px, Last[args], F @@ args] /;
  PolynomialQ[Px, x] && LinearQ[Last[args], x] && (BesselHeadQ[F] || ListQ[AsSeries[F @@ args]])

(* name: hypergeometric-of-exponential; method: power series
   instance: x*G^(c*x)*Hypergeometric1F1[a, b, d*E^x] *)
Int[Px_.*G_^v_*F_[args__], x_Symbol] :=
  With[{series = PowerSeries[First[AsSeries[F @@ args]]], z = series["argument"], rate = Simplify[LogDerivative[z]]},
    With[{k = Simplify[GrowthRate[G, v]/rate],
        s = G^v/rate*DividedSeries[series["upper"], series["lower"], z, k, rate*x]},
      Px*s - Int[D[Px, x]*s, x] /; Not[ILeQ[k, 0]]] /;
    FreeQ[rate, x]] /;
  HypergeometricHeadQ[F] && FreeQ[G, x] && LinearQ[v, x] && PolynomialQ[Px, x]

(* A substitution for the power in the argument comes first, as it may lead to an answer without a series.
   name: hypergeometric-series; method: power series
   instance: x^m*Hypergeometric1F1[a, b, c*x^n]; instance: Hypergeometric2F1[a, b, c, d*x]/x^2
   instance: BesselJ[n, a + b*x]; instance: BesselI[0, x]/x; instance: BesselJ[m, x]*BesselJ[n, x]
   instance: AiryAi[a + b*x]; instance: AiryBi[x]/x; instance: x*AiryAiPrime[x]; instance: AiryBiPrime[b*x]/x
   instance: EllipticK[a*x^2]; instance: EllipticE[x]/x; instance: x^m*HypergeometricPFQ[{a}, {b, c}, x]
   instance: Hypergeometric1F1[a, b, x]/E^x; instance: BesselI[0, x]^2 *)
Int[u_, x_Symbol] :=
  With[{f = TranscendentalFactors[u], parts = AsSeries[f], z = PowerSeries[First[parts]]["argument"],
      y = SelectFirst[Join[Subexpressions[z, x], {x}], LinearQ[#, x] &]},
    Plus @@ Map[SeriesIntegral[u/f, #, y] &, parts] /;
    AnyTrue[Subexpressions[f, x], Not[ElementaryQ[#]] && Length[#] > 0 && LinearQ[Last[#], x] &] ||
      PowerForm[PowerSubstitution[u, x]]["exponent"] === 1] /;
  Not[ElementaryQ[u]]

End[]
