(* A sinusoid of a linear angle times a polynomial, a power of a linear factor or a rational function. *)

Begin["`Private`"]

(* The value of the angle at the root of c + d x. *)
PhaseAtRoot[v_, c_, d_] := Simplify[v /. x -> -c/d]

(* The integral of F is -s F'/v', and the polynomial is differentiated.
   name: trig-polynomial-by-parts; method: integration by parts *)
Int[Px_*F_[v_], x_Symbol] :=
  With[{k = TrigSign[F]/D[v, x], P = If[ProductQ[Px], ExpandToSum[Px, x], Px]},
    -k*P*TrigSlope[F, v] + k*Int[D[P, x]*TrigSlope[F, v], x]] /;
  SinusoidQ[F, v] && PolynomialQ[Px, x]

(* The same lowers m towards -1/2.
   name: trig-power-lower; method: integration by parts *)
Int[(c_. + d_.*x_)^m_*F_[v_], x_Symbol] :=
  With[{k = TrigSign[F]/D[v, x]},
    -k*(c + d*x)^m*TrigSlope[F, v] + k*m*d*Int[(c + d*x)^(m - 1)*TrigSlope[F, v], x]] /;
  FreeQ[{c, d}, x] && HalfIntegerQ[m] && m > 0 && SinusoidQ[F, v]

(* Integrating the power raises m towards -1 or -1/2.
   name: trig-power-raise; method: integration by parts *)
Int[(c_. + d_.*x_)^m_*F_[v_], x_Symbol] :=
  ((c + d*x)^(m + 1)*F[v] - D[v, x]*Int[(c + d*x)^(m + 1)*TrigSlope[F, v], x])/(d*(m + 1)) /;
  FreeQ[{c, d, m}, x] && IntegerQ[2*m] && m < -1 && SinusoidQ[F, v]

(* With y a multiple of c + d x, F[phase + y] = F[phase] Cos[y] + F'[phase] Sin[y].
   name: trig-sine-integral; method: addition formula *)
Int[F_[v_]/(c_. + d_.*x_), x_Symbol] :=
  With[{phase = PhaseAtRoot[v, c, d], y = Simplify[D[v, x]*c/d + D[v, x]*x]},
    (TrigSimplify[F[phase]]*If[HyperbolicHeadQ[F], CoshIntegral[y], CosIntegral[y]] +
      TrigSimplify[TrigSlope[F, phase]]*If[HyperbolicHeadQ[F], SinhIntegral[y], SinIntegral[y]])/d] /;
  FreeQ[{c, d}, x] && SinusoidQ[F, v]

(* The angle is quadratic in Sqrt[c + d x].
   name: trig-over-root; method: substitution *)
Int[F_[v_]/Sqrt[c_. + d_.*x_], x_Symbol] :=
  2/d*Subst[Int[F[PhaseAtRoot[v, c, d] + D[v, x]/d*x^2], x], x, Sqrt[c + d*x]] /;
  FreeQ[{c, d}, x] && SinusoidQ[F, v]

(* Each of the two exponentials of F gives an incomplete gamma function.
   name: trig-power-gamma; method: Euler's formula *)
Int[(c_. + d_.*x_)^m_*F_[v_], x_Symbol] :=
  Sum[EulerCoefficient[F, k]*PowerTimesExponential[c, d, m, k, v], {k, {TrigUnit[F], -TrigUnit[F]}}] /;
  FreeQ[{c, d, m}, x] && Not[IntegerQ[m]] && SinusoidQ[F, v]

(* The integral of (c + d x)^m E^(k v). *)
PowerTimesExponential[c_, d_, m_, k_, v_] :=
  With[{z = -k*D[v, x]/d*(c + d*x)}, E^(k*PhaseAtRoot[v, c, d])*(c + d*x)^m*Gamma[m + 1, z]/(k*D[v, x]*z^m)]

(* One integral for each partial fraction of u.
   name: trig-rational-partial-fractions; method: partial fractions; instance: x^2*Sin[x]/((1 + x)*(2 + x)) *)
Int[u_*F_[v_], x_Symbol] :=
  With[{terms = Apart[u, x]}, Int[F[v] \[Star] terms, x] /; SumQ[terms]] /;
  SinusoidQ[F, v] && RationalFunctionQ[u, x]

(* Hermite reduction gives Px Qx^n = r' + remaining, and r' F = (r F)' - r v' F'.
   name: trig-rational-raise; method: integration by parts; instance: x*Sin[x]/(a + b*x^2)^2 *)
Int[Px_.*Qx_^n_*F_[v_], x_Symbol] :=
  With[{reduced = HermiteParts[Px, Qx^n], r = reduced["integrated"]},
    F[v] \[Star] r + Int[F[v] \[Star] reduced["remaining"] - (D[v, x]*TrigSlope[F, v]) \[Star] r, x]] /;
  ILtQ[n, -1] && SinusoidQ[F, v] && PolynomialQ[{Px, Qx}, x]

(* Px/Qx is the sum of residue/(x - root) over the roots of Qx.
   name: trig-rational-at-roots; method: partial fractions; instance: x*Cosh[x]/(a + b*x^3) *)
Int[Px_.*F_[v_]/Qx_, x_Symbol] :=
  Plus @@ Map[PoleTerm[#]["residue"]*Int[F[v]/(x - PoleTerm[#]["root"]), x] &, PoleTerms[Px, Qx]] /;
  SinusoidQ[F, v] && PolynomialQ[{Px, Qx}, x] && Exponent[Px, x] < Exponent[Qx, x]

End[]
