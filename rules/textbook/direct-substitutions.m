(* Substitutions that show at a glance: a linear argument, or a factor that is the derivative of an inner function. *)

Record[Substitution, {"outer", "inner"}]

SimplestSubstitution::usage = "SimplestSubstitution[u] writes u as outer(inner) inner', with the smallest outer."

Begin["`Private`"]

SimplestSubstitution[u_] :=
  With[{forms = Select[ChainRuleForms[u], FreeQ[ChainRuleForm[#]["constant"], x] &], sizes = Map[OuterSize, forms]},
    With[{form = ChainRuleForm[SelectFirst[forms, OuterSize[#] == Min @@ sizes &]]},
      Substitution["outer" -> form["constant"]*form["outer"], "inner" -> form["inner"]] /;
      EqQ[u, form["constant"]*(form["outer"] /. x -> form["inner"])*D[form["inner"], x]]] /;
    forms =!= {}]

(* Substituting the answer itself leaves a constant, and teaches nothing. *)
OuterSize[form_] :=
  With[{f = NonfreeFactors[ChainRuleForm[form]["outer"], x]}, If[f === 1, $SizeOfConstant, LeafCount[f]]]
$SizeOfConstant = 8

(* A single function or power of x, as the table has them. *)
SingleFunctionQ[f_] := With[{g = NonfreeFactors[f, x]}, Not[ProductQ[g]] && Not[SumQ[PowerBase[g]]]]

(* Nobody multiplies out more by hand. *)
$MostExpandedDegree = 12

End[]

(* name: textbook-linear-argument; method: substitution; instance: TextbookStep[Sec[2*x + 1]*Tan[2*x + 1], x] *)
TextbookStep[u_, x_Symbol] :=
  With[{v = SelectFirst[Subexpressions[u, x], LinearQ[#, x] && # =!= u && FreeQ[u /. # -> FreshSymbol[u], x] &],
      k = FreshSymbol[u]},
    Say["", {}, Substituting[((u /. v -> k) /. k -> x)/D[v, x], v]]]

(* name: textbook-inner-derivative; method: substitution; instance: TextbookStep[x*E^(a + x^2), x] *)
TextbookStep[u_, x_Symbol] :=
  With[{s = SimplestSubstitution[u]}, Say["", {}, Substituting[s["outer"], s["inner"]]] /; SingleFunctionQ[s["outer"]]]

(* name: textbook-monomials; method: algebraic expansion; instance: TextbookStep[(1 + x)^2/Sqrt[x], x] *)
TextbookStep[u_, x_Symbol] :=
  With[{w = ExpandToSum[u, x]},
    Say["Multiply out.", {}, Int[w, x]] /;
    SumQ[w] && AllTrue[w, FreeQ[#, x] || PowerBase[NonfreeFactors[#, x]] === x &]] /;
  AlgebraicFunctionQ[u, x] && DegreeBound[u] <= $MostExpandedDegree

(* name: textbook-power-of-linear; method: substitution; instance: TextbookStep[x^2*Sqrt[a + 3*x], x] *)
TextbookStep[P_*(a_ + b_.*x_)^p_, x_Symbol] :=
  Say["Substitute $@x = #1$, so that $#x = @2$ and $d@x = #3 d#x$.", {a + b*x, (x - a)/b, b},
    Substituting[x^p*Simplify[P /. x -> (x - a)/b]/b, a + b*x]] /;
  FreeQ[{a, b, p}, x] && PolynomialQ[P, x] && p =!= -1 && DegreeBound[P] <= $MostExpandedDegree
