(* The weights that suit F[x]: rational functions of x and of the root of F's own radicand.

   Such a weight is taken apart as {k, P, w, r}, and equals k P w WorkingRoot[F]/r. Here k is piecewise constant, P is a
   polynomial, and w is a product of powers of coprime polynomials. The part r is 1 for a rational weight, which has no
   WorkingRoot either; otherwise it is the square root that w holds in its place. *)

HalfPowersOnlyQ[u_] := AllTrue[Factors[u], IntegerQ[2*PowerExponent[#]] && RationalFunctionQ[PowerBase[#], x] &]

(* The rational s with radicals = k s WorkingRoot[F], for a piecewise constant k. *)
RootCofactor[F_, radicals_] :=
  1 /; PolynomialQ[radicals^2, x] && EqQ[radicals^2, (radicals^2 /. x -> 0)*UnitRadicand[F, x]]
RootCofactor[F_, radicals_] :=
  With[{ratio = Factors[NonfreeFactors[Factor[radicals^2/UnitRadicand[F, x]], x]]},
    Times @@ Map[PowerBase[#]^(PowerExponent[#]/2) &, Select[ratio, # =!= 1 &]] /;
    AllTrue[ratio, # === 1 || EvenQ[PowerExponent[#]] &]]

(* {k, R} with u = k R WorkingRoot[F] and a rational R. *)
WithoutOwnRoot[F_, u_] :=
  With[{radicals = Times @@ Map[PowerBase[#]^Mod[PowerExponent[#], 1] &, Factors[u]],
      s = RootCofactor[F, radicals]},
    {radicals/(s*WorkingRoot[F]), s*u/radicals}]

RadicandDivisorQ[F_, v_] := MatchQ[v, a_ + b_.*x /; FreeQ[{a, b}, x] && EqQ[UnitRadicand[F, a/b], 0]]
OwnRadicandQ[F_, v_] := MatchQ[v, a_ + b_.*x^2 /; FreeQ[{a, b}, x] && EqQ[v, a*UnitRadicand[F, x]]]

(* The power v^n with v in the one form that lets equal factors meet. *)
PrimitivePower[F_, v_, n_] :=
  Which[
    v === x || FreeQ[v, x], v^n,
    Not[PolynomialQ[v, x]], Times @@ Map[PrimitivePower[F, PowerBase[#], n*PowerExponent[#]] &, Factors[Together[v]]],
    RadicandDivisorQ[F, v], With[{c = v /. x -> 0}, c^n*(1 + Simplify[D[v, x]/c]*x)^n],
    OwnRadicandQ[F, v], (v /. x -> 0)^n*UnitRadicand[F, x]^n,
    n > 0 || BinomialMatchQ[v, x] && Exponent[v, x] <= 2, Content[v, x]^n*RemoveContent[v, x]^n,
    True, With[{factors = Factor[v]},
      If[SumQ[factors], factors^n,
        Times @@ Map[PrimitivePower[F, PowerBase[#], n*PowerExponent[#]] &, Factors[factors]]]]]

WeightParts[F_, u_] :=
  Module[{Q = UnitRadicand[F, x], odd = Not[RationalFunctionQ[u, x]], k = 1, R = u, divisors, r, P},
    If[odd, {k, R} = WithoutOwnRoot[F, u]];
    R = Times @@ Map[PrimitivePower[F, PowerBase[#], PowerExponent[#]] &, Factors[R]];
    k = k*FreeFactors[R, x];
    R = NonfreeFactors[R, x];
    divisors = Select[Factors[R], RadicandDivisorQ[F, PowerBase[#]] &];
    r = If[odd, Sqrt[Q], 1];
    If[Length[divisors] == 2 && PowerExponent[divisors[[1]]] === PowerExponent[divisors[[2]]],
      R = R*Q^PowerExponent[divisors[[1]]]/(Times @@ divisors),
      If[Length[divisors] > 0,
        With[{v = PowerBase[First[divisors]]}, R = R /. Q -> v*(2 - v); r = If[odd, Sqrt[v]*Sqrt[2 - v], 1]]]];
    P = PolynomialFactors[R*r];
    {k, P, R*r/P, r}] /;
  HalfPowersOnlyQ[u] && TractableQ[u]

(* A term that holds the stand-in r, with the true root in its place. *)
OnWorkingRoot[F_, term_, r_] :=
  If[r === 1, term, FewerLeaves[term*WorkingRoot[F]/r, WorkingSign[F]*term*r/WorkingRoot[F]]]

(* The degree of P w at infinity. *)
WeightDegree[P_, w_] := Exponent[P, x] + Plus @@ Map[PowerExponent[#]*Exponent[PowerBase[#], x] &, Factors[w]]

(* Whether P w dx is a polynomial in the sine and the cosine of the angle, times dt. *)
SinusoidWeightQ[F_, P_, w_] :=
  (InverseSineHeadQ[F] || WeightDegree[P, w] <= -2) &&
  AllTrue[Factors[w], PowerExponent[#] > -1 ||
    If[InverseTangentHeadQ[F], PowerBase[#] === UnitRadicand[F, x], InverseSecantHeadQ[F] && PowerBase[#] === x] &]

(* The piecewise constant k and the function f with term dx = k f[t] dt, for a term that holds the stand-in r. *)
AngleConstant[F_, r_] := If[r === 1, 1, WorkingRoot[F]/AngleRoot[F, x]]
InAngle[F_, term_, r_] :=
  With[{ratios = AngleRatios[F], rational = term/r},
    TrigSimplify[D[ratios[[1]], x]*If[r === 1, 1, ratios[[2]]]*
      (rational /. {UnitRadicand[F, x] -> RadicandSign[F]*ratios[[2]]^2, x -> ratios[[1]]})]]

(* The same for P w, where r may be a product of two roots. *)
WeightInAngle[F_, P_, w_, r_] :=
  With[{Q = UnitRadicand[F, x], split = ProductQ[r]},
    Plus @@ Map[If[split, InAngle[F, #/Sqrt[Q], Sqrt[Q]], InAngle[F, #, r]] &,
      Terms[If[split, ExpandToSum[P*w*r, x], w \[Star] ExpandToSum[P, x]]]]]
