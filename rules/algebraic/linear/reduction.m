(* Any number of linear factors: Hermite reduction, partial fractions and lowering the degree of a polynomial. *)

Phase["linear factors"]

(* The integral of Px times the powers w, with the derivative that has the same leading term taken off. *)
LowerPolynomialDegree[Px_, w_, x_Symbol] :=
  Module[{s = Times @@ Map[PowerBase[#] &, w], j = Exponent[Px, x] - Length[w] + 1, g, k},
    g = x^j*Times @@ Map[PowerBase[#]^(PowerExponent[#] + 1) &, w];
    k = Elimination[EliminateLeadingTerm[Px, ScaledLogDerivative[g, x^j*s, x], x]];
    k["multiple"]*g + Int[k["rest"]*Times @@ w, x]]

Begin["`Private`"]

(* Takes off the derivative that agrees with u (a + b x)^m at the root of a + b x. Other positive exponents fall by one,
   as in integration by parts, which keeps the coefficients short. *)
RaiseLinearPower[u_, a_, b_, m_, x_Symbol] :=
  Module[{Px = PolynomialFactors[u], v, s, t, g, k},
    v = Factors[u/Px];
    s = Times @@ Map[PowerBase[#] &, v];
    t = Times @@ Map[If[PowerExponent[#] > 0, PowerBase[#], 1] &, v];
    g = Times @@ Map[If[PowerExponent[#] > 0, #, PowerBase[#]^(PowerExponent[#] + 1)] &, v];
    k = Elimination[EliminateAtRoot[Px*t, b*(m + 1)*s + (a + b*x)*ScaledLogDerivative[g, s, x], a + b*x, x]];
    k["multiple"]*(a + b*x)^(m + 1)*g +
      Int[k["rest"]*(a + b*x)^(m + 1)*
        Times @@ Map[If[PowerExponent[#] > 0, PowerBase[#]^(PowerExponent[#] - 1), #] &, v], x]]

(* name: linear-raise; method: Hermite reduction
   reference: Rubi 1.1.1.4.1.3.1, Rubi 1.1.1.4.1.3.2, Rubi 1.1.1.4.2.1.1.1, Rubi 1.1.1.4.2.1.2.2.2
   reference: Rubi 1.1.1.4.2.2.1.2.4, Rubi 1.1.1.4.2.2.2.3
   instance: (g + h*x)*Sqrt[c + d*x]/((a + b*x)^2*Sqrt[e + f*x])
   instance: (A + x^2)*(c + d*x)^(2/3)/((a + b*x)^3*(e + f*x))
   instance: (k*x)^(3/2)/((a + b*x)^(5/2)*(1 - x)^(3/2)*Sqrt[e + f*x]) *)
Int[u_*(a_. + b_.*x_)^m_, x_Symbol] :=
  RaiseLinearPower[u, a, b, m, x] /;
  FreeQ[{a, b, m}, x] && LtQ[m, -1] && LinearProductQ[u, x] && m <= LeastExponent[u] &&
    LowGenusQ[BranchFactors[u*(a + b*x)^m]] && Not[PolynomialQ[u, x]]

(* name: linear-raise-beside-cube-roots; method: Hermite reduction; instance: 1/(x^2*(1 + x)^(1/3)*(2 + x)^(1/3)) *)
Int[Px_.*(e_. + f_.*x_)^p_/((a_. + b_.*x_)^(1/3)*(c_. + d_.*x_)^(1/3)), x_Symbol] :=
  RaiseLinearPower[Px/((a + b*x)^(1/3)*(c + d*x)^(1/3)), e, f, p, x] /;
  FreeQ[{a, b, c, d, e, f}, x] && ILtQ[p, -1] && EqQ[b*d*e + b*c*f, 2*a*d*f] && PolynomialQ[Px, x]

(* The integral of r w (a + b x)^m, with the leading partial fraction of the rational function r taken off. *)
SplitOffPole[r_, w_, a_, b_, m_, x_Symbol] :=
  With[{s = PolynomialFactors[r]/r},
    With[{k = Elimination[EliminateAtRoot[r*s, s, a + b*x, x]]},
      k["multiple"]*Int[w*(a + b*x)^m, x] + Int[k["rest"]/s*w*(a + b*x)^(m + 1), x]]]

(* name: linear-simple-pole; method: partial fractions
   reference: Rubi 1.1.1.3.9.3, Rubi 1.1.1.4.2.1.2.2.1, Rubi 1.1.1.4.2.2.2.2.1, Rubi 1.1.1.4.3, Rubi 1.1.1.4.4
   instance: (c + d*x)^(3/2)*Sqrt[e + f*x]/(x*(a + b*x))
   instance: (A + x^2)*Sqrt[k*x]/((a + b*x)*Sqrt[c + d*x]*Sqrt[e + f*x])
   instance: (c + d*x)^(4/3)/((a + b*x)*(e + f*x)^(1/3)) *)
Int[u_/(a_. + b_.*x_), x_Symbol] :=
  With[{w = BranchFactors[u]},
    SplitOffPole[u/(Times @@ w)*WholePowers[w], PrincipalPowers[w], a, b, -1, x] /;
    Length[w] > 1 && LowGenusQ[w] && u =!= PrincipalPowers[w]] /;
  FreeQ[{a, b}, x] && LinearProductQ[u, x]

(* Whether the branch factors w have a known integral beside one pole. *)
AdmitsPolesQ[w_] := Length[w] <= 2 || LowGenusQ[w] || Length[w] == 3 && IntegerQ[Plus @@ Map[PowerExponent[#] &, w]]

(* name: linear-pole; method: partial fractions
   reference: Rubi 1.1.1.4.1.6.1, Rubi 1.1.1.4.1.6.2, Rubi 1.1.1.4.5
   instance: x*(e + f*x)^n/((a + b*x)^2*(c + d*x))
   instance: (A + x^2)*(c + d*x)^n*(e + f*x)^p/(a + b*x)^3 *)
Int[u_*(a_. + b_.*x_)^m_, x_Symbol] :=
  With[{w = Times @@ BranchFactors[u]},
    SplitOffPole[u/w, w, a, b, m, x] /; w =!= u && w =!= 1 && AdmitsPolesQ[Factors[w]]] /;
  FreeQ[{a, b}, x] && ILtQ[m, 0] && LinearProductQ[u, x]

(* name: linear-lower; method: undetermined coefficients
   reference: Rubi 1.1.1.4.1.4, Rubi 1.1.1.4.2.1.1.2, Rubi 1.1.1.4.2.1.2.1, Rubi 1.1.1.4.2.2.1.1.3
   reference: Rubi 1.1.1.4.2.2.2.1.2
   instance: (g + h*x)*Sqrt[a + b*x]*Sqrt[c + d*x]/Sqrt[e + f*x]
   instance: (a + b*x)^(3/2)*Sqrt[c + d*x]/(Sqrt[e + f*x]*Sqrt[g + h*x]) *)
Int[u_*(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_, x_Symbol] :=
  Module[{w, Px},
    w = BranchFactors[u*(a + b*x)^m*(c + d*x)^n];
    Px = PolynomialFactors[u]*WholePowers[w];
    LowerPolynomialDegree[Px, Factors[PrincipalPowers[w]], x] /; Exponent[Px, x] >= Length[w] - 1] /;
  FreeQ[{a, b, c, d}, x] && HalfIntegerQ[m, n] && m > -1 && n > -1 && LinearProductQ[u, x] && LeastExponent[u] > -1 &&
    LowGenusQ[BranchFactors[u*(a + b*x)^m*(c + d*x)^n]]

(* name: linear-expand-polynomial; method: Taylor expansion
   reference: Rubi 1.1.1.4.6, Rubi 1.1.1.4.1.7
   instance: (g + h*x)^2*(a + b*x)^m*(c + d*x)^n*(e + f*x)^p *)
Int[u_*(a_. + b_.*x_)^m_, x_Symbol] :=
  With[{Px = PolynomialFactors[u], w = BranchFactors[u]},
    With[{coefficients = TaylorCoefficients[Px, a + b*x, x]},
      Sum[coefficients[[j]]*Int[u/Px*(a + b*x)^(m + j - 1), x], {j, 1, Length[coefficients]}]] /;
    Px =!= 1 && 1 <= Length[w] <= 2 && u === Px*Times @@ w && RationalTerm[m] <= LeastExponent[u/Px]] /;
  FreeQ[{a, b, m}, x] && Not[IntegerQ[m]] && LinearProductQ[u, x]

End[]
