(* Substitutions that remove a root: that of a linear function, or of a linear fraction. *)

Phase["algebraic substitutions"]

(* The integral of u, with t = v^(1/k) as the variable; x = w(t). *)
IntegrateInRoot[u_, v_, k_, w_, x_Symbol] :=
  Subst[Int[Simplify[D[w, x]]*WithBasesCombined[ReplaceRoot[u, v, k, x, w], x], x], x, v^(1/k)]

(* name: root-of-linear; method: substitution; instance: x/(a + b*Sqrt[c + d*x]) *)
Int[u_, x_Symbol] :=
  With[{roots = Radicands[u], inner = Radical[First[roots]], v = inner["radicand"], k = inner["index"]},
    IntegrateInRoot[u, v, k, (x^k - Coefficient[v, x, 0])/Coefficient[v, x, 1], x] /;
    LinearQ[v, x] && OneTowerQ[roots] && k*DegreeBound[u] <= $MostDenseDegree] /;
  AlgebraicFunctionQ[u, x] && Length[Radicands[u]] > 0

(* name: root-of-linear-fraction; method: substitution; instance: x*Sqrt[(a + b*x)/(c + d*x)] *)
Int[u_, x_Symbol] :=
  With[{roots = Radicands[u], inner = Radical[First[roots]], v = inner["radicand"], k = inner["index"]},
    With[{w = Together[v], n = Numerator[w], d = Denominator[w]},
      IntegrateInRoot[u, v, k,
        (Coefficient[d, x, 0]*x^k - Coefficient[n, x, 0])/(Coefficient[n, x, 1] - Coefficient[d, x, 1]*x^k), x] /;
      LinearQ[d, x] && LinearOrConstantQ[n, x]] /;
    RationalFunctionQ[v, x] && DegreeBound[v] <= 2 && OneTowerQ[roots] && k*DegreeBound[u] <= $MostDenseDegree] /;
  AlgebraicFunctionQ[u, x] && Length[Radicands[u]] > 0
