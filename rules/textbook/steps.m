(* The steps that a teacher would take, for --explain. The other rules find the answer; these say how one could.

   TextbookStep[u, x] is a Lesson for the integral of u, which has no constant factor. Its result may hold Int and
   Subst, which are explained in turn. Where no lesson fits, the rule that integrates u is shown with its method.

   In a sentence, maths stands between dollar signs. #1 is the first of the values and #x the variable; @1 and @x are
   the same in the new letter of a substitution. #u and #v are two free letters. A substitution is stated for the
   rule unless its sentence has an @, and so is the way back unless the rule gives one. *)

Record[Lesson, {"sentence", "values", "result", "back"}]

DeclareOperator[TextbookStep[u_, x_Symbol], "Check" -> Function[s, D[Lesson[s]["result"], x] == u]]

Say[sentence_, values_, result_] := Lesson["sentence" -> sentence, "values" -> values, "result" -> result, "back" -> ""]

(* The integral of outer(inner) inner'. *)
Substituting[outer_, inner_] := Subst[Int[outer, x], x, inner]
