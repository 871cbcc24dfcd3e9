(* The forms, factors and zeros of polynomials. *)

LinearOrConstantQ[u_, x_Symbol] := PolynomialQ[u, x] && Exponent[u, x] <= 1

(* Whether each factor of u is a positive integer power of a sum of monomials. *)
MonomialSumsQ[u_, x_] :=
  AllTrue[Factors[u], IGtQ[PowerExponent[#], 0] && AllTrue[Terms[PowerBase[#]], MonomialInQ[#, x] &] &]
MonomialInQ[u_, x_] := FreeQ[u, x] || MatchQ[u, k_.*x^m_. /; FreeQ[{k, m}, x]]

(* Whether v is written as a sum of monomials, one for each power of x. *)
CollectedQ[v_, x_Symbol] :=
  With[{terms = Terms[NonfreeTerms[v, x]]},
    AllTrue[terms, MonomialInQ[#, x] &] && Length[Union[Map[NonfreeFactors[#, x] &, terms]]] == Length[terms]]

(* The greatest k for which u is a function of x^k. *)
InnerExponent[u_] := PowerForm[PowerSubstitution[u/x, x]]["exponent"]

IrreducibleQ[v_, x_Symbol] := SumQ[NonfreeFactors[Factor[v], x]]

(* Whether Px/v has a factor that cancels. *)
SharesFactorQ[Px_, v_, x_Symbol] := Not[FreeQ[PolynomialGCD[Px, v, x], x]]

LinearFactors[v_, x_Symbol] := Select[Map[PowerBase, Factors[Factor[v]]], LinearQ[#, x] &]

ZeroOfLinear[l_, x_Symbol] := Simplify[-Coefficient[l, x, 0]/Coefficient[l, x, 1]]

(* The linear polynomial whose zero is the mean of the zeros of v. *)
CentreOfZeros[v_, x_Symbol] :=
  With[{n = Exponent[v, x], b = Coefficient[v, x, n - 1]},
    RemoveContent[b + n*Coefficient[v, x, n]*x, x] /; b =!= 0]

(* 1, x, ..., x^(n - 1). *)
LowestPowers[n_] := Table[x^i, {i, 0, n - 1}]

(* The polynomial with these coefficients, from the constant term up; or with a run of them. *)
FromCoefficients[coefficients_] := FromCoefficients[coefficients, 0, Length[coefficients]]
FromCoefficients[coefficients_, skipped_, count_] := Sum[coefficients[[skipped + i]]*x^(i - 1), {i, count}]

(* The polynomial w with v(x) = w(l), for a linear l. *)
InPowersOfLinear[v_, l_, x_Symbol] := FromCoefficients[TaylorCoefficients[v, l, x]]

(* The first four coefficients of a polynomial in powers of a linear function. In powers of 1 + x, the polynomial x^2
   has the constant 1, the linear coefficient -2, the quadratic one 1 and the cubic one 0. *)
Record[LowCoefficients, {"constant", "linear", "quadratic", "cubic"}]

(* The zeros stand for the coefficients that a low degree lacks. *)
ExpansionAbout[v_, l_] := LowCoefficients[Join[TaylorCoefficients[v, l, x], {0, 0, 0, 0}]]

(* The numbers c with u = c1 p1 + c2 p2 + ... modulo v. *)
SolveModulo[basis_, u_, v_, x_Symbol] :=
  SolveCoefficients[Map[PolynomialRemainder[#, v, x] &, basis], PolynomialRemainder[u, v, x], x]

(* The monic polynomial of degree n whose k-th power agrees with the monic v in the n + 1 highest terms, from a start w
   that is right down to the degree i + 1. *)
ApproximateRoot[v_, k_, n_, w_, i_, x_Symbol] :=
  If[i < 0, w, ApproximateRoot[v, k, n, w + Coefficient[v - w^k, x, (k - 1)*n + i]/k*x^i, i - 1, x]]
