(* How the rules of this folder take a product of powers of linear factors apart. In x^2 (1 + x)^(3/2)/(2 + x), the
   polynomial factor is x^2 and the one branch factor is (1 + x)^(3/2). That is the whole power (1 + x)^2 times the
   principal power (1 + x)^(-1/2). *)

(* The factors with a positive integer exponent. *)
PolynomialFactors[u_] := Times @@ Select[Factors[u], IGtQ[PowerExponent[#], 0] &]

(* The factors whose exponent is no integer: one for each finite branch point. *)
BranchFactors[u_] := Select[Factors[u], Not[IntegerQ[PowerExponent[#]]] &]

LeastExponent[u_] := Min @@ Map[RationalTerm[PowerExponent[#]] &, Factors[u]]

(* Whether the branch factors w lead to elementary or elliptic integrals, whatever rational function multiplies them. *)
LowGenusQ[w_] :=
  AllTrue[w, RationalQ[PowerExponent[#]] &] &&
  Which[
    Length[w] == 2, With[{m = PowerExponent[First[w]], n = PowerExponent[Last[w]]},
      IntegerQ[m + n] || Denominator[m]*Denominator[n] == 8],
    Length[w] > 2, Length[w] <= $MostEllipticDegree && AllTrue[w, HalfIntegerQ[PowerExponent[#]] &],
    True, Length[w] == 1]

(* The product of the powers w is WholePowers[w] times PrincipalPowers[w], whose exponents lie between -1 and 0. *)
WholePowers[w_] := Times @@ Map[PowerBase[#]^Ceiling[PowerExponent[#]] &, w]
PrincipalPowers[w_] := Times @@ Map[PowerBase[#]^(PowerExponent[#] - Ceiling[PowerExponent[#]]) &, w]

(* s u'/u: a polynomial, if every base in the product u divides s. *)
ScaledLogDerivative[u_, s_, x_Symbol] := Plus @@ Map[PowerExponent[#]*D[PowerBase[#], x]*s/PowerBase[#] &, Factors[u]]

(* Whether a + b x is positive at the root of c + d x. *)
PositiveAtRootQ[a_, b_, c_, d_] := GtQ[Simplify[a - b*c/d], 0]

(* Equal square, cube or fourth roots of two factors have elementary or elliptic integrals. *)
$MostEqualRootIndex = 4
