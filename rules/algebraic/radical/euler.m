(* Euler's substitutions, which make x and the square root of a quadratic v rational in a new variable.

   An *Euler variable* is t = linear + scale Sqrt[v], where the squares of the two terms have the same leading term.
   Then (t - linear)^2 = scale^2 v is linear in x. For t = x + Sqrt[1 + x^2], x is (t^2 - 1)/(2 t). *)

Phase["general algebraic"]

Record[EulerVariable, {"linear", "scale"}]

WithInnerRadicandCombined[u_] :=
  If[Length[Radicands[u]] > 1, With[{w = First[RootBases[u]]}, u /. w -> Together[w]], u]

(* The integral of u in the variable t, where x = w(t) and Sqrt[v] = s(t). *)
IntegrateOnConic[u_, v_, t_, w_, s_, x_Symbol] :=
  With[{f = WithBasesCombined[WithInnerRadicandCombined[ReplaceRoot[u, v, 2, Factor[s], w]], x]},
    Subst[Int[Factor[RationalFactors[f, x]*D[w, x]]*IrrationalFactors[f, x], x], x, t]]

(* The same for an Euler variable. *)
IntegrateByEuler[u_, v_, t_EulerVariable] :=
  With[{d = Coefficient[t["linear"], x, 0], e = Coefficient[t["linear"], x, 1], f = t["scale"],
      w = Together[((x - d)^2 - Coefficient[v, x, 0]*f^2)/(2*e*(x - d) + Coefficient[v, x, 1]*f^2)]},
    IntegrateOnConic[u, v, t["linear"] + f*Sqrt[v], w, (x - d - e*w)/f, x]]

(* The Euler variable of which w is a multiple. Rejects if there is none. *)
AsEulerVariable[w_, v_] :=
  With[{l = Simplify[w /. Sqrt[v] -> 0], f = Simplify[(w /. Sqrt[v] -> 1) - l],
      t = If[FreeQ[f, x],
        EulerVariable["linear" -> l, "scale" -> f],
        EulerVariable["linear" -> Simplify[l/f], "scale" -> 1]]},
    t /; LinearQ[t["linear"], x] && EqQ[Coefficient[t["linear"], x, 1]^2, t["scale"]^2*Coefficient[v, x, 2]]]

EulerVariableQ[w_, v_] := ListQ[AsEulerVariable[w, v]] /; Not[FreeQ[w, Sqrt[v]]]

Begin["`Private`"]

(* Whether Euler's substitution suits the power w better than multiplying out or rationalising does. *)
EulerPowerQ[w_, v_, x_Symbol] :=
  With[{t = EulerVariable[AsEulerVariable[PowerBase[w], v]]},
    Not[IntegerQ[PowerExponent[w]]] ||
      PowerExponent[w] < 0 && Not[FreeQ[Simplify[t["linear"]^2 - t["scale"]^2*v], x]]] /;
  Not[FreeQ[PowerBase[w], Sqrt[v]]]

(* name: proportional-radicands; method: piecewise constant extraction
   instance: (x + Sqrt[a + x^2])^n/Sqrt[a*k + k*x^2] *)
Int[u_*v_^p_, x_Symbol] :=
  With[{w = SelectFirst[RootBases[u], # =!= v && EqQ[D[v, x]*#, v*D[#, x]] &]},
    Simplify[v/w]^IntPart[p]*v^FracPart[p]/w^FracPart[p]*Int[u*w^p, x]] /;
  FractionQ[p] && PolynomialQ[v, x] && AlgebraicFunctionQ[u, x]

(* name: euler-power; method: Euler's substitution; instance: x*(d + 2*x + Sqrt[a + x + 4*x^2])^n *)
Int[u_, x_Symbol] :=
  With[{v = InnermostRadical[u]["radicand"], w = SelectFirst[Factors[u], EulerPowerQ[#, v, x] &]},
    IntegrateByEuler[u, v, AsEulerVariable[PowerBase[w], v]]] /;
  AlgebraicFunctionQ[u, x] && OnConicQ[u, x] && TractableQ[u]

End[]
