(* (f + g x^2)/Sqrt[T] and 1/(L Sqrt[T]) for the quartic T = a (1 + k x^2) (1 + l x^2), in Legendre's form. The signs
   of k and l choose the amplitude. Each ratio of roots is constant between branch cuts. *)

Begin["`Private`"]

(* Whether k and l are known to be real. *)
RealQuarticSlopesQ[a_, b_, c_] := GtQ[b^2 - 4*a*c, 0] || Not[NumericQ[b^2 - 4*a*c]] && PerfectSquareQ[b^2 - 4*a*c]

(* The slopes in their roles: l is the one in the amplitude, except that ArcCos takes k. *)
Record[Slopes, {"k", "l"}]

Exchanged[s_Slopes] := Slopes["k" -> s["l"], "l" -> s["k"]]

(* The slopes, with l the lesser of two real ones. *)
FallingQuarticSlopes[a_, b_, c_] :=
  With[{s = Slopes[TrinomialSlopes[a, b, c]]},
    If[LtQ[s["k"], s["l"]] || NegQ[s["k"]] && PosQ[s["l"]], Exchanged[s], s]]

(* The coefficients f and g of a numerator f + g x^2. *)
Record[EvenQuadratic, {"constant", "square"}]

AsEvenQuadratic[u_] :=
  With[{v = PolynomialInTrinomialVariable[u, 2, x]},
    EvenQuadratic["constant" -> Coefficient[v, x, 0], "square" -> Coefficient[v, x, 1]] /; Exponent[v, x] < 2]

(* L is unchanged, up to a monomial, by the inversion of x that keeps T. *)
(* name: quartic-pseudo-elliptic-pole; method: substitution *)
Int[1/((d_ + e_.*x_^2)*Sqrt[a_ + Optional[b_.*x_^2] + c_.*x_^4]), x_Symbol] :=
  With[{y = Sqrt[a + b*x^2 + c*x^4]}, (ScaledArcTan[Simplify[2*a*e/d - b], x/y] + Int[1/y, x])/(2*d)] /;
  FreeQ[{a, b, c, d, e}, x] && EqQ[c*d^2, a*e^2] && NeQ[2*a*e, b*d]

(* name: quartic-pseudo-elliptic-root; method: substitution *)
Int[Sqrt[a_ + b_.*x_^2 + c_.*x_^4]/(d_ + e_.*x_^4), x_Symbol] :=
  a/d*Subst[Int[1/(1 - 2*b*x^2 + (b^2 - 4*a*c)*x^4), x], x, x/Sqrt[a + b*x^2 + c*x^4]] /;
  FreeQ[{a, b, c, d, e}, x] && EqQ[c*d + a*e, 0]

(* The amplitude 2 ArcTan[q x], with q^4 = c/a, serves where T has no real factors in x^2. *)
DoubleAngleQuarticQ[a_, b_, c_] := PosQ[c/a] && NeQ[b^2, 4*a*c] && Not[RealQuarticSlopesQ[a, b, c]]

DoubleAngleRatio[a_, b_, c_, q_, x_] :=
  With[{r = Denominator[q^2], v = r + Numerator[q^2]*x^2, w = a + b*x^2 + c*x^4}, v*Sqrt[r^2*w/(a*v^2)]/(r*q*Sqrt[w])]

(* name: quartic-double-angle; method: elliptic integral; reference: Rubi 1.2.2.2.6.1.8.2.1 *)
Int[Nx_./Sqrt[a_ + Optional[b_.*x_^2] + c_.*x_^4], x_Symbol] :=
  With[{f = AsEvenQuadratic[Nx], q = Rt[c/a, 4], g = f["square"]/q^2, ratio = DoubleAngleRatio[a, b, c, q, x],
      m = Simplify[1/2 - b/(4*a*q^2)]},
    g*Denominator[q^2]*x*Sqrt[a + b*x^2 + c*x^4]/(a*(Denominator[q^2] + Numerator[q^2]*x^2)) -
      g*ratio*EllipticE[2*ArcTan[q*x], m] + (f["constant"] + g)/2*ratio*EllipticF[2*ArcTan[q*x], m]] /;
  FreeQ[{a, b, c}, x] && PolynomialQ[Nx, x] && DoubleAngleQuarticQ[a, b, c]

(* name: quartic-double-angle-pole; method: elliptic integral *)
Int[1/((d_ + e_.*x_^2)*Sqrt[a_ + Optional[b_.*x_^2] + c_.*x_^4]), x_Symbol] :=
  With[{q = Rt[c/a, 4], ratio = DoubleAngleRatio[a, b, c, q, x], m = Simplify[1/2 - b/(4*a*q^2)],
      r = e*Denominator[q^2], s = d*Numerator[q^2]},
    ScaledArcTan[Simplify[a*e/d + c*d/e - b], x/Sqrt[a + b*x^2 + c*x^4]]/(2*d) -
      s/(2*d*(r - s))*ratio*EllipticF[2*ArcTan[q*x], m] +
      (r + s)/(4*d*(r - s))*ratio*EllipticPi[Simplify[-(r - s)^2/(4*r*s)], 2*ArcTan[q*x], m]] /;
  FreeQ[{a, b, c, d, e}, x] && DoubleAngleQuarticQ[a, b, c] && NeQ[c*d^2, a*e^2] && NeQ[c*d^2 + a*e^2, b*d*e]

(* The amplitude ArcTan[Sqrt[l] x] serves where both slopes are positive. *)
TangentQuarticQ[a_, b_, c_] := PosQ[c/a] && PosQ[b/a] && RealQuarticSlopesQ[a, b, c]

(* The slopes, with l the one that has the simpler square root. *)
TangentQuarticSlopes[a_, b_, c_] :=
  With[{s = Slopes[TrinomialSlopes[a, b, c]]},
    If[SimplerSqrtQ[s["k"], s["l"]] && RationalQ[s["k"]], Exchanged[s], s]]

TangentQuarticRatio[k_, l_, w_, x_] := (1 + l*x^2)*Sqrt[Simplify[(1 + k*x^2)/(1 + l*x^2)]]/(Rt[l, 2]*Sqrt[w])

(* name: quartic-tangent; method: elliptic integral;
   reference: Rubi 1.2.2.2.6.1.8.1.2.3.1, Rubi 1.2.2.2.6.1.8.1.2.3.2; instance: (f + g*x^2)/Sqrt[3 + 5*x^2 + x^4] *)
Int[Nx_./Sqrt[a_ + b_.*x_^2 + c_.*x_^4], x_Symbol] :=
  With[{f = AsEvenQuadratic[Nx], s = TangentQuarticSlopes[a, b, c], k = s["k"], l = s["l"], g = f["square"]/k,
      w = a + b*x^2 + c*x^4, ratio = TangentQuarticRatio[k, l, w, x], t = ArcTan[Rt[l, 2]*x], m = Simplify[1 - k/l]},
    g*x*(1 + k*x^2)/Sqrt[w] - g*ratio*EllipticE[t, m] + f["constant"]*ratio*EllipticF[t, m]] /;
  FreeQ[{a, b, c}, x] && PolynomialQ[Nx, x] && TangentQuarticQ[a, b, c]

(* name: quartic-tangent-pole; method: elliptic integral; instance: 1/((d + e*x^2)*Sqrt[3 + 5*x^2 + x^4]) *)
Int[1/((d_ + e_.*x_^2)*Sqrt[a_ + b_.*x_^2 + c_.*x_^4]), x_Symbol] :=
  With[{s = TangentQuarticSlopes[a, b, c], k = s["k"], l = s["l"], t = ArcTan[Rt[l, 2]*x], m = Simplify[1 - k/l],
      ratio = TangentQuarticRatio[k, l, a + b*x^2 + c*x^4, x]/(e - d*l)},
    e/d*ratio*EllipticPi[Simplify[1 - e/(d*l)], t, m] - l*ratio*EllipticF[t, m]] /;
  FreeQ[{a, b, c, d, e}, x] && TangentQuarticQ[a, b, c] && NeQ[c*d^2 + a*e^2, b*d*e]

(* The amplitude ArcCos[Sqrt[-k] x] serves where T is positive only between two positive zeros. *)
CosineQuarticQ[a_, b_, c_] := LtQ[a, 0] && GtQ[b, 0] && LtQ[c, 0] && GtQ[b^2 - 4*a*c, 0]

(* name: quartic-cosine; method: elliptic integral; reference: Rubi 1.2.2.2.6.1.8.1.2.4.1;
   instance: (f + g*x^2)/Sqrt[-2 + 5*x^2 - x^4] *)
Int[Nx_./Sqrt[a_ + b_.*x_^2 + c_.*x_^4], x_Symbol] :=
  With[{f = AsEvenQuadratic[Nx], s = FallingQuarticSlopes[a, b, c], k = s["k"], l = s["l"],
      t = ArcCos[Sqrt[-k]*x], m = Simplify[l/(l - k)], r = (b^2 - 4*a*c)^(1/4)},
    Simplify[f["square"]/l - f["constant"]]*EllipticF[t, m]/r +
      Simplify[f["square"]/k - f["square"]/l]*EllipticE[t, m]/r] /;
  FreeQ[{a, b, c}, x] && PolynomialQ[Nx, x] && CosineQuarticQ[a, b, c]

(* name: quartic-cosine-pole; method: elliptic integral; instance: 1/((d + e*x^2)*Sqrt[-2 + 5*x^2 - x^4]) *)
Int[1/((d_ + e_.*x_^2)*Sqrt[a_ + b_.*x_^2 + c_.*x_^4]), x_Symbol] :=
  With[{s = FallingQuarticSlopes[a, b, c], k = s["k"], l = s["l"]},
    Simplify[k/(e - d*k)]*EllipticPi[Simplify[e/(e - d*k)], ArcCos[Sqrt[-k]*x], Simplify[l/(l - k)]]/
      (b^2 - 4*a*c)^(1/4)] /;
  FreeQ[{a, b, c, d, e}, x] && CosineQuarticQ[a, b, c] && NeQ[c*d^2 + a*e^2, b*d*e]

(* The amplitude ArcSin[Sqrt[-l] x] serves for the rest. Slopes of opposite signs give factors of opposite phases. *)
SineQuarticRatio[a_, b_, c_, k_, l_, x_] :=
  Which[
    b === 0, UnitBinomialRatio[a, c*x^4, -1/2],
    GtQ[a, 0] && GtQ[k, 0] && LtQ[l, 0], 1/Sqrt[a],
    True, Sqrt[1 + k*x^2]*Sqrt[1 + l*x^2]/Sqrt[a + b*x^2 + c*x^4]]/Rt[-l, 2]

(* name: quartic-sine; method: elliptic integral;
   reference: Rubi 1.2.2.2.6.1.8.1.1, Rubi 1.2.2.2.6.1.8.1.2.1, Rubi 1.2.2.2.6.1.8.1.2.2;
   reference: Rubi 1.2.2.2.6.1.8.1.2.4.2, Rubi 1.2.2.2.6.1.8.2.2 *)
Int[Nx_./Sqrt[a_ + Optional[b_.*x_^2] + c_.*x_^4], x_Symbol] :=
  With[{f = AsEvenQuadratic[Nx], s = FallingQuarticSlopes[a, b, c], k = s["k"], l = s["l"],
      ratio = SineQuarticRatio[a, b, c, k, l, x], t = ArcSin[Rt[-l, 2]*x], m = Simplify[k/l],
      g = Simplify[f["square"]/k]},
    g*ratio*EllipticE[t, m] + Simplify[f["constant"] - g]*ratio*EllipticF[t, m]] /;
  FreeQ[{a, b, c}, x] && PolynomialQ[Nx, x] && NeQ[b^2, 4*a*c]

(* name: quartic-sine-pole; method: elliptic integral *)
Int[1/((d_ + e_.*x_^2)*Sqrt[a_ + Optional[b_.*x_^2] + c_.*x_^4]), x_Symbol] :=
  With[{s = FallingQuarticSlopes[a, b, c], k = s["k"], l = s["l"]},
    SineQuarticRatio[a, b, c, k, l, x]*EllipticPi[Simplify[e/(d*l)], ArcSin[Rt[-l, 2]*x], Simplify[k/l]]/d] /;
  FreeQ[{a, b, c, d, e}, x] && NeQ[b^2, 4*a*c]

End[]
