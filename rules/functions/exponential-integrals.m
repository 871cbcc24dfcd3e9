(* The exponential, logarithmic and trigonometric integrals. The identities are those of chapters 6 and 8 of the NIST
   DLMF. *)

DeclareFunction[ExpIntegralEi[z_],
  "Numerics" -> "acb_hypgeom_ei",
  "Derivatives" -> {z -> E^z/z},
  "Values" -> {
    ExpIntegralEi[z_] :> CosIntegral[Abs[z/I]] + I*(SinIntegral[z/I] + Sign[z/I]*Pi/2) /;
      NumericQ[z] && (GtQ[z/I, 0] || LtQ[z/I, 0])},
  "Series" -> {
    (* Log[z] off the negative axis, and Log[-z] on it, where the function is real. *)
    {z, 0, n_} :> EulerGamma + (Log[z] - Log[1/z])/2 + Sum[z^k/(k*Factorial[k]), {k, 1, n - 1}] + O[z^n],
    {z, Infinity, n_} :> ExponentialTail[z, n],
    {z, -Infinity, n_} :> ExponentialTail[z, n],
    {z, I*Infinity, n_} :> I*Pi + ExponentialTail[z, n],
    {z, -I*Infinity, n_} :> -I*Pi + ExponentialTail[z, n]},
  "Input" -> "ei", "SymPy" -> "Ei", "Maxima" -> "expintegral_ei", "LaTeX" -> "\\operatorname{Ei}"]

DeclareFunction[ExpIntegralE[m_, z_],
  "Numerics" -> "acb_hypgeom_expint",
  "Derivatives" -> {z -> If[m === 1, -E^(-z)/z, -ExpIntegralE[m - 1, z]]},
  "Series" -> {
    {z, 0, n_} :> (-z)^(m - 1)/Factorial[m - 1]*(Sum[1/k, {k, 1, m - 1}] - EulerGamma - Log[z]) -
      Sum[If[k === m - 1, 0, (-z)^k/(Factorial[k]*(k + 1 - m))], {k, 0, n - 1}] + O[z^n] /; IGtQ[m, 0],
    {z, 0, n_} :> z^(m - 1)*Gamma[1 - m] - Sum[(-z)^k/(Factorial[k]*(k + 1 - m)), {k, 0, n - 1}] + O[z^n] /;
      Not[IGtQ[m, 0]],
    {z, s_.*Infinity, n_} :> E^(-z)/z*(Sum[Pochhammer[m, k]/(-z)^k, {k, 0, n - 1}] + O[z^(-n)])},
  "Input" -> "expint", "SymPy" -> "expint", "Maxima" -> "expintegral_e",
  "LaTeX" -> "\\operatorname{E}_{#1}\\left(#2\\right)"]

DeclareFunction[LogIntegral[z_],
  "Numerics" -> "acb_hypgeom_li",
  "Derivatives" -> {z -> 1/Log[z]},
  "Series" -> {
    {z, 0, n_} :> (Log[Log[z]] - Log[1/Log[z]])/2 - Log[-Log[z]] + ExponentialTail[Log[z], n],
    {z, 1, n_} :> EulerGamma + (Log[Log[z]] - Log[1/Log[z]])/2 + Sum[Log[z]^k/(k*Factorial[k]), {k, 1, n - 1}] +
      O[(z - 1)^n],
    {z, Infinity, n_} :> ExponentialTail[Log[z], n]},
  "Input" -> "li", "SymPy" -> "li", "Maxima" -> "expintegral_li", "LaTeX" -> "\\operatorname{li}"]

DeclareFunction[Sinc[z_],
  "Numerics" -> "acb_sinc",
  "Derivatives" -> {z -> (Cos[z] - Sinc[z])/z},
  "Values" -> {Sinc[0] :> 1, Sinc[z_] :> Sin[z]/z /; NumericQ[z] && (GtQ[z, 0] || LtQ[z, 0])},
  "Symmetry" -> Even[z],
  "Series" -> {
    {z, 0, n_} :> Sum[(-z^2)^k/Factorial[2*k + 1], {k, 0, n - 1}] + O[z^(2*n)],
    {z, Infinity, n_} :> Sin[z]/z + O[z^(-n - 1)],
    {z, -Infinity, n_} :> Sin[z]/z + O[z^(-n - 1)]},
  "SymPy" -> "sinc", "Maxima" -> "(sin(#1)/(#1))", "LaTeX" -> "\\operatorname{sinc}"]

DeclareFunction[SinIntegral[z_],
  "Numerics" -> "acb_hypgeom_si",
  "Derivatives" -> {z -> Sin[z]/z},
  "Symmetry" -> Odd[z],
  "Series" -> {
    {z, Infinity, n_} :> Pi/2 - WaveTail[z, Cos[z], Sin[z], n],
    {z, -Infinity, n_} :> -Pi/2 - WaveTail[z, Cos[z], Sin[z], n]},
  "Input" -> "si", "SymPy" -> "Si", "Maxima" -> "expintegral_si", "LaTeX" -> "\\operatorname{Si}"]

DeclareFunction[CosIntegral[z_],
  "Numerics" -> "acb_hypgeom_ci",
  "Derivatives" -> {z -> Cos[z]/z},
  "Values" -> {CosIntegral[z_] :> CosIntegral[-z] + I*Pi /; NumericQ[z] && LtQ[z, 0]},
  "Series" -> {
    {z, 0, n_} :> EvenIntegralSeries[z, -1, n],
    {z, Infinity, n_} :> -WaveTail[z, -Sin[z], Cos[z], n],
    {z, -Infinity, n_} :> I*Pi - WaveTail[z, -Sin[z], Cos[z], n]},
  "Input" -> "ci", "SymPy" -> "Ci", "Maxima" -> "expintegral_ci", "LaTeX" -> "\\operatorname{Ci}"]

DeclareFunction[SinhIntegral[z_],
  "Numerics" -> "acb_hypgeom_shi",
  "Derivatives" -> {z -> Sinh[z]/z},
  "Symmetry" -> Odd[z],
  "Series" -> {
    {z, Infinity, n_} :> ExponentialTail[z, n]/2,
    {z, -Infinity, n_} :> -ExponentialTail[-z, n]/2},
  "Input" -> "shi", "SymPy" -> "Shi", "Maxima" -> "expintegral_shi", "LaTeX" -> "\\operatorname{Shi}"]

DeclareFunction[CoshIntegral[z_],
  "Numerics" -> "acb_hypgeom_chi",
  "Derivatives" -> {z -> Cosh[z]/z},
  "Values" -> {CoshIntegral[z_] :> CoshIntegral[-z] + I*Pi /; NumericQ[z] && LtQ[z, 0]},
  "Series" -> {
    {z, 0, n_} :> EvenIntegralSeries[z, 1, n],
    {z, Infinity, n_} :> ExponentialTail[z, n]/2,
    {z, -Infinity, n_} :> I*Pi + ExponentialTail[-z, n]/2},
  "Input" -> "chi", "SymPy" -> "Chi", "Maxima" -> "expintegral_chi", "LaTeX" -> "\\operatorname{Chi}"]

Begin["`Private`"]

(* What n integrations by parts make of the integral of E^z/z. *)
ExponentialTail[z_, n_] := E^z/z*(Sum[Factorial[k]/z^k, {k, 0, n - 1}] + O[z^(-n)])

(* The same for a wave over z. The two waves take turns, and `first` belongs to the leading term. *)
WaveTail[z_, first_, second_, n_] :=
  Sum[(-1)^Quotient[k, 2]*If[EvenQ[k], first, second]*Factorial[k]/z^(k + 1), {k, 0, n - 1}] + O[z^(-n - 1)]

EvenIntegralSeries[z_, sign_, n_] :=
  EulerGamma + Log[z] + Sum[sign^k*z^(2*k)/(2*k*Factorial[2*k]), {k, 1, n - 1}] + O[z^(2*n)]

End[]
