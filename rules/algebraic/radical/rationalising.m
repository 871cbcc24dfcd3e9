(* Substitutions that make any integrand on a conic rational. Their answers are longer, so they come late. *)

Phase["general algebraic"]

(* name: euler-rationalise; method: Euler's substitution; instance: 1/((1 + x + x^3)*Sqrt[a + x^2])
   instance: 1/((2 + x^3)*Sqrt[3 + 2*x - x^2]) *)
Int[u_, x_Symbol] :=
  With[{v = InnermostRadical[u]["radicand"], b = Coefficient[v, x, 1], c = Coefficient[v, x, 2]},
    If[PosQ[c],
      IntegrateByEuler[u, v, EulerVariable["linear" -> Rt[c, 2]*x, "scale" -> 1]],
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
