(* Bessel's functions. The identities are those of chapter 10 of the NIST DLMF. *)

DeclareFunction[BesselJ[m_, z_],
  "Numerics" -> "acb_hypgeom_bessel_j",
  "Derivatives" -> {z -> (BesselJ[m - 1, z] - BesselJ[m + 1, z])/2},
  "Values" -> {
    BesselJ[m_, z_] :> (-1)^m*BesselJ[-m, z] /; ILtQ[m, 0],
    BesselJ[m_, 0] :> If[m === 0, 1, 0] /; RationalQ[m] && m >= 0},
  "Series" -> {
    {z, 0, n_} :> AscendingSeries[m, z, -1, n] /; RationalQ[m],
    {z, Infinity, n_} :> Sqrt[2/Pi]*Cos[z - Pi*m/2 - Pi/4]/Sqrt[z] + O[z^(-3/2)] /; RationalQ[m]},
  "SymPy" -> "besselj", "Maxima" -> "bessel_j", "LaTeX" -> "J_{#1}\\left(#2\\right)"]

DeclareFunction[BesselY[m_, z_],
  "Numerics" -> "acb_hypgeom_bessel_y",
  "Derivatives" -> {z -> (BesselY[m - 1, z] - BesselY[m + 1, z])/2},
  "Values" -> {BesselY[m_, z_] :> (-1)^m*BesselY[-m, z] /; ILtQ[m, 0]},
  "Series" -> {
    {z, 0, n_} :> 2*(Log[z] - Log[2] + EulerGamma)/Pi + O[z^2*Log[z]] /; m === 0,
    {z, 0, n_} :> -Gamma[m]*2^m/(Pi*z^m)*(1 + O[z^Min[m, 1]]) /; RationalQ[m] && m > 0,
    {z, Infinity, n_} :> Sqrt[2/Pi]*Sin[z - Pi*m/2 - Pi/4]/Sqrt[z] + O[z^(-3/2)] /; RationalQ[m]},
  "SymPy" -> "bessely", "Maxima" -> "bessel_y", "LaTeX" -> "Y_{#1}\\left(#2\\right)"]

DeclareFunction[BesselI[m_, z_],
  "Numerics" -> "acb_hypgeom_bessel_i",
  "Derivatives" -> {z -> (BesselI[m - 1, z] + BesselI[m + 1, z])/2},
  "Values" -> {
    BesselI[m_, z_] :> BesselI[-m, z] /; ILtQ[m, 0],
    BesselI[m_, 0] :> If[m === 0, 1, 0] /; RationalQ[m] && m >= 0},
  "Series" -> {
    {z, 0, n_} :> AscendingSeries[m, z, 1, n] /; RationalQ[m],
    {z, Infinity, n_} :> E^z/(Sqrt[2*Pi]*Sqrt[z])*(Sum[(-1)^k*HankelTerm[m, z, k], {k, 0, n - 1}] + O[z^(-n)])},
  "SymPy" -> "besseli", "Maxima" -> "bessel_i", "LaTeX" -> "I_{#1}\\left(#2\\right)"]

DeclareFunction[BesselK[m_, z_],
  "Numerics" -> "acb_hypgeom_bessel_k",
  "Derivatives" -> {z -> -(BesselK[m - 1, z] + BesselK[m + 1, z])/2},
  "Values" -> {
    BesselK[m_, z_] :> Sqrt[Pi/2]*E^(-z)/Sqrt[z]*Sum[HankelTerm[m, z, k], {k, 0, m - 1/2}] /;
      HalfIntegerQ[m] && 0 < m < 20},
  "Symmetry" -> Even[m],
  "Series" -> {
    {z, 0, n_} :> -Log[z] + Log[2] - EulerGamma + O[z^2*Log[z]] /; m === 0,
    {z, 0, n_} :> Gamma[m]*2^(m - 1)/z^m*(1 + O[z^Min[m, 1]]) /; RationalQ[m] && m > 0,
    {z, Infinity, n_} :> Sqrt[Pi/2]*E^(-z)/Sqrt[z]*(Sum[HankelTerm[m, z, k], {k, 0, n - 1}] + O[z^(-n)])},
  "SymPy" -> "besselk", "Maxima" -> "bessel_k", "LaTeX" -> "K_{#1}\\left(#2\\right)"]

Begin["`Private`"]

AscendingSeries[m_, z_, sign_, n_] :=
  z^m/2^m*(Sum[(sign*z^2/4)^k/(Factorial[k]*Gamma[m + k + 1]), {k, 0, n - 1}] + O[z^(2*n)])

HankelTerm[m_, z_, k_] := Pochhammer[1/2 - m, k]*Pochhammer[1/2 + m, k]/(Factorial[k]*(-2*z)^k)

End[]
