(* Square roots of both a linear factor and a quadratic, and fourth roots of a quadratic beside a pole. *)

Begin["`Private`"]

(* With a negative discriminant Legendre's form over the roots of Q is not real, but that of the quartic is. *)
(* name: quadratic-elliptic-to-quartic; method: substitution; reference: Rubi 1.2.1.3.19.1, Rubi 1.2.1.3.19.2 *)
Int[Nx_.*(d_. + e_.*x_)^m_/Sqrt[a_ + Optional[b_.*x_] + c_.*x_^2], x_Symbol] :=
  With[{y = (x^2 - d)/e},
    2/e*Subst[Int[ExpandToSum[(Nx /. x -> y)*x^(2*m + 1), x]/Sqrt[ExpandToSum[a + b*y + c*y^2, x]], x],
      x, Sqrt[d + e*x]]] /;
  FreeQ[{a, b, c, d, e}, x] && (m == -1/2 || m == 1/2 && Nx === 1) && LinearOrConstantQ[Nx, x] &&
    (d == 0 && b == 0 && PosQ[a*c] || LtQ[b^2 - 4*a*c, 0])

(* The root q of the discriminant for which L is simplest at the zero of b + q + 2 c x, and positive if it can be. *)
LegendreRoot[a_, b_, c_, d_, e_] :=
  With[{q = If[b == 0, 2*RootWithoutI[-a*c], Rt[b^2 - 4*a*c, 2]], v = Simplify[d - e*(b + q)/(2*c)],
      w = Simplify[d - e*(b - q)/(2*c)]},
    If[If[GtQ[v, 0] || GtQ[w, 0], Not[GtQ[v, 0]] || GtQ[w, v], LeafCount[w] < LeafCount[v]], -q, q]]

(* The angle whose sine and cosine, squared, are the two factors of Q. *)
LegendreAngle[b_, c_, q_, x_Symbol] := ArcSin[Sqrt[Simplify[(b + q + 2*c*x)/(2*q)]]]

(* L is k (1 - LegendreParameter sin^2), where k is its value at the angle 0. *)
LegendreParameter[b_, c_, d_, e_, q_] := Simplify[2*e*q/(e*(b + q) - 2*c*d)]

(* The piecewise constant that takes dx/(Sqrt[L] Sqrt[Q]) to Legendre's first differential. *)
LegendreFactor[a_, b_, c_, d_, e_, q_, x_Symbol] :=
  With[{k = Simplify[d - e*(b + q)/(2*c)]},
    q/(c*QuadraticVertexFactor[a, b, c, 1/2, x])*If[GtQ[k, 0], 1/Sqrt[k], Sqrt[(d + e*x)/k]/Sqrt[d + e*x]]]

(* name: quadratic-elliptic; method: reduction to Legendre's form *)
Int[Nx_.*(d_. + e_.*x_)^m_/Sqrt[a_. + Optional[b_.*x_] + c_.*x_^2], x_Symbol] :=
  With[{u = Nx*(d + e*x)^(m + 1/2), g = Coefficient[u, x, 1], q = LegendreRoot[a, b, c, d, e],
      t = LegendreAngle[b, c, q, x], k = LegendreParameter[b, c, d, e, q], w = LegendreFactor[a, b, c, d, e, q, x]},
    g*Simplify[d/e - (b + q)/(2*c)]*w*EllipticE[t, k] + Simplify[Coefficient[u, x, 0] - g*d/e]*w*EllipticF[t, k]] /;
  FreeQ[{a, b, c, d, e}, x] && (m == -1/2 || m == 1/2 && Nx === 1) && LinearOrConstantQ[Nx, x] &&
    NeQ[b^2, 4*a*c] && NeQ[c*d^2 + a*e^2, b*d*e]

(* name: quadratic-elliptic-pole; method: reduction to Legendre's form *)
Int[1/((f_. + g_.*x_)*Sqrt[d_. + e_.*x_]*Sqrt[a_. + Optional[b_.*x_] + c_.*x_^2]), x_Symbol] :=
  With[{q = LegendreRoot[a, b, c, d, e]},
    LegendreFactor[a, b, c, d, e, q, x]/Simplify[f - g*(b + q)/(2*c)]*
      EllipticPi[LegendreParameter[b, c, f, g, q], LegendreAngle[b, c, q, x], LegendreParameter[b, c, d, e, q]]] /;
  FreeQ[{a, b, c, d, e, f, g}, x] && NeQ[b^2, 4*a*c] && NeQ[c*d^2 + a*e^2, b*d*e] && NeQ[c*f^2 + a*g^2, b*f*g]

(* For other exponents this avoids the complex roots of Q. *)
(* name: quadratic-pole-conjugate; method: multiplying by the conjugate *)
Int[(a_ + c_.*x_^2)^p_/(d_ + e_.*x_), x_Symbol] :=
  d*Int[(a + c*x^2)^p/(d^2 - e^2*x^2), x] - e*Int[x*(a + c*x^2)^p/(d^2 - e^2*x^2), x] /;
  FreeQ[{a, c, d, e, p}, x] && (p == -1/4 || p == -3/4 || Not[IntegerQ[4*p]] && GtQ[a*c, 0])

(* name: quadratic-fourth-root-pole; method: completing the square *)
Int[(a_. + b_.*x_ + c_.*x_^2)^p_/(d_. + e_.*x_), x_Symbol] :=
  QuadraticVertexFactor[a, b, c, p, x]*
    Subst[Int[(1 - x^2/Simplify[b^2 - 4*a*c])^p/(Simplify[2*c*d - b*e] + e*x), x], x, b + 2*c*x] /;
  FreeQ[{a, b, c, d, e}, x] && (p == -1/4 || p == -3/4) && NeQ[b^2, 4*a*c]

End[]
