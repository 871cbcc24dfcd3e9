(* The gamma functions and the polylogarithm. The identities are those of chapters 5, 8 and 25 of the NIST DLMF. *)

DeclareFunction[Gamma[z_],
  "Numerics" -> "acb_gamma",
  (* Further terms need values of the zeta function, so these give the same ones whatever n is. *)
  "Series" -> {
    {z, p_, n_} :> (-1)^p/Factorial[-p]*(1/(z - p) + Sum[1/k, {k, 1, -p}] - EulerGamma) + O[z - p] /; ILeQ[p, 0],
    {z, Infinity, n_} :> Sqrt[2*Pi]*E^((z - 1/2)*Log[z] - z)*(1 + 1/(12*z) + 1/(288*z^2) + O[z^(-3)])},
  "SymPy" -> "gamma", "Maxima" -> "gamma", "LaTeX" -> "\\Gamma"]

DeclareFunction[Gamma[a_, z_],
  "Numerics" -> "acb_hypgeom_gamma_upper",
  "Derivatives" -> {z -> -z^(a - 1)*E^(-z)},
  "Values" -> {Gamma[1, z_] :> E^(-z)},
  "Series" -> {
    {z, 0, n_} :> Gamma[a] - z^a*(Sum[(-z)^k/(Factorial[k]*(a + k)), {k, 0, n - 1}] + O[z^n]) /;
      Not[ILeQ[a, 0]],
    {z, 0, n_} :> (-1)^a/Factorial[-a]*(Sum[1/k, {k, 1, -a}] - EulerGamma - Log[z]) -
      z^a*(Sum[If[k === -a, 0, (-z)^k/(Factorial[k]*(a + k))], {k, 0, n - a}] + O[z^(n - a + 1)]) /; ILeQ[a, 0],
    {z, s_.*Infinity, n_} :> z^(a - 1)*E^(-z)*(Sum[Pochhammer[1 - a, k]/(-z)^k, {k, 0, n - 1}] + O[z^(-n)])},
  "Input" -> "uppergamma", "SymPy" -> "uppergamma", "Maxima" -> "gamma_incomplete", "LaTeX" -> "\\Gamma"]

DeclareFunction[PolyLog[m_, z_],
  "Numerics" -> "acb_polylog",
  "Derivatives" -> {z -> PolyLog[m - 1, z]/z},
  "Values" -> {
    PolyLog[m_, 0] :> 0,
    PolyLog[1, 1] :> Undefined["the logarithm of zero"],
    PolyLog[0, 1] :> Undefined["a division by zero"],
    PolyLog[1, z_] :> -Log[1 - z],
    PolyLog[0, z_] :> z/(1 - z)},
  "Series" -> {
    {z, 0, n_} :> Sum[z^k/k^m, {k, 1, n}] + O[z^(n + 1)],
    {z, 1, n_} :> Pi^2/6 - Log[z]*Log[1 - z] - Sum[(1 - z)^k/k^2, {k, 1, n}] + O[(1 - z)^(n + 1)] /; EqQ[m, 2],
    {z, 1, n_} :> Sum[PolyLog[m - k, 1]*Log[z]^k/Factorial[k], {k, 0, m - 2}] +
      Log[z]^(m - 1)/Factorial[m - 1]*(Sum[1/k, {k, 1, m - 1}] - Log[-Log[z]]) + O[(1 - z)^m] /; IGtQ[m, 2],
    {z, s_.*Infinity, n_} :>
      -Sum[CosecantCoefficient[k]*Pi^(2*k)*Log[-z]^(m - 2*k)/Factorial[m - 2*k], {k, 0, Quotient[m, 2]}] -
        (-1)^m*Sum[1/(k^m*z^k), {k, 1, n}] + O[z^(-n - 1)] /; IGtQ[m, 1] && m <= 20},
  "SymPy" -> "polylog", "Maxima" -> "li[#1](#2)", "LaTeX" -> "\\operatorname{Li}_{#1}\\left(#2\\right)"]

Begin["`Private`"]

(* Of t^(2*k) in t/Sin[t]. *)
CosecantCoefficient[k_] :=
  If[k === 0, 1, -Sum[(-1)^j*CosecantCoefficient[k - j]/Factorial[2*j + 1], {j, 1, k}]]

End[]
