(* name: entry *)
Int[w_, x_Symbol] := Int[DeactivateTrig[w, x], x] /; FunctionOfTrigOfLinearQ[w, x]

Int[sin[p_. + q_.*Complex[0, k_]*x_], x_Symbol] := I*Cosh[k*q*x - I*p]/(k*q) /; FreeQ[{p, q, k}, x]

Int[sin[p_. + q_.*x_]^n_., x_Symbol] :=
  -Cos[p + q*x]*Sin[p + q*x]^(n - 1)/(n*q) + (n - 1)/n \[Star] Int[Sin[p + q*x]^(n - 2), x] /;
  FreeQ[{p, q}, x] && IGtQ[n, 0]

Int[tan[p_. + q_.*x_], x_Symbol] := -Log[Cos[p + q*x]]/q /; FreeQ[{p, q}, x]

Int[csc[p_. + q_.*x_]^2, x_Symbol] := -Cot[p + q*x]/q /; FreeQ[{p, q}, x]

Int[x_^m_.*sin[p_. + q_.*x_], x_Symbol] :=
  m/q*Int[x^(m - 1)*Cos[p + q*x], x] - x^m*Cos[p + q*x]/q /; FreeQ[{p, q}, x] && IGtQ[m, 0]

Int[F_[p_. + q_.*x_]*G_[r_. + s_.*x_], x_Symbol] :=
  Int[ExpandTrigReduce[F[p + q*x]*G[r + s*x], x], x] /;
  FreeQ[{p, q, r, s}, x] && (F === sin || F === cos) && MemberQ[{sin, cos}, G]
