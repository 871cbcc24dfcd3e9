(* Powers of a + b Cos[v] + c Sin[v], where b Cos[v] + c Sin[v] is one sinusoid of amplitude Sqrt[b^2 + s c^2]. *)

(* Whether F[v] and G[v] are the cosine and the sine of a linear angle. *)
QuadratureQ[F_, G_, v_] := CosineHeadQ[F] && G[v] === SineLike[F, v] && LinearQ[v, x]

(* name: trig-null-amplitude; method: Euler's formula; instance: (a*Cos[x] + I*a*Sin[x])^n *)
Int[(b_.*F_[v_] + c_.*G_[v_])^n_, x_Symbol] :=
  b*(b*F[v] + c*G[v])^n/(c*n*D[v, x]) /;
  FreeQ[{b, c, n}, x] && QuadratureQ[F, G, v] && EqQ[b^2, -TrigSign[F]*c^2]

(* name: trig-null-amplitude-weighted; method: Euler's formula; instance: x*(Cosh[x] - Sinh[x])^n *)
Int[u_*(b_.*F_[v_] + c_.*G_[v_])^n_., x_Symbol] :=
  With[{y = E^(Simplify[c*n/b] \[Star] v)}, If[IntegerQ[n], b^n, (b*F[v] + c*G[v])^n/y]*Int[u*y, x]] /;
  FreeQ[{b, c, n}, x] && QuadratureQ[F, G, v] && EqQ[b^2, -TrigSign[F]*c^2] && Not[TrigFunctionQ[u]]

(* The numerator is a combination of 1, the sinusoid t and its slope o. The chart {t, o, ...} reduces the first two. *)
(* name: trig-combination-reduction; method: reduction formula
   instance: (A + B*Cos[x] + C*Sin[x])/(a + b*Cos[x] + c*Sin[x])^3
   instance: Sinh[x]/(5 + 5*Cosh[x] + 3*Sinh[x])
   instance: 1/(5 + 4*Cos[x] + 3*Sin[x])^2
   instance: (2*Cos[x] + 3*Sin[x])^3 *)
Int[u_.*(a_. + b_.*F_[v_] + c_.*G_[v_])^n_, x_Symbol] :=
  Module[{s = TrigSign[F], t = b*F[v] + c*G[v], o, square, A, B, C, q, chart, parts},
    o = c*F[v] - s*b*G[v];
    square = Simplify[b^2 + s*c^2];
    {A, B, C} = {u /. {F[v] -> 0, G[v] -> 0}, Coefficient[u, F[v], 1], Coefficient[u, G[v], 1]};
    q = If[EqQ[a^2, square], {a + x, s*a - s*x}, {s*square - s*x^2}];
    chart = {t, o, q, 1, (A + Simplify[(b*B + s*c*C)/square]*x)*(a + x)^n, -1};
    parts = ChartHermiteParts[chart];
    (ValueFromChart[chart, parts[[1]]] + s*(c*B - b*C)/square*Subst[Int[(a + x)^n, x], x, t])/D[v, x] +
      Plus @@ Map[Int[(#*PartnerPower[chart, 1/2]) /. x -> t, x] &, Terms[parts[[2]]]]] /;
  FreeQ[{a, b, c}, x] && IntegerQ[n] && QuadratureQ[F, G, v] && NeQ[b^2, -TrigSign[F]*c^2] && (n != -1 || u =!= 1) &&
    AllTrue[Terms[u], MemberQ[{1, F[v], G[v]}, NonfreeFactors[#, x]] &]

(* name: trig-phase-shift; method: addition formula
   instance: Sqrt[a + b*Cos[x] + c*Sin[x]]
   instance: Cosh[x]/(2*Cosh[x] + Sinh[x])^(3/2)
   instance: (5 + 4*Cos[x] + 3*Sin[x])^(-3/2) *)
Int[u_.*(a_. + b_.*F_[v_] + c_.*G_[v_])^n_, x_Symbol] :=
  Module[{s = TrigSign[F], r, half, primitive},
    r = Rt[Simplify[b^2 + s*c^2], 2];
    half = If[s > 0, -ArcTan[c/(b + r)], ArcTanh[c/(b + r)]];
    primitive = Antiderivative[
      (u /. {F[v] -> (b*F[x] - c*G[x])/r, G[v] -> (s*c*F[x] + b*G[x])/r})*(a + r*F[x])^n, x];
    (primitive /. Join[RatioRules[F, x, (b*G[v] - s*c*F[v])/r, (b*F[v] + c*G[v])/r], {x -> v + 2*half}])/D[v, x]] /;
  FreeQ[{a, b, c, n}, x] && Not[IntegerQ[n]] && QuadratureQ[F, G, v] && NeQ[b^2, -TrigSign[F]*c^2] &&
    AllTrue[Terms[u], MemberQ[{1, F[v], G[v]}, NonfreeFactors[#, x]] &]

(* name: trig-combination-of-quotients; method: piecewise constant extraction
   instance: Sqrt[a + b*Sec[x] + c*Tan[x]]/Sqrt[Sec[x]] *)
Int[u_*(a_ + b_.*F_[v_] + c_.*G_[v_])^n_, x_Symbol] :=
  With[{t = TrigSimplify[1/F[v]]},
    With[{w = a*t + b + c*TrigSimplify[G[v]*t]},
      u*(a + b*F[v] + c*G[v])^n/w^n*Int[w^n, x] /; SinusoidPolynomialQ[w] && (u === t^n || u === F[v]^(-n))]] /;
  FreeQ[{a, b, c, n}, x] && Not[IntegerQ[n]] && SecantHeadQ[F] && TangentHeadQ[G]
