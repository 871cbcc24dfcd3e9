(* The relatives of Abs, Sign, Floor and Piecewise. A call is integrated and differentiated by its formula.
   Abs[r], Floor[r] and u < v compute on numbers in rule text, so Inactive builds the calls. *)

DeclareFunction[UnitStep[u_],
  "Numerics" -> Piecewise[{{1, Inactive[GreaterEqual][u, 0]}}, 0],
  "Values" -> {
    UnitStep[u_] :> 1 /; NumericQ[u] && GeQ[u, 0],
    UnitStep[u_] :> 0 /; NumericQ[u] && LtQ[u, 0]},
  "SymPy" -> "Heaviside(#1, 1)", "Maxima" -> "(1 - unit_step(-(#1)))", "LaTeX" -> "\\operatorname{u}"]

(* It differs from UnitStep at 0 alone, where it is 1/2. *)
DeclareFunction[HeavisideTheta[u_],
  "Numerics" -> (1 + Inactive[Sign][u])/2,
  "Values" -> {HeavisideTheta[u_] :> (1 + Sign[u])/2 /; NumericQ[u] && (GeQ[u, 0] || LtQ[u, 0])},
  "Input" -> {"heaviside", "hstep"},
  "SymPy" -> "Heaviside", "Maxima" -> "((1 + signum(#1))/2)", "LaTeX" -> "\\operatorname{H}"]

(* The readers nest these two for more arguments. *)
DeclareFunction[Max[u_, v_],
  "Numerics" -> (u + v + Inactive[Abs][u - v])/2,
  "Values" -> {
    Max[u_, v_] :> u /; NumericQ[u - v] && GeQ[u - v, 0],
    Max[u_, v_] :> v /; NumericQ[u - v] && LtQ[u - v, 0]},
  "Symmetry" -> Symmetric[u, v],
  "SymPy" -> "Max", "Maxima" -> "max", "LaTeX" -> "\\max"]

DeclareFunction[Min[u_, v_],
  "Numerics" -> (u + v - Inactive[Abs][u - v])/2,
  "Values" -> {
    Min[u_, v_] :> v /; NumericQ[u - v] && GeQ[u - v, 0],
    Min[u_, v_] :> u /; NumericQ[u - v] && LtQ[u - v, 0]},
  "Symmetry" -> Symmetric[u, v],
  "SymPy" -> "Min", "Maxima" -> "min", "LaTeX" -> "\\min"]

DeclareFunction[Ceiling[u_],
  "Numerics" -> -Inactive[Floor][-u],
  "Values" -> {Ceiling[u_] :> Ceiling[u] /; RationalQ[u]},
  "Input" -> "ceil",
  "SymPy" -> "ceiling", "Maxima" -> "ceiling", "LaTeX" -> "\\left\\lceil #1 \\right\\rceil"]

DeclareFunction[Mod[u_, v_],
  "Numerics" -> u - v*Inactive[Floor][u/v],
  "Values" -> {
    Mod[u_, 0] :> Undefined["the modulus is zero"],
    Mod[u_, v_] :> v*Mod[u/v, 1] /; RationalQ[u/v]},
  "SymPy" -> "Mod", "Maxima" -> "mod", "LaTeX" -> "\\operatorname{mod}"]

(* The real root of odd degree. One of even degree is the principal root, as that is real wherever a root is. *)
DeclareFunction[Surd[u_, n_],
  "Numerics" -> If[EvenQ[n], u^(1/n), Inactive[Sign][u]*Inactive[Abs][u]^(1/n)],
  "Values" -> {
    Surd[u_, n_] :> Undefined["the degree of a Surd is an integer other than 0"] /; FractionQ[n] || n === 0,
    Surd[u_, n_] :> u^(1/n) /; EvenQ[n] || n === 1 || n === -1,
    Surd[u_, n_] :> Sign[u]*Abs[u]^(1/n) /; RationalQ[u] && OddQ[n]},
  "SymPy" -> "(sign(#1)*Abs(#1)**(S(1)/(#2)))", "Maxima" -> "(signum(#1)*abs(#1)^(1/(#2)))",
  "LaTeX" -> "\\operatorname{surd}"]

(* The angle of the point (u, v), with the arguments of C's atan2. Wolfram syntax has it as ArcTan[u, v]. *)
DeclareFunction[ArcTan2[v_, u_],
  "Numerics" -> Piecewise[{{Pi*(1 - Inactive[Sign][u])/2, Inactive[Equal][v, 0]}}, Pi*Inactive[Sign][v]/2 - ArcTan[u/v]],
  "Derivatives" -> {v -> u/(u^2 + v^2), u -> -v/(u^2 + v^2)},
  "Values" -> {
    ArcTan2[0, 0] :> Undefined["the origin has no angle"],
    ArcTan2[0, u_] :> Pi*(1 - Inactive[Sign][u])/2,
    ArcTan2[v_, u_] :> ArcTan[v/u] /; NumericQ[u] && GtQ[u, 0]},
  "Input" -> "atan2",
  "SymPy" -> "atan2", "Maxima" -> "atan2", "LaTeX" -> "\\operatorname{atan2}"]
