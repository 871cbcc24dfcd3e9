(* An expression as a function of one of its parts. *)

FunctionOfQ[v_, u_, x_Symbol] := FunctionOfQ[v, u, x, False]

FunctionOfQ[v_, u_, x_Symbol, pure_] :=
  Not[FreeQ[u, x]] && Not[FreeQ[v, x]] &&
  FreeQ[InSymbol[NonfreeFactors[ActivateTrig[v], x], ActivateTrig[u], FreshSymbol[{u, v}], pure], x]

SubstFor[v_, u_, x_Symbol] :=
  With[{w = ActivateTrig[v], t = FreshSymbol[{u, v}], f = InSymbol[NonfreeFactors[w, x], ActivateTrig[u], t, False]},
    (f /. t -> x/FreeFactors[w, x]) /; FreeQ[f, x]]
SubstFor[v_, u_, x_Symbol] := ActivateTrig[u] /. x -> (x - Coeff[v, x, 0])/Coeff[v, x, 1] /; LinearQ[v, x]
SubstFor[v_, u_, x_Symbol] := With[{w = ExpandToSum[u, x]}, SubstFor[v, w, x] /; w =!= u && PolynomialQ[u, x]]

SubstFor[w_, v_, u_, x_Symbol] := SimplifyIntegrand[w*SubstFor[v, u, x], x]

PolynomialInQ[u_, v_, x_Symbol] := PolynomialQ[PolynomialInSubst[u, v, x], x]

PolynomialInSubst[u_, v_, x_Symbol] :=
  With[{t = FreshSymbol[{u, v}], f = WithPowersOf[NonfreeFactors[v, x], u, t]},
    (f /. t -> x/FreeFactors[v, x]) /; FreeQ[f, x] && PolynomialQ[f, t]]
PolynomialInSubst[u_, v_, x_Symbol] :=
  With[{r = PolynomialRemainder[u, v, x]},
    r + x \[Star] PolynomialInSubst[PolynomialQuotient[u, v, x], v, x] /; FreeQ[r, x]] /;
  PolynomialQ[{u, v}, x] && Not[FreeQ[v, x]]

Divides[y_, u_, x_Symbol] := With[{q = EvaluateTrig[u/y]}, If[FreeQ[q, x], Simplify[q], ConstantRatio[q, 1]]]
Divides[y_, u_, x_Symbol] := False

DerivativeDivides[y_, u_, x_Symbol] :=
  If[FreeQ[y, x] || NonfreeFactors[y, x] === x, False, Divides[D[ActivateTrig[y], x], ActivateTrig[u], x]]
DerivativeDivides[y_, u_, x_Symbol] := False

FunctionOfLog[u_, x_Symbol] :=
  With[{logs = Select[Subexpressions[u, x], Head[#] === Log && MonomialQ[#[[1]], x] &]},
    {u /. logs[[1]] -> x, logs[[1]][[1]], ExponentOf[logs[[1]][[1]]]} /; Length[logs] == 1 && OnlyWithinQ[u, logs]]
FunctionOfLog[u_, x_Symbol] := False

FunctionOfExponentialQ[u_, x_Symbol] := HasExponentialQ[u] && ListQ[ExponentialForm[u]]

FunctionOfExponential[u_, x_Symbol] := ExponentialForm[u][[2]]

FunctionOfExponentialFunction[u_, x_Symbol] := ExponentialForm[u][[1]]

FunctionOfLinear[u_, x_Symbol] :=
  With[{parts = LinearParts[u], ratios = Map[ConstantRatio[#, parts[[1]]] &, parts],
        v = If[AllTrue[ratios, RationalQ], GCD @@ ratios*parts[[1]], If[MemberQ[parts, x], x, parts[[1]]]],
        a = Coeff[v, x, 0], slope = Coeff[v, x, 1], b = If[a === 0 && NegQ[slope], -slope, slope]},
    {WithLinearParts[u, a + b*x], a, b} /; NeQ[a, 0] || NeQ[b, 1]]
FunctionOfLinear[u_, x_Symbol] := False

InverseFunctionOfLinear[u_, x_Symbol] := SelectFirst[Subexpressions[u, x], InverseFunctionQ[#] && LinearQ[Last[#], x] &]
InverseFunctionOfLinear[u_, x_Symbol] := False

SubstForInverseFunction[u_, v_, x_Symbol] :=
  SubstForInverseFunction[u, v, (Undone[Head[v]] - Coeff[v[[1]], x, 0])/Coeff[v[[1]], x, 1], x]

SubstForInverseFunction[u_, v_, w_, x_Symbol] := EvaluateTrig[u /. {v -> x, x -> w}]

TryPureTanSubst[F_[c_.*(a_. + b_.*G_[z_])], x_Symbol] := False /;
  FreeQ[{a, b, c}, x] && MemberQ[{ArcTan, ArcCot, ArcTanh, ArcCoth}, F] && MemberQ[{Tan, Cot, Tanh, Coth}, G] &&
  LinearQ[z, x]
TryPureTanSubst[u_, x_Symbol] := True

Begin["`Private`"]

(* u with the symbol t for v, wherever that is possible. *)
InSymbol[v_, u_, t_, pure_] :=
  Which[
    Not[ActiveCallQ[v]], WithPowersOf[v, u, t],
    pure, u /. {v -> t, TrigFamily[v][[7 - TrigIndex[Head[v]]]][v[[1]]] -> 1/t},
    True, InTrigFunction[v, u, t]]

WithPowersOf[v_, u_, t_] :=
  Which[
    u === v, t,
    FreeQ[u, x], u,
    True, With[{power = AsPowerOf[v, u, t]}, If[FalseQ[power], Map[WithPowersOf[v, #, t] &, u], power]]]

AsPowerOf[F_^z_, F_^w_, t_] :=
  With[{k = Simplify[Coeff[w, x, 1]/Coeff[z, x, 1]]}, F^Simplify[w - k*z]*t^k /; IntegerQ[k]] /;
  FreeQ[F, x] && LinearQ[{z, w}, x]
AsPowerOf[v_, u_, t_] :=
  With[{k = Simplify[PowerExponent[u]/PowerExponent[v]]}, t^k /; IntegerQ[k]] /; PowerBase[u] === PowerBase[v]
AsPowerOf[v_Times, u_Times, t_] :=
  With[{first = First[v], k = PowerExponent[SelectFirst[u, PowerBase[#] === PowerBase[first] &]]/PowerExponent[first]},
    t^k*WithPowersOf[v, u/v^k, t] /; IntegerQ[k] && Length[Factors[u/v^k]] <= Max[1, Length[u] - Length[v]]]
AsPowerOf[v_, u_, t_] := False

$MostMultiple = 64

(* The sine and cosine are rational in t and in a symbol o whose square is rational in t, so u must be even in o. *)
InTrigFunction[v_, u_, t_] :=
  Module[{o = FreshSymbol[{u, v, t}], s = If[TrigQ[v], 1, -1], i = TrigIndex[Head[v]], sine, cosine, square},
    sine = {t, o, t*o, o, o, 1/t}[[i]];
    cosine = {o, t, o, t*o, 1/t, o}[[i]];
    square = {1 - s*t^2, s \[Star] (1 - t^2), 1/(1 + s*t^2), 1/(s + t^2), s \[Star] (1 - 1/t^2), 1 - s/t^2}[[i]];
    With[{calls = Select[Subexpressions[u, x], ActiveCallQ[#] && TrigQ[#] === TrigQ[v] && MultipleQ[#[[1]], v[[1]]] &],
          f = u /. Map[# -> OfMultipleAngle[Head[#], ConstantRatio[#[[1]], v[[1]]], sine, cosine] &, calls]},
      With[{even = WithoutSquares[f, o, square]}, even /; FreeQ[even, o]] /; FreeQ[f, x]]]

MultipleQ[z_, w_] := With[{k = ConstantRatio[z, w]}, IntegerQ[k] && Abs[k] <= $MostMultiple]

(* u as something free of o, perhaps times o. *)
WithoutSquares[u_, o_, square_] :=
  Which[
    FreeQ[u, o] || u === o, u,
    SumQ[u], With[{terms = Map[WithoutSquares[#, o, square] &, Terms[u]]},
      If[FreeQ[terms, o], Plus @@ terms, With[{v = Plus @@ Map[#/o &, terms]}, o*v /; FreeQ[v, o]]]],
    ProductQ[u] || PowerQ[u] && IntegerQ[PowerExponent[u]],
      With[{v = Map[WithoutSquares[#, o, square] &, u],
            k = Quotient[Plus @@ Map[If[PowerBase[#] === o, PowerExponent[#], 0] &, Factors[v]], 2]},
        v*square^k/o^(2*k)],
    True, With[{v = Map[WithoutSquares[#, o, square] &, u]}, v /; FreeQ[v, o]]]

(* {f, t}, where hyperbolic functions count as exponentials. *)
ExponentialForm[u_] :=
  InExponential[u /. Map[# -> TrigToExp[#] &, Select[Subexpressions[u, x], HyperbolicQ[#] && LinearQ[#[[1]], x] &]]]

(* The largest parts that are linear. *)
LinearParts[u_] :=
  Which[
    FreeQ[u, x], {},
    BuiltIn[LinearQ][u, x], {u},
    True, Module[{parts = {}}, Map[(parts = Join[parts, LinearParts[#]]) &, List @@ u]; parts]]

WithLinearParts[u_, v_] :=
  Which[FreeQ[u, x], u, BuiltIn[LinearQ][u, x], ConstantRatio[u, v]*x, True, Map[WithLinearParts[#, v] &, u]]

(* The function that F is the inverse of, at x. *)
Undone[Log] := E^x
Undone[F_] :=
  With[{inverses = {ArcSin, ArcCos, ArcTan, ArcCot, ArcSec, ArcCsc,
                    ArcSinh, ArcCosh, ArcTanh, ArcCoth, ArcSech, ArcCsch}},
    Join[$Circular, $Hyperbolic][[SelectFirst[Range[12], inverses[[#]] === F &]]][x]]

End[]
