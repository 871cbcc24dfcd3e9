(* Constant ratios that hold on both sides of each branch cut.

   Where algebra leaves x in u/v, the helpers ProportionalQ and ConstantRatio compare values at sample points. Those
   reach both sides of the cut of a polynomial's root, but may miss the cut of any other. For w = 2 + 1/(5 + x), the
   ratio Sqrt[w - 1] Sqrt[w + 1]/Sqrt[w^2 - 1] is 1 except in a small disc near -5, where it is -1. So a rule whose
   u or v may hold such roots calls the definitions here instead. *)

ExactlyProportionalQ::usage = "ExactlyProportionalQ[u, v] says whether u/v is the same constant everywhere."
ExactRatio::usage = "ExactRatio[u, v] is that constant. Rejects if there is none."
SameRootsQ::usage = "SameRootsQ[u, v] says whether u and v hold the same roots, but for those of polynomials."

Begin["`Private`"]

ExactlyProportionalQ[u_, v_] := ProportionalQ[u, v] && SameRootsQ[u, v]

ExactRatio[u_, v_] := With[{ratio = ConstantRatio[u, v]}, ratio /; SameRootsQ[u, v]]

SameRootsQ[u_, v_] := AllTrue[Radicands[u/v], HarmlessRootQ[Radical[#]["radicand"], u, v] &]

(* A root that both sides hold changes its sign on both at once. *)
HarmlessRootQ[radicand_, u_, v_] := PolynomialQ[radicand, x] || HasRootOfQ[u, radicand] && HasRootOfQ[v, radicand]

(* Whether u holds a root of a positive multiple of the radicand, however that is written. *)
HasRootOfQ[u_, radicand_] := AnyTrue[Radicands[u], PositiveMultipleQ[Radical[#]["radicand"], radicand] &]

PositiveMultipleQ[u_, v_] := ProportionalQ[u, v] && GtQ[ConstantRatio[u, v], 0]

End[]
