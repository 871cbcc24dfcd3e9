(* ExpIntegralE and the incomplete gamma function times powers. The derivative of ExpIntegralE[n + 1, z] is
   -ExpIntegralE[n, z], and that of Gamma[n, z] is -z^(n - 1) E^(-z). *)

Begin["`Private`"]

(* ExpIntegralE[n + 1, z], in its elementary form where that is one term. *)
NextExpIntegral[n_, z_] := If[n === -1, 1/(z*E^z), ExpIntegralE[n + 1, z]]

(* The elementary form of either function has a term for each unit of its order, and each term is a further integral. *)
$MostElementaryOrder = 11

(* name: exponential-integral-power; method: integration by parts; instance: (d*x)^m*ExpIntegralE[n, b*x]
   instance: ExpIntegralE[-1, a + b*x] *)
Int[Optional[w_^m_.]*ExpIntegralE[n_, z_], x_Symbol] :=
  If[m === 0, -NextExpIntegral[n, z], w^m*z*(ExpIntegralE[n, z] - ExpIntegralE[-m, z])/(m + n)]/D[z, x] /;
  FreeQ[{m, n}, x] && LinearQ[z, x] && (m === 0 || ProportionalQ[w, z] && NeQ[m + n, 0])

(* name: exponential-integral-polynomial; method: integration by parts; instance: (c + d*x)^2*ExpIntegralE[n, a + x] *)
Int[Px_*ExpIntegralE[n_, z_], x_Symbol] :=
  (Int[D[Px, x]*NextExpIntegral[n, z], x] - Px*NextExpIntegral[n, z])/D[z, x] /;
  FreeQ[n, x] && LinearQ[z, x] && PolynomialQ[Px, x]

(* name: exponential-integral-elementary; method: recurrence; instance: ExpIntegralE[-2, a + x]/x *)
Int[u_*ExpIntegralE[n_, z_], x_Symbol] :=
  Sum[Pochhammer[1 - n - j, j]*Int[u/(E^z*z^(j + 1)), x], {j, 0, -n}] /;
  ILeQ[n, 0] && -n <= $MostElementaryOrder && LinearQ[z, x]

(* name: exponential-integral-lower; method: integration by parts
   instance: ExpIntegralE[2, a + x]/x^3; instance: ExpIntegralE[2, b*x]/x^2 *)
Int[w_^m_*ExpIntegralE[n_, z_], x_Symbol] :=
  (w^(m + 1)*ExpIntegralE[n, z] + D[z, x]*Int[w^(m + 1)*ExpIntegralE[n - 1, z], x])/((m + 1)*D[w, x]) /;
  FreeQ[m, x] && IGtQ[n, 0] && LinearQ[{w, z}, x] && NeQ[m, -1]

(* name: exponential-integral-times-wave; method: integration by parts
   instance: Sin[b*x]*ExpIntegralE[1, a*x]; instance: x*E^(b*x)*ExpIntegralE[2, a + x] *)
Int[u_*ExpIntegralE[n_, z_], x_Symbol] :=
  With[{s = Antiderivative[u, x], rest = D[ExpIntegralE[n, z], x] \[Star] Expand[s]},
    s*ExpIntegralE[n, z] - Int[rest, x] /; ElementaryQ[s] && IntegrableQ[rest, x]] /;
  IGtQ[n, 0] && n <= $MostElementaryOrder && LinearQ[z, x] && ElementaryQ[u] && EntireQ[u]

(* name: gamma-elementary; method: recurrence; instance: Gamma[3, a + x]/x *)
Int[u_*Gamma[n_, z_], x_Symbol] :=
  Int[u*ExpandToSum[Sum[Pochhammer[n - j, j]*z^(n - 1 - j), {j, 0, n - 1}], x]/E^z, x] /;
  IGtQ[n, 1] && n <= $MostElementaryOrder && LinearQ[z, x] && LinearQ[1/u, x]

(* name: gamma-over-argument; method: recurrence; instance: Gamma[-2, a*x]/x *)
Int[Gamma[n_, z_]/w_, x_Symbol] :=
  (Int[Gamma[n + 1, z]/w, x] + Gamma[n, z]/D[w, x])/n /; ILtQ[n, 0] && LinearQ[z, x] && ProportionalQ[w, z]

(* name: gamma-power; method: integration by parts; instance: (d*x)^m*Gamma[n, b*x]; instance: Gamma[n, a + b*x] *)
Int[Optional[w_^m_.]*Gamma[n_, z_], x_Symbol] :=
  w^m*(z*Gamma[n, z] - Gamma[m + n + 1, z]/z^m)/((m + 1)*D[z, x]) /;
  FreeQ[{m, n}, x] && LinearQ[z, x] && (m === 0 || ProportionalQ[w, z] && NeQ[m, -1])

End[]
