(* The way into the rules for inert trigonometric functions, and tests of their integrands. *)

FunctionOfTrigOfLinearQ[u_, x_Symbol] :=
  LinearTimesTrigQ[u] ||
  HasTrigQ[u] && With[{calls = Select[Subexpressions[u, x], ActiveCallQ]},
    AllTrue[Subexpressions[u, x], FreeQ[PowerExponent[#], x] &] && BuiltFromQ[u, calls] &&
    Not[FalseQ[CommonAngle[calls]]]]

FunctionOfTrig[u_, x_Symbol] :=
  With[{calls = Select[Subexpressions[u, x], (ActiveCallQ[#] || InertCallQ[#]) && LinearQ[#[[1]], x] &]},
    If[calls =!= {} && OnlyWithinQ[u, calls], CommonAngle[calls], False]]

DeactivateTrig[u_, x_Symbol] :=
  With[{call = SelectFirst[Subexpressions[u, x], ActiveCallQ]}, u /. call -> DeactivateTrig[call, x]] /;
  LinearTimesTrigQ[u]
DeactivateTrig[u_, x_Symbol] :=
  With[{v = MadeInert[u]}, FreeFactors[v, x]*InStandardFunctions[NonfreeFactors[v, x]]]

KnownSineIntegrandQ[u_, x_Symbol] := KnownIntegrandQ[u, {sin, cos}]
KnownSecantIntegrandQ[u_, x_Symbol] := KnownIntegrandQ[u, {sec, csc}]
KnownTangentIntegrandQ[u_, x_Symbol] := KnownIntegrandQ[u, {tan}]
KnownCotangentIntegrandQ[u_, x_Symbol] := KnownIntegrandQ[u, {cot}]

Begin["`Private`"]

LinearTimesTrigQ[(c_. + d_.*x)^m_.*(a_. + b_.*F_[z_])^n_.] :=
  ActiveCallQ[F[z]] && LinearQ[z, x] /; FreeQ[{a, b, c, d, m, n}, x]

BuiltFromQ[u_, calls_] :=
  FreeQ[u, x] || MemberQ[calls, u] && LinearQ[u[[1]], x] ||
  (SumQ[u] || ProductQ[u] || PowerQ[u]) && AllTrue[u, BuiltFromQ[#, calls] &]

CircularAngle[call_] := If[HyperbolicQ[call], I \[Star] call[[1]], call[[1]]]

(* The largest angle of which all are integer multiples. *)
CommonAngle[calls_] :=
  With[{first = CircularAngle[calls[[1]]], ratios = Map[ConstantRatio[CircularAngle[#], first] &, calls]},
    GCD @@ ratios \[Star] first /; AllTrue[ratios, RationalQ]]
CommonAngle[calls_] := False

InertCalls[u_] := Select[Subexpressions[u, x], InertCallQ]

KnownIntegrandQ[u_, heads_] :=
  u === 1 ||
  With[{calls = InertCalls[u]},
    Length[calls] == 1 && MemberQ[heads, Head[calls[[1]]]] && LinearQ[calls[[1]][[1]], x] && OnlyWithinQ[u, calls] &&
    With[{f = NonfreeFactors[u /. calls[[1]] -> x, x]},
      LowPolynomialQ[f] || AnyTrue[Factors[f], LinearPowerQ[#] && LowPolynomialQ[f/#] &]]]

LowPolynomialQ[u_] := PolynomialQ[u, x] && Exponent[u, x] <= 2

(* Step 1: inert heads, collected angles, and a term r Pi with -1/4 <= r < 1/2. *)

MadeInert[u_] :=
  Which[
    Not[HasTrigQ[u]], u,
    ActiveCallQ[u] && LinearQ[u[[1]], x],
      With[{z = CircularAngle[u], phase = Expand[Coeff[z, x, 0]], r = MultipleIn[phase, Pi],
            k = Which[r >= 1/2, Floor[2*r], r < -1/4, Floor[2*r + 1/2], True, 0]},
        If[HyperbolicQ[u], 1/ImaginaryFactor[Head[u]], 1]*Turned[Head[u], phase + Coeff[z, x, 1]*x, k]],
    True, Map[MadeInert, u]]

(* F[z] as an inert function of z - k Pi/2. *)
Turned[F_, z_, k_] :=
  With[{turned = QuarterTurns[TrigIndex[F], k, False]}, turned[[1]]*$Inert[[turned[[2]]]][z - k*Pi/2]]

(* Step 2: the integer powers beside the main factor are written in the functions that rules have beside it. *)

InStandardFunctions[u_] :=
  With[{z = SelectFirst[Factors[u], SineCosineSumQ[PowerBase[#]] &]}, InSinesAndCosines[u, InertCalls[z][[1]][[1]]]]
InStandardFunctions[u_] :=
  With[{main = MainFactor[Select[Factors[u], Length[InertCalls[#]] == 1 &]], call = InertCalls[main][[1]],
        F = Head[call], isSum = SumQ[PowerBase[main]]},
    Shifted[
      If[isSum && MemberQ[{sin, cos}, F] && Length[Factors[u]] > 2 && LinearInQ[PowerBase[main], call],
        InSinesAndCosines[u, call[[1]]],
        Times @@ Map[InFunctions[#, call[[1]], Companions[F, isSum]] &, Factors[u]]],
      main]]
InStandardFunctions[u_] := u

SineCosineSumQ[a_.*sin[z_] + b_.*cos[z_]] := True /; FreeQ[{a, b}, x]

WholePowerQ[u_] := InertCallQ[PowerBase[u]] && IntegerQ[PowerExponent[u]]

LinearInQ[u_, call_] := LinearQ[u /. call -> x, x]

(* a + b (c F)^n *)
NestedPowerQ[a_. + b_.*(c_.*F_[z_])^n_] := InertTrigQ[F] /; FreeQ[{a, b, c, n}, x]

(* Sums come first, linear ones before others, and integer powers last. *)
MainFactor[factors_] :=
  First[Join[
    Select[factors, SumQ[PowerBase[#]] && LinearInQ[PowerBase[#], InertCalls[#][[1]]] &],
    Select[factors, SumQ[PowerBase[#]] || NestedPowerQ[PowerBase[#]] &],
    InOrderOfRules[Select[factors, Not[WholePowerQ[#]] &]],
    InOrderOfRules[factors]]]

(* The first of them, if any, in an order that leaves a product alone wherever there are rules for it. *)
InOrderOfRules[factors_] :=
  If[factors === {}, {},
    With[{F = SelectFirst[{sin, tan, cot, cos, csc, sec}, Not[FreeQ[factors, #]] &]},
      {SelectFirst[factors, Not[FreeQ[#, F]] &]}]]

Companions[F_, isSum_] :=
  {{sin, cos, tan}, {cos, sin, cot}, {tan, sin, sec}, {cot, cos, csc},
   {sec, tan, If[isSum, sin, csc]}, {csc, cot, If[isSum, cos, sec]}}[[TrigIndex[F]]]

InFunctions[u_, z_, heads_] :=
  If[WholePowerQ[u] && PowerBase[u][[1]] === z && Not[MemberQ[heads, Head[PowerBase[u]]]],
    $Inert[[7 - TrigIndex[Head[PowerBase[u]]]]][z]^-PowerExponent[u], u]

InSinesAndCosines[u_, z_] :=
  Times @@ Map[Function[factor,
    If[WholePowerQ[factor] && PowerBase[factor][[1]] === z,
      With[{F = Head[PowerBase[factor]]}, (sin[z]^SinePower[F]*cos[z]^CosinePower[F])^PowerExponent[factor]],
      factor]], Factors[u]]

(* Step 3: a quarter turn takes the main function to the one that has the rules. *)

Shifted[u_, main_] :=
  With[{calls = InertCalls[u], k = -Direction[u, main]},
    u /. Map[# -> Turned[Head[#], #[[1]], k] &, calls] /; AllTrue[calls, #[[1]] === calls[[1]][[1]] &]] /;
  Length[Factors[u]] <= 3 && AllTrue[Factors[u], Length[InertCalls[#]] == 1 &]
Shifted[u_, main_] := u

(* A + C F^2 beside a power of the same F is a polynomial factor like any other. *)
Direction[u_, main_] :=
  If[MemberQ[{cos, cot, csc}, Head[InertCalls[main][[1]]]], 1, 0] /;
  NestedPowerQ[PowerBase[main]] &&
  Not[SumQ[main] && u =!= main && Length[InertCalls[u]] == 1 && LowPolynomialQ[main /. InertCalls[u][[1]] -> x]]
Direction[u_, main_] :=
  With[{lead = If[SumQ[PowerBase[main]], main, InOrderOfRules[Factors[u]][[1]]]},
    Which[
      Not[MemberQ[{cos, cot, sec}, Head[InertCalls[lead][[1]]]]], 0,
      AnyTrue[Factors[u], Not[SumQ[PowerBase[#]]] && MemberQ[{sin, csc}, Head[InertCalls[#][[1]]]] &], -1,
      True, 1]]

End[]
