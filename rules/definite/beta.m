(* Euler's beta integral of x^(p - 1)*(1 - x^n)^(q - 1) from 0 to 1. A factor Log[x] or Log[1 - x^n] is a derivative by
   p or q. Terms that diverge alone are continued in p and q, and their poles cancel in a sum that converges. *)

BetaValue::usage = "BetaValue[u, a, b] is the integral of u from a to b, if it is a sum of beta integrals."

Begin["`Private`"]

(* Both exponents hold a small symbol, by which they are differentiated. *)
Record[Exponents, {"p", "q", "n", "smallP", "smallQ"}]

Euler[u_, e_Exponents, x_Symbol] :=
  With[{p = e["p"]/e["n"], q = e["q"]}, u*Gamma[p]*Gamma[q]/(e["n"]*Gamma[p + q])] /; FreeQ[u, x]
Euler[u_Plus, e_Exponents, x_Symbol] := Map[Euler[#, e, x] &, u]
Euler[c_*u_, e_Exponents, x_Symbol] := c*Euler[u, e, x] /; FreeQ[c, x]
Euler[x_^m_.*u_., e_Exponents, x_Symbol] := Euler[u, Exponents[e, "p" -> e["p"] + m], x] /; FreeQ[m, x]
Euler[(a_ + b_.*x_^n_.)^m_.*u_., e_Exponents, x_Symbol] :=
  a^m*Euler[u, Exponents[e, "q" -> e["q"] + m], x] /;
  FreeQ[{a, b, m, n}, x] && n === e["n"] && EqQ[a + b, 0] && (IntegerQ[m] || AboveQ[a, 0])
Euler[Log[x_]^k_.*u_., e_Exponents, x_Symbol] := D[Euler[Log[x]^(k - 1)*u, e, x], e["smallP"]] /; IGtQ[k, 0] && k <= $MostLogarithms
Euler[Log[a_ + b_.*x_^n_.]^k_.*u_., e_Exponents, x_Symbol] :=
  With[{w = Euler[Log[a + b*x^n]^(k - 1)*u, e, x]}, Log[a]*w + D[w, e["smallQ"]]] /;
  FreeQ[{a, b, n}, x] && n === e["n"] && EqQ[a + b, 0] && IGtQ[k, 0] && k <= $MostLogarithms && AboveQ[a, 0]
Euler[u_, e_Exponents, x_Symbol] :=
  With[{v = Expand[u]}, Euler[v, e, x] /; SumQ[v]] /; NonsumQ[u] && AllTrue[Factors[u], ExpandableQ[#, e["n"], x] &]

$MostLogarithms = 4

(* A polynomial in the parts above, or one of those. *)
ExpandableQ[u_, n_, x_Symbol] :=
  IGtQ[PowerExponent[u], 0] && PowerExponent[u] <= 12 || PowerBase[u] === x || VanishesAtOneQ[PowerBase[u], x]

VanishesAtOneQ[a_ + b_.*x_^n_., x_Symbol] := FreeQ[{a, b, n}, x] && EqQ[a + b, 0]

(* Of the binomial under a root, a logarithm or a fraction line. *)
DegreeIn[u_] :=
  With[{parts = Select[Subexpressions[u, x], HoldsBinomialQ[#, x] &]},
    If[parts === {}, 1, Exponent[First[First[parts]], x]]]

HoldsBinomialQ[v_^m_, x_Symbol] := VanishesAtOneQ[v, x] && Not[IGtQ[m, 0] && m <= 12]
HoldsBinomialQ[Log[v_], x_Symbol] := VanishesAtOneQ[v, x]

OnUnitRange[u_] :=
  With[{p = FreshSymbol[u], n = DegreeIn[u]},
    With[{q = FreshSymbol[{u, p}]},
      With[{w = Euler[u, Exponents["p" -> 1 + p, "q" -> 1 + q, "n" -> n, "smallP" -> p, "smallQ" -> q], x]},
        AtZero[AtZero[w /. q -> x] /. p -> x]]] /; AboveQ[n, 0]]

BetaValue[u_, a_, b_] :=
  With[{w = OnUnitRange[SpreadOn[Pulled[u, a + (b - a)*x], {x, 0, 1}]]}, w /; ConvergentQ[u, {x, a, b}]] /;
  FiniteQ[{a, b}] && AboveQ[b, a]

(* With x for Sin[x], in the first quadrant. *)
InSine[u_] :=
  With[{s = FreshSymbol[u]},
    With[{c = Sqrt[1 - s^2]},
      With[{v = u /. {Sin[x] -> s, Cos[x] -> c, Tan[x] -> s/c, Cot[x] -> c/s, Sec[x] -> 1/c, Csc[x] -> 1/s,
          Sin[2*x] -> 2*s*c, Cos[2*x] -> 1 - 2*s^2}},
        v/c /. s -> x /; FreeQ[v, x]]]]

End[]

(* name: beta-integral; method: Euler's beta integral
   instance: Int[x^(1/3)*(1 - x)^(1/4), {x, 0, 1}]; instance: Int[Log[x]*Log[1 - x]/x, {x, 0, 1}]
   instance: Int[1/Sqrt[8 - x^3], {x, 0, 2}]; instance: Int[(1 + x)*(1 - x^2)^(1/3), {x, -1, 1}]
   instance: Int[(1 - x^(1/4))/(1 - x), {x, 0, 1}] *)
Int[u_, {x_Symbol, a_, b_}] := BetaValue[u, a, b] /; Not[HasTrigQ[u]] && Not[HasExponentialQ[u]]

(* name: trigonometric-beta-integral; method: Euler's beta integral
   instance: Int[Sin[x]^(1/3)*Cos[x]^2, {x, 0, Pi/2}]; instance: Int[Log[Sin[x]]*Log[Tan[x]], {x, 0, Pi/2}] *)
Int[u_, {x_Symbol, 0, Pi/2}] := BetaValue[InSine[u], 0, 1] /; TrigFunctionQ[u]
