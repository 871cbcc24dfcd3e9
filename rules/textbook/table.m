(* The integrals that a student knows by heart. *)

Begin["`Private`"]

FromDerivative[v_] := Say["The derivative of $#1$ is $#2$.", {v, D[v, x]}, v]

FunctionsWithKnownDerivative[] :=
  {E^x, Sin[x], Cos[x], Tan[x], Cot[x], Sec[x], Csc[x], Sinh[x], Cosh[x], Tanh[x], Coth[x], Sech[x], Csch[x],
    ArcTan[x], ArcSin[x], ArcSinh[x]}

Standard[u_, result_] := Say["The table of standard integrals gives $#2$ for $#1$.", {u, result}, result]

End[]

(* name: textbook-constant; method: constant rule; instance: TextbookStep[1, x] *)
TextbookStep[1, x_Symbol] := Say["A constant integrates to itself times $#x$.", {}, x]

(* name: textbook-reciprocal; method: logarithm rule; instance: TextbookStep[1/x, x] *)
TextbookStep[1/x_, x_Symbol] := FromDerivative[Log[x]]

(* name: textbook-power; method: power rule; instance: TextbookStep[x^n, x] *)
TextbookStep[x_^n_., x_Symbol] :=
  Say["By the power rule, add 1 to the exponent and divide by the new exponent.", {}, x^(n + 1)/(n + 1)] /;
  FreeQ[n, x] && NeQ[n, -1]

(* name: textbook-known-derivative; method: table of derivatives; instance: TextbookStep[Csc[x]*Cot[x], x] *)
TextbookStep[u_, x_Symbol] :=
  With[{v = SelectFirst[FunctionsWithKnownDerivative[], NonfreeFactors[D[#, x], x] === u &]},
    FromDerivative[v/FreeFactors[D[v, x], x]]]

(* name: textbook-exponential; method: exponential rule; instance: TextbookStep[3^x, x] *)
TextbookStep[a_^x_, x_Symbol] := Say["The derivative of $#1$ is $#2$.", {a^x, a^x*Log[a]}, a^x/Log[a]] /; FreeQ[a, x]

(* name: textbook-secant; method: table of integrals; instance: TextbookStep[Sec[x], x] *)
TextbookStep[Sec[x_], x_Symbol] := Standard[Sec[x], Log[Sec[x] + Tan[x]]]

(* name: textbook-cosecant; method: table of integrals; instance: TextbookStep[Csc[x], x] *)
TextbookStep[Csc[x_], x_Symbol] := Standard[Csc[x], -Log[Csc[x] + Cot[x]]]

(* name: textbook-arctangent; method: table of integrals; instance: TextbookStep[1/(9 + x^2), x] *)
TextbookStep[1/(a_ + x_^2), x_Symbol] :=
  Standard[1/(a + x^2), ArcTan[x/Rt[a, 2]]/Rt[a, 2]] /; FreeQ[a, x] && PosQ[a]

(* name: textbook-arcsine; method: table of integrals; instance: TextbookStep[1/Sqrt[7 - x^2], x] *)
TextbookStep[1/Sqrt[a_ - x_^2], x_Symbol] := Standard[1/Sqrt[a - x^2], ArcSin[x/Sqrt[a]]] /; GtQ[a, 0]

(* name: textbook-root-logarithm; method: table of integrals; instance: TextbookStep[1/Sqrt[a + x^2], x] *)
TextbookStep[1/Sqrt[a_ + x_^2], x_Symbol] := Standard[1/Sqrt[a + x^2], Log[x + Sqrt[a + x^2]]] /; FreeQ[a, x]
