(* Functions of w = ProductLog[z], where z = a y^n for a linear y.

   From z = w E^w follows n dy/y = (1 + w) dw/w, and y^(m + 1) is a piecewise constant multiple of w^k E^(k w) for
   k = (m + 1)/n. So y^m w^p dy/(1 + w) is a moment in w (exponential/moments.m). *)

Begin["`Private`"]

ProductLogQ[w_] := Head[w] === ProductLog && Not[FreeQ[w, x]] && (Length[w] == 1 || FreeQ[First[w], x])

(* An argument as coefficient base^degree, for a linear base. *)
Record[PowerOfLinear, {"coefficient", "base", "degree"}]

AsPowerOfLinear[a_.*y_^n_.] :=
  PowerOfLinear["coefficient" -> a, "base" -> y, "degree" -> n] /; FreeQ[{a, n}, x] && LinearQ[y, x]

(* The integral of v^m (c w)^p/(1 + w), where v is a multiple of the base. *)
OverOnePlus[v_, m_, c_, w_, p_] :=
  With[{z = AsPowerOfLinear[Last[w]], y = z["base"], n = z["degree"], k = Simplify[(m + 1)/n], weight = v^m*y,
      q = Simplify[k + p - 1]},
    MomentIntegral[Moment["variable" -> w, "root" -> Sqrt[w], "rate" -> k, "exponential" -> weight/w^k,
      "scale" -> If[IntegerQ[k], weight/Last[w]^k, weight/(w^k*E^(k*w))], "exponent" -> q,
      "power" -> (c*w)^p*w^(k - 1)]]/(n*D[y, x]) /;
    NeQ[k, 0] && (m === 0 || ProportionalQ[v, y])]

(* The integral of v^m (c w)^p. Parts leaves one moment, whose exponent is k + p - 1 or k + p, whichever is nearer to
   the end of its recurrence. *)
ByParts[v_, m_, c_, w_, p_] :=
  With[{z = AsPowerOfLinear[Last[w]], n = z["degree"], whole = v^m*z["base"]*(c*w)^p/D[z["base"], x],
      s = Simplify[m + 1 + n*p]},
    If[LtQ[s/n, 0],
      1/s \[Star] (whole + (n*p/c \[Star] OverOnePlus[v, m, c, w, p + 1])),
      1/(m + 1) \[Star] (whole - (n*p \[Star] OverOnePlus[v, m, c, w, p]))]]

(* name: product-log-power; method: integration by parts
   instance: x^m*(c*ProductLog[a*x^n])^p; instance: ProductLog[a + b*x]^2; instance: Sqrt[c*ProductLog[a/x]]
   instance: 1/(x^2*ProductLog[a*x]); instance: x*ProductLog[-1, a*x] *)
Int[Optional[v_^m_.]*(c_.*w_ProductLog)^p_., x_Symbol] :=
  ByParts[v, m, c, w, p] /; FreeQ[{c, m, p}, x] && (m === 0 || LinearQ[v, x]) && ProductLogQ[w]

(* name: product-log-over-one-plus; method: substitution
   instance: x^m*ProductLog[a*x^n]^p/(d + d*ProductLog[a*x^n]); instance: 1/(1 + ProductLog[a + b*x])
   instance: x/(1 + ProductLog[a/x]) *)
Int[Optional[v_^m_.]*Optional[(c_.*w_)^p_.]/(d_ + d_.*w_ProductLog), x_Symbol] :=
  1/d \[Star] OverOnePlus[v, m, c, w, p] /; FreeQ[{c, d, m, p}, x] && (m === 0 || LinearQ[v, x]) && ProductLogQ[w]

(* name: product-log-polynomial; method: Taylor expansion
   instance: x^2*ProductLog[a + b*x]; instance: (c + x)/(1 + ProductLog[a + x]) *)
Int[u_Times, x_Symbol] :=
  With[{P = PolynomialCofactor[u], w = TheProductLog[u]},
    IntegrateInPowersOf[P, AsPowerOfLinear[Last[w]]["base"], u/P] /; FunctionOfQ[u/P, w]] /;
  HasProductLogQ[u]

HasProductLogQ[u_] := Not[ElementaryQ[u]] && Not[FreeQ[u, ProductLog]]

(* The innermost one. *)
TheProductLog[u_] := SelectFirst[Reverse[Subexpressions[u, x]], ProductLogQ]

(* u with z/w for E^w. *)
WithoutExponential[E^(c_. + k_.*v_), w_] := E^c*(Last[w]/w)^k /; v === w && IntegerQ[k] && FreeQ[c, x]
WithoutExponential[u_, w_] := If[u === w || FreeQ[u, w], u, Map[WithoutExponential[#, w] &, u]]

(* Where the degree n of z is 1 or -1, x is an elementary function of w.
   name: product-log-substitution; method: substitution
   instance: Sin[ProductLog[a + b*x]]; instance: (a + ProductLog[b/x])^2; instance: x*E^ProductLog[x] *)
Int[u_, x_Symbol] :=
  With[{w = TheProductLog[u], z = AsPowerOfLinear[Last[w]], n = z["degree"], y = z["base"], t = FreshSymbol[u]},
    With[{inverse = ZeroOfLinear[y] + (x*E^x/z["coefficient"])^n/D[y, x]},
      With[{f = Simplify[(u /. w -> t /. x -> inverse /. t -> x)*D[inverse, x]]},
        WithoutExponential[Antiderivative[f, x] /. x -> w, w] /; FreeQ[f, ProductLog]]] /;
    n === 1 || n === -1] /;
  HasProductLogQ[u]

End[]
