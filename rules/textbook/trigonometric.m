(* Products of trigonometric functions. *)

Record[SineCosinePowers, {"sine", "cosine"}]

SinesAndCosines::usage = "SinesAndCosines[m, n] is Sin[x]^m Cos[x]^n, in the smallest form."

Begin["`Private`"]

SinesAndCosines[m_, n_] := TrigSimplify[Sin[x]^m*Cos[x]^n]

SineExponent[F_] := Which[F === Sin || F === Tan, 1, F === Csc || F === Cot, -1, F === Cos || F === Sec, 0]
CosineExponent[F_] := Which[F === Cos || F === Cot, 1, F === Sec || F === Tan, -1, F === Sin || F === Csc, 0]

TrigPowerQ[v_] :=
  With[{f = PowerBase[v]},
    MemberQ[{Sin[x], Cos[x]}, f] && RationalQ[PowerExponent[v]] ||
      MemberQ[{Tan[x], Cot[x], Sec[x], Csc[x]}, f] && IntegerQ[PowerExponent[v]]]

PowersOf[u_] :=
  SineCosinePowers[
    "sine" -> Plus @@ Map[PowerExponent[#]*SineExponent[Head[PowerBase[#]]] &, Factors[u]],
    "cosine" -> Plus @@ Map[PowerExponent[#]*CosineExponent[Head[PowerBase[#]]] &, Factors[u]]] /;
  AllTrue[Factors[u], TrigPowerQ[#] &]

(* For the substitution of v, where the square of `other` is `square` with v for x. *)
KeepingOneFactor[v_, other_, square_, outer_] :=
  Say["Keep one factor $#1$, and write the rest in terms of $#2$ by $#3 = #4$.",
    {NonfreeFactors[D[v, x], x], v, other^2, square /. x -> v}, Substituting[outer, v]]

(* That of 1/(a + b Cos[x] + c Sin[x]) at most; beyond it the denominator does not factor by hand. *)
$MostHalfAngleDegree = 4

End[]

(* name: textbook-tangent; method: substitution; instance: TextbookStep[Tan[x], x] *)
TextbookStep[Tan[x_], x_Symbol] := Say["Write $#1 = #2 / #3$.", {Tan[x], Sin[x], Cos[x]}, Substituting[-1/x, Cos[x]]]

(* name: textbook-cotangent; method: substitution; instance: TextbookStep[Cot[x], x] *)
TextbookStep[Cot[x_], x_Symbol] := Say["Write $#1 = #2 / #3$.", {Cot[x], Cos[x], Sin[x]}, Substituting[1/x, Sin[x]]]

(* name: textbook-tangent-power; method: trigonometric identity
   instance: TextbookStep[Tan[x]^4, x]; instance: TextbookStep[Cot[x]^3, x] *)
TextbookStep[F_[x_]^n_, x_Symbol] :=
  With[{square = If[F === Tan, Sec[x], Csc[x]]^2},
    Say["Use $#1 = #2$.", {F[x]^2, square - 1}, Int[F[x]^(n - 2)*square - F[x]^(n - 2), x]]] /;
  MemberQ[{Tan, Cot}, F] && IGtQ[n, 1]

(* name: textbook-secant-power; method: reduction formula
   instance: TextbookStep[Sec[x]^5, x]; instance: TextbookStep[Csc[x]^3, x] *)
TextbookStep[F_[x_]^n_, x_Symbol] :=
  Say["Use the reduction formula for powers of $#1$, which comes from integration by parts.", {F[x]},
    F[x]^(n - 2)*If[F === Sec, Tan[x], -Cot[x]]/(n - 1) + (n - 2)/(n - 1)*Int[F[x]^(n - 2), x]] /;
  MemberQ[{Sec, Csc}, F] && IGtQ[n, 1] && OddQ[n]

(* name: textbook-even-secant; method: substitution
   instance: TextbookStep[Tan[x]^2*Sec[x]^4, x]; instance: TextbookStep[Csc[x]^4, x] *)
TextbookStep[u_, x_Symbol] :=
  With[{e = PowersOf[u], m = e["sine"], n = e["cosine"], k = -(m + n)/2 - 1},
    If[m >= 0,
      KeepingOneFactor[Tan[x], Sec[x], 1 + x^2, x^m*(1 + x^2)^k],
      KeepingOneFactor[Cot[x], Csc[x], 1 + x^2, -x^n*(1 + x^2)^k]] /;
    IntegersQ[m, n] && IGeQ[k, 0]]

(* name: textbook-odd-power; method: substitution
   instance: TextbookStep[Sin[x]^2*Cos[x]^3, x]; instance: TextbookStep[Sin[x]^5, x]
   instance: TextbookStep[Tan[x]^3*Sec[x], x] *)
TextbookStep[u_, x_Symbol] :=
  With[{e = PowersOf[u], m = e["sine"], n = e["cosine"]},
    Which[
      IGtQ[n, 0] && OddQ[n], KeepingOneFactor[Sin[x], Cos[x], 1 - x^2, x^m*(1 - x^2)^((n - 1)/2)],
      IGtQ[m, 0] && OddQ[m], KeepingOneFactor[Cos[x], Sin[x], 1 - x^2, -x^n*(1 - x^2)^((m - 1)/2)]]]

(* name: textbook-even-powers; method: half-angle formulas; instance: TextbookStep[Sin[x]^2*Cos[x]^2, x] *)
TextbookStep[u_, x_Symbol] :=
  With[{e = PowersOf[u]},
    Say["Lower the powers with $#1 = #2$ and $#3 = #4$, as often as needed.",
      {Sin[x]^2, (1 - Cos[2*x])/2, Cos[x]^2, (1 + Cos[2*x])/2}, Int[TrigReduce[u], x]] /;
    IGeQ[e["sine"], 0] && IGeQ[e["cosine"], 0]]

(* name: textbook-even-power-over-odd; method: trigonometric identity
   instance: TextbookStep[Tan[x]^2*Sec[x], x]; instance: TextbookStep[Cos[x]^2*Csc[x], x] *)
TextbookStep[u_, x_Symbol] :=
  With[{e = PowersOf[u], m = e["sine"], n = e["cosine"]},
    Which[
      IGtQ[m, 0] && IntegerQ[n],
        Say["Use $#1 = #2$.", {Sin[x]^2, 1 - Cos[x]^2},
          Int[SinesAndCosines[m - 2, n] - SinesAndCosines[m - 2, n + 2], x]],
      IGtQ[n, 0] && IntegerQ[m],
        Say["Use $#1 = #2$.", {Cos[x]^2, 1 - Sin[x]^2},
          Int[SinesAndCosines[m, n - 2] - SinesAndCosines[m + 2, n - 2], x]]]]

(* name: textbook-product-to-sum; method: product-to-sum formulas; instance: TextbookStep[Sin[5*x]*Cos[a*x], x] *)
TextbookStep[u_Times, x_Symbol] :=
  Say["Turn the product into a sum with the product-to-sum formulas.", {}, Int[TrigReduce[u], x]] /;
  TrigFunctionQ[u] && SinusoidPolynomialQ[u] && Length[TrigSines[u]] > 1

(* name: textbook-one-beside-sinusoid; method: trigonometric identity
   instance: TextbookStep[1/(1 - Cos[x]), x]; instance: TextbookStep[1/(1 + Sin[x]), x] *)
TextbookStep[1/(1 + s_.*F_[x_]), x_Symbol] :=
  With[{other = If[F === Sin, Cos[x], Sin[x]]},
    Say["Multiply above and below by $#1$, and use $#2 = #3$.", {1 - s*F[x], 1 - F[x]^2, other^2},
      Int[TrigSimplify[1/other^2] - s*TrigSimplify[F[x]/other^2], x]]] /;
  MemberQ[{Sin, Cos}, F] && s^2 === 1

(* name: textbook-half-angle; method: half-angle substitution; instance: TextbookStep[1/(3 - 5*Sin[x]), x] *)
TextbookStep[u_, x_Symbol] :=
  With[{k = FreshSymbol[u], f = u /. {Sin[x] -> 2*k/(1 + k^2), Cos[x] -> (1 - k^2)/(1 + k^2)}},
    Say["Substitute $@x = #1$, so that $#2 = @3$, $#4 = @5$ and $d#x = @6 d@x$.",
      {Tan[x/2], Sin[x], 2*x/(1 + x^2), Cos[x], (1 - x^2)/(1 + x^2), 2/(1 + x^2)},
      Substituting[Together[2*(f /. k -> x)/(1 + x^2)], Tan[x/2]]] /;
    FreeQ[f, x] && RationalFunctionQ[f /. k -> x, x] && DegreeBound[f /. k -> x] <= $MostHalfAngleDegree] /;
  PowerExponent[u] === -1 && SumQ[PowerBase[u]]
