(* Fourier coefficients over a half turn. With r = (Sqrt[a^2 - b^2] - a)/b, a + b*Cos[x] is a multiple of
   1 - 2*r*Cos[x] + r^2, whose reciprocal and logarithm are geometric and logarithmic series in r*E^(I*x). *)

Begin["`Private`"]

PoleInDisc[a_, b_] := (Sqrt[a^2 - b^2] - a)/b

(* Of E^(d + I*k*x + c*z), where z is E^(I*x) or its reciprocal: one term of the exponential series has a mean. *)
MeanOnCircle[c_*u_, x_Symbol] := c*MeanOnCircle[u, x] /; FreeQ[c, x]
MeanOnCircle[E^v_, x_Symbol] :=
  With[{w = Expand[v]},
    With[{wave = SelectFirst[Terms[w], HasExponentialQ[#] &]},
      With[{n = -Coefficient[w - wave, x, 1]/LogDerivative[wave]},
        If[n < 0, 0, E^(w - wave /. x -> 0)*(wave /. x -> 0)^n/Factorial[n]] /;
          PolynomialQ[w - wave, x] && Exponent[w - wave, x] <= 1 && LogDerivative[wave]^2 === -1 && IntegerQ[n]]]]

HarmonicQ[n_] := AssumedIntegerQ[n] && AboveQ[n, 0]

End[]

(* name: poisson-kernel-coefficient; method: residues on the circle
   instance: Int[Cos[3*x]/(5 + 2*Cos[x]), {x, 0, Pi}] *)
Int[Cos[n_*x_]/(a_ + b_.*Cos[x_]), {x_Symbol, 0, Pi}] :=
  Pi*PoleInDisc[a, b]^n/Sqrt[a^2 - b^2] /; FreeQ[{a, b, n}, x] && HarmonicQ[n] && AboveQ[a^2, b^2] && AboveQ[a, 0]

(* name: mean-logarithm-on-circle; method: mean value of a harmonic function
   instance: Int[Log[3 + 2*Cos[x]], {x, 0, Pi}] *)
Int[Log[a_ + b_.*Cos[x_]], {x_Symbol, 0, Pi}] :=
  Pi*Log[(a + Sqrt[a^2 - b^2])/2] /; FreeQ[{a, b}, x] && SignOf[a^2 - b^2] >= 0 && AboveQ[a, 0]

(* name: logarithm-coefficient-on-circle; method: Fourier series
   instance: Int[Cos[2*x]*Log[3 + 2*Cos[x]], {x, 0, Pi}] *)
Int[Cos[n_.*x_]*Log[a_ + b_.*Cos[x_]], {x_Symbol, 0, Pi}] :=
  -Pi*PoleInDisc[a, b]^n/n /; FreeQ[{a, b, n}, x] && HarmonicQ[n] && SignOf[a^2 - b^2] >= 0 && AboveQ[a, 0]

(* name: bessel-i-integral; method: generating function of Bessel's functions
   instance: Int[E^(2*Cos[x]), {x, 0, Pi}] *)
Int[E^(a_. + c_.*Cos[x_]), {x_Symbol, 0, Pi}] := Pi*E^a*BesselI[0, c] /; FreeQ[{a, c}, x]

(* name: bessel-i-coefficient; method: generating function of Bessel's functions
   instance: Int[E^(2*Cos[x])*Cos[3*x], {x, 0, Pi}] *)
Int[E^(a_. + c_.*Cos[x_])*Cos[n_.*x_], {x_Symbol, 0, Pi}] :=
  Pi*E^a*BesselI[n, c] /; FreeQ[{a, c, n}, x] && AssumedIntegerQ[n]

(* name: bessel-j-integral; method: generating function of Bessel's functions
   instance: Int[Cos[2*Cos[x]], {x, 0, Pi}]; instance: Int[Cos[3*Sin[x]], {x, 0, Pi/2}] *)
Int[Cos[c_.*F_[x_]], {x_Symbol, 0, b_}] :=
  b*BesselJ[0, c] /; FreeQ[c, x] && (F === Sin || F === Cos) && IntegerQ[2*b/Pi]

(* name: bessel-j-coefficient; method: generating function of Bessel's functions
   instance: Int[Cos[2*x - 3*Sin[x]], {x, 0, Pi}] *)
Int[Cos[n_.*x_ + c_.*Sin[x_]], {x_Symbol, 0, Pi}] := Pi*BesselJ[n, -c] /; FreeQ[{c, n}, x] && AssumedIntegerQ[n]

(* name: exponential-on-circle; method: residues on the circle
   instance: Int[E^(2*Cos[x])*Cos[2*Sin[x] - 3*x], {x, 0, 2*Pi}] *)
Int[u_, {x_Symbol, a_, b_}] :=
  2*Pi*Plus @@ Map[MeanOnCircle[#, x] &, Terms[Expand[TrigToExp[TrigToExp[u]]]]] /;
  b - a === 2*Pi && EntireQ[u] && HasTrigQ[u] && HasExponentialQ[u]
