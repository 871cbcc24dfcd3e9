(* Square roots of quadratics, and roots of linear functions. *)

Begin["`Private`"]

(* x^m root^n dx, for x = along and root = across, which are functions of the angle. *)
OnTriangle[along_, across_, angle_, root_, m_, n_] :=
  Lesson[
    "sentence" -> "Substitute $#x = @1$, so that $d#x = @2 d@x$ and $#3 = @4$.",
    "values" -> {along, D[along, x], root, across, NonfreeFactors[along, x], x/FreeFactors[along, x],
      NonfreeFactors[across, x], root/FreeFactors[across, x]},
    "result" -> Substituting[TrigSimplify[along^m*across^n*D[along, x]], angle],
    "back" -> "Go back to $#x$ with $@5 = #6$ and $@7 = #8$, and simplify."]

End[]

(* name: textbook-odd-power-beside-root; method: substitution
   instance: TextbookStep[Sqrt[x^2 - 25]/x, x]; instance: TextbookStep[x^3/Sqrt[a - 2*x^2], x] *)
TextbookStep[x_^m_.*(a_ + b_.*x_^2)^p_, x_Symbol] :=
  Say["Substitute $@x = #1$, so that $#2 = @3$ and $#x d#x = @4 d@x$.", {Sqrt[a + b*x^2], x^2, (x^2 - a)/b, x/b},
    Substituting[Simplify[x^(2*p + 1)*((x^2 - a)/b)^((m - 1)/2)/b], Sqrt[a + b*x^2]]] /;
  FreeQ[{a, b}, x] && OddQ[m] && HalfIntegerQ[p]

(* The last angle is ArcSec[x/r] for x > r; in this form its tangent is the root for negative x too.
   name: textbook-trigonometric-substitution; method: trigonometric substitution
   instance: TextbookStep[Sqrt[9 - x^2], x]; instance: TextbookStep[x^2/Sqrt[4 + 9*x^2], x]
   instance: TextbookStep[1/(x^2 - 9)^(3/2), x] *)
TextbookStep[u_.*(a_ + b_.*x_^2)^p_, x_Symbol] :=
  With[{m = Exponent[u, x], s = Sqrt[Abs[a]], r = s/Sqrt[Abs[b]], root = Sqrt[a + b*x^2]},
    Which[
      GtQ[a, 0] && LtQ[b, 0], OnTriangle[r*Sin[x], s*Cos[x], ArcSin[x/r], root, m, 2*p],
      GtQ[a, 0], OnTriangle[r*Tan[x], s*Sec[x], ArcTan[x/r], root, m, 2*p],
      GtQ[b, 0], OnTriangle[r*Sec[x], s*Tan[x], 2*ArcTan[r*root/(s*(x + r))], root, m, 2*p]] /;
    u === x^m && IntegerQ[m]] /;
  FreeQ[{a, b}, x] && HalfIntegerQ[p]

(* name: textbook-root-of-linear; method: substitution
   instance: TextbookStep[1/(x*Sqrt[1 + x]), x]; instance: TextbookStep[Cos[Sqrt[x]], x] *)
TextbookStep[u_, x_Symbol] :=
  With[{root = Radical[First[Radicands[u]]], v = root["radicand"], k = root["index"]},
    With[{inverse = Simplify[(x^k - (v /. x -> 0))/D[v, x]]},
      Say["Substitute $@x = #1$, so that $#x = @2$ and $d#x = @3 d@x$.", {v^(1/k), inverse, D[inverse, x]},
        Substituting[Simplify[D[inverse, x]*ReplaceRoot[u, v, k, x, inverse]], v^(1/k)]]] /;
    LinearQ[v, x]] /;
  Radicands[u] =!= {}
