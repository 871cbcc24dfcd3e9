(* Square roots of three or four linear factors, in Legendre's normal form.

   A linear factor is a pair {a, b} here, and a missing fourth factor is {1, 0}. A frame {P, Z, U, V} orders the four:
   Sin[phi]^2 is a multiple of Z/P, Cos[phi]^2 of U/P, and 1 - m Sin[phi]^2 of V/P. *)

Phase["linear factors"]

PairValue[u_, x_Symbol] := u[[1]] + u[[2]]*x
PairCross[u_, v_] := u[[1]]*v[[2]] - u[[2]]*v[[1]]

(* For any linear factor W, FrameScale[frame, W] W/P equals 1 - FrameSlope[frame, W] Z/P. *)
FrameScale[frame_, w_] := Simplify[PairCross[frame[[1]], frame[[2]]]/PairCross[w, frame[[2]]]]
FrameSlope[frame_, w_] := Simplify[PairCross[frame[[1]], w]/PairCross[frame[[2]], w]]

(* A square root without I, unless u is a negative number. *)
RealLookingRoot[u_] := If[NegQ[u], Sqrt[u], Rt[u, 2]]

(* Every frame is right. The penalties go, from the highest: an imaginary amplitude; an F beside E, which a V
   proportional to the numerator avoids; each piecewise constant factor; a parameter above 1; a long amplitude. *)
FrameCost[frame_, numerator_] :=
  With[{slope = FrameSlope[frame, frame[[3]]]},
    Which[LtQ[slope, 0], 1000, NegQ[slope], 20, True, 0] +
      If[numerator[[2]] =!= 0 && EqQ[PairCross[numerator, frame[[4]]], 0], 0, 150] +
      If[GtQ[FrameScale[frame, frame[[3]]], 0], 0, 100] + If[GtQ[FrameScale[frame, frame[[4]]], 0], 0, 100] +
      If[GtQ[FrameSlope[frame, frame[[4]]], slope], 10, 0] + LeafCount[slope]]

BestFrame[p_, u_, v_, w_, numerator_] :=
  Module[{frames, costs, least},
    frames = {{p, u, v, w}, {p, u, w, v}, {p, v, u, w}, {p, v, w, u}, {p, w, u, v}, {p, w, v, u}};
    costs = Map[FrameCost[#, numerator] &, frames];
    least = Min @@ costs;
    frames[[SelectFirst[Range[6], costs[[#]] === least &]]]]

(* The integral of (r + s V/P + t P/W)/(Sqrt[P] Sqrt[Z] Sqrt[U] Sqrt[V]). *)
LegendreIntegral[frame_, r_, s_, t_, w_, x_Symbol] :=
  Module[{P, Z, U, V, slope, q, phi, m, scaleU, scaleV},
    P = PairValue[frame[[1]], x];
    Z = PairValue[frame[[2]], x];
    U = PairValue[frame[[3]], x];
    V = PairValue[frame[[4]], x];
    slope = FrameSlope[frame, frame[[3]]];
    q = RealLookingRoot[slope];
    phi = ArcSin[q*Sqrt[Z]/Sqrt[P]];
    m = Simplify[FrameSlope[frame, frame[[4]]]/slope];
    scaleU = FrameScale[frame, frame[[3]]];
    scaleV = FrameScale[frame, frame[[4]]];
    2/(q*PairCross[frame[[1]], frame[[2]]])*Sqrt[scaleU*U/P]/Sqrt[U]*
      If[P === 1, Sqrt[scaleV*V]/Sqrt[V], scaleV*Sqrt[V]/Sqrt[scaleV*V/P]]*
      (Simplify[r]*EllipticF[phi, m] + Simplify[s/scaleV]*EllipticE[phi, m] +
        If[t === 0, 0, Simplify[t*FrameScale[frame, w]]*EllipticPi[Simplify[FrameSlope[frame, w]/slope], phi, m]])]

(* With all three slopes of one sign, the amplitude that vanishes at infinity needs no piecewise constant factor. *)
(* name: linear-elliptic-f-from-infinity; method: substitution;
   instance: 1/(Sqrt[1 + 2*x]*Sqrt[2 + x]*Sqrt[5 + 3*x]) *)
Int[1/(Sqrt[a_. + b_.*x_]*Sqrt[c_. + d_.*x_]*Sqrt[e_. + f_.*x_]), x_Symbol] :=
  With[{r = Simplify[a - b*c/d], s = Simplify[a - b*e/f]},
    -2*Sqrt[b/d]*Sqrt[b/f]/(b*Sqrt[r])*EllipticF[ArcSin[Sqrt[r]/Sqrt[a + b*x]], s/r] /;
    GtQ[r, 0] && GtQ[s, 0] && Not[SimplerSqrtQ[s, r]]] /;
  FreeQ[{a, b, c, d, e, f}, x] && GtQ[b/d, 0] && GtQ[b/f, 0]

(* name: linear-three-roots; method: reduction to Legendre's form; reference: Rubi 1.1.1.4.1.7;
   instance: (g + h*x)/(Sqrt[a + b*x]*Sqrt[c + d*x]*Sqrt[e + f*x]) *)
Int[Px_.*(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_/Sqrt[e_. + f_.*x_], x_Symbol] :=
  Module[{numerator = Px*(a + b*x)^(m + 1/2), A, B, frame},
    A = numerator /. x -> 0;
    B = D[numerator, x];
    frame = BestFrame[{1, 0}, {a, b}, {c, d}, {e, f}, {A, B}];
    LegendreIntegral[frame, A - B*frame[[4]][[1]]/frame[[4]][[2]], B/frame[[4]][[2]], 0, {1, 0}, x]] /;
  FreeQ[{a, b, c, d, e, f}, x] && n === -1/2 && HalfIntegerQ[m] && -1 < m < 1 && PolynomialQ[Px, x] &&
    Exponent[Px, x] + m < 1

(* name: linear-three-roots-over-linear; method: reduction to Legendre's form; reference: Rubi 1.1.1.4.2.2.1.2.1 *)
Int[1/((g_. + h_.*x_)*Sqrt[a_. + b_.*x_]*Sqrt[c_. + d_.*x_]*Sqrt[e_. + f_.*x_]), x_Symbol] :=
  LegendreIntegral[BestFrame[{1, 0}, {a, b}, {c, d}, {e, f}, {1, 0}], 0, 0, 1, {g, h}, x] /;
  FreeQ[{a, b, c, d, e, f, g, h}, x]

(* Written over (a + b x)^(3/2) and the other three roots, the numerator is at most a cubic. A derivative takes off its
   leading term, and the other three give E, F and Pi. *)
(* name: linear-four-roots; method: reduction to Legendre's form
   reference: Rubi 1.1.1.4.2.2.1.1.1, Rubi 1.1.1.4.2.2.1.1.2, Rubi 1.1.1.4.2.2.1.2.2, Rubi 1.1.1.4.2.2.1.2.3
   reference: Rubi 1.1.1.4.2.2.2.1.1, Rubi 1.1.1.4.2.2.2.2.2
   instance: Sqrt[a + b*x]*Sqrt[c + d*x]/(Sqrt[e + f*x]*Sqrt[g + h*x])
   instance: (A + B*x)/((a + b*x)^(3/2)*Sqrt[c + d*x]*Sqrt[e + f*x]*Sqrt[g + h*x])
   instance: x^2/(Sqrt[1 + x]*Sqrt[2 - x]*Sqrt[3 + 2*x]*Sqrt[-1 - 4*x]) *)
Int[Px_.*(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_*(e_. + f_.*x_)^p_*(g_. + h_.*x_)^q_, x_Symbol] :=
  Module[{numerator, roots, k, t, frame, s},
    numerator = Px*(a + b*x)^(m + 3/2)*(c + d*x)^(n + 1/2)*(e + f*x)^(p + 1/2)*(g + h*x)^(q + 1/2);
    roots = Sqrt[c + d*x]*Sqrt[e + f*x]*Sqrt[g + h*x]/Sqrt[a + b*x];
    k = EliminateLeadingTerm[numerator, ScaledLogDerivative[roots, (a + b*x)*(c + d*x)*(e + f*x)*(g + h*x), x], x];
    t = Join[TaylorCoefficients[k[[2]], a + b*x, x], {0, 0, 0}];
    frame = BestFrame[{a, b}, {c, d}, {e, f}, {g, h}, If[n == 1/2, {c, d}, {1, 0}]];
    s = t[[1]]/PairCross[frame[[4]], {a, b}];
    k[[1]]*roots + LegendreIntegral[frame, t[[2]] - s*frame[[4]][[2]], s*b, t[[3]], {1, 0}, x]] /;
  FreeQ[{a, b, c, d, e, f, g, h}, x] && HalfIntegerQ[m, n, p, q] && n >= p >= q > -1 && (m == -3/2 || m >= n) &&
    PolynomialQ[Px, x] && Exponent[Px, x] + m + n + p + q <= 0

(* name: linear-four-roots-over-linear; method: reduction to Legendre's form *)
Int[1/((i_. + j_.*x_)*Sqrt[a_. + b_.*x_]*Sqrt[c_. + d_.*x_]*Sqrt[e_. + f_.*x_]*Sqrt[g_. + h_.*x_]), x_Symbol] :=
  LegendreIntegral[BestFrame[{a, b}, {c, d}, {e, f}, {g, h}, {1, 0}], b/(b*i - a*j), 0, -j/(b*i - a*j), {i, j}, x] /;
  FreeQ[{a, b, c, d, e, f, g, h, i, j}, x]
