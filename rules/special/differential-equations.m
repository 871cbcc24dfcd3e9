(* Functions that solve linear differential equations: those of Bessel and Airy, and the complete elliptic integrals.

   Each belongs to a *group*, such as AiryAi and AiryAiPrime, whose derivatives are again combinations of the group
   with rational coefficients. So differentiation keeps the degree of a product in each group, and the answer is sought
   among the products of the integrand's degrees, with undetermined polynomials for coefficients. *)

GroupedIntegral::usage = "GroupedIntegral[u] integrates u in the groups that it holds, or rejects."
HasGroupedQ::usage = "HasGroupedQ[u] says whether u holds a function of a group."

Begin["`Private`"]

(* The linear system grows with the first two, and the recurrence of Bessel's functions doubles with each order. *)
$MostLeaves = 150
$MostUnknowns = 150
$MostOrderGap = 8

(* An elliptic integral is often written in its modulus, which is the square root of its argument. *)
GroupedQ[y_] :=
  If[CompleteEllipticQ[y], LinearQ[Last[y], x] || QuadraticQ[Last[y], x],
    (BesselHeadQ[Head[y]] || MemberQ[{AiryAi, AiryAiPrime, AiryBi, AiryBiPrime}, Head[y]]) && LinearQ[Last[y], x]] &&
  (Length[y] == 1 || FreeQ[First[y], x])

CompleteEllipticQ[y_] :=
  Head[y] === EllipticK || Head[y] === EllipticE && Length[y] == 1 || Head[y] === EllipticPi && Length[y] == 2

HasGroupedQ[u_] := Not[ElementaryQ[u]] && AnyTrue[Subexpressions[u, x], GroupedQ]

(* Sinusoids may stand beside the others, and form groups too. *)
GroupOf[F_[n_, z_]] := {F[n, z], F[n + 1, z]} /; BesselHeadQ[F]
GroupOf[EllipticPi[n_, z_]] := {EllipticK[z], EllipticE[z], EllipticPi[n, z]}
GroupOf[F_[z_]] :=
  With[{groups = {{AiryAi, AiryAiPrime}, {AiryBi, AiryBiPrime}, {EllipticK, EllipticE}, {Sin, Cos}, {Sinh, Cosh}}},
    Map[CallOf[#, z] &, SelectFirst[groups, MemberQ[#, F] &]]]

CallOf[F_, z_] := F[z]

SinusoidQ[y_] := MemberQ[{Sin, Cos, Sinh, Cosh}, Head[y]] && LinearQ[First[y], x]

(* The factors in the denominators of the derivatives of y's group. *)
SingularFactors[y_] :=
  Which[
    BesselHeadQ[Head[y]], {Last[y]},
    Head[y] === EllipticPi, {Last[y], 1 - Last[y], First[y] - Last[y]},
    CompleteEllipticQ[y], {Last[y], 1 - Last[y]},
    True, {}]

(* The order of the Bessel function y less that of `base`. Rejects unless the recurrence links the two. *)
OrderGap[F_[m_, z_], F_[n_, z_]] := With[{gap = Simplify[m - n]}, gap /; IntegerQ[gap]] /; BesselHeadQ[F]
OrderGap[BesselK[m_, z_], BesselK[n_, z_]] := With[{gap = Simplify[-m - n]}, gap /; IntegerQ[gap]]

LinkedQ[y_, base_] := IntegerQ[OrderGap[y, base]]

(* The first of each set of linked calls. One that stands alone is better paired with the order nearer to 0. *)
Leaders[{}] := {}
Leaders[calls_] :=
  With[{y = First[calls], others = Select[Rest[calls], Not[LinkedQ[#, y]] &]},
    Join[{If[Length[others] + 1 == Length[calls], TowardsZero[y], y]}, Leaders[others]]]

TowardsZero[F_[n_, z_]] := F[n - 1, z] /; BesselHeadQ[F] && IGtQ[n, 0]
TowardsZero[y_] := y

(* The Bessel function of order n + k, in those of the orders n and n + 1. *)
InGroup[F_, n_, k_, z_] :=
  Which[
    k > 1, BesselUp[F]*(BesselDown[F]*InGroup[F, n, k - 2, z] - 2*(n + k - 1)*InGroup[F, n, k - 1, z]/z),
    k < 0, BesselDown[F]*(BesselUp[F]*InGroup[F, n, k + 2, z] + 2*(n + k + 1)*InGroup[F, n, k + 1, z]/z),
    True, F[n + k, z]] /;
  Abs[k] <= $MostOrderGap

(* u with each Bessel function in the group of its leader. *)
Regrouped[u_, leaders_] :=
  u /. Map[
    Function[y, With[{base = SelectFirst[leaders, LinkedQ[y, #] &]},
      y -> InGroup[Head[base], First[base], OrderGap[y, base], Last[base]]]],
    Select[Subexpressions[u, x], GroupedQ[#] && BesselHeadQ[Head[#]] &]]

(* The products that have the same degree in each group as this term. *)
ProductsLike[term_, groups_] :=
  Map[NonfreeFactors[#, x] &, Terms[Expand[Times @@ Map[SpreadOverGroup[#, groups] &, Factors[term]]]]]

SpreadOverGroup[y_^k_., groups_] := (Plus @@ SelectFirst[groups, MemberQ[#, y] &])^k /; IGtQ[k, 0]
SpreadOverGroup[u_, groups_] := If[PolynomialQ[u, x], 1, u]

Flattened[lists_] := If[lists === {}, {}, Join[First[lists], Flattened[Rest[lists]]]]

IrreducibleBases[P_] := Map[PowerBase, Factors[NonfreeFactors[Factor[P], x]]]

(* The answer is `weight` times a polynomial in x, of this degree, for each of the products, plus multiples of the
   logarithms. The derivative of all that over `weight` has the denominator `scale`. *)
Record[GroupedAnsatz, {"weight", "products", "degree", "logarithms", "scale", "leaders"}]

AnsatzFor[v_, calls_, leaders_] :=
  With[{top = Times @@ Select[Factors[v], IGtQ[PowerExponent[#], 0] &], terms = Terms[Expand[top]],
      groups = Map[GroupOf, Join[leaders, Select[Subexpressions[v, x], SinusoidQ]]],
      singular = Union[Flattened[Map[IrreducibleBases, Flattened[Map[SingularFactors, calls]]]]],
      bases = Select[Map[PowerBase, Factors[v/top]], Not[FreeQ[#, x]] &],
      rational = AllTrue[Factors[NonfreeFactors[v, x]], IntegerQ[PowerExponent[#]] &]},
    GroupedAnsatz["weight" -> v/top/Times @@ singular,
      "products" -> Union[Flattened[Map[ProductsLike[#, groups] &, terms]]],
      "degree" -> Max @@ Map[Exponent[PolynomialCofactor[#], x] &, terms] + Exponent[Times @@ singular, x] +
        Max @@ Map[Exponent[Last[#], x] &, calls] + 1,
      "logarithms" -> If[rational && bases =!= {}, Map[Log, Union[bases, singular]], {}],
      "scale" -> Times @@ Union[bases, singular], "leaders" -> leaders]]

(* The derivative of a term of the answer, as a polynomial. *)
ClearedSlope[slope_, ansatz_GroupedAnsatz] := Together[ansatz["scale"]*Regrouped[slope, ansatz["leaders"]]]

ColumnsOf[y_, ansatz_GroupedAnsatz] :=
  With[{slope = ClearedSlope[D[y, x] + LogDerivative[ansatz["weight"]]*y, ansatz]},
    Table[x^j*slope + j*x^(j - 1)*ansatz["scale"]*y, {j, 0, ansatz["degree"]}]]

SolvedAnsatz[v_, ansatz_GroupedAnsatz] :=
  With[{weight = ansatz["weight"], products = ansatz["products"], logarithms = ansatz["logarithms"],
      n = ansatz["degree"] + 1,
      columns = Join[Flattened[Map[ColumnsOf[#, ansatz] &, products]],
        Map[ClearedSlope[D[#, x]/weight, ansatz] &, logarithms]],
      c = SolveCoefficients[columns, ansatz["scale"]*v/weight, x]},
    Sum[products[[i]]*Simplify[weight*Sum[c[[n*(i - 1) + j]]*x^(j - 1), {j, n}]], {i, Length[products]}] +
      Sum[c[[n*Length[products] + i]]*logarithms[[i]], {i, Length[logarithms]}]] /;
  Length[ansatz["products"]]*(ansatz["degree"] + 1) <= $MostUnknowns

IntegralInGroups[u_] :=
  With[{calls = GroupedCalls[u], leaders = Leaders[calls], v = Together[Regrouped[u, leaders]]},
    If[v === 0, 0, SolvedAnsatz[v, AnsatzFor[v, calls, leaders]]]]

GroupedCalls[u_] := Union[Select[Subexpressions[u, x], GroupedQ]]

(* Elimination swells with the parameters of an argument, so a linear sum becomes the variable. *)
GroupedIntegral[u_] :=
  With[{z = Last[First[GroupedCalls[u]]]},
    If[SumQ[z] && LinearQ[z, x],
      (IntegralInGroups[InTermsOf[u, z]] /. x -> z)/D[z, x],
      IntegralInGroups[u]]] /;
  LeafCount[u] <= $MostLeaves && DegreeBound[u] <= $MostUnknowns

(* name: differential-equation; method: undetermined coefficients
   instance: x*BesselJ[n, a*x]*BesselY[n, b*x]; instance: BesselJ[n + 1, x]/BesselJ[n, x]; instance: AiryAi[a + b*x]^2
   instance: x*EllipticK[a + b*x]; instance: E^x*BesselK[0, x]; instance: Sin[x]*BesselJ[0, x] *)
Int[u_, x_Symbol] := GroupedIntegral[u] /; HasGroupedQ[u]

End[]
