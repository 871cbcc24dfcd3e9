(* Euler's substitutions, which make x and the square root of a quadratic rational in a new variable. *)

Phase["general algebraic"]

(* The integral of u in the variable t, where x = w(t) and Sqrt[v] = s(t). *)
IntegrateOnConic[u_, v_, t_, w_, s_, x_Symbol] :=
  With[{f = WithBasesCombined[ReplaceRoot[u, v, 2, Factor[s], w], x]},
    Subst[Int[Factor[RationalFactors[f, x]*D[w, x]]*IrrationalFactors[f, x], x], x, t]]

(* The same for t = l + f Sqrt[v], where the squares of the two terms have the same leading term. *)
IntegrateByEuler[u_, v_, l_, f_, x_Symbol] :=
  With[{d = Coefficient[l, x, 0], e = Coefficient[l, x, 1],
      w = Together[((x - d)^2 - Coefficient[v, x, 0]*f^2)/(2*e*(x - d) + Coefficient[v, x, 1]*f^2)]},
    IntegrateOnConic[u, v, l + f*Sqrt[v], w, (x - d - e*w)/f, x]]

(* {l, f} if w is a multiple of such an l + f Sqrt[v]. *)
EulerParts[w_, v_, x_Symbol] :=
  With[{l = Simplify[w /. Sqrt[v] -> 0], f = Simplify[(w /. Sqrt[v] -> 1) - l],
      parts = If[FreeQ[f, x], {l, f}, {Simplify[l/f], 1}]},
    parts /; LinearQ[parts[[1]], x] && EqQ[Coefficient[parts[[1]], x, 1]^2, parts[[2]]^2*Coefficient[v, x, 2]]]

(* Whether Euler's substitution suits the power w better than multiplying out or rationalising does. *)
EulerPowerQ[w_, v_, x_Symbol] :=
  With[{parts = EulerParts[PowerBase[w], v, x]},
    Not[IntegerQ[PowerExponent[w]]] ||
      PowerExponent[w] < 0 && Not[FreeQ[Simplify[parts[[1]]^2 - parts[[2]]^2*v], x]]] /;
  Not[FreeQ[PowerBase[w], Sqrt[v]]]

(* name: proportional-radicands; method: piecewise constant extraction
   instance: (x + Sqrt[a + x^2])^n/Sqrt[a*k + k*x^2] *)
Int[u_*v_^p_, x_Symbol] :=
  With[{w = SelectFirst[Map[First, Radicands[u]], # =!= v && EqQ[D[v, x]*#, v*D[#, x]] &]},
    Simplify[v/w]^IntPart[p]*v^FracPart[p]/w^FracPart[p]*Int[u*w^p, x]] /;
  FractionQ[p] && PolynomialQ[v, x] && AlgebraicFunctionQ[u, x]

(* name: euler-power; method: Euler's substitution; instance: x*(d + 2*x + Sqrt[a + x + 4*x^2])^n *)
Int[u_, x_Symbol] :=
  With[{v = Radicands[u][[1]][[1]], w = SelectFirst[Factors[u], EulerPowerQ[#, v, x] &],
      parts = EulerParts[PowerBase[w], v, x]},
    IntegrateByEuler[u, v, parts[[1]], parts[[2]], x]] /;
  AlgebraicFunctionQ[u, x] && OnConicQ[u, x] && TractableQ[u]
