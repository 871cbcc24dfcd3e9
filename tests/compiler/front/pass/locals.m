(* Locals of a Module that have a value on every path to their use. *)

Both[u_] := Module[{q}, If[SumQ[u], q = 1, q = 2]; q]
InTest[u_] := Module[{q}, q /; SumQ[u] && (q = First[u]; AtomQ[q])]
Running[u_] := Module[{total = 0}, Map[(total = total + #) &, u]; total]
