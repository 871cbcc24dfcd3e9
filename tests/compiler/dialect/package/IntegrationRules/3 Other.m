Int[w_, x_Symbol] :=
  With[{t = FunctionOfExponential[w, x]}, t/D[t, x]*Subst[Int[FunctionOfExponentialFunction[w, x]/x, x], x, t]] /;
  FunctionOfExponentialQ[w, x]

Int[x_.*Log[x_], x_Symbol] := x^2*(2*Log[x] - 1)/4

Int[w_.*Log[x_], x_Symbol] :=
  With[{v = IntHide[w, x]}, v*Log[x] - Int[SimplifyIntegrand[v/x, x], x] /; InverseFunctionFreeQ[v, x]]

Int[Log[x_]/x_, x_Symbol] := If[TrueQ[$Thorough], Log[x]^2/2, Block[{$Thorough = True}, Int[Log[x]/x, x]]]

Int[Derivative[n_][f_][x_], x_Symbol] := Derivative[n - 1][f][x] /; FreeQ[{f, n}, x]

Int[(x_)!*PolyGamma[0, 1 + x_], x_Symbol] := x!

Int[w_, x_Symbol] := CannotIntegrate[w, x]
