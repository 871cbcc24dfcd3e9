(* The degrees at which the general algebraic rules give up. *)

(* Above this degree, dense polynomial algebra is not attempted: its time and memory grow with a power of the degree. *)
$MostDenseDegree = 400

(* Above this degree, a polynomial is not searched for factors or hidden structure, which costs more still. *)
$MostFactoredDegree = 64

TractableQ[u_] := DegreeBound[u] <= $MostDenseDegree

(* Whether the polynomial v is of too high a degree for the rules for quadratics, but not for factoring. *)
BeyondQuadraticQ[v_] := 3 <= DegreeBound[v] <= $MostFactoredDegree

(* Square roots of polynomials up to this degree have elementary or elliptic integrals. *)
$MostEllipticDegree = 4

CubicOrQuarticQ[v_] := 3 <= DegreeBound[v] <= $MostEllipticDegree

(* Whether the denominator of u is small enough for partial fractions. *)
FewPolesQ[u_, x_Symbol] := Plus @@ Map[DegreeBound[PowerBase[#]] &, PoleFactors[u, x]] <= $MostFactoredDegree
