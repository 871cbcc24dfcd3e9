(* Integration by parts, one round at a time. *)

Begin["`Private`"]

(* The integral of f g, differentiating f. *)
ByParts[f_, g_] :=
  With[{v = Antiderivative[g, x]},
    Say["Integrate by parts, with $#u = #1$ and $d#v = #2 d#x$. Then $d#u = #3 d#x$ and $#v = #4$.",
      {f, g, Simplify[D[f, x]], v}, f*v - Int[Simplify[v*D[f, x]], x]]]

LogarithmOrInverseQ[f_] := Head[f] === Log || InverseHeadQ[Head[f]]
ExponentialQ[f_] := FreeQ[PowerBase[f], x] && LinearQ[PowerExponent[f], x]
SinusoidQ[f_] := MemberQ[{Sin, Cos, Sinh, Cosh}, Head[f]] && LinearQ[First[f], x]

End[]

(* name: textbook-parts-logarithm; method: integration by parts
   instance: TextbookStep[x*ArcTan[x], x]; instance: TextbookStep[Log[x]^2, x] *)
TextbookStep[g_.*f_^n_., x_Symbol] :=
  ByParts[f^n, g] /;
  LogarithmOrInverseQ[f] && IGtQ[n, 0] && AlgebraicFunctionQ[First[f], x] &&
    (PolynomialQ[g, x] || PowerBase[g] === x && RationalQ[PowerExponent[g]] && g =!= 1/x)

(* name: textbook-parts-polynomial; method: integration by parts
   instance: TextbookStep[x^2*E^x, x]; instance: TextbookStep[(1 + x)*Sec[x]^2, x] *)
TextbookStep[u_Times, x_Symbol] :=
  With[{P = PolynomialCofactor[u], g = u/P},
    ByParts[P, g] /;
    P =!= 1 && (ExponentialQ[g] || TrigFunctionQ[g] || AllTrue[Factors[g], ExponentialQ[#] || SinusoidQ[#] &]) &&
      ElementaryQ[Antiderivative[u, x]]]

(* The second round brings the integral back.
   name: textbook-parts-cyclic; method: integration by parts; instance: TextbookStep[E^(2*x)*Sin[3*x], x] *)
TextbookStep[f_*g_, x_Symbol] := ByParts[f, g] /; SinusoidQ[f] && ExponentialQ[g]
