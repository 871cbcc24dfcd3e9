(* Substitutions for powers and radicals. *)

SubstPower[u_, x_Symbol, n_] :=
  Which[
    FreeQ[u, x], u,
    PowerBase[u] === x && FreeQ[PowerExponent[u], x], x^(n*PowerExponent[u]),
    True, Map[SubstPower[#, x, n] &, u]]

PowerVariableExpn[u_, m_, x_Symbol] :=
  With[{powers = Select[Subexpressions[u, x], PowerOfVariableQ]},
    InPowerOfVariable[u, m, powers] /; powers =!= {} && OnlyWithinQ[u, powers]]
PowerVariableExpn[u_, m_, x_Symbol] := False

SubstForFractionalPowerOfLinear[u_, x_Symbol] :=
  Module[{v, n},
    {v, n} = SelectFirst[Radicands[u], LinearQ[#[[1]], x] &];
    With[{a = Coeff[v, x, 0], b = Coeff[v, x, 1]}, Rationalised[u, v, n, (x^n - a)/b, 1/b]]]
SubstForFractionalPowerOfLinear[u_, x_Symbol] := False

SubstForFractionalPowerOfQuotientOfLinears[u_, x_Symbol] :=
  Module[{v, n, a, b, c, d},
    {v, n} = SelectFirst[Radicands[u], QuotientOfLinearsQ[#[[1]], x] &];
    {a, b, c, d} = QuotientOfLinearsParts[v, x];
    Rationalised[u, v, n, (c*x^n - a)/(b - d*x^n), (b*c - a*d)/(b - d*x^n)^2]]
SubstForFractionalPowerOfQuotientOfLinears[u_, x_Symbol] := False

SubstForFractionalPowerQ[u_, v_, x_Symbol] :=
  Which[
    FreeQ[u, x], True,
    FractionalPowerQ[u], AnyTrue[Radicands[u], #[[1]] === v &],
    True, AllTrue[u, SubstForFractionalPowerQ[#, v, x] &]]

(* Euler's three substitutions. Each gives the old variable and the root in the new one. *)
FunctionOfSquareRootOfQuadratic[u_, x_Symbol] :=
  With[{q = SelectFirst[Radicands[u], #[[2]] == 2 && PolyQ[#[[1]], x, 2] &][[1]],
        a = Coeff[q, x, 0], b = Coeff[q, x, 1], c = Coeff[q, x, 2]},
    Which[
      PosQ[c], With[{r = Rt[c, 2], old = (x^2 - a)/(b + 2*r*x)}, ByEuler[u, q, old, x - r*old, r*x + Sqrt[q], 2]],
      PosQ[a], With[{r = Rt[a, 2], old = (2*r*x - b)/(c - x^2)}, ByEuler[u, q, old, x*old + r, (Sqrt[q] - r)/x, 1]],
      True, With[{zero = (Rt[b^2 - 4*a*c, 2] - b)/(2*c), old = (-b - c*zero - zero*x^2)/(c - x^2)},
        ByEuler[u, q, old, x*(old - zero), Sqrt[q]/(x - zero), 3]]] /;
    NeQ[b^2 - 4*a*c, 0]]
FunctionOfSquareRootOfQuadratic[u_, x_Symbol] := False

Begin["`Private`"]

PowerOfVariableQ[(c_.*x)^n_] := True /; FreeQ[{c, n}, x]

InPowerOfVariable[u_, 0, {power_}] := {u /. power -> x, PowerExponent[power], FreeFactors[PowerBase[power], x]}
InPowerOfVariable[u_, m_, powers_] :=
  With[{g = GCD @@ Join[{m}, Map[PowerExponent, powers]]},
    {x^(m/g)*(u /. Map[# -> x^(PowerExponent[#]/g) &, powers]), g, 1} /; g > 1] /;
  IntegerQ[m] && AllTrue[powers, IntegerQ[PowerExponent[#]] &]

(* `old` is the old variable in the new one, and its derivative is n x^(n - 1) times `slope`. *)
Rationalised[u_, v_, n_, old_, slope_] :=
  With[{f = SimplifyIntegrand[x^(n - 1)*slope*ReplaceRoot[u, v, n, x, old], x]},
    {NonfreeFactors[f, x], n, v, FreeFactors[f, x]}]

ByEuler[u_, q_, old_, root_, new_, kind_] :=
  {Simplify[ReplaceRoot[u, q, 2, Together[root], old]*Together[D[old, x]]/2], new, kind}

End[]
