(* Integrands that hold the variable inside a RootSum. Other rules would take its #1 for a parameter and carry it
   outside, so the engine gives these integrands to the rules of IntOverRoots alone. *)

DeclareOperator[IntOverRoots[u_, x_Symbol], "Check" -> Function[v, D[v, x] == u]]

Begin["`Private`"]

(* Whether the factors of c that are free of x vanish at no zero r of the polynomial p, which is written in x. *)
NonzeroAtRootsQ[c_, r_, p_] :=
  AllTrue[Factors[FreeFactors[Factor[c], x]],
    With[{v = PowerBase[#] /. r -> x}, FreeQ[v, x] || PolynomialQ[v, x] && NeQ[Resultant[v, p, x], 0]] &]

(* Whether u, which was found for a generic r, also holds at those zeros. *)
RegularAtRootsQ[u_, r_, p_] :=
  FreeQ[u, r] || AtomQ[u] ||
    AllTrue[List @@ u, RegularAtRootsQ[#, r, p] &] &&
      (SumQ[u] || ProductQ[u] || PowerQ[u] && IGtQ[PowerExponent[u], 0] ||
        AllTrue[List @@ u, FreeQ[#, r] || NonzeroAtRootsQ[#, r, p] &])

(* name: root-sum-terms; method: linearity; instance: IntOverRoots[x*(1 + RootSum[1 + # + #^5 &, Log[x - #] &]), x] *)
IntOverRoots[u_.*v_Plus, x_Symbol] := Plus @@ Map[Int[u*#, x] &, Terms[v]] /; Not[FreeQ[v, RootSum]]

(* Where every symbol is real, the rules would take the zero r to be real too.
   name: root-sum-termwise; method: linearity
   instance: IntOverRoots[RootSum[1 + # + #^5 &, Log[x - #]/(1 + 5*#^4) &], x]
   instance: IntOverRoots[RootSum[a + # + #^3 &, #*Log[x - #] &]/x^2, x] *)
IntOverRoots[u_.*RootSum[p_, f_], x_Symbol] :=
  With[{r = FreshSymbol[{u, p, f}], slot = First[# &], v = Antiderivative[u*(First[f] /. slot -> r), x]},
    RootSum[p, (v /. r -> #) &] /; FreeQ[v, RootSum] && RegularAtRootsQ[v, r, First[p] /. slot -> x]] /;
  FreeQ[p, x] && FreeQ[{u, p, f}, RootSum] && Not[AssumedRealQ[x]]

End[]
