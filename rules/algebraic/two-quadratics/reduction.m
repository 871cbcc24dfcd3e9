(* A rational function times powers of two quadratics, W = a + b x + c x^2 and V = d + e x + f x^2. *)

Begin["`Private`"]

(* name: two-quadratics-partial-fractions; method: partial fractions;
   reference: Rubi 1.2.1.6.6.2, Rubi 1.2.1.6.6.5 *)
Int[Px_.*Optional[(g_. + h_.*x_)^m_]*(a_ + Optional[b_.*x_] + c_.*x_^2)^p_*(d_ + Optional[e_.*x_] + f_.*x_^2)^q_,
    x_Symbol] :=
  With[{u = ExpandIntegrand[Px*(g + h*x)^m*(a + b*x + c*x^2)^p*(d + e*x + f*x^2)^q, x]}, Int[u, x] /; SumQ[u]] /;
  FreeQ[{a, b, c, d, e, f, g, h}, x] && ILtQ[p, 0] && ILtQ[q, 0] && IntegerQ[m] && PolynomialQ[Px, x]

(* name: two-quadratics-raise-pole; method: Hermite reduction;
   reference: Rubi 1.2.1.6.6.3.1, Rubi 1.2.1.6.6.3.2; instance: x*Sqrt[1 + x + x^2]/(2 + x^2)^2 *)
Int[u_.*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_*(d_ + Optional[e_.*x_] + f_.*x_^2)^q_, x_Symbol] :=
  With[{w = a + b*x + c*x^2, v = d + e*x + f*x^2, k = Ceiling[p],
      step = HermiteStep[u*w^k, v*w, (q + 1)*D[v, x]*w + (p - k + 1)*v*D[w, x], v, x]},
    step["quotient"]*v^(q + 1)*w^(p - k + 1) + Int[step["remainder"]*v^(q + 1)*w^(p - k), x]] /;
  FreeQ[{a, b, c, d, e, f}, x] && FractionQ[p] && ILtQ[q, -1] && RationalFunctionQ[u, x]

(* name: two-quadratics-separate-pole; method: partial fractions; reference: Rubi 1.2.1.6.6.4;
   instance: Sqrt[1 + x + x^2]/(x*(2 + x^2)) *)
Int[u_.*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_/(d_ + Optional[e_.*x_] + f_.*x_^2), x_Symbol] :=
  With[{w = a + b*x + c*x^2, v = d + e*x + f*x^2, k = Ceiling[RationalTerm[p]],
      r = Simplify[PolynomialRemainder[u*w^k, v, x]]},
    Int[r*w^(p - k)/v, x] + Int[QuotientOfDifference[u*w^k, r, v, x]*w^(p - k), x] /;
    k != 0 || Not[LinearOrConstantQ[u, x]]] /;
  FreeQ[{a, b, c, d, e, f, p}, x] && Not[IntegerQ[p]] && RationalFunctionQ[u, x]

(* name: two-quadratics-even-and-odd; method: algebraic expansion; reference: Rubi 1.2.1.6.6.1.2 *)
Int[Px_*Optional[x_^m_]*(a_ + c_.*x_^2)^p_*(d_ + f_.*x_^2)^q_, x_Symbol] :=
  With[{coefficients = CoefficientList[Px, x]},
    Sum[coefficients[[i + 1]]*Int[x^(m + i)*(a + c*x^2)^p*(d + f*x^2)^q, x], {i, 0, Length[coefficients] - 1}] /;
    PowerBase[Px] =!= x] /;
  FreeQ[{a, c, d, f, m, p, q}, x] && PolynomialQ[Px, x]

(* name: two-quadratics-common-axis; method: completing the square *)
Int[Px_.*(a_. + b_.*x_ + c_.*x_^2)^p_*(d_. + e_.*x_ + f_.*x_^2)^q_, x_Symbol] :=
  Subst[Int[ExpandToSum[Px /. x -> (x - b)/(2*c), x]*
      (Simplify[a - b^2/(4*c)] + x^2/(4*c))^p*(Simplify[d - e^2/(4*f)] + Simplify[f/(4*c^2)]*x^2)^q, x],
    x, b + 2*c*x]/(2*c) /;
  FreeQ[{a, b, c, d, e, f, p, q}, x] && EqQ[c*e, b*f] && PolynomialQ[Px, x]

(* name: two-quadratics-split-pole; method: partial fractions *)
Int[Nx_.*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_/(d_ + Optional[e_.*x_] + f_.*x_^2), x_Symbol] :=
  SplitOverQuadraticRoots[(a + b*x + c*x^2)^p, Nx, d, e, f, x] /;
  FreeQ[{a, b, c, d, e, f, p}, x] && Not[IntegerQ[p]] && NeQ[e^2, 4*d*f] && LinearOrConstantQ[Nx, x]

(* w/bottom^2 as r + s t^2, with x for t = top/bottom. *)
InSquaredRatio[w_, top_, bottom_] := Module[{r, s}, {r, s} = SolveCoefficients[{bottom^2, top^2}, w, x]; r + s*x^2]

(* Both quadratics are combinations of the squares of two real linear factors, whose ratio is the new variable. *)
(* name: two-quadratics-complex-roots; method: substitution; instance: 1/(Sqrt[1 + x^2]*Sqrt[2 + 2*x + x^2]) *)
Int[1/(Sqrt[a_ + Optional[b_.*x_] + c_.*x_^2]*Sqrt[d_. + Optional[e_.*x_] + f_.*x_^2]), x_Symbol] :=
  Module[{w = a + b*x + c*x^2, v = d + e*x + f*x^2, top, bottom, t, u},
    {top, bottom} = PencilSquareRoots[a, b, c, d, e, f, x];
    t = top/bottom;
    u = Sqrt[InSquaredRatio[w, top, bottom]]*Sqrt[InSquaredRatio[v, top, bottom]];
    (u /. x -> t)*bottom^2/(Simplify[D[t, x]*bottom^2]*Sqrt[w]*Sqrt[v])*Subst[Int[1/u, x], x, t]] /;
  FreeQ[{a, b, c, d, e, f}, x] && LtQ[b^2 - 4*a*c, 0] && RationalQ[d, e, f] && NeQ[c*e, b*f]

(* The product of the p-th powers of the two linear factors of a + b x + c x^2, up to a constant. *)
PowersOfRootFactors[a_, b_, c_, p_, x_] :=
  With[{q = Rt[b^2 - 4*a*c, 2]}, QuadraticRootFactor[b, c, q, x]^p*QuadraticRootFactor[b, c, -q, x]^p]

(* name: two-quadratics-four-roots; method: piecewise constant extraction; reference: Rubi 1.2.1.6.6.7 *)
Int[Px_.*Optional[(g_. + h_.*x_)^m_]*(a_. + Optional[b_.*x_] + c_.*x_^2)^p_*(d_. + Optional[e_.*x_] + f_.*x_^2)^q_,
    x_Symbol] :=
  With[{u = PowersOfRootFactors[a, b, c, p, x]*PowersOfRootFactors[d, e, f, q, x]},
    (a + b*x + c*x^2)^p*(d + e*x + f*x^2)^q/u*Int[Px*(g + h*x)^m*u, x]] /;
  FreeQ[{a, b, c, d, e, f, g, h}, x] && HalfIntegerQ[p, q] && IntegerQ[m] && PolynomialQ[Px, x]

End[]
