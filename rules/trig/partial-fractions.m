(* Partial fractions over the roots of a quadratic or a binomial, even where those need radicals or I. *)

(* The fraction residue/(x - root). So 1/(x^2 - 2) has the roots Sqrt[2] and -Sqrt[2], with the residues 1/(2 root). *)
Record[PoleTerm, {"residue", "root"}]

PoleTerms::usage = "PoleTerms[P, Q] is the list of the PoleTerm records that add up to the proper fraction P/Q."
SumOverPoles::usage = "SumOverPoles[P, Q, w] is w P/Q as a sum with one term for each root of Q."
NonlinearPoleQ::usage = "NonlinearPoleQ[u] says whether the factor u is 1/Q for a Q that is not linear."

Begin["`Private`"]

PoleTerms[P_, Q_] :=
  Map[PoleTerm["residue" -> Simplify[(P/D[Q, x]) /. x -> #], "root" -> #] &, ExplicitRoots[Q, x]]

SumOverPoles[P_, Q_, w_] := Plus @@ Map[PoleTerm[#]["residue"]*w/(x - PoleTerm[#]["root"]) &, PoleTerms[P, Q]]

NonlinearPoleQ[u_] := PowerExponent[u] === -1 && Not[LinearMatchQ[PowerBase[u], x]]

(* Each root costs an integral with a root of unity in its coefficients, and adds its answer to the whole. *)
$MostExplicitRoots = 8

(* The roots must be simple. *)
ExplicitRoots[a_. + Optional[b_.*x_] + c_.*x_^2, x_Symbol] :=
  With[{r = If[b === 0, 2*c*Rt[Simplify[-a/c], 2], Rt[Simplify[b^2 - 4*a*c], 2]]},
    {(r - b)/(2*c), (-r - b)/(2*c)} /; NeQ[r, 0]] /;
  FreeQ[{a, b, c}, x]
ExplicitRoots[a_ + b_.*x_^n_, x_Symbol] :=
  With[{r = Rt[Simplify[-a/b], n]}, Table[(-1)^(2*k/n)*r, {k, 0, n - 1}]] /;
  FreeQ[{a, b}, x] && IGtQ[n, 2] && n <= $MostExplicitRoots

End[]
