(* Abel's integrals: for a polynomial v of degree 2 n, the integral of one polynomial of degree n - 1 over Sqrt[v] is
   elementary if the continued fraction of Sqrt[v] repeats. *)

Phase["general algebraic"]

Begin["`Private`"]

(* Over the rationals, Mazur's bound on torsion limits the period for a quartic. Beyond that no bound is known. *)
MostAbelSteps[n_] := If[n == 2, 11, 30]

$MostAbelDegree = 12

(* Coefficients that swell beyond this size mean that the fraction does not repeat, or that the answer would be huge. *)
$MostAbelLeaves = 40

(* A convergent of the continued fraction. That of Sqrt[1 + x^4] starts with x^2/1. *)
Record[Convergent, {"top", "bottom"}]

NextConvergent[k_, last_Convergent, this_Convergent] :=
  Convergent["top" -> ExpandToSum[k*this["top"] + last["top"], x],
    "bottom" -> ExpandToSum[k*this["bottom"] + last["bottom"], x]]

(* The convergent with top^2 - v bottom^2 constant, for a monic v. The complete quotient is (r + Sqrt[v])/s, where
   Sqrt[v] has the polynomial part root; last and this are the two latest convergents. *)
PellSolution[v_, root_, r_, s_, last_Convergent, this_Convergent, steps_] :=
  If[FreeQ[s, x], this,
    With[{k = PolynomialQuotient[r + root, s, x], next = ExpandToSum[k*s - r, x]},
      PellSolution[v, root, next, PolynomialQuotient[v - next^2, s, x], this, NextConvergent[k, last, this],
        steps - 1]] /;
    steps > 0 && LeafCount[s] < $MostAbelLeaves]

(* name: quartic-abel; method: pseudo-elliptic integral
   instance: x/Sqrt[1 + 4*x - 6*x^2 + 4*x^3 + x^4]; instance: (f + x)/Sqrt[k*x + c*x^4]
   instance: (1 + 3*x + 5*x^2)/Sqrt[x^2*(1 + x + x^2)^2 + 2*x] *)
Int[Nx_/Sqrt[v_Plus], x_Symbol] :=
  Module[{n = Exponent[v, x]/2, c = Coefficient[v, x, 2*n], root, unit, elementary, elliptic},
    root = ApproximateRoot[v/c, 2, n, x^n, n - 1, x];
    unit = Convergent[PellSolution[v/c, root, root, ExpandToSum[v/c - root^2, x],
      Convergent["top" -> 1, "bottom" -> 0], Convergent["top" -> root, "bottom" -> 1], MostAbelSteps[n]]];
    {elementary, elliptic} = SolveCoefficients[{D[unit["top"], x], unit["bottom"]}, Nx*unit["bottom"], x];
    elementary*ScaledArcTan[-c, Simplify[unit["top"]/unit["bottom"]]/Sqrt[v]] +
      If[elliptic === 0, 0, elliptic*Int[1/Sqrt[v], x]]] /;
  PolynomialQ[{Nx, v}, x] && $MostEllipticDegree <= DegreeBound[v] <= $MostAbelDegree &&
    Exponent[v, x] == 2*Exponent[Nx, x] + 2 && Exponent[Nx, x] > 0

End[]
