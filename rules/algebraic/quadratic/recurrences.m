(* Px L^m Q^p in general position. The first rules bring the degree of Px down to one; the others keep it there, and
   step m and p towards the range from -1 to 0. *)

Begin["`Private`"]

(* The integral of Px L^m Q^p with k poles at L removed, and a remainder of lower degree. *)
ReduceBesideLinearAndQuadratic[Px_, v_, m_, w_, p_, k_, x_Symbol] :=
  With[{step = QuadraticOperatorDivide[Px, v, m, w, p, k, x]},
    step["quotient"]*v^(m + 1)*w^(p + 1) + Int[step["remainder"]*v^(m + k)*w^p, x] /;
    Exponent[step["remainder"], x] <= 1]

(* One polynomial times a square root holds the whole algebraic part. *)
(* name: quadratic-root-whole-reduction; method: undetermined coefficients;
   instance: (1 + 2*x)*(3 + x + x^2)^(3/2)/(2 + x)^3; instance: (f + x)*Sqrt[e*x]*Sqrt[a + c*x^2] *)
Int[Px_.*(d_. + e_.*x_)^m_*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  With[{v = d + e*x, w = a + b*x + c*x^2, j = Max[Ceiling[m], 0]},
    ReduceBesideLinearAndQuadratic[Px*v^j*w^(p + 1/2), v, m - j, w, -1/2, Max[Ceiling[-m - 1], 0], x]] /;
  FreeQ[{a, b, c, d, e}, x] && HalfIntegerQ[p] && p > -1 && (ILtQ[m, 0] || HalfIntegerQ[m]) &&
    SparseQuadraticQ[a, b, c, d, e] && PolynomialQ[Px, x] && (p > 0 || m < -1 || m > 0 || Exponent[Px, x] > 1)

(* The integral of (u Q + (f + g x) L) L^(m - 1) Q^p, with p raised by one. With s = 2 c f - b g and
   v = b f - 2 a g + s x, the discriminant times f + g x is v Q' - 2 s Q, and the first part goes by parts. *)
RaiseQuadraticPower[u_, f_, g_, d_, e_, m_, a_, b_, c_, p_, x_Symbol] :=
  With[{k = 1/((p + 1)*(b^2 - 4*a*c)), s = 2*c*f - b*g, v = b*f - 2*a*g + s*x, w = (a + b*x + c*x^2)^(p + 1)},
    Simplify[k*v]*(d + e*x)^m*w + Int[Simplify[u - k*((2*p + 3)*s*(d + e*x) + m*e*v)]*(d + e*x)^(m - 1)*w, x]]

(* Taking one factor L into the numerator first saves steps, unless the plain step soon makes the numerator constant. *)
LowersFactorTwiceQ[Px_, m_, w_, p_, x_Symbol] :=
  m > 1 && With[{k = Exponent[Px, x]},
    Not[k <= 1 && ILeQ[m + 2*p + 3, 0] || k == 1 && EqQ[Px*D[D[w, x], x], D[Px, x]*D[w, x]]]]

(* name: quadratic-raise-power-by-parts; method: integration by parts;
   reference: Rubi 1.2.1.3.4, Rubi 1.2.1.3.10.2, Rubi 1.2.1.3.14.1.2, Rubi 1.2.1.3.14.2 *)
Int[Px_.*(d_. + e_.*x_)^m_*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  With[{w = a + b*x + c*x^2, j = If[LowersFactorTwiceQ[Px, m, w, p, x], 1, 0], u = Px*(d + e*x)^j,
      v = PolynomialRemainder[u, w, x]},
    RaiseQuadraticPower[PolynomialQuotient[u, w, x]*(d + e*x), Coefficient[v, x, 0], Coefficient[v, x, 1],
      d, e, m - j, a, b, c, p, x]] /;
  FreeQ[{a, b, c, d, e}, x] && p < -1 && m > 0 && QuadraticLatticeQ[m, p] && NeQ[b^2, 4*a*c] && PolynomialQ[Px, x]

(* Modulo Q, the reciprocal of L is (h - c L)/r. *)
(* name: quadratic-raise-power-keep-factor; method: recurrence; reference: Rubi 1.2.1.3.14.3 *)
Int[Px_.*(d_. + e_.*x_)^m_*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  With[{w = a + b*x + c*x^2, u = PolynomialRemainder[Px, w, x], f = Coefficient[u, x, 0], g = Coefficient[u, x, 1],
      r = QuadraticResultant[a, b, c, d, e], n = e*f - d*g},
    RaiseQuadraticPower[PolynomialQuotient[Px, w, x] + e*n/r, (f*(c*d - b*e) + a*e*g)/r, -c*n/r,
      d, e, m + 1, a, b, c, p, x]] /;
  FreeQ[{a, b, c, d, e, m}, x] && p < -1 && QuadraticLatticeQ[m, p] && NeQ[b^2, 4*a*c] &&
    NeQ[c*d^2 + a*e^2, b*d*e] && PolynomialQ[Px, x]

(* For p > 0 the rules that also lower p take fewer steps, unless raising m alone makes the numerator constant. *)
RaisesLinearFactorQ[m_, p_, degree_] :=
  If[QuadraticLatticeQ[m, p],
    m < -1 && (p < 0 || degree > 1 || ILeQ[m + 2*p + 3, 0]),
    ILeQ[Simplify[m + 2*p + 2 + Max[degree, 1]], 0] && NeQ[m, -1]]

(* name: quadratic-raise-factor; method: recurrence;
   reference: Rubi 1.2.1.3.10.1, Rubi 1.2.1.3.10.3, Rubi 1.2.1.3.15.1.2.2, Rubi 1.2.1.3.17 *)
Int[Px_.*(d_. + e_.*x_)^m_*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  With[{v = d + e*x, w = a + b*x + c*x^2, k = Simplify[(Px /. x -> -d/e)/((m + 1)*(c*d^2 - b*d*e + a*e^2))]},
    e*k*v^(m + 1)*w^(p + 1) +
      Int[Simplify[PolynomialQuotient[Px, v, x] + k*((m + p + 2)*(2*c*d - b*e) - (m + 2*p + 3)*c*v)]*
        v^(m + 1)*w^p, x]] /;
  FreeQ[{a, b, c, d, e, m, p}, x] && NeQ[c*d^2 + a*e^2, b*d*e] && PolynomialQ[Px, x] &&
    RaisesLinearFactorQ[m, p, Exponent[Px, x]]

(* name: quadratic-lower-degree; method: undetermined coefficients; instance: (1 + x^3)*(d + x)^m*(a + b*x + x^2)^p *)
Int[Px_*(d_. + e_.*x_)^m_*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  ReduceBesideLinearAndQuadratic[Px, d + e*x, m, a + b*x + c*x^2, p, 0, x] /;
  FreeQ[{a, b, c, d, e, m, p}, x] && PolynomialQ[Px, x] && Exponent[Px, x] > 1

(* The next three rules differentiate (s + t L) L^(m + 1) Q^p, each with its own choice of s and t. *)

(* name: quadratic-lower-power-raise-factor-twice; method: recurrence; reference: Rubi 1.2.1.3.13.1 *)
Int[Nx_.*(d_. + e_.*x_)^m_*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  With[{v = d + e*x, w = a + b*x + c*x^2, h = 2*c*d - b*e, g = Coefficient[Nx, x, 1],
      s = (e*Coefficient[Nx, x, 0] - d*g)/(e^2*(m + 1)), k = p*h*s/QuadraticResultant[a, b, c, d, e],
      t = (g/e^2 + k)/(m + 2)},
    Simplify[s + t*v]*v^(m + 1)*w^p +
      Int[Simplify[(h*(k + p*t) - 2*c*p*s - c*(k + 2*p*t)*v)/e]*v^(m + 2)*w^(p - 1), x]] /;
  FreeQ[{a, b, c, d, e}, x] && p > 0 && m < -2 && m + 2*p < 0 && QuadraticLatticeQ[m, p] &&
    NeQ[c*d^2 + a*e^2, b*d*e] && LinearOrConstantQ[Nx, x]

(* name: quadratic-lower-power-raise-factor; method: recurrence; reference: Rubi 1.2.1.3.13.2 *)
Int[Nx_.*(d_. + e_.*x_)^m_*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  With[{v = d + e*x, w = a + b*x + c*x^2, g = Coefficient[Nx, x, 1],
      s = (e*Coefficient[Nx, x, 0] - d*g)/(e^2*(m + 1)), t = g/(e^2*(m + 2*p + 2))},
    Simplify[s + t*v]*v^(m + 1)*w^p +
      p*Int[Simplify[t*(2*a*e - b*d - (2*c*d - b*e)*x) - s*(b + 2*c*x)]*v^(m + 1)*w^(p - 1), x]] /;
  FreeQ[{a, b, c, d, e}, x] && p > 0 && m < -1 && QuadraticLatticeQ[m, p] && LinearOrConstantQ[Nx, x]

(* name: quadratic-lower-power-keep-factor; method: recurrence; reference: Rubi 1.2.1.3.13.3 *)
Int[Nx_.*(d_. + e_.*x_)^m_*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  With[{v = d + e*x, w = a + b*x + c*x^2, h = 2*c*d - b*e, g = Coefficient[Nx, x, 1], t = g/(e^2*(m + 2*p + 2)),
      s = ((e*Coefficient[Nx, x, 0] - d*g)/e^2 - p*h*t/c)/(m + 2*p + 1)},
    Simplify[s + t*v]*v^(m + 1)*w^p +
      p*Int[Simplify[(s + t*v)*(2*a*e - b*d - h*x) + e*h*t*w/c]*v^m*w^(p - 1), x]] /;
  FreeQ[{a, b, c, d, e}, x] && p > 0 && m >= -1 && (m < 0 || m < 1 && Nx === 1) && QuadraticLatticeQ[m, p] &&
    LinearOrConstantQ[Nx, x]

(* name: quadratic-lower-factor; method: recurrence; reference: Rubi 1.2.1.3.15.1.1, Rubi 1.2.1.3.16 *)
Int[Nx_*(d_. + e_.*x_)^m_*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  LowerLinearFactor[Coefficient[Nx, x, 0], Coefficient[Nx, x, 1], d, e, m, a, b, c, p, x] /;
  FreeQ[{a, b, c, d, e}, x] && m > 0 && QuadraticLatticeQ[m, p] && LinearQ[Nx, x]

(* name: quadratic-lower-factor-alone; method: recurrence *)
Int[(d_. + e_.*x_)^m_*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  LowerLinearFactor[d, e, d, e, m - 1, a, b, c, p, x] /;
  FreeQ[{a, b, c, d, e}, x] && m > 1 && QuadraticLatticeQ[m, p]

(* The integral of (f + g x) L^m Q^p, with m lowered by one. *)
LowerLinearFactor[f_, g_, d_, e_, m_, a_, b_, c_, p_, x_Symbol] :=
  With[{v = d + e*x, w = a + b*x + c*x^2, k = g/(c*(m + 2*p + 2))},
    k*v^m*w^(p + 1) +
      Int[Simplify[((e*f - d*g + k*(m + p + 1)*(2*c*d - b*e))*v - k*m*QuadraticResultant[a, b, c, d, e])/e]*
        v^(m - 1)*w^p, x]]

(* name: quadratic-expand-in-factor; method: algebraic expansion; reference: Rubi 1.2.1.3.20 *)
Int[Px_*(d_. + e_.*x_)^m_*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  With[{coefficients = CoefficientList[Px /. x -> (x - d)/e, x]},
    Sum[coefficients[[j + 1]]*Int[(d + e*x)^(m + j)*(a + b*x + c*x^2)^p, x], {j, 0, Length[coefficients] - 1}]] /;
  FreeQ[{a, b, c, d, e, m, p}, x] && Not[IGtQ[m, 0]] && PolynomialQ[Px, x]

End[]
