(* Logarithms and polylogarithms of z against dz/z, where each integration by parts raises the order. *)

PolyLogsByParts::usage = "PolyLogsByParts[P, y, k, n, z] integrates P(y) PolyLog[n - 1, z] dz/z, where dy = k dz/z."

Begin["`Private`"]

(* P has x for y. *)
PolyLogsByParts[P_, y_, k_, n_, z_] :=
  If[P === 0, 0, (P /. x -> y)*PolyLog[n, z] - k*PolyLogsByParts[D[P, x], y, k, n + 1, z]]

(* Log[1 - z] dz/z is the differential of -PolyLog[2, z].
   name: logarithm-dilogarithm; method: definition of the dilogarithm
   instance: (a + b*Log[1 + c*x^n])/x; instance: Log[1 + a*E^x]; instance: Log[2/(1 + x)]/(1 - x^2) *)
Int[u_.*(a_. + b_.*Log[w_]), x_Symbol] :=
  With[{k = ExactRatio[u, D[w, x]/(w - 1)], z = Simplify[1 - w]}, k*(a*Log[z] - b*PolyLog[2, z])] /;
  FreeQ[{a, b}, x] && Not[FreeQ[w, x]]

(* Log[w] = Log[k] + Log[w/k] for a positive k, and w/k is 1 at the pole.
   name: logarithm-dilogarithm-scaled; method: definition of the dilogarithm; instance: Log[3 + a*x]/x *)
Int[(a_. + b_.*Log[w_])/l_, x_Symbol] :=
  With[{k = Simplify[w /. x -> ZeroOfLinear[l]]},
    ((a + b*Log[k])*Log[l] - b*PolyLog[2, Simplify[1 - w/k]])/D[l, x] /; GtQ[k, 0]] /;
  FreeQ[{a, b}, x] && LinearQ[{l, w}, x]

(* The integral of u v^p PolyLog[n - 1, z], where u and v' are multiples of z'/z. *)
PowerTimesPolyLog[u_, v_, p_, n_, z_] :=
  With[{d = LogDerivative[z]},
    ExactRatio[u, d]*PolyLogsByParts[x^p, v, If[p === 0, 0, ExactRatio[D[v, x], d]], n, z]]

(* name: polylogarithm-raise; method: definition of the polylogarithm; instance: PolyLog[n, a*x^q]/x *)
Int[u_.*PolyLog[n_, z_], x_Symbol] := ExactRatio[u, LogDerivative[z]]*PolyLog[n + 1, z] /; FreeQ[n, x]

(* name: polylogarithm-times-power; method: integration by parts
   instance: Log[c*x^n]^2*PolyLog[k, a*x]/x; instance: (c + d*x)^2*PolyLog[3, a*F^x] *)
Int[u_.*v_^p_.*PolyLog[n_, z_], x_Symbol] :=
  PowerTimesPolyLog[u, v, p, n + 1, z] /; FreeQ[n, x] && IGtQ[p, 0] && Not[ProductQ[v]]

(* name: logarithm-times-power; method: integration by parts
   instance: Log[c*x^n]^2*Log[1 + a*x^2]/x; instance: x^2*Log[1 - a*E^(b*x)] *)
Int[u_.*v_^p_.*Log[w_], x_Symbol] :=
  -PowerTimesPolyLog[u, v, p, 2, Simplify[1 - w]] /;
  IGtQ[p, 0] && Not[ProductQ[v]] && Not[FreeQ[w, x]] && ExactlyProportionalQ[u, D[w, x]/(w - 1)]

(* name: polylogarithm-polynomial; method: integration by parts; instance: x*(1 + x)*PolyLog[n, a*E^x] *)
Int[Px_*PolyLog[n_, z_], x_Symbol] :=
  With[{k = LogDerivative[z]}, PolyLogsByParts[Px, x, 1/k, n + 1, z]/k /; FreeQ[k, x]] /;
  FreeQ[n, x] && PolynomialQ[Px, x]

(* name: dilogarithm-over-linear; method: integration by parts; instance: PolyLog[2, a + b*x]/(c + x) *)
Int[PolyLog[2, z_]/l_, x_Symbol] :=
  (Log[l]*PolyLog[2, z] + D[z, x]*Int[Log[l]*Log[1 - z]/z, x])/D[l, x] /; LinearQ[{l, z}, x]

End[]
