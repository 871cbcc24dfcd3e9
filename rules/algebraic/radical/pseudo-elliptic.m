(* Rational functions over a root of a cubic or a quartic whose third-kind part is elementary. *)

Phase["general algebraic"]

(* For z = d x/c and y^2 = a (1 + k z^3): {n, F} where F is the integral of n/((1 + z) y) over z. The pole is then a
   point of order 3, 6 or 4 on the curve. *)
CubicTorsionPole[k_, a_, z_, y_] :=
  Which[
    k == 4, {1 - 2*z, 2*ScaledArcTan[3*a, Simplify[1 + 2*z]/y]},
    k == -8, {1 - 2*z, -2*ScaledArcTan[-a, Simplify[1 - 2*z]^2/(3*y)]/3},
    k == 10 + 6*Sqrt[3], CubicTorsionPoleOfOrderFour[Sqrt[3], a, z, y],
    k == 10 - 6*Sqrt[3], CubicTorsionPoleOfOrderFour[-Sqrt[3], a, z, y]]

CubicTorsionPoleOfOrderFour[w_, a_, z_, y_] :=
  {w - 2 + z, (1 - w)*ScaledArcTan[(3 + 2*w)*a, Simplify[1 + (1 + w)*z]/y]}

(* name: cubic-pseudo-elliptic-linear-pole; method: pseudo-elliptic integral
   instance: (e + f*x)/((c + x)*Sqrt[c^3 + 4*x^3]); instance: x/((2 - x)*Sqrt[a + a*x^3])
   instance: 1/((1 + Sqrt[3] + x)*Sqrt[1 + x^3]); instance: x/((1 - Sqrt[3] + x)*Sqrt[a + a*x^3]) *)
Int[Nx_./((c_ + d_.*x_)*Sqrt[a_ + b_.*x_^3]), x_Symbol] :=
  With[{y = Sqrt[a + b*x^3], parts = CubicTorsionPole[b*c^3/(a*d^3), a, Simplify[d/c]*x, y],
      k = SolveCoefficients[{parts[[1]], c + d*x}, Nx, x]},
    k[[1]]/d*parts[[2]] + If[k[[2]] === 0, 0, k[[2]]*Int[1/y, x]]] /;
  FreeQ[{a, b, c, d}, x] && LinearOrConstantQ[Nx, x]

(* The integral of n/(w Sqrt[v]) as a multiple of that of 1/(1 - k t^2), where t = m/Sqrt[v], plus one of the first
   kind. The pole w has to divide v - k m^2. *)
IntegrateByRootRatio[n_, w_, v_, m_, x_Symbol] :=
  With[{k = First[SolveCoefficients[{PolynomialRemainder[m^2, w, x]}, PolynomialRemainder[v, w, x], x]],
      g = PolynomialQuotient[v - k*m^2, w, x],
      c = SolveCoefficients[{D[m, x]*v - m*D[v, x]/2, g*w}, n*g, x]},
    c[[1]]*If[k === 0, m/Sqrt[v], ScaledArcTan[-k, m/Sqrt[v]]] + If[c[[2]] === 0, 0, c[[2]]*Int[1/Sqrt[v], x]]]

RootRatioQ[n_, w_, v_, m_, x_Symbol] := IntegrateByRootRatio[n, w, v, m, x] =!= 0

(* name: pseudo-elliptic-root-ratio; method: pseudo-elliptic integral
   instance: (a - x^4)/((a + e*x^2 + x^4)*Sqrt[a + b*x^2 + x^4]); instance: (2 - 2*x - x^2)/((2 + x^2)*Sqrt[1 + x^3]) *)
Int[u_*v_Plus^p_, x_Symbol] :=
  With[{r = Together[u*v^(p + 1/2)], n = Numerator[r], w = Denominator[r],
      m = SelectFirst[Join[{x}, Select[Map[PowerBase, Factors[Factor[v]]], SumQ[#] && 0 < DegreeBound[#] <= 2 &]],
        RootRatioQ[n, w, v, #, x] &]},
    IntegrateByRootRatio[n, w, v, m, x]] /;
  (p === -1/2 || p === 1/2) && PolynomialQ[v, x] && 3 <= DegreeBound[v] <= 4 && RationalFunctionQ[u, x] &&
    0 < DegreeBound[Denominator[u]] <= 4 && DegreeBound[u] <= 8

(* The polynomial p of degree k with u = x^k p(x + r/x). *)
InReciprocalSum[u_, k_, r_, x_Symbol] :=
  With[{c = SolveCoefficients[Table[(x^2 + r)^i*x^(k - i), {i, 0, k}], u, x]}, Sum[c[[i + 1]]*x^i, {i, 0, k}]]

(* Both the quartic and the differential are unchanged by x -> r/x.
   name: pseudo-elliptic-palindrome; method: substitution
   instance: (1 - x^2)/((1 + k*x + x^2)*Sqrt[1 + b*x + c*x^2 + b*x^3 + x^4]) *)
Int[u_/Sqrt[v_Plus], x_Symbol] :=
  With[{r = Simplify[Coefficient[v, x, 1]/Coefficient[v, x, 3]], w = InReciprocalSum[v, 2, r, x], t = x + r/x,
      f = Together[u*x/(x^2 - r)], k = Ceiling[Max[Exponent[Numerator[f], x], Exponent[Denominator[f], x]]/2]},
    x*Sqrt[w /. x -> t]/Sqrt[v]*
      Subst[Int[InReciprocalSum[Numerator[f], k, r, x]/(InReciprocalSum[Denominator[f], k, r, x]*Sqrt[w]), x], x, t]] /;
  PolyQ[v, x, 4] && RationalFunctionQ[u, x] && DegreeBound[u] <= 12 && Not[PolynomialQ[u, x]]

(* name: cube-root-opposite-pole; method: pseudo-elliptic integral; instance: (e + f*x)/((c + x)*(x^3 - c^3)^(1/3)) *)
Int[Nx_./((c_ + d_.*x_)*(a_ + b_.*x_^3)^(1/3)), x_Symbol] :=
  With[{y = (a + b*x^3)^(1/3), r = Rt[b, 3], k = SolveCoefficients[{c, c + d*x}, Nx, x]},
    k[[2]]*Int[1/y, x] +
      k[[1]]/(2^(4/3)*r)*(3*CubeRootPoleTerms[r*Simplify[x - c/d]/2^(2/3), y] + Log[(c + d*x)^2*(c - d*x)]/2)] /;
  FreeQ[{a, b, c, d}, x] && EqQ[b*c^3 + a*d^3, 0] && LinearOrConstantQ[Nx, x]

(* name: cube-root-half-pole; method: pseudo-elliptic integral; instance: (e + f*x)/((c + x)*(x^3 + 2*c^3)^(1/3)) *)
Int[Nx_./((c_ + d_.*x_)*(a_ + b_.*x_^3)^(1/3)), x_Symbol] :=
  With[{y = (a + b*x^3)^(1/3), r = Rt[b, 3], k = SolveCoefficients[{c - d*x, c + d*x}, Nx, x]},
    k[[2]]*Int[1/y, x] - k[[1]]/r*(3*CubeRootPoleTerms[r*Simplify[x + 2*c/d], y] + Log[c + d*x])] /;
  FreeQ[{a, b, c, d}, x] && EqQ[2*b*c^3, a*d^3] && LinearOrConstantQ[Nx, x]
