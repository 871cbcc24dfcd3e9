(* Functions of several linear angles, and sums that no chart takes whole. *)

(* Whether the functions in u are all circular or all hyperbolic. *)
OneTrigFamilyQ[u_] := Length[Union[Map[Head[#] &, TrigSines[u]]]] == 1

(* Sin[2 v] = 2 Sin[v] Cos[v]. Where that leaves one monomial, a substitution may give one term.
   name: trig-double-angle-monomial; method: double-angle formula; instance: Cos[x]^3*Sin[2*x] *)
Int[F_[v_]^m_.*G_[w_]^n_., x_Symbol] :=
  2^n*Int[F[v]^m*SineLike[G, v]^n*CosineLike[G, v]^n, x] /;
  IGtQ[m, 1] && OddQ[n] && SineHeadQ[G] && SinusoidQ[F, v] && TrigSign[F] == TrigSign[G] && EqQ[w, 2*v]

(* With y = Cos[v] - Sin[v] or Cos[v] + Sin[v], Sin[2 v] is 1 - y^2 or y^2 - 1, and F is a combination of the two y'.
   name: trig-over-double-angle-root; method: substitution; instance: Cos[x]/Sqrt[Sin[2*x]] *)
Int[F_[v_]/Sqrt[Sin[w_]], x_Symbol] :=
  (If[F === Cos, 1, -1]*Log[Cos[v] + Sin[v] + Sqrt[Sin[w]]] - ArcSin[Cos[v] - Sin[v]])/(2*D[v, x]) /;
  (F === Sin || F === Cos) && LinearQ[v, x] && EqQ[w, 2*v]

(* The same substitution, where the factor is one of the two y'.
   name: trig-function-of-double-angle; method: substitution
   instance: (Cos[x] - Sin[x])/(a + Sin[2*x]); instance: (c*Cos[b*x] + c*Sin[b*x])*Sqrt[3 + Sin[2*b*x]] *)
Int[(a_.*Cos[v_] + b_.*Sin[v_])*u_, x_Symbol] :=
  With[{sign = Simplify[b/a], y = Sin[SelectFirst[Map[First, TrigSines[u]], EqQ[#, 2*v] &]]},
    a/D[v, x]*Subst[Int[InTermsOf[u, y] /. x -> sign*(1 - x^2), x], x, Sin[v] - sign*Cos[v]] /; sign^2 === 1] /;
  FreeQ[{a, b}, x] && LinearQ[v, x] && Not[SinusoidPolynomialQ[u]]

(* By the addition formulas, the derivative of G[v]^(n + 1) times a sinusoid of (n + 1) v is one term.
   name: trig-power-times-multiple-angle; method: addition formulas
   instance: Sin[a + b*x]^n*Sin[(n + 2)*(a + b*x)]; instance: Cosh[x]^7*Sinh[9*x]; instance: Cos[x]^5*Cos[7*x] *)
Int[G_[v_]^n_*F_[w_], x_Symbol] :=
  With[{angle = Simplify[(n + 1)*v]},
    G[v]^(n + 1)*If[SineHeadQ[G], F[angle], -TrigSign[F]*TrigSlope[F, angle]]/((n + 1)*D[v, x])] /;
  FreeQ[n, x] && SinusoidQ[G, v] && SinusoidHeadQ[F] && TrigSign[F] == TrigSign[G] && NeQ[n, -1] && EqQ[w, (n + 2)*v]

(* 2 Sin[v] Cos[w] = Sin[v + w] + Sin[v - w] and its like, until each term has one sinusoid.
   name: trig-product-to-sum; method: product-to-sum formulas
   instance: Sin[a*x]*Cos[b*x + c]^2
   instance: Sinh[x]*Sinh[3*x] *)
Int[u_, x_Symbol] :=
  Int[TrigReduce[u], x] /;
  TrigFunctionQ[u] && SinusoidPolynomialQ[u] && Length[TrigSines[u]] > 1 && OneTrigFamilyQ[u]

(* name: trig-product-to-sum-in-base; method: product-to-sum formulas
   instance: Sqrt[(Sin[x] + a*Sin[2*x])^2 + (Cos[x] + a*Cos[2*x])^2] *)
Int[u_.*v_Plus^p_, x_Symbol] :=
  With[{w = TrigReduce[v]},
    Int[u*w^p, x] /; Length[TrigSines[w]] < Length[TrigSines[v]] && LeafCount[w] < LeafCount[v]] /;
  FractionQ[p] && TrigFunctionQ[v] && SinusoidPolynomialQ[v] && Length[TrigSines[v]] > 1 && OneTrigFamilyQ[v]

(* Sin[v + w] = Sin[v] Cos[w] + Cos[v] Sin[w] and its like, until one angle is left.
   name: trig-common-angle; method: addition formulas
   instance: Sin[x]*Tan[2*x]
   instance: Cosh[a + b*x]*Sech[c + b*x]^2 *)
Int[u_, x_Symbol] := Int[TrigExpand[u], x] /; TrigFunctionQ[u] && Length[TrigSines[u]] > 1

(* Sin[v] Cos[v] = Sin[2 v]/2.
   name: trig-double-angle; method: double-angle formula; instance: Sqrt[a + b*Sin[x]*Cos[x]] *)
Int[(a_ + b_.*F_[v_]*G_[v_])^n_, x_Symbol] :=
  Int[(a + b/2*F[2 \[Star] v])^n, x] /;
  FreeQ[{a, b, n}, x] && SineHeadQ[F] && G[v] === CosineLike[F, v] && LinearQ[v, x]
