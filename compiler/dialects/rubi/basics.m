(* Small functions of Rubi and of the Wolfram Language. The names and meanings are those of Albert Rich's Rubi. *)

FalseQ[u_] := u === False

IndependentQ[u_, v_] := FreeQ[u, v]

Identity[u_] := u

Complex[a_, b_] := a + b*I

NumberQ[u_] := AllTrue[Terms[u], RationalQ[#] || RationalQ[#/I] &]

IntegerPart[r_] := IntPart[r]

FractionalPart[r_] := FracPart[r]

Dist[u_, v_] := u \[Star] v

ArcTan[a_, b_] := If[RationalQ[a, b] && a > 0, ArcTan[b/a], -I*Log[(a + I*b)/Sqrt[a^2 + b^2]]]

(* The helper of this name takes integers only, and a pattern needs a head. *)
DeclareFunction[Factorial[z_],
  "Numerics" -> Gamma[z + 1],
  "Derivatives" -> {z -> Gamma[z + 1]*PolyGamma[0, z + 1]},
  "Values" -> {Factorial[z_] :> Gamma[z + 1] /; IntegerQ[z]},
  "SymPy" -> "factorial", "Maxima" -> "factorial", "LaTeX" -> "\\left(#1\\right)!"]

(* The canonical form of 3^(-1/2) is Sqrt[3]/3, so the roots of numbers go back below. *)
Denom[u_] := With[{below = Denominator[u]},
  With[{number = NumericFactor[below],
        roots = Select[Factors[u], IntegerQ[PowerBase[#]] && FractionQ[PowerExponent[#]] &]},
    below/Times @@ Map[GCD[PowerBase[#], number]^PowerExponent[#] &, roots]]]

Numer[u_] := u*Denom[u]

NumericFactor[u_] := Times @@ Select[Factors[u], RationalQ]

FractionalPowerQ[u_] := FractionQ[PowerExponent[u]]

FractionalPowerFactorQ[u_] :=
  AnyTrue[Factors[u], FractionalPowerQ[#] || NumberQ[PowerBase[#]] && Not[RationalQ[PowerBase[#]]] &]

SumBaseQ[u_] := SumQ[PowerBase[u]] && OddQ[PowerExponent[u]]

SplitProduct[f_, u_] := With[{factor = SelectFirst[Factors[u], f]}, {factor, u/factor}]
SplitProduct[f_, u_] := False

(* The items of a list, or else u alone: most tests take either. *)
ItemsOf[u_] := If[ListQ[u], u, {u}]

(* Whether x occurs in u only inside the listed parts. *)
OnlyWithinQ[u_, parts_] := FreeQ[u, x] || MemberQ[parts, u] || Not[AtomQ[u]] && AllTrue[u, OnlyWithinQ[#, parts] &]
