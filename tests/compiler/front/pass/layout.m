(* Statements that span lines, (* nested comments *) and other names for the variable. *)

Int[t_^m_., t_Symbol] :=
t^(m + 1)/
(m + 1)
/; FreeQ[m, t]
&& NeQ[m, -1];

Int[Log[x_], x_Symbol] := x Log[x]
- x

Int[Sin[x_], x_Symbol] /; $Enabled := -Cos[x]

$Enabled = True
