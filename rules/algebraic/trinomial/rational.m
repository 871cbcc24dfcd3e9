(* The elementary and hypergeometric ends, x^m (f + g t)/T. *)

Begin["`Private`"]

(* The integral of (q + x^2)/(q^2 + k x^2 + x^4), in a form that is continuous where the integrand is. *)
QuarticArcTangents[q_, k_, x_] :=
  With[{r = Simplify[2*q - k], s = Simplify[2*q + k]},
    If[LtQ[r, 0],
      Sum[ArcTan[2*x/(Rt[s, 2] + sign*Rt[-r, 2])], {sign, {-1, 1}}]/Rt[s, 2],
      -Sum[QuadraticArcTanhOver[-s, 2*x + sign*Rt[r, 2]], {sign, {-1, 1}}]]]

(* Whether the factors of T in t are real and need no radical, or else are no worse than those in Sqrt[t]. *)
SplitsInTrinomialVariableQ[a_, b_, c_, f_, g_] :=
  With[{k = Simplify[b^2 - 4*a*c]}, PerfectSquareQ[k] || PosQ[k] && Not[PosQ[a/c] && EqQ[c*f^2, a*g^2]]]

(* With q^2 = a/c, the numerators q + x^2 and q - x^2 go with the substitutions x - q/x and x + q/x. *)
(* name: quartic-reciprocal-symmetric; method: substitution;
   reference: Rubi 1.2.2.2.6.1.7.3.1, Rubi 1.2.2.2.6.1.7.3.3 *)
Int[Nx_./(a_ + Optional[b_.*x_^2] + c_.*x_^4), x_Symbol] :=
  With[{u = PolynomialInTrinomialVariable[Nx, 2, x], f = Coefficient[u, x, 0], g = Coefficient[u, x, 1]},
    With[{q = If[EqQ[c*f^2, a*g^2], Simplify[If[PosQ[f/g], f/g, -f/g]], Rt[a/c, 2]],
        r = Simplify[2*q - b/c], y = Simplify[x/(q + x^2)]},
      Simplify[(f/q + g)/(2*c)]*QuarticArcTangents[q, b/c, x] +
        Simplify[(f/q - g)/(2*c)]*If[NegQ[b^2 - 4*a*c], ArcTanh[Rt[r, 2]*y]/Rt[r, 2], QuadraticArcTanh[r, y]]] /;
    Exponent[u, x] < 2 && Not[SplitsInTrinomialVariableQ[a, b, c, f, g]]] /;
  FreeQ[{a, b, c}, x] && NeQ[b^2, 4*a*c]

(* T is c (q + r y + y^2) (q - r y + y^2), where y^2 = t. *)
(* name: trinomial-real-factors; method: partial fractions; reference: Rubi 1.2.2.2.6.1.7.3.2;
   instance: x^2*(2 + x^4)/(1 - x^4 + x^8) *)
Int[Nx_.*Optional[x_^m_.]/(a_ + b_.*x_^n_ + c_.*x_^j_), x_Symbol] :=
  With[{u = x^Quotient[m, n]*PolynomialInTrinomialVariable[Nx, n, x], f = Coefficient[u, x, 0],
      g = Coefficient[u, x, 1], q = Rt[a/c, 2], k = Simplify[2*q - b/c], y = x^(n/2)},
    Sum[Int[x^Mod[m, n/2]*If[Mod[m, n] < n/2, f*r + (f - g*q)*y, q*(g*q - f + g*r*y)]/(q + r*y + y^2), x]/(2*c*q*r),
      {r, {-Rt[k, 2], Rt[k, 2]}}] /;
    LinearOrConstantQ[u, x] && Not[LtQ[k, 0] || SplitsInTrinomialVariableQ[a, b, c, f, g]]] /;
  FreeQ[{a, b, c}, x] && EvenQ[n] && n > 2 && j == 2*n && IGeQ[m, 0]

(* The roots of T are r E^(+-I t), with n t = ArcCos[z] + 2 Pi k. *)
(* name: trinomial-conjugate-roots; method: partial fractions; instance: x*(3 + x^3)/(2 + x^3 + x^6) *)
Int[Nx_.*Optional[x_^m_.]/(a_ + b_.*x_^n_ + c_.*x_^j_), x_Symbol] :=
  With[{u = x^Quotient[m, n]*PolynomialInTrinomialVariable[Nx, n, x], f = Coefficient[u, x, 0],
      g = Coefficient[u, x, 1], r = (a/c)^(1/j), z = -b/(2*c*r^n), i = Mod[m, n] + 1},
    Sum[With[{t = (ExactArcCos[z] + 2*Pi*k)/n},
        (f*Sin[(i - n)*t] + g*r^n*Sin[i*t])*Log[r^2 - 2*r*Cos[t]*x + x^2] +
          2*(f*Cos[(i - n)*t] + g*r^n*Cos[i*t])*ArcTan[(x - r*Cos[t])/(r*Sin[t])]],
      {k, (1 - n)/2, (n - 1)/2}]*r^i/(j*a*Sqrt[1 - z^2]) /;
    LinearOrConstantQ[u, x]] /;
  FreeQ[{a, b, c}, x] && OddQ[n] && n > 1 && j == 2*n && IGeQ[m, 0] && RationalQ[a, b, c] && b^2 < 4*a*c

ExactArcCos[z_] :=
  Which[z < 0, Pi - ExactArcCos[-z], z^2 == 1/4, Pi/3, z^2 == 1/2, Pi/4, z^2 == 3/4, Pi/6, True, ArcCos[z]]

(* name: trinomial-split-roots; method: partial fractions;
   reference: Rubi 1.2.2.2.6.1.7.4, Rubi 1.2.2.2.6.1.7.5 *)
Int[Nx_.*Optional[x_^m_.]/(a_ + Optional[b_.*x_^n_] + c_.*x_^j_.), x_Symbol] :=
  With[{h = j/2, i = TrinomialShift[m, h], u = x^i*PolynomialInTrinomialVariable[Nx, h, x]},
    SplitOverTrinomialRoots[x^(m - i*h), u, a, b, c, h, x] /; LinearOrConstantQ[u, x]] /;
  FreeQ[{a, b, c, j, m, n}, x] && TrinomialExponentsQ[b, n, j] && NeQ[b^2, 4*a*c] &&
    (b =!= 0 || j === 4 && NegQ[a/c])

End[]
