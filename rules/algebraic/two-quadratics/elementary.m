(* The elementary integrals (g + h x) W^p/V, for quadratics W = a + b x + c x^2 and V = d + e x + f x^2. *)

Begin["`Private`"]

(* The numerator that makes the integrand a function of l/Sqrt[w] times its derivative. *)
PencilNumerator[l_, w_] := D[l, x]*w - l*D[w, x]/2

(* The integral of k PencilNumerator[l, w]/(v Sqrt[w]). With t = l/Sqrt[w] and v = r w + s l^2, it is that of
   k/(r + s t^2) over t. *)
PencilTerm[k_, l_, w_, v_] :=
  If[k === 0, 0,
    Module[{r, s},
      {r, s} = SolveCoefficients[{w, l^2}, v, x];
      If[l === 1,
        -Simplify[k/s]*ScaledArcTan[Simplify[r/s], Sqrt[w]],
        Simplify[k/r]*ScaledArcTan[Simplify[s/r], l/Sqrt[w]]]]]

(* Whether the pencil gives a simpler answer than the roots of V: one term, no new radical, or a real form. *)
PrefersPencilQ[a_, b_, c_, d_, e_, f_, g_, h_] :=
  EqQ[c*e, b*f] || EqQ[h^2*(b*d - a*e) + g^2*(c*e - b*f), 2*g*h*(c*d - a*f)] || NegQ[e^2 - 4*d*f] ||
  Not[PerfectSquareQ[e^2 - 4*d*f]] && PerfectSquareQ[TwoQuadraticsResultant[a, b, c, d, e, f]]

(* name: two-quadratics-root-pencil; method: substitution; instance: (3 + x)/((1 + x^2)*Sqrt[2 + x + 3*x^2]);
   reference: Rubi 1.2.1.6.6.6.1.1, Rubi 1.2.1.6.6.6.1.2, Rubi 1.2.1.6.6.6.2.1, Rubi 1.2.1.6.6.6.2.2;
   reference: Rubi 1.2.1.6.6.6.2.3, Rubi 1.2.1.6.6.6.3, Rubi 1.2.1.6.6.6.4.2 *)
Int[Nx_./(Sqrt[a_. + Optional[b_.*x_] + c_.*x_^2]*(d_ + Optional[e_.*x_] + f_.*x_^2)), x_Symbol] :=
  Module[{w = a + b*x + c*x^2, v = d + e*x + f*x^2, l1, l2, k1, k2},
    {l1, l2} = PencilSquareRoots[a, b, c, d, e, f, x];
    {k1, k2} = SolveCoefficients[{PencilNumerator[l1, w], PencilNumerator[l2, w]}, Nx, x];
    PencilTerm[k1, l1, w, v] + PencilTerm[k2, l2, w, v]] /;
  FreeQ[{a, b, c, d, e, f}, x] && LinearOrConstantQ[Nx, x] &&
    PrefersPencilQ[a, b, c, d, e, f, Coefficient[Nx, x, 0], Coefficient[Nx, x, 1]]

(* The roots of V are -r/s, and k is s^2 times the value of W there. *)
(* name: two-quadratics-root-split; method: partial fractions; reference: Rubi 1.2.1.6.6.6.4.1 *)
Int[Nx_./(Sqrt[a_. + Optional[b_.*x_] + c_.*x_^2]*(d_ + Optional[e_.*x_] + f_.*x_^2)), x_Symbol] :=
  With[{g = Coefficient[Nx, x, 0], h = Coefficient[Nx, x, 1], s = If[e === 0, Rt[If[PosQ[f], f, -f], 2], 2*f],
      q = If[e === 0, Rt[If[PosQ[f], -d, d], 2], Rt[e^2 - 4*d*f, 2]]},
    Sum[With[{r = e + sign*q, k = Expand[c*r^2 - b*r*s + a*s^2]},
      s*(h*r - g*s)/(2*sign*q*f)*
        QuadraticArcTanhOver[k, (b*r - 2*a*s + (2*c*r - b*s)*x)/(2*Sqrt[a + b*x + c*x^2])]], {sign, {-1, 1}}]] /;
  FreeQ[{a, b, c, d, e, f}, x] && LinearOrConstantQ[Nx, x] && NeQ[e^2, 4*d*f] && NeQ[b^2, 4*a*c] &&
    NeQ[TwoQuadraticsResultant[a, b, c, d, e, f], 0]

(* Goursat's pseudo-elliptic case. In t = 3 h W'/(2 c g - b h), the three polynomials are multiples of 3 + t, 1 - t^2
   and 3 + t^2, and the integrand is rational in (1 - t)/W^(1/3).
   name: two-quadratics-goursat; method: pseudo-elliptic integral
   reference: Rubi 1.2.1.6.6.1.1.1, Rubi 1.2.1.6.6.1.1.2, Rubi 1.2.1.6.6.8.1, Rubi 1.2.1.6.6.8.2
   instance: (3 + x)/((a - a*x^2)^(1/3)*(3 + x^2))
   instance: (2 - x)/((2*x + x^2)^(1/3)*(4 + 2*x + x^2)) *)
Int[(g_. + h_.*x_)/((a_. + Optional[b_.*x_] + c_.*x_^2)^(1/3)*(d_ + Optional[e_.*x_] + f_.*x_^2)), x_Symbol] :=
  With[{v = Simplify[1 - 3*h*(b + 2*c*x)/(2*c*g - b*h)], r = Rt[Simplify[(b^2 - 4*a*c)/(8*c)], 3]},
    -3*h/(2*f*r)*(CubeRootPoleTerms[r*v, (a + b*x + c*x^2)^(1/3)] + Log[v]/6 + Log[d + e*x + f*x^2]/6)] /;
  FreeQ[{a, b, c, d, e, f, g, h}, x] && EqQ[c*e, b*f] && EqQ[c^2*d, f*(b^2 - 3*a*c)] &&
    EqQ[(2*c*g - b*h)^2, 9*h^2*(b^2 - 4*a*c)]

End[]
