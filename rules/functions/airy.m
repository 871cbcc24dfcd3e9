(* Airy's functions, which solve y'' = z y, and their derivatives. The identities are those of chapter 9 of the NIST
   DLMF. *)

DeclareFunction[AiryAi[z_],
  "Numerics" -> "acb_hypgeom_airy:ai",
  "Derivatives" -> {z -> AiryAiPrime[z]},
  "Values" -> {AiryAi[0] :> 1/(3^(2/3)*Gamma[2/3])},
  "Series" -> {
    {z, Infinity, n_} :> AiryGrowth[z, -1, -1/4, n]/2,
    {z, -Infinity, n_} :> AiryWave[-z, Cos[2*(-z)^(3/2)/3 - Pi/4], -1/4]},
  "SymPy" -> "airyai", "Maxima" -> "airy_ai", "LaTeX" -> "\\operatorname{Ai}"]

DeclareFunction[AiryAiPrime[z_],
  "Numerics" -> "acb_hypgeom_airy:ai_prime",
  "Derivatives" -> {z -> z*AiryAi[z]},
  "Values" -> {AiryAiPrime[0] :> -1/(3^(1/3)*Gamma[1/3])},
  "Series" -> {
    {z, Infinity, n_} :> -AiryGrowth[z, -1, 1/4, n]/2,
    {z, -Infinity, n_} :> AiryWave[-z, Sin[2*(-z)^(3/2)/3 - Pi/4], 1/4]},
  "SymPy" -> "airyaiprime", "Maxima" -> "airy_dai", "LaTeX" -> "\\operatorname{Ai}'"]

DeclareFunction[AiryBi[z_],
  "Numerics" -> "acb_hypgeom_airy:bi",
  "Derivatives" -> {z -> AiryBiPrime[z]},
  "Values" -> {AiryBi[0] :> 1/(3^(1/6)*Gamma[2/3])},
  "Series" -> {
    {z, Infinity, n_} :> AiryGrowth[z, 1, -1/4, n],
    {z, -Infinity, n_} :> AiryWave[-z, -Sin[2*(-z)^(3/2)/3 - Pi/4], -1/4]},
  "SymPy" -> "airybi", "Maxima" -> "airy_bi", "LaTeX" -> "\\operatorname{Bi}"]

DeclareFunction[AiryBiPrime[z_],
  "Numerics" -> "acb_hypgeom_airy:bi_prime",
  "Derivatives" -> {z -> z*AiryBi[z]},
  "Values" -> {AiryBiPrime[0] :> 3^(1/6)/Gamma[1/3]},
  "Series" -> {
    {z, Infinity, n_} :> AiryGrowth[z, 1, 1/4, n],
    {z, -Infinity, n_} :> AiryWave[-z, Cos[2*(-z)^(3/2)/3 - Pi/4], 1/4]},
  "SymPy" -> "airybiprime", "Maxima" -> "airy_dbi", "LaTeX" -> "\\operatorname{Bi}'"]

Begin["`Private`"]

(* The power p is -1/4 for a function, and 1/4 for its derivative. *)
AiryGrowth[z_, sign_, p_, n_] :=
  E^(2*sign*z^(3/2)/3)*z^p/Sqrt[Pi]*(O[z^(-3*n/2)] +
    Sum[Pochhammer[-2*p/3, k]*Pochhammer[1 + 2*p/3, k]*(3*sign/4)^k/(Factorial[k]*z^(3*k/2)), {k, 0, n - 1}])

AiryWave[y_, wave_, p_] := y^p*wave/Sqrt[Pi] + O[y^(p - 3/2)]

End[]
