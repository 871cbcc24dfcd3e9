(* What is left to try on an algebraic function. *)

(* Whether a root of v stands inside the base of a factor of u. *)
InnerRootQ[u_, v_] := AnyTrue[Factors[u], MemberQ[Map[First, Radicands[PowerBase[#]]], v] &]

(* name: root-of-one-linear-among-others; method: substitution; instance: 1/(Sqrt[1 + x]*Sqrt[1 + Sqrt[2 + x]]) *)
Int[u_, x_Symbol] :=
  With[{root = SelectFirst[Reverse[Radicands[u]], LinearQ[First[#], x] && InnerRootQ[u, First[#]] &],
      v = First[root], k = Last[root]},
    IntegrateInRoot[u, v, k, (x^k - Coefficient[v, x, 0])/Coefficient[v, x, 1], x] /;
    k*DegreeBound[u] <= $MostFactoredDegree] /;
  AlgebraicFunctionQ[u, x]

(* name: algebraic-distribute; method: algebraic expansion; instance: (1 + x^n + x^(3*n))*(a + b*x^n)^p *)
Int[u_*v_Plus, x_Symbol] :=
  With[{w = Map[u*# &, v]}, Int[w, x] /; IntegrableQ[w, x]] /; AlgebraicFunctionQ[u*v, x] && Length[v] <= 12
