(* Exponentials and trigonometric functions of an angle F[v]. Of a whole multiple of the angle they are often algebraic:
   Sin[2 ArcSin[x]] is 2 x Sqrt[1 - x^2], and E^ArcSinh[x] is x + Sqrt[1 + x^2]. Otherwise the angle becomes the
   variable, and the factor beside them must be a weight (weights.m). *)

Begin["`Private`"]

(* The expansion of the m-th multiple has m + 1 terms of degree m, so its size grows fast. *)
$MostAngleMultiple = 16

(* The sine and the cosine of the angle F[v], hyperbolic if F is: v/Sqrt[1 + v^2] and 1/Sqrt[1 + v^2] for ArcTan. *)
Record[SineAndCosine, {"sine", "cosine"}]

AngleSinusoids[F_, v_] :=
  With[{root = AngleRoot[F, v],
      pair = Which[InverseSineHeadQ[F], {v, root}, InverseSecantHeadQ[F], {1/v, root/v}, True, {v/root, 1/root}]},
    SineAndCosine[If[MemberQ[{ArcCos, ArcCosh, ArcCot, ArcCoth, ArcSec, ArcSech}, F], Reverse[pair], pair]]]

(* The function that F inverts. *)
DirectHead[F_] := Head[AngleRatios[F]["variable"]]

(* The terms of (p + q)^m with the powers q^j for j = first, first + 2, ..., each times s^Floor[j/2]. *)
AlternateTerms[p_, q_, m_, first_, s_] := Sum[Binomial[m, j]*s^Floor[j/2]*p^(m - j)*q^j, {j, first, m, 2}]

(* De Moivre's formula: Cos[m t] and Sin[m t] are the even and the odd terms of (Cos[t] + I Sin[t])^m.
   name: inverse-multiple-angle; method: multiple-angle formula
   instance: x*Sin[2*ArcCot[a*x]]; instance: Tanh[3*ArcCosh[x]]^2; instance: Sec[2*ArcSec[x]] *)
Int[u_.*G_[m_Integer*F_[v_]]^n_., x_Symbol] :=
  With[{single = AngleSinusoids[F, v],
      sine = Together[AlternateTerms[single["cosine"], single["sine"], m, 1, -TrigSign[G]]],
      cosine = Together[AlternateTerms[single["cosine"], single["sine"], m, 0, -TrigSign[G]]]},
    Int[u*(G[x] /. RatioRules[G, x, sine, cosine])^n, x]] /;
  IntegerQ[n] && 1 < m <= $MostAngleMultiple && InverseHeadQ[F] && RatioHeadQ[G] &&
    TrigSign[G] == TrigSign[DirectHead[F]] && AlgebraicFunctionQ[u*v, x]

RatioHeadQ[G_] := SinusoidHeadQ[G] || TangentHeadQ[G] || SecantHeadQ[G]

(* E^(s F[v]), for s = 1 or -1, is the rational part plus the coefficient times a square root of the radicand. *)
Record[Surd, {"rational", "coefficient", "radicand"}]

ExponentialAsSurd[F_, v_, s_] :=
  Which[
    F === ArcSinh, Surd["rational" -> s*v, "coefficient" -> 1, "radicand" -> 1 + v^2],
    F === ArcCsch, Surd["rational" -> s/v, "coefficient" -> 1, "radicand" -> 1 + 1/v^2],
    F === ArcCosh, Surd["rational" -> v, "coefficient" -> s, "radicand" -> v^2 - 1],
    F === ArcSech, Surd["rational" -> 1/v, "coefficient" -> s/v, "radicand" -> 1 - v^2]]

(* The binomial theorem for (p + q root)^|n|. The root is Sqrt[Q] times the piecewise constant rootSign.
   name: inverse-exponential-algebraic; method: algebraic expansion
   instance: x*E^(-2*ArcSech[a*x]); instance: E^ArcCsch[a*x^2]/x; instance: x*E^(3*ArcCosh[a + b*x])
   instance: E^(-ArcSinh[a*x]) *)
Int[u_.*E^(n_.*F_[v_]), x_Symbol] :=
  With[{surd = ExponentialAsSurd[F, v, Sign[n]], p = surd["rational"], q = surd["coefficient"], Q = surd["radicand"],
      rootSign = If[F === ArcCosh || F === ArcSech, AngleRoot[F, v]/Sqrt[Q], 1]},
    Int[u \[Star] Expand[AlternateTerms[p, q, Abs[n], 0, Q]], x] +
      rootSign*Int[u*Sqrt[Q]*Expand[AlternateTerms[p, q, Abs[n], 1, Q]], x]] /;
  IntegerQ[n] && Abs[n] <= $MostAngleMultiple && MemberQ[{ArcSinh, ArcCsch, ArcCosh, ArcSech}, F] &&
    AlgebraicFunctionQ[u*v, x]

(* The integral over the angle of f times the weight without its constant, with x for the angle. *)
IntegralOverAngle[F_, f_, weight_Weight] :=
  Antiderivative[
    If[SinusoidWeightQ[F, weight],
      f \[Star] WeightAsSinusoids[F, weight],
      f*TermInAngle[F, weight["polynomial"]*weight["powers"], weight["standIn"]]], x]

(* The integral of u y, where y holds x only within the angle F[v], and v is linear. *)
IntegrateInAngle[u_, y_, angle_] :=
  With[{F = Head[angle], v = First[angle], weight = AsWeight[F, WeightAt[u, (x - (v /. x -> 0))/D[v, x]]],
      primitive = IntegralOverAngle[F, y /. angle -> x, weight], single = AngleSinusoids[F, v]},
    (weight["constant"]*AngleConstant[F, weight["standIn"]] /. x -> v)/D[v, x]*
      (primitive /. Join[RatioRules[DirectHead[F], x, single["sine"], single["cosine"]], {x -> angle}])]

InverseCallQ[F_[v_]] := InverseHeadQ[F]
InverseCalls[u_] := Select[Subexpressions[u, x], InverseCallQ[#] &]

(* Whether z is a function of one inverse function of a linear argument. *)
OneAngleQ[z_] :=
  With[{calls = InverseCalls[z]},
    Length[calls] == 1 && LinearQ[First[First[calls]], x] && FreeQ[z /. First[calls] -> FreshSymbol[z], x]]

(* The angle t leaves an exponential of a function of t, times a trigonometric function of t.
   name: inverse-exponential-angle; method: substitution
   instance: x*E^ArcSin[a + b*x]; instance: E^(n*ArcSec[a*x])/x^3; instance: x*E^(ArcCosh[x]^2) *)
Int[u_.*f_^z_, x_Symbol] :=
  IntegrateInAngle[u, f^z, First[InverseCalls[z]]] /;
  FreeQ[f, x] && AlgebraicFunctionQ[u, x] && OneAngleQ[z]

(* The angle t leaves a power of Sin[a + b t] or the like, times a trigonometric function of t.
   name: inverse-sinusoid-angle; method: substitution; instance: x*Sin[ArcCos[x]/2]; instance: Cos[n*ArcSin[a*x]]^2 *)
Int[u_.*G_[a_. + b_.*F_[v_]]^n_., x_Symbol] :=
  IntegrateInAngle[u, G[a + b*F[v]]^n, F[v]] /;
  FreeQ[{a, b}, x] && IGtQ[n, 0] && SinusoidHeadQ[G] && InverseHeadQ[F] && LinearQ[v, x] && AlgebraicFunctionQ[u, x]

End[]
