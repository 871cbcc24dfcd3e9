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
