(* Exponents with no elementary or elliptic integral: Hypergeometric2F1 for three branch points, counting infinity, and
   AppellF1 for four. *)

Phase["linear factors"]

Begin["`Private`"]

(* name: linear-two-hypergeometric; method: binomial series *)
Int[(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_, x_Symbol] :=
  With[{r = Simplify[c - a*d/b]},
    r^n*(a + b*x)^(m + 1)/(b*(m + 1))*Hypergeometric2F1[-n, m + 1, m + 2, Simplify[-d/(b*r)]*(a + b*x)]] /;
  FreeQ[{a, b, c, d, m, n}, x] && Not[IntegerQ[m]] && (IntegerQ[n] || PositiveAtRootQ[c, d, a, b]) &&
    (a === 0 || c =!= 0 || IntegerQ[n] || Not[PositiveAtRootQ[a, b, c, d]])

(* Euler's transformation of the series needs no piecewise constant factor. *)
(* name: linear-two-hypergeometric-euler; method: binomial series *)
Int[(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_, x_Symbol] :=
  (a + b*x)^(m + 1)*(c + d*x)^(n + 1)/((m + 1)*(b*c - a*d))*
    Hypergeometric2F1[1, m + n + 2, m + 2, Simplify[d/(a*d - b*c)]*(a + b*x)] /;
  FreeQ[{a, b, c, d, m, n}, x] && Not[IntegerQ[m]]

(* name: linear-three-hypergeometric-pole; method: substitution and binomial series *)
Int[(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_*(e_. + f_.*x_)^p_, x_Symbol] :=
  (b*e - a*f)^p/((m + 1)*(b*c - a*d)^(p + 1))*(a + b*x)^(m + 1)*(c + d*x)^(-m - 1)*
    Hypergeometric2F1[-p, m + 1, m + 2, Simplify[(d*e - c*f)/(b*e - a*f)]*(a + b*x)/(c + d*x)] /;
  FreeQ[{a, b, c, d, e, f, m, n}, x] && ILtQ[p, 0] && Not[IntegerQ[m]] && EqQ[m + n + p + 2, 0]

(* name: linear-three-hypergeometric; method: substitution and binomial series *)
Int[(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_*(e_. + f_.*x_)^p_, x_Symbol] :=
  (a + b*x)^(m + 1)*(c + d*x)^(n + 1)*(e + f*x)^p/((m + 1)*(b*c - a*d))*
    Hypergeometric2F1[1, -p, m + 2, Simplify[(c*f - d*e)/(b*c - a*d)]*(a + b*x)/(e + f*x)] /;
  FreeQ[{a, b, c, d, e, f, m, n, p}, x] && Not[IntegerQ[m]] && EqQ[m + n + p + 2, 0]

(* Writing 1 as a combination of two of the factors raises the sum of the exponents towards -2. *)
(* name: linear-raise-sum; method: algebraic expansion; reference: Rubi 1.1.1.4.1.5
   instance: (a + b*x)^m*(c + d*x)^n*(e + f*x)^(-4 - m - n) *)
Int[(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_*(e_. + f_.*x_)^p_*Optional[(g_. + h_.*x_)^q_], x_Symbol] :=
  With[{w = (a + b*x)^m*(g + h*x)^q},
    (f*Int[w*(c + d*x)^(n + 1)*(e + f*x)^p, x] - d*Int[w*(c + d*x)^n*(e + f*x)^(p + 1), x])/(c*f - d*e)] /;
  FreeQ[{a, b, c, d, e, f, g, h, m, n, p, q}, x] && ILtQ[m + n + p + q + 2, 0] &&
    Not[IntegerQ[m]] && Not[IntegerQ[n]] && (q === 0 || Not[IntegerQ[q]])

(* Writing c + d x in terms of the pole lowers the sum of the exponents, or the order of the pole. *)
(* name: linear-lower-sum; method: algebraic expansion
   instance: (a + b*x)^m*(c + d*x)^(1 - m)/(e + f*x)^2 *)
Int[(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_*(e_. + f_.*x_)^p_*Optional[(g_. + h_.*x_)^q_], x_Symbol] :=
  With[{w = (a + b*x)^m*(c + d*x)^(n - 1)*(g + h*x)^q},
    (c*f - d*e)/f*Int[w*(e + f*x)^p, x] + d/f*Int[w*(e + f*x)^(p + 1), x]] /;
  FreeQ[{a, b, c, d, e, f, g, h, m, n, q}, x] && ILtQ[p, 0] && IGtQ[m + n + p + q + 2, 0] &&
    Not[IntegerQ[m]] && Not[IntegerQ[n]] && (q === 0 || Not[IntegerQ[q]])

(* u^n/(r u)^n, which is piecewise constant. *)
RescalingFactor[u_, r_, n_] := If[IntegerQ[n] || GtQ[r, 0], r^(-n), u^n/(r*u)^n]

(* There is no series about a pole. This is more than any series costs. *)
$NoSeriesCost = 3

(* How many piecewise constant factors the series about the root of a + b x needs. *)
AppellCost[a_, b_, m_, c_, d_, n_, e_, f_, p_] :=
  If[IntegerQ[m], $NoSeriesCost,
    If[IntegerQ[n] || PositiveAtRootQ[c, d, a, b], 0, 1] + If[IntegerQ[p] || PositiveAtRootQ[e, f, a, b], 0, 1]]

(* name: linear-three-appell; method: binomial series *)
Int[(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_*(e_. + f_.*x_)^p_, x_Symbol] :=
  With[{r = Simplify[b/(b*c - a*d)], s = Simplify[b/(b*e - a*f)]},
    (a + b*x)^(m + 1)/(b*(m + 1))*RescalingFactor[c + d*x, r, n]*RescalingFactor[e + f*x, s, p]*
      AppellF1[m + 1, -n, -p, m + 2, -d*r/b*(a + b*x), -f*s/b*(a + b*x)]] /;
  FreeQ[{a, b, c, d, e, f, m, n, p}, x] && Not[IntegerQ[m]] &&
    AppellCost[a, b, m, c, d, n, e, f, p] <=
      Min[AppellCost[c, d, n, a, b, m, e, f, p], AppellCost[e, f, p, a, b, m, c, d, n]]

(* name: linear-four-appell; method: substitution and binomial series;
   instance: (1 + x)^m*(3 + x)^n*(5 + 2*x)^p*(4 + x)^(-2 - m - n - p) *)
Int[(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_*(e_. + f_.*x_)^p_*(g_. + h_.*x_)^q_, x_Symbol] :=
  With[{k = b*g - a*h, t = (a + b*x)/(g + h*x)},
    (a + b*x)^(m + 1)*(c + d*x)^n*(e + f*x)^p*(g + h*x)^(q + 1)/
      ((m + 1)*k*(Simplify[k/(b*c - a*d)]*(c + d*x)/(g + h*x))^n*(Simplify[k/(b*e - a*f)]*(e + f*x)/(g + h*x))^p)*
      AppellF1[m + 1, -n, -p, m + 2, Simplify[(c*h - d*g)/(b*c - a*d)]*t, Simplify[(e*h - f*g)/(b*e - a*f)]*t]] /;
  FreeQ[{a, b, c, d, e, f, g, h, m, n, p, q}, x] && Not[IntegerQ[m]] && EqQ[m + n + p + q + 2, 0]

End[]
