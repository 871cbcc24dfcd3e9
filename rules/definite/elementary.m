(* The fundamental theorem, where the antiderivative is elementary or entire. Others wait for the tables. *)

Begin["`Private`"]

(* Multiplying out would take longer than Euler's integral. *)
HighDegreeQ[u_] := AnyTrue[Factors[u], RationalQ[PowerExponent[#]] && PowerExponent[#] > 40 &] && ProductQ[u]

End[]

(* name: high-powers-beta; method: Euler's beta integral
   instance: Int[x^2*(1 - x)^45, {x, 0, 1}] *)
Int[u_, {x_Symbol, a_, b_}] := BetaValue[u, a, b] /; HighDegreeQ[u]

(* name: entire-antiderivative; method: fundamental theorem of calculus
   instance: Int[x*Cos[c*x], {x, 1, 3}]; instance: Int[E^(-x^2), {x, 0, 1 + I}] *)
Int[u_, {x_Symbol, a_, b_}] :=
  With[{v = Antiderivative[u, x]}, (v /. x -> b) - (v /. x -> a) /; EntireQ[v] && GenericQ[v]] /;
  FiniteQ[{a, b}] && EntireQ[u]

(* name: elementary-antiderivative; method: fundamental theorem of calculus
   instance: Int[1/(2 + Cos[x]), {x, 0, 5}]; instance: Int[Log[x]/Sqrt[x], {x, 0, 1}]
   instance: Int[x/(1 + x^4), {x, -1, Infinity}] *)
Int[u_, {x_Symbol, a_, b_}] :=
  With[{v = Antiderivative[u, x]}, Increments[u, v, a, b] /; ElementaryQ[v]] /; AboveQ[b, a] && Not[HasStepQ[u]]

(* Between numbers, this is for steps that are too many to list.
   name: continuous-antiderivative; method: fundamental theorem of calculus
   instance: Int[Abs[x - 1], {x, 0, c}]; instance: Int[1/(2 + Cos[x]), {x, c, 1}] *)
Int[u_, {x_Symbol, a_, b_}] :=
  With[{v = ContinuousAntiderivative[u]}, (v /. x -> b) - (v /. x -> a) /; GenericQ[v]] /;
  FiniteQ[{a, b}] && (Not[NumericQ[{a, b}]] || HasStepQ[u] && AboveQ[b, a])
