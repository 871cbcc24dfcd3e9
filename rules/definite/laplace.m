(* Laplace and Fourier transforms that neither an antiderivative nor one Mellin transform gives. *)

(* name: laplace-of-bessel-j; method: Laplace transform
   instance: Int[E^(-2*x)*BesselJ[1, 3*x], {x, 0, Infinity}] *)
Int[E^(a_.*x_)*BesselJ[m_, b_.*x_], {x_Symbol, 0, Infinity}] :=
  ((Sqrt[a^2 + b^2] + a)/b)^m/Sqrt[a^2 + b^2] /; FreeQ[{a, b, m}, x] && AboveQ[0, a] && AboveQ[b, 0] && AboveQ[m, -1]

(* name: laplace-of-bessel-i; method: Laplace transform
   instance: Int[E^(-3*x)*BesselI[1, 2*x], {x, 0, Infinity}] *)
Int[E^(a_.*x_)*BesselI[m_, b_.*x_], {x_Symbol, 0, Infinity}] :=
  ((-a - Sqrt[a^2 - b^2])/b)^m/Sqrt[a^2 - b^2] /; FreeQ[{a, b, m}, x] && AboveQ[b, 0] && AboveQ[-a, b] && AboveQ[m, -1]

(* name: laplace-of-root-quadratic; method: Laplace transform
   instance: Int[E^(-2*x)/Sqrt[x^2 - 9], {x, 3, Infinity}] *)
Int[E^(a_.*x_)*(c_ + x_^2)^p_, {x_Symbol, b_, Infinity}] :=
  Gamma[p + 1]*(-2*b/a)^(p + 1/2)*BesselK[p + 1/2, -a*b]/Sqrt[Pi] /;
  FreeQ[{a, c, p}, x] && FiniteQ[b] && EqQ[c, -b^2] && AboveQ[b, 0] && AboveQ[0, a] && AboveQ[p, -1]

(* name: cosine-transform-of-quadratic-power; method: Fourier transform
   instance: Int[Cos[2*x]/(3 + x^2)^(3/2), {x, 0, Infinity}] *)
Int[Cos[k_.*x_]*(a_ + b_.*x_^2)^p_, {x_Symbol, 0, Infinity}] :=
  With[{r = Sqrt[a/b], w = SignOf[k]*k}, Sqrt[Pi]*b^p*(2*r/w)^(p + 1/2)*BesselK[p + 1/2, r*w]/Gamma[-p]] /;
  FreeQ[{a, b, k, p}, x] && AboveQ[a, 0] && AboveQ[b, 0] && AboveQ[0, p]

(* name: sine-transform-of-bose-factor; method: Fourier transform
   instance: Int[Sin[2*x]/(E^(3*x) - 1), {x, 0, Infinity}] *)
Int[Sin[k_.*x_]/(-1 + E^(c_.*x_)), {x_Symbol, 0, Infinity}] :=
  Pi*Coth[Pi*k/c]/(2*c) - 1/(2*k) /; FreeQ[{c, k}, x] && AboveQ[c, 0] && ImaginaryPart[k] === 0

(* name: sine-transform-of-fermi-factor; method: Fourier transform
   instance: Int[Sin[2*x]/(E^(3*x) + 1), {x, 0, Infinity}] *)
Int[Sin[k_.*x_]/(1 + E^(c_.*x_)), {x_Symbol, 0, Infinity}] :=
  1/(2*k) - Pi*Csch[Pi*k/c]/(2*c) /; FreeQ[{c, k}, x] && AboveQ[c, 0] && ImaginaryPart[k] === 0

(* name: moment-of-bessel-j; method: Mellin transform
   instance: Int[BesselJ[4, 2*x]/x^4, {x, 0, Infinity}] *)
Int[Optional[x_^m_.]*BesselJ[n_, b_.*x_], {x_Symbol, 0, Infinity}] :=
  Mellin[BesselJ[n, b*x], m + 1, x] /; FreeQ[{b, m, n}, x] && AboveQ[m + n, -1] && AboveQ[1/2, m]
