(* What lets one rule serve the circular and the hyperbolic functions. Throughout this folder s is the sign in
   Cos^2 + s Sin^2 = 1, and a sinusoid is a sine or a cosine of either kind. *)

HyperbolicHeadQ[F_] := MemberQ[{Sinh, Cosh, Tanh, Coth, Sech, Csch}, F]
SineHeadQ[F_] := F === Sin || F === Sinh
CosineHeadQ[F_] := F === Cos || F === Cosh
SinusoidHeadQ[F_] := MemberQ[{Sin, Cos, Sinh, Cosh}, F]
TangentHeadQ[F_] := MemberQ[{Tan, Cot, Tanh, Coth}, F]
SecantHeadQ[F_] := MemberQ[{Sec, Csc, Sech, Csch}, F]

(* Whether F[v] is a sinusoid of a linear angle. *)
SinusoidQ[F_, v_] := SinusoidHeadQ[F] && LinearQ[v, x]

TrigSign[F_] := If[HyperbolicHeadQ[F], -1, 1]

(* The functions of F's family are rational in E^(TrigUnit[F] v). *)
TrigUnit[F_] := If[HyperbolicHeadQ[F], 1, I]

SineLike[F_, v_] := If[HyperbolicHeadQ[F], Sinh[v], Sin[v]]
CosineLike[F_, v_] := If[HyperbolicHeadQ[F], Cosh[v], Cos[v]]
TangentLike[F_, v_] := If[HyperbolicHeadQ[F], Tanh[v], Tan[v]]

(* F'[v]. For a sinusoid its square is SinusoidEnergy[F] - s F[v]^2, and its derivative is -s F[v]. *)
TrigSlope[F_, v_] := D[F[x], x] /. x -> v
SinusoidEnergy[F_] := If[F === Cosh, -1, 1]

(* A sinusoid F[v] is SinusoidPeak[F] Cos[2 HalfPhase[F, v]]. *)
SinusoidPeak[F_] := If[F === Sinh, -I, 1]
HalfPhase[F_, v_] := (If[HyperbolicHeadQ[F], I \[Star] v, v] - If[SineHeadQ[F], Pi/2, 0])/2

(* Whether a + b F[v] has double zeros. *)
TouchesZeroQ[F_, a_, b_] := EqQ[a^2, b^2*SinusoidPeak[F]^2]

(* The roots of a quadratic or of a binomial, which must be simple. *)
ExplicitRoots[a_. + Optional[b_.*x_] + c_.*x_^2, x_Symbol] :=
  With[{r = If[b === 0, 2*c*Rt[Simplify[-a/c], 2], Rt[Simplify[b^2 - 4*a*c], 2]]},
    {(r - b)/(2*c), (-r - b)/(2*c)} /; NeQ[r, 0]] /;
  FreeQ[{a, b, c}, x]
ExplicitRoots[a_ + b_.*x_^n_, x_Symbol] :=
  With[{r = Rt[Simplify[-a/b], n]}, Table[(-1)^(2*k/n)*r, {k, 0, n - 1}]] /; FreeQ[{a, b}, x] && IGtQ[n, 2] && n <= 8

(* For each root r of the denominator, {c, r} where c/(x - r) is a partial fraction of the proper fraction. *)
ResiduesAtRoots[numerator_, denominator_, x_Symbol] :=
  Map[{Simplify[(numerator/D[denominator, x]) /. x -> #], #} &, ExplicitRoots[denominator, x]]

(* The integral of 1/(k + u^2) over u, in the form that is real for the apparent sign of k. *)
InverseSquareSum[k_, u_] :=
  With[{r = Rt[Simplify[If[PosQ[k], k, -k]], 2]}, If[PosQ[k], ArcTan[u/r], -ArcTanh[u/r]]/r]

(* The replacements that give the sine and the cosine of v these values. *)
RatioRules[F_, v_, sine_, cosine_] :=
  If[HyperbolicHeadQ[F],
    {Sinh[v] -> sine, Cosh[v] -> cosine, Tanh[v] -> sine/cosine, Coth[v] -> cosine/sine, Sech[v] -> 1/cosine,
      Csch[v] -> 1/sine},
    {Sin[v] -> sine, Cos[v] -> cosine, Tan[v] -> sine/cosine, Cot[v] -> cosine/sine, Sec[v] -> 1/cosine,
      Csc[v] -> 1/sine}]

(* The highest power that the binomial theorem expands here. *)
$MostWavePower = 100
