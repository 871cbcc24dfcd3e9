(* An inverse sine times y Q^p, where y = (f x)^m for an m that is no integer, Q is the radicand 1 + x^2 or 1 - x^2, and
   2 p is odd. *)

Begin["`Private`"]

(* y Q^p is the derivative of the primitive, plus the multiple times y/Sqrt[Q]. For x^m Sqrt[1 - x^2] the primitive is
   x^(m + 1) Sqrt[1 - x^2]/(m + 2), and the multiple is 1/(m + 2). *)
Record[RootReduction, {"primitive", "multiple"}]

ReduceToInverseRoot[y_, m_, Q_, p_] :=
  Which[
    p == -1/2, RootReduction["primitive" -> 0, "multiple" -> 1],
    p > 0,
      With[{lower = ReduceToInverseRoot[y, m, Q, p - 1], s = m + 2*p + 1},
        RootReduction["primitive" -> x*y*Q^p/s + (2*p/s) \[Star] lower["primitive"],
          "multiple" -> 2*p*lower["multiple"]/s]],
    True,
      With[{higher = ReduceToInverseRoot[y, m, Q, p + 1], s = (m + 2*p + 3)/(2*p + 2)},
        RootReduction["primitive" -> s \[Star] higher["primitive"] - x*y*Q^(p + 1)/(2*p + 2),
          "multiple" -> s*higher["multiple"]]]]

(* Whether the weight is a constant times an odd power of Sqrt[Q]. *)
RootPowerWeightQ[weight_Weight, Q_] :=
  weight["polynomial"] === 1 && PowerBase[weight["powers"]] === Q && weight["standIn"] === Sqrt[Q]

(* Int[G' (a + b F)] = G (a + b F) - b Int[G F']. Here G is the primitive g plus a multiple of the integral of
   y/Sqrt[Q], which is a Gauss series. By Euler's transformation so is its quotient by Sqrt[Q], and that is integrated
   term by term.
   name: inverse-sine-hypergeometric; method: integration by parts
   instance: x^m*(a + b*ArcCos[x])*(d - d*x^2)^(3/2); instance: Sqrt[f*x]*ArcCosh[x]/(1 - x^2)^(3/2)
   instance: x^m*ArcSinh[x]/Sqrt[1 + x^2] *)
Int[u_*(f_.*x_)^m_*(a_. + b_.*F_[x_]), x_Symbol] :=
  With[{weight = AsWeight[F, u], Q = UnitRadicand[F, x], y = (f*x)^m},
    With[{reduced = ReduceToInverseRoot[y, m, Q, PowerExponent[weight["powers"]]], g = reduced["primitive"],
        lead = reduced["multiple"]*x*y/(m + 1),
        G = g + lead*Hypergeometric2F1[1/2, (m + 1)/2, (m + 3)/2, 1 - Q],
        seriesIntegral = lead*x/(m + 2)*HypergeometricPFQ[{1, 1 + m/2, 1 + m/2}, {(m + 3)/2, 2 + m/2}, 1 - Q]},
      weight["constant"]*(WorkingRoot[F]/Sqrt[Q]*(a + b*F[x])*G -
        b*SlopeNumerator[F, x]*(Int[(1/Sqrt[Q]) \[Star] g, x] + seriesIntegral))] /;
    RootPowerWeightQ[weight, Q]] /;
  FreeQ[{a, b, f, m}, x] && InverseSineHeadQ[F] && Not[IntegerQ[m]]

End[]
