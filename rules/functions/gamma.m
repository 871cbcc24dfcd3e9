(* The gamma functions. The identities are those of chapters 5 and 8 of the NIST DLMF. *)

DeclareFunction[Gamma[z_],
  "Numerics" -> "acb_gamma",
  "Derivatives" -> {z -> Gamma[z]*PolyGamma[0, z]},
  "Values" -> {
    Gamma[z_] :> Undefined["a pole of the gamma function"] /; ILeQ[z, 0],
    Gamma[z_] :> Factorial[z - 1] /; IGtQ[z, 0] && z <= 5000,
    Gamma[1/2] :> Sqrt[Pi],
    Gamma[z_] :> Pochhammer[z - Floor[z], Floor[z]]*Gamma[z - Floor[z]] /; FractionQ[z] && 1 < z < $MostShift,
    Gamma[z_] :> Gamma[z - Floor[z]]/Pochhammer[z, -Floor[z]] /; FractionQ[z] && -$MostShift < z < 0},
  "Series" -> {
    {z, p_, n_} :> Gamma[z - p + 1]/Pochhammer[z, 1 - p] + O[(z - p)^n] /; ILeQ[p, 0] && p > -$MostShift,
    (* Further terms would gain little, so this gives the same ones whatever n is. *)
    {z, Infinity, n_} :> Sqrt[2*Pi]*E^((z - 1/2)*Log[z] - z)*(1 + 1/(12*z) + 1/(288*z^2) + O[z^(-3)])},
  "SymPy" -> "gamma", "Maxima" -> "gamma", "LaTeX" -> "\\Gamma"]

DeclareFunction[Gamma[a_, z_],
  "Numerics" -> "acb_hypgeom_gamma_upper",
  "Derivatives" -> {z -> -z^(a - 1)*E^(-z)},
  "Values" -> {
    Gamma[1, z_] :> E^(-z),
    Gamma[a_, 0] :> Gamma[a] /; GtQ[a, 0],
    Gamma[1/2, z_] :> Sqrt[Pi]*Erfc[Sqrt[z]] /; NumericQ[z] && GtQ[z, 0]},
  "Series" -> {
    {z, 0, n_} :> Gamma[a] - z^a*(Sum[(-z)^k/(Factorial[k]*(a + k)), {k, 0, n - 1}] + O[z^n]) /;
      Not[ILeQ[a, 0]],
    {z, 0, n_} :> (-1)^a/Factorial[-a]*(Sum[1/k, {k, 1, -a}] - EulerGamma - Log[z]) -
      z^a*(Sum[If[k === -a, 0, (-z)^k/(Factorial[k]*(a + k))], {k, 0, n - a}] + O[z^(n - a + 1)]) /; ILeQ[a, 0],
    {z, s_.*Infinity, n_} :> z^(a - 1)*E^(-z)*(Sum[Pochhammer[1 - a, k]/(-z)^k, {k, 0, n - 1}] + O[z^(-n)])},
  "Input" -> "uppergamma", "SymPy" -> "uppergamma", "Maxima" -> "gamma_incomplete", "LaTeX" -> "\\Gamma"]

DeclareFunction[LogGamma[z_],
  "Numerics" -> "acb_lgamma",
  "Derivatives" -> {z -> PolyGamma[0, z]},
  "Values" -> {
    LogGamma[z_] :> Undefined["a pole of the gamma function"] /; ILeQ[z, 0],
    LogGamma[z_] :> Log[Gamma[z]] /; RationalQ[z] && 0 < z < $MostShift},
  "Series" -> {
    {z, 0, n_} :> LogGamma[z + 1] - Log[z] + O[z^n],
    {z, Infinity, n_} :> (z - 1/2)*Log[z] - z + Log[2*Pi]/2 +
      Sum[Bernoulli[2*k]/(2*k*(2*k - 1)*z^(2*k - 1)), {k, 1, Min[n, 8] - 1}] + O[z^(1 - 2*Min[n, 8])]},
  "Input" -> "lgamma", "SymPy" -> "loggamma", "Maxima" -> "log_gamma", "LaTeX" -> "\\operatorname{log\\Gamma}"]

DeclareFunction[PolyGamma[z_],
  "Numerics" -> "acb_digamma",
  "Values" -> {PolyGamma[z_] :> PolyGamma[0, z]},
  "Input" -> "digamma"]

(* Below the order -1, each function is the integral of the one above it from 0. *)
DeclareFunction[PolyGamma[m_, z_],
  "Numerics" -> "acb_polygamma",
  "Derivatives" -> {z -> PolyGamma[m + 1, z]},
  "Values" -> {
    PolyGamma[m_, z_] :> Undefined["a pole of the gamma function"] /; IGeQ[m, 0] && ILeQ[z, 0],
    PolyGamma[-1, z_] :> LogGamma[z],
    PolyGamma[m_, 0] :> 0 /; ILtQ[m, -1],
    PolyGamma[-2, z_] :> z*Log[2*Pi]/2 + Sum[k*Log[k] - k, {k, 1, z - 1}] /; IGtQ[z, 0] && z < $MostShift,
    PolyGamma[m_, z_] :> PolyGamma[m, z - 1] + PoleTerm[m, z - 1] /; OrderQ[m] && RationalQ[z] && 1 < z < $MostShift,
    PolyGamma[m_, z_] :> PolyGamma[m, z + 1] - PoleTerm[m, z] /; OrderQ[m] && FractionQ[z] && -$MostShift < z < 0,
    PolyGamma[0, 1] :> -EulerGamma,
    PolyGamma[m_, 1] :> (-1)^(m + 1)*Factorial[m]*Zeta[m + 1] /; OrderQ[m] && m > 0,
    PolyGamma[m_, 1/2] :> SumOverParts[m, 2] - PolyGamma[m, 1] /; OrderQ[m],
    PolyGamma[m_, z_] :> (-1)^m*PolyGamma[m, 1 - z] + Reflection[m, z] /; OrderQ[m] && FractionQ[z] && 1/2 < z < 1,
    PolyGamma[1, 1/4] :> Pi^2 + 8*Catalan,
    PolyGamma[m_, 1/3] :> (SumOverParts[m, 3] - PolyGamma[m, 1] + Reflection[m, 1/3])/2 /; OrderQ[m] && EvenQ[m],
    PolyGamma[m_, 1/4] :> (SumOverParts[m, 4] - SumOverParts[m, 2] + Reflection[m, 1/4])/2 /; OrderQ[m] && EvenQ[m],
    PolyGamma[m_, 1/6] :> 2^(m + 1)*PolyGamma[m, 1/3] - If[m === 0, 2*Log[2], 0] - PolyGamma[m, 2/3] /; OrderQ[m]},
  "Series" -> {
    {z, p_, n_} :> PolyGamma[m, z - p + 1] - Sum[PoleTerm[m, z + k], {k, 0, -p}] + O[(z - p)^n] /;
      OrderQ[m] && ILeQ[p, 0] && p > -$MostShift,
    {z, 0, n_} :> z^(-m - 1)*(Sum[1/k, {k, 1, -m - 1}] - Log[z])/Factorial[-m - 1] + O[z^(-m)] /; ILtQ[m, -1],
    {z, Infinity, n_} :> If[m === 0, Log[z], PoleTerm[m - 1, z]] - PoleTerm[m, z]/2 +
      Sum[Bernoulli[2*k]/Factorial[2*k]*PoleTerm[m + 2*k - 1, z], {k, 1, Min[n, 8] - 1}] + O[z^(-m - 2*Min[n, 8])] /;
      OrderQ[m]},
  "SymPy" -> "polygamma", "Maxima" -> "psi[#1](#2)", "LaTeX" -> "\\psi^{(#1)}\\left(#2\\right)"]

Begin["`Private`"]

(* Further steps of a recurrence would give a value longer than the call. *)
$MostShift = 200

OrderQ[m_] := IGeQ[m, 0] && m <= 30

(* The m-th derivative of 1/z. *)
PoleTerm[m_, z_] := (-1)^m*Factorial[m]/z^(m + 1)

(* The sum of PolyGamma[m, k/q] for k from 1 to q, by Gauss's multiplication formula. *)
SumOverParts[m_, q_] := q^(m + 1)*PolyGamma[m, 1] - If[m === 0, q*Log[q], 0]

(* PolyGamma[m, z] - (-1)^m*PolyGamma[m, 1 - z], which is the m-th derivative of -Pi*Cot[Pi*z]. *)
Reflection[m_, z_] := -Pi^(m + 1)*(CotangentDerivative[m, x] /. x -> Cot[Pi*z])

CotangentDerivative[m_, x_Symbol] := If[m === 0, x, Expand[-(1 + x^2)*D[CotangentDerivative[m - 1, x], x]]]

End[]
