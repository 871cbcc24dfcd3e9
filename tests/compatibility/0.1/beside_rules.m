(* A file that is loaded together with rules/, and has names that rules/ has since come to use. *)

Limit[u_] := u + 1
Bernoulli[n_] := n + 2
FiniteQ[u_] := EqQ[u, 7]
Wave[u_] := u + 3

(* name: mellin-transform *)
Int[LogIntegral[Sin[x_]], x_Symbol] := (Limit[0] + Bernoulli[0] + Wave[0])*x /; FiniteQ[7] && Not[FiniteQ[8]]
