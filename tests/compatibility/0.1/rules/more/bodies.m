(* Each form of condition, result and definition. Erf[n + x] gives x times Value[n]. *)

$Largest = 8

(* name: value *)
Int[Erf[n_Integer + x_], x_Symbol] := x*Value[n]

(* name: rejected-value *)
Int[Erf[u_], x_Symbol] := -x

Truths[list_] := Digits[Join[{1}, Map[If[#, 1, 0] &, list]]]
Twice[u_] := 2*u
Countdown[0] := 0
Countdown[n_Integer] := n + Countdown[n - 1] /; n > 0
SmallPowerQ[x_^n_Integer, x_Symbol] := 0 < n <= $Largest
Discriminant[a_. + Optional[b_.*x_] + c_.*x_^2, x_Symbol] := b^2 - 4*a*c /; FreeQ[{a, b, c}, x]
Slope[u_] := D[u, x]
Successor[x_] := x + 1
OnlyOne[1] := 1
SimplerQ[u_, v_] := u > v

Value[1] := 2 (3 + 4) 5 - 6/3 + 2^3
Value[2] := Length[1 + 2*x \[Star] (Log[x] + Sin[x])]
Value[3] := Truths[{1 == 1, 1 != 1, 1 < 2, 2 <= 1, 2 > 1, 1 >= 2, x === x, x =!= x}]
Value[4] := Truths[{3 <= 4 <= 4, 3 < 4 < 4, LtQ[-1, -1/2, 0], LtQ[-1, 1, 0]}]
Value[5] := Truths[{True && False, True || OnlyOne[2] == 1, !True, Not[False], False && OnlyOne[2] == 1}]
Value[6] := With[{q = 2, r = q + 1}, q*r]
Value[7] := Module[{q, r = 5}, q = r + 1; {q, r} = {r, q}; Digits[{q, r}]]
Value[8] := With[{q = 2}, 1 /; q > 2]
Value[9] := Module[{q = 1}, If[q == 1, q = 4]; If[q > 3, q /; q < 5, 0]]
Value[10] := Which[1 > 2, 1, 2 > 1, 2, True, 3]
Value[11] := Which[1 > 2, 1]
Value[12] := With[{n = 3},
    Truths[{MatchQ[2*x^3, c_*x^n /; FreeQ[c, x]], MatchQ[2*x^4, c_*x^n /; FreeQ[c, x]]}]]
Value[13] := Digits[Join[Map[Twice, {1, 2}], #^2 & /@ {2, 3}, Map[Function[v, v + 1], {4}]]]
Value[14] := Map[#^2 &, x + Log[x]] + Map[Twice, Log[x/2]] /. x -> 1
Value[15] := Digits[Join[Select[{1, 2, 3, 4}, EvenQ], {SelectFirst[{2, 3, 5}, OddQ]}]]
Value[16] := SelectFirst[{2, 4}, OddQ]
Value[17] := Truths[{AllTrue[{1, 2}, # > 1 &], AnyTrue[{1, 2}, # > 1 &]}]
Value[18] := Digits[Join[Table[k, {k, 3}], Table[k + 1, {k, {1, 2, 4}}]]]
Value[19] := Sum[k, {k, 2, 4}] + 100*Product[k, {k, 1, 5, 2}]
Value[20] := Digits[{Plus @@ {1, 2}, Times @@ {2, 3}, GCD @@ {4, 6}, LCM @@ {2, 4}, Min @@ {1, 2}, Max @@ {1, 2}}]
Value[21] := Truths[{And @@ {True, False}, Or @@ {True, False}, ListQ[List @@ (1 + x)], Cos @@ {0} == 1}]
Value[22] := Digits[{{4, 5, 6}[[2]], Twice @ 3, 4 // Twice}]
Value[23] := Length[RootSum[#^3 + 2 &, Log[x - #]/(3*#^2) &]]
Value[24] := 1/(OnlyOne[1] - 1)
Value[25] := First[{}]
Value[26] := Countdown[4]
Value[27] := Truths[{SmallPowerQ[x^8, x], SmallPowerQ[x^9, x], SmallPowerQ[Log[x], x]}]
Value[28] := Discriminant[1 + 5*x + 2*x^2, x] - Discriminant[1 + x^2, x]
Value[29] := Digits[{Slope[3*x], Successor[4]}]
Value[30] := OnlyOne[2]
Value[31] := Truths[{SimplerQ[2, 1], SimplerQ[1, 2]}]
Value[32] := 1 +
2
  *3
+ 4
/; 1 < 2
&& 2 < 3
