(* The same names as blanks and locals. *)

(* name: names-as-blanks *)
Int[ExpIntegralEi[Limit_ + Zeta_.*x_^Phase_.], x_Symbol] :=
  x*Digits[{Limit, Zeta, Phase}] /; FreeQ[{Limit, Zeta, Phase}, x]

(* name: names-as-heads *)
Int[ExpIntegralEi[BesselJ_[x_]], x_Symbol] := 3*x*BesselJ[0]

(* name: names-as-locals *)
Int[LogIntegral[3 + x_], x_Symbol] :=
  With[{Record = 1, Infinity = 2},
    Module[{Private = 3, Begin},
      Begin = 4;
      x*Digits[{Record, Infinity, Private, Begin, Sum[Piecewise, {Piecewise, 2, 3}], Spread[2, 3, 1, 1]}]]]

Spread[Abs_, Sign_Integer, ProductLog_, DeclareFunction_] := Abs*Sign + ProductLog /; DeclareFunction == 1
