(* The error functions and Fresnel's integrals. The identities are those of chapter 7 of the NIST DLMF. *)

DeclareFunction[Erf[z_],
  "Numerics" -> "acb_hypgeom_erf",
  "Derivatives" -> {z -> 2*E^(-z^2)/Sqrt[Pi]},
  "Values" -> {Erf[z_] :> I*Erfi[z/I] /; NumericQ[z] && (GtQ[z/I, 0] || LtQ[z/I, 0])},
  "Symmetry" -> Odd[z],
  "Series" -> {
    {z, Infinity, n_} :> 1 - GaussianTail[z, -1, n],
    {z, -Infinity, n_} :> -1 - GaussianTail[z, -1, n],
    {z, I*Infinity, n_} :> Sqrt[z^2]/z - GaussianTail[z, -1, n],
    {z, -I*Infinity, n_} :> Sqrt[z^2]/z - GaussianTail[z, -1, n]},
  "SymPy" -> "erf", "Maxima" -> "erf", "LaTeX" -> "\\operatorname{erf}"]

DeclareFunction[Erfc[z_],
  "Numerics" -> "acb_hypgeom_erfc",
  "Derivatives" -> {z -> -2*E^(-z^2)/Sqrt[Pi]},
  "Values" -> {Erfc[0] :> 1},
  "Series" -> {
    {z, Infinity, n_} :> GaussianTail[z, -1, n],
    {z, -Infinity, n_} :> 2 + GaussianTail[z, -1, n],
    {z, I*Infinity, n_} :> 1 - Sqrt[z^2]/z + GaussianTail[z, -1, n],
    {z, -I*Infinity, n_} :> 1 - Sqrt[z^2]/z + GaussianTail[z, -1, n]},
  "SymPy" -> "erfc", "Maxima" -> "erfc", "LaTeX" -> "\\operatorname{erfc}"]

DeclareFunction[Erfi[z_],
  "Numerics" -> "acb_hypgeom_erfi",
  "Derivatives" -> {z -> 2*E^(z^2)/Sqrt[Pi]},
  "Values" -> {Erfi[z_] :> I*Erf[z/I] /; NumericQ[z] && (GtQ[z/I, 0] || LtQ[z/I, 0])},
  "Symmetry" -> Odd[z],
  "Series" -> {
    {z, Infinity, n_} :> GaussianTail[z, 1, n],
    {z, -Infinity, n_} :> GaussianTail[z, 1, n],
    {z, I*Infinity, n_} :> I + GaussianTail[z, 1, n],
    {z, -I*Infinity, n_} :> -I + GaussianTail[z, 1, n]},
  "SymPy" -> "erfi", "Maxima" -> "erfi", "LaTeX" -> "\\operatorname{erfi}"]

DeclareFunction[FresnelS[z_],
  "Numerics" -> "acb_hypgeom_fresnel:s",
  "Derivatives" -> {z -> Sin[Pi*z^2/2]},
  "Symmetry" -> Odd[z],
  "Series" -> {
    {z, Infinity, n_} :> 1/2 - FresnelTail[z, Cos[Pi*z^2/2], Sin[Pi*z^2/2], n],
    {z, -Infinity, n_} :> -1/2 - FresnelTail[z, Cos[Pi*z^2/2], Sin[Pi*z^2/2], n]},
  "SymPy" -> "fresnels", "Maxima" -> "fresnel_s", "LaTeX" -> "\\operatorname{S}"]

DeclareFunction[FresnelC[z_],
  "Numerics" -> "acb_hypgeom_fresnel:c",
  "Derivatives" -> {z -> Cos[Pi*z^2/2]},
  "Symmetry" -> Odd[z],
  "Series" -> {
    {z, Infinity, n_} :> 1/2 - FresnelTail[z, -Sin[Pi*z^2/2], Cos[Pi*z^2/2], n],
    {z, -Infinity, n_} :> -1/2 - FresnelTail[z, -Sin[Pi*z^2/2], Cos[Pi*z^2/2], n]},
  "SymPy" -> "fresnelc", "Maxima" -> "fresnel_c", "LaTeX" -> "\\operatorname{C}"]

(* Owen's function: the integral of E^(-h^2 (1 + t^2)/2)/(2 Pi (1 + t^2)) for t from 0 to a. *)
DeclareFunction[OwenT[h_, a_],
  "Numerics" -> "owen_t",
  "Derivatives" -> {
    h -> -E^(-h^2/2)*Erf[a*h/Sqrt[2]]/(2*Sqrt[2*Pi]),
    a -> E^(-h^2*(1 + a^2)/2)/(2*Pi*(1 + a^2))},
  "Values" -> {OwenT[h_, 0] :> 0, OwenT[0, a_] :> ArcTan[a]/(2*Pi)},
  "Symmetry" -> Even[h],
  "SymPy" ->
    "Integral((#2)*exp(-(#1)**2*(1 + ((#2)*Symbol('_t'))**2)/2)/(1 + ((#2)*Symbol('_t'))**2)/2/pi, (Symbol('_t'), 0, 1))",
  "Maxima" -> "'integrate(exp(-(#1)^2*(1 + %t^2)/2)/(2*%pi*(1 + %t^2)), %t, 0, #2)", "LaTeX" -> "\\operatorname{T}"]

Begin["`Private`"]

(* What n integrations by parts make of the integral of E^(sign*z^2). *)
GaussianTail[z_, sign_, n_] :=
  E^(sign*z^2)/(Sqrt[Pi]*z)*(Sum[sign^k*Pochhammer[1/2, k]/z^(2*k), {k, 0, n - 1}] + O[z^(-2*n)])

(* The same for a wave in Pi*z^2/2. The two waves take turns, and `first` belongs to the leading term. *)
FresnelTail[z_, first_, second_, n_] :=
  Sum[(-1)^Quotient[k, 2]*If[EvenQ[k], first, second]*Pochhammer[1/2, k]*(2/(Pi*z^2))^k, {k, 0, n - 1}]/(Pi*z) +
    O[z^(-2*n - 1)]

End[]
