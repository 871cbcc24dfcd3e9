(* Substitutions for any integrand that is not algebraic. *)

(* name: chain-rule; method: substitution
   instance: E^Sin[x]*Cos[x]; instance: (1 + E^x)/(x + E^x)^a; instance: f'[x]/(1 + f[x]^2) *)
Int[u_, x_Symbol] :=
  With[{form = SelectFirst[ChainRuleForms[u], IntegrableQ[First[#], x] &]}, Subst[Int[form[[1]], x], x, form[[2]]]] /;
  Not[AlgebraicFunctionQ[u, x]]

(* name: power-substitution; method: substitution; instance: x^3*E^(x^2)/(1 + x^2)^2; instance: ArcTan[Sqrt[x]] *)
Int[u_, x_Symbol] :=
  With[{form = PowerSubstitution[u, x], k = form[[1]]},
    Subst[Int[form[[2]], x], x, x^k]/k /; k =!= 1 && IntegrableQ[form[[2]], x]] /;
  Not[AlgebraicFunctionQ[u, x]]
