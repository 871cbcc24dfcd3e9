(* Integrals of special functions that are hypergeometric series, found term by term. *)

Begin["`Private`"]

(* The integral of F[z] dz/z. *)
OverArgument[Erf[z_]] := 2*z*HypergeometricPFQ[{1/2, 1/2}, {3/2, 3/2}, -z^2]/Sqrt[Pi]
OverArgument[Erfi[z_]] := 2*z*HypergeometricPFQ[{1/2, 1/2}, {3/2, 3/2}, z^2]/Sqrt[Pi]
OverArgument[Erfc[z_]] := Log[z] - OverArgument[Erf[z]]
OverArgument[FresnelC[z_]] := z*HypergeometricPFQ[{1/4, 1/4}, {1/2, 5/4, 5/4}, -Pi^2*z^4/16]
OverArgument[FresnelS[z_]] := Pi*z^3*HypergeometricPFQ[{3/4, 3/4}, {3/2, 7/4, 7/4}, -Pi^2*z^4/16]/18
OverArgument[SinIntegral[z_]] := z*HypergeometricPFQ[{1/2, 1/2}, {3/2, 3/2, 3/2}, -z^2/4]
OverArgument[SinhIntegral[z_]] := z*HypergeometricPFQ[{1/2, 1/2}, {3/2, 3/2, 3/2}, z^2/4]
OverArgument[CosIntegral[z_]] := LogarithmicLead[z] - z^2*HypergeometricPFQ[{1, 1, 1}, {3/2, 2, 2, 2}, -z^2/4]/8
OverArgument[CoshIntegral[z_]] := LogarithmicLead[z] + z^2*HypergeometricPFQ[{1, 1, 1}, {3/2, 2, 2, 2}, z^2/4]/8
OverArgument[ExpIntegralE[1, z_]] := z*HypergeometricPFQ[{1, 1, 1}, {2, 2, 2}, -z] - LogarithmicLead[z]
OverArgument[ExpIntegralEi[z_]] :=
  Log[z]*(ExpIntegralEi[z] + ExpIntegralE[1, -z]) - OverArgument[ExpIntegralE[1, -z]]
OverArgument[Gamma[0, z_]] := OverArgument[ExpIntegralE[1, z]]
OverArgument[Gamma[n_, z_]] :=
  Gamma[n]*Log[z] - z^n*HypergeometricPFQ[{n, n}, {n + 1, n + 1}, -z]/n^2 /; FreeQ[n, x] && Not[IntegerQ[n]]

LogarithmicLead[z_] := EulerGamma*Log[z] + Log[z]^2/2

(* name: special-over-argument; method: power series
   instance: Erf[b*x]/x; instance: Erfi[b*x]/x; instance: Erfc[b*x]/x; instance: FresnelC[b*x]/x
   instance: FresnelS[b*x]/x; instance: SinIntegral[b*x]/x; instance: SinhIntegral[b*x]/x; instance: CosIntegral[b*x]/x
   instance: CoshIntegral[b*x]/x; instance: ExpIntegralE[1, b*x]/x; instance: ExpIntegralEi[b*x]/x
   instance: Gamma[0, b*x]/x; instance: Gamma[n, b*x]/x *)
Int[F_[args__]/w_, x_Symbol] :=
  OverArgument[F @@ args]*ExactRatio[1/w, LogDerivative[Last[args]]] /; LinearQ[w, x] && Not[FreeQ[Last[args], x]]

(* ExpIntegralE[n, z] is z^(n - 1) Gamma[1 - n, z].
   name: exponential-integral-over-power; method: power series; instance: ExpIntegralE[n, b*x]/(d*x)^n *)
Int[w_^m_*ExpIntegralE[n_, z_], x_Symbol] :=
  w^m*z^n*OverArgument[Gamma[1 - n, z]]/D[z, x] /;
  FreeQ[{m, n}, x] && EqQ[m, -n] && LinearQ[z, x] && ProportionalQ[w, z]

(* name: error-function-against-growth; method: power series
   instance: E^(c + b^2*x^2)*Erf[b*x]; instance: Erfi[a + x]/E^((a + x)^2) *)
Int[E^v_*F_[z_], x_Symbol] :=
  With[{sign = If[F === Erf, 1, -1], c = Simplify[v - sign*z^2]},
    E^c*z^2*HypergeometricPFQ[{1, 1}, {3/2, 2}, sign*z^2]/(Sqrt[Pi]*D[z, x]) /; FreeQ[c, x]] /;
  (F === Erf || F === Erfi) && LinearQ[z, x]

(* name: error-function-against-growth-over-x; method: power series
   instance: E^(c + b^2*x^2)*Erf[b*x]/x; instance: Erfi[b*x]/(x*E^(b^2*x^2)) *)
Int[E^(c_. + d_.*x_^2)*F_[b_.*x_]/x_, x_Symbol] :=
  2*E^c*b*x*HypergeometricPFQ[{1/2, 1}, {3/2, 3/2}, d*x^2]/Sqrt[Pi] /;
  FreeQ[{b, c, d}, x] && (F === Erf && EqQ[d, b^2] || F === Erfi && EqQ[d, -b^2])

(* name: complementary-error-function-against-growth; method: algebraic normalisation
   instance: E^(c + b^2*x^2)*Erfc[b*x]/x *)
Int[Optional[x_^m_]*E^v_*Erfc[z_], x_Symbol] :=
  Int[x^m*E^v, x] - Int[x^m*E^v*Erf[z], x] /; (m === 0 || m === -1) && LinearQ[z, x] && FreeQ[Simplify[v - z^2], x]

(* name: error-function-against-imaginary-wave; method: Euler's formula
   instance: Sin[c + I*b^2*x^2]*Erf[b*x]; instance: Cos[I*x^2]*Erfc[x] *)
Int[G_[v_]*F_[z_], x_Symbol] :=
  IntegrateTermsTimes[F[z], Expand[TrigToExp[G[v]]]] /;
  (G === Sin || G === Cos) && MemberQ[{Erf, Erfc, Erfi}, F] && LinearQ[z, x] && EqQ[D[v, x]^2, -D[z^2, x]^2]

(* name: error-function-gaussian-reduction; method: integration by parts
   instance: x^2*E^(b^2*x^2)*Erf[b*x]; instance: Erfi[b*x]/(x^2*E^(b^2*x^2)) *)
Int[x_^m_*E^(c_. + d_.*x_^2)*F_[b_.*x_], x_Symbol] :=
  With[{g = E^(c + d*x^2), y = F[b*x]},
    If[m > 0,
      (x^(m - 1)*g*y - (m - 1)*Int[x^(m - 2)*g*y, x] - Int[x^(m - 1)*g*D[y, x], x])/(2*d),
      (x^(m + 1)*g*y - 2*d*Int[x^(m + 2)*g*y, x] - Int[x^(m + 1)*g*D[y, x], x])/(m + 1)]] /;
  FreeQ[{b, c, d}, x] && (EvenQ[m] || ILtQ[m, -1]) && MemberQ[{Erf, Erfc, Erfi}, F] && EqQ[d^2, b^4]

(* The sum of the two mixed products is the derivative of FresnelC FresnelS; their difference is a series.
   name: fresnel-against-other-wave; method: power series
   instance: Sin[Pi*b^2*x^2/2]*FresnelC[b*x]; instance: Cos[Pi*b^2*x^2/2]*FresnelS[b*x] *)
Int[G_[v_]*F_[z_], x_Symbol] :=
  (FresnelC[z]*FresnelS[z] +
    If[F === FresnelC, 1, -1]*Pi*z^4*HypergeometricPFQ[{1, 1}, {5/4, 7/4, 2}, -Pi^2*z^4/16]/12)/(2*D[z, x]) /;
  (F === FresnelC && G === Sin || F === FresnelS && G === Cos) && LinearQ[z, x] && EqQ[v, Pi*z^2/2]

(* name: fresnel-against-exponential; method: Euler's formula
   instance: E^(c + I*Pi*b^2*x^2/2)*FresnelS[b*x]; instance: FresnelC[x]/E^(I*Pi*x^2/2) *)
Int[E^v_*F_[z_], x_Symbol] :=
  With[{angle = Pi*z^2/2, k = Simplify[D[v, x]/D[angle, x]]},
    E^Simplify[v - k*angle]*(Int[Cos[angle]*F[z], x] + k*Int[Sin[angle]*F[z], x]) /; k === I || k === -I] /;
  (F === FresnelC || F === FresnelS) && LinearQ[z, x] && QuadraticQ[v, x]

End[]
