Int[w_, x_Symbol] :=
  With[{z = FunctionOfTrig[w, x]},
    With[{k = FreeFactors[Sin[z], x]}, k/Coeff[z, x, 1]*Subst[Int[SubstFor[1, Sin[z]/k, w/Cos[z], x], x], x, Sin[z]/k]] /;
    Not[FalseQ[z]] && FunctionOfQ[Sin[z], w/Cos[z], x]]

Int[w_*(p_ + q_.*csc[z_]), x_Symbol] :=
  Int[ActivateTrig[w]*(q + p*Sin[z])/Sin[z], x] /; FreeQ[{p, q}, x] && LinearQ[z, x] && KnownSineIntegrandQ[w, x]

(* name: exit *)
Int[w_, x_Symbol] := Unintegrable[ActivateTrig[w], x] /; Not[InertTrigFreeQ[w]]
