(* Square roots of two or three binomials in x^2. *)

Begin["`Private`"]

(* Whether the amplitude is ArcSin[Rt[-l, 2] x], where the roots are those of 1 + k x^2 and 1 + l x^2. *)
SineAmplitudeQ[k_, l_] := NegQ[l] && Not[NegQ[k] && SimplerSqrtQ[-k, -l]]

(* Whether it is ArcTan[Rt[l, 2] x]. *)
TangentAmplitudeQ[k_, l_] := PosQ[k] && PosQ[l] && Not[SimplerSqrtQ[k, l]]

(* Whether it is ArcCos[Rt[-d/c, 2] x]: both roots are real only between the two zeros. *)
CosineAmplitudeQ[a_, b_, c_, d_] := LtQ[a, 0] && GtQ[c, 0] && LtQ[d, 0] && GtQ[a - b*c/d, 0]

(* Plus or minus Sqrt[a/c], with the root that the derivatives hold for the amplitude ArcTan[Rt[d/c, 2] x]. *)
TangentAmplitudeRatio[a_, b_, c_, d_, x_Symbol] :=
  Sqrt[a + b*x^2]/(Sqrt[c + d*x^2]*Sqrt[c*(a + b*x^2)/(a*(c + d*x^2))])

(* name: binomial-roots-first-kind-cosine; method: elliptic integral *)
Int[1/(Sqrt[a_ + b_.*x_^2]*Sqrt[c_ + d_.*x_^2]), x_Symbol] :=
  -EllipticF[ArcCos[Rt[-d/c, 2]*x], b*c/(b*c - a*d)]/(Sqrt[c]*Rt[-d/c, 2]*Sqrt[a - b*c/d]) /;
  FreeQ[{a, b, c, d}, x] && CosineAmplitudeQ[a, b, c, d]

(* name: binomial-roots-first-kind-sine; method: elliptic integral *)
Int[1/(Sqrt[a_ + b_.*x_^2]*Sqrt[c_ + d_.*x_^2]), x_Symbol] :=
  UnitBinomialRatio[a, b*x^2, -1/2]*UnitBinomialRatio[c, d*x^2, -1/2]*
    EllipticF[ArcSin[Rt[-d/c, 2]*x], Simplify[b*c/(a*d)]]/Rt[-d/c, 2] /;
  FreeQ[{a, b, c, d}, x] && SineAmplitudeQ[b/a, d/c]

(* name: binomial-roots-first-kind-tangent; method: elliptic integral *)
Int[1/(Sqrt[a_ + b_.*x_^2]*Sqrt[c_ + d_.*x_^2]), x_Symbol] :=
  TangentAmplitudeRatio[a, b, c, d, x]*EllipticF[ArcTan[Rt[d/c, 2]*x], Simplify[1 - b*c/(a*d)]]/(a*Rt[d/c, 2]) /;
  FreeQ[{a, b, c, d}, x] && TangentAmplitudeQ[b/a, d/c]

(* name: binomial-roots-second-kind-cosine; method: elliptic integral *)
Int[Sqrt[a_ + b_.*x_^2]/Sqrt[c_ + d_.*x_^2], x_Symbol] :=
  -Sqrt[a - b*c/d]*EllipticE[ArcCos[Rt[-d/c, 2]*x], b*c/(b*c - a*d)]/(Sqrt[c]*Rt[-d/c, 2]) /;
  FreeQ[{a, b, c, d}, x] && CosineAmplitudeQ[a, b, c, d]

(* name: binomial-roots-second-kind-sine; method: elliptic integral *)
Int[Sqrt[a_ + b_.*x_^2]/Sqrt[c_ + d_.*x_^2], x_Symbol] :=
  UnitBinomialRatio[a, b*x^2, 1/2]*UnitBinomialRatio[c, d*x^2, -1/2]*
    EllipticE[ArcSin[Rt[-d/c, 2]*x], Simplify[b*c/(a*d)]]/Rt[-d/c, 2] /;
  FreeQ[{a, b, c, d}, x] && NegQ[d/c]

(* name: binomial-roots-second-kind-tangent; method: elliptic integral *)
Int[Sqrt[a_ + b_.*x_^2]/(c_ + d_.*x_^2)^(3/2), x_Symbol] :=
  TangentAmplitudeRatio[a, b, c, d, x]*EllipticE[ArcTan[Rt[d/c, 2]*x], Simplify[1 - b*c/(a*d)]]/(c*Rt[d/c, 2]) /;
  FreeQ[{a, b, c, d}, x] && PosQ[b/a] && PosQ[d/c]

(* name: binomial-roots-square-split; method: algebraic expansion *)
Int[x_^2/(Sqrt[a_ + b_.*x_^2]*Sqrt[c_ + d_.*x_^2]), x_Symbol] :=
  (Int[Sqrt[a + b*x^2]/Sqrt[c + d*x^2], x] - a*Int[1/(Sqrt[a + b*x^2]*Sqrt[c + d*x^2]), x])/b /;
  FreeQ[{a, b, c, d}, x] &&
  (CosineAmplitudeQ[a, b, c, d] || SineAmplitudeQ[b/a, d/c] && Not[CosineAmplitudeQ[c, d, a, b]])

(* name: binomial-roots-square-by-parts; method: integration by parts *)
Int[x_^2/(Sqrt[a_ + b_.*x_^2]*Sqrt[c_ + d_.*x_^2]), x_Symbol] :=
  x*Sqrt[a + b*x^2]/(b*Sqrt[c + d*x^2]) - c/b*Int[Sqrt[a + b*x^2]/(c + d*x^2)^(3/2), x] /;
  FreeQ[{a, b, c, d}, x] && TangentAmplitudeQ[b/a, d/c]

(* name: binomial-roots-lower-monomial; method: recurrence *)
Int[x_^m_/(Sqrt[a_ + b_.*x_^2]*Sqrt[c_ + d_.*x_^2]), x_Symbol] :=
  With[{w = 1/(Sqrt[a + b*x^2]*Sqrt[c + d*x^2])},
    (x^(m - 3)/w - (m - 2)*(b*c + a*d)*Int[x^(m - 2)*w, x] - (m - 3)*a*c*Int[x^(m - 4)*w, x])/((m - 1)*b*d)] /;
  FreeQ[{a, b, c, d, m}, x] && IGtQ[m, 2]

(* name: binomial-roots-raise-monomial; method: recurrence *)
Int[x_^m_/(Sqrt[a_ + b_.*x_^2]*Sqrt[c_ + d_.*x_^2]), x_Symbol] :=
  With[{w = 1/(Sqrt[a + b*x^2]*Sqrt[c + d*x^2])},
    (x^(m + 1)/w - (m + 2)*(b*c + a*d)*Int[x^(m + 2)*w, x] - (m + 3)*b*d*Int[x^(m + 4)*w, x])/((m + 1)*a*c)] /;
  FreeQ[{a, b, c, d, m}, x] && ILtQ[m, -1]

(* Where d/c holds parameters its sign is open, and this form saves the EllipticF that the tangent amplitude needs.
   name: binomial-roots-third-kind-sine; method: elliptic integral *)
Int[1/(Sqrt[a_ + b_.*x_^2]*Sqrt[c_ + d_.*x_^2]*(e_ + f_.*x_^2)), x_Symbol] :=
  UnitBinomialRatio[a, b*x^2, -1/2]*UnitBinomialRatio[c, d*x^2, -1/2]*
    EllipticPi[Simplify[c*f/(d*e)], ArcSin[Rt[-d/c, 2]*x], Simplify[b*c/(a*d)]]/(e*Rt[-d/c, 2]) /;
  FreeQ[{a, b, c, d, e, f}, x] && (SineAmplitudeQ[b/a, d/c] || PosQ[b/a] && Not[NumericQ[d/c]])

(* name: binomial-roots-third-kind-tangent; method: elliptic integral *)
Int[Sqrt[c_ + d_.*x_^2]/(Sqrt[a_ + b_.*x_^2]*(e_ + f_.*x_^2)), x_Symbol] :=
  c*TangentAmplitudeRatio[a, b, c, d, x]/(a*e*Rt[d/c, 2])*
    EllipticPi[Simplify[1 - c*f/(d*e)], ArcTan[Rt[d/c, 2]*x], Simplify[1 - b*c/(a*d)]] /;
  FreeQ[{a, b, c, d, e, f}, x] && PosQ[b/a] && PosQ[d/c]

(* name: binomial-roots-third-kind-split; method: algebraic expansion *)
Int[1/(Sqrt[a_ + b_.*x_^2]*Sqrt[c_ + d_.*x_^2]*(e_ + f_.*x_^2)), x_Symbol] :=
  (f*Int[Sqrt[c + d*x^2]/(Sqrt[a + b*x^2]*(e + f*x^2)), x] - d*Int[1/(Sqrt[a + b*x^2]*Sqrt[c + d*x^2]), x])/
    (c*f - d*e) /;
  FreeQ[{a, b, c, d, e, f}, x] && TangentAmplitudeQ[b/a, d/c]

(* The derivative of x Sqrt[a + b x^2] Sqrt[c + d x^2] (e + f x^2)^(r + 1), in powers of e + f x^2.
   name: binomial-roots-raise-pole; method: recurrence *)
Int[(e_ + f_.*x_^2)^r_/(Sqrt[a_ + b_.*x_^2]*Sqrt[c_ + d_.*x_^2]), x_Symbol] :=
  With[{w = 1/(Sqrt[a + b*x^2]*Sqrt[c + d*x^2]), v = e + f*x^2, g = b*c + a*d},
    (-f^2*x*v^(r + 1)/w + (2*r + 3)*(3*b*d*e^2 - 2*g*e*f + a*c*f^2)*Int[v^(r + 1)*w, x] +
      (2*r + 4)*(g*f - 3*b*d*e)*Int[v^(r + 2)*w, x] + (2*r + 5)*b*d*Int[v^(r + 3)*w, x])/
      (2*(r + 1)*e*(b*e - a*f)*(d*e - c*f))] /;
  FreeQ[{a, b, c, d, e, f, r}, x] && ILtQ[r, -1]

(* t = x/Sqrt[a + b x^2] turns the first root into an integer power.
   name: binomial-three-roots; method: substitution *)
Int[(a_ + b_.*x_^2)^p_*(c_ + d_.*x_^2)^q_*(e_ + f_.*x_^2)^r_, x_Symbol] :=
  With[{u = a + b*x^2, v = c + d*x^2, w = e + f*x^2},
    a^(p + 3/2)*c^(q - 1/2)*e^(r - 1/2)*Sqrt[v]*Sqrt[w]/(u*Sqrt[a*v/(c*u)]*Sqrt[a*w/(e*u)])*
      Subst[Int[(1 - b*x^2)^(-p - q - r - 3/2)*(1 - (b*c - a*d)/c*x^2)^q*(1 - (b*e - a*f)/e*x^2)^r, x],
        x, x/Sqrt[u]]] /;
  FreeQ[{a, b, c, d, e, f, p, q, r}, x] && HalfIntegerQ[p, q, r] && p >= q && p >= r

End[]
