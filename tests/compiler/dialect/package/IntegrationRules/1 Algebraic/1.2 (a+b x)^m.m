Int[(p_. + q_.*x_)^n_., x_Symbol] := If[UnitQ[n], Log[p + q*x]/q, (p + q*x)^(n + 1)/(q*(n + 1))] /; FreeQ[{p, q, n}, x]

Int[1/(1 + x_^2), x_Symbol] := ArcTan[x]

(* One logarithm for each root of unity. *)
Int[1/(x_^n_ - 1), x_Symbol] :=
  Module[{j, t}, t = Int[(-1)^(2*j/n)/(x - (-1)^(2*j/n)), x]; Sum[t, {j, 1, n}]/n] /; IGtQ[n, 1] && n < 7

Int[w_, x_Symbol] := With[{v = ExpandIntegrand[w, x]}, Int[v, x] /; SumQ[v]] /; RationalFunctionQ[w, x]

Int[w_, x_Symbol] :=
  With[{l = SubstForFractionalPowerOfLinear[w, x]},
    l[[2]]*l[[4]]*Subst[Int[l[[1]], x], x, l[[3]]^(1/l[[2]])] /; Not[FalseQ[l]]] /;
  AlgebraicFunctionQ[w, x]
