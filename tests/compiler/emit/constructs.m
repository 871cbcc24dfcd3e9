(* Every construct that the emitter translates. The results are not antiderivatives: they show what was bound. *)

(* Rejects about two bindings in three, so that the order of bindings decides the outcome. *)
LuckyQ[u_] := Mod[Weight[u, 1], 3] == 0
Weight[u_, k_] := k*LeafCount[u] /; Not[ListQ[u]] || Length[u] == 0
Weight[u_List, k_] := Weight[First[u], k] + Weight[Rest[u], k + 1]

(* It takes the place of the helper. *)
OddQ[n_] := Mod[n, 2] == 1

Halve[n_Integer] := n/2 /; Not[OddQ[n]]
Slope[a_. + b_.*x_, x_Symbol] := b /; FreeQ[{a, b}, x]
Slope[0, x_Symbol] := 0
Forever[n_] := Forever[n + 1]

(* name: runaway *)
Int[Erf[x_], x_Symbol] := Forever[0]

(* name: any-derivative *)
Int[Derivative[n_][F_][b_.*x_], x_Symbol] := {n, F, b, Derivative[n - 1][F][x]} /; FreeQ[{b, n}, x] && n =!= 1

(* name: named-derivative *)
Int[u_*f'[v_], x_Symbol] := {u, f[v]}

(* name: constant *)
Int[a_, x_Symbol] := a*x /; FreeQ[a, x] && LuckyQ[a]

(* name: literal-numbers *)
Int[1/Sqrt[1 - x_^2], x_Symbol] := {Pi, -7/3, 123456789012345678901234567890, "a \"string\"?"}

(* name: large-exponent *)
Int[x_^98765432109876543210, x_Symbol] := 0

(* name: symbol-base *)
Int[E^(a_. + b_.*x_)*u_., x_Symbol] := {a, b, u} /; FreeQ[{a, b}, x] && LuckyQ[{u, b}]

(* name: any-exponential *)
Int[F_^u_*v_., x_Symbol] := {F, u, v} /; FreeQ[F, x] && Not[FreeQ[u, x]] && LuckyQ[{u, v}]

(* Neighbours of one shape, whose guards are hoisted or remembered. *)

(* name: pair-proportional *)
Int[(a_. + b_.*x_)^m_.*(c_. + d_.*x_)^n_., x_Symbol] := (b/d)^m /;
  FreeQ[{a, b, c, d, m, n}, x] && EqQ[b*c - a*d, 0] && IntegerQ[m]

(* name: pair-undefined-guard *)
Int[(a_. + b_.*x_)^m_.*(c_. + d_.*x_)^n_., x_Symbol] := 1 /;
  FreeQ[{a, b, c, d, m, n}, x] && NeQ[b*c - a*d, 0] && IntegerQ[m] && Not[EqQ[1/(m + 1), 0]] && LtQ[m, 0]

(* name: pair-undefined-result *)
Int[(a_. + b_.*x_)^m_.*(c_. + d_.*x_)^n_., x_Symbol] := 1/(n - 2) + (n - 2)^2 + Log[n - 2] /;
  FreeQ[{a, b, c, d, m, n}, x] && NeQ[b*c - a*d, 0] && IntegerQ[m] && PosQ[b*d] && GtQ[n, 0]

(* name: pair-half *)
Int[(a_. + b_.*x_)^m_.*(c_. + d_.*x_)^n_., x_Symbol] := With[{q = Rt[b/d, 2]}, q + m /; LuckyQ[{q, a}]] /;
  FreeQ[{a, b, c, d, m, n}, x] && NeQ[b*c - a*d, 0] && (EqQ[m, 1/2] || EqQ[m + n, -1] && Not[IntegerQ[m]])

(* name: pair-floor *)
Int[(a_. + b_.*x_)^m_.*(c_. + d_.*x_)^n_., x_Symbol] := Floor[m] /;
  FreeQ[{a, b, c, d, m, n}, x] && PosQ[b*d] && -2 <= Floor[m] <= 0 && Not[EqQ[1/(m + 1), 0]]

(* name: pair-rejecting-definition *)
Int[(a_. + b_.*x_)^m_.*(c_. + d_.*x_)^n_., x_Symbol] := 1 + Halve[n] /;
  FreeQ[{a, b, c, d, m, n}, x] && NeQ[b*c - a*d, 0]

(* name: undefined-screen *)
Int[u_.*(a_ + b_.*x_)^m_.*Sinh[x_], x_Symbol] := {u, a, m} /; FreeQ[{a, b, m}, x] && NeQ[1/(m + 1), 0] && NeQ[m, 1]

(* name: whole-terms-absent *)
Int[Optional[(d_.*x_)^m_.]*(a_ + Optional[b_.*x_] + c_.*x_^2)^p_, x_Symbol] := {a, b, c, d, m, p} /;
  FreeQ[{a, b, c, d, m, p}, x] && NeQ[b^2 - 4*a*c, 0] && LuckyQ[{a, b, d}]

(* name: perfect-square *)
Int[(a_ + b_*x_ + x_^2)^p_., x_Symbol] := {a, b, p} /; FreeQ[{a, b, p}, x] && b^2 == 4*a

(* name: absent-repeated-name *)
Int[(a_ + b_.*x_^n_)^p_*Optional[(c_ + d_.*x_^n_)^q_.]*Optional[x_^m_.], x_Symbol] := {a, b, c, d, m, n, p, q} /;
  FreeQ[{a, b, c, d, m, n, p, q}, x] && LuckyQ[{a, c, n}]

(* name: trinomial *)
Int[(a_. + b_.*x_^n_. + c_.*x_^j_.)^p_., x_Symbol] := {a, b, c, n, p} /; FreeQ[{a, b, c, j, n, p}, x] && EqQ[j, 2*n]

(* name: two-readings *)
Int[(a_. + b_.*x_^n_.)^p_., x_Symbol] := {a, b, n, p} /; FreeQ[{a, b, n, p}, x] && LuckyQ[{n, p, b}]

(* name: repeated-name *)
Int[Sin[u_]^m_.*Cos[u_]^n_.*w_., x_Symbol] := {u, m, n, w}

(* name: any-head *)
Int[F_[c_. + d_.*x_]^n_., x_Symbol] := F[c]*F'[d]^n /; FreeQ[{c, d, n}, x] && MemberQ[{Sin, Tan, Log}, F]

(* name: sequences *)
Int[F_[first__, k_Integer, last__], x_Symbol] := {first, k, last} /; FreeQ[last, x] && k > 1

(* name: typed-sequence *)
Int[F_[numbers__Integer, u_], x_Symbol] := {numbers, u}

(* name: nested-product *)
Int[Log[c_.*(a_. + b_.*x_)^n_.*u_]*v_., x_Symbol] := {a, b, c, n, u, v} /; FreeQ[{a, b, c, n}, x]

(* name: module *)
Int[Sqrt[u_]*v_Plus, x_Symbol] :=
  Module[{int = 0, class, sum},
    If[Length[v] > 2, class = First[v], class = Last[v]];
    If[LuckyQ[u], int = Slope[u, x]];
    {sum, int} = {int + 1, class};
    {(sum = sum + 1), sum, v[[1]] /. x -> int, 2 \[Star] v}]

(* name: loops *)
Int[u_Plus, x_Symbol] :=
  {Map[#^2 &, u], Select[u, FreeQ[#, x] &], SelectFirst[u, PowerQ], Table[Table[k*j, {j, k, 2}], {k, 1, 2}],
   Sum[x^k, {k, 0, Length[u]}]} /; AnyTrue[u, ProductQ] && Not[AllTrue[u, AtomQ]]

(* name: inner-rejection *)
Int[u_Plus^n_Integer, x_Symbol] :=
  Subst[Int[x, x], x, 1 + With[{q = Halve[n]}, q /; q > 0] + Which[Length[u] == 2, 2, Length[u] == 3, 3]]

(* name: match-in-condition *)
Int[u_*x_^m_., x_Symbol] := {u, m} /; FreeQ[m, x] && MatchQ[u, (a_ + b_.*x_)^m*w_. /; FreeQ[{a, b}, x]]

(* name: shared-free-operands *)
Int[a_*b_.*u_*v_., x_Symbol] := {a, b, u, v} /; FreeQ[{a, b}, x] && LuckyQ[{a, u}] && LuckyQ[{v, b}]

(* name: shared-terms *)
Int[(u_ + v_ + w_.)^p_., x_Symbol] := {u, v, w, p} /; LuckyQ[{u, v}] && LuckyQ[{w, u}]

(* name: three-factors *)
Int[u_.*(a_. + b_.*x_)^m_.*(c_ + d_.*x_)^n_*v_^p_., x_Symbol] := {u, a, c, v, p} /;
  FreeQ[{a, b, c, d, m, n, p}, x] && LuckyQ[{u, a, c, v}]

(* name: integrating-condition *)
Int[ArcTan[x_]*u_, x_Symbol] := u /; IntegrableQ[u, x]
