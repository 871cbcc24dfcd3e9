(* Brings the square root of a cubic or a quartic to an even quartic, or to factors of degree one and two. *)

Phase["general algebraic"]

Begin["`Private`"]

(* With q^3 = b/a, t^2 = sign (1 + q x) is positive where the root is real.
   name: cubic-binomial-to-quartic; method: substitution; instance: 1/((3 + x)*Sqrt[a + b*x^3]) *)
Int[Nx_./((c_ + d_.*x_)*Sqrt[a_ + b_.*x_^3]), x_Symbol] :=
  Module[{q = Rt[b/a, 3], sign = If[PosQ[a], 1, -1], w, thirdKind, firstKind},
    w = sign + sign*q*x;
    {thirdKind, firstKind} = SolveCoefficients[{1, c + d*x}, Nx, x];
    2*sign*Sqrt[w]*Sqrt[1 - q*x + q^2*x^2]/Sqrt[a + b*x^3] \[Star]
      Subst[(thirdKind*Int[1/((Simplify[c*q - d] + sign*d*x^2)*Sqrt[3 - 3*sign*x^2 + x^4]), x] +
        firstKind/q*Int[1/Sqrt[3 - 3*sign*x^2 + x^4], x]), x, Sqrt[w]]] /;
  FreeQ[{a, b, c, d}, x] && LinearOrConstantQ[Nx, x] && NeQ[b*c^3, a*d^3]

(* The inversion turns each degree of a polynomial factor into one of a pole, and high poles have long answers. *)
$MostInvertedDegree = 4

(* x -> 1/x, followed by a shift, makes the quartic even.
   name: quartic-centred-at-infinity; method: substitution; instance: 1/Sqrt[1 + 4*x + 4*x^2 + 3*x^4] *)
Int[Px_.*v_Plus^p_, x_Symbol] :=
  With[{w = ExpandToSum[x^4*(v /. x -> 1/x), x], l = CentreOfZeros[w, x], even = InPowersOfLinear[w, l, x],
      t = l /. x -> 1/x, z = (x - FreeTerms[l, x])/Coefficient[l, x, 1]},
    -x^2*Sqrt[even /. x -> t]/(Coefficient[l, x, 1]*Sqrt[v])*Subst[Int[Together[Px /. x -> 1/z]/Sqrt[even], x], x, t] /;
    PolyQ[even, x^2]] /;
  p === -1/2 && PolyQ[v, x, 4] && RationalFunctionQ[Px, x] && DegreeBound[Px] <= $MostInvertedDegree &&
    Coefficient[v, x, 0] =!= 0

(* name: radicand-factors; method: piecewise constant extraction; instance: x/Sqrt[2 + x + x^3] *)
Int[u_.*v_Plus^p_, x_Symbol] :=
  With[{f = Factors[NonfreeFactors[Factor[v], x]], w = Times @@ Map[#^p &, f]},
    v^p/w*Int[u*w, x] /; Length[f] > 1 && AllTrue[f, DegreeBound[#] <= 2 &]] /;
  p === -1/2 && PolynomialQ[v, x] && CubicOrQuarticQ[v] && RationalFunctionQ[u, x]

(* A zero of the cubic v, by Cardano's formula, or by Viete's where all three are real. *)
CubicZero[v_, x_Symbol] :=
  With[{c = Coefficient[v, x, 3], h = Simplify[Coefficient[v, x, 2]/(3*c)], k = ExpansionAbout[v/c, x + h],
      p = k["linear"]/3, q = k["constant"]/2, d = Simplify[q^2 + p^3]},
    If[LtQ[d, 0],
      2*Sqrt[-p]*Cos[ArcCos[q/(p*Sqrt[-p])]/3],
      With[{r = Rt[Rt[d, 2] - q, 3]}, r - p/r]] - h /; NeQ[p, 0]]

(* name: cubic-radicand-zero; method: substitution; instance: x/Sqrt[1 + x + x^3]; instance: 1/Sqrt[1 - 3*x + x^3] *)
Int[Nx_./Sqrt[v_Plus], x_Symbol] :=
  With[{z = CubicZero[v, x], w = (D[v, x] /. x -> z) + (D[D[v, x], x]/2 /. x -> z)*x^2 + Coefficient[v, x, 3]*x^4},
    2*Sqrt[x - z]*Sqrt[w /. x -> Sqrt[x - z]]/Sqrt[v]*Subst[Int[(Nx /. x -> z + x^2)/Sqrt[w], x], x, Sqrt[x - z]]] /;
  PolynomialQ[v, x] && DegreeBound[v] == 3 && LinearOrConstantQ[Nx, x] && PolyQ[v, x, 3] && IrreducibleQ[v, x]

(* name: quartic-radicand-resolvent; method: piecewise constant extraction
   instance: 1/Sqrt[1 + x + x^2 + x^3 + x^4] *)
Int[1/Sqrt[v_Plus], x_Symbol] :=
  With[{w = Times @@ Map[Sqrt, QuarticFactors[v, x]]}, w/Sqrt[v]*Int[1/w, x]] /; PolyQ[v, x, 4]

End[]
