(* Logarithms beside radicals and symbolic powers, and functions of one logarithm. *)

Begin["`Private`"]

(* name: logarithm-of-shifted-binomial; method: substitution; instance: x*Log[c*(d + e*(f + g*x)^n)^q] *)
Int[Px_.*(a_. + b_.*Log[c_.*(d_ + e_.*z_Plus^n_)^q_.]), x_Symbol] :=
  Subst[Int[ExpandToSum[InTermsOf[Px, z], x]*(a + b*Log[c*(d + e*x^n)^q]), x], x, z]/D[z, x] /;
  FreeQ[{a, b, c, d, e, n, q}, x] && LinearQ[z, x] && PolynomialQ[Px, x]

(* name: logarithm-algebraic-by-parts; method: integration by parts
   instance: x^m*Log[c*(a + b*x^n)^p]; instance: x*Sqrt[d + e*x]*(a + b*Log[c*x^n]) *)
Int[u_.*(a_. + b_.*Log[w_]), x_Symbol] :=
  With[{s = Antiderivative[u, x]},
    s*(a + b*Log[w]) - b*IntegrateTermsTimes[LogSlope[w], s] /; AlgebraicFunctionQ[s, x]] /;
  FreeQ[{a, b}, x] && AlgebraicFunctionQ[{u, w}, x] && Not[FreeQ[w, x]]

(* The root of the one linear radicand v becomes the variable.
   name: logarithm-linear-root; method: substitution; instance: Sqrt[f + g*x]*Log[c*(d + e*x)^n]^2 *)
Int[u_*(a_. + b_.*Log[w_])^p_., x_Symbol] :=
  With[{roots = Radicands[u], root = Radical[First[roots]], v = root["radicand"], k = root["index"]},
    With[{inverse = x^k/D[v, x] + ZeroOfLinear[v]},
      With[{f = ReplaceRoot[u, v, k, x, inverse]},
        k/D[v, x]*Subst[Int[Together[x^(k - 1)*f]*(a + b*Log[ReplaceRoot[w, v, k, x, inverse]])^p, x], x, v^(1/k)] /;
        RationalFunctionQ[f, x]]] /;
    Length[roots] == 1 && LinearQ[v, x]] /;
  FreeQ[{a, b}, x] && IGtQ[p, 0] && AlgebraicFunctionQ[u, x] && RationalFunctionQ[LogDerivative[w], x]

(* name: logarithm-conjugate-roots; method: piecewise constant extraction
   instance: Log[x]/(x*Sqrt[d + e*x]*Sqrt[d - e*x]) *)
Int[u_*(a_ + b_.*x_)^p_*(c_ + d_.*x_)^p_, x_Symbol] :=
  With[{v = a*c + b*d*x^2}, (a + b*x)^p*(c + d*x)^p/v^p*Int[u*v^p, x]] /;
  FreeQ[{a, b, c, d}, x] && HalfIntegerQ[p] && EqQ[b*c + a*d, 0] && Logarithms[u] =!= {}

(* With r^2 = e + f x + g x^2, Euler's t = Sqrt[g] x + f/(2 Sqrt[g]) + r has dt/t = Sqrt[g] dx/r and makes x rational.
   name: logarithm-over-quadratic-root; method: integration by parts and Euler's substitution
   instance: Log[a + x]/Sqrt[b + c*x^2]; instance: Log[c*x^n]/(Sqrt[d + x]*Sqrt[d - x]) *)
Int[u_*(a_. + b_.*Log[w_]), x_Symbol] :=
  Module[{d, e, f, g, s, t, inverse},
    {e, f, g} = CoefficientList[1/u^2, x];
    s = Rt[g, 2];
    t = s*x + f/(2*s) + 1/u;
    inverse = (x - Simplify[e - f^2/(4*g)]/x - f/s)/(2*s);
    d = Together[(LogDerivative[w] /. x -> inverse)*D[inverse, x]];
    (Log[t]*(a + b*Log[w]) - b*(SimplePolesTimesLogPower[d, Log[x], 1] /. x -> t))/s /;
    NeQ[f^2, 4*e*g]] /;
  FreeQ[{a, b}, x] && QuadraticQ[1/u^2, x] && RationalFunctionQ[LogDerivative[w], x] && SimplePolesQ[LogDerivative[w]]

(* u = s' + rest for an algebraic s, and the rest is for the rule above.
   name: logarithm-quadratic-root-by-parts; method: integration by parts; instance: x^2*Sqrt[d + e*x^2]*Log[c*x^n] *)
Int[u_*(a_. + b_.*Log[w_]), x_Symbol] :=
  With[{s = Plus @@ Select[Terms[ExpandToSum[Antiderivative[u, x], x]], AlgebraicFunctionQ[#, x] &],
      rest = Together[u - D[s, x]], L = a + b*Log[w]},
    s*L - b*IntegrateTermsTimes[LogSlope[w], s] + Int[rest*L, x] /;
    s =!= 0 && QuadraticQ[1/NonfreeFactors[rest, x]^2, x]] /;
  FreeQ[{a, b}, x] && AlgebraicFunctionQ[u, x] && RationalFunctionQ[u^2, x] && RationalFunctionQ[LogDerivative[w], x]

(* name: logarithm-scaled-power; method: piecewise constant extraction; instance: (f*x)^(n - 1)*Log[a + x^n]^2 *)
Int[(c_*x_)^m_*u_, x_Symbol] := (c*x)^m/x^m*Int[x^m*u, x] /; FreeQ[{c, m}, x] && Logarithms[u] =!= {}

FactorsInLogarithm[u_, y_] := Times @@ Select[Factors[u], FunctionOfQ[#, y] &]

(* With y = Log[w], the factors that are no function of y are a multiple of E^(k y) dy.
   name: logarithm-substitution; method: substitution
   instance: 1/(x*Sqrt[1 + Log[x]^2]); instance: x^m*E^(Log[c*x^n]^2) *)
Int[u_, x_Symbol] :=
  With[{y = First[Logarithms[u]], f = FactorsInLogarithm[u, y], d = LogSlope[First[y]], k = RateAgainst[u/f, d]},
    With[{g = E^(k*x)*InTermsOf[f, y]},
      Simplify[u/(f*d*First[y]^k)]*Subst[Int[g, x], x, y] /; IntegrableQ[g, x]] /;
    f =!= 1] /;
  Logarithms[u] =!= {}

(* name: logarithm-function-times-polynomial; method: Taylor expansion; instance: x*E^(Log[a + b*x]^2) *)
Int[u_Times, x_Symbol] :=
  With[{y = First[Logarithms[u]], P = PolynomialCofactor[u], l = 1/NonfreeFactors[LogSlope[First[y]], x]},
    With[{w = ExpandInPowers[P, l, x]}, IntegrateTermsTimes[u/P, w] /; SumQ[w] && Not[LinearQ[w, x] && w === l]] /;
    P =!= 1 && LinearQ[l, x] && FunctionOfQ[u/P, y]] /;
  Logarithms[u] =!= {}

(* Ahead of the trigonometric substitutions, which would put a square root beside the logarithm.
   name: logarithm-of-trigonometric; method: integration by parts
   instance: Cos[x]*Log[Sin[x]]; instance: Log[a*Tan[x]] *)
Int[u_.*(a_. + b_.*Log[w_]), x_Symbol] :=
  PrimitiveByParts[u, a, b, Log[w], 1] /; FreeQ[{a, b}, x] && HasTrigQ[w] && FreeQ[u, Log[w]]

End[]
