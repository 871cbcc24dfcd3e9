(* Lambert's function: the w with w E^w = z. The identities are those of section 4.13 of the NIST DLMF. *)

DeclareFunction[ProductLog[z_],
  "Numerics" -> "acb_lambertw",
  "Derivatives" -> {z -> ProductLog[z]/(z*(1 + ProductLog[z]))},
  "Values" -> {
    ProductLog[0] :> 0,
    ProductLog[w_.*E^w_.] :> w /; RationalQ[w] && w >= -1},
  "Series" -> {
    {z, 0, n_} :> Sum[(-k)^(k - 1)*z^k/Factorial[k], {k, 1, n}] + O[z^(n + 1)],
    {z, -1/E, n_} :> -1 + Sqrt[2*(1 + E*z)] + O[1 + E*z],
    {z, Infinity, n_} :> Log[z] - Log[Log[z]] + O[Log[Log[z]]/Log[z]]},
  "Input" -> "lambertw", "SymPy" -> "LambertW", "Maxima" -> "lambert_w", "LaTeX" -> "\\operatorname{W}"]

(* The branch k is an integer. *)
DeclareFunction[ProductLog[k_, z_],
  "Numerics" -> "acb_lambertw:branch",
  "Derivatives" -> {z -> ProductLog[k, z]/(z*(1 + ProductLog[k, z]))},
  "Values" -> {
    ProductLog[0, z_] :> ProductLog[z],
    ProductLog[k_, z_] :> Undefined["the branch of ProductLog must be an integer"] /; FractionQ[k],
    ProductLog[k_, 0] :> Undefined["the logarithm of zero"] /; IntegerQ[k],
    ProductLog[-1, w_*E^w_] :> w /; RationalQ[w] && w <= -1},
  "SymPy" -> "LambertW(#2, #1)", "Maxima" -> "generalized_lambert_w",
  "LaTeX" -> "\\operatorname{W}_{#1}\\left(#2\\right)"]
