(* An algebraic function times one exponential, whose exponent is a + b z^n for a linear z. *)

(* name: exponential-linear; method: exponential rule *)
Int[F_^v_, x_Symbol] := F^v/(Simplify[D[v, x]]*Log[F]) /; FreeQ[F, x] && LinearQ[v, x]

(* name: exponential-linear-power; method: integration by parts
   instance: x^m*F^(a + b*x); instance: E^(2*x)/(c + d*x)^3; instance: (c + d*x)^(3/2)/E^x *)
Int[z_^m_.*F_^v_, x_Symbol] :=
  With[{d = Coefficient[z, x, 1]},
    ExponentialMoment[F^v, F^Simplify[v /. x -> ZeroOfLinear[z]], Simplify[D[v, x]/d]*Log[F], z, Sqrt[z], m, z^m]/d] /;
  FreeQ[{F, m}, x] && LinearQ[v, x] && LinearQ[z, x]

(* The sum P - P'/k + P''/k^2 - ... *)
AlternatingDerivatives[P_, k_] := If[P === 0, 0, P - AlternatingDerivatives[ExpandToSum[D[P, x], x], k]/k]

(* name: exponential-polynomial; method: integration by parts *)
Int[Px_*F_^v_, x_Symbol] :=
  With[{k = Simplify[D[v, x]]*Log[F]}, F^v/k \[Star] ExpandToSum[AlternatingDerivatives[Px, k], x]] /;
  FreeQ[F, x] && LinearQ[v, x] && PolynomialQ[Px, x] && DegreeBound[Px] <= 60

(* name: exponential-of-logarithm; method: algebraic normalisation
   instance: x*F^(a + b*Log[c + x^2]); instance: 2^Log[x] *)
Int[u_.*F_^v_, x_Symbol] :=
  With[{y = Last[Logarithms[v]], k = LinearCoefficientsIn[v, y]},
    Int[u*F^k[[1]]*First[y]^(k[[2]]*Log[F]), x] /; FreeQ[k[[2]], x]] /;
  FreeQ[F, x] && Logarithms[v] =!= {} && AlgebraicFunctionQ[u, x]

(* name: exponential-product-of-numbers; method: algebraic normalisation; instance: x*2^x*3^x *)
Int[u_.*F_^v_*G_^w_, x_Symbol] :=
  Int[u*(F*G^(w/v))^v, x] /; RationalQ[F, G] && F > 0 && G > 0 && (w === v || w === -v) && Not[FreeQ[v, x]]

(* name: exponential-product; method: algebraic normalisation; instance: x*a^x*b^(x^2) *)
Int[u_.*F_^v_*G_^w_, x_Symbol] :=
  Int[u*E^ExpandToSum[v*Log[F] + w*Log[G], x], x] /;
  FreeQ[{F, G}, x] && Not[FreeQ[v, x]] && Not[FreeQ[w, x]] && AlgebraicFunctionQ[{v, w}, x] &&
    AllTrue[Factors[u], AlgebraicFunctionQ[#, x] || FreeQ[PowerBase[#], x] &]

(* name: exponential-nested-power; method: piecewise constant extraction; instance: x*(a*F^(b*x))^n *)
Int[u_.*(c_.*F_^v_)^n_, x_Symbol] :=
  (c*F^v)^n/F^(n*v)*Int[u*F^(n*v), x] /; FreeQ[{c, F, n}, x] && Not[FreeQ[v, x]] && FreeQ[u, F^v]

(* {a, b, z, n} with v = a + b z^n and z linear. *)
ShiftedPowerParts[v_] :=
  With[{y = SelectFirst[Subexpressions[v, x], PowerQ[#] && FreeQ[#[[2]], x] && LinearQ[#[[1]], x] &],
      f = InTermsOf[v, y]},
    {Coefficient[f, x, 0], Coefficient[f, x, 1], y[[1]], y[[2]]} /; LinearQ[f, x]]
ShiftedPowerParts[v_] :=
  With[{n = Exponent[v, x], z = RemoveContent[Coefficient[v, x, n - 1] + n*Coefficient[v, x, n]*x, x],
      k = TaylorCoefficients[v, z, x]},
    {First[k], Last[k], z, n} /; Length[Select[Rest[k], # =!= 0 &]] == 1] /;
  PolynomialQ[v, x] && DegreeBound[v] <= 12
ShiftedPowerParts[v_] :=
  With[{w = Together[v], z = NonfreeFactors[Denominator[w], x], P = w*z},
    {PolynomialQuotient[P, z, x], PolynomialRemainder[P, z, x], z, -1} /; LinearQ[z, x] && LinearQ[P, x]] /;
  RationalFunctionQ[v, x] && DegreeBound[v] <= 4

(* The integral of w F^v, where w is a multiple of z^m. *)
ShiftedPowerMoment[F_, v_, parts_, w_, m_] :=
  With[{z = parts[[3]], n = parts[[4]]},
    ExponentialMoment[F^v, F^parts[[1]], parts[[2]]*Log[F], z^n, z^(n/2), Simplify[(m + 1)/n - 1], w*z^(1 - n)]/
      (n*D[z, x])]

(* name: exponential-shifted-power; method: substitution
   instance: x^m*F^(a + b*x^n); instance: E^(a + b*x - x^2); instance: F^(a + b/(c + d*x)^2)/(c + d*x)^4 *)
Int[Optional[w_^m_.]*F_^v_, x_Symbol] :=
  With[{parts = ShiftedPowerParts[v]},
    ShiftedPowerMoment[F, v, parts, w^m, m] /; m === 0 || ProportionalQ[w, parts[[3]]]] /;
  FreeQ[{F, m}, x] && (m === 0 || LinearQ[w, x]) && AlgebraicFunctionQ[v, x]

(* name: exponential-polynomial-reduction; method: integration by parts
   instance: (1 + 3*x^3)*E^(x^3); instance: (a + x^4)*F^(x^2 + b*x) *)
Int[Px_Plus*F_^v_, x_Symbol] :=
  With[{parts = OperatorDivide[Px, 1, D[v, x]*Log[F], x, 0]},
    parts[[1]]*F^v + Int[parts[[2]]*F^v, x] /; parts[[1]] =!= 0] /;
  FreeQ[F, x] && PolynomialQ[{Px, v}, x] && DegreeBound[Px*v] <= 40

(* name: exponential-shifted-power-polynomial; method: Taylor expansion
   instance: x^2*F^(a + b*x + c*x^2); instance: (a + b*x)*E^(1/(c + x)) *)
Int[Px_*F_^v_, x_Symbol] :=
  With[{parts = ShiftedPowerParts[v], z = parts[[3]], k = TaylorCoefficients[Px, z, x]},
    Sum[If[k[[j]] === 0, 0, k[[j]]*ShiftedPowerMoment[F, v, parts, z^(j - 1), j - 1]], {j, Length[k]}]] /;
  FreeQ[F, x] && PolynomialQ[Px, x] && AlgebraicFunctionQ[v, x]

(* name: exponential-of-linear-fraction; method: substitution; instance: E^(a + b/(c + x))/(e + f*x)^2 *)
Int[u_*F_^v_, x_Symbol] :=
  With[{parts = ShiftedPowerParts[v], z = parts[[3]], d = D[z, x]},
    -Subst[Int[Together[(u /. x -> 1/(d*x) + ZeroOfLinear[z])/x^2]*F^(parts[[1]] + parts[[2]]*x), x], x, 1/z]/d /;
    parts[[4]] === -1] /;
  FreeQ[F, x] && RationalFunctionQ[{u, v}, x] && Not[PolynomialQ[v, x]]

(* name: exponential-partial-fractions; method: partial fractions
   instance: E^x*x^2/(a + x)^2; instance: F^(b*x)*(a + x)^2*x^m *)
Int[u_*F_^v_, x_Symbol] :=
  With[{w = ExpandIntegrand[u, x]}, IntegrateTermsTimes[F^v, w] /; SumQ[w] || NonfreeFactors[w, x] =!= u] /;
  FreeQ[F, x] && LinearQ[v, x] && (RationalFunctionQ[u, x] || LinearProductQ[u, x])

(* name: exponential-nonlinear-pole; method: integration by parts and partial fractions
   instance: E^(b*x)*x/(a + x^2)^2; instance: F^x/(a + b*x + c*x^2) *)
Int[Px_.*w_^n_*F_^v_, x_Symbol] :=
  If[n == -1,
    Plus @@ Map[#[[1]]*D[#[[2]], x]*Int[F^v/#[[2]], x] &, ResiduesAndPoles[Px/w]],
    With[{parts = ExactAndSimpleParts[Px*w^n], k = D[v, x]*Log[F]},
      F^v*parts[[1]] + IntegrateTermsTimes[F^v, Apart[parts[[2]] - k*parts[[1]], x]]]] /;
  FreeQ[F, x] && ILtQ[n, 0] && LinearQ[v, x] && PolynomialQ[{Px, w}, x] && Exponent[Px, x] < Exponent[w, x]
