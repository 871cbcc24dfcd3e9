(* Integration by parts, where the integral that remains can be done.

   A *primitive* is a function that differentiation removes, such as Log or Erf. The *weight* of an integrand counts the
   differentiations that remove them all: 0 for x E^x, 2 for Log[x]^2 and 3 for PolyLog[3, x]. Parts differentiates a
   primitive if there is one, and else a polynomial. *)

Phase["general methods"]

PrimitiveByParts::usage = "PrimitiveByParts[u, a, b, y, p] integrates u (a + b y)^p by parts, for a primitive y."
SmallTranscendentalQ::usage = "SmallTranscendentalQ[u] says whether u is not algebraic, and small enough for a search."
ProductRuleIntegral::usage = "ProductRuleIntegral[w, u] integrates w times a sum u that the product rule gives."

Begin["`Private`"]

(* The complete Gamma[z] stays in its own derivative. *)
PrimitiveQ[y_] :=
  Head[y] === Gamma && Length[y] == 2 ||
    MemberQ[{Log, ArcSin, ArcCos, ArcTan, ArcCot, ArcSec, ArcCsc, ArcSinh, ArcCosh, ArcTanh, ArcCoth, ArcSech, ArcCsch,
      Erf, Erfc, Erfi, FresnelS, FresnelC, ExpIntegralEi, LogIntegral, SinIntegral, CosIntegral, SinhIntegral,
      CoshIntegral, PolyLog}, Head[y]]

(* The weight of a function that no differentiation removes: more than any that a rule accepts. *)
$NeverLostWeight = 100

(* The factor beside the primitive is integrated first, by a search that branches at each unit of its weight. *)
$MostCofactorWeight = 2

PrimitiveWeight[u_] :=
  Which[
    AlgebraicFunctionQ[u, x], 0,
    SumQ[u], Max @@ Map[PrimitiveWeight, Terms[u]],
    ProductQ[u], Plus @@ Map[PrimitiveWeight, Factors[u]],
    PowerQ[u], If[IGtQ[PowerExponent[u], 0], PowerExponent[u], 1]*PrimitiveWeight[PowerBase[u]],
    Head[u] === PolyLog && IGtQ[First[u], 0], First[u],
    MemberQ[{EllipticE, EllipticF, EllipticPi, Hypergeometric2F1, AppellF1}, Head[u]], $NeverLostWeight,
    True, If[PrimitiveQ[u], 1, 0]]

(* Whether u holds the cube root of a constant sum with a root in it, as Cardano's radicals do. Algebra on them
   swells. *)
CardanoRadicalQ[u_] :=
  RootQ[u] && Denominator[PowerExponent[u]] == 3 && SumQ[PowerBase[u]] && FreeQ[u, x] &&
      AnyTrue[Terms[PowerBase[u]], Function[term, AnyTrue[Factors[term], RootQ[#] &]]] ||
    Not[AtomQ[u]] && AnyTrue[List @@ u, CardanoRadicalQ[#] &]

RootQ[u_] := FractionQ[PowerExponent[u]]

(* s v minus the integral of s v', whole or else term by term. *)
PartsIfIntegrable[s_, v_, d_] :=
  With[{w = Simplify[s*d], terms = Terms[FreeFactors[s, x] \[Star] NonfreeFactors[s, x]]},
    Which[
      Length[terms] > 1 && AllTrue[terms, IntegrableQ[Simplify[#*d], x] &],
        s*v - Plus @@ Map[Int[Simplify[#*d], x] &, terms],
      IntegrableQ[w, x], s*v - Int[w, x]]] /;
  Not[CardanoRadicalQ[s]]

(* The antiderivative of u that suits the function y: for a polynomial, the one that vanishes with a linear argument. *)
AntiderivativeBeside[u_, y_] :=
  With[{s = Antiderivative[u, x], z = Last[y]},
    Which[
      PolynomialQ[s, x] && LinearQ[z, x] && Head[y] =!= PolyLog, Simplify[s - (s /. x -> ZeroOfLinear[z])],
      Head[y] === Erfc, s /. Erf[z] -> 1 - y,
      True, s]]

(* Whether the antiderivative s of an algebraic u is transcendental, other than a logarithm beside an algebraic d. *)
GainsFunctionQ[u_, s_, d_] :=
  AlgebraicFunctionQ[u, x] && Not[AlgebraicFunctionQ[s, x]] && Not[RationalFunctionQ[u, x] && AlgebraicFunctionQ[d, x]]

(* The integral of u (a + b y)^p, where u has the antiderivative s + k y. The weight of what remains must fall, or stay
   at 1, so that the search ends. *)
PrimitiveByParts[u_, a_, b_, y_, p_] :=
  With[{whole = AntiderivativeBeside[u, y], d = If[Head[y] === Log, LogDerivative[First[y]], D[y, x]],
      linear = If[FreeQ[whole, y], LinearInPart["intercept" -> whole, "slope" -> 0], AsLinearIn[whole, y]],
      s = linear["intercept"], k = linear["slope"]},
    k*(a + b*y)^(p + 1)/(b*(p + 1)) +
      PartsIfIntegrable[s, (a + b*y)^p, p*b*(a + b*y)^(p - 1)*TrigSimplify[Together[d]]] /;
    FreeQ[k, x] && FreeQ[s, y] && Not[InverseHeadQ[Head[y]] && GainsFunctionQ[u, s, d]] &&
      PrimitiveWeight[s] <= Max[PrimitiveWeight[u], If[p == 1 && Head[y] =!= PolyLog, 1, 0]]]

(* name: parts-primitive; method: integration by parts
   instance: x*Erf[a*x]; instance: Log[x + Sqrt[1 + x^2]]^2; instance: x^2*Erfc[x]/E^(x^2)
   instance: x*(a + b*PolyLog[3, c*x]) *)
Int[u_.*(a_. + b_.*v_)^p_., x_Symbol] :=
  PrimitiveByParts[u, a, b, v, p] /;
  FreeQ[{a, b}, x] && IGtQ[p, 0] && PrimitiveQ[v] && Not[FreeQ[v, x]] && FreeQ[u, v] &&
    (Head[v] =!= PolyLog || IGtQ[First[v], 1]) && PrimitiveWeight[u] <= $MostCofactorWeight

(* Whether s holds an inverse function of sinusoids, or any function of a trigonometric root. Integrating the first
   leads back to where it came from, and the second is slow to fail. *)
EnclosedTrigQ[s_] :=
  HasTrigQ[s] && AnyTrue[Subexpressions[s, x], Function[call,
    InverseHeadQ[Head[call]] && HasTrigQ[call] && SinusoidPolynomialQ[First[call]] ||
      Not[SumQ[call] || ProductQ[call] || PowerQ[call]] &&
        AnyTrue[Subexpressions[call, x], RootQ[#] && HasTrigQ[#] &]]]

(* A search costs more with the size and the degree of the integrand, and most searches fail. *)
$MostSearchedLeaves = 120
$MostSearchedDegree = 16

SmallTranscendentalQ[u_] :=
  Not[AlgebraicFunctionQ[u, x]] && LeafCount[u] <= $MostSearchedLeaves && DegreeBound[u] <= $MostSearchedDegree

(* If u is the derivative of a product that holds a power of y, one of its terms is a multiple of the product times
   y'/y. *)
ProductFromTerm[u_, terms_, ys_] :=
  With[{y = First[ys], d = Together[LogDerivative[y]], w = SelectFirst[terms, ExactlyProportionalQ[u, D[#/d, x]] &]/d},
    ConstantRatio[u, D[w, x]]*w]
ProductFromTerm[u_, terms_, ys_] := ProductFromTerm[u, terms, Rest[ys]] /; Length[ys] > 1

(* Each pair of a term and a function is a guess, which costs a derivative of the whole product. *)
$MostProductGuesses = 24

ProductRuleIntegral[w_, u_Plus] :=
  With[{ys = Select[Subexpressions[w*u, x], Not[SumQ[#] || ProductQ[#] || PowerQ[#]] &]},
    ProductFromTerm[w*u, Terms[w \[Star] u], ys] /; Length[u]*Length[ys] <= $MostProductGuesses]

(* name: product-rule; method: recognising a derivative
   instance: (Cos[a*x^3] - 3*a*x^2*Sqrt[1 - x^2]*ArcSin[x]*Sin[a*x^3])/Sqrt[1 - x^2] *)
Int[w_*u_Plus, x_Symbol] := ProductRuleIntegral[w, u] /; SmallTranscendentalQ[u]

(* name: parts-polynomial; method: integration by parts; instance: x*E^x/Sqrt[1 + E^x] *)
Int[u_Times, x_Symbol] :=
  With[{P = PolynomialCofactor[u]},
    With[{s = Antiderivative[u/P, x]}, PartsIfIntegrable[s, P, D[P, x]] /; Not[EnclosedTrigQ[s]]] /; P =!= 1] /;
  Not[AlgebraicFunctionQ[u, x]] && PrimitiveWeight[u] == 0

End[]
