(* Products of two logarithms. *)

Begin["`Private`"]

(* u is the derivative of the first logarithm, so the second is differentiated.
   name: logarithms-one-a-derivative; method: integration by parts
   instance: (a + b*Log[c*x^n])^2*Log[d*(e + f*x)^m]/x *)
Int[u_.*(a_. + b_.*Log[v_])^p_.*(c_. + d_.*Log[w_]), x_Symbol] :=
  With[{s = ExactRatio[u, b*LogDerivative[v]]*(a + b*Log[v])^(p + 1)/(p + 1)},
    s*(c + d*Log[w]) - d*Int[s*LogSlope[w], x]] /;
  FreeQ[{a, b, c, d, p}, x] && NeQ[p, -1] && AlgebraicFunctionQ[w, x] &&
    (IGtQ[p, 0] || ExactlyProportionalQ[LogDerivative[v], LogDerivative[w]])

(* The second logarithm is a multiple of the first plus a piecewise constant.
   name: logarithms-proportional; method: piecewise constant extraction
   instance: x*(a + b*Log[c*x^n])^p*(d + e*Log[f*x^r]); instance: Log[a*x]*Log[b*x^2]/(1 + x) *)
Int[u_.*(a_. + b_.*Log[v_])^p_.*(c_. + d_.*Log[w_])^q_., x_Symbol] :=
  With[{k = ExactRatio[d*LogDerivative[w], b*LogDerivative[v]], L = a + b*Log[v]},
    With[{gap = c + d*Log[w] - (k \[Star] L)},
      Sum[Binomial[q, j]*k^j*If[j == q, 1, gap^(q - j)]*Int[u*L^(p + j), x], {j, 0, q}]]] /;
  FreeQ[{a, b, c, d, p}, x] && IGtQ[q, 0] && Not[FreeQ[v, x]] && AlgebraicFunctionQ[u, x] &&
    (Not[IGtQ[p, 0]] || p >= q && (v === w || SimplePolesQ[u]))

(* s plus the constant that makes it vanish where the argument w does, if it has only one zero or pole. *)
VanishingWith[s_, w_] :=
  With[{l = 1/NonfreeFactors[LogSlope[w], x]}, s - Simplify[s /. x -> ZeroOfLinear[l]] /; LinearQ[l, x]]
VanishingWith[s_, w_] := s

(* u = s' + t, where t has simple poles. Both logarithms are differentiated against s'.
   name: logarithms-by-parts; method: integration by parts
   instance: x*(a + b*Log[c*x^n])^2*Log[1 + e*x]; instance: Log[x]*Log[a + Sqrt[x]]/Sqrt[x] *)
Int[u_.*(a_. + b_.*Log[v_])^p_.*(c_. + d_.*Log[w_])^q_., x_Symbol] :=
  With[{L = a + b*Log[v], M = c + d*Log[w],
      split = If[RationalFunctionQ[u, x], SplitRational[u],
        RationalSplit["primitive" -> Antiderivative[u, x], "simple" -> 0]],
      s = If[p > 1, VanishingWith[split["primitive"], v], split["primitive"]], t = split["simple"]},
    s*L^p*M^q - p*b*Int[Together[s*LogSlope[v]]*L^(p - 1)*M^q, x] - q*d*Int[Together[s*LogSlope[w]]*L^p*M^(q - 1), x] +
      IntegrateTermsTimes[L^p*M^q, t] /;
    s =!= 0 && AlgebraicFunctionQ[s, x]] /;
  FreeQ[{a, b, c, d}, x] && IGtQ[q, 0] && IGeQ[p, q] && AlgebraicFunctionQ[{u, v, w}, x]

(* For the logarithms f and g of linear functions (two-poles.m): f divided by its multiple, and the difference of two
   that are so divided. *)
UnitLog[f_FractionLog] := FractionLog[f, "value" -> f["value"]/f["multiple"], "multiple" -> 1]
LogDifference[A_FractionLog, B_FractionLog] := FractionLog[A, "value" -> A["value"] - B["value"], "bottom" -> B["top"]]

DistinctLinearLogsQ[f_FractionLog, g_FractionLog] :=
  f["bottom"] === 1 && g["bottom"] === 1 && NeQ[LinearDeterminant[f["top"], g["top"]], 0]

(* With A and B scaled to residue 1, 2 A B = A^2 + B^2 - (A - B)^2, and A - B has two poles.
   name: logarithms-three-poles; method: polarisation; instance: Log[a + x]*Log[c*(b + x)^n]/x *)
Int[u_*(a_. + b_.*Log[v_])*(c_. + d_.*Log[w_]), x_Symbol] :=
  With[{f = AsFractionLog[a + b*Log[v], b*LogDerivative[v]], g = AsFractionLog[c + d*Log[w], d*LogDerivative[w]],
      poles = SimplePoles[u], A = UnitLog[f], B = UnitLog[g]},
    f["multiple"]*g["multiple"]/2*(PolesTimesLogPower[poles, A, 2, x] + PolesTimesLogPower[poles, B, 2, x] -
      PolesTimesLogPower[poles, LogDifference[A, B], 2, x]) /;
    DistinctLinearLogsQ[f, g]] /;
  FreeQ[{a, b, c, d}, x] && RationalFunctionQ[{LogDerivative[v], LogDerivative[w]}, x] && SimplePolesQ[u]

(* Likewise 3 A B^2 = (A - B)^3 - A^3 + 3 A^2 B + B^3, and against dA the term A^2 B yields to parts.
   name: logarithms-square-against-other; method: polarisation; instance: Log[a*x]*Log[b + x]^2/x *)
Int[u_*(a_. + b_.*Log[v_])*(c_. + d_.*Log[w_])^2, x_Symbol] :=
  With[{k = ExactRatio[u, b*LogDerivative[v]],
      f = AsFractionLog[a + b*Log[v], b*LogDerivative[v]], g = AsFractionLog[c + d*Log[w], d*LogDerivative[w]],
      A = UnitLog[f], B = UnitLog[g], l = f["top"], poles = {SimplePole["residue" -> 1, "factor" -> l]}},
    k*f["multiple"]^2*g["multiple"]^2*((PolesTimesLogPower[poles, LogDifference[A, B], 3, x] - A["value"]^4/4 +
      PolesTimesLogPower[poles, B, 3, x])/3 + Int[A["value"]^2*B["value"]*D[l, x]/l, x]) /;
    DistinctLinearLogsQ[f, g]] /;
  FreeQ[{a, b, c, d}, x] && RationalFunctionQ[{LogDerivative[v], LogDerivative[w]}, x]

(* name: logarithm-against-arctangent; method: integration by parts; instance: Log[c*x]^2*(a + b*ArcTan[k*x])/x *)
Int[u_*(a_. + b_.*Log[v_])^p_.*(c_. + d_.*F_[w_]), x_Symbol] :=
  With[{s = ExactRatio[u, b*LogDerivative[v]]*(a + b*Log[v])^(p + 1)/(p + 1)},
    s*(c + d*F[w]) - d*Int[s*Together[D[F[w], x]], x]] /;
  FreeQ[{a, b, c, d}, x] && IGtQ[p, 0] && InverseTangentHeadQ[F] && RationalFunctionQ[w, x]

End[]
