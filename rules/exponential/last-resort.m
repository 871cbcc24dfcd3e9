(* Hypergeometric answers for integrands that may have an elementary one, so tried after the general methods. *)

Phase["last resort"]

(* name: exponential-times-rational-function; method: partial fractions
   instance: E^x*(1 + Sin[x])/(1 - Cos[x]); instance: F^x/((a + E^x)*(b + E^x)) *)
Int[F_^v_*u_, x_Symbol] :=
  With[{form = InExponential[TrigToExp[u]], t = form[[2]], f = Apart[Together[form[[1]]], x]},
    Plus @@ Map[Int[F^v*(# /. x -> t), x] &, f] /;
    SumQ[f] && AllTrue[f, FreeQ[#, x] || LinearQ[PowerBase[NonfreeFactors[#, x]], x] &]] /;
  FreeQ[F, x] && LinearQ[v, x] && Not[FreeQ[v, x]] && AnyTrue[Factors[u], ILtQ[PowerExponent[#], 0] &]
