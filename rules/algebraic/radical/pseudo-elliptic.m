(* Rational functions over a root of a cubic or a quartic whose third-kind part is elementary. *)

Phase["general algebraic"]

Begin["`Private`"]

(* With z = d x/c and y^2 = a (1 + k z^3), the pole z = -1 is for some k a point of order 3, 6 or 4 on the curve. Then
   one linear numerator, over (1 + z) y, has an elementary integral over z. For k = 4 and a = 1 the numerator is 1 - 2
   z, and the integral is 2 ArcTan[Sqrt[3] (1 + 2 z)/y]/Sqrt[3]. *)
Record[TorsionPole, {"numerator", "integral"}]

CubicTorsionPole[k_, a_, z_, y_] :=
  Which[
    k == 4, TorsionPole["numerator" -> 1 - 2*z, "integral" -> 2*ScaledArcTan[3*a, Simplify[1 + 2*z]/y]],
    k == -8, TorsionPole["numerator" -> 1 - 2*z, "integral" -> -2*ScaledArcTan[-a, Simplify[1 - 2*z]^2/(3*y)]/3],
    k == 10 + 6*Sqrt[3], CubicTorsionPoleOfOrderFour[Sqrt[3], a, z, y],
    k == 10 - 6*Sqrt[3], CubicTorsionPoleOfOrderFour[-Sqrt[3], a, z, y]]

CubicTorsionPoleOfOrderFour[w_, a_, z_, y_] :=
  TorsionPole["numerator" -> w - 2 + z, "integral" -> (1 - w)*ScaledArcTan[(3 + 2*w)*a, Simplify[1 + (1 + w)*z]/y]]

(* name: cubic-pseudo-elliptic-linear-pole; method: pseudo-elliptic integral
   instance: (e + f*x)/((c + x)*Sqrt[c^3 + 4*x^3]); instance: x/((2 - x)*Sqrt[a + a*x^3])
   instance: 1/((1 + Sqrt[3] + x)*Sqrt[1 + x^3]); instance: x/((1 - Sqrt[3] + x)*Sqrt[a + a*x^3]) *)
Int[Nx_./((c_ + d_.*x_)*Sqrt[a_ + b_.*x_^3]), x_Symbol] :=
  Module[{y = Sqrt[a + b*x^3], pole, elementary, elliptic},
    pole = TorsionPole[CubicTorsionPole[b*c^3/(a*d^3), a, Simplify[d/c]*x, y]];
    {elementary, elliptic} = SolveCoefficients[{pole["numerator"], c + d*x}, Nx, x];
    elementary/d*pole["integral"] + If[elliptic === 0, 0, elliptic*Int[1/y, x]]] /;
  FreeQ[{a, b, c, d}, x] && LinearOrConstantQ[Nx, x]

(* The integral of n/(w Sqrt[v]) as a multiple of that of 1/(1 - k t^2), where t = m/Sqrt[v], plus one of the first
   kind. The pole w has to divide v - k m^2. *)
IntegrateByRootRatio[n_, w_, v_, m_, x_Symbol] :=
  Module[{k, g, elementary, elliptic},
    {k} = SolveModulo[{m^2}, v, w, x];
    g = PolynomialQuotient[v - k*m^2, w, x];
    {elementary, elliptic} = SolveCoefficients[{D[m, x]*v - m*D[v, x]/2, g*w}, n*g, x];
    elementary*If[k === 0, m/Sqrt[v], ScaledArcTan[-k, m/Sqrt[v]]] + If[elliptic === 0, 0, elliptic*Int[1/Sqrt[v], x]]]

RootRatioQ[n_, w_, v_, m_, x_Symbol] := IntegrateByRootRatio[n, w, v, m, x] =!= 0

(* The pole divides v - k m^2, which is at most a quartic, and the numerator is of no higher degree.
   name: pseudo-elliptic-root-ratio; method: pseudo-elliptic integral
   instance: (a - x^4)/((a + e*x^2 + x^4)*Sqrt[a + b*x^2 + x^4]); instance: (2 - 2*x - x^2)/((2 + x^2)*Sqrt[1 + x^3]) *)
Int[u_*v_Plus^p_, x_Symbol] :=
  With[{r = Together[u*v^(p + 1/2)], n = Numerator[r], w = Denominator[r],
      m = SelectFirst[Join[{x}, Select[Map[PowerBase, Factors[Factor[v]]], SumQ[#] && 0 < DegreeBound[#] <= 2 &]],
        RootRatioQ[n, w, v, #, x] &]},
    IntegrateByRootRatio[n, w, v, m, x]] /;
  (p === -1/2 || p === 1/2) && PolynomialQ[v, x] && CubicOrQuarticQ[v] && RationalFunctionQ[u, x] &&
    0 < DegreeBound[Denominator[u]] <= $MostEllipticDegree && DegreeBound[u] <= 2*$MostEllipticDegree

(* name: cube-root-opposite-pole; method: pseudo-elliptic integral; instance: (e + f*x)/((c + x)*(x^3 - c^3)^(1/3)) *)
Int[Nx_./((c_ + d_.*x_)*(a_ + b_.*x_^3)^(1/3)), x_Symbol] :=
  Module[{y = (a + b*x^3)^(1/3), r = Rt[b, 3], atPole, plain},
    {atPole, plain} = SolveCoefficients[{c, c + d*x}, Nx, x];
    plain*Int[1/y, x] +
      atPole/(2^(4/3)*r)*(3*CubeRootPoleTerms[r*Simplify[x - c/d]/2^(2/3), y] + Log[(c + d*x)^2*(c - d*x)]/2)] /;
  FreeQ[{a, b, c, d}, x] && EqQ[b*c^3 + a*d^3, 0] && LinearOrConstantQ[Nx, x]

(* name: cube-root-half-pole; method: pseudo-elliptic integral; instance: (e + f*x)/((c + x)*(x^3 + 2*c^3)^(1/3)) *)
Int[Nx_./((c_ + d_.*x_)*(a_ + b_.*x_^3)^(1/3)), x_Symbol] :=
  Module[{y = (a + b*x^3)^(1/3), r = Rt[b, 3], atPole, plain},
    {atPole, plain} = SolveCoefficients[{c - d*x, c + d*x}, Nx, x];
    plain*Int[1/y, x] - atPole/r*(3*CubeRootPoleTerms[r*Simplify[x + 2*c/d], y] + Log[c + d*x])] /;
  FreeQ[{a, b, c, d}, x] && EqQ[2*b*c^3, a*d^3] && LinearOrConstantQ[Nx, x]

End[]
