(* Predicates that choose between equivalent forms. *)

(* Whether u is the simpler: an integer before a fraction, a number before a symbol, then the smaller. *)
SimplerQ[u_, v_] :=
  Which[
    IntegersQ[u, v], Abs[u] < Abs[v] || (Abs[u] == Abs[v] && u > v),
    RationalQ[u, v], Denominator[u] < Denominator[v] ||
      (Denominator[u] == Denominator[v] && SimplerQ[Numerator[u], Numerator[v]]),
    RationalQ[u] || RationalQ[v], RationalQ[u],
    LeafCount[u] != LeafCount[v], LeafCount[u] < LeafCount[v],
    True, Not[OrderedQ[{v, u}]]]

(* The rational term of an exponent: -3/2 for m - 3/2. *)
RationalTerm[u_] := If[RationalQ[First[Terms[u]]], First[Terms[u]], 0]

(* Whether adding the integer k moves the rational term of u towards the range from -1 to 0. *)
SumSimplerQ[u_, k_] := If[k > 0, RationalTerm[u] < -1, RationalTerm[u] >= -k]

(* Whether Rt[u, 2] is simpler than Rt[v, 2]; a real root beats an imaginary one. *)
SimplerSqrtQ[u_, v_] := If[PosQ[u] === PosQ[v], SimplerQ[Rt[u, 2], Rt[v, 2]], PosQ[u]]
