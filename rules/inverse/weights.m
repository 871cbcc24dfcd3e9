(* A *weight* is the algebraic factor u in u (a + b F[x])^n, where u is a rational function of x, perhaps times the root
   of F (function-table.m). AsWeight gives all the ways to write it one form, so that one rule takes the place of those
   for x^m (d + e x^2)^p, for (d + e x)^p (f + g x)^q and so on.

   The algebra is done with a plain square root, the *stand-in*, and the true root is put back at the end:

     u = constant * polynomial * powers                              if u is rational; the stand-in is then 1
     u = constant * polynomial * powers * WorkingRoot[F]/standIn     otherwise

   For ArcCosh, whose root is Sqrt[x - 1] Sqrt[x + 1], the weight x^2/(d - d x^2)^(3/2) has

     constant     Sqrt[d - d x^2]/(d^2 Sqrt[x - 1] Sqrt[x + 1])      piecewise constant
     polynomial   x^2
     powers       (1 - x^2)^(-3/2)                                   negative or half powers of coprime polynomials
     standIn      Sqrt[1 - x^2]                                      the root that the powers hold

   Where 1 + x and 1 - x have unequal exponents, the stand-in is the product Sqrt[1 + x] Sqrt[1 - x]. *)

Record[Weight, {"constant", "polynomial", "powers", "standIn"}]

(* u as a Weight. Rejects if it is none. *)
AsWeight[F_, u_] :=
  If[RationalFunctionQ[u, x], WeightOfRational[F, 1, u, False], WeightOfRadical[F, u]] /;
  HalfPowersOnlyQ[u] && TractableQ[u]

(* A term that holds the stand-in, with the true root in its place: above or below the line, whichever is smaller. *)
OnWorkingRoot[F_, term_, standIn_] :=
  If[standIn === 1, term, FewerLeaves[term*WorkingRoot[F]/standIn, WorkingSign[F]*term*standIn/WorkingRoot[F]]]

(* Whether v is a linear factor of the radicand of F, as d - d x is for ArcSin. *)
RadicandDivisorQ[F_, v_] := MatchQ[v, a_ + b_.*x /; FreeQ[{a, b}, x] && EqQ[UnitRadicand[F, a/b], 0]]

(* The algebraic function u at x = v, with each base that is a polynomial multiplied out. *)
WeightAt[u_, v_] := Times @@ Map[PlainBase[PowerBase[#] /. x -> v]^PowerExponent[#] &, Factors[u]]

Begin["`Private`"]

PlainBase[v_] := If[PolynomialQ[v, x], ExpandToSum[v, x], v]

HalfPowersOnlyQ[u_] := AllTrue[Factors[u], IntegerQ[2*PowerExponent[#]] && RationalFunctionQ[PowerBase[#], x] &]

(* Step 1: the square roots in u are a piecewise constant times a rational cofactor times the root of F. *)
WeightOfRadical[F_, u_] :=
  With[{radicals = Times @@ Map[PowerBase[#]^Mod[PowerExponent[#], 1] &, Factors[u]],
      cofactor = RootCofactor[F, radicals]},
    WeightOfRational[F, radicals/(cofactor*WorkingRoot[F]), cofactor*u/radicals, True]]

RootCofactor[F_, radicals_] :=
  1 /; PolynomialQ[radicals^2, x] && EqQ[radicals^2, (radicals^2 /. x -> 0)*UnitRadicand[F, x]]
RootCofactor[F_, radicals_] :=
  With[{squares = Factors[NonfreeFactors[Factor[radicals^2/UnitRadicand[F, x]], x]]},
    Times @@ Map[PowerBase[#]^(PowerExponent[#]/2) &, Select[squares, # =!= 1 &]] /;
    AllTrue[squares, # === 1 || EvenQ[PowerExponent[#]] &]]

(* Step 2: the weight k R, times the root if hasRoot. Each base of the rational R takes the one form that lets equal
   factors meet: d - d x^2 becomes d (1 - x^2), and denominators are factored. *)
WeightOfRational[F_, k_, R_, hasRoot_] :=
  With[{normal = NormalProduct[F, R, 1]},
    WeightOfNormalProduct[F, k*FreeFactors[normal, x], NonfreeFactors[normal, x], hasRoot]]

NormalProduct[F_, u_, n_] := Times @@ Map[NormalPower[F, PowerBase[#], n*PowerExponent[#]] &, Factors[u]]

NormalPower[F_, v_, n_] :=
  Which[
    v === x || FreeQ[v, x], v^n,
    Not[PolynomialQ[v, x]], NormalProduct[F, Together[v], n],
    RadicandDivisorQ[F, v], With[{c = v /. x -> 0}, c^n*(1 + Simplify[D[v, x]/c]*x)^n],
    RadicandMultipleQ[F, v], (v /. x -> 0)^n*UnitRadicand[F, x]^n,
    n > 0 || BinomialMatchQ[v, x] && Exponent[v, x] <= 2, Content[v, x]^n*RemoveContent[v, x]^n,
    True, With[{factored = Factor[v]}, If[SumQ[factored], factored^n, NormalProduct[F, factored, n]]]]

RadicandMultipleQ[F_, v_] := MatchQ[v, a_ + b_.*x^2 /; FreeQ[{a, b}, x] && EqQ[v, a*UnitRadicand[F, x]]]

(* Step 3: the bases must be coprime. So equal powers of the two linear factors of the radicand Q are joined; otherwise
   Q is split, into v and its conjugate 2 - v. *)
WeightOfNormalProduct[F_, k_, R_, hasRoot_] :=
  With[{Q = UnitRadicand[F, x], divisors = Select[Factors[R], RadicandDivisorQ[F, PowerBase[#]] &]},
    Which[
      divisors === {}, WeightWithStandIn[k, R, If[hasRoot, Sqrt[Q], 1]],
      Length[divisors] == 2 && PowerExponent[First[divisors]] === PowerExponent[Last[divisors]],
        WeightWithStandIn[k, R*Q^PowerExponent[First[divisors]]/(Times @@ divisors), If[hasRoot, Sqrt[Q], 1]],
      True,
        With[{v = PowerBase[First[divisors]]},
          WeightWithStandIn[k, R /. Q -> v*(2 - v), If[hasRoot, Sqrt[v]*Sqrt[2 - v], 1]]]]]

WeightWithStandIn[k_, R_, standIn_] :=
  With[{P = PolynomialFactors[R*standIn]},
    Weight["constant" -> k, "polynomial" -> P, "powers" -> R*standIn/P, "standIn" -> standIn]]

End[]
