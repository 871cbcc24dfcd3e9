(* Hypergeometric functions of one and two variables. The identities are those of chapters 13, 15 and 16 of the NIST
   DLMF. *)

DeclareFunction[Hypergeometric1F1[a_, b_, z_],
  "Numerics" -> "acb_hypgeom_m",
  "Derivatives" -> {z -> a/b*Hypergeometric1F1[a + 1, b + 1, z]},
  "Values" -> {
    Hypergeometric1F1[a_, b_, z_] :> 1 /; a === 0 || z === 0,
    Hypergeometric1F1[a_, b_, z_] :>
      Undefined["a hypergeometric series has a lower parameter that is zero or a negative integer"] /; ILeQ[b, 0],
    Hypergeometric1F1[a_, b_, z_] :>
      Sum[Pochhammer[a, k]*z^k/(Pochhammer[b, k]*Factorial[k]), {k, 0, -a}] /; ILtQ[a, 0] && a >= -$MostKummerDegree,
    Hypergeometric1F1[a_, a_, z_] :> E^z},
  "Series" -> {
    {z, Infinity, n_} :> Gamma[b]/Gamma[a]*E^z*z^(a - b)*KummerTail[b - a, 1 - a, z, n] /;
      RationalQ[a, b] && Not[ILeQ[a, 0]] && Not[ILeQ[b, 0]],
    {z, -Infinity, n_} :> Gamma[b]/Gamma[b - a]*(-z)^(-a)*KummerTail[a, a - b + 1, -z, n] /;
      RationalQ[a, b] && Not[ILeQ[b - a, 0]] && Not[ILeQ[b, 0]]},
  "Input" -> "hyp1f1", "SymPy" -> "hyper([#1], [#2], #3)", "Maxima" -> "hypergeometric([#1], [#2], #3)",
  "LaTeX" -> "{}_{1}F_{1}\\left(#1; #2; #3\\right)"]

DeclareFunction[Hypergeometric2F1[a_, b_, c_, z_],
  "Numerics" -> "acb_hypgeom_2f1",
  "Derivatives" -> {z -> a*b/c*Hypergeometric2F1[a + 1, b + 1, c + 1, z]},
  "Values" -> {
    Hypergeometric2F1[a_, b_, c_, z_] :> 1 /; a === 0 || b === 0 || z === 0,
    Hypergeometric2F1[a_, b_, c_, z_] :>
      Undefined["a hypergeometric series has a lower parameter that is zero or a negative integer"] /; ILeQ[c, 0],
    Hypergeometric2F1[a_, b_, c_, 1] :> Undefined["a division by zero"] /; a === c && GtQ[b, 0] || b === c && GtQ[a, 0],
    Hypergeometric2F1[c_, b_, c_, z_] :> (1 - z)^(-b),
    Hypergeometric2F1[a_, c_, c_, z_] :> (1 - z)^(-a)},
  "Symmetry" -> Symmetric[a, b],
  "Series" -> {
    {z, 1, n_} :>
      Gamma[c]*Gamma[c - a - b]/(Gamma[c - a]*Gamma[c - b])*GaussSeries[a, b, a + b - c + 1, 1 - z, n] +
        Gamma[c]*Gamma[a + b - c]/(Gamma[a]*Gamma[b])*(1 - z)^(c - a - b)*
          GaussSeries[c - a, c - b, c - a - b + 1, 1 - z, n] /; Not[IntegerQ[c - a - b]] && GaussRegularQ[a, b, c],
    (* Where the exponents differ by an integer, further terms need the digamma function. *)
    {z, 1, n_} :> Gamma[c]*Gamma[c - a - b]/(Gamma[c - a]*Gamma[c - b]) + O[(1 - z)*Log[1 - z]] /;
      IGtQ[c - a - b, 0] && GaussRegularQ[a, b, c],
    {z, 1, n_} :> -Gamma[c]/(Gamma[a]*Gamma[b])*Log[1 - z] + O[1] /; EqQ[c, a + b] && GaussRegularQ[a, b, c],
    {z, 1, n_} :> Gamma[c]*Gamma[a + b - c]/(Gamma[a]*Gamma[b])*(1 - z)^(c - a - b)*(1 + O[(1 - z)*Log[1 - z]]) /;
      ILtQ[c - a - b, 0] && GaussRegularQ[a, b, c],
    {z, s_.*Infinity, n_} :> GaussAtInfinity[a, b, c, z, n] + GaussAtInfinity[b, a, c, z, n] /;
      Not[IntegerQ[a - b]] && GaussRegularQ[a, b, c],
    {z, s_.*Infinity, n_} :> GaussLeadingTerm[a, b, c, z] /; IntegerQ[a - b] && GaussRegularQ[a, b, c]},
  "SymPy" -> "hyper([#1, #2], [#3], #4)", "Maxima" -> "hypergeometric([#1, #2], [#3], #4)",
  "LaTeX" -> "{}_{2}F_{1}\\left(#1, #2; #3; #4\\right)"]

DeclareFunction[HypergeometricPFQ[upper_List, lower_List, z_],
  "Numerics" -> "acb_hypgeom_pfq",
  "Derivatives" -> {
    z -> (Times @@ upper)/(Times @@ lower)*HypergeometricPFQ[Map[# + 1 &, upper], Map[# + 1 &, lower], z]},
  "SymPy" -> "hyper", "Maxima" -> "hypergeometric", "LaTeX" -> "{}_{p}F_{q}\\left(#1; #2; #3\\right)"]

(* Maxima has no Appell function; the name follows its style. *)
DeclareFunction[AppellF1[a_, b1_, b2_, c_, y_, z_],
  "Numerics" -> "appell_f1",
  "Derivatives" -> {
    y -> a*b1/c*AppellF1[a + 1, b1 + 1, b2, c + 1, y, z],
    z -> a*b2/c*AppellF1[a + 1, b1, b2 + 1, c + 1, y, z]},
  "Values" -> {
    AppellF1[a_, b1_, b2_, c_, y_, z_] :> Hypergeometric2F1[a, b2, c, z] /; b1 === 0 || y === 0,
    AppellF1[a_, b1_, b2_, c_, y_, z_] :> Hypergeometric2F1[a, b1, c, y] /; b2 === 0 || z === 0,
    AppellF1[a_, b1_, b2_, c_, z_, z_] :> Hypergeometric2F1[a, b1 + b2, c, z],
    AppellF1[a_, b1_, b2_, c_, y_, z_] :>
      Undefined["a hypergeometric series has a lower parameter that is zero or a negative integer"] /; ILeQ[c, 0]},
  "SymPy" -> "appellf1", "Maxima" -> "appell_f1", "LaTeX" -> "F_{1}\\left(#1; #2, #3; #4; #5, #6\\right)"]

Begin["`Private`"]

(* A polynomial of higher degree is longer than the call by far. *)
$MostKummerDegree = 20

KummerTail[p_, q_, z_, n_] := Sum[Pochhammer[p, k]*Pochhammer[q, k]/(Factorial[k]*z^k), {k, 0, n - 1}] + O[z^(-n)]

GaussSeries[a_, b_, c_, z_, n_] :=
  Sum[Pochhammer[a, k]*Pochhammer[b, k]/(Pochhammer[c, k]*Factorial[k])*z^k, {k, 0, n - 1}] + O[z^n]

(* The part that behaves like (-z)^(-a). *)
GaussAtInfinity[a_, b_, c_, z_, n_] :=
  Gamma[c]*Gamma[b - a]/(Gamma[b]*Gamma[c - a])*(-z)^(-a)*GaussSeries[a, a - c + 1, a - b + 1, 1/z, n]

(* For a whole number b - a. *)
GaussLeadingTerm[a_, b_, c_, z_] := GaussLeadingTerm[b, a, c, z] /; ILtQ[b - a, 0]
GaussLeadingTerm[a_, b_, c_, z_] :=
  Gamma[c]/(Gamma[b]*Gamma[c - a])*(-z)^(-a)*If[a === b, Log[-z] + O[1], Gamma[b - a] + O[Log[-z]^2/z]]

(* No gamma function in the coefficients has a pole. *)
GaussRegularQ[a_, b_, c_] := AllTrue[{a, b, c, c - a, c - b}, Not[ILeQ[#, 0]] &]

End[]
