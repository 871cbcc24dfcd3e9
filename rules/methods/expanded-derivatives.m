(* Integrands that look like a derivative written out, such as E^(x^2) + 2 x^2 E^(x^2). Their terms have no elementary
   integrals, or long ones that cancel, so the Risch algorithm takes them whole before any rule splits them. *)

Phase["whole sums"]

Begin["`Private`"]

(* A polynomial times exponentials and sinusoids of linear arguments, which the families integrate by parts. *)
PlainFactorQ[v_] :=
  PolynomialQ[v, x] || FreeQ[PowerBase[v], x] && LinearQ[PowerExponent[v], x] ||
    SinusoidPolynomialQ[v] && TrigFunctionQ[v]
PlainTermQ[u_] := AllTrue[Factors[u], PlainFactorQ[#] &]

(* Unlike a + b Log[x], which the families' patterns expect. *)
SeveralTermsQ[v_] := SumQ[v] && SumQ[NonfreeTerms[v, x]]

(* The cost grows faster than the length. Of a longer sum, sum-taken-whole still gives it the terms that need it. *)
$MostWholeTerms = 32

ExpandedDerivativeQ[u_Plus] := Length[u] <= $MostWholeTerms && Length[Select[Terms[u], Not[PlainTermQ[#]] &]] > 1
ExpandedDerivativeQ[u_Times] :=
  AnyTrue[Factors[u], SeveralTermsQ[#] || SumQ[#] && Not[FreeQ[#, x]] && HasExponentialQ[u/#] &] && Not[PlainTermQ[u]]
ExpandedDerivativeQ[u_] := False

(* A sum with a root in it, below the line. The families clear such roots, and the degrees double each time. *)
IrrationalDivisorQ[v_] := ILtQ[PowerExponent[v], 0] && SumQ[PowerBase[v]] && Not[RationalFunctionQ[PowerBase[v], x]]
HasIrrationalDivisorQ[u_] := AnyTrue[Factors[u], IrrationalDivisorQ[#] &]

(* Partial fractions suit a shorter rational function. *)
$LeastLeavesOfExpandedFraction = 50

AlgebraicDerivativeQ[u_Plus] := Not[RationalFunctionQ[u, x]] && AnyTrue[u, HasIrrationalDivisorQ[#] &]
AlgebraicDerivativeQ[u_Times] :=
  LeafCount[u] >= $LeastLeavesOfExpandedFraction && AnyTrue[u, SeveralTermsQ[#] &] &&
    (HasIrrationalDivisorQ[u] || RationalFunctionQ[u, x] && Parameters[u] === {})
AlgebraicDerivativeQ[u_] := False

(* Each parameter is one more variable of every polynomial. Free coefficients also mean that little can cancel. *)
$MostParameters = 2

(* One substitution makes a function of sinusoids algebraic. An answer that is longer than the integrand shows that
   little cancels, and then the families give the more usual form.
   name: expanded-derivative; method: Risch algorithm
   instance: a*x^x + a*x^x*Log[x] + Sin[b*x]; instance: E^(a*x)*Tan[b*x] + b*E^(a*x)*Sec[b*x]^2/a
   instance: E^(x^2)*(1 + 2*x^2)/(1 + x*E^(x^2))^2
   instance: 1/(x + Sqrt[a + x^3]) + 3*x^2/(2*Sqrt[a + x^3]*(x + Sqrt[a + x^3])) *)
Int[u_, x_Symbol] :=
  With[{w = RischIntegral[u]}, w /; LeafCount[w] <= LeafCount[u]] /;
  If[AlgebraicFunctionQ[u, x], AlgebraicDerivativeQ[u], ExpandedDerivativeQ[u] && Not[TrigFunctionQ[u]]] &&
    Length[Parameters[u]] <= $MostParameters && Not[InverseFamilyQ[u]]

End[]
