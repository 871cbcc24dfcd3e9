(* A power times one Bessel function C of a linear argument z. All four obey

     (z^n C[n, z])' = down z^n C[n - 1, z]        (z^-n C[n, z])' = up z^-n C[n + 1, z]

   where `down` and `up` are 1 or -1. *)

BesselHeadQ::usage = "BesselHeadQ[F] says whether F is one of the four Bessel functions."
BesselDown::usage = "BesselDown[F] is the sign of the function of order n - 1 in the derivative of that of order n."
BesselUp::usage = "BesselUp[F] is the sign of the function of order n + 1 in it."

Begin["`Private`"]

BesselHeadQ[F_] := MemberQ[{BesselJ, BesselY, BesselI, BesselK}, F]
BesselDown[F_] := If[F === BesselK, -1, 1]
BesselUp[F_] := If[F === BesselI, 1, -1]

(* Each step of a recurrence adds a term to the answer. *)
$MostSteps = 30

(* A positive odd number, which steps of 2 bring to 1. *)
FewStepsQ[k_] := OddQ[k] && 0 < k < 2*$MostSteps

(* The integral of w^m C[n, z] by parts, with the function of the next order in the direction `step`. *)
OrderStep[w_, m_, F_, n_, z_, step_] :=
  With[{y = If[m === 0, z, w], next = F[n + step, z], k = Simplify[m - step*n - 1]},
    If[step == 1, BesselDown[F], BesselUp[F]]/D[z, x] \[Star]
      (y^m*next - If[k === 0, 0, k*D[y, x]*Int[y^(m - 1)*next, x]])]

(* name: bessel-lower-power; method: integration by parts
   instance: x^(n + 1)*BesselJ[n, b*x]; instance: x^3*BesselK[0, b*x]; instance: (d*x)^(3 - n)*BesselI[n, b*x]
   instance: (a + x)^2*BesselY[1, a + x]; instance: BesselJ[3, a + b*x]; instance: BesselK[1, b*x] *)
Int[Optional[w_^m_.]*F_[n_, z_], x_Symbol] :=
  Which[
    FewStepsQ[Simplify[m - n]], OrderStep[w, m, F, n, z, 1],
    FewStepsQ[Simplify[m + n]], OrderStep[w, m, F, n, z, -1]] /;
  BesselHeadQ[F] && FreeQ[{m, n}, x] && LinearQ[z, x] && (m === 0 || ProportionalQ[w, z])

(* The wave that the function of order 1/2 or -1/2 is, but for the factor Sqrt[2/(Pi z)]. *)
HalfOrderWave[F_, n_, z_] :=
  Which[
    n > 1/2, BesselUp[F]*(HalfOrderWave[F, n - 2, z] - 2*(n - 1)*HalfOrderWave[F, n - 1, z]/z),
    n < -1/2, BesselUp[F]*HalfOrderWave[F, n + 2, z] + 2*(n + 1)*HalfOrderWave[F, n + 1, z]/z,
    F === BesselJ, If[n > 0, Sin[z], Cos[z]],
    F === BesselY, If[n > 0, -Cos[z], Sin[z]],
    F === BesselI, If[n > 0, Sinh[z], Cosh[z]]]

$MostHalfOrder = 8

(* name: bessel-half-order; method: elementary form
   instance: BesselJ[1/2, b*x]; instance: x*BesselY[5/2, x]; instance: E^x*BesselI[-3/2, a + x] *)
Int[u_.*F_[n_, z_]^p_., x_Symbol] :=
  Int[u*(Sqrt[2/Pi]/Sqrt[z])^p*Expand[HalfOrderWave[F, n, z]]^p, x] /;
  BesselHeadQ[F] && HalfIntegerQ[n] && Abs[n] < $MostHalfOrder && IntegerQ[p] && Not[FreeQ[z, x]]

(* Both steps of integration by parts, repeated without end, give Lommel's functions. The functions of the first kind
   have a shorter answer in hypergeometric.m.
   name: bessel-second-kind-series; method: power series
   instance: BesselK[0, b*x]; instance: x^m*BesselY[n, b*x^k]; instance: x^2*BesselY[0, x] *)
Int[Optional[w_^m_.]*F_[n_, c_.*y_^k_.], x_Symbol] :=
  With[{z = c*y^k, r = Simplify[(m + 1)/k + n], s = Simplify[(m + 1)/k - n], t = BesselDown[F]*BesselUp[F]*z^2/4},
    w^m*y/(k*r*D[y, x])*(F[n, z]*HypergeometricPFQ[{1}, {s/2, r/2 + 1}, t] -
      BesselUp[F]*z*F[n + 1, z]*HypergeometricPFQ[{1}, {s/2 + 1, r/2 + 1}, t]/s) /;
    Not[ILeQ[r/2, 0]] && Not[ILeQ[s/2, 0]]] /;
  (F === BesselY || F === BesselK) && FreeQ[{c, k, m, n}, x] && LinearQ[y, x] && (m === 0 || ProportionalQ[w, y]) &&
    (k === 1 || PowerForm[PowerSubstitution[w^m*F[n, c*y^k], x]]["exponent"] === 1)

End[]
