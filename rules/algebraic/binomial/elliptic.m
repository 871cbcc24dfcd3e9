(* The elliptic integrals in which x^m (a + b x^n)^p ends. Each factor in front of EllipticF or EllipticE holds the root
   that the function's derivative holds, and is constant between branch cuts. *)

Begin["`Private`"]

(* name: binomial-quartic-first-kind; method: elliptic integral *)
Int[1/Sqrt[a_ + b_.*x_^4], x_Symbol] :=
  With[{q = Rt[b/a, 4]}, QuarticBinomialRatio[a, b, q, x]*EllipticF[2*ArcTan[q*x], 1/2]/(2*q)] /;
  FreeQ[{a, b}, x] && PosQ[b/a]

(* name: binomial-quartic-second-kind; method: elliptic integral *)
Int[x_^2/Sqrt[a_ + b_.*x_^4], x_Symbol] :=
  With[{q = Rt[b/a, 4]},
    Denominator[q^2]*x*Sqrt[a + b*x^4]/(a*q^2*(Denominator[q^2] + Numerator[q^2]*x^2)) +
    QuarticBinomialRatio[a, b, q, x]*EllipticF[2*ArcTan[q*x], 1/2]/(2*q^3) -
    QuarticBinomialRatio[a, b, q, x]*EllipticE[2*ArcTan[q*x], 1/2]/q^3] /;
  FreeQ[{a, b}, x] && PosQ[b/a]

(* Plus or minus 1/Sqrt[a], where q^4 = b/a. *)
QuarticBinomialRatio[a_, b_, q_, x_Symbol] :=
  With[{r = Denominator[q^2], s = Numerator[q^2]},
    (r + s*x^2)*Sqrt[r^2*(a + b*x^4)/(a*(r + s*x^2)^2)]/(r*Sqrt[a + b*x^4])]

(* name: binomial-quartic-real-roots-first-kind; method: elliptic integral *)
Int[1/Sqrt[a_ + b_.*x_^4], x_Symbol] :=
  With[{q = Rt[-b/a, 4]}, UnitBinomialRatio[a, b*x^4, -1/2]*EllipticF[ArcSin[q*x], -1]/q] /; FreeQ[{a, b}, x]

(* name: binomial-quartic-real-roots-second-kind; method: elliptic integral *)
Int[x_^2/Sqrt[a_ + b_.*x_^4], x_Symbol] :=
  With[{q = Rt[-b/a, 4], ratio = UnitBinomialRatio[a, b*x^4, -1/2]},
    ratio*EllipticE[ArcSin[q*x], -1]/q^3 - ratio*EllipticF[ArcSin[q*x], -1]/q^3] /;
  FreeQ[{a, b}, x]

(* With q^3 = b/a, w = sign (1 + q x) is positive where the root is real, and w = Sqrt[3] Tan[angle/2]^2 gives
   Legendre's form. This is the integral of 1/Sqrt[a + b x^3], and the like multiple of EllipticE. *)
CubicBinomialElliptic[kind_, a_, b_, q_, sign_, x_Symbol] :=
  With[{w = sign + sign*q*x},
    sign*Sqrt[w]*(Sqrt[3] + w)*Sqrt[(1 - q*x + q^2*x^2)/(Sqrt[3] + w)^2]/(3^(1/4)*q*Sqrt[a + b*x^3])*
      kind[2*ArcTan[Sqrt[w]/3^(1/4)], (2 + sign*Sqrt[3])/4]]

(* name: binomial-cubic-first-kind; method: elliptic integral *)
Int[1/Sqrt[a_ + b_.*x_^3], x_Symbol] :=
  CubicBinomialElliptic[EllipticF, a, b, Rt[b/a, 3], If[PosQ[a], 1, -1], x] /; FreeQ[{a, b}, x]

(* name: binomial-cubic-second-kind; method: elliptic integral *)
Int[x_/Sqrt[a_ + b_.*x_^3], x_Symbol] :=
  With[{q = Rt[b/a, 3], sign = If[PosQ[a], 1, -1]},
    2*sign*Sqrt[a + b*x^3]/(a*q^2*(Sqrt[3] + sign + sign*q*x)) -
    2*sign*Sqrt[3]/q*CubicBinomialElliptic[EllipticE, a, b, q, sign, x] +
    (sign*Sqrt[3] - 1)/q*CubicBinomialElliptic[EllipticF, a, b, q, sign, x]] /;
  FreeQ[{a, b}, x]

(* The form for cubics, at 1/x^2, with the supplement of the amplitude so that it is continuous at 0. This is the
   integral of 1/Sqrt[a + b x^6], and the like multiple of EllipticE; q^3 = b/a, and w is a square root of 3. *)
SexticBinomialElliptic[kind_, a_, b_, q_, w_, x_Symbol] :=
  With[{r = Rt[w*q, 2], v = 1 + (1 + w)*q*x^2},
    Sqrt[1 + q*x^2]*v*Sqrt[(1 - q*x^2 + q^2*x^4)/v^2]/(2*r*Sqrt[a + b*x^6])*
      kind[2*ArcTan[r*x/Sqrt[1 + q*x^2]], (2 + w)/4]]

(* name: binomial-sextic-first-kind; method: elliptic integral *)
Int[1/Sqrt[a_ + b_.*x_^6], x_Symbol] :=
  SexticBinomialElliptic[EllipticF, a, b, Rt[b/a, 3], If[PosQ[b/a], 1, -1]*Sqrt[3], x] /; FreeQ[{a, b}, x]

(* name: binomial-sextic-second-kind; method: elliptic integral *)
Int[x_^4/Sqrt[a_ + b_.*x_^6], x_Symbol] :=
  With[{q = Rt[b/a, 3], w = If[PosQ[b/a], 1, -1]*Sqrt[3]},
    (1 + w)*x*Sqrt[a + b*x^6]/(2*a*q^2*(1 + (1 + w)*q*x^2)) -
    w/q^2*SexticBinomialElliptic[EllipticE, a, b, q, w, x] +
    (w - 1)/(2*q^2)*SexticBinomialElliptic[EllipticF, a, b, q, w, x]] /;
  FreeQ[{a, b}, x]

(* The integral of (1 + r x^2)/Sqrt[a + b x^8] where r^4 = b/a, by the substitution r x^2 + 1/(r x^2). *)
OcticBinomialElliptic[a_, b_, r_, x_Symbol] :=
  r*x^3*Sqrt[-(a + b*x^8)/(a*r^2*x^4)]*Sqrt[-(1 - r*x^2)^2/(r*x^2)]/(Sqrt[2 + Sqrt[2]]*(r*x^2 - 1)*Sqrt[a + b*x^8])*
    EllipticF[ArcSin[Sqrt[Sqrt[2] + r*x^2 + 1/(r*x^2)]/2^(3/4)], 2*Sqrt[2] - 2]

(* name: binomial-octic; method: elliptic integral *)
Int[Optional[x_^m_.]/Sqrt[a_ + b_.*x_^8], x_Symbol] :=
  With[{r = Rt[b/a, 4]},
    (OcticBinomialElliptic[a, b, r, x] + (-1)^(m/2)*OcticBinomialElliptic[a, b, -r, x])/(2*r^(m/2))] /;
  FreeQ[{a, b, m}, x] && (m == 0 || m == 2) && PosQ[b/a]

(* name: binomial-fourth-root-first-kind; method: elliptic integral *)
Int[(a_ + b_.*x_^2)^(-3/4), x_Symbol] :=
  2*UnitBinomialRatio[a, b*x^2, -3/4]*
    If[PosQ[b/a],
      EllipticF[ArcTan[Rt[b/a, 2]*x]/2, 2]/Rt[b/a, 2],
      EllipticF[ArcSin[Rt[-b/a, 2]*x]/2, 2]/Rt[-b/a, 2]] /;
  FreeQ[{a, b}, x]

(* name: binomial-fourth-root-second-kind; method: elliptic integral *)
Int[(a_ + b_.*x_^2)^(-5/4), x_Symbol] :=
  With[{q = Rt[b/a, 2]}, 2*UnitBinomialRatio[a, b*x^2, -5/4]*EllipticE[ArcTan[q*x]/2, 2]/q] /;
  FreeQ[{a, b}, x] && PosQ[b/a]

(* name: binomial-fourth-root-real-roots-second-kind; method: elliptic integral *)
Int[(a_ + b_.*x_^2)^(-1/4), x_Symbol] :=
  With[{q = Rt[-b/a, 2]}, 2*UnitBinomialRatio[a, b*x^2, -1/4]*EllipticE[ArcSin[q*x]/2, 2]/q] /;
  FreeQ[{a, b}, x] && NegQ[b/a]

(* name: binomial-cube-or-sixth-root; method: substitution *)
Int[(a_ + b_.*x_^2)^p_, x_Symbol] :=
  With[{k = Denominator[p], sign = If[PosQ[b], 1, -1]},
    k*Sqrt[sign*b*x^2]/(2*b*x)*
      Subst[Int[x^(k*(p + 1) - 1)/Sqrt[sign*x^k - sign*a], x], x, (a + b*x^2)^(1/k)]] /;
  FreeQ[{a, b, p}, x] && RationalQ[p] && -1 < p < 0 && MemberQ[{3, 6}, Denominator[p]]

(* Putting 1/x for x turns s into -s - p, here into 1/2.
   name: binomial-invert; method: substitution *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^n_)^p_, x_Symbol] :=
  With[{s = (m + 1)/n, f = FracPart[p]},
    -(a + b*x^n)^f/(x^(n*f)*(b + a/x^n)^f)*Subst[Int[x^(-m - 2 - n*p)*(b + a*x^n)^p, x], x, 1/x] /;
    s + p == -1/2 && EllipticBinomialQ[s, p] && Ceiling[p] == BinomialExponentCeiling[s, p, b/a]] /;
  FreeQ[{a, b, m, n, p}, x] && IntegersQ[m, n] && FractionQ[p] && -2 < p < 0

End[]
