(* Elliptic integrals whose amplitude is the angle itself, or half of it.

   Legendre's forms are integrals over an amplitude phi, with the root of 1 - m Sin[phi]^2. A half-angle frame brings
   a + b F[v] to that shape. Its amplitude is half the phase from a peak of F (side 1) or from a trough (side -1), and

     a + b F[v] = PeakValue[F, a, side b] (1 - PeakParameter[F, a, side b] Sin[amplitude]^2).

   So 2 + Cos[x] is 3 (1 - 2/3 Sin[x/2]^2), on side 1, and 1 - 2 Cos[x] is 3 (1 - 4/3 Sin[x/2 + Pi/2]^2), on side -1. *)

Begin["`Private`"]

Record[HalfAngleFrame, {"amplitude", "side"}]

(* The trough serves where that avoids the root of a negative number. *)
FrameFor[F_, v_, a_, b_] :=
  If[LtQ[PeakValue[F, a, b], 0] && GtQ[PeakValue[F, a, -b], 0],
    HalfAngleFrame["amplitude" -> HalfPhase[F, v] + Pi/2, "side" -> -1],
    HalfAngleFrame["amplitude" -> HalfPhase[F, v], "side" -> 1]]

(* A sinusoid F[v] is SinusoidPeak[F] Cos[2 HalfPhase[F, v]]. *)
HalfPhase[F_, v_] := (If[HyperbolicHeadQ[F], I \[Star] v, v] - If[SineHeadQ[F], Pi/2, 0])/2

PeakValue[F_, a_, b_] := a + b*SinusoidPeak[F]
PeakParameter[F_, a_, b_] := Simplify[2*b*SinusoidPeak[F]/PeakValue[F, a, b]]

(* Sqrt[u]/Sqrt[u/k], which is piecewise constant. *)
RootRescaling[u_, k_] := If[GtQ[k, 0], Sqrt[k], Sqrt[u]/Sqrt[Simplify[u/k]]]

(* The integral over x of (k Sqrt[1 - m Sin[phi]^2])^(2 n), for n = 1/2 or -1/2. *)
LegendreIntegral[k_, phi_, m_, n_] := If[n > 0, k*EllipticE[phi, m], EllipticF[phi, m]/k]/D[phi, x]

(* Sqrt[a + b F[v]] = k Sqrt[1 - m Sin[phi]^2].
   name: trig-elliptic-half-angle; method: reduction to Legendre's form *)
Int[(a_. + b_.*F_[v_])^n_, x_Symbol] :=
  With[{frame = FrameFor[F, v, a, b], side = frame["side"], k = RootRescaling[a + b*F[v], PeakValue[F, a, side*b]]},
    LegendreIntegral[k, frame["amplitude"], PeakParameter[F, a, side*b], n]] /;
  FreeQ[{a, b}, x] && (n === 1/2 || n === -1/2) && SinusoidQ[F, v] && Not[TouchesZeroQ[F, a, b]]

(* In the frame of the root, c + d F[v] has the same shape, and its parameter is the characteristic of EllipticPi.
   name: trig-elliptic-half-angle-pole; method: reduction to Legendre's form *)
Int[1/((c_. + d_.*F_[v_])*Sqrt[a_. + b_.*F_[v_]]), x_Symbol] :=
  With[{frame = FrameFor[F, v, a, b], phi = frame["amplitude"], side = frame["side"]},
    EllipticPi[PeakParameter[F, c, side*d], phi, PeakParameter[F, a, side*b]]/
      (PeakValue[F, c, side*d]*RootRescaling[a + b*F[v], PeakValue[F, a, side*b]]*D[phi, x])] /;
  FreeQ[{a, b, c, d}, x] && SinusoidQ[F, v] && Not[TouchesZeroQ[F, a, b]] && Not[TouchesZeroQ[F, c, d]] &&
    NeQ[b*c, a*d]

(* a + b F[v]^2 = a (1 - m Sin[phi]^2), where phi is the whole angle from a zero of F.
   name: trig-elliptic-square; method: reduction to Legendre's form *)
Int[(a_ + b_.*F_[v_]^2)^n_, x_Symbol] :=
  With[{phi = If[HyperbolicHeadQ[F], I \[Star] v, v] + If[SineHeadQ[F], 0, Pi/2],
      m = If[F === Sinh, b/a, -b/a],
      k = If[GtQ[a, 0], Sqrt[a], Sqrt[a + b*F[v]^2]/Sqrt[1 + b/a*F[v]^2]]},
    LegendreIntegral[k, phi, m, n] /; NeQ[m, 1]] /;
  FreeQ[{a, b}, x] && (n === 1/2 || n === -1/2) && SinusoidQ[F, v]

(* F^2 = (a + b F^2)/b - a/b.
   name: trig-square-over-root; method: algebraic expansion *)
Int[F_[v_]^2/Sqrt[a_ + b_.*F_[v_]^2], x_Symbol] :=
  Int[Sqrt[a + b*F[v]^2], x]/b - a/b*Int[1/Sqrt[a + b*F[v]^2], x] /;
  FreeQ[{a, b}, x] && SinusoidQ[F, v]

(* With z = -F'/(1 + F), the tangent of half the phase, this is 2 dz/Sqrt[(1 - z^2) (a + b - (b - a) z^2)].
   name: trig-two-roots-first-kind; method: half-angle substitution; instance: 1/(Sqrt[Sin[x]]*Sqrt[2 + 3*Sin[x]]) *)
Int[1/(Sqrt[F_[v_]]*Sqrt[a_ + b_.*F_[v_]]), x_Symbol] :=
  2*EllipticF[ArcSin[-TrigSlope[F, v]/(1 + F[v])], (b - a)/(a + b)]/(Sqrt[a + b]*D[v, x]) /;
  FreeQ[{a, b}, x] && (F === Sin || F === Cos) && GtQ[b, 0] && GtQ[a + b, 0] && LinearQ[v, x]

(* Sin[v]^n Cos[v]^n is a piecewise constant multiple of Sin[2 v]^n.
   name: trig-double-angle-root; method: double-angle formula; instance: Sqrt[Sin[a*x]]*Sqrt[Cos[a*x]] *)
Int[F_[v_]^n_*G_[v_]^n_, x_Symbol] :=
  With[{w = F[2 \[Star] v]}, F[v]^n*G[v]^n/w^n*Int[w^n, x]] /;
  SineHeadQ[F] && G[v] === CosineLike[F, v] && (n === 1/2 || n === -1/2) && LinearQ[v, x]

End[]
