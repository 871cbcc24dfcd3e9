(* Square roots of three or four linear factors, in Legendre's normal form.

   A *frame* gives each of the four factors a role; a missing fourth factor is 1. With the amplitude phi and the
   parameter m of the elliptic integrals, and up to constant factors,

     Sin[phi]^2 = sine/base        Cos[phi]^2 = cosine/base        1 - m Sin[phi]^2 = delta/base

   For 1/(Sqrt[x] Sqrt[1 - x] Sqrt[2 - x]), one frame has the base 1, the sine x, the cosine 1 - x and the delta 2 - x.
   Then phi is ArcSin[Sqrt[x]] and m is 1/2, and the integral is Sqrt[2] EllipticF[phi, m]. *)

Phase["linear factors"]

Begin["`Private`"]

Record[Frame, {"base", "sine", "cosine", "delta"}]

(* A linear factor by its coefficients. *)
Record[Line, {"constant", "slope"}]

LineOf[a_, b_] := Line["constant" -> a, "slope" -> b]
LineValue[u_Line] := u["constant"] + u["slope"]*x

(* It vanishes if u and v are proportional. *)
LineCross[u_Line, v_Line] := u["constant"]*v["slope"] - u["slope"]*v["constant"]

(* For any linear factor w, FrameScale[frame, w] w/base equals 1 - FrameSlope[frame, w] sine/base. *)
FrameScale[frame_Frame, w_Line] := Simplify[LineCross[frame["base"], frame["sine"]]/LineCross[w, frame["sine"]]]
FrameSlope[frame_Frame, w_Line] := Simplify[LineCross[frame["base"], w]/LineCross[frame["sine"], w]]

(* A square root without I, unless u is a negative number. *)
RealLookingRoot[u_] := If[NegQ[u], Sqrt[u], Rt[u, 2]]

(* Every frame is right, but these faults make an answer worse. Their sizes put them in order; the leaves of the
   amplitude break ties. A delta that is proportional to the numerator avoids an EllipticF beside the EllipticE. *)
$ImaginaryAmplitudeCost = 1000
$ExtraEllipticFCost = 150
$PiecewiseFactorCost = 100
$SeeminglyImaginaryAmplitudeCost = 20
$ParameterAboveOneCost = 10

FrameCost[frame_Frame, numerator_Line] :=
  With[{slope = FrameSlope[frame, frame["cosine"]]},
    Which[LtQ[slope, 0], $ImaginaryAmplitudeCost, NegQ[slope], $SeeminglyImaginaryAmplitudeCost, True, 0] +
      If[numerator["slope"] =!= 0 && EqQ[LineCross[numerator, frame["delta"]], 0], 0, $ExtraEllipticFCost] +
      If[GtQ[FrameScale[frame, frame["cosine"]], 0], 0, $PiecewiseFactorCost] +
      If[GtQ[FrameScale[frame, frame["delta"]], 0], 0, $PiecewiseFactorCost] +
      If[GtQ[FrameSlope[frame, frame["delta"]], slope], $ParameterAboveOneCost, 0] + LeafCount[slope]]

(* The cheapest of the six frames with this base. *)
BestFrame[base_Line, u_Line, v_Line, w_Line, numerator_Line] :=
  With[{frames = Map[Join[{base}, #] &, {{u, v, w}, {u, w, v}, {v, u, w}, {v, w, u}, {w, u, v}, {w, v, u}}],
      costs = Map[FrameCost[#, numerator] &, frames], least = Min @@ costs},
    Frame[frames[[SelectFirst[Range[Length[frames]], costs[[#]] === least &]]]]]

(* The integral of r + s delta/base + t base/pole, over the square roots of the frame's four factors. *)
LegendreIntegral[frame_Frame, r_, s_, t_, pole_Line] :=
  With[{base = LineValue[frame["base"]], cosine = LineValue[frame["cosine"]], delta = LineValue[frame["delta"]],
      slope = FrameSlope[frame, frame["cosine"]], q = RealLookingRoot[slope],
      phi = ArcSin[q*Sqrt[LineValue[frame["sine"]]]/Sqrt[base]], m = Simplify[FrameSlope[frame, frame["delta"]]/slope],
      cosineScale = FrameScale[frame, frame["cosine"]], deltaScale = FrameScale[frame, frame["delta"]]},
    2/(q*LineCross[frame["base"], frame["sine"]])*Sqrt[cosineScale*cosine/base]/Sqrt[cosine]*
      If[base === 1, Sqrt[deltaScale*delta]/Sqrt[delta], deltaScale*Sqrt[delta]/Sqrt[deltaScale*delta/base]]*
      (Simplify[r]*EllipticF[phi, m] + Simplify[s/deltaScale]*EllipticE[phi, m] +
        If[t === 0, 0,
          Simplify[t*FrameScale[frame, pole]]*EllipticPi[Simplify[FrameSlope[frame, pole]/slope], phi, m]])]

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
  With[{numerator = Px*(a + b*x)^(m + 1/2), A = numerator /. x -> 0, B = D[numerator, x],
      frame = BestFrame[LineOf[1, 0], LineOf[a, b], LineOf[c, d], LineOf[e, f], LineOf[A, B]],
      delta = Line[frame["delta"]]},
    LegendreIntegral[frame, A - B*delta["constant"]/delta["slope"], B/delta["slope"], 0, LineOf[1, 0]]] /;
  FreeQ[{a, b, c, d, e, f}, x] && n === -1/2 && HalfIntegerQ[m] && -1 < m < 1 && PolynomialQ[Px, x] &&
    Exponent[Px, x] + m < 1

(* name: linear-three-roots-over-linear; method: reduction to Legendre's form; reference: Rubi 1.1.1.4.2.2.1.2.1 *)
Int[1/((g_. + h_.*x_)*Sqrt[a_. + b_.*x_]*Sqrt[c_. + d_.*x_]*Sqrt[e_. + f_.*x_]), x_Symbol] :=
  With[{frame = BestFrame[LineOf[1, 0], LineOf[a, b], LineOf[c, d], LineOf[e, f], LineOf[1, 0]]},
    LegendreIntegral[frame, 0, 0, 1, LineOf[g, h]]] /;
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
    k = Elimination[
      EliminateLeadingTerm[numerator, ScaledLogDerivative[roots, (a + b*x)*(c + d*x)*(e + f*x)*(g + h*x), x], x]];
    t = ExpansionAbout[k["rest"], a + b*x];
    frame = BestFrame[LineOf[a, b], LineOf[c, d], LineOf[e, f], LineOf[g, h],
      If[n == 1/2, LineOf[c, d], LineOf[1, 0]]];
    s = t["constant"]/LineCross[frame["delta"], LineOf[a, b]];
    k["multiple"]*roots +
      LegendreIntegral[frame, t["linear"] - s*Line[frame["delta"]]["slope"], s*b, t["quadratic"], LineOf[1, 0]]] /;
  FreeQ[{a, b, c, d, e, f, g, h}, x] && HalfIntegerQ[m, n, p, q] && n >= p >= q > -1 && (m == -3/2 || m >= n) &&
    PolynomialQ[Px, x] && Exponent[Px, x] + m + n + p + q <= 0

(* name: linear-four-roots-over-linear; method: reduction to Legendre's form *)
Int[1/((i_. + j_.*x_)*Sqrt[a_. + b_.*x_]*Sqrt[c_. + d_.*x_]*Sqrt[e_. + f_.*x_]*Sqrt[g_. + h_.*x_]), x_Symbol] :=
  With[{frame = BestFrame[LineOf[a, b], LineOf[c, d], LineOf[e, f], LineOf[g, h], LineOf[1, 0]]},
    LegendreIntegral[frame, b/(b*i - a*j), 0, -j/(b*i - a*j), LineOf[i, j]]] /;
  FreeQ[{a, b, c, d, e, f, g, h, i, j}, x]

End[]
