Twice[u_] := 2*u
