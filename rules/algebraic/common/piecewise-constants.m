(* Factors that are constant between branch cuts, and so pass through an integral. They let a rule change the form of a
   power: Sqrt[a + b x^2] is not Sqrt[a] Sqrt[1 + b x^2/a] for every a and x, but their ratio has the derivative 0. *)

(* (a + u)^p/(1 + u/a)^p. *)
UnitBinomialRatio[a_, u_, p_] :=
  If[IntegerQ[p] || GtQ[a, 0], a^p, a^IntPart[p]*(a + u)^FracPart[p]/(1 + u/a)^FracPart[p]]

(* (a + b t)^p (c + d t)^p/(a c + b d t^2)^p where b c + a d = 0. It is 1 for a, c > 0: the phases are opposite. *)
ConjugateRatio[a_, b_, c_, d_, t_, p_] :=
  If[IntegerQ[p] || GtQ[a, 0] && GtQ[c, 0], 1,
    (a + b*t)^FracPart[p]*(c + d*t)^FracPart[p]/(a*c + b*d*t^2)^FracPart[p]]
