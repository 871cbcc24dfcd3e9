(* The logarithmic part Px/v for a v of no special form: a sum over its zeros, or real radicals for a cubic or
   quartic that has them. *)

Phase["general algebraic"]

Begin["`Private`"]

(* Cardano's radicals for l^3 + p l + q. The square root s of the radicand k takes the sign that keeps s - q/2 from
   cancelling. *)
CardanoRadicand[p_, q_] := q^2/4 + p^3/27
CardanoSquareRoot[k_, q_] := If[PosQ[q], -1, 1]*Rt[k, 2]

(* Nested radicals take hundreds of leaves where a RootSum takes twenty. But a real answer needs its real and imaginary
   parts apart, and a definite integral needs limits. *)
RadicalsWantedQ[k_] := PerfectSquareQ[k] || AssumedRealQ[x]

(* The zeros of l^3 + p l + q are y U + V/y for the cube roots y of unity, and the residue at each is
   y A + B/y plus a term that all share. If k is negative all three are real, and no real radicals express them.
   name: rational-cardano; method: partial fractions
   instance: (a + x^2)/(2 + 6*x + x^3); instance: x/(a^2 - a*b^3 + 3*a*b*x + x^3)
   instance: (2 + x)/(3 + 3*x + x^2 + 2*x^3) *)
Int[Px_./v_Plus, x_Symbol] :=
  With[{c = Coefficient[v, x, 3], l = x + Simplify[Coefficient[v, x, 2]/(3*c)], f = ExpansionAbout[v/c, l],
      p = f["linear"], q = f["constant"], k = Simplify[CardanoRadicand[p, q]]},
    With[{g = ExpansionAbout[Px/c, l], s = CardanoSquareRoot[k, q],
        U = Rt[s - q/2, 3], V = -p/(3*U), h = -g["linear"]/(2*p),
        d = Simplify[(g["constant"]/6 - p*g["quadratic"]/18 + q*h/2)/s],
        A = Simplify[h + d]*U, B = Simplify[h - d]*V},
      g["quadratic"]*Log[v]/3 + (A + B)*(3*Log[l - U - V] - Log[v])/2 -
        Sqrt[3]*(A - B)*ArcTan[(2*l + U + V)/(Sqrt[3]*(U - V))]] /;
    Not[LtQ[k, 0]] && RadicalsWantedQ[k]] /;
  ProperFractionQ[Px, v, x] && Exponent[v, x] == 3

(* The real zero of the monic cubic w. Rejects the rule unless it evidently has only one, and radicals are wanted. *)
OnlyRealZero[w_, x_Symbol] :=
  With[{h = Coefficient[w, x, 2]/3, f = ExpansionAbout[w, x + h], p = f["linear"], q = f["constant"],
      k = CardanoRadicand[p, q]},
    With[{U = Rt[CardanoSquareRoot[k, q] - q/2, 3]}, U - p/(3*U) - h] /; GtQ[k, 0] && RadicalsWantedQ[k]]

(* l^4 + p l^2 + q l + r is the product of l^2 + s l + (p + z - q/s)/2 over both roots s of a zero z of the resolvent;
   n is the resultant of the two. The resolvent has one real zero just if the quartic has two.
   name: rational-ferrari; method: partial fractions
   instance: (a + x^2)/(-6 + 4*x + x^4); instance: (1 + 2*x + x^3)/(-1 + 8*x + 6*x^2 + 4*x^3 + x^4) *)
Int[Px_./v_Plus, x_Symbol] :=
  With[{c = Coefficient[v, x, 4], l = x + Simplify[Coefficient[v, x, 3]/(4*c)], k = ExpansionAbout[v/c, l],
      p = k["quadratic"], q = k["linear"], z = OnlyRealZero[QuarticResolvent[p, q, k["constant"], x], x],
      r = Sqrt[z], n = 2*z*(p + z) + q^2/z, g = ExpansionAbout[Px/c, l],
      e = 2*g["constant"] - g["quadratic"]*(p + z), o = g["linear"] - g["cubic"]*(p + z)/2},
    g["cubic"]*Log[v]/4 + (e*z + o*q)/(n*r)*ArcTanh[(2*z*l - q)/(r*(2*l^2 + p + z))] +
      Sum[((e*(z + q/s) + o*(q - 2*s*(p + z)))/n + g["quadratic"] - g["cubic"]*s/2)*
        InverseSquareSum[z + 2*p - 2*q/s, 2*l + s], {s, {r, -r}}]] /;
  ProperFractionQ[Px, v, x] && Exponent[v, x] == 4

(* name: rational-root-sum; method: partial fractions; instance: (a + x)/(3 + x + x^5) *)
Int[Px_./v_Plus, x_Symbol] :=
  With[{u = Px/D[v, x]}, RootSum[(v /. x -> #) &, (u /. x -> #)*Log[x - #] &]] /; ProperFractionQ[Px, v, x]

End[]
