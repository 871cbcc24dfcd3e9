(* Algebraic integrands that are evident derivatives, caught before anything multiplies them out. *)

Phase["algebraic substitutions"]

(* The integral of u = f(w) w', for a sum w in u. *)
IntegrateInInnerSum[u_, x_Symbol] :=
  With[{w = SelectFirst[PoweredSums[u, x], DividesByDerivativeQ[u, #, x] &], v = FactorsBeyond[u, w, x]},
    RatioToDerivative[v, w, x]*Subst[Int[u/v /. w -> x, x], x, w] /; v =!= 1]

Begin["`Private`"]

(* u/w' if that is constant. *)
RatioToDerivative[u_, w_, x_Symbol] :=
  With[{d = D[w, x]}, Simplify[u/d] /; EqQ[D[u, x]*d, u*D[d, x]]]

(* The sums of u that stand under a power. *)
PoweredSums[u_, x_Symbol] := Map[PowerBase, Select[Subexpressions[u, x], PowerQ[#] && SumQ[PowerBase[#]] &]]

(* The product of the factors of u that are no functions of w alone. *)
FactorsBeyond[u_, w_, x_Symbol] := Times @@ Select[Factors[u], Not[FreeQ[# /. w -> Pi, x]] &]

DividesByDerivativeQ[u_, w_, x_Symbol] :=
  With[{v = FactorsBeyond[u, w, x]}, FreeQ[RatioToDerivative[v, w, x], x]]

(* name: algebraic-derivative-divides; method: substitution; instance: (a + 3*x^2)*(1 + (2 + a*x + x^3)^n) *)
Int[u_Times, x_Symbol] := IntegrateInInnerSum[u, x] /; AlgebraicFunctionQ[u, x]

(* The degree of the polynomial that the next rule looks for. Higher ones seldom fit, and each try costs a division. *)
$MostCofactorDegree = 3

(* Tries a polynomial times the powers, each raised by one.
   name: derivative-of-product-of-powers; method: recognising a derivative
   instance: x^m*(1 + x + x^3)^p*(1 + m + (2 + m + p)*x + (4 + m + 3*p)*x^3) *)
Int[u_Times, x_Symbol] :=
  With[{w = Times @@ Select[Factors[u], PowerQ[#] &], s = Times @@ Map[PowerBase, Factors[w]]},
    With[{step = OperatorDivision[OperatorDivide[u/w, s, ScaledLogDerivative[w, s, x] + D[s, x], x, 0]]},
      step["quotient"]*s*w /; step["remainder"] === 0] /;
    DegreeBound[s] - 1 <= DegreeBound[u/w] <= Min[DegreeBound[s] - 1 + $MostCofactorDegree, $MostFactoredDegree]] /;
  AllTrue[u, PolynomialQ[PowerBase[#], x] && FreeQ[PowerExponent[#], x] &] &&
    AnyTrue[u, SumQ[PowerBase[#]] && PowerQ[#] && PowerExponent[#] =!= -1 &]

(* name: derivative-over-squared-binomial; method: substitution
   instance: x^m*(1 + m + (1 + m - n)*x^n)/(1 + 2*x^n + x^(2*n) + k*x^(2 + 2*m)) *)
Int[u_/(a_ + b_.*x_^k_ + c_.*x_^n_ + d_.*x_^j_), x_Symbol] :=
  With[{v = RemoveContent[2*a + c*x^n, x], s = Simplify[FreeTerms[v, x]^2/a], t = x^Simplify[k/2]/v,
      r = Simplify[u/(D[t, x]*v^2)]},
    r*s*ScaledArcTan[Simplify[b*s], t] /; FreeQ[r, x]] /;
  FreeQ[{a, b, c, d, j, k, n}, x] && EqQ[j, 2*n] && EqQ[c^2, 4*a*d] && Not[IntegersQ[k, n]] && AlgebraicFunctionQ[u, x]

End[]
