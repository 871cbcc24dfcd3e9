(* A polynomial times a simple pole in a ratio of a linear angle. By Euler's formula (euler-formula.m) such a pole is
   made of geometric series y/(1 - y) = PolyLog[0, y] in exponentials y, and each integration by parts raises the order.

   For example, Coth[x] = -1 - 2 y/(1 - y) with y = E^(2 x), and the integral of x y/(1 - y) is
   x PolyLog[1, y]/2 - PolyLog[2, y]/4. *)

PolyLogRungs::usage = "PolyLogRungs[P, y, rate, n] is the integral of P PolyLog[n - 1, y], where y' = rate y."

Begin["`Private`"]

PolyLogRungs[P_, y_, rate_, n_] :=
  If[P === 0, 0, (P*PolyLog[n, y] - PolyLogRungs[D[P, x], y, rate, n + 1])/rate]

(* The integral of P y/(1 - y), where y is a multiple of E^(k v). *)
GeometricIntegral[P_, y_, k_, v_] := PolyLogRungs[P, y, k*D[v, x], 1]

(* For a sinusoid F and k = TrigUnit[F], a + b F[v] is a multiple of (1 - y1) (1 - y2) E^(-k v). The exponentials y1 and
   y2 are ZeroExponential[F, v, a, b, r] for r = DiscriminantRoot[F, a, b] and for -r. *)
DiscriminantRoot[F_, a_, b_] := Rt[Simplify[a^2 - b^2*SinusoidPeak[F]^2], 2]
ZeroExponential[F_, v_, a_, b_, r_] := Simplify[-2*b*EulerCoefficient[F, TrigUnit[F]]/(a + r)]*E^(TrigUnit[F]*v)

(* The integral of P/(a + b F[v]), from r/(a + b F[v]) = y1/(1 - y1) - y2/(1 - y2). *)
OverSinusoid[P_, F_, v_, a_, b_] :=
  With[{r = DiscriminantRoot[F, a, b], k = TrigUnit[F]},
    (GeometricIntegral[P, ZeroExponential[F, v, a, b, r], k, v] -
      GeometricIntegral[P, ZeroExponential[F, v, a, b, -r], k, v])/r]

(* F = -limit (1 + 2 y/(1 - y)).
   name: trig-polynomial-tangent; method: integration by parts *)
Int[Px_*F_[v_], x_Symbol] :=
  With[{k = TrigUnit[F], tangent = AsTangentFraction[F, v, k]},
    -tangent["limit"]*(Int[Px, x] + 2*GeometricIntegral[Px, tangent["exponential"], 2*k, v])] /;
  TangentHeadQ[F] && PolynomialQ[Px, x] && LinearQ[v, x]

(* Sec[v] = 1/(0 + 1 Cos[v]).
   name: trig-polynomial-secant; method: integration by parts *)
Int[Px_*F_[v_], x_Symbol] :=
  OverSinusoid[Px, Head[TrigSimplify[1/F[x]]], v, 0, 1] /;
  SecantHeadQ[F] && PolynomialQ[Px, x] && LinearQ[v, x]

(* The zeros must be simple, so that y1 and y2 differ.
   name: trig-polynomial-over-sinusoid; method: integration by parts *)
Int[Px_/(a_ + b_.*F_[v_]), x_Symbol] :=
  OverSinusoid[Px, F, v, a, b] /;
  FreeQ[{a, b}, x] && SinusoidQ[F, v] && PolynomialQ[Px, x] && Not[TouchesZeroQ[F, a, b]]

(* b F'/(a + b F) = -k (1 + y1/(1 - y1) + y2/(1 - y2)), and G is F' up to its sign.
   name: trig-polynomial-logarithmic-derivative; method: integration by parts; instance: x*Cos[x]/(a + b*Sin[x]) *)
Int[Px_*G_[v_]/(a_ + b_.*F_[v_]), x_Symbol] :=
  With[{r = DiscriminantRoot[F, a, b], k = TrigUnit[F], sign = G[v]/TrigSlope[F, v]},
    -sign*k/b*(Int[Px, x] + Sum[GeometricIntegral[Px, ZeroExponential[F, v, a, b, j*r], k, v], {j, {1, -1}}]) /;
    FreeQ[sign, x]] /;
  FreeQ[{a, b}, x] && SinusoidQ[F, v] && PolynomialQ[Px, x]

(* For a tangent, a + b F is a multiple of (1 - q y)/(1 - y), where q = (a + b limit)/(a - b limit). So
   b F'/(a + b F) = 2 k (y/(1 - y) - q y/(1 - q y)), and G^2 is F' up to its sign.
   name: trig-polynomial-tangent-pole; method: integration by parts
   instance: x*Sec[x]^2/(a + b*Tan[x]); instance: x*Csch[x]^2/(a + b*Coth[x]) *)
Int[Px_*G_[v_]^2/(a_ + b_.*F_[v_]), x_Symbol] :=
  With[{k = TrigUnit[F], sign = G[v]^2/TrigSlope[F, v],
      tangent = AsTangentFraction[F, v, k], limit = tangent["limit"], y = tangent["exponential"]},
    2*k*sign/b*(GeometricIntegral[Px, y, 2*k, v] -
      GeometricIntegral[Px, Simplify[(a + b*limit)/(a - b*limit)]*y, 2*k, v]) /;
    FreeQ[sign, x] && NeQ[a^2, b^2*limit^2]] /;
  FreeQ[{a, b}, x] && TangentHeadQ[F] && PolynomialQ[Px, x] && LinearQ[v, x]

(* The case that is left, where a + b F has no zero: then 1/(a + b F) = (1 + y)/(2 a) for an exponential y.
   name: trig-exponential-tangent-pole; method: Euler's formula
   instance: x/(a + I*a*Tan[x])^2; instance: 1/(x*(1 - Coth[x])) *)
Int[u_*(a_ + b_.*F_[v_])^n_, x_Symbol] :=
  With[{isTangent = F === Tan || F === Tanh, k = If[isTangent, b/a, a/b]},
    With[{y = If[isTangent, 1, -1]*E^(Simplify[-2*k] \[Star] v)},
      Sum[Binomial[-n, j]*(2*a)^n*Int[u*y^j, x], {j, 0, -n}]] /;
    EqQ[k^2, -TrigSign[F]]] /;
  FreeQ[{a, b}, x] && ILtQ[n, 0] && -n <= $MostEulerPower && TangentHeadQ[F] && Not[HasTrigQ[u]] && LinearQ[v, x]

End[]
