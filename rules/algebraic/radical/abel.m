(* Abel's integrals: for a quartic v, one (f + x)/Sqrt[v] is elementary if the continued fraction of Sqrt[v] repeats. *)

Phase["general algebraic"]

(* Over the rationals, Mazur's bound on torsion limits the period. *)
$MostAbelSteps = 11

(* {p, q} with p^2 - v q^2 constant, for a monic v. The complete quotient is (r + Sqrt[v])/s, where Sqrt[v] has the
   polynomial part root; last and this are the two latest convergents. *)
PellSolution[v_, root_, r_, s_, last_, this_, steps_, x_Symbol] :=
  If[FreeQ[s, x], this,
    With[{k = PolynomialQuotient[r + root, s, x], next = ExpandToSum[k*s - r, x]},
      PellSolution[v, root, next, PolynomialQuotient[v - next^2, s, x], this,
        Table[ExpandToSum[k*this[[i]] + last[[i]], x], {i, 2}], steps - 1, x]] /;
    steps > 0 && LeafCount[s] < 40]

(* name: quartic-abel; method: pseudo-elliptic integral
   instance: x/Sqrt[1 + 4*x - 6*x^2 + 4*x^3 + x^4]; instance: (f + x)/Sqrt[k*x + c*x^4] *)
Int[Nx_/Sqrt[v_Plus], x_Symbol] :=
  With[{c = Coefficient[v, x, 4], root = ApproximateRoot[v/c, 2, 2, x^2, 1, x],
      unit = PellSolution[v/c, root, root, ExpandToSum[v/c - root^2, x], {1, 0}, {root, 1}, $MostAbelSteps, x],
      k = SolveCoefficients[{D[unit[[1]], x], unit[[2]]}, Nx*unit[[2]], x]},
    k[[1]]*ScaledArcTan[-c, Simplify[unit[[1]]/unit[[2]]]/Sqrt[v]] + k[[2]]*Int[1/Sqrt[v], x]] /;
  PolynomialQ[{Nx, v}, x] && DegreeBound[v] == 4 && PolyQ[v, x, 4] && LinearQ[Nx, x]
