(* Elliptic integrals whose amplitude is the angle itself, or half of it. *)

(* a + b F[v] is this value times 1 - m Sin[HalfPhase[F, v]]^2. *)
PeakValue[F_, a_, b_] := a + b*SinusoidPeak[F]
PeakParameter[F_, a_, b_] := Simplify[2*b*SinusoidPeak[F]/PeakValue[F, a, b]]

(* The same about the trough, where that avoids the root of a negative number. *)
HalfAngleFrame[F_, v_, a_, b_] :=
  If[LtQ[PeakValue[F, a, b], 0] && GtQ[PeakValue[F, a, -b], 0], {HalfPhase[F, v] + Pi/2, -1}, {HalfPhase[F, v], 1}]

(* Sqrt[u]/Sqrt[u/k], which is piecewise constant. *)
RootRescaling[u_, k_] := If[GtQ[k, 0], Sqrt[k], Sqrt[u]/Sqrt[Simplify[u/k]]]

(* name: trig-elliptic-half-angle; method: reduction to Legendre's form *)
Int[(a_. + b_.*F_[v_])^n_, x_Symbol] :=
  Module[{phi, side, k, m},
    {phi, side} = HalfAngleFrame[F, v, a, b];
    k = RootRescaling[a + b*F[v], PeakValue[F, a, side*b]];
    m = PeakParameter[F, a, side*b];
    If[n > 0, k*EllipticE[phi, m], EllipticF[phi, m]/k]/D[phi, x]] /;
  FreeQ[{a, b}, x] && (n === 1/2 || n === -1/2) && SinusoidQ[F, v] && Not[TouchesZeroQ[F, a, b]]

HalfAngleThirdKind[F_, v_, a_, b_, c_, d_] :=
  Module[{phi, side},
    {phi, side} = HalfAngleFrame[F, v, a, b];
    EllipticPi[PeakParameter[F, c, side*d], phi, PeakParameter[F, a, side*b]]/
      (PeakValue[F, c, side*d]*RootRescaling[a + b*F[v], PeakValue[F, a, side*b]]*D[phi, x])]

(* name: trig-elliptic-half-angle-pole; method: reduction to Legendre's form *)
Int[1/((c_. + d_.*F_[v_])*Sqrt[a_. + b_.*F_[v_]]), x_Symbol] :=
  HalfAngleThirdKind[F, v, a, b, c, d] /;
  FreeQ[{a, b, c, d}, x] && SinusoidQ[F, v] && Not[TouchesZeroQ[F, a, b]] && Not[TouchesZeroQ[F, c, d]] &&
    NeQ[b*c, a*d]

(* name: trig-elliptic-square; method: reduction to Legendre's form *)
Int[(a_ + b_.*F_[v_]^2)^n_, x_Symbol] :=
  With[{phi = If[HyperbolicHeadQ[F], I \[Star] v, v] + If[SineHeadQ[F], 0, Pi/2], m = If[F === Sinh, b/a, -b/a]},
    With[{k = If[GtQ[a, 0], Sqrt[a], Sqrt[a + b*F[v]^2]/Sqrt[1 + b/a*F[v]^2]]},
      If[n > 0, k*EllipticE[phi, m], EllipticF[phi, m]/k]/D[phi, x] /; NeQ[m, 1]]] /;
  FreeQ[{a, b}, x] && (n === 1/2 || n === -1/2) && SinusoidQ[F, v]

(* name: trig-square-over-root; method: algebraic expansion *)
Int[F_[v_]^2/Sqrt[a_ + b_.*F_[v_]^2], x_Symbol] :=
  Int[Sqrt[a + b*F[v]^2], x]/b - a/b*Int[1/Sqrt[a + b*F[v]^2], x] /;
  FreeQ[{a, b}, x] && SinusoidQ[F, v]

(* The amplitude's sine is the tangent of half the phase. *)
(* name: trig-two-roots-first-kind; method: half-angle substitution; instance: 1/(Sqrt[Sin[x]]*Sqrt[2 + 3*Sin[x]]) *)
Int[1/(Sqrt[F_[v_]]*Sqrt[a_ + b_.*F_[v_]]), x_Symbol] :=
  2*EllipticF[ArcSin[-TrigSlope[F, v]/(1 + F[v])], (b - a)/(a + b)]/(Sqrt[a + b]*D[v, x]) /;
  FreeQ[{a, b}, x] && (F === Sin || F === Cos) && GtQ[b, 0] && GtQ[a + b, 0] && LinearQ[v, x]

(* name: trig-double-angle-root; method: double-angle formula; instance: Sqrt[Sin[a*x]]*Sqrt[Cos[a*x]] *)
Int[F_[v_]^n_*G_[v_]^n_, x_Symbol] :=
  With[{w = F[2 \[Star] v]}, F[v]^n*G[v]^n/w^n*Int[w^n, x]] /;
  SineHeadQ[F] && G[v] === CosineLike[F, v] && (n === 1/2 || n === -1/2) && LinearQ[v, x]
