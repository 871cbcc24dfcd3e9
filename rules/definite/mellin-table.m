(* Mellin[u, s, x] is the integral of x^(s - 1)*u from 0 to Infinity, continued in s. The parts below and above 1 are
   continued apart, so a power of x has the transform 0, and the transform is linear even where terms diverge alone.

   In s, and so in the result, x stands for a small shift of the exponent. *)

Mellin::usage = "Mellin[u, s, x] is the Mellin transform of u."

Begin["`Private`"]

Mellin[u_, s_, x_Symbol] := 0 /; FreeQ[u, x]
Mellin[u_Plus, s_, x_Symbol] := Map[Mellin[#, s, x] &, u]
Mellin[c_*u_, s_, x_Symbol] := c*Mellin[u, s, x] /; FreeQ[c, x]
Mellin[x_^m_.*u_., s_, x_Symbol] := Mellin[u, s + m, x] /; FreeQ[m, x]
Mellin[Log[x_]^k_.*u_., s_, x_Symbol] := D[Mellin[Log[x]^(k - 1)*u, s, x], x] /; IGtQ[k, 0] && k <= 8
Mellin[u_, s_, x_Symbol] := Kernel[u, s, x] /; NonsumQ[u]

(* Euler's gamma integral, also on the imaginary axis. *)
Kernel[F_^(a_. + b_.*x_^n_.), s_, x_Symbol] :=
  With[{rate = -b*Log[F]},
    F^a*Gamma[s/n]*rate^(-s/n)/Size[n] /;
      If[RealPart[rate] === 0, SignOf[ImaginaryPart[rate]] =!= 0, AboveQ[RealPart[rate], 0]]] /;
  FreeQ[{F, a, b, n}, x] && AboveQ[F, 0]

Kernel[Sin[a_. + b_.*x_^n_.], s_, x_Symbol] :=
  Gamma[s/n]*Size[b]^(-s/n)*Sin[a + SignOf[b]*Pi*s/(2*n)]/Size[n] /; FreeQ[{a, b, n}, x]
Kernel[Cos[a_. + b_.*x_^n_.], s_, x_Symbol] :=
  Gamma[s/n]*Size[b]^(-s/n)*Cos[a + SignOf[b]*Pi*s/(2*n)]/Size[n] /; FreeQ[{a, b, n}, x]

Kernel[E^(a_. + b_.*x_^n_. + c_.*x_^m_), s_, x_Symbol] :=
  2*E^a*(c/b)^(s/(2*n))*BesselK[s/n, 2*Sqrt[b*c]]/Size[n] /;
  FreeQ[{a, b, c, m, n}, x] && EqQ[m, -n] && AboveQ[0, b] && AboveQ[0, c]

(* The beta integral of the second kind. For an integer exponent it is the keyhole integral around a pole. *)
Kernel[(a_ + b_.*x_^n_.)^p_, s_, x_Symbol] :=
  a^p*(a/b)^(s/n)/Size[n]*If[IntegerQ[p],
    Pi*Pochhammer[1 - s/n, -p - 1]/(Factorial[-p - 1]*Sin[Pi*s/n]),
    Gamma[s/n]*Gamma[-p - s/n]/Gamma[-p]] /;
  FreeQ[{a, b, n, p}, x] && Not[IGtQ[p, 0]] && AboveQ[a/b, 0] && (IntegerQ[p] || AboveQ[a, 0])

(* A simple pole on the path counts by its principal value: in a sum that converges, such poles cancel. *)
Kernel[1/(a_ + b_.*x_^n_.), s_, x_Symbol] :=
  Pi*(-a/b)^(s/n)*Cos[Pi*s/n]/(a*Size[n]*Sin[Pi*s/n]) /; FreeQ[{a, b, n}, x] && AboveQ[0, a/b]

Kernel[(a_ + b_.*x_ + c_.*x_^2)^p_, s_, x_Symbol] :=
  With[{t = FreshSymbol[{a, b, c, s}]},
    (ByConstantTerm[Quadratic[t, b, c, s], t, -p - 1] /. t -> a)/Factorial[-p - 1]] /;
  FreeQ[{a, b, c}, x] && ILtQ[p, 0] && p >= -4 && AboveQ[4*a*c, b^2] && AboveQ[a, 0]

Kernel[BesselJ[m_, b_.*x_^n_.], s_, x_Symbol] :=
  (2/b)^(s/n)*Gamma[(m + s/n)/2]/(2*Gamma[1 + (m - s/n)/2]*Size[n]) /; FreeQ[{b, m, n}, x] && AboveQ[b, 0]
Kernel[BesselK[m_, b_.*x_^n_.], s_, x_Symbol] :=
  (2/b)^(s/n)*Gamma[(s/n - m)/2]*Gamma[(s/n + m)/2]/(4*Size[n]) /; FreeQ[{b, m, n}, x] && AboveQ[b, 0]
Kernel[BesselY[m_, b_.*x_^n_.], s_, x_Symbol] :=
  -2*Cos[Pi*(s/n - m)/2]*Kernel[BesselK[m, b*x^n], s, x]/Pi /; FreeQ[{b, m, n}, x] && Not[HalfIntegerQ[m]]
Kernel[AiryAi[b_.*x_^n_.], s_, x_Symbol] :=
  Gamma[s/n]/(b^(s/n)*3^((s/n + 2)/3)*Gamma[(s/n + 2)/3]*Size[n]) /; FreeQ[{b, n}, x] && AboveQ[b, 0]

Kernel[u_, s_, x_Symbol] := ExponentialMellin[u, s, x] /; Not[AlgebraicFunctionQ[u, x]]

(* By parts, for a function whose derivative is simpler. *)
Kernel[F_[args__], s_, x_Symbol] :=
  With[{u = F @@ args},
    With[{m = Mellin[Together[D[u, x]], s + 1, x], breaks = Breaks[BreakPoints[u, u, {x, 0, Infinity}]]},
      -m/s /; breaks["complete"] && Length[breaks["points"]] === 2]] /;
  MemberQ[{Log, ArcTan, ArcCot, ArcSinh, Erf, Erfc, SinIntegral, CosIntegral, ExpIntegralEi, PolyLog}, F] ||
    F === Gamma && Length[args] === 2

(* The rest bring a product to a sum of the kernels above. *)
Kernel[E^v_, s_, x_Symbol] := With[{w = ExpandToSum[v, x]}, Kernel[E^w, s, x] /; w =!= v]
Kernel[u_, s_, x_Symbol] :=
  With[{v = Apart[u, x]}, Mellin[v, s, x] /; SumQ[v]] /; RationalFunctionQ[u, x]
Kernel[u_, s_, x_Symbol] :=
  With[{form = PowerForm[PowerSubstitution[u/x, x]]},
    Mellin[x*form["outer"], s/form["exponent"], x]/Size[form["exponent"]] /; form["exponent"] =!= 1]
Kernel[u_, s_, x_Symbol] :=
  With[{v = Expand[If[HasExponentialQ[u], TrigToExp[u], TrigReduce[u]]]}, Mellin[v, s, x] /; SumQ[v]] /;
  SinusoidPolynomialQ[u] || ProductQ[u] && Not[HasTrigQ[u]] && AnyTrue[u, SumQ]

Size[u_] := SignOf[u]*u

(* The transform of 1/(a + b*x + c*x^2), from the residues at its conjugate poles. *)
Quadratic[a_, b_, c_, s_] :=
  With[{angle = ArcCos[b/(2*Sqrt[a]*Sqrt[c])]},
    2*Pi*(a/c)^((s - 1)/2)*Sin[(1 - s)*angle]/(Sqrt[4*a*c - b^2]*Sin[Pi*s])]

ByConstantTerm[u_, t_, n_] := If[n === 0, u, ByConstantTerm[-D[u, t], t, n - 1]]

End[]
