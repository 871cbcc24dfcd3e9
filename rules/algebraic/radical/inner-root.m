(* A nested root of a linear function as the variable, where other roots stand beside it. Those become more involved,
   so this file is the last of its family. *)

Phase["general algebraic"]

(* Whether a root of v stands inside the base of a factor of u. *)
InnerRootQ[u_, v_] := AnyTrue[Factors[u], MemberQ[Map[First, Radicands[PowerBase[#]]], v] &]

(* name: root-of-one-linear-among-others; method: substitution; instance: 1/(Sqrt[1 + x]*Sqrt[1 + Sqrt[2 + x]]) *)
Int[u_, x_Symbol] :=
  With[{root = SelectFirst[Reverse[Radicands[u]], LinearQ[First[#], x] && InnerRootQ[u, First[#]] &],
      v = First[root], k = Last[root]},
    IntegrateInRoot[u, v, k, (x^k - Coefficient[v, x, 0])/Coefficient[v, x, 1], x] /;
    k*DegreeBound[u] <= $MostFactoredDegree] /;
  AlgebraicFunctionQ[u, x]
