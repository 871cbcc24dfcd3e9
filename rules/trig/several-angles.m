(* Functions of several linear angles, and sums that no chart takes whole. *)

(* name: trig-product-to-sum; method: product-to-sum formulas
   instance: Sin[a*x]*Cos[b*x + c]^2
   instance: Sinh[x]*Sinh[3*x] *)
Int[u_, x_Symbol] :=
  Int[TrigReduce[u], x] /;
  TrigFunctionQ[u] && SinusoidPolynomialQ[u] && Length[TrigSines[u]] > 1 && OneTrigFamilyQ[u]

OneTrigFamilyQ[u_] := Length[Union[Map[Head[#] &, TrigSines[u]]]] == 1

(* name: trig-common-angle; method: addition formulas
   instance: Sin[x]*Tan[2*x]
   instance: Cosh[a + b*x]*Sech[c + b*x]^2 *)
Int[u_, x_Symbol] := Int[TrigExpand[u], x] /; TrigFunctionQ[u] && Length[TrigSines[u]] > 1

(* name: trig-double-angle; method: double-angle formula; instance: Sqrt[a + b*Sin[x]*Cos[x]] *)
Int[(a_ + b_.*F_[v_]*G_[v_])^n_, x_Symbol] :=
  Int[(a + b/2*F[2 \[Star] v])^n, x] /;
  FreeQ[{a, b, n}, x] && SineHeadQ[F] && G[v] === CosineLike[F, v] && LinearQ[v, x]
