(* Other functions of one angle: its exponential above all. *)

(* E^(n F[v]) is (p + q r)^n, for the sign s of n and the triple {p, q, r^2}. *)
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
  Module[{p, q, Q, m = Abs[n], scale},
    {p, q, Q} = HyperbolicPair[F, v, Sign[n]];
    scale = If[F === ArcCosh || F === ArcSech, AngleRoot[F, v]/Sqrt[Q], 1];
    Int[u \[Star] Expand[Sum[Binomial[m, j]*p^(m - j)*q^j*Q^(j/2), {j, 0, m, 2}]], x] +
      scale*Int[u*Sqrt[Q]*Expand[Sum[Binomial[m, j]*p^(m - j)*q^j*Q^((j - 1)/2), {j, 1, m, 2}]], x]] /;
  IntegerQ[n] && Abs[n] <= 16 && MemberQ[{ArcSinh, ArcCsch, ArcCosh, ArcSech}, F] && AlgebraicFunctionQ[u*v, x]

(* u with F[x] for the angle x, and algebraic functions for its ratios. *)
FromAngle[F_, u_] :=
  With[{ratios = AngleRatios[F], root = AngleRoot[F, x], f = Head[ratios[[1]]]},
    With[{y = Which[InverseSineHeadQ[F], x, InverseSecantHeadQ[F], 1/x, True, x/root],
        z = Which[InverseSineHeadQ[F], root, InverseSecantHeadQ[F], root/x, True, 1/root],
        sineFirst = MemberQ[{Sin, Sinh, Tan, Tanh, Csc, Csch}, f]},
      u /. Join[If[sineFirst, RatioRules[f, x, y, z], RatioRules[f, x, z, y]], {x -> F[x]}]]]

(* name: inverse-exponential-angle; method: substitution
   instance: x*E^ArcSin[a + b*x]; instance: E^(n*ArcSec[a*x])/x^3; instance: x*E^(ArcCosh[x]^2) *)
Int[u_.*f_^z_, x_Symbol] :=
  Module[{angle = First[InverseCalls[z]], F, v, k, P, w, r},
    F = Head[angle];
    v = First[angle] /; LinearQ[First[angle], x] && FreeQ[z /. angle -> 1, x];
    {k, P, w, r} = WeightParts[F, WeightAt[u, (x - (v /. x -> 0))/D[v, x]]];
    With[{y = f^(z /. angle -> x)},
      With[{primitive = Antiderivative[
          If[SinusoidWeightQ[F, P, w], y \[Star] TrigReduce[WeightInAngle[F, P, w, r]], y*InAngle[F, P*w, r]], x]},
        (k*AngleConstant[F, r]*FromAngle[F, primitive] /. x -> v)/D[v, x]]]] /;
  FreeQ[f, x] && AlgebraicFunctionQ[u, x] && Length[InverseCalls[z]] == 1
