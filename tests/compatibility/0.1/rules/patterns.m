(* Each form of pattern. The results are not antiderivatives: their digits show what was bound.
   (* Comments nest. *) *)

Digits[list_List] := Sum[10^(Length[list] - k)*list[[k]], {k, 1, Length[list]}]

(* name: defaults; method: binding
   reference: first source, second source
   Other text is free. phase: not a key *)
Int[Erfc[(a_. + b_.*x_)^m_.], x_Symbol] := x*Digits[{m, b, a}] /; FreeQ[{a, b, m}, x]

(* name: used-twice *)
Int[Erfi[u_]*Erfc[u_], x_Symbol] := 21*x

(* name: anonymous *)
Int[Erfi[_]*Erfc[_], x_Symbol] := 22*x

(* name: integer-head *)
Int[FresnelS[n_Integer + x_], x_Symbol] := (30 + n)*x

(* name: sum-head *)
Int[FresnelS[u_Plus], x_Symbol] := (40 + Length[u])*x

(* name: log-head *)
Int[FresnelS[u_Log], x_Symbol] := 50*x

(* name: free-factors *)
Int[FresnelS[a_*u_], x_Symbol] := x*Digits[{Length[a], Length[u]}] /; FreeQ[a, x]

(* name: any-function *)
Int[FresnelC[F_[x_]], x_Symbol] := 7*x*(Length[F'[x]] + F[0])

(* name: any-arguments *)
Int[FresnelC[F_[args__]], x_Symbol] := (60 + Length[args])*x

(* name: question-mark *)
Int[FresnelC[x_^m_?IntegerQ], x_Symbol] := (70 + m)*x

(* name: inner-test *)
Int[FresnelC[x_^(m_ /; GtQ[m, 1])], x_Symbol] := (80 + 2*m)*x

(* name: canonical-root *)
Int[FresnelC[1/Sqrt[u_]], x_Symbol] := 91*x

(* name: canonical-exponential *)
Int[FresnelC[Exp[u_]], x_Symbol] := 92*x

(* name: written-sign *)
Int[SinIntegral[a_ - x_], x_Symbol] := (100 + a)*x /; FreeQ[a, x]

(* name: other-signs *)
Int[SinIntegral[a_ + b_.*x_], x_Symbol] := 110*x /; FreeQ[{a, b}, x] && NegQ[b]

(* name: absent-parts *)
Int[CosIntegral[Optional[x_^m_.]*(a_. + Optional[b_.*x_] + c_.*x_^2)], x_Symbol] :=
  x*Digits[{c, b, a, m}] /; FreeQ[{a, b, c, m}, x]

(* name: absent-power *)
Int[SinhIntegral[Optional[(d_. + e_.*x_)^m_.]*Log[x_]], x_Symbol] := x*Digits[{e, d, m}] /; FreeQ[{d, e, m}, x]

Int[CoshIntegral[n_Integer*t_], t_Symbol] := (120 + n)*t
