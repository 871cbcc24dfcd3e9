(* Exact derivatives in unknown functions, however many terms they have.

   The derivative of an expression in f, f', ..., y is linear in y', and the coefficient is its partial derivative by y.
   So integrating that coefficient over y gives all of the answer that holds y, and leaves a lower order of f. *)

Phase["searches"]

ExactDerivativeIntegral::usage = "ExactDerivativeIntegral[u] integrates u in its unknown functions, or rejects."

Begin["`Private`"]

(* Each step differentiates what it found and puts the rest over one line. *)
$MostLeaves = 300
$MostOrder = 12

DerivativeQ[Derivative[n_][f_][v_]] := True

(* The orders of the derivatives of f at v in u, less n. *)
OrdersIn[u_, f_, v_, n_] :=
  Select[Range[-$MostOrder, $MostOrder], Not[FreeQ[u, Derivative[n + #][f][v]]] &]

(* The antiderivative of u with respect to its part y, with all else held constant. *)
PartialIntegral[u_, y_] :=
  With[{t = FreshSymbol[u]}, Antiderivative[u /. {y -> x, x -> t}, x] /. {x -> y, t -> x}]

(* u holds no derivative of f above the order n + k, and its integral none below the order n + least. *)
Eliminated[u_, f_, v_, n_, k_, least_] :=
  With[{top = Derivative[n + k][f][v]},
    Which[
      k == least, RestIntegral[u] /; FreeQ[u, top],
      FreeQ[u, top], Eliminated[u, f, v, n, k - 1, least],
      True,
        With[{slope = Together[AsLinearIn[u, top]["slope"]/D[v, x]],
            s = PartialIntegral[slope, Derivative[n + k - 1][f][v]], rest = Together[u - D[s, x]]},
          s + Eliminated[rest, f, v, n, k - 1, least] /; FreeQ[rest, top]]]]

WithoutFunction[u_, Derivative[m_][f_][v_]] :=
  With[{n = m - RationalTerm[m], orders = OrdersIn[u, f, v, n]},
    Eliminated[u, f, v, n, Last[orders], If[n === 0, Min[First[orders], 0], First[orders]]]] /;
  IntegerQ[RationalTerm[m]] && Abs[RationalTerm[m]] <= $MostOrder

RestIntegral[u_] := If[AnyTrue[Subexpressions[u, x], DerivativeQ], ExactDerivativeIntegral[u], Antiderivative[u, x]]

ExactDerivativeIntegral[u_] :=
  WithoutFunction[u, SelectFirst[Subexpressions[u, x], DerivativeQ]] /; LeafCount[u] <= $MostLeaves

(* name: exact-derivative; method: recognising a derivative
   instance: E^(a*x)*(f'''[x] + a^3*f[x]); instance: x*(f[x]*g''[x] - g[x]*f''[x]) + f[x]*g'[x] - g[x]*f'[x] *)
Int[u_, x_Symbol] := ExactDerivativeIntegral[u] /; Not[AlgebraicFunctionQ[u, x]]

End[]
