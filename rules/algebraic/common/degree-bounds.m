(* The degrees at which the general algebraic rules give up. *)

(* Above this degree, dense polynomial algebra is not attempted: its time and memory grow with a power of the degree. *)
$MostDenseDegree = 400

(* Above this degree, a polynomial is not searched for factors or hidden structure, which costs more still. *)
$MostFactoredDegree = 64

TractableQ[u_] := DegreeBound[u] <= $MostDenseDegree

(* Whether the denominator of u is small enough for partial fractions. *)
FewPolesQ[u_, x_Symbol] := Plus @@ Map[DegreeBound[First[#]] &, PoleFactors[u, x]] <= $MostFactoredDegree
