(* The elementary integrals in which x^m (a + b x^n)^p ends. *)

Begin["`Private`"]

(* name: binomial-algebraic; method: recurrence in closed form *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^n_)^p_, x_Symbol] :=
  With[{s = Simplify[(m + 1)/n]},
    With[{last = -Simplify[s + p + 1]},
      Sum[(-b)^k*Pochhammer[-last, k]/(a^(k + 1)*n*Pochhammer[s, k + 1])*x^(m + 1 + k*n)*(a + b*x^n)^(p + 1),
        {k, 0, last}] /;
      IGeQ[last, 0] && (last == 0 || Not[GtQ[s, 0]])]] /;
  FreeQ[{a, b, m, n, p}, x] && Not[IntegerQ[p]]

(* name: binomial-reciprocal-quadratic; method: inverse tangent *)
Int[1/(a_ + b_.*x_^2), x_Symbol] :=
  With[{sign = If[PosQ[a], 1, -1]},
    With[{r = Rt[sign*a, 2]},
      If[PosQ[sign*b],
        sign*ArcTan[Rt[sign*b, 2]*x/r]/(r*Rt[sign*b, 2]),
        sign*ArcTanh[Rt[-sign*b, 2]*x/r]/(r*Rt[-sign*b, 2])]]] /;
  FreeQ[{a, b}, x]

(* name: binomial-reciprocal-cubic; method: partial fractions *)
Int[Optional[x_^m_.]/(a_ + b_.*x_^3), x_Symbol] :=
  With[{r = Rt[a, 3], s = Rt[b, 3]},
    ((-1)^m*(2*Log[r + s*x] - Log[r^2 - r*s*x + s^2*x^2])/6 - ArcTan[(r - 2*s*x)/(Sqrt[3]*r)]/Sqrt[3])/
      (r^(2 - m)*s^(m + 1))] /;
  FreeQ[{a, b, m}, x] && (m == 0 || m == 1)

(* Sin[t Pi] and Cos[t Pi] for a rational t, with the angle in the first quadrant. *)
AcuteSin[t_] := (-1)^Floor[t]*Sin[Min[Mod[t, 1], Mod[-t, 1]]*Pi]
AcuteCos[t_] := (-1)^Floor[t + 1/2]*Cos[Min[Mod[t, 1], Mod[-t, 1]]*Pi]

(* The arctangent that the roots (r/s) E^(+-I t Pi) of a + b x^n contribute, times n a (s/r)^(m + 1). *)
RootPairArcTan[t_, m_, r_, s_, x_Symbol] :=
  2*AcuteSin[(m + 1)*t]*ArcTan[s*x/(r*AcuteSin[t]) - AcuteCos[t]/AcuteSin[t]]

(* name: binomial-reciprocal-odd; method: partial fractions *)
Int[Optional[x_^m_.]/(a_ + b_.*x_^n_), x_Symbol] :=
  With[{r = Rt[a, n], s = Rt[b, n]},
    ((-1)^m*Log[r + s*x] +
      Sum[RootPairArcTan[k/n, m, r, s, x] - AcuteCos[(m + 1)*k/n]*Log[r^2 - 2*AcuteCos[k/n]*r*s*x + s^2*x^2],
        {k, 1, n - 2, 2}])/(n*r^(n - m - 1)*s^(m + 1))] /;
  FreeQ[{a, b, m, n}, x] && OddQ[n] && IGeQ[m, 0] && m < n - 1 && n <= $MostDenseDegree

(* The logarithms of opposite roots join in one ArcTanh. The roots lie at the angles k Pi/n, with k odd or even.
   name: binomial-reciprocal-even; method: partial fractions *)
Int[Optional[x_^m_.]/(a_ + b_.*x_^n_), x_Symbol] :=
  With[{odd = PosQ[a/b]},
    With[{root = Rt[If[odd, a/b, -a/b], n], first = If[odd, 1, 2]},
      With[{r = Numerator[root], s = Denominator[root]},
        root^(m + 1)/(n*a)*(If[odd, 0, 2*ArcTanh[x/root]] +
          Sum[RootPairArcTan[k/n, m, r, s, x], {k, first, n - 1, 2}] +
          Sum[2*AcuteCos[(m + 1)*k/n]*ArcTanh[2*AcuteCos[k/n]*r*s*x/(r^2 + s^2*x^2)], {k, first, n/2 - 1, 2}])]]] /;
  FreeQ[{a, b, m, n}, x] && EvenQ[n] && EvenQ[m] && 0 <= m < n - 1 && n <= $MostDenseDegree

(* name: binomial-inverse-sine; method: inverse sine *)
Int[1/Sqrt[a_ + b_.*x_^2], x_Symbol] :=
  If[PosQ[b], ArcSinh[Rt[b, 2]*x/Sqrt[a]]/Rt[b, 2], ArcSin[Rt[-b, 2]*x/Sqrt[a]]/Rt[-b, 2]] /;
  FreeQ[{a, b}, x] && GtQ[a, 0]

(* For a < 0 the inverse hyperbolic tangent of the next rule is nowhere real.
   name: binomial-root-logarithm; method: substitution *)
Int[1/Sqrt[a_ + b_.*x_^2], x_Symbol] :=
  Log[Rt[b, 2]*x + Sqrt[a + b*x^2]]/Rt[b, 2] /;
  FreeQ[{a, b}, x] && (b == 1 || GtQ[b, 0] && NegQ[a])

(* name: binomial-reciprocal-square-root; method: substitution *)
Int[1/Sqrt[a_ + b_.*x_^2], x_Symbol] := ScaledArcTan[-b, x/Sqrt[a + b*x^2]] /; FreeQ[{a, b}, x]

(* t = x/(a + b x^3)^(1/3) gives t^m/(1 - b t^3), whose two logarithms differ by that of a + b x^3.
   name: binomial-cube-root; method: substitution *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^3)^p_, x_Symbol] :=
  With[{k = Rt[b, 3]},
    ((-1)^m*ArcTan[(1 + 2*k*x/(a + b*x^3)^(1/3))/Sqrt[3]]/Sqrt[3] - Log[(a + b*x^3)^(1/3) - k*x]/2)/k^(m + 1)] /;
  FreeQ[{a, b, m, p}, x] && (m == 0 || m == 1) && m + 1 + 3*p == 0

(* name: binomial-rationalize; method: substitution *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^n_)^p_, x_Symbol] :=
  Subst[Int[x^m/(1 - b*x^n), x], x, x/(a + b*x^n)^(1/n)] /;
  FreeQ[{a, b, m, n, p}, x] && IntegersQ[m, n] && -1 < p < 0 && m + 1 + n*p == 0

End[]
