(* Right rules, each of which needs a different part of the search for instances. *)

(* name: power *)
Int[x_^m_., x_Symbol] := x^(m + 1)/(m + 1) /; FreeQ[m, x] && NeQ[m, -1]

(* name: constant *)
Int[a_, x_Symbol] := a*x /; FreeQ[a, x]

(* name: constant-factor *)
Int[a_*u_, x_Symbol] := a*Int[u, x] /; FreeQ[a, x]

(* name: required-head *)
Int[u_Plus, x_Symbol] := Map[Int[#, x] &, u]

(* name: one-equation *)
Int[(a_ + b_.*x_ + c_.*x_^2)^p_, x_Symbol] :=
  (a + b*x + c*x^2)^p/(b + 2*c*x)^(2*p)*Int[(b + 2*c*x)^(2*p), x] /; FreeQ[{a, b, c, p}, x] && EqQ[b^2 - 4*a*c, 0]

(* name: two-equations *)
Int[(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_*(e_. + f_.*x_), x_Symbol] :=
  f*(a + b*x)^(m + 1)*(c + d*x)^(n + 1)/(b*d*(m + n + 2)) /;
  FreeQ[{a, b, c, d, e, f, m, n}, x] && EqQ[b*d*e*(m + n + 2), f*(b*c*(m + 1) + a*d*(n + 1))] && EqQ[m, 2*n]

(* name: equation-with-no-linear-unknown *)
Int[1/(a_ + b_.*Sin[x_]), x_Symbol] := -Cos[x]/(b + a*Sin[x]) /; FreeQ[{a, b}, x] && EqQ[a^2 - b^2, 0]

(* name: integer-quotient *)
Int[x_^m_.*(a_ + b_.*x_^n_)^p_, x_Symbol] :=
  Subst[Int[x^(Simplify[(m + 1)/n] - 1)*(a + b*x)^p, x], x, x^n]/n /;
  FreeQ[{a, b, m, n, p}, x] && IntegerQ[Simplify[(m + 1)/n]]

(* name: blank-without-freeq *)
Int[x_^m_.*(a_ + b_.*x_^n_ + c_.*x_^n2_)^p_, x_Symbol] := Subst[Int[(a + b*x + c*x^2)^p, x], x, x^n]/n /;
  FreeQ[{a, b, c, m, n, p}, x] && EqQ[n2, 2*n] && EqQ[m, n - 1]

(* name: inequalities *)
Int[1/Sqrt[a_ + b_.*x_^2], x_Symbol] := ArcSin[Rt[-b, 2]*x/Sqrt[a]]/Rt[-b, 2] /; FreeQ[{a, b}, x] && GtQ[a, 0] && NegQ[b]

(* name: alternatives *)
Int[(a_ + b_.*x_^2)^p_, x_Symbol] := a^p*x*Hypergeometric2F1[-p, 1/2, 3/2, -b*x^2/a] /;
  FreeQ[{a, b, p}, x] && (ILtQ[p, 0] || GtQ[a, 0])

(* name: guard-and-branches *)
Int[1/(a_ + b_.*x_ + c_.*x_^2), x_Symbol] :=
  With[{q = b^2 - 4*a*c},
    If[PosQ[q], -2*ArcTanh[(b + 2*c*x)/Rt[q, 2]]/Rt[q, 2], 2*ArcTan[(b + 2*c*x)/Rt[-q, 2]]/Rt[-q, 2]] /; NeQ[q, 0]] /;
  FreeQ[{a, b, c}, x]

ProportionalQ[a_, b_, c_, d_] := EqQ[b*c, a*d]

(* name: defined-predicate *)
Int[u_.*(a_ + b_.*x_)^m_.*(c_ + d_.*x_)^n_., x_Symbol] := (b/d)^m*Int[u*(c + d*x)^(m + n), x] /;
  FreeQ[{a, b, c, d, m, n}, x] && ProportionalQ[a, b, c, d] && (IntegerQ[m] || GtQ[b/d, 0])

(* name: absent-term *)
Int[x_*(a_ + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] :=
  (a + b*x + c*x^2)^(p + 1)/(2*c*(p + 1)) - b/(2*c)*Int[(a + b*x + c*x^2)^p, x] /; FreeQ[{a, b, c, p}, x]

(* name: head *)
Int[F_[a_. + b_.*x_], x_Symbol] := Subst[Int[F[x], x], x, a + b*x]/b /; FreeQ[{a, b}, x] && MemberQ[{Tan, Tanh}, F]

(* name: polynomial-in-a-power *)
Int[x_*P_, x_Symbol] := x^2*P/2 - Int[x^2*D[P, x], x]/2 /; PolyQ[P, x^2]

(* name: related-blanks *)
Int[u_/v_, x_Symbol] := With[{q = Simplify[u/D[v, x]]}, q*Log[v] /; FreeQ[q, x]]

(* name: inner-integral *)
Int[u_*Log[x_], x_Symbol] := With[{v = Antiderivative[u, x]}, v*Log[x] - Int[v/x, x]]
