(* The small rational integrals in which substitutions end, as inverse tangents. *)

(* The integral of 1/(1 + k u^2) over u, in the form that is real for the apparent sign of k. *)
ScaledArcTan[k_, u_] := If[PosQ[k], ArcTan[Rt[k, 2]*u]/Rt[k, 2], ArcTanh[Rt[-k, 2]*u]/Rt[-k, 2]]

(* The integral of 1/(1 - k u^2) over u, in the form that is real for the apparent sign of k. *)
QuadraticArcTanh[k_, u_] :=
  If[PosQ[k], With[{s = Rt[k, 2]}, ArcTanh[s*u]/s], With[{s = Rt[-k, 2]}, ArcTan[s*u]/s]]

(* The integral of 1/(k - u^2) over u, likewise. *)
QuadraticArcTanhOver[k_, u_] :=
  If[PosQ[k], With[{s = Rt[k, 2]}, ArcTanh[u/s]/s], With[{s = Rt[-k, 2]}, -ArcTan[u/s]/s]]

(* The integral of 1/(1 - y^3) over y = u/v, less Log[v^3 - u^3]/6. *)
CubeRootPoleTerms[u_, v_] := ArcTan[(1 + 2*u/v)/Sqrt[3]]/Sqrt[3] - Log[v - u]/2
