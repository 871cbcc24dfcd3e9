Int[f_'[x_], x_Symbol] := Sqr[y] /. u__ -> $Flag
Int[(x_, x_Symbol] := 1/0
