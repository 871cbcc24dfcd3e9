(* Exponentials and trigonometric functions of an angle F[v]. *)

(* The sine and the cosine of the angle F[v], of the kind that F inverts. *)
AngleSinusoids[F_, v_] :=
  With[{root = AngleRoot[F, v],
      pair = Which[InverseSineHeadQ[F], {v, root}, InverseSecantHeadQ[F], {1/v, root/v}, True, {v/root, 1/root}]},
    If[MemberQ[{ArcCos, ArcCosh, ArcCot, ArcCoth, ArcSec, ArcSech}, F], Reverse[pair], pair]]

DirectHead[F_] := Head[First[AngleRatios[F]]]

(* The terms of (p + q)^m with the powers q^j for j = first, first + 2, ..., each times s^Floor[j/2]. *)
AlternateTerms[p_, q_, m_, first_, s_] := Sum[Binomial[m, j]*s^Floor[j/2]*p^(m - j)*q^j, {j, first, m, 2}]

(* name: inverse-multiple-angle; method: multiple-angle formula
   instance: x*Sin[2*ArcCot[a*x]]; instance: Tanh[3*ArcCosh[x]]^2; instance: Sec[2*ArcSec[x]] *)
Int[u_.*G_[m_Integer*F_[v_]]^n_., x_Symbol] :=
  With[{pair = AngleSinusoids[F, v], sine = Together[AlternateTerms[pair[[2]], pair[[1]], m, 1, -TrigSign[G]]],
      cosine = Together[AlternateTerms[pair[[2]], pair[[1]], m, 0, -TrigSign[G]]]},
    Int[u*(G[x] /. RatioRules[G, x, sine, cosine])^n, x]] /;
  IntegerQ[n] && 1 < m <= 16 && InverseHeadQ[F] && RatioHeadQ[G] && TrigSign[G] == TrigSign[DirectHead[F]] &&
    AlgebraicFunctionQ[u*v, x]

RatioHeadQ[G_] := SinusoidHeadQ[G] || TangentHeadQ[G] || SecantHeadQ[G]

(* {p, q, Q} with E^(s F[v]) = p + q r for s = 1 or -1, where r is a square root of Q. *)
HyperbolicPair[F_, v_, s_] :=
  Which[
    F === ArcSinh, {s*v, 1, 1 + v^2},
    F === ArcCsch, {s/v, 1, 1 + 1/v^2},
    F === ArcCosh, {v, s, v^2 - 1},
    F === ArcSech, {1/v, s/v, 1 - v^2}]

(* name: inverse-exponential-algebraic; method: algebraic expansion
   instance: x*E^(-2*ArcSech[a*x]); instance: E^ArcCsch[a*x^2]/x; instance: x*E^(3*ArcCosh[a + b*x])
   instance: E^(-ArcSinh[a*x]) *)
Int[u_.*E^(n_.*F_[v_]), x_Symbol] :=
  Module[{p, q, Q, scale},
    {p, q, Q} = HyperbolicPair[F, v, Sign[n]];
    scale = If[F === ArcCosh || F === ArcSech, AngleRoot[F, v]/Sqrt[Q], 1];
    Int[u \[Star] Expand[AlternateTerms[p, q, Abs[n], 0, Q]], x] +
      scale*Int[u*Sqrt[Q]*Expand[AlternateTerms[p, q, Abs[n], 1, Q]], x]] /;
  IntegerQ[n] && Abs[n] <= 16 && MemberQ[{ArcSinh, ArcCsch, ArcCosh, ArcSech}, F] && AlgebraicFunctionQ[u*v, x]

(* The integral of u y, where y holds x only within the call `angle`. *)
IntegrateInAngle[u_, y_, angle_] :=
  Module[{F = Head[angle], v = First[angle], f = y /. angle -> x, pair, k, P, w, r, primitive},
    {k, P, w, r} = WeightParts[F, WeightAt[u, (x - (v /. x -> 0))/D[v, x]]];
    primitive = Antiderivative[
      If[SinusoidWeightQ[F, P, w], f \[Star] TrigReduce[WeightInAngle[F, P, w, r]], f*InAngle[F, P*w, r]], x];
    pair = AngleSinusoids[F, v];
    (k*AngleConstant[F, r] /. x -> v)/D[v, x]*
      (primitive /. Join[RatioRules[DirectHead[F], x, pair[[1]], pair[[2]]], {x -> angle}])]

(* Whether z is a function of one inverse function of a linear argument. *)
OneAngleQ[z_] :=
  With[{calls = InverseCalls[z]},
    Length[calls] == 1 && LinearQ[First[First[calls]], x] && FreeQ[z /. First[calls] -> FreshSymbol[z], x]]

(* name: inverse-exponential-angle; method: substitution
   instance: x*E^ArcSin[a + b*x]; instance: E^(n*ArcSec[a*x])/x^3; instance: x*E^(ArcCosh[x]^2) *)
Int[u_.*f_^z_, x_Symbol] :=
  IntegrateInAngle[u, f^z, First[InverseCalls[z]]] /;
  FreeQ[f, x] && AlgebraicFunctionQ[u, x] && OneAngleQ[z]

(* name: inverse-sinusoid-angle; method: substitution; instance: x*Sin[ArcCos[x]/2]; instance: Cos[n*ArcSin[a*x]]^2 *)
Int[u_.*G_[a_. + b_.*F_[v_]]^n_., x_Symbol] :=
  IntegrateInAngle[u, G[a + b*F[v]]^n, F[v]] /;
  FreeQ[{a, b}, x] && IGtQ[n, 0] && SinusoidHeadQ[G] && InverseHeadQ[F] && LinearQ[v, x] && AlgebraicFunctionQ[u, x]
