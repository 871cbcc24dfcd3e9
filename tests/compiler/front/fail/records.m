(* Faults in the use of records, and of phases. *)

Record[Pair, {"left", "right"}]
Record[Span, {"left", "width"}]
Record[Pair, {"other"}] (* 8: error: 'Pair' is already declared *)
Swap[p_Pair] := Pair["left" -> p["right"], "right" -> p["left"]]

Fa[p_Pair] := p["rihgt"] (* 17: error: Pair has no field 'rihgt'; did you mean 'right'? *)
Fb[u_] := Pair["left" -> u] (* 11: error: this Pair lacks the field 'right' *)
Fc[u_] := Pair["left" -> u, "left" -> u] (* 29: error: the field 'left' is given twice *)
Fd[s_Span] := Swap[s] (* 15: error: the record Pair is needed here, not Span *)
Fe[p_Pair] := Swap[p][[1]] (* 22: error: this is the record Pair *)
Ff[u_] := u["left"] (* 13: error: both Pair and Span have a field 'left' *)

Phases["early", Default]
Phase["erly"] (* 7: error: no Phases[...] lists 'erly'; did you mean 'early'? *)
