(* What remains after reduction: brings in the zeros of a pole or of a radicand, or a substitution that serves always. *)

(* name: binomial-pole-halves; method: partial fractions; instance: x*(1 + x)^n/(a + b*x^4) *)
Int[u_/(a_ + Optional[b_.*x_^n_] + c_.*x_^j_), x_Symbol] :=
  With[{r = PolynomialRemainder[RationalFactors[u, x], a + b*x^(j/2) + c*x^j, x], 
      q = If[b === 0, 2*Rt[-a, 2]*Rt[c, 2], Rt[Simplify[b^2 - 4*a*c], 2]]},
    Sum[With[{w = QuadraticRootFactor[b, c, -s*q, x], v = w /. x -> x^(j/2)},
      s*Coefficient[w, x, 1]/q*Int[PolynomialRemainder[r, v, x]*IrrationalFactors[u, x]/v, x]], {s, {-1, 1}}]] /;
  FreeQ[{a, b, c}, x] && j === 4 && (b === 0 || n === 2) && NeQ[b^2, 4*a*c] && AlgebraicFunctionQ[u, x] &&
    Not[RationalFunctionQ[u, x] || RationalOnConicQ[u, x]] && ProperNumeratorQ[u, 4, x]

ProperNumeratorQ[u_, n_, x_Symbol] := With[{r = RationalFactors[u, x]}, PolynomialQ[r, x] && DegreeBound[r] < n]

RationalOnConicQ[u_, x_Symbol] :=
  Length[Radicands[u]] == 1 && OnConicQ[u, x] && RationalFunctionQ[ReplaceRoot[u, Radicands[u][[1]][[1]], 2, x, x], x]

(* name: euler-rationalise; method: Euler's substitution; instance: 1/((1 + x + x^3)*Sqrt[a + x^2])
   instance: 1/((2 + x^3)*Sqrt[3 + 2*x - x^2]) *)
Int[u_, x_Symbol] :=
  With[{v = Radicands[u][[1]][[1]], b = Coefficient[v, x, 1], c = Coefficient[v, x, 2]},
    If[PosQ[c],
      IntegrateByEuler[u, v, Rt[c, 2]*x, 1, x],
      With[{q = Rt[b^2 - 4*Coefficient[v, x, 0]*c, 2], r = Rt[-c, 2]},
        IntegrateOnConic[u, v, Simplify[(b + 2*c*x)/(q + 2*r*Sqrt[v])], (2*q*x/(1 + x^2) - b)/(2*c),
          q*(1 - x^2)/(2*r*(1 + x^2)), x]]] /;
    NeQ[b^2, 4*Coefficient[v, x, 0]*c]] /;
  AlgebraicFunctionQ[u, x] && RationalOnConicQ[u, x] && DegreeBound[u] <= $MostFactoredDegree

(* name: two-roots-rationalise; method: substitution; instance: (1 + x)^(1/3)/((2 + x)^(1/3)*(1 + x + x^3)) *)
Int[u_*(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_, x_Symbol] :=
  With[{k = Denominator[m], w = (c*x^k - a)/(b - d*x^k)},
    Subst[Int[Factor[(u*(c + d*x)^(m + n) /. x -> w)*x^(k*m)*D[w, x]], x], x, (a + b*x)^(1/k)/(c + d*x)^(1/k)]] /;
  FreeQ[{a, b, c, d}, x] && FractionQ[m] && IntegerQ[m + n] && NeQ[b*c, a*d] && RationalFunctionQ[u, x] &&
    Denominator[m]*DegreeBound[u] <= $MostFactoredDegree

(* name: cubic-binomial-pole-zeros; method: partial fractions; instance: x*(1 + x)^n/(a + b*x^3) *)
Int[u_/(a_ + b_.*x_^3), x_Symbol] :=
  With[{r = Rt[a, 3], s = Rt[b, 3], w = IrrationalFactors[u, x]},
    Sum[r/(3*a)*(u/w /. x -> -r/(k*s))*Int[w/(r + k*s*x), x], {k, {1, -(-1)^(1/3), (-1)^(2/3)}}]] /;
  FreeQ[{a, b}, x] && LinearProductQ[u, x] && Not[RationalFunctionQ[u, x]] && ProperNumeratorQ[u, 3, x]

(* Whether w is one over the square root of a cubic or a quartic, which may be in factors. *)
EllipticDifferentialQ[w_, x_Symbol] :=
  AllTrue[Factors[w], PowerExponent[#] === -1/2 && PolynomialQ[PowerBase[#], x] &] && 3 <= DegreeBound[w] <= 4

(* name: quadratic-pole-zeros; method: partial fractions; instance: x/((2 + x + x^2)*Sqrt[1 + x^4]) *)
Int[u_/(a_ + Optional[b_.*x_] + c_.*x_^2), x_Symbol] :=
  With[{w = IrrationalFactors[u, x]},
    SplitOverQuadraticRoots[w, u/w, a, b, c, x] /;
    EllipticDifferentialQ[w, x] && LinearOrConstantQ[u/w, x] && (b =!= 0 || Not[PolyQ[1/w^2, x^2]])] /;
  FreeQ[{a, b, c}, x] && AlgebraicFunctionQ[u, x] && NeQ[b^2, 4*a*c]

(* With q^3 = b/a, t^2 = sign (1 + q x) is positive where the root is real.
   name: cubic-binomial-to-quartic; method: substitution; instance: 1/((3 + x)*Sqrt[a + b*x^3]) *)
Int[Nx_./((c_ + d_.*x_)*Sqrt[a_ + b_.*x_^3]), x_Symbol] :=
  With[{q = Rt[b/a, 3], sign = If[PosQ[a], 1, -1], w = sign + sign*q*x, k = SolveCoefficients[{1, c + d*x}, Nx, x]},
    2*sign*Sqrt[w]*Sqrt[1 - q*x + q^2*x^2]/Sqrt[a + b*x^3] \[Star]
      Subst[(k[[1]]*Int[1/((Simplify[c*q - d] + sign*d*x^2)*Sqrt[3 - 3*sign*x^2 + x^4]), x] +
        k[[2]]/q*Int[1/Sqrt[3 - 3*sign*x^2 + x^4], x]), x, Sqrt[w]]] /;
  FreeQ[{a, b, c, d}, x] && LinearOrConstantQ[Nx, x] && NeQ[b*c^3, a*d^3]

(* x -> 1/x, followed by a shift, makes the quartic even.
   name: quartic-centred-at-infinity; method: substitution; instance: 1/Sqrt[1 + 4*x + 4*x^2 + 3*x^4] *)
Int[Px_.*v_Plus^p_, x_Symbol] :=
  With[{w = ExpandToSum[x^4*(v /. x -> 1/x), x], l = CentreOfZeros[w, x], even = InPowersOfLinear[w, l, x],
      t = l /. x -> 1/x, z = (x - FreeTerms[l, x])/Coefficient[l, x, 1]},
    -x^2*Sqrt[even /. x -> t]/(Coefficient[l, x, 1]*Sqrt[v])*Subst[Int[Together[Px /. x -> 1/z]/Sqrt[even], x], x, t] /;
    PolyQ[even, x^2]] /;
  p === -1/2 && PolyQ[v, x, 4] && RationalFunctionQ[Px, x] && DegreeBound[Px] <= 4 && Coefficient[v, x, 0] =!= 0

(* name: radicand-factors; method: piecewise constant extraction; instance: x/Sqrt[2 + x + x^3] *)
Int[u_.*v_Plus^p_, x_Symbol] :=
  With[{f = Factors[NonfreeFactors[Factor[v], x]], w = Times @@ Map[#^p &, f]},
    v^p/w*Int[u*w, x] /; Length[f] > 1 && AllTrue[f, DegreeBound[#] <= 2 &]] /;
  p === -1/2 && PolynomialQ[v, x] && 3 <= DegreeBound[v] <= 4 && RationalFunctionQ[u, x]

(* A zero of the cubic v, by Cardano's formula, or by Viete's where all three are real. *)
CubicZero[v_, x_Symbol] :=
  With[{c = Coefficient[v, x, 3], h = Simplify[Coefficient[v, x, 2]/(3*c)], k = TaylorCoefficients[v/c, x + h, x],
      p = k[[2]]/3, q = k[[1]]/2, d = Simplify[q^2 + p^3]},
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

(* name: root-of-one-linear-among-others; method: substitution; instance: 1/(Sqrt[1 + x]*Sqrt[1 + Sqrt[2 + x]]) *)
Int[u_, x_Symbol] :=
  With[{root = SelectFirst[Reverse[Radicands[u]], LinearQ[First[#], x] && RootInSumQ[u, #] &], v = First[root], k = Last[root]},
    IntegrateInRoot[u, v, k, (x^k - Coefficient[v, x, 0])/Coefficient[v, x, 1], x] /; k*DegreeBound[u] <= $MostFactoredDegree] /;
  AlgebraicFunctionQ[u, x]

(* name: algebraic-distribute; method: algebraic expansion; instance: (1 + x^n + x^(3*n))*(a + b*x^n)^p *)
Int[u_*v_Plus, x_Symbol] :=
  With[{w = Plus @@ Map[u*# &, Terms[v]]}, Int[w, x] /; IntegrableQ[w, x]] /; AlgebraicFunctionQ[u*v, x] && Length[v] <= 12
