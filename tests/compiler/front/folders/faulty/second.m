Twice[u_] := u + u
