(* A rational function times a whole power of a logarithm whose derivative is rational. The rational function is a
   derivative plus simple poles (residues.m). The derivative goes by parts, and the poles give polylogarithms
   (two-poles.m). So Log[x]/(1 + x)^2 leaves 1/(x (1 + x)), and Log[x]/(1 + x) gives PolyLog[2, -x]. *)

Begin["`Private`"]

(* The integral of s' L^p, where L' = d. *)
LogPowerByParts[s_, L_, d_, p_] :=
  Which[
    s === 0, 0,
    p == 1, s*L - If[LinearQ[s, x], Int[Together[s*d], x], IntegrateTermsTimes[d, s]],
    True, (s \[Star] L^p) - p*Int[Together[s*d]*L^(p - 1), x]]

(* u dx is a rational function of t = x^k times dt, and L is a multiple of Log[t] but for a constant.
   name: logarithm-of-monomial-rational; method: integration by parts
   instance: (a + b*Log[c*x^n])^2/(x*(d + e*x^r)^2); instance: x^3*Log[x]/(a + x^2); instance: Log[x]^2/(1 + Sqrt[x]) *)
Int[u_*(a_. + b_.*Log[w_])^p_., x_Symbol] :=
  With[{n = b*ExactRatio[LogDerivative[w], 1/x], L = a + b*Log[w], form = PowerForm[PowerSubstitution[u, x]],
      k = form["exponent"]},
    With[{split = SplitRational[form["outer"]], s = split["primitive"] /. x -> x^k,
        log = FractionLog["value" -> L, "multiple" -> n/k, "top" -> x, "bottom" -> 1]},
      (If[s === 0, 0, (s \[Star] L^p) - n*p*IntegrateTermsTimes[L^(p - 1)/x, s]] +
        PolesTimesLogPower[SimplePoles[split["simple"]], log, p, x^k])/k] /;
    RationalFunctionQ[form["outer"], x]] /;
  FreeQ[{a, b}, x] && IGtQ[p, 0] && AlgebraicFunctionQ[u, x]

(* name: logarithm-power-substitution; method: substitution
   instance: x^3*Log[a + b*x^2]^2; instance: (a + b*Log[c*(d + e*Sqrt[x])^n])^2; instance: Log[a + x^n]/x *)
Int[u_.*(a_. + b_.*Log[w_])^p_., x_Symbol] :=
  With[{form = PowerForm[PowerSubstitution[u*(a + b*Log[w])^p, x]], k = form["exponent"]},
    Subst[Int[form["outer"], x], x, x^k]/k /; k =!= 1] /;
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
  With[{split = SplitRational[u], L = a + b*Log[w], d = b*LogSlope[w]},
    LogPowerByParts[VanishingAtPole[split["primitive"], d], L, d, p] +
      If[split["simple"] === 0, 0, Int[Together[split["simple"]]*L^p, x]] /;
    split["primitive"] =!= 0] /;
  FreeQ[{a, b}, x] && IGtQ[p, 0] && RationalFunctionQ[u, x] && RationalFunctionQ[LogDerivative[w], x] &&
    Not[FreeQ[w, x]]

(* name: logarithm-simple-poles; method: partial fractions and integration by parts
   instance: (a + b*Log[c*(d + e*x)^n])^2/(f + g*x); instance: Log[(a + x)/(b + x)]/(x*(c + x^2)) *)
Int[u_*(a_. + b_.*Log[w_])^p_., x_Symbol] :=
  SimplePolesTimesLogPower[u, a + b*Log[w], p] /;
  FreeQ[{a, b}, x] && IGtQ[p, 0] && RationalFunctionQ[LogDerivative[w], x] && SimplePolesQ[u]

(* The integral of u L for one partial fraction u, where L' = d has several poles. By parts, d and u change roles: u is
   a sum of derivatives of functions G that have two poles each. *)
FractionTimesLogarithm[u_, L_, d_] :=
  With[{v = 1/PoleFactorOf[u]},
    Plus @@ Map[Function[G, G*L - SimplePolesTimesLogPower[d, G, 1]],
      If[QuadraticQ[v, x] && FreeQ[u*v, x], {Antiderivative[u, x]}, Map[LogOfPole, SimplePoles[u]]]]]

LogOfPole[pole_SimplePole] := pole["residue"]*Log[pole["factor"]]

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
  With[{poles = SimplePoles[b*LogDerivative[w]], own = SimplePoles[u], L = a + b*Log[w]},
    With[{first = SimplePole[First[poles]], j = first["residue"], n = first["factor"],
        second = SimplePole[Last[poles]], k = second["residue"], d = second["factor"], M = Log[n/d],
        ofTop = FractionLog["value" -> L + k*M, "multiple" -> j + k, "top" -> n, "bottom" -> 1],
        ofBottom = FractionLog["value" -> L - j*M, "multiple" -> j + k, "top" -> d, "bottom" -> 1],
        ofQuotient = FractionLog["value" -> M, "multiple" -> 1, "top" -> n, "bottom" -> d]},
      (j*PolesTimesLogPower[own, ofTop, 2, x] + k*PolesTimesLogPower[own, ofBottom, 2, x])/(j + k) -
        j*k*PolesTimesLogPower[own, ofQuotient, 2, x] /;
      NeQ[j + k, 0]] /;
    Length[poles] == 2] /;
  FreeQ[{a, b}, x] && RationalFunctionQ[LogDerivative[w], x] && SimplePolesQ[u] && SimplePolesQ[LogDerivative[w]]

End[]
