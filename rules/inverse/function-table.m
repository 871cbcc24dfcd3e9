(* The table that lets one rule serve all twelve inverse functions F.

   The *angle* is t = F[x]. The variable is a trigonometric or hyperbolic ratio of t. A second ratio of t is a square
   root of 1 + x^2, 1 - x^2 or x^2 - 1: the *root* of F. Three rows of the table:

     F        AngleRatios       UnitRadicand  RadicandSign  AngleRoot                InverseSlope
     ArcSin   Sin[t], Cos[t]    1 - x^2        1            Sqrt[1 - x^2]            1/AngleRoot
     ArcCosh  Cosh[t], Sinh[t]  1 - x^2       -1            Sqrt[x - 1] Sqrt[x + 1]  1/AngleRoot
     ArcCot   Cot[t], Csc[t]    1 + x^2        1            x Sqrt[1 + 1/x^2]        -1/UnitRadicand *)

(* The three kinds. In these files a sine, tangent or secant is any of the four functions of its kind. *)
InverseSineHeadQ[F_] := MemberQ[{ArcSin, ArcCos, ArcSinh, ArcCosh}, F]
InverseTangentHeadQ[F_] := MemberQ[{ArcTan, ArcCot, ArcTanh, ArcCoth}, F]
InverseSecantHeadQ[F_] := MemberQ[{ArcSec, ArcCsc, ArcSech, ArcCsch}, F]
InverseHeadQ[F_] := InverseSineHeadQ[F] || InverseTangentHeadQ[F] || InverseSecantHeadQ[F]

(* The variable and the root of F as functions of the angle, with x for the angle. *)
Record[RatiosOfAngle, {"variable", "root"}]

AngleRatios[F_] :=
  RatiosOfAngle[Which[
    F === ArcSin, {Sin[x], Cos[x]},    F === ArcSinh, {Sinh[x], Cosh[x]},
    F === ArcCos, {Cos[x], Sin[x]},    F === ArcCosh, {Cosh[x], Sinh[x]},
    F === ArcTan, {Tan[x], Sec[x]},    F === ArcTanh, {Tanh[x], Sech[x]},
    F === ArcCot, {Cot[x], Csc[x]},    F === ArcCoth, {Coth[x], Csch[x]},
    F === ArcSec, {Sec[x], Tan[x]},    F === ArcSech, {Sech[x], Tanh[x]},
    F === ArcCsc, {Csc[x], Cot[x]},    F === ArcCsch, {Csch[x], Coth[x]}]]

(* The square of AngleRoot[F, v] is RadicandSign[F] UnitRadicand[F, v]. *)
UnitRadicand[F_, v_] := If[MemberQ[{ArcTan, ArcCot, ArcSinh, ArcCsch}, F], 1 + v^2, 1 - v^2]
RadicandSign[F_] := If[MemberQ[{ArcCosh, ArcCoth, ArcSec, ArcCsc}, F], -1, 1]

(* The second ratio of the angle F[v], on the principal branch. *)
AngleRoot[F_, v_] :=
  Which[
    F === ArcCosh, Sqrt[v - 1]*Sqrt[v + 1],
    F === ArcSech, Sqrt[(1 - v)/(1 + v)]*(1 + v),
    MemberQ[{ArcCot, ArcCoth, ArcSec, ArcCsc, ArcCsch}, F], v*Sqrt[UnitRadicand[F, 1/v]],
    True, Sqrt[UnitRadicand[F, v]]]

(* The root in which answers are written, and the sign of its square. A tangent's derivative holds none, so it can
   have the plainest. *)
WorkingRoot[F_] := If[InverseTangentHeadQ[F], Sqrt[UnitRadicand[F, x]], AngleRoot[F, x]]
WorkingSign[F_] := If[InverseTangentHeadQ[F], 1, RadicandSign[F]]

(* F'[v] is this over UnitRadicand[F, v] for a tangent, and over AngleRoot[F, v] for the others. *)
SlopeNumerator[F_, v_] :=
  If[MemberQ[{ArcCos, ArcCot, ArcCsc, ArcSech, ArcCsch}, F], -1, 1]/If[InverseSecantHeadQ[F], v, 1]

InverseSlope[F_, v_] := SlopeNumerator[F, v]/If[InverseTangentHeadQ[F], UnitRadicand[F, v], AngleRoot[F, v]]

(* A tangent F[v] is ArcTanh[k v]/k or, for a cotangent, ArcTanh[k/v]/k, with k = InverseUnit[F]. *)
InverseUnit[F_] := If[F === ArcTan || F === ArcCot, I, 1]
InverseCotangentHeadQ[F_] := F === ArcCot || F === ArcCoth

(* The smaller of two equal forms, such as those with a root above and below the line. *)
FewerLeaves[u_, v_] := If[LeafCount[v] < LeafCount[u], v, u]
