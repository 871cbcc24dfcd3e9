(* The roots that an integrand holds. Radicands lists them as Radical records (basics/records.m), inner ones first. For
   Sqrt[x + (1 + x)^(2/3)] they are the radicand 1 + x with the index 3, and x + (1 + x)^(2/3) with the index 2. Such
   roots, each inside the next, are a *tower*. *)

InnermostRadical[u_] := Radical[First[Radicands[u]]]

(* The bases of the roots in u. *)
RootBases[u_] := Map[Radical[#]["radicand"] &, Radicands[u]]

(* Whether the roots of u are those of one base, and roots of expressions that hold them. *)
OneTowerQ[roots_] := AllTrue[Rest[roots], Length[Radicands[Radical[#]["radicand"]]] > 0 &]

(* Whether the innermost root of u is the square root of a quadratic, and the only one. For a perfect square the new
   variable would be constant on a half plane. *)
OnConicQ[u_, x_Symbol] :=
  With[{roots = Radicands[u], inner = Radical[First[roots]], v = inner["radicand"]},
    inner["index"] == 2 && QuadraticQ[v, x] && OneTowerQ[roots] &&
      NeQ[Coefficient[v, x, 1]^2, 4*Coefficient[v, x, 0]*Coefficient[v, x, 2]]] /;
  Length[Radicands[u]] > 0

(* Whether u is a rational function of x and that root. *)
RationalOnConicQ[u_, x_Symbol] :=
  Length[Radicands[u]] == 1 && OnConicQ[u, x] &&
    RationalFunctionQ[ReplaceRoot[u, InnermostRadical[u]["radicand"], 2, x, x], x]
