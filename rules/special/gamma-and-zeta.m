(* Polynomials times LogGamma, PolyGamma and HurwitzZeta. Each is the derivative of the next function of its family. *)

Begin["`Private`"]

(* The antiderivative with respect to the last argument. *)
NextFunction[LogGamma[z_]] := PolyGamma[-2, z]
NextFunction[PolyGamma[n_, z_]] := PolyGamma[n - 1, z] /; FreeQ[n, x]
NextFunction[HurwitzZeta[s_, z_]] := HurwitzZeta[s - 1, z]/(1 - s) /; FreeQ[s, x]

(* name: polygamma-polynomial; method: integration by parts
   instance: (c + d*x)^2*PolyGamma[n, a + b*x]; instance: x^2*PolyGamma[1, a + x]; instance: x*LogGamma[a + b*x]
   instance: x*HurwitzZeta[s, a + b*x] *)
Int[Px_.*F_[args__], x_Symbol] :=
  With[{s = NextFunction[F @@ args]/D[Last[args], x]}, Px*s - Int[D[Px, x]*s, x]] /;
  MemberQ[{LogGamma, PolyGamma, HurwitzZeta}, F] && LinearQ[Last[args], x] && PolynomialQ[Px, x]

(* name: logarithm-of-gamma; method: piecewise constant extraction; instance: (c + d*x)^2*Log[Gamma[a + b*x]] *)
Int[Px_.*Log[Gamma[z_]], x_Symbol] :=
  (Log[Gamma[z]] - LogGamma[z])*Int[Px, x] + Int[Px*LogGamma[z], x] /; LinearQ[z, x] && PolynomialQ[Px, x]

End[]
