(* Names for the items of the lists that helpers give, where several families use them. docs/helpers.md has the helpers. *)

(* An item of Radicands[u]: u holds powers of radicand^(1/index). *)
Record[Radical, {"radicand", "index"}]

(* PowerSubstitution[u, x]: u is x^(k - 1) f(x^k) for the exponent k and the outer function f. *)
Record[PowerForm, {"exponent", "outer"}]

(* EliminateAtRoot and EliminateLeadingTerm: the constant multiple of v that is taken out of u, and what is left. *)
Record[Elimination, {"multiple", "rest"}]

(* OperatorDivide[u, a, b, v, k]: u is a r' + b r + v^k s for the quotient r and the remainder s. *)
Record[OperatorDivision, {"quotient", "remainder"}]

(* An item of ChainRuleForms[u]: u is constant outer(inner) inner', with x for the inner function in the outer one.
   For E^Sin[x] Cos[x] they are 1, E^x and Sin[x]. The constant may be piecewise constant. *)
Record[ChainRuleForm, {"outer", "inner", "constant"}]
