(* The eighteen trigonometric heads, and the Wolfram Language's evaluation of the twelve active ones. *)

$Circular = {Sin, Cos, Tan, Cot, Sec, Csc}
$Hyperbolic = {Sinh, Cosh, Tanh, Coth, Sech, Csch}
$Inert = {sin, cos, tan, cot, sec, csc}

TrigQ[u_] := MemberQ[$Circular, If[AtomQ[u], u, Head[u]]]

HyperbolicQ[u_] := MemberQ[$Hyperbolic, If[AtomQ[u], u, Head[u]]]

InertTrigQ[F_] := MemberQ[$Inert, F]
InertTrigQ[F_, G_] := InertTrigQ[F] && InertTrigQ[G]
InertTrigQ[F_, G_, H_] := InertTrigQ[F, G] && InertTrigQ[H]

InertTrigFreeQ[u_] := AllTrue[$Inert, FreeQ[u, #] &]

ActiveCallQ[u_] := Length[u] == 1 && (TrigQ[u] || HyperbolicQ[u])

InertCallQ[u_] := InertTrigQ[Head[u]]

(* The place of a head in its family, from 1 to 6. That of the reciprocal is 7 less this. *)
TrigIndex[F_] :=
  With[{family = Which[TrigQ[F], $Circular, HyperbolicQ[F], $Hyperbolic, True, $Inert]},
    SelectFirst[{1, 2, 3, 4, 5, 6}, family[[#]] === F &]]

TrigFamily[F_] := If[HyperbolicQ[F], $Hyperbolic, $Circular]

(* F is sine^SinePower[F] cosine^CosinePower[F]. *)
SinePower[F_] := {1, 0, 1, -1, 0, -1}[[TrigIndex[F]]]
CosinePower[F_] := {0, 1, -1, 1, -1, 0}[[TrigIndex[F]]]

(* F[I z] is this times the counterpart of F at z, in either direction. *)
ImaginaryFactor[F_] := I^SinePower[F]

(* {c, j}: function i of z + k Pi/2 is c times function j of z. Hyperbolic ones turn by k I Pi/2. *)
QuarterTurns[i_, k_, hyperbolic_] :=
  If[Mod[k, 4] == 0, {1, i},
    With[{rest = QuarterTurns[{2, 1, 4, 3, 6, 5}[[i]], k - 1, hyperbolic]},
      {If[hyperbolic, {I, I, 1, 1, -I, -I}, {1, -1, -1, -1, -1, 1}][[i]]*rest[[1]], rest[[2]]}]]

(* The rational multiple of the unit among the terms of z. *)
MultipleIn[z_, unit_] := Plus @@ Select[Map[#/unit &, Terms[z]], RationalQ]

(* F[n w] for an integer n, from the sine s and the cosine c of w, by de Moivre's formula. *)
OfMultipleAngle[F_, n_, s_, c_] :=
  With[{m = Abs[n], square = If[HyperbolicQ[F], 1, -1]},
    (Sign[n]*Sum[Binomial[m, 2*j + 1]*square^j*s^(2*j + 1)*c^(m - 2*j - 1), {j, 0, (m - 1)/2}])^SinePower[F]*
    Sum[Binomial[m, 2*j]*square^j*s^(2*j)*c^(m - 2*j), {j, 0, m/2}]^CosinePower[F]] /;
  IntegerQ[n]

ActivateTrig[u_] := EvaluateTrig[If[InertTrigFreeQ[u], u, Activated[u]]]

EvaluateTrig[u_] :=
  If[HasTrigQ[u],
    With[{v = Map[EvaluateTrig, u]}, If[ActiveCallQ[v], EvaluateTrigCall[Head[v], v[[1]]], EvaluateTrigProduct[v]]],
    u]

(* F[z], without quarter turns or a factor I in the angle. *)
EvaluateTrigCall[F_, z_] :=
  Which[
    FreeQ[z, Pi] && FreeQ[z, I], F[z],
    Turns[F, z] != 0,
      With[{k = Turns[F, z], turned = QuarterTurns[TrigIndex[F], k, HyperbolicQ[F]]},
        turned[[1]]*EvaluateTrigCall[TrigFamily[F][[turned[[2]]]], z - k*HalfTurn[F]/2]],
    ImaginaryQ[z],
      ImaginaryFactor[F]*EvaluateTrigCall[If[TrigQ[F], $Hyperbolic, $Circular][[TrigIndex[F]]], -I \[Star] z],
    True, With[{w = Expand[z]}, If[Turns[F, w] != 0 || ImaginaryQ[w], EvaluateTrigCall[F, w], F[z]]]]

(* The integer powers of the functions of each angle merge, as 1/Sin[z] to Csc[z] and Sin[z]/Cos[z] to Tan[z]. *)
EvaluateTrigProduct[u_] :=
  With[{powers = Select[Factors[u], ActiveCallQ[PowerBase[#]] &]},
    If[powers === {} || Length[powers] == 1 && Not[ILtQ[PowerExponent[powers[[1]]], 0]], u,
      With[{first = PowerBase[powers[[1]]], alike = Select[powers, SameAngleQ[PowerBase[#], first] &]},
        Merged[alike, TrigFamily[first], first[[1]]]*
        EvaluateTrigProduct[Times @@ Select[Factors[u], Not[MemberQ[alike, #]] &]]]]]

TrigSimplify[u_] := WithPythagoras[ActivateTrig[u]]

TrigSimplifyQ[u_] := TrigSimplify[u] =!= ActivateTrig[u]

WithPythagoras[u_] :=
  If[HasTrigQ[u], With[{v = Map[WithPythagoras, u]}, If[SumQ[v], Shortened[v], EvaluateTrigProduct[v]]], u]

Begin["`Private`"]

Activated[u_] :=
  Which[
    AtomQ[u], u,
    InertCallQ[u], EvaluateTrigCall[$Circular[[TrigIndex[Head[u]]]], Activated[u[[1]]]],
    True, Map[Activated, u]]

HalfTurn[F_] := If[TrigQ[F], Pi, I*Pi]

Turns[F_, z_] := IntPart[2*MultipleIn[z, HalfTurn[F]]]

ImaginaryQ[z_] := AllTrue[Terms[z], MemberQ[Factors[#], I] &]

SameAngleQ[u_, v_] := u[[1]] === v[[1]] && TrigQ[u] === TrigQ[v]

(* A power with another exponent takes in the integer powers of its own function. *)
Merged[powers_, family_, z_] :=
  Module[{whole = Select[powers, IntegerQ[PowerExponent[#]] &],
          others = Select[powers, Not[IntegerQ[PowerExponent[#]]] &], i, j},
    i = Plus @@ Map[PowerExponent[#]*SinePower[Head[PowerBase[#]]] &, whole];
    j = Plus @@ Map[PowerExponent[#]*CosinePower[Head[PowerBase[#]]] &, whole];
    others = Map[Function[power,
      With[{s = SinePower[Head[PowerBase[power]]], c = CosinePower[Head[PowerBase[power]]],
            k = Which[c == 0, i*s, s == 0, j*c, i == -j, i*s, True, 0]},
        i = i - k*s; j = j - k*c; power*PowerBase[power]^k]], others];
    With[{t = If[i*j < 0, Sign[i]*Min[Abs[i], Abs[j]], 0]},
      Times @@ others*
      PowerOfRatio[family, 3, z, t]*PowerOfRatio[family, 1, z, i - t]*PowerOfRatio[family, 2, z, j + t]]]

PowerOfRatio[family_, index_, z_, k_] := If[k == 0, 1, family[[If[k > 0, index, 7 - index]]][z]^Abs[k]]

(* Three terms that add up to 0, of which the first is a multiple of F[z]^2. *)
PythagoreanTerms[F_[z_]] :=
  With[{family = TrigFamily[F], s = If[TrigQ[F], 1, -1], i = TrigIndex[F]},
    {{s, 1, s, 1, -1, -1}[[i]]*F[z]^2, {1, s, -1, -1, s, 1}[[i]]*family[[{2, 1, 5, 6, 3, 4}[[i]]]][z]^2,
     {-1, -1, 1, s, 1, s}[[i]]}]

(* Two terms that are one multiple of two such terms give way to the third. *)
Shortened[u_] :=
  With[{shorter = Select[Map[ShortenedAt[u, #] &, Terms[u]], # =!= u &]},
    If[shorter === {}, u, If[SumQ[shorter[[1]]], Shortened[shorter[[1]]], shorter[[1]]]]]

ShortenedAt[u_, term_] :=
  With[{squares = Select[Factors[term], ActiveCallQ[PowerBase[#]] && IGeQ[PowerExponent[#], 2] &],
        triple = SelectFirst[Map[Function[square, With[{t = PythagoreanTerms[PowerBase[square]]},
          Map[EvaluateTrigProduct[term/t[[1]]*#] &, t]]], squares], MemberQ[u, #[[2]]] || MemberQ[u, #[[3]]] &]},
    u - term - triple[[2]] - triple[[3]]]
ShortenedAt[u_, term_] := u

End[]
