(* The roots of a polynomial in radicals, which takes irreducible factors of degree 4 at most in a power of x. *)

Root[p_, k_] :=
  With[{roots = RootsOfFactors[Select[FactorList[p], Not[FreeQ[#, x]] &]]},
    Join[Ascending[Select[roots, RealQ]], Select[roots, Not[RealQ[#]] &]][[k]]] /;
  PolynomialQ[p, x]

Begin["`Private`"]

RealQ[r_] := r >= 0 || r < 0

Ascending[items_] :=
  If[items === {}, {},
    With[{pivot = First[items]},
      Join[Ascending[Select[Rest[items], # < pivot &]], {pivot}, Ascending[Select[Rest[items], Not[# < pivot] &]]]]]

RootsOfFactors[{}] := {}
RootsOfFactors[pairs_] :=
  With[{base = pairs[[1]][[1]], times = pairs[[1]][[2]], n = Exponent[base, x], lead = Coefficient[base, x, n],
        shift = Coefficient[base, x, n - 1]/(n*lead)},
    Join[Map[# - shift &, RootsOf[CoefficientList[(base /. x -> x - shift)/lead, x]]],
      RootsOfFactors[If[times == 1, Rest[pairs], Join[{{base, times - 1}}, Rest[pairs]]]]]]

(* By the coefficients of a monic polynomial whose roots add up to 0. The forms are real where the roots are. *)
RootsOf[{0, 1}] := {0}
RootsOf[{q_, 0, 1}] := {-Sqrt[-q], Sqrt[-q]}
RootsOf[{q_, p_, 0, 1}] :=
  Table[2*Sqrt[-p/3]*Cos[(ArcCos[3*q/(2*p)*Sqrt[-3/p]] + 2*k*Pi)/3], {k, 0, 2}] /; 4*p^3 + 27*q^2 < 0
RootsOf[{q_, p_, 0, 1}] :=
  With[{cube = If[p == 0, -q, -q/2 + Sqrt[q^2/4 + p^3/27]], u = If[cube < 0, -(-cube)^(1/3), cube^(1/3)], v = -p/(3*u)},
    {u + v, -(u + v)/2 - I*Sqrt[3]*(u - v)/2, -(u + v)/2 + I*Sqrt[3]*(u - v)/2}]
RootsOf[{r_, 0, p_, 0, 1}] :=
  With[{low = Sqrt[(-p - Sqrt[p^2 - 4*r])/2], high = Sqrt[(-p + Sqrt[p^2 - 4*r])/2]}, {-low, low, -high, high}]
(* Descartes: the quartic is a product of two quadratics with the middle coefficients s and -s. *)
RootsOf[{r_, q_, p_, 0, 1}] :=
  With[{squares = RootsOfFactors[Select[FactorList[x^3 + 2*p*x^2 + (p^2 - 4*r)*x - q^2], Not[FreeQ[#, x]] &]],
        s = Sqrt[First[Join[Select[squares, # > 0 &], squares]]],
        d = Sqrt[-s^2 - 2*p + 2*q/s], e = Sqrt[-s^2 - 2*p - 2*q/s]},
    {(-s - d)/2, (-s + d)/2, (s - e)/2, (s + e)/2}]
RootsOf[c_] :=
  With[{g = GCD @@ Select[Range[Length[c] - 1], c[[# + 1]] =!= 0 &], n = (Length[c] - 1)/g},
    With[{powers = RootsOfFactors[{{Sum[c[[g*k + 1]]*x^k, {k, 0, n}], 1}}]},
      Table[With[{w = powers[[Quotient[k, g] + 1]]}, (-1)^(2*k/g)*If[OddQ[g] && w < 0, -(-w)^(1/g), w^(1/g)]],
        {k, 0, g*n - 1}]] /; g > 1]

End[]
