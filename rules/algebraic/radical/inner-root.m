(* A nested root of a linear function as the variable, where other roots stand beside it. Those become more involved,
   so this file is the last of its family. *)

Phase["general algebraic"]

Begin["`Private`"]

(* Whether the root is that of a linear function, and stands inside the base of a factor of u. *)
InnerLinearRootQ[u_, root_Radical] :=
  LinearQ[root["radicand"], x] && AnyTrue[Factors[u], MemberQ[RootBases[PowerBase[#]], root["radicand"]] &]

(* name: root-of-one-linear-among-others; method: substitution; instance: 1/(Sqrt[1 + x]*Sqrt[1 + Sqrt[2 + x]]) *)
Int[u_, x_Symbol] :=
  With[{root = Radical[SelectFirst[Reverse[Radicands[u]], InnerLinearRootQ[u, #] &]],
      v = root["radicand"], k = root["index"]},
    IntegrateInRoot[u, v, k, (x^k - Coefficient[v, x, 0])/Coefficient[v, x, 1], x] /;
    k*DegreeBound[u] <= $MostFactoredDegree] /;
  AlgebraicFunctionQ[u, x]

End[]
