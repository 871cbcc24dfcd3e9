(* Gaussians over the whole line. Sines and cosines shift the centre off the axis, which changes nothing in the formula. *)

Begin["`Private`"]

Gauss[u_Plus, x_Symbol] := Map[Gauss[#, x] &, u]
Gauss[c_*u_, x_Symbol] := c*Gauss[u, x] /; FreeQ[c, x]
Gauss[Optional[x_^m_.]*E^v_, x_Symbol] :=
  With[{b = Coefficient[v, x, 1], c = Coefficient[v, x, 2]},
    Mass[v]*Moment[m, -b/(2*c), -1/(2*c)] /;
      If[RealPart[c] === 0, m === 0 && RealPart[b] === 0 && SignOf[ImaginaryPart[c]] =!= 0, AboveQ[0, RealPart[c]]]] /;
  FreeQ[m, x] && IGeQ[m, 0] && QuadraticQ[v, x]

Mass[v_] :=
  With[{b = Coefficient[v, x, 1], c = Coefficient[v, x, 2]}, Sqrt[Pi]*E^(Coefficient[v, x, 0] - b^2/(4*c))/Sqrt[-c]]

(* Of a normal distribution. *)
Moment[m_, mean_, variance_] :=
  Sum[Binomial[m, 2*k]*Pochhammer[1/2, k]*(2*variance)^k*If[m === 2*k, 1, mean^(m - 2*k)], {k, 0, Quotient[m, 2]}]

End[]

(* name: gaussian-integral; method: Gaussian integral
   instance: Int[x^2*E^(x - 2*x^2)*Cos[3*x], {x, -Infinity, Infinity}]; instance: Int[Cos[x^2 + x], {x, -Infinity, Infinity}] *)
Int[u_, {x_Symbol, -Infinity, Infinity}] :=
  Gauss[Expand[TrigToExp[u]], x] /; EntireQ[u] && ElementaryQ[u]

(* name: gaussian-times-erf; method: differentiation by a parameter
   instance: Int[E^(x - x^2)*Erf[1 + 2*x], {x, -Infinity, Infinity}] *)
Int[E^v_*Erf[w_], {x_Symbol, -Infinity, Infinity}] :=
  With[{b = Coefficient[v, x, 1], c = Coefficient[v, x, 2], q = Coefficient[w, x, 1]},
    Mass[v]*Erf[(w /. x -> -b/(2*c))/Sqrt[1 - q^2/c]] /; AboveQ[0, c] && ImaginaryPart[q] === 0] /;
  QuadraticQ[v, x] && LinearQ[w, x]
