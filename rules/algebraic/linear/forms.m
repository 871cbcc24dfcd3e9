(* How the rules of this folder take a product of powers of linear factors apart. *)

(* The factors with a positive integer exponent. *)
PolynomialFactors[u_] := Times @@ Select[Factors[u], IGtQ[PowerExponent[#], 0] &]

(* The factors whose exponent is no integer: one for each finite branch point. *)
BranchFactors[u_] := Select[Factors[u], Not[IntegerQ[PowerExponent[#]]] &]

LeastExponent[u_] := Min @@ Map[RationalTerm[PowerExponent[#]] &, Factors[u]]

(* Whether the branch factors w lead to elementary or elliptic integrals, whatever rational function multiplies them. *)
LowGenusQ[w_] :=
  AllTrue[w, RationalQ[PowerExponent[#]] &] &&
  Which[
    Length[w] == 2, With[{m = PowerExponent[w[[1]]], n = PowerExponent[w[[2]]]},
      IntegerQ[m + n] || Denominator[m]*Denominator[n] == 8],
    Length[w] > 2, Length[w] <= 4 && AllTrue[w, HalfIntegerQ[PowerExponent[#]] &],
    True, Length[w] == 1]

(* The product of the powers w is WholePowers[w] times PrincipalPowers[w], whose exponents lie between -1 and 0. *)
WholePowers[w_] := Times @@ Map[PowerBase[#]^Ceiling[PowerExponent[#]] &, w]
PrincipalPowers[w_] := Times @@ Map[PowerBase[#]^(PowerExponent[#] - Ceiling[PowerExponent[#]]) &, w]

(* s u'/u: a polynomial, if every base in the product u divides s. *)
ScaledLogDerivative[u_, s_, x_Symbol] := Plus @@ Map[PowerExponent[#]*D[PowerBase[#], x]*s/PowerBase[#] &, Factors[u]]

(* Whether a + b x is positive at the root of c + d x. *)
PositiveAtRootQ[a_, b_, c_, d_] := GtQ[Simplify[a - b*c/d], 0]
