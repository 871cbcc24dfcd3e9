(* Powers of a + b Cos[v] + c Sin[v]. In the patterns F is the cosine and G the sine.

   The combination t = b Cos[v] + c Sin[v] is one sinusoid, r Cos[v + shift], of amplitude r = Sqrt[b^2 + s c^2]. Its
   slope o = c Cos[v] - s b Sin[v] has the square s (r^2 - t^2). So t and o make a chart (see charts.m), just as a sine
   and a cosine do, and one that needs only r^2.

   For t = 4 Cos[x] + 3 Sin[x], the slope is 3 Cos[x] - 4 Sin[x] and its square is 25 - t^2. Then dx/(1 + t)^2 is
   dt/((1 + t)^2 o), and a numerator such as Cos[x] is (4 t + 3 o)/25. *)

Begin["`Private`"]

(* Whether F[v] and G[v] are the cosine and the sine of a linear angle. *)
CosineAndSineQ[F_, G_, v_] := (F === Cos || F === Cosh) && G[v] === SineLike[F, v] && LinearQ[v, x]

(* Whether u is A + B cosine + C sine. *)
LinearInBothQ[u_, cosine_, sine_] := AllTrue[Terms[u], MemberQ[{1, cosine, sine}, NonfreeFactors[#, x]] &]

(* If the amplitude is 0, then t = b E^(c v/b).
   name: trig-null-amplitude; method: Euler's formula; instance: (a*Cos[x] + I*a*Sin[x])^n *)
Int[(b_.*F_[v_] + c_.*G_[v_])^n_, x_Symbol] :=
  b*(b*F[v] + c*G[v])^n/(c*n*D[v, x]) /;
  FreeQ[{b, c, n}, x] && CosineAndSineQ[F, G, v] && EqQ[b^2, -TrigSign[F]*c^2]

(* Likewise t^n is a piecewise constant multiple of y = E^(c n v/b).
   name: trig-null-amplitude-weighted; method: Euler's formula; instance: x*(Cosh[x] - Sinh[x])^n *)
Int[u_*(b_.*F_[v_] + c_.*G_[v_])^n_., x_Symbol] :=
  With[{y = E^(Simplify[c*n/b] \[Star] v)}, If[IntegerQ[n], b^n, (b*F[v] + c*G[v])^n/y]*Int[u*y, x]] /;
  FreeQ[{b, c, n}, x] && CosineAndSineQ[F, G, v] && EqQ[b^2, -TrigSign[F]*c^2] && Not[TrigFunctionQ[u]]

(* t, o, r^2 and s. *)
Record[Combination, {"value", "slope", "squaredAmplitude", "sign"}]

CombinationOf[b_, cosine_, c_, sine_, s_] :=
  Combination[
    "value" -> b*cosine + c*sine,
    "slope" -> c*cosine - s*b*sine,
    "squaredAmplitude" -> Simplify[b^2 + s*c^2],
    "sign" -> s]

(* The chart of g(t) dv = g(t) dt/o, where g holds a power of a + t. If a^2 = r^2, then a + t is a factor of o^2. *)
CombinationChart[t_Combination, g_, a_] :=
  With[{s = t["sign"], square = t["squaredAmplitude"]},
    Chart[
      "ratio" -> t["value"],
      "partner" -> t["slope"],
      "squareFactors" -> If[EqQ[a^2, square], {a + x, s*a - s*x}, {s*square - s*x^2}],
      "constant" -> 1,
      "function" -> g,
      "partnerPower" -> -1]]

(* The integrals over x that the reduction leaves: each term f dt of the remaining part is f o dv. *)
RemainingIntegrals[chart_Chart, remaining_] :=
  Plus @@ Map[Int[(#*PartnerSquarePower[chart, 1/2]) /. x -> chart["ratio"], x] &, Terms[remaining]]

(* The numerator A + B Cos[v] + C Sin[v] is A + ofValue t + ofSlope o. The last term is a substitution, as o dv = dt.
   Hermite reduction takes the first two.
   name: trig-combination-reduction; method: reduction formula
   instance: (A + B*Cos[x] + C*Sin[x])/(a + b*Cos[x] + c*Sin[x])^3
   instance: Sinh[x]/(5 + 5*Cosh[x] + 3*Sinh[x])
   instance: 1/(5 + 4*Cos[x] + 3*Sin[x])^2
   instance: (2*Cos[x] + 3*Sin[x])^3 *)
Int[u_.*(a_. + b_.*F_[v_] + c_.*G_[v_])^n_, x_Symbol] :=
  With[{s = TrigSign[F], t = CombinationOf[b, F[v], c, G[v], s],
      A = u /. {F[v] -> 0, G[v] -> 0}, B = Coefficient[u, F[v], 1], C = Coefficient[u, G[v], 1],
      ofValue = Simplify[(b*B + s*c*C)/t["squaredAmplitude"]],
      ofSlope = s*(c*B - b*C)/t["squaredAmplitude"],
      chart = CombinationChart[t, (A + ofValue*x)*(a + x)^n, a],
      reduced = ChartHermiteParts[chart]},
    (ValueFromChart[chart, reduced["integrated"]] + ofSlope*Subst[Int[(a + x)^n, x], x, t["value"]])/D[v, x] +
      RemainingIntegrals[chart, reduced["remaining"]]] /;
  FreeQ[{a, b, c}, x] && IntegerQ[n] && CosineAndSineQ[F, G, v] && NeQ[b^2, -TrigSign[F]*c^2] && (n != -1 || u =!= 1) &&
    LinearInBothQ[u, F[v], G[v]]

(* Integrates over the angle v + shift, in which the base is a + r Cos. The addition formulas turn the sine and cosine
   of either angle into those of the other, so the shift shows only where the angle stands outside them.
   name: trig-phase-shift; method: addition formula
   instance: Sqrt[a + b*Cos[x] + c*Sin[x]]
   instance: Cosh[x]/(2*Cosh[x] + Sinh[x])^(3/2)
   instance: (5 + 4*Cos[x] + 3*Sin[x])^(-3/2) *)
Int[u_.*(a_. + b_.*F_[v_] + c_.*G_[v_])^n_, x_Symbol] :=
  With[{s = TrigSign[F], r = Rt[Simplify[b^2 + s*c^2], 2],
      shift = 2*If[s > 0, -ArcTan[c/(b + r)], ArcTanh[c/(b + r)]],
      toShifted = {F[v] -> (b*F[x] - c*G[x])/r, G[v] -> (s*c*F[x] + b*G[x])/r},
      fromShifted = Join[RatioRules[F, x, (b*G[v] - s*c*F[v])/r, (b*F[v] + c*G[v])/r], {x -> v + shift}]},
    (Antiderivative[(u /. toShifted)*(a + r*F[x])^n, x] /. fromShifted)/D[v, x]] /;
  FreeQ[{a, b, c, n}, x] && Not[IntegerQ[n]] && CosineAndSineQ[F, G, v] && NeQ[b^2, -TrigSign[F]*c^2] &&
    LinearInBothQ[u, F[v], G[v]]

(* Here F is a secant and G a tangent: Cos[v] (a + b Sec[v] + c Tan[v]) is w = a Cos[v] + b + c Sin[v].
   name: trig-combination-of-quotients; method: piecewise constant extraction
   instance: Sqrt[a + b*Sec[x] + c*Tan[x]]/Sqrt[Sec[x]] *)
Int[u_*(a_ + b_.*F_[v_] + c_.*G_[v_])^n_, x_Symbol] :=
  With[{sinusoid = TrigSimplify[1/F[v]], w = a*sinusoid + b + c*TrigSimplify[G[v]*sinusoid]},
    u*(a + b*F[v] + c*G[v])^n/w^n*Int[w^n, x] /; SinusoidPolynomialQ[w] && (u === sinusoid^n || u === F[v]^(-n))] /;
  FreeQ[{a, b, c, n}, x] && Not[IntegerQ[n]] && SecantHeadQ[F] && TangentHeadQ[G]

End[]
