(* A power of a trinomial times its derivative, caught before any rule multiplies it out. *)

Phase["exact derivatives"]

(* name: trinomial-derivative; method: recognising a derivative *)
Int[x_^m_.*(d_ + e_.*x_^n_)*(a_. + b_.*x_^n_ + c_.*x_^j_.)^p_, x_Symbol] :=
  e*(a + b*x^n + c*x^j)^(p + 1)/(2*c*n*(p + 1)) /;
  FreeQ[{a, b, c, d, e, j, m, n, p}, x] && EqQ[m + 1, n] && EqQ[j, 2*n] && EqQ[2*c*d, b*e] && NeQ[p, -1]
