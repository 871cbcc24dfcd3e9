(* A power of a quadratic alone. Those without a linear term are binomials. *)

Begin["`Private`"]

(* name: quadratic-high-power-factored; method: algebraic expansion; reference: Rubi 1.2.1.1.2.1.1;
   instance: (a*b + (a + b)*x + x^2)^3 *)
Int[(a_ + b_.*x_ + c_.*x_^2)^p_, x_Symbol] :=
  With[{q = Rt[b^2 - 4*a*c, 2]}, Int[(Simplify[b - q] + 2*c*x)^p*(Simplify[b + q] + 2*c*x)^p, x]/(4*c)^p] /;
  FreeQ[{a, b, c}, x] && IGtQ[p, 2] && Not[RationalQ[a, b, c]] && PerfectSquareQ[b^2 - 4*a*c]

(* If the factors outgrow Q by more leaves than this, one ArcTanh is preferred to their two logarithms. *)
$SpareFactorLeaves = 2

(* name: quadratic-reciprocal-factored; method: partial fractions; reference: Rubi 1.2.1.1.4.2;
   instance: 1/(2 + 7*x + 3*x^2) *)
Int[1/(a_ + b_.*x_ + c_.*x_^2), x_Symbol] :=
  With[{q = Rt[b^2 - 4*a*c, 2], v = QuadraticRootFactor[b, c, -q, x], w = QuadraticRootFactor[b, c, q, x]},
    (Log[v] - Log[w])/q /;
    LeafCount[v] + LeafCount[w] <= LeafCount[a + b*x + c*x^2] + $SpareFactorLeaves && NeQ[q^2, 4*c^2]] /;
  FreeQ[{a, b, c}, x] && PerfectSquareQ[b^2 - 4*a*c]

(* The discriminant is minus the square of b Sin[t]. *)
(* name: quadratic-reciprocal-cosine; method: completing the square; instance: 1/(a^2 - 2*a*x*Cos[t] + x^2) *)
Int[1/(a_ + b_.*Cos[t_]*x_ + c_.*x_^2), x_Symbol] :=
  2*ArcTan[(b*Cos[t] + 2*c*x)/(b*Sin[t])]/(b*Sin[t]) /;
  FreeQ[{a, b, c, t}, x] && EqQ[b^2, 4*a*c]

(* name: quadratic-reciprocal; method: completing the square; reference: Rubi 1.2.1.1.4.3, Rubi 1.2.1.1.4.4 *)
Int[1/(a_. + b_.*x_ + c_.*x_^2), x_Symbol] :=
  -2*QuadraticArcTanhOver[b^2 - 4*a*c, b + 2*c*x] /;
  FreeQ[{a, b, c}, x] && NeQ[b^2, 4*a*c]

(* k is the value of Q at its vertex. *)
(* name: quadratic-reciprocal-root-positive-vertex; method: completing the square; reference: Rubi 1.2.1.1.5 *)
Int[1/Sqrt[a_. + b_.*x_ + c_.*x_^2], x_Symbol] :=
  With[{k = Simplify[a - b^2/(4*c)]},
    If[PosQ[c],
      With[{s = Rt[c, 2]}, ArcSinh[(b + 2*c*x)/(2*s*Sqrt[k])]/s],
      With[{s = Rt[-c, 2]}, -ArcSin[(b + 2*c*x)/(2*s*Sqrt[k])]/s]] /;
    GtQ[k, 0]] /;
  FreeQ[{a, b, c}, x]

(* name: quadratic-reciprocal-root-without-constant; method: substitution; reference: Rubi 1.2.1.1.6.1 *)
Int[1/Sqrt[b_.*x_ + c_.*x_^2], x_Symbol] := 2*QuadraticArcTanh[c, x/Sqrt[b*x + c*x^2]] /; FreeQ[{b, c}, x]

(* With real roots the inverse hyperbolic tangent of the next rule is nowhere real.
   name: quadratic-root-logarithm; method: substitution *)
Int[1/Sqrt[a_ + b_.*x_ + c_.*x_^2], x_Symbol] :=
  Log[b + 2*c*x + 2*Sqrt[c]*Sqrt[a + b*x + c*x^2]]/Sqrt[c] /;
  FreeQ[{a, b, c}, x] && GtQ[c, 0] && GtQ[b^2, 4*a*c]

(* name: quadratic-reciprocal-root; method: substitution; reference: Rubi 1.2.1.1.6.2 *)
Int[1/Sqrt[a_ + b_.*x_ + c_.*x_^2], x_Symbol] :=
  QuadraticArcTanhOver[c, (b + 2*c*x)/(2*Sqrt[a + b*x + c*x^2])] /;
  FreeQ[{a, b, c}, x] && NeQ[b^2, 4*a*c]

(* Whether the integral of Q^p is elementary or elliptic. *)
LowGenusQuadraticPowerQ[p_] := RationalQ[p] && MemberQ[{1, 2, 3, 4, 6}, Denominator[p]]

(* name: quadratic-lower-power; method: recurrence; reference: Rubi 1.2.1.1.2.2 *)
Int[(a_. + b_.*x_ + c_.*x_^2)^p_, x_Symbol] :=
  ((b + 2*c*x)*(a + b*x + c*x^2)^p - p*(b^2 - 4*a*c)*Int[(a + b*x + c*x^2)^(p - 1), x])/(2*c*(2*p + 1)) /;
  FreeQ[{a, b, c}, x] && p > 0 && Not[IntegerQ[p]] && LowGenusQuadraticPowerQ[p]

(* name: quadratic-raise-power; method: recurrence; reference: Rubi 1.2.1.1.3.1, Rubi 1.2.1.1.3.2 *)
Int[(a_. + b_.*x_ + c_.*x_^2)^p_, x_Symbol] :=
  ((b + 2*c*x)*(a + b*x + c*x^2)^(p + 1) - 2*c*(2*p + 3)*Int[(a + b*x + c*x^2)^(p + 1), x])/
    ((p + 1)*(b^2 - 4*a*c)) /;
  FreeQ[{a, b, c}, x] && p < -1 && LowGenusQuadraticPowerQ[p] && NeQ[b^2, 4*a*c]

(* name: quadratic-elliptic-power-without-constant; method: completing the square; reference: Rubi 1.2.1.1.7.1 *)
Int[(b_.*x_ + c_.*x_^2)^p_, x_Symbol] :=
  b/(2*c)*QuadraticVertexFactor[0, b, c, p, x]*Subst[Int[(1 - x^2)^p, x], x, 1 + 2*c*x/b] /;
  FreeQ[{b, c}, x] && FractionQ[p] && LowGenusQuadraticPowerQ[p]

(* name: quadratic-elliptic-power; method: substitution; reference: Rubi 1.2.1.1.7.2 *)
Int[(a_ + b_.*x_ + c_.*x_^2)^p_, x_Symbol] :=
  With[{k = Denominator[p], w = b + 2*c*x},
    k*Sqrt[w^2]/w*
      Subst[Int[x^(k*(p + 1) - 1)/Sqrt[Simplify[b^2 - 4*a*c] + 4*c*x^k], x], x, (a + b*x + c*x^2)^(1/k)]] /;
  FreeQ[{a, b, c}, x] && RationalQ[p] && MemberQ[{3, 4}, Denominator[p]] && NeQ[b^2, 4*a*c]

(* name: quadratic-hypergeometric-power; method: completing the square; reference: Rubi 1.2.1.1.H *)
Int[(a_. + b_.*x_ + c_.*x_^2)^p_, x_Symbol] :=
  (b + 2*c*x)/(2*c)*QuadraticVertexFactor[a, b, c, p, x]*
    Hypergeometric2F1[1/2, -p, 3/2, (b + 2*c*x)^2/(b^2 - 4*a*c)] /;
  FreeQ[{a, b, c, p}, x] && Not[IntegerQ[p]] && NeQ[b^2, 4*a*c]

(* name: quadratic-in-linear; method: substitution; reference: Rubi 1.2.1.1.S;
   instance: Sqrt[a + b*(d + e*x) + c*(d + e*x)^2] *)
Int[(a_. + b_.*u_ + c_.*u_^2)^p_, x_Symbol] :=
  Subst[Int[(a + b*x + c*x^2)^p, x], x, u]/Coefficient[u, x, 1] /;
  FreeQ[{a, b, c, p}, x] && u =!= x && LinearQ[u, x]

End[]
