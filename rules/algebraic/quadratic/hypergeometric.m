(* L^m Q^p for exponents that no recurrence takes to a simpler function. *)

Begin["`Private`"]

(* With z = (2 r - h L)/(e L), Q/L^2 is a multiple of 1 - z^2/(b^2 - 4 a c), and dx/L^2 one of dz. *)
(* name: quadratic-homogeneous-hypergeometric; method: substitution *)
Int[(d_. + e_.*x_)^m_*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  With[{v = d + e*x, w = a + b*x + c*x^2, r = QuadraticResultant[a, b, c, d, e],
      y = Simplify[b*d - 2*a*e + (2*c*d - b*e)*x]},
    y*v^(m + 1)*w^p/(2*r*(-4*r*w/((b^2 - 4*a*c)*v^2))^p)*Hypergeometric2F1[1/2, -p, 3/2, y^2/((b^2 - 4*a*c)*v^2)]] /;
  FreeQ[{a, b, c, d, e, m, p}, x] && EqQ[m + 2*p + 2, 0] && Not[IntegerQ[2*p]] && NeQ[b^2, 4*a*c] &&
    NeQ[c*d^2 + a*e^2, b*d*e]

(* The values of L at the two roots of Q. *)
LinearAtQuadraticRoots[a_, b_, c_, d_, e_] :=
  With[{q = If[b == 0, 2*RootWithoutI[-a*c], Rt[b^2 - 4*a*c, 2]]},
    Table[Simplify[d - e*(b + s*q)/(2*c)], {s, {-1, 1}}]]

(* A series in L would meet a logarithm, so this is the series in 1/L. *)
(* name: quadratic-appell-at-infinity; method: piecewise constant extraction *)
Int[(d_. + e_.*x_)^m_*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  Module[{v = d + e*x, y, z},
    {y, z} = Map[#/v &, LinearAtQuadraticRoots[a, b, c, d, e]];
    v^(m + 1)*(a + b*x + c*x^2)^p/(e*(m + 2*p + 1)*(1 - y)^p*(1 - z)^p)*
      AppellF1[-m - 2*p - 1, -p, -p, -m - 2*p, y, z]] /;
  FreeQ[{a, b, c, d, e, p}, x] && ILtQ[m, 0] && Not[IntegerQ[4*p]] &&
    Not[IntegerQ[p + 1/3] && AnyTrue[{-3, 9}, EqQ[(2*c*d - b*e)^2, #*e^2*(b^2 - 4*a*c)] &]]

(* name: quadratic-appell; method: piecewise constant extraction *)
Int[(d_. + e_.*x_)^m_*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  Module[{v = d + e*x, y, z},
    {y, z} = Map[v/# &, LinearAtQuadraticRoots[a, b, c, d, e]];
    v^(m + 1)*(a + b*x + c*x^2)^p/(e*(m + 1)*(1 - y)^p*(1 - z)^p)*AppellF1[m + 1, -p, -p, m + 2, y, z]] /;
  FreeQ[{a, b, c, d, e, m, p}, x] && Not[IntegerQ[m] || QuadraticLatticeQ[m, p]] &&
    Not[ILtQ[Simplify[m + 2*p + 2], 0]] && NeQ[c*d^2 + a*e^2, b*d*e]

End[]
