(* Substitutions that make the argument of an inverse function linear. A is a + b F[v]. *)

Begin["`Private`"]

(* Int[A^n v'/v] is the integral of A^n/v over v.
   name: inverse-logarithmic-derivative; method: substitution
   instance: ArcSin[c*x^n]^2/x; instance: ArcSec[c*E^(a + b*x)]; instance: ArcCos[Sqrt[1 - x]/Sqrt[1 + x]]/(1 - x^2) *)
Int[u_.*(a_. + b_.*F_[v_])^n_., x_Symbol] :=
  ConstantRatio[u, LogDerivative[v]]*Subst[Int[(a + b*F[x])^n/x, x], x, v] /;
  FreeQ[{a, b}, x] && InverseHeadQ[F] && IGtQ[n, 0] && v =!= x && ExactlyProportionalQ[u, LogDerivative[v]]

(* Int[x^(k - 1) f[x^k] A^n] is the integral of f[t] A^n/k over t = x^k. A polynomial times one F[c + d/x] is left
   to parts.
   name: inverse-power-argument; method: substitution
   instance: x^3*ArcTan[c*x^2]^2; instance: x*ArcSec[Sqrt[x]]; instance: ArcTanh[c*Sqrt[x]]/(x*(1 - c^2*x)) *)
Int[u_.*(a_. + b_.*F_[c_. + d_.*x_^k_])^n_., x_Symbol] :=
  With[{f = InPowerVariable[u*x^(1 - k), k]}, Subst[Int[f*(a + b*F[c + d*x])^n, x], x, x^k]/k] /;
  FreeQ[{a, b, c, d, k, n}, x] && InverseHeadQ[F] && AlgebraicFunctionQ[u, x] &&
    (n =!= 1 || k =!= -1 || Not[PolynomialQ[u, x]])

(* The f with u = f[x^k], for a product u of powers of x and of polynomials in x^k. *)
InPowerVariable[u_, k_] := Times @@ Map[PowerInPowerVariable[PowerBase[#], PowerExponent[#], k] &, Factors[u]]
PowerInPowerVariable[v_, m_, k_] :=
  Which[
    FreeQ[v, x], v^m,
    v === x, With[{j = Simplify[m/k]}, x^j /; IntegerQ[j]],
    SumQ[v] || IntegerQ[1/k], Plus @@ Map[InPowerVariable[#, k] &, Terms[v]]^m /; SumQ[v]]

(* DegreeBound of a quotient of two linear functions. It spares other arguments the call of Together. *)
$LinearFractionDegree = 2

(* x is a rational function of v = p/q, for linear p and q.
   name: inverse-fractional-linear-argument; method: substitution; instance: x*ArcTan[(1 + x)/(2 - x)]^2 *)
Int[u_.*(a_. + b_.*F_[v_])^n_, x_Symbol] :=
  With[{w = Together[v], p = Numerator[w], q = Denominator[w], inverse = InverseOfLinearFraction[p, q]},
    Subst[Int[Factor[D[inverse, x]*(u /. x -> inverse)]*(a + b*F[x])^n, x], x, v] /;
    LinearQ[q, x] && PolynomialQ[p, x] && Exponent[p, x] <= 1] /;
  FreeQ[{a, b, n}, x] && InverseHeadQ[F] && Not[PolynomialQ[v, x]] && RationalFunctionQ[{u, v}, x] &&
    DegreeBound[v] <= $LinearFractionDegree && TractableQ[u]

End[]
