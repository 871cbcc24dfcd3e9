Int[F_[u_]*v_., x_Symbol] := F[u] /; MatchQ[u, a_. + b_.*x /; FreeQ[{a, b}, x]] && F =!= Log
Int[u_Plus, x_Symbol] := Map[Int[#, x] &, u]
