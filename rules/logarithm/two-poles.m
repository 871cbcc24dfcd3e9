(* A *fraction logarithm* is a function L whose derivative has just two poles, of which one may be at infinity. Up to a
   piecewise constant it is k Log[z], for a quotient z of two linear functions:

     field      holds                            for a + b Log[c (1 + x)^n]      for Log[x^2/(1 - x)^2]
     value      L                                a + b Log[c (1 + x)^n]          Log[x^2/(1 - x)^2]
     multiple   k                                b n                             2
     top        the numerator of z               1 + x                           x
     bottom     its denominator, which may be 1  1                               1 - x

   An arctangent is one too. A power of L times a simple pole (residues.m) integrates to polylogarithms of a multiple
   of z, since dz/z is dL/k. *)

Record[FractionLog, {"value", "multiple", "top", "bottom"}]

AsFractionLog::usage = "AsFractionLog[L, d] is the FractionLog of L, whose derivative is d. Rejects if it is none."
PolesTimesLogPower::usage =
  "PolesTimesLogPower[poles, log, p, t] integrates L^p times the poles over t. The poles and z have x for t."
SimplePolesTimesLogPower::usage = "SimplePolesTimesLogPower[u, L, p] integrates u L^p, where u has only simple poles."

Begin["`Private`"]

AsFractionLog[L_, d_] :=
  With[{v = Together[d]},
    With[{poles = SimplePoles[v], first = SimplePole[First[poles]]},
      FractionLog["value" -> L, "multiple" -> first["residue"], "top" -> first["factor"],
        "bottom" -> If[Length[poles] == 1, 1, SimplePole[Last[poles]]["factor"]]]] /;
    Exponent[Denominator[v], x] <= 2 && FreeQ[Numerator[v], x]]

SimplePolesTimesLogPower[u_, L_, p_] :=
  With[{log = AsFractionLog[L, D[L, x]]}, PolesTimesLogPower[SimplePoles[u], log, p, x]]

(* Infinity is one more pole, with the factor 1, and then the residues add up to 0. So each factor may be divided by the
   bottom, and a pole at the bottom drops out. Where only the top is a pole, z is turned over. *)
PolesTimesLogPower[poles_, log_FractionLog, p_, t_] :=
  With[{atInfinity = SimplePole["residue" -> Simplify[-Plus @@ Map[SimplePole[#]["residue"] &, poles]], "factor" -> 1],
      all = Join[poles, {atInfinity}],
      turned = If[HasPoleQ[all, log["top"]] && Not[HasPoleQ[all, log["bottom"]]], TurnedOver[log], log]},
    Plus @@ Map[SimplePole[#]["residue"]*PoleTimesLogPower[SimplePole[#]["factor"], turned, p, t] &, all]]

TurnedOver[log_FractionLog] :=
  FractionLog[log, "multiple" -> -log["multiple"], "top" -> log["bottom"], "bottom" -> log["top"]]

HasPoleQ[poles_, l_] :=
  AnyTrue[poles, NeQ[SimplePole[#]["residue"], 0] && EqQ[LinearDeterminant[SimplePole[#]["factor"], l], 0] &]

(* The integral of L^p times the logarithmic derivative of l/d, for the top n and the bottom d. With z scaled to be 1 at
   the zero of l, l/d is a multiple of 1 - z. That is also w, in one fraction. *)
PoleTimesLogPower[l_, log_FractionLog, p_, t_] :=
  With[{L = log["value"], k = log["multiple"], n = log["top"], d = log["bottom"],
      dAtPole = LinearDeterminant[d, l], nAtPole = LinearDeterminant[n, l]},
    Which[
      EqQ[dAtPole, 0], 0,
      EqQ[nAtPole, 0], L^(p + 1)/(k*(p + 1)),
      True, With[{z = Simplify[dAtPole*n/(nAtPole*d)], w = Simplify[LinearDeterminant[n, d]*l/(nAtPole*d)]},
        L^p*Log[If[LeafCount[1 - z] <= LeafCount[w] + $LeavesForMatchingArguments, 1 - z, w] /. x -> t] +
          k*PolyLogsByParts[p*x^(p - 1), L, k, 2, z /. x -> t]]]]

(* Log[1 - z] reads better beside PolyLog[2, z], which is worth this many leaves. *)
$LeavesForMatchingArguments = 2

End[]
