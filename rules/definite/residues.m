(* Rational functions times waves over the whole line. The contour closes on the side where the wave dies out, and a
   pole on the axis counts half: in a sum that converges, what is infinite there cancels. *)

Begin["`Private`"]

ComplexRoots[v_, x_Symbol] := {-Coefficient[v, x, 0]/Coefficient[v, x, 1]} /; LinearQ[v, x]
ComplexRoots[v_, x_Symbol] :=
  With[{b = Coefficient[v, x, 1], c = Coefficient[v, x, 2]},
    With[{d = Simplify[b^2 - 4*Coefficient[v, x, 0]*c]},
      With[{r = If[SignOf[d] < 0, I*Simplify[Sqrt[-d]], Simplify[Sqrt[d]]]},
        {(r - b)/(2*c), (-r - b)/(2*c)} /; r =!= 0]]] /; QuadraticQ[v, x]
ComplexRoots[a_ + b_.*x_^n_, x_Symbol] :=
  With[{s = SignOf[a/b]},
    Table[Simplify[(s*a/b)^(1/n)]*(Cos[Pi*(2*k + (1 + s)/2)/n] + I*Sin[Pi*(2*k + (1 + s)/2)/n]), {k, 1, n}]] /;
  FreeQ[{a, b}, x] && IGtQ[n, 2] && n <= 12
ComplexRoots[a_ + b_.*x_^2 + c_.*x_^4, x_Symbol] :=
  With[{r = Map[RealPart[Sqrt[#]] + I*ImaginaryPart[Sqrt[#]] &, ComplexRoots[a + b*x + c*x^2, x]]},
    Join[r, Map[-# &, r]]] /; FreeQ[{a, b, c}, x]

Derived[u_, n_] := If[n === 0, u, Derived[D[u, x], n - 1]]

(* Of g/v^m at a simple root p of v. *)
Residue[g_, v_, m_, p_] := (Derived[g/PolynomialQuotient[v, x - p, x]^m, m - 1] /. x -> p)/Factorial[m - 1]

AtRoots[g_, v_, m_, side_] :=
  Plus @@ Map[With[{weight = SignOf[ImaginaryPart[#]] + side}, If[weight === 0, 0, weight*Residue[g, v, m, #]]] &,
    ComplexRoots[v, x]] /; m <= 8

ByResidues[wave_Wave] :=
  With[{r = Factor[wave["amplitude"]], side = SignOf[Coefficient[wave["phase"], x, 1]]},
    Pi*I*Plus @@ Map[AtRoots[r/#*E^(I*wave["phase"]), PowerBase[#], -PowerExponent[#], side] &,
      Select[Factors[r], ILtQ[PowerExponent[#], 0] && Not[FreeQ[#, x]] &]]] /;
  RationalFunctionQ[wave["amplitude"], x] && (wave["phase"] === 0 || LinearQ[wave["phase"], x])

End[]

(* name: residues-in-half-plane; method: residues in a half-plane
   instance: Int[x*Sin[2*x]/(1 + x + x^2)^2, {x, -Infinity, Infinity}]
   instance: Int[Sin[x]^2/(x^2*(1 + x^2)), {x, -Infinity, Infinity}]; instance: Int[Cos[x]/(2 + x^4), {x, -Infinity, Infinity}] *)
Int[u_, {x_Symbol, -Infinity, Infinity}] :=
  With[{w = Plus @@ Map[ByResidues[Wave[#]] &, Waves[u]]}, w /; ConvergentQ[u, {x, -Infinity, Infinity}]] /;
  Not[AlgebraicFunctionQ[u, x]] && ElementaryQ[u]
