(* The ends of x^m (a + b x^n)^p/(c + d x^n) with a fractional p: elementary for every c and d, elementary for special
   ratios b c/(a d) (pseudo-elliptic), or elliptic of the third kind. *)

(* name: binomial-pole-square-root; method: substitution *)
Int[1/(Sqrt[a_ + b_.*x_^2]*(c_ + d_.*x_^2)), x_Symbol] :=
  Subst[Int[1/(c - Simplify[b*c - a*d]*x^2), x], x, x/Sqrt[a + b*x^2]] /; FreeQ[{a, b, c, d}, x]

(* name: binomial-pole-cube-root; method: substitution *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^3)^p_/(c_ + d_.*x_^3), x_Symbol] :=
  With[{k = Rt[(b*c - a*d)/c, 3]},
    ((-1)^m*ArcTan[(1 + 2*k*x/(a + b*x^3)^(1/3))/Sqrt[3]]/Sqrt[3] - Log[(a + b*x^3)^(1/3) - k*x]/2 +
      Log[c + d*x^3]/6)/(c*k^(m + 1))] /;
  FreeQ[{a, b, c, d, m, p}, x] && (m == 0 || m == 1) && m + 1 + 3*p == 0

(* name: binomial-pole-rationalize; method: substitution *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^n_)^p_/(c_ + d_.*x_^n_), x_Symbol] :=
  Subst[Int[x^m/(c - Simplify[b*c - a*d]*x^n), x], x, x/(a + b*x^n)^(1/n)] /;
  FreeQ[{a, b, c, d, m, n, p}, x] && IntegersQ[m, n] && -1 < p < 0 && m + 1 + n*p == 0

(* name: binomial-pseudo-elliptic-cube-root-three; method: pseudo-elliptic integral *)
Int[1/((a_ + b_.*x_^2)^(1/3)*(c_ + d_.*x_^2)), x_Symbol] :=
  With[{k = b/a, y = 2^(1/3)*(a + b*x^2)^(1/3), r = Rt[a, 3]},
    (3*ScaledArcTan[k, r*x/(r + y)] - ScaledArcTan[k, x] -
      3/k*ScaledArcTan[-3/k, 1/x] - 3/k*ScaledArcTan[-3/k, (r - y)/(r*x)])/(2^(5/3)*c*r)] /;
  FreeQ[{a, b, c, d}, x] && EqQ[b*c, -3*a*d]

(* name: binomial-pseudo-elliptic-cube-root-nine; method: pseudo-elliptic integral *)
Int[1/((a_ + b_.*x_^2)^(1/3)*(c_ + d_.*x_^2)), x_Symbol] :=
  With[{k = b/a, y = (a + b*x^2)^(1/3), r = Rt[a, 3]},
    3*(ScaledArcTan[k, x/3] + ScaledArcTan[1/k, (r - y)^2/(3*r^2*x)]/k - 3/k*ScaledArcTan[-3/k, (r - y)/(r*x)])/
      (4*c*r)] /;
  FreeQ[{a, b, c, d}, x] && EqQ[b*c, 9*a*d]

(* name: binomial-pseudo-elliptic-fourth-root; method: substitution *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^2)^p_/(c_ + d_.*x_^2), x_Symbol] :=
  4*a/c*Subst[Int[x^m/(4*a + b^2*x^4), x], x, x/(a + b*x^2)^(1/4)] /;
  FreeQ[{a, b, c, d, m, p}, x] && (m == 0 || m == 2) && m + 1 + 4*p == 0 && EqQ[b*c, 2*a*d]

(* name: binomial-pseudo-elliptic-fourth-root-split; method: algebraic expansion *)
Int[1/((a_ + b_.*x_^2)^(3/4)*(c_ + d_.*x_^2)), x_Symbol] :=
  Int[(a + b*x^2)^(-3/4), x]/c - d/c*Int[x^2/((a + b*x^2)^(3/4)*(c + d*x^2)), x] /;
  FreeQ[{a, b, c, d}, x] && EqQ[b*c, 2*a*d]

(* name: binomial-pseudo-elliptic-cubic-four; method: pseudo-elliptic integral *)
Int[x_/(Sqrt[a_ + b_.*x_^3]*(c_ + d_.*x_^3)), x_Symbol] :=
  With[{q = Rt[b/a, 3], y = Sqrt[a + b*x^3]},
    2^(4/3)/(9*c*q^2)*(ScaledArcTan[1/(3*a), y]/a + ScaledArcTan[-1/a, y]/a -
      3*ScaledArcTan[3*a, (1 + 2^(1/3)*q*x)/y] - 3*ScaledArcTan[-a, (1 - 2^(1/3)*q*x)/y])] /;
  FreeQ[{a, b, c, d}, x] && EqQ[b*c, 4*a*d]

(* name: binomial-pseudo-elliptic-cubic-eight; method: pseudo-elliptic integral *)
Int[x_/(Sqrt[a_ + b_.*x_^3]*(c_ + d_.*x_^3)), x_Symbol] :=
  With[{q = Rt[b/a, 3], y = Sqrt[a + b*x^3]},
    4/(9*c*q^2)*(ScaledArcTan[-a, (1 + q*x)^2/(3*y)] - ScaledArcTan[-1/a, y/3]/a -
      3*ScaledArcTan[3*a, (1 + q*x)/y])] /;
  FreeQ[{a, b, c, d}, x] && EqQ[b*c, -8*a*d]

(* Here b c/(a d) = 10 + 6 w, where w is either square root of 3.
   name: binomial-pseudo-elliptic-cubic-surd; method: pseudo-elliptic integral
   instance: x/(Sqrt[a + b*x^3]*((10 + 6*Sqrt[3])*a + b*x^3))
   instance: x/(Sqrt[a + b*x^3]*((10 - 6*Sqrt[3])*a + b*x^3)) *)
Int[x_/(Sqrt[a_ + b_.*x_^3]*(c_ + d_.*x_^3)), x_Symbol] :=
  With[{q = Rt[b/a, 3], y = Sqrt[a + b*x^3], w = If[EqQ[b*c, (10 + 6*Sqrt[3])*a*d], Sqrt[3], -Sqrt[3]]},
    (w - 2)*b/(a*d*q^2)*((3 + w)/12*ScaledArcTan[(3 + 2*w)*a, (1 + q*x)/y] +
      (w - 3)/(54*a)*ScaledArcTan[(2*w - 3)/(9*a), y] +
      ScaledArcTan[-w*a/2, (1 + w - 2*q*x)/y]/6 +
      (1 - w)/12*ScaledArcTan[(3 - 2*w)*a, (1 + q*x)/y])] /;
  FreeQ[{a, b, c, d}, x] && (EqQ[b*c, (10 + 6*Sqrt[3])*a*d] || EqQ[b*c, (10 - 6*Sqrt[3])*a*d])

(* name: binomial-pseudo-elliptic-cubic-cube-root; method: substitution *)
Int[x_/((a_ + b_.*x_^3)^(1/3)*(c_ + d_.*x_^3)), x_Symbol] :=
  With[{q = Rt[b/a, 3]},
    Subst[Int[1/(4 - a*x^3), x] - Int[1/(1 + 2*a*x^3), x], x, (1 + q*x)/(a + b*x^3)^(1/3)]/(c*q^2)] /;
  FreeQ[{a, b, c, d}, x] && EqQ[b*c, -a*d]

(* name: binomial-pseudo-elliptic-quartic; method: substitution *)
Int[Optional[x_^m_.]/(Sqrt[a_ + b_.*x_^4]*(c_ + d_.*x_^4)), x_Symbol] :=
  With[{part = Subst[Int[x^m/(1 - 4*a*b*x^4), x], x, x/Sqrt[a + b*x^4]]},
    If[m == 0, (part + Int[1/Sqrt[a + b*x^4], x])/(2*c), a*part/c]] /;
  FreeQ[{a, b, c, d, m}, x] && (m == 0 || m == 2) && EqQ[b*c, -a*d]

(* name: binomial-pole-quartic-real-roots; method: elliptic integral *)
Int[Optional[x_^m_.]/(Sqrt[a_ + b_.*x_^4]*(c_ + d_.*x_^4)), x_Symbol] :=
  With[{q = Rt[-b/a, 4], r = Rt[-d/c, 2]},
    UnitBinomialRatio[a, b*x^4, -1/2]/(2*c*q*r^(m/2))*
      (EllipticPi[r/q^2, ArcSin[q*x], -1] + (-1)^(m/2)*EllipticPi[-r/q^2, ArcSin[q*x], -1])] /;
  FreeQ[{a, b, c, d, m}, x] && (m == 0 || m == 2) && NegQ[b/a]

(* name: binomial-pole-quartic; method: partial fractions *)
Int[Optional[x_^m_.]/(Sqrt[a_ + b_.*x_^4]*(c_ + d_.*x_^4)), x_Symbol] :=
  With[{r = Rt[-d/c, 2]},
    (Int[1/((1 - r*x^2)*Sqrt[a + b*x^4]), x] + (-1)^(m/2)*Int[1/((1 + r*x^2)*Sqrt[a + b*x^4]), x])/(2*c*r^(m/2))] /;
  FreeQ[{a, b, c, d, m}, x] && (m == 0 || m == 2)

(* name: binomial-pole-fourth-root-of-quadratic; method: substitution *)
Int[(a_ + b_.*x_^2)^p_/(c_ + d_.*x_^2), x_Symbol] :=
  2*Sqrt[-b*x^2/a]/x*
    Subst[Int[x^(4*p + 3)/((Simplify[b*c - a*d] + d*x^4)*Sqrt[1 - x^4/a]), x], x, (a + b*x^2)^(1/4)] /;
  FreeQ[{a, b, c, d, p}, x] && (p == -1/4 || p == -3/4)

(* name: binomial-pole-fourth-root-of-quartic; method: substitution *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^4)^p_/(c_ + d_.*x_^4), x_Symbol] :=
  Sqrt[a + b*x^4]*Sqrt[a/(a + b*x^4)]*
    Subst[Int[x^m/(Sqrt[1 - b*x^4]*(c - Simplify[b*c - a*d]*x^4)), x], x, x/(a + b*x^4)^(1/4)] /;
  FreeQ[{a, b, c, d, m, p}, x] && (m == 0 || m == 2) && m + 4*p == 1

(* name: binomial-pole-fourth-root-of-quartic-split; method: algebraic expansion *)
Int[1/((a_ + b_.*x_^4)^(3/4)*(c_ + d_.*x_^4)), x_Symbol] :=
  (b*Int[(a + b*x^4)^(-3/4), x] - d*Int[(a + b*x^4)^(1/4)/(c + d*x^4), x])/(b*c - a*d) /; FreeQ[{a, b, c, d}, x]
