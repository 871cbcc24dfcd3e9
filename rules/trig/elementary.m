(* Elementary integrals that are written down at once, and in which the reductions end. *)

(* The integral of 1/(k + z^2) over z, in the form that is real for the apparent sign of k. *)
InverseSquareSum[k_, z_] :=
  With[{r = Rt[Simplify[If[PosQ[k], k, -k]], 2]}, If[PosQ[k], ArcTan[z/r], -ArcTanh[z/r]]/r]

(* F = -s F''.
   name: trig-sinusoid; method: table of derivatives *)
Int[F_[v_], x_Symbol] := -TrigSign[F]*TrigSlope[F, v]/D[v, x] /; SinusoidQ[F, v]

(* With z = Sinh[v], Sech[v] dv = dz/(1 + z^2).
   name: trig-hyperbolic-secant; method: substitution *)
Int[Sech[v_], x_Symbol] := ArcTan[Sinh[v]]/D[v, x] /; LinearQ[v, x]

(* w' w^n is the derivative of w^(n + 1)/(n + 1). The general methods would multiply the power out.
   name: trig-power-of-sum; method: substitution; instance: (1 - Sin[x])*(x + Cos[x])^4 *)
Int[u_Plus*w_Plus^n_, x_Symbol] :=
  ConstantRatio[u, D[w, x]]*w^(n + 1)/(n + 1) /;
  FreeQ[n, x] && NeQ[n, -1] && HasTrigQ[u] && HasTrigQ[w] && ExactlyProportionalQ[u, D[w, x]]

(* The mean slope 1/r times x, and the arctangent of a bounded function. The next rule's form jumps at every period.
   name: trig-sinusoid-reciprocal-continuous; method: half-angle substitution; instance: 1/(5 - 3*Sin[2*x]) *)
Int[1/(a_ + b_.*F_[v_]), x_Symbol] :=
  With[{r = Sign[a]*Sqrt[a^2 - b^2]},
    x/r + 2/(r*D[v, x])*ArcTan[Simplify[b*TrigSlope[F, v]/(a + r + b*F[v])]]] /;
  FreeQ[{a, b}, x] && (F === Sin || F === Cos) && GtQ[a^2, b^2] && (GtQ[a, 0] || LtQ[a, 0]) && LinearQ[v, x]

(* With z = Tan[v/2], this is 2 dz/(a + 2 b z + s a z^2) for a sine and 2 dz/(a + b + s (a - b) z^2) for a cosine.
   name: trig-sinusoid-reciprocal; method: half-angle substitution *)
Int[1/(a_ + b_.*F_[v_]), x_Symbol] :=
  With[{s = TrigSign[F], z = TangentLike[F, v/2]},
    2/D[v, x]*If[SineHeadQ[F],
      InverseSquareSum[s*a^2 - b^2, s*a*z + b],
      s*InverseSquareSum[s*(a^2 - b^2), (a - b)*z]]] /;
  FreeQ[{a, b}, x] && SinusoidQ[F, v] && Not[TouchesZeroQ[F, a, b]]

(* With z = b F'/Sqrt[a + b F], the sum a + b F is 2 a - s z^2, and dv/Sqrt[a + b F] = 2 dz/(z^2 - 2 a s).
   name: trig-double-zero-root; method: substitution; instance: 1/Sqrt[1 + Cos[x]]; instance: 1/Sqrt[a - a*Cosh[x]] *)
Int[1/Sqrt[a_ + b_.*F_[v_]], x_Symbol] :=
  2/D[v, x]*InverseSquareSum[-2*a*TrigSign[F], b*TrigSlope[F, v]/Sqrt[a + b*F[v]]] /;
  FreeQ[{a, b}, x] && SinusoidQ[F, v] && TouchesZeroQ[F, a, b]

(* F = (a + b F)/b - a/b.
   name: trig-sinusoid-over-root; method: algebraic expansion *)
Int[F_[v_]/Sqrt[a_ + b_.*F_[v_]], x_Symbol] :=
  Int[Sqrt[a + b*F[v]], x]/b - a/b*Int[1/Sqrt[a + b*F[v]], x] /;
  FreeQ[{a, b}, x] && SinusoidQ[F, v]
