(* A Gaussian times an error function of another width. *)

(* name: error-function-against-gaussian; method: table of derivatives
   instance: E^(c - a^2*x^2)*Erf[b*x]; instance: Erfc[x]/E^(3*x^2) *)
Int[E^(c_. + d_.*x_^2)*F_[b_.*x_], x_Symbol] :=
  With[{r = Rt[-d, 2], s = -2*Sqrt[Pi]*E^c*OwenT[Sqrt[2]*r*x, b/r]/r},
    If[F === Erf, s, Int[E^(c + d*x^2), x] - s]] /;
  FreeQ[{b, c, d}, x] && (F === Erf || F === Erfc) && NegQ[d] && NeQ[d^2, b^4]

(* OwenT[h, a] vanishes as h grows, and at h = 0 it is ArcTan[a]/(2 Pi).
   name: definite-error-function-against-gaussian; method: table
   instance: Int[Erf[b*x]/E^(3*x^2), {x, 0, Infinity}]; instance: Int[Erfc[2*x]/E^(x^2), {x, 0, Infinity}] *)
Int[E^(d_.*x_^2)*F_[b_.*x_], {x_Symbol, 0, Infinity}] :=
  With[{angle = ArcTan[b/Sqrt[-d]]}, If[F === Erf, angle, Pi/2 - angle]/(Sqrt[Pi]*Sqrt[-d])] /;
  FreeQ[{b, d}, x] && (F === Erf || F === Erfc) && AboveQ[0, d] && ImaginaryPart[b] === 0
