(* ExpIntegralE and the incomplete gamma function times powers. *)

(* name: exponential-integral-exponential; method: definition of the exponential integral
   instance: ExpIntegralE[-1, b*x] *)
Int[ExpIntegralE[-1, z_], x_Symbol] := -1/(E^z*z*D[z, x]) /; LinearQ[z, x]

(* name: exponential-integral-power; method: integration by parts; instance: (d*x)^m*ExpIntegralE[n, b*x] *)
Int[Optional[w_^m_.]*ExpIntegralE[n_, z_], x_Symbol] :=
  If[m === 0, -ExpIntegralE[n + 1, z], w^m*z*(ExpIntegralE[n, z] - ExpIntegralE[-m, z])/(m + n)]/D[z, x] /;
  FreeQ[{m, n}, x] && LinearQ[z, x] && (m === 0 || ProportionalQ[w, z] && NeQ[m + n, 0])

(* name: exponential-integral-polynomial; method: integration by parts; instance: (c + d*x)^2*ExpIntegralE[n, a + x] *)
Int[Px_*ExpIntegralE[n_, z_], x_Symbol] :=
  (Int[D[Px, x]*ExpIntegralE[n + 1, z], x] - Px*ExpIntegralE[n + 1, z])/D[z, x] /;
  FreeQ[n, x] && LinearQ[z, x] && PolynomialQ[Px, x]

(* name: exponential-integral-elementary; method: recurrence; instance: ExpIntegralE[-2, a + x]/x *)
Int[u_*ExpIntegralE[n_, z_], x_Symbol] :=
  Sum[Pochhammer[1 - n - j, j]*Int[u/(E^z*z^(j + 1)), x], {j, 0, -n}] /; ILeQ[n, 0] && n > -12 && LinearQ[z, x]

(* name: exponential-integral-lower; method: integration by parts
   instance: ExpIntegralE[2, a + x]/x^3; instance: ExpIntegralE[2, b*x]/x^2 *)
Int[w_^m_*ExpIntegralE[n_, z_], x_Symbol] :=
  (w^(m + 1)*ExpIntegralE[n, z] + D[z, x]*Int[w^(m + 1)*ExpIntegralE[n - 1, z], x])/((m + 1)*D[w, x]) /;
  FreeQ[m, x] && IGtQ[n, 0] && LinearQ[{w, z}, x] && NeQ[m, -1]

(* name: gamma-elementary; method: recurrence; instance: Gamma[3, a + x]/x *)
Int[u_*Gamma[n_, z_], x_Symbol] :=
  Int[u*ExpandToSum[Sum[Pochhammer[n - j, j]*z^(n - 1 - j), {j, 0, n - 1}], x]/E^z, x] /;
  IGtQ[n, 1] && n < 12 && LinearQ[z, x] && LinearQ[1/u, x]

(* name: gamma-over-argument; method: recurrence; instance: Gamma[-2, a*x]/x *)
Int[Gamma[n_, z_]/w_, x_Symbol] :=
  (Int[Gamma[n + 1, z]/w, x] + Gamma[n, z]/D[w, x])/n /; ILtQ[n, 0] && LinearQ[z, x] && ProportionalQ[w, z]

(* name: gamma-power; method: integration by parts; instance: (d*x)^m*Gamma[n, b*x]; instance: Gamma[n, a + b*x] *)
Int[Optional[w_^m_.]*Gamma[n_, z_], x_Symbol] :=
  w^m*(z*Gamma[n, z] - Gamma[m + n + 1, z]/z^m)/((m + 1)*D[z, x]) /;
  FreeQ[{m, n}, x] && LinearQ[z, x] && (m === 0 || ProportionalQ[w, z] && NeQ[m, -1])
