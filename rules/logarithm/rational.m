(* A rational function times a whole power of a logarithm whose derivative is rational. *)

(* The integral of L^p times the sum of r dl/l over the poles {r, l}, where dL = k dz/z and z = n/d. The linear
   functions have x for t. Infinity is the pole l = 1, and l/d is a multiple of 1 - z/z(pole). *)
PolesTimesLogPower[poles_, k_, n_, d_, L_, p_, t_] :=
  With[{all = Join[poles, {{Simplify[-Plus @@ Map[First, poles]], 1}}]},
    If[HasPoleQ[all, n] && Not[HasPoleQ[all, d]],
      Plus @@ Map[#[[1]]*PoleTimesLogPower[#[[2]], -k, d, n, L, p, t] &, all],
      Plus @@ Map[#[[1]]*PoleTimesLogPower[#[[2]], k, n, d, L, p, t] &, all]]]

HasPoleQ[poles_, l_] := AnyTrue[poles, NeQ[#[[1]], 0] && EqQ[LinearDeterminant[#[[2]], l], 0] &]

PoleTimesLogPower[l_, k_, n_, d_, L_, p_, t_] :=
  With[{top = LinearDeterminant[d, l], bottom = LinearDeterminant[n, l]},
    Which[
      EqQ[top, 0], 0,
      EqQ[bottom, 0], L^(p + 1)/(k*(p + 1)),
      True, With[{z = Simplify[top*n/(bottom*d)], w = Simplify[LinearDeterminant[n, d]*l/(bottom*d)]},
        L^p*Log[If[LeafCount[1 - z] <= LeafCount[w] + 2, 1 - z, w] /. x -> t] +
          k*PolyLogsByParts[p*x^(p - 1), L, k, 2, z /. x -> t]]]]

(* The integral of u L^p, where u has only simple poles and L' is as for TwoPoleForm. L may be an arctangent. *)
SimplePolesTimesLogPower[u_, L_, p_] :=
  With[{form = TwoPoleForm[D[L, x]]}, PolesTimesLogPower[ResiduesAndPoles[u], form[[1]], form[[2]], form[[3]], L, p, x]]

(* The integral of s' L^p, where L' = d. *)
LogPowerByParts[s_, L_, d_, p_] :=
  Which[
    s === 0, 0,
    p == 1, s*L - If[LinearQ[s, x], Int[Together[s*d], x], IntegrateTermsTimes[d, s]],
    True, (s \[Star] L^p) - p*Int[Together[s*d]*L^(p - 1), x]]

(* name: logarithm-of-monomial-rational; method: integration by parts
   instance: (a + b*Log[c*x^n])^2/(x*(d + e*x^r)^2); instance: x^3*Log[x]/(a + x^2); instance: Log[x]^2/(1 + Sqrt[x]) *)
Int[u_*(a_. + b_.*Log[w_])^p_., x_Symbol] :=
  With[{n = b*ConstantRatio[LogDerivative[w], 1/x], L = a + b*Log[w], form = PowerSubstitution[u, x], k = form[[1]]},
    With[{parts = ExactAndSimpleParts[form[[2]]], s = parts[[1]] /. x -> x^k},
      (If[s === 0, 0, (s \[Star] L^p) - n*p*IntegrateTermsTimes[L^(p - 1)/x, s]] +
        PolesTimesLogPower[ResiduesAndPoles[parts[[2]]], n/k, x, 1, L, p, x^k])/k] /;
    RationalFunctionQ[form[[2]], x]] /;
  FreeQ[{a, b}, x] && IGtQ[p, 0] && AlgebraicFunctionQ[u, x]

(* name: logarithm-power-substitution; method: substitution
   instance: x^3*Log[a + b*x^2]^2; instance: (a + b*Log[c*(d + e*Sqrt[x])^n])^2; instance: Log[a + x^n]/x *)
Int[u_.*(a_. + b_.*Log[w_])^p_., x_Symbol] :=
  With[{form = PowerSubstitution[u*(a + b*Log[w])^p, x], k = form[[1]]},
    Subst[Int[form[[2]], x], x, x^k]/k /; k =!= 1] /;
  FreeQ[{a, b, p}, x] && AlgebraicFunctionQ[{u, w}, x] && Not[FreeQ[w, x]]

(* s plus the constant that makes it vanish at a pole of d, where that keeps it one term. *)
VanishingAtPole[s_, d_] :=
  With[{l = PowerBase[SelectFirst[Factors[PoleFactorOf[d]], LinearQ[PowerBase[#], x] &]]},
    Simplify[Together[s - (s /. x -> ZeroOfLinear[l])]]] /;
  LinearQ[s, x] || LinearQ[1/s, x]
VanishingAtPole[s_, d_] := s

(* name: logarithm-rational-by-parts; method: integration by parts
   instance: x^2*Log[c*(a + b*x^2)^p]; instance: (f + g*x)*Log[(a + x)/(b + x)]^2; instance: Log[a + x]/(x^2*(b + x)) *)
Int[u_.*(a_. + b_.*Log[w_])^p_., x_Symbol] :=
  With[{parts = ExactAndSimpleParts[u], L = a + b*Log[w], d = b*LogSlope[w]},
    LogPowerByParts[VanishingAtPole[parts[[1]], d], L, d, p] +
      If[parts[[2]] === 0, 0, Int[Together[parts[[2]]]*L^p, x]] /;
    parts[[1]] =!= 0] /;
  FreeQ[{a, b}, x] && IGtQ[p, 0] && RationalFunctionQ[u, x] && RationalFunctionQ[LogDerivative[w], x] &&
    Not[FreeQ[w, x]]

SimplePolesQ[u_] := RationalFunctionQ[u, x] && First[ExactAndSimpleParts[u]] === 0

(* name: logarithm-simple-poles; method: partial fractions and integration by parts
   instance: (a + b*Log[c*(d + e*x)^n])^2/(f + g*x); instance: Log[(a + x)/(b + x)]/(x*(c + x^2)) *)
Int[u_*(a_. + b_.*Log[w_])^p_., x_Symbol] :=
  SimplePolesTimesLogPower[u, a + b*Log[w], p] /;
  FreeQ[{a, b}, x] && IGtQ[p, 0] && RationalFunctionQ[LogDerivative[w], x] && SimplePolesQ[u]

(* The integral of u L for one partial fraction u, where L' = d has several poles. *)
FractionTimesLogarithm[u_, L_, d_] :=
  With[{v = 1/PoleFactorOf[u]},
    Plus @@ Map[With[{G = If[ListQ[#], #[[1]]*Log[#[[2]]], #]}, G*L - SimplePolesTimesLogPower[d, G, 1]] &,
      If[QuadraticQ[v, x] && FreeQ[u*v, x], {Antiderivative[u, x]}, ResiduesAndPoles[u]]]]

(* name: logarithm-several-poles; method: partial fractions and integration by parts
   instance: Log[c*(a + b*x^2)^p]/(d + e*x); instance: Log[a + x^2]/(b + x^2) *)
Int[u_*(a_. + b_.*Log[w_]), x_Symbol] :=
  With[{terms = Terms[Apart[u, x]], L = a + b*Log[w], d = b*LogSlope[w]},
    If[Length[terms] > 1, IntegrateTermsTimes[L, Plus @@ terms], FractionTimesLogarithm[First[terms], L, d]]] /;
  FreeQ[{a, b}, x] && RationalFunctionQ[LogDerivative[w], x] && SimplePolesQ[u] && SimplePolesQ[LogDerivative[w]]

(* With L' = j n'/n + k d'/d and M = Log[n/d], (j + k) L^2 = j (L + k M)^2 + k (L - j M)^2 - j k (j + k) M^2, and each
   of these has at most two poles.
   name: logarithm-squared-three-poles; method: polarisation; instance: Log[(a + x)^p*(b + x)^q]^2/(c + x) *)
Int[u_*(a_. + b_.*Log[w_])^2, x_Symbol] :=
  With[{poles = ResiduesAndPoles[b*LogDerivative[w]], own = ResiduesAndPoles[u], L = a + b*Log[w]},
    With[{j = poles[[1]][[1]], n = poles[[1]][[2]], k = poles[[2]][[1]], d = poles[[2]][[2]], M = Log[n/d]},
      (j*PolesTimesLogPower[own, j + k, n, 1, L + k*M, 2, x] + k*PolesTimesLogPower[own, j + k, d, 1, L - j*M, 2, x])/
        (j + k) - j*k*PolesTimesLogPower[own, 1, n, d, M, 2, x] /;
      NeQ[j + k, 0]] /;
    Length[poles] == 2] /;
  FreeQ[{a, b}, x] && RationalFunctionQ[LogDerivative[w], x] && SimplePolesQ[u] && SimplePolesQ[LogDerivative[w]]
