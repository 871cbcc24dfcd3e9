(* Products of linear factors that are not written in the form of the other rules. *)

Phase["linear factors"]

(* name: linear-normalise; method: algebraic normalisation; reference: Rubi 1.1.1.4.S;
   instance: Sqrt[c + d*(a + b*x)]/(a*x + b*(1 + x)) *)
Int[u_.*v_^m_, x_Symbol] :=
  Int[u*ExpandToSum[v, x]^m, x] /;
  FreeQ[m, x] && Not[LinearMatchQ[v, x]] && LinearQ[v, x] &&
    AllTrue[Factors[u], LinearProductQ[#, x] || FreeQ[PowerExponent[#], x] && LinearQ[PowerBase[#], x] &]

(* Roots of two factors are roots of a quadratic or of a linear fraction, which have shorter answers. *)
(* name: linear-power-of-product; method: piecewise constant extraction;
   instance: (k*(a + b*x)^2*(c + d*x)/(e + f*x))^(1/2) *)
Int[u_.*v_Times^r_, x_Symbol] :=
  With[{w = Times @@ Map[PowerBase[#]^(r*PowerExponent[#]) &, Factors[NonfreeFactors[v, x]]]},
    v^r/w \[Star] Antiderivative[u*w, x]] /;
  FreeQ[r, x] && Length[Factors[NonfreeFactors[v, x]]] > 2 && LinearProductQ[u, x] &&
    AllTrue[Factors[NonfreeFactors[v, x]], LinearMatchQ[PowerBase[#], x] && FreeQ[PowerExponent[#], x] &]
