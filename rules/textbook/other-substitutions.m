(* What a teacher tries last: any inner function, an exponential, a logarithm, and multiplying out. *)

(* name: textbook-substitution; method: substitution; instance: TextbookStep[x^3*E^(x^2), x] *)
TextbookStep[u_, x_Symbol] := With[{s = SimplestSubstitution[u]}, Say["", {}, Substituting[s["outer"], s["inner"]]]]

(* name: textbook-expand; method: algebraic expansion; instance: TextbookStep[(E^x + x)^2, x] *)
TextbookStep[u_, x_Symbol] :=
  With[{w = Expand[u]}, Say["Multiply out.", {}, Int[w, x]] /; SumQ[w] && AllTrue[w, IntegrableQ[#, x] &]] /;
  AllTrue[Factors[u], NonsumQ[PowerBase[#]] || MemberQ[{1, 2, 3}, PowerExponent[#]] &]

(* name: textbook-function-of-exponential; method: substitution; instance: TextbookStep[1/(2 + E^(-x)), x] *)
TextbookStep[u_, x_Symbol] :=
  With[{form = ExponentialForm[InExponential[u]], t = form["exponential"], k = Simplify[LogDerivative[t]]},
    Say["Substitute $@x = #1$, so that $d#x = @2 d@x$.", {t, 1/(k*x)},
      Substituting[Simplify[form["outer"]/(k*x)], t]]] /;
  ExponentialFunctionQ[u]

(* name: textbook-function-of-logarithm; method: substitution; instance: TextbookStep[Sin[Log[x]], x] *)
TextbookStep[u_, x_Symbol] :=
  Say["Substitute $@x = #1$, so that $#x = @2$ and $d#x = @2 d@x$.", {Log[x], E^x},
    Substituting[E^x*InTermsOf[u, Log[x]], Log[x]]] /;
  u =!= Log[x] && FunctionOfQ[u, Log[x]]
