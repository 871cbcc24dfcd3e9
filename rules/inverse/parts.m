(* One inverse function times a weight that has an algebraic antiderivative. *)

(* {k, s} with the derivative of F[v] equal to k s, for a piecewise constant k and an s with at most one new root. *)
SlopeParts[F_, v_] :=
  With[{Q = PlainRadicand[WorkingSign[F]*UnitRadicand[F, v]], s = SlopeNumerator[F, v]*Simplify[D[v, x]]},
    If[InverseTangentHeadQ[F], {1, Simplify[s/Q]},
      {If[PowerQ[WorkingRoot[F]], 1, Sqrt[Q]/AngleRoot[F, v]], s/Sqrt[Q]}]]
PlainRadicand[Q_] := If[PolynomialQ[Q, x], ExpandToSum[Q, x], FewerLeaves[Q, Simplify[Q]]]

(* name: inverse-by-parts; method: integration by parts
   instance: x^m*(a + b*ArcSech[c*x]); instance: x*ArcTan[x]/Sqrt[d + e*x^2]; instance: x^2*ArcCosh[c/x^2] *)
Int[u_.*(a_. + b_.*F_[v_]), x_Symbol] :=
  With[{g = Antiderivative[u, x], slope = SlopeParts[F, v]},
    g*(a + b*F[v]) - b*slope[[1]]*Int[slope[[2]] \[Star] g, x] /;
    AlgebraicFunctionQ[g, x] && IntegrableQ[slope[[2]] \[Star] g, x]] /;
  FreeQ[{a, b}, x] && InverseHeadQ[F] && AlgebraicFunctionQ[u, x]

(* name: inverse-power-times-logarithm; method: integration by parts
   instance: Log[f + g*x]*(a + b*ArcCosh[c*x])/Sqrt[1 - c^2*x^2] *)
Int[u_*Log[z_]*(a_. + b_.*F_[v_])^n_., x_Symbol] :=
  With[{y = PowerPrimitive[a, b, F[v], n]},
    u/(InverseSlope[F, v]*D[v, x])*(y*Log[z] - Int[LogDerivative[z] \[Star] y, x])] /;
  FreeQ[{a, b}, x] && IGtQ[n, 0] && InverseSineHeadQ[F] && LinearQ[v, x] && AlgebraicFunctionQ[z, x] &&
    ProportionalQ[u^2, 1/UnitRadicand[F, v]]

(* name: inverse-tangent-times-logarithm; method: integration by parts
   instance: (a + b*ArcCot[c*x^n])*(d + e*Log[f*x^m])/x *)
Int[(a_. + b_.*F_[c_.*x_^n_.])*(d_. + e_.*Log[f_.*x_^m_.])/x_, x_Symbol] :=
  With[{y = d + e*Log[f*x^m]},
    a*y^2/(2*e*m) + b*(y*TangentSeries[F, c*x^n, n, 2] - e*m*TangentSeries[F, c*x^n, n, 3])] /;
  FreeQ[{a, b, c, d, e, f, m, n}, x] && InverseTangentHeadQ[F]
