(* An exponential times a rational function of another, split into partial fractions. Each gives a Hypergeometric2F1
   even where the whole has an elementary integral, so the general methods are tried first. *)

Phase["last resort"]

(* name: exponential-times-rational-function; method: partial fractions
   instance: E^x*(1 + Sin[x])/(1 - Cos[x]); instance: F^x/((a + E^x)*(b + E^x)) *)
Int[F_^v_*u_, x_Symbol] :=
  With[{form = ExponentialForm[InExponential[TrigToExp[u]]], t = form["exponential"],
      f = Apart[Together[form["outer"]], x]},
    Plus @@ Map[Int[F^v*(# /. x -> t), x] &, f] /;
    SumQ[f] && AllTrue[f, FreeQ[#, x] || LinearQ[PowerBase[NonfreeFactors[#, x]], x] &]] /;
  FreeQ[F, x] && LinearQ[v, x] && Not[FreeQ[v, x]] && AnyTrue[Factors[u], ILtQ[PowerExponent[#], 0] &]
