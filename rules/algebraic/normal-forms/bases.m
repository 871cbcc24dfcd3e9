(* Rewrites the base of a power as the other rules expect it: one fraction, collected, and with no repeated factor. *)

Phase["general algebraic"]

(* name: collect-base; method: algebraic normalisation; instance: 1/(a*x^2 + b*x^2 + c*(x + 1)) *)
Int[u_.*v_Plus^p_, x_Symbol] :=
  With[{w = ExpandToSum[v, x]}, Int[(u /. v -> w)*w^p, x] /; w =!= v] /;
  FreeQ[p, x] && Not[IGtQ[p, 0]] && PolynomialQ[v, x] && Not[CollectedQ[v, x]] && TractableQ[v] &&
    AlgebraicFunctionQ[u, x]

(* name: base-over-common-denominator; method: algebraic normalisation; instance: x/(3 + 2/x + x)
   instance: Sqrt[1 + 2*x/(1 + x^2)] *)
Int[u_.*v_Plus^p_., x_Symbol] :=
  With[{w = Together[v]},
    Int[u*(WithBasesExpanded[Numerator[w], x]/Denominator[w])^p, x] /; Not[SumQ[w]] || PolynomialQ[w, x]] /;
  FreeQ[p, x] && RationalFunctionQ[v, x] && Not[PolynomialQ[v, x]] && TractableQ[v] && AlgebraicFunctionQ[u, x] &&
    Not[IGtQ[p, 0] && AllTrue[Factors[u], PowerBase[#] === x || FreeQ[#, x] &]]

(* name: base-with-repeated-factor; method: square-free factorisation; instance: x*(1 + 3*x + 3*x^2 + x^3)^4 *)
Int[u_.*v_Plus^p_, x_Symbol] :=
  With[{w = FactorSquareFree[v]},
    If[IntegerQ[p], Int[u*w^p, x], SplitPowerOfProduct[u, v, w, p, x]] /;
    RepeatedFactorQ[w, x] && (Not[IGtQ[p, 0]] || PowerQ[NonfreeFactors[w, x]])] /;
  FreeQ[p, x] && Not[ILtQ[p, 0]] && PolynomialQ[v, x] && BeyondQuadraticQ[v] &&
    AlgebraicFunctionQ[u, x]
