(* An inverse sine or cosine times a power of x that is no integer and an odd power of its root. *)

(* {g, c} with y Q^p = g' + c y/Sqrt[Q], where y is a multiple of x^m and Q is 1 + x^2 or 1 - x^2. *)
ReduceToInverseRoot[y_, m_, Q_, p_] :=
  Which[
    p == -1/2, {0, 1},
    p > 0,
      With[{lower = ReduceToInverseRoot[y, m, Q, p - 1], s = m + 2*p + 1},
        {x*y*Q^p/s + (2*p/s) \[Star] lower[[1]], 2*p*lower[[2]]/s}],
    True,
      With[{higher = ReduceToInverseRoot[y, m, Q, p + 1], s = (m + 2*p + 3)/(2*p + 2)},
        {s \[Star] higher[[1]] - x*y*Q^(p + 1)/(2*p + 2), s*higher[[2]]}]]

(* The integral of y/Sqrt[Q] is a Gauss series. By Euler's transformation so is its quotient by Sqrt[Q], and that is
   integrated term by term. *)
(* name: inverse-sine-hypergeometric; method: integration by parts
   instance: x^m*(a + b*ArcCos[x])*(d - d*x^2)^(3/2); instance: Sqrt[f*x]*ArcCosh[x]/(1 - x^2)^(3/2)
   instance: x^m*ArcSinh[x]/Sqrt[1 + x^2] *)
Int[u_*(f_.*x_)^m_*(a_. + b_.*F_[x_]), x_Symbol] :=
  Module[{Q = UnitRadicand[F, x], y = (f*x)^m, k, P, w, r, g, c, series},
    {k, P, w, r} = WeightParts[F, u];
    {g, c} = ReduceToInverseRoot[y, m, Q, PowerExponent[w]] /; P === 1 && PowerBase[w] === Q && r === Sqrt[Q];
    series = c*x*y/(m + 1);
    k*(WorkingRoot[F]/r*(a + b*F[x])*(g + series*Hypergeometric2F1[1/2, (m + 1)/2, (m + 3)/2, 1 - Q]) -
      b*SlopeNumerator[F, x]*(Int[(1/r) \[Star] g, x] +
        series*x/(m + 2)*HypergeometricPFQ[{1, 1 + m/2, 1 + m/2}, {(m + 3)/2, 2 + m/2}, 1 - Q]))] /;
  FreeQ[{a, b, f, m}, x] && InverseSineHeadQ[F] && Not[IntegerQ[m]]
