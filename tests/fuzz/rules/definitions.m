Halve[n_Integer] := n/2 /; EvenQ[n]
Halve[u_List] := Map[Halve[#] &, u][[1]]
Halve[u_] := Module[{v = u}, v = v + 1; If[v === 0 || !SumQ[u], "no", v]]
