(* Sums of special functions whose terms alone have longer integrals, or none. *)

Phase["whole sums"]

(* name: differential-equation-sum; method: undetermined coefficients
   instance: n*BesselJ[n, x]/x - BesselJ[n + 1, x] + a; instance: EllipticE[x]/x - EllipticK[x]/x *)
Int[u_Plus, x_Symbol] :=
  With[{w = Plus @@ Select[Terms[u], HasGroupedQ]}, GroupedIntegral[w] + Int[u - w, x] /; SumQ[w]] /; HasGroupedQ[u]
