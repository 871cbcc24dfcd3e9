(* Exponents between -1 and 0, beside at most one simple pole: logarithms, inverse functions, and substitutions. *)

Phase["linear factors"]

Begin["`Private`"]

(* name: linear-arccosh; method: recognising a derivative; instance: 1/(Sqrt[-3 + b*x]*Sqrt[3 + b*x]) *)
Int[1/(Sqrt[a_ + b_.*x_]*Sqrt[c_ + d_.*x_]), x_Symbol] :=
  Sqrt[-c/a]*ArcCosh[d*x/c]/d /;
  FreeQ[{a, b, c, d}, x] && LtQ[a, 0] && GtQ[c, 0] && EqQ[b*c + a*d, 0]

(* name: linear-arcsin-of-linear; method: recognising a derivative; instance: 1/(Sqrt[2 + b*x]*Sqrt[3 - b*x]) *)
Int[1/(Sqrt[a_. + b_.*x_]*Sqrt[c_. + d_.*x_]), x_Symbol] :=
  Sqrt[Simplify[-b/d]]*ArcSin[Simplify[(b*c + a*d + 2*b*d*x)/(a*d - b*c)]]/b /;
  FreeQ[{a, b, c, d}, x] && (EqQ[b*c + a*d, 0] || EqQ[b + d, 0]) &&
    PositiveAtRootQ[a, b, c, d] && PositiveAtRootQ[c, d, a, b]

(* name: linear-arcsin-of-root; method: recognising a derivative; instance: 1/(Sqrt[b*x]*Sqrt[3 - d*x]) *)
Int[1/(Sqrt[a_. + b_.*x_]*Sqrt[c_. + d_.*x_]), x_Symbol] :=
  With[{r = Simplify[c - a*d/b]},
    With[{q = Rt[-d/(b*r), 2]}, 2*ArcSin[q*Sqrt[a + b*x]]/(b*q*Sqrt[r])]] /;
  FreeQ[{a, b, c, d}, x] && PositiveAtRootQ[c, d, a, b] && NegQ[d/b]

(* name: linear-arcsinh-of-root; method: recognising a derivative; instance: 1/(Sqrt[b*x]*Sqrt[3 + d*x]) *)
Int[1/(Sqrt[a_. + b_.*x_]*Sqrt[c_. + d_.*x_]), x_Symbol] :=
  With[{r = Simplify[c - a*d/b]},
    With[{q = Rt[d/(b*r), 2]}, 2*ArcSinh[q*Sqrt[a + b*x]]/(b*q*Sqrt[r])]] /;
  FreeQ[{a, b, c, d}, x] && PositiveAtRootQ[c, d, a, b]

(* The integral of t^m/(A - B t) over t = u/v, with t^m read as u^m/v^m, where A v - B u is a multiple of w. *)
RatioPowerIntegral[u_, v_, w_, m_, A_, B_, x_Symbol] :=
  If[Denominator[m] == 3,
    With[{r = Rt[A, 3], s = Rt[B, 3]},
      r^(3*m)/s^(3*m + 3)*(Log[w]/2 - 3/2*Log[r*v^(1/3) - s*u^(1/3)] -
        (6*m + 3)*Sqrt[3]*ArcTan[(1 + 2*s*u^(1/3)/(r*v^(1/3)))/Sqrt[3]])],
    With[{k = Denominator[m]},
      k*Subst[Int[x^(k*(m + 1) - 1)/(Simplify[A] - Simplify[B]*x^k), x], x, u^(1/k)/v^(1/k)]]]

(* name: linear-root-over-linear; method: substitution *)
Int[(a_. + b_.*x_)^m_/(e_. + f_.*x_), x_Symbol] :=
  RatioPowerIntegral[a + b*x, 1, e + f*x, m, b*e - a*f, -f, x] /;
  FreeQ[{a, b, e, f}, x] && FractionQ[m] && -1 < m < 0

(* name: linear-two-roots; method: substitution *)
Int[(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_, x_Symbol] :=
  RatioPowerIntegral[a + b*x, c + d*x, 1, m, b, d, x] /;
  FreeQ[{a, b, c, d}, x] && FractionQ[m] && EqQ[m + n, -1] && -1 < m <= n && NeQ[b*c, a*d]

(* name: linear-two-roots-over-linear; method: substitution *)
Int[(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_/(e_. + f_.*x_), x_Symbol] :=
  RatioPowerIntegral[a + b*x, c + d*x, e + f*x, m, b*e - a*f, d*e - c*f, x] /;
  FreeQ[{a, b, c, d, e, f}, x] && FractionQ[m] && EqQ[m + n, -1] && -1 < m <= n && NeQ[b*c, a*d]

(* With the root of a + b x midway between the others, q^3 (c + d x)^2 - (a + b x) is a multiple of (e + f x)^2. *)
(* name: linear-cube-roots-midpoint; method: substitution; instance: 1/(x*(a + x)^(1/3)*(2*a + x)^(1/3)) *)
Int[1/((e_. + f_.*x_)*(a_. + b_.*x_)^(1/3)*(c_. + d_.*x_)^(1/3)), x_Symbol] :=
  With[{q = Rt[f*(a*f - b*e)/(c*f - d*e)^2, 3]},
    d*q^2/(b*f)*(3/2*Log[(a + b*x)^(1/3) - q*(c + d*x)^(2/3)] - Log[e + f*x] -
      Sqrt[3]*ArcTan[(1 + 2*q*(c + d*x)^(2/3)/(a + b*x)^(1/3))/Sqrt[3]])] /;
  FreeQ[{a, b, c, d, e, f}, x] && EqQ[b*d*e + b*c*f, 2*a*d*f]

(* name: linear-equal-roots-to-quadratic; method: piecewise constant extraction *)
Int[(a_. + b_.*x_)^m_*(c_. + d_.*x_)^m_, x_Symbol] :=
  With[{v = a*c + Simplify[b*c + a*d]*x + b*d*x^2}, (a + b*x)^m*(c + d*x)^m/v^m*Int[v^m, x]] /;
  FreeQ[{a, b, c, d}, x] && FractionQ[m] && -1 < m < 0 && 2 < Denominator[m] <= $MostEqualRootIndex

(* name: linear-two-roots-to-binomial; method: substitution *)
Int[(c_. + d_.*x_)^n_/Sqrt[a_. + b_.*x_], x_Symbol] :=
  With[{k = Denominator[n]},
    k/d*Subst[Int[x^(k*(n + 1) - 1)/Sqrt[Simplify[a - b*c/d] + b/d*x^k], x], x, (c + d*x)^(1/k)]] /;
  FreeQ[{a, b, c, d}, x] && FractionQ[n] && -1 < n < 0 && MemberQ[{3, 4, 6}, Denominator[n]]

(* A fourth root gives EllipticPi. A cube root gives an elementary integral for two positions of the pole. *)
(* name: linear-two-roots-over-linear-to-binomial; method: substitution;
   instance: 1/(x^(1/3)*(4 + x)*Sqrt[1 + x]) *)
Int[(c_. + d_.*x_)^n_/((e_. + f_.*x_)*Sqrt[a_. + b_.*x_]), x_Symbol] :=
  With[{k = Denominator[n]},
    k*Subst[Int[x^(k*(n + 1) - 1)/((Simplify[d*e - c*f] + f*x^k)*Sqrt[Simplify[a - b*c/d] + b/d*x^k]), x], x,
      (c + d*x)^(1/k)]] /;
  FreeQ[{a, b, c, d, e, f}, x] && (n === -1/4 || n === -3/4 ||
    n === -1/3 && (EqQ[b*(d*e - c*f), 4*f*(a*d - b*c)] || EqQ[b*(d*e - c*f), -8*f*(a*d - b*c)]))

End[]
