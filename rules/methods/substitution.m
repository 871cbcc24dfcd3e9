(* Substitutions for any integrand that is not algebraic. *)

Phase["general methods"]

Begin["`Private`"]

(* name: unknown-derivative; method: fundamental theorem of calculus; instance: f''[a + b*x] *)
Int[F_[v_], x_Symbol] := LowerDerivative[F[v]]/D[v, x] /; LinearQ[v, x]

(* A ratio of roots that only seems constant (ratios.m) stays as it is. *)
ChainRuleConstant[u_, form_ChainRuleForm] :=
  With[{k = form["constant"], v = (form["outer"] /. x -> form["inner"])*D[form["inner"], x]},
    If[FreeQ[k, x] && Not[SameRootsQ[u, v]], u/v, k]]

(* name: chain-rule; method: substitution
   instance: E^Sin[x]*Cos[x]; instance: (1 + E^x)/(x + E^x)^a; instance: f'[x]/(1 + f[x]^2) *)
Int[u_, x_Symbol] :=
  With[{form = ChainRuleForm[SelectFirst[ChainRuleForms[u], IntegrableQ[ChainRuleForm[#]["outer"], x] &]]},
    ChainRuleConstant[u, form]*Subst[Int[form["outer"], x], x, form["inner"]]] /;
  Not[AlgebraicFunctionQ[u, x]]

(* name: power-substitution; method: substitution; instance: x^3*E^(x^2)/(1 + x^2)^2; instance: ArcTan[Sqrt[x]] *)
Int[u_, x_Symbol] :=
  With[{form = PowerForm[PowerSubstitution[u, x]], k = form["exponent"]},
    Subst[Int[form["outer"], x], x, x^k]/k /; k =!= 1 && IntegrableQ[form["outer"], x]] /;
  Not[AlgebraicFunctionQ[u, x]]

(* name: linear-shift; method: substitution
   instance: Log[a + (b + c*x)^n]; instance: x*Erf[a + b*x]^2; instance: x*Cos[Sqrt[1 + x]] *)
Int[u_, x_Symbol] :=
  With[{z = SelectFirst[Reverse[Subexpressions[TranscendentalFactors[u], x]], SumQ[#] && LinearQ[#, x] &],
      w = TranscendentalFactors[u], f = InTermsOf[u, z]},
    Subst[Int[f, x], x, z]/D[z, x] /; LeafCount[InTermsOf[w, z]] < LeafCount[w] && IntegrableQ[f, x]] /;
  Not[AlgebraicFunctionQ[u, x]]

(* The substitution below multiplies each degree by the index of the root, and then puts each base over one line. *)
$MostDegreeUnderRoot = 12

(* The innermost radicand is a linear function or a linear fraction, so x is rational in its root.
   name: root-substitution; method: substitution; instance: E^Sqrt[x + a]/x; instance: Log[x + Sqrt[1 + x]]/(1 + x) *)
Int[u_, x_Symbol] :=
  With[{root = Radical[First[Radicands[u]]], v = root["radicand"], k = root["index"], w = Together[v]},
    With[{inverse = InverseOfLinearFraction[Numerator[w], Denominator[w]] /. x -> x^k},
      With[{f = Simplify[D[inverse, x]]*WithBasesCombined[ReplaceRoot[u, v, k, x, inverse], x]},
        Subst[Int[f, x], x, v^(1/k)] /; Length[Radicands[f]] < Length[Radicands[u]] && IntegrableQ[f, x]]] /;
    PolynomialQ[{Numerator[w], Denominator[w]}, x] &&
      Max[Exponent[Numerator[w], x], Exponent[Denominator[w], x]] == 1] /;
  Not[AlgebraicFunctionQ[u, x]] && Radicands[u] =!= {} && DegreeBound[u] <= $MostDegreeUnderRoot

End[]
