(* Inverse tangents of exponentials and of trigonometric and hyperbolic functions.

   The first three rules take y = ArcTanh[Tanh[a + b x]] and its like, whose derivative s is constant. The others end in
   polylogarithms, since an inverse tangent is a difference of two logarithms. *)

Begin["`Private`"]

(* Whether F[G[v]] is linear in v but for its jumps, as ArcTanh[Tanh[v]] is. *)
PiecewiseLinearQ[F_[G_[v_]]] :=
  InverseTangentHeadQ[F] && TangentHeadQ[G] && InverseUnit[F] === TrigUnit[G] && LinearQ[v, x]

PiecewiseSlope[F_[G_[v_]]] := SlopeNumerator[F, x]*If[G === Cot, -1, 1]*D[v, x]

(* Int[P y^n] = (P y^(n + 1) - Int[P' y^(n + 1)])/(s (n + 1)).
   name: inverse-piecewise-linear-polynomial; method: integration by parts
   instance: x^2*ArcCoth[Tanh[a + b*x]]^n; instance: ArcCot[Tan[x]] *)
Int[Px_.*F_[v_]^n_., x_Symbol] :=
  With[{s = PiecewiseSlope[F[v]]*(n + 1)}, Px*F[v]^(n + 1)/s - Int[D[Px, x]*F[v]^(n + 1), x]/s] /;
  FreeQ[n, x] && PiecewiseLinearQ[F[v]] && PolynomialQ[Px, x] && NeQ[n, -1] &&
    (Not[IntegerQ[n]] || n >= Exponent[Px, x] || n < -Exponent[Px, x] - 1)

(* Int[x^m y^n] = (x^(m + 1) y^n - n s Int[x^(m + 1) y^(n - 1)])/(m + 1).
   name: inverse-piecewise-linear-power; method: integration by parts; instance: x^m*ArcTan[Cot[a + b*x]]^2 *)
Int[x_^m_.*F_[v_]^n_., x_Symbol] :=
  (x^(m + 1)*F[v]^n - n*PiecewiseSlope[F[v]]*Int[x^(m + 1)*F[v]^(n - 1), x])/(m + 1) /;
  FreeQ[{m, n}, x] && PiecewiseLinearQ[F[v]] && NeQ[m, -1] &&
    (IGtQ[n, 0] || n > 0 && m < -1) && Not[ILtQ[m + n, -1]]

(* y is k + s x for a piecewise constant k. The integral is found for a symbol k, and y - s x is put in its place.
   name: inverse-piecewise-linear; method: piecewise constant extraction
   instance: Sqrt[ArcTanh[Tanh[a + b*x]]]/x; instance: x/ArcCot[Cot[a + b*x]] *)
Int[u_.*F_[v_]^n_., x_Symbol] :=
  With[{s = PiecewiseSlope[F[v]], k = FreshSymbol[u*F[v]^n]}, Antiderivative[u*(k + s*x)^n, x] /. k -> F[v] - s*x] /;
  FreeQ[n, x] && PiecewiseLinearQ[F[v]] && AlgebraicFunctionQ[u, x]

(* The same for y = ArcSin[Sin[v]] and its like, whose slope is piecewise constant too. Parts takes its positive powers.
   name: inverse-zigzag; method: piecewise constant extraction
   instance: x/ArcCos[Sin[a + b*x]]; instance: x*Sqrt[ArcSinh[Sinh[x]]] *)
Int[u_*F_[G_[v_]]^n_, x_Symbol] :=
  With[{y = F[G[v]], k = FreshSymbol[u*y^n], s = FreshSymbol[k*u*y^n], slope = TrigSimplify[D[y, x]]},
    Antiderivative[u*(k + s*x)^n, x] /. k + s*x -> y /. {k -> y - slope*x, s -> slope}] /;
  FreeQ[n, x] && Not[IGtQ[n, 0]] && InverseSineHeadQ[F] && SinusoidQ[G, v] && AlgebraicFunctionQ[u, x] &&
    EqQ[D[F[G[v]], x]^2, D[v, x]^2]

(* The integral of P TangentSeries[F, y, rate, j - 1], where y' = rate y. *)
TangentSeriesByParts[P_, F_, y_, rate_, j_] :=
  If[P === 0, 0, P*TangentSeries[F, y, rate, j] - TangentSeriesByParts[D[P, x], F, y, rate, j + 1]]

(* Integrates the tangent's power series in c f^v again and again, until the polynomial is differentiated away.
   name: inverse-tangent-of-exponential; method: power series
   instance: x*ArcCot[c*f^(a + b*x)]; instance: ArcTanh[E^x] *)
Int[Px_.*F_[c_.*f_^v_], x_Symbol] :=
  TangentSeriesByParts[Px, F, c*f^v, D[v, x]*Log[f], 2] /;
  FreeQ[{c, f}, x] && InverseTangentHeadQ[F] && PolynomialQ[Px, x] && LinearQ[v, x]

(* The integral of P times the logarithmic derivative of p + q y, where y' = rate y. *)
BinomialLogLadder[P_, p_, q_, y_, rate_] :=
  Which[
    EqQ[q, 0], 0,
    EqQ[p, 0], rate*Int[P, x],
    True, -rate*PolyLogRungs[P, Simplify[-q/p]*y, rate, 1]]

(* The integral of P F[(p + q y)/(r + s y)], where y' = rate y and the angle is that call of F. By parts: its
   derivative is a multiple of that of Log[r + k p + (s + k q) y] - Log[r - k p + (s - k q) y]. *)
FractionalLinearParts[P_, angle_, p_, q_, r_, s_, y_, rate_] :=
  With[{g = Antiderivative[P, x], k = InverseUnit[Head[angle]]},
    g*angle - SlopeNumerator[Head[angle], x]/(2*k)*
      (BinomialLogLadder[g, r + k*p, s + k*q, y, rate] - BinomialLogLadder[g, r - k*p, s - k*q, y, rate])]

(* The argument is a linear function of y = f^v.
   name: inverse-tangent-of-shifted-exponential; method: integration by parts; instance: x*ArcCot[a + b*f^(c + d*x)] *)
Int[Px_.*F_[a_ + b_.*f_^v_], x_Symbol] :=
  FractionalLinearParts[Px, F[a + b*f^v], a, b, 1, 0, f^v, D[v, x]*Log[f]] /;
  FreeQ[{a, b, f}, x] && InverseTangentHeadQ[F] && PolynomialQ[Px, x] && LinearQ[v, x]

(* With y = E^(2 k v), a tangent is (y - 1)/(k (y + 1)), so the argument is a linear fraction in y.
   name: inverse-tangent-of-tangent; method: integration by parts
   instance: x*ArcTan[c + d*Cot[a + b*x]]; instance: ArcCoth[1 + d + d*Tanh[x]]; instance: x*ArcTanh[Tan[x]] *)
Int[Px_.*F_[c_. + d_.*G_[v_]], x_Symbol] :=
  With[{k = TrigUnit[G], s = If[G === Tan || G === Tanh, 1, -1], e = d/k^s},
    FractionalLinearParts[Px, F[c + d*G[v]], c - e, s*(c + e), 1, s, E^(2*k*v), 2*k*D[v, x]]] /;
  FreeQ[{c, d}, x] && InverseTangentHeadQ[F] && TangentHeadQ[G] && PolynomialQ[Px, x] && LinearQ[v, x]

End[]
