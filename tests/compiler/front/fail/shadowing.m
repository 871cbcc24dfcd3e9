(* Rules and clauses that can never be chosen. *)

Int[x_^m_., x_Symbol] := x^(m + 1)/(m + 1) /; FreeQ[m, x] && NeQ[m, -1]
Int[t_^n_., t_Symbol] := t^(n + 1)/(n + 1) /; NeQ[n, -1] && FreeQ[n, t] (* 1: error: duplicate of the rule at *)
Int[x_^m_, x_Symbol] := x /; FreeQ[m, x] && OddQ[m] && NeQ[m, -1] (* 1: error: shadowed by the rule at *)

(* name: any-log *)
Int[Log[u_], x_Symbol] := x
Int[Log[1 + x_^2], x_Symbol] := 2*x (* 1: error: shadowed by rule 'any-log' at *)

Int[Sin[u_], x_Symbol] := With[{q = u}, q /; SumQ[q]]
Int[Sin[v_], x_Symbol] := With[{r = v}, r /; SumQ[r]] (* 1: error: duplicate of *)

F[u_] := 1
F[0] := 2 (* 1: error: shadowed by the clause at *)
