(* One inverse function times a factor that has an algebraic antiderivative, or times a logarithm. *)

Begin["`Private`"]

(* The derivative of F[v] is a piecewise constant times an algebraic part with at most one new root. For ArcCosh[x]
   they are Sqrt[x^2 - 1]/(Sqrt[x - 1] Sqrt[x + 1]) and 1/Sqrt[x^2 - 1]. *)
Record[SplitSlope, {"constant", "algebraic"}]

SlopeParts[F_, v_] :=
  With[{Q = PlainRadicand[WorkingSign[F]*UnitRadicand[F, v]], top = SlopeNumerator[F, v]*Simplify[D[v, x]]},
    If[InverseTangentHeadQ[F],
      SplitSlope["constant" -> 1, "algebraic" -> Simplify[top/Q]],
      SplitSlope["constant" -> If[PowerQ[WorkingRoot[F]], 1, Sqrt[Q]/AngleRoot[F, v]], "algebraic" -> top/Sqrt[Q]]]]

PlainRadicand[Q_] := If[PolynomialQ[Q, x], ExpandToSum[Q, x], FewerLeaves[Q, Simplify[Q]]]

(* Int[g' (a + b F[v])] = g (a + b F[v]) - b Int[g F[v]'].
   name: inverse-by-parts; method: integration by parts
   instance: x^m*(a + b*ArcSech[c*x]); instance: x*ArcTan[x]/Sqrt[d + e*x^2]; instance: x^2*ArcCosh[c/x^2] *)
Int[u_.*(a_. + b_.*F_[v_]), x_Symbol] :=
  With[{g = Antiderivative[u, x], slope = SlopeParts[F, v]},
    g*(a + b*F[v]) - b*slope["constant"]*Int[slope["algebraic"] \[Star] g, x] /;
    AlgebraicFunctionQ[g, x] && IntegrableQ[slope["algebraic"] \[Star] g, x]] /;
  FreeQ[{a, b}, x] && InverseHeadQ[F] && AlgebraicFunctionQ[u, x]

(* Int[y' Log[z]] = y Log[z] - Int[y z'/z], where y is a power of a + b F[v].
   name: inverse-power-times-logarithm; method: integration by parts
   instance: Log[f + g*x]*(a + b*ArcCosh[c*x])/Sqrt[1 - c^2*x^2] *)
Int[u_*Log[z_]*(a_. + b_.*F_[v_])^n_., x_Symbol] :=
  With[{y = PowerPrimitive[a, b, F[v], n]},
    u/(InverseSlope[F, v]*D[v, x])*(y*Log[z] - Int[LogDerivative[z] \[Star] y, x])] /;
  FreeQ[{a, b}, x] && IGtQ[n, 0] && InverseSineHeadQ[F] && LinearQ[v, x] && AlgebraicFunctionQ[z, x] &&
    ProportionalQ[u^2, 1/UnitRadicand[F, v]]

(* Integrates F[c x^n]/x twice, and differentiates the logarithm y.
   name: inverse-tangent-times-logarithm; method: integration by parts
   instance: (a + b*ArcCot[c*x^n])*(d + e*Log[f*x^m])/x *)
Int[(a_. + b_.*F_[c_.*x_^n_.])*(d_. + e_.*Log[f_.*x_^m_.])/x_, x_Symbol] :=
  With[{y = d + e*Log[f*x^m]},
    a*y^2/(2*e*m) + b*(y*TangentSeries[F, c*x^n, n, 2] - e*m*TangentSeries[F, c*x^n, n, 3])] /;
  FreeQ[{a, b, c, d, e, f, m, n}, x] && InverseTangentHeadQ[F]

(* With L and M the logarithms of 1 + k c x and 1 - k c x, F is (L - M)/(2 k) and the logarithm is L + M, each but for a
   piecewise constant term. So their product holds only the squares of L and M.
   name: inverse-tangent-times-conjugate-logarithm; method: piecewise constant extraction
   instance: ArcTan[c*x]*Log[1 + c^2*x^2]/x; instance: ArcCoth[x]*Log[d - d*x^2]/x *)
Int[F_[c_.*x_]*Log[f_ + g_.*x_^2]/x_, x_Symbol] :=
  With[{k = InverseUnit[F], L = Log[1 + k*c*x], M = Log[1 - k*c*x], sign = If[F === ArcCot, -1, 1]},
    sign*(Int[L^2/x, x] - Int[M^2/x, x])/(2*k) + (Log[f + g*x^2] - L - M)*Int[F[c*x]/x, x] +
      If[InverseCotangentHeadQ[F], (F[c*x] - sign*(L - M)/(2*k))*(Int[L/x, x] + Int[M/x, x]), 0] /;
    EqQ[g, -k^2*c^2*f]] /;
  FreeQ[{c, f, g}, x] && InverseTangentHeadQ[F]

End[]
