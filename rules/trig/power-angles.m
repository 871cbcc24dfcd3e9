(* Angles a + b (c + d x)^n. The kernel of such an angle is its power, and a LinearPower holds c, d and n: in
   Sin[1 + 2 Sqrt[3 + 4 x]] the intercept is 3, the slope 4 and the exponent 1/2. The first rule shifts the kernel to
   x^n, and the others substitute a power of x. *)

PowerAngleQ::usage = "PowerAngleQ[u] says whether the first angle of u is a + b (c + d x)^n."
OnlyThroughQ::usage = "OnlyThroughQ[u, y] says whether x occurs in u only within y."

Begin["`Private`"]

Record[LinearPower, {"intercept", "slope", "exponent"}]

AngleKernel[u_] :=
  With[{v = First[First[TrigSines[u]]]}, NonfreeFactors[NonfreeTerms[NonfreeFactors[v, x], x], x]]

AsLinearPower[(c_. + d_.*x_)^n_, x_Symbol] :=
  LinearPower["intercept" -> c, "slope" -> d, "exponent" -> n] /; FreeQ[{c, d, n}, x]

AnglePower[u_] := AsLinearPower[AngleKernel[u], x]

PowerAngleQ[u_] := MatchQ[AngleKernel[u], (c_. + d_.*x)^n_ /; FreeQ[{c, d, n}, x]]

(* Any constant would serve in place of y. *)
OnlyThroughQ[u_, y_] := FreeQ[u /. y -> EulerGamma, x]

(* Substitutes c + d x.
   name: trig-shift-power-angle; method: substitution; instance: x*Sin[a + b*(c + d*x)^2] *)
Int[u_, x_Symbol] :=
  With[{kernel = AnglePower[u], c = kernel["intercept"], d = kernel["slope"]},
    Subst[Int[WithSimplifiedBases[u /. {c + d*x -> x, x -> (x - c)/d}], x], x, c + d*x]/d /; c + d*x =!= x] /;
  HasTrigQ[u] && PowerAngleQ[u]

(* Each base multiplied out, where that shows a monomial. *)
WithSimplifiedBases[u_] :=
  Times @@ Map[If[SumQ[PowerBase[#]] && Not[HasTrigQ[#]], Simplify[PowerBase[#]]^PowerExponent[#], #] &, Factors[u]]

(* (k x)^m/x^m is piecewise constant.
   name: trig-power-angle-scaled-weight; method: piecewise constant extraction; instance: (k*x)^m*Sin[x^2] *)
Int[(k_*x_)^m_*u_, x_Symbol] :=
  (k*x)^m/x^m*Int[x^m*u, x] /; FreeQ[{k, m}, x] && HasTrigQ[u] && PowerAngleQ[u]

(* With y = x^k, x^m f(x^n) dx = y^((m + 1)/k - 1) f(y^(n/k)) dy/k.
   name: trig-power-angle; method: substitution
   instance: x^5*Tan[a + b*x^3]; instance: Sin[a + b/x^2]; instance: x^(2*n - 1)*Cosh[x^n]^2 *)
Int[Optional[x_^m_.]*u_, x_Symbol] :=
  With[{n = AnglePower[u]["exponent"], k = SubstitutionExponent[m, n]},
    Subst[Int[x^(Simplify[(m + 1)/k] - 1)*(u /. x^n -> x^(n/k)), x], x, x^k]/k /;
    k =!= 1 && OnlyThroughQ[u, x^n] && (k === n || SinusoidPolynomialQ[u])] /;
  FreeQ[m, x] && HasTrigQ[u] && PowerAngleQ[u]

(* The k that leaves a whole power of y beside a linear or quadratic angle. *)
SubstitutionExponent[m_, n_] :=
  With[{ratio = Simplify[(m + 1)/n]}, Which[IntegerQ[ratio], n, HalfIntegerQ[ratio] && RationalQ[n], n/2]]

(* One integral for each power of x.
   name: trig-power-angle-expand-weight; method: algebraic expansion; instance: (1 + x)^2*Sin[x^3]/x *)
Int[Optional[x_^m_.]*Px_Plus^k_.*u_, x_Symbol] :=
  Int[(x^m*u) \[Star] ExpandToSum[Px^k, x], x] /;
  FreeQ[m, x] && IGtQ[k, 0] && PolynomialQ[Px, x] && TrigFactors[u] === u && HasTrigQ[u] && PowerAngleQ[u]

(* With z = -k b x^n and r = (m + 1)/n, the integral of x^m E^(-z) is -x^(m + 1) Gamma[r, z]/(n z^r).
   name: trig-power-angle-gamma; method: Euler's formula *)
Int[Optional[x_^m_.]*F_[a_. + b_.*x_^n_], x_Symbol] :=
  With[{r = Simplify[(m + 1)/n]},
    Sum[-EulerCoefficient[F, k]*E^(k*a)*x^(m + 1)*Gamma[r, -k*b*x^n]/(n*(-k*b*x^n)^r),
      {k, {TrigUnit[F], -TrigUnit[F]}}]] /;
  FreeQ[{a, b, m, n}, x] && SinusoidHeadQ[F]

(* With x = y^k, the kernel x^n is a positive whole power of y, and a rational factor stays rational.
   name: trig-root-angle; method: substitution; instance: Sin[Sqrt[x]]/(1 + x); instance: Cos[1/x]/(1 + x) *)
Int[u_, x_Symbol] :=
  With[{kernel = AnglePower[u], n = kernel["exponent"], k = Sign[n]*Denominator[n], w = TrigFactors[u]},
    k*Subst[Int[TrigFactors[u /. {x^n -> x^(n*k), x -> x^k}]*Together[x^(k - 1)*((u/w) /. x -> x^k)], x], x, x^(1/k)] /;
    kernel["intercept"] === 0 && kernel["slope"] === 1 && k != 1 && RationalFunctionQ[u/w, x] &&
      OnlyThroughQ[w, x^n]] /;
  HasTrigQ[u] && PowerAngleQ[u] && RationalQ[AnglePower[u]["exponent"]]

End[]
