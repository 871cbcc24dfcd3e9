(* Sorts and rewrites the factors of a product. *)

(* The product of those factors of u that are, or are not, rational functions. *)
RationalFactors[u_, x_Symbol] := Times @@ Select[Factors[u], RationalFunctionQ[#, x] &]
IrrationalFactors[u_, x_Symbol] := Times @@ Select[Factors[u], Not[RationalFunctionQ[#, x]] &]

(* The factors of u that are negative powers of an expression in x. *)
PoleFactors[u_, x_Symbol] := Select[Factors[u], ILtQ[PowerExponent[#], 0] && Not[FreeQ[#, x]] &]

RepeatedFactorQ[w_, x_Symbol] := AnyTrue[Factors[w], PowerQ[#] && Not[FreeQ[#, x]] &]

(* The polynomial factors and poles of u multiplied out, after a substitution. *)
WithBasesExpanded[u_, x_Symbol] :=
  Times @@ Map[If[PolynomialQ[PowerBase[#], x] && SumQ[PowerBase[#]],
    ExpandToSum[PowerBase[#], x]^PowerExponent[#], #] &, Factors[u]]

(* u with each rational base as one fraction. *)
WithBasesCombined[u_, x_Symbol] :=
  Times @@ Map[If[RationalFunctionQ[PowerBase[#], x] && Not[CollectedQ[PowerBase[#], x]],
    Together[PowerBase[#]]^PowerExponent[#], #] &, Factors[u]]
