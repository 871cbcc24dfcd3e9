(* The fundamental theorem, for the antiderivatives that hold special functions. *)

(* name: special-antiderivative; method: fundamental theorem of calculus
   instance: Int[Sin[x]/x, {x, 1, Infinity}]; instance: Int[Log[x]/(2 + x), {x, 0, 3}] *)
Int[u_, {x_Symbol, a_, b_}] :=
  With[{v = Antiderivative[u, x]}, Increments[u, v, a, b] /; Not[ElementaryQ[v]]] /; AboveQ[b, a] && Not[HasStepQ[u]]
