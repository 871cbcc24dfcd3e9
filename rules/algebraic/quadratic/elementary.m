(* The elementary ends of the recurrences for (f + g x) L^m Q^p. *)

(* The residues at the pole and at infinity have one size, so two inverse tangents merge into one. *)
(* name: quadratic-root-pole-balanced; method: substitution; reference: Rubi 1.2.1.3.18;
   instance: (2 - x)/(x*Sqrt[4 + 7*x + x^2]) *)
Int[(f_. + g_.*x_)/((d_. + e_.*x_)*Sqrt[a_. + Optional[b_.*x_] + c_.*x_^2]), x_Symbol] :=
  2*g/e*QuadraticArcTanh[c, Simplify[x + (b*f - 2*a*g)/(2*c*f - b*g)]/Sqrt[a + b*x + c*x^2]] /;
  FreeQ[{a, b, c, d, e, f, g}, x] && EqQ[g^2*(c*d^2 - b*d*e + a*e^2), c*(e*f - d*g)^2] && NeQ[2*c*f, b*g] &&
    NeQ[b^2, 4*a*c]

(* name: quadratic-root-pole-centred; method: substitution *)
Int[1/((d_ + e_.*x_)*Sqrt[a_. + b_.*x_ + c_.*x_^2]), x_Symbol] :=
  -QuadraticArcTanhOver[Simplify[a - b^2/(4*c)], Sqrt[a + b*x + c*x^2]]/e /;
  FreeQ[{a, b, c, d, e}, x] && EqQ[2*c*d, b*e] && NeQ[b^2, 4*a*c]

(* name: quadratic-root-pole; method: substitution *)
Int[1/((d_. + e_.*x_)*Sqrt[a_. + Optional[b_.*x_] + c_.*x_^2]), x_Symbol] :=
  With[{s = If[b == 0 || d == 0, -1, 1]},
    s*QuadraticArcTanhOver[QuadraticResultant[a, b, c, d, e],
      Simplify[s*(b*d - 2*a*e + (2*c*d - b*e)*x)/2]/Sqrt[a + b*x + c*x^2]]] /;
  FreeQ[{a, b, c, d, e}, x] && NeQ[c*d^2 + a*e^2, b*d*e] && NeQ[b^2, 4*a*c]

(* The quartic is better than the roots of Q where those are complex, or where its two inverse tangents merge. *)
(* name: quadratic-over-root-of-linear; method: substitution; reference: Rubi 1.2.1.3.15.1.2.1 *)
Int[Nx_.*(d_. + e_.*x_)^m_/(a_. + Optional[b_.*x_] + c_.*x_^2), x_Symbol] :=
  With[{u = Nx*(d + e*x)^(m + 1/2), g = Coefficient[u, x, 1], n = e*Coefficient[u, x, 0] - d*g},
    2*Subst[Int[Simplify[n + g*x^2]/(Simplify[c*d^2 - b*d*e + a*e^2] + Simplify[b*e - 2*c*d]*x^2 + c*x^4), x],
      x, Sqrt[d + e*x]] /;
    If[b == 0, PosQ[a*c], b^2 < 4*a*c] || RationalQ[a, b, c, d, e] || 2*c*d == b*e ||
      c*n^2 == g^2*(c*d^2 - b*d*e + a*e^2)] /;
  FreeQ[{a, b, c, d, e}, x] && (m == -1/2 || m == 1/2 && Nx === 1) && LinearOrConstantQ[Nx, x] &&
    Not[PerfectSquareQ[b^2 - 4*a*c]]

(* name: quadratic-over-split-roots; method: partial fractions; reference: Rubi 1.2.1.3.15.2 *)
Int[Nx_.*(d_. + e_.*x_)^m_/(a_. + Optional[b_.*x_] + c_.*x_^2), x_Symbol] :=
  With[{j = If[m > 0, 1, 0]}, SplitOverQuadraticRoots[(d + e*x)^(m - j), Nx*(d + e*x)^j, a, b, c, x]] /;
  FreeQ[{a, b, c, d, e, m}, x] && Not[IntegerQ[m]] && Not[m > If[Nx === 1, 1, 0] || m < -1] && NeQ[b^2, 4*a*c] &&
    LinearOrConstantQ[Nx, x]

(* With t = e Q'/h, Q is a multiple of (1 + t)^3 + (1 - t)^3, and L of 1 + t. *)
(* name: quadratic-cube-root-pole-sum-of-cubes; method: substitution; instance: 1/((3 + x)*(3 + x^2)^(1/3)) *)
Int[1/((d_ + e_.*x_)*(a_ + Optional[b_.*x_] + c_.*x_^2)^(1/3)), x_Symbol] :=
  With[{h = 2*c*d - b*e, k = Rt[h^2/(24*c*e^2), 3]},
    -(CubeRootPoleTerms[k*Simplify[1 - e*(b + 2*c*x)/h], (a + b*x + c*x^2)^(1/3)] + Log[d + e*x]/2)/(2*e*k)] /;
  FreeQ[{a, b, c, d, e}, x] && EqQ[(2*c*d - b*e)^2, -3*e^2*(b^2 - 4*a*c)] && NeQ[2*c*d, b*e]

(* With s = 3 e Q'/h, Q is a multiple of 1 - s^2, and L^2 of (1 - s)^2 + 8 (1 + s). *)
(* name: quadratic-cube-root-pole-evenly-spaced; method: substitution; instance: 1/((6 + x)*(4 - x^2)^(1/3)) *)
Int[1/((d_. + e_.*x_)*(a_. + Optional[b_.*x_] + c_.*x_^2)^(1/3)), x_Symbol] :=
  With[{k = Rt[(b^2 - 4*a*c)/(32*c), 3], v = Simplify[1 - 3*e*(b + 2*c*x)/(2*c*d - b*e)]},
    -3*(CubeRootPoleTerms[k*v, (a + b*x + c*x^2)^(1/3)] + Log[d + e*x]/3 + Log[v]/6)/(8*e*k)] /;
  FreeQ[{a, b, c, d, e}, x] && EqQ[(2*c*d - b*e)^2, 9*e^2*(b^2 - 4*a*c)] && NeQ[2*c*d, b*e]
