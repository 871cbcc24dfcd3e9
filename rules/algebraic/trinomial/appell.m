(* Px x^m T^p where no elementary or elliptic end is in reach. *)

(* name: trinomial-reduce-polynomial; method: undetermined coefficients;
   instance: (1 + x^3)^2*(a + b*x^3 + c*x^6)^p *)
Int[Px_*Optional[x_^m_.]*(a_ + Optional[b_.*x_^n_] + c_.*x_^j_.)^p_, x_Symbol] :=
  With[{u = PolynomialInTrinomialVariable[Px, j/2, x]},
    ReduceBesideTrinomial[u, m, j/2, a + b*x + c*x^2, p, 0, x] /; Exponent[u, x] > 1 && MinimumExponent[u, x] == 0] /;
  FreeQ[{a, b, c, j, m, n, p}, x] && Not[IntegerQ[p]] && TrinomialExponentsQ[b, n, j]

(* name: trinomial-term-by-term; method: algebraic expansion; instance: (d + e*x + x^n)*(a + b*x^n + c*x^(2*n))^p *)
Int[Px_*Optional[x_^m_.]*(a_ + Optional[b_.*x_^n_] + c_.*x_^j_.)^p_, x_Symbol] :=
  With[{u = ExpandToSum[Px, x]}, Map[Int[#*x^m*(a + b*x^n + c*x^j)^p, x] &, u] /; SumQ[u]] /;
  FreeQ[{a, b, c, j, m, n, p}, x] && TrinomialExponentsQ[b, n, j] && MonomialSumsQ[Px, x] &&
    (b =!= 0 || Not[IntegerQ[j]] || PolyQ[Px, x^(j/2)])

(* name: trinomial-appell; method: Appell series; reference: Rubi 1.2.2.2.10 *)
Int[Optional[x_^m_.]*(a_ + b_.*x_^n_ + c_.*x_^j_.)^p_, x_Symbol] :=
  Module[{s = Simplify[(m + 1)/n], f = FracPart[p], y, z},
    {y, z} = Map[#*x^n &, TrinomialSlopes[a, b, c]];
    a^IntPart[p]*x^(m + 1)*(a + b*x^n + c*x^j)^f/((m + 1)*(1 + y)^f*(1 + z)^f)*
      AppellF1[s, -p, -p, Simplify[s + 1], -y, -z]] /;
  FreeQ[{a, b, c, j, m, n, p}, x] && Not[IntegerQ[p]] && EqQ[j, 2*n]
