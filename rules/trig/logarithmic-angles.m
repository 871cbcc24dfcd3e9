(* Angles a + b Log[c x^n], which become linear angles beside an exponential. *)

(* With y = Log[c x^n] and k = (m + 1)/n, dx = x dy/n, and x (e x)^m is a piecewise constant multiple of E^(k y).
   name: trig-logarithmic-angle; method: substitution
   instance: x^m*Sin[a + b*Log[c*x^n]]^2; instance: Tanh[Log[x] + 1]/x *)
Int[Optional[(e_.*x_)^m_.]*u_, x_Symbol] :=
  With[{y = SelectFirst[Subexpressions[u, x], Head[#] === Log &], n = Simplify[x*D[y, x]], k = Simplify[(m + 1)/n]},
    x*(e*x)^m/(n*E^(k*y))*Subst[Int[E^(k*x)*(u /. y -> x), x], x, y] /;
    FreeQ[n, x] && OnlyThroughQ[u, y]] /;
  FreeQ[{e, m}, x] && HasTrigQ[u] && Not[FreeQ[First[TrigSines[u]], Log]]
