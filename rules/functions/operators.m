(* The operators beside Int[u, x]. Their rules are in definite/. *)

DeclareOperator[Int[u_, {x_Symbol, a_, b_}],
  "Value" -> NIntegrate[u, {x, a, b}],
  "SymPy" -> "Integral(#1, (#2, #3, #4))", "Maxima" -> "'integrate", "LaTeX" -> "\\int_{#3}^{#4} #1 \\, \\mathrm{d}#2"]

DeclareOperator[Limit[u_, x_Symbol -> p_],
  "Value" -> NLimit[u, x -> p],
  "SymPy" -> "Limit(#1, #2, #3, '+-')", "Maxima" -> "'limit", "LaTeX" -> "\\lim_{#2 \\to #3} \\left(#1\\right)"]

DeclareOperator[LimitFromAbove[u_, x_Symbol -> p_],
  "Value" -> NLimit[u, x -> p, 1],
  "SymPy" -> "Limit(#1, #2, #3, '+')", "Maxima" -> "'limit(#1, #2, #3, plus)",
  "LaTeX" -> "\\lim_{#2 \\downarrow #3} \\left(#1\\right)"]

DeclareOperator[LimitFromBelow[u_, x_Symbol -> p_],
  "Value" -> NLimit[u, x -> p, -1],
  "SymPy" -> "Limit(#1, #2, #3, '-')", "Maxima" -> "'limit(#1, #2, #3, minus)",
  "LaTeX" -> "\\lim_{#2 \\uparrow #3} \\left(#1\\right)"]
