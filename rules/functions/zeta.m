(* The zeta functions and the polylogarithm. The identities are those of chapter 25 of the NIST DLMF. *)

DeclareFunction[Zeta[s_],
  "Numerics" -> "acb_zeta",
  "Values" -> {
    Zeta[1] :> Undefined["the pole of the zeta function"],
    Zeta[s_] :> (-1)^(s/2 + 1)*Bernoulli[s]*(2*Pi)^s/(2*Factorial[s]) /; EvenQ[s] && 0 <= s <= $MostOrder,
    Zeta[s_] :> -Bernoulli[1 - s]/(1 - s) /; ILtQ[s, 0] && s > -$MostOrder},
  "Series" -> {
    {s, 1, n_} :> 1/(s - 1) + EulerGamma + O[s - 1],
    {s, 0, n_} :> -1/2 - s*Log[2*Pi]/2 + O[s^2]},
  "SymPy" -> "zeta", "Maxima" -> "zeta", "LaTeX" -> "\\zeta"]

(* The Wolfram Language's function of this name is Hurwitz's where a has a positive real part. *)
DeclareFunction[Zeta[s_, a_],
  "Numerics" -> "acb_hurwitz_zeta",
  "Values" -> {Zeta[s_, a_] :> HurwitzZeta[s, a]}]

(* Maxima has no Hurwitz function; the name follows its style. *)
DeclareFunction[HurwitzZeta[s_, a_],
  "Numerics" -> "acb_hurwitz_zeta",
  "Derivatives" -> {a -> -s*HurwitzZeta[s + 1, a]},
  "Values" -> {
    HurwitzZeta[1, a_] :> Undefined["the pole of the zeta function"],
    HurwitzZeta[s_, a_] :> (-1)^s*PolyGamma[s - 1, a]/Factorial[s - 1] /; IGtQ[s, 1] && s <= 30,
    HurwitzZeta[s_, a_] :> -Sum[Binomial[1 - s, k]*Bernoulli[k]*a^(1 - s - k), {k, 0, 1 - s}]/(1 - s) /;
      ILeQ[s, 0] && s > -$MostOrder,
    HurwitzZeta[s_, 1] :> Zeta[s],
    HurwitzZeta[s_, 1/2] :> (2^s - 1)*Zeta[s],
    HurwitzZeta[s_, a_] :> HurwitzZeta[s, a - 1] - (a - 1)^(-s) /; RationalQ[a] && 1 < a < $MostOrder},
  "Series" -> {
    {s, 1, n_} :> 1/(s - 1) - PolyGamma[0, a] + O[s - 1] /; GtQ[a, 0],
    {s, 0, n_} :> 1/2 - a + s*(LogGamma[a] - Log[2*Pi]/2) + O[s^2] /; GtQ[a, 0]},
  "SymPy" -> "zeta", "Maxima" -> "hurwitz_zeta", "LaTeX" -> "\\zeta"]

DeclareFunction[PolyLog[m_, z_],
  "Numerics" -> "acb_polylog",
  "Derivatives" -> {z -> PolyLog[m - 1, z]/z},
  "Values" -> {
    PolyLog[m_, 0] :> 0,
    PolyLog[1, 1] :> Undefined["the logarithm of zero"],
    PolyLog[0, 1] :> Undefined["a division by zero"],
    PolyLog[1, z_] :> -Log[1 - z],
    PolyLog[0, z_] :> z/(1 - z),
    PolyLog[m_, 1] :> Zeta[m] /; GtQ[m, 1],
    PolyLog[m_, -1] :> (2^(1 - m) - 1)*Zeta[m] /; RationalQ[m],
    PolyLog[2, 1/2] :> Pi^2/12 - Log[2]^2/2,
    PolyLog[3, 1/2] :> 7*Zeta[3]/8 - Pi^2*Log[2]/12 + Log[2]^3/6,
    PolyLog[m_, z_] :> PolyLog[m, -1]/2^m + z*(HurwitzZeta[m, 1/4] - HurwitzZeta[m, 3/4])/4^m /;
      IGtQ[m, 1] && (z === I || z === -I),
    (* The inversion formula shows the imaginary part on the cut. *)
    PolyLog[m_, z_] :> -(-1)^m*PolyLog[m, 1/z] - InversionTerms[m, Log[z] + I*Pi] /;
      IGtQ[m, 1] && m <= 20 && NumericQ[z] && GtQ[z, 1]},
  "Series" -> {
    {z, 0, n_} :> Sum[z^k/k^m, {k, 1, n}] + O[z^(n + 1)],
    {z, 1, n_} :> Pi^2/6 - Log[z]*Log[1 - z] - Sum[(1 - z)^k/k^2, {k, 1, n}] + O[(1 - z)^(n + 1)] /; EqQ[m, 2],
    {z, 1, n_} :> Sum[PolyLog[m - k, 1]*Log[z]^k/Factorial[k], {k, 0, m - 2}] +
      Log[z]^(m - 1)/Factorial[m - 1]*(Sum[1/k, {k, 1, m - 1}] - Log[-Log[z]]) + O[(1 - z)^m] /; IGtQ[m, 2],
    {z, s_.*Infinity, n_} :>
      -InversionTerms[m, Log[-z]] - (-1)^m*Sum[1/(k^m*z^k), {k, 1, n}] + O[z^(-n - 1)] /; IGtQ[m, 1] && m <= 20},
  "SymPy" -> "polylog", "Maxima" -> "li[#1](#2)", "LaTeX" -> "\\operatorname{Li}_{#1}\\left(#2\\right)"]

(* The Bernoulli number, as a double sum that needs no recursion. *)
Bernoulli[n_] := Sum[Sum[(-1)^j*Binomial[k, j]*If[n === 0, 1, j^n], {j, 0, k}]/(k + 1), {k, 0, n}]

Begin["`Private`"]

$MostOrder = 60

(* -PolyLog[m, z] - (-1)^m*PolyLog[m, 1/z], in terms of w = Log[-z]. *)
InversionTerms[m_, w_] :=
  Sum[(-1)^k*(2 - 4^k)*Bernoulli[2*k]/Factorial[2*k]*Pi^(2*k)*w^(m - 2*k)/Factorial[m - 2*k], {k, 0, Quotient[m, 2]}]

End[]
