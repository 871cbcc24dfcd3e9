(* The Mellin transform of a rational function f of E^(-c*x), times E^(-q*c*x). Term by term it is Gamma[s]/c^s times
   the Dirichlet series of the f_n/(n + q)^s, where the f_n are the Taylor coefficients of f. As in mellin-table.m, x in
   s is a small shift. *)

ExponentialMellin::usage = "ExponentialMellin[u, s, x] is the Mellin transform of a rational function of an exponential."

Begin["`Private`"]

Record[InPower, {"outer", "power"}]

ExponentialMellin[u_, s_, x_Symbol] := Damped[Together[TrigToExp[u]], 0, s, x] /; ExponentialFunctionQ[TrigToExp[u]]

(* Of u*E^(-damping*x). *)
Damped[E^(a_. + b_.*x_)*u_, damping_, s_, x_Symbol] := E^a*Damped[u, damping - b, s, x] /; FreeQ[{a, b}, x]
Damped[u_, damping_, s_, x_Symbol] :=
  With[{form = InPower[InExponential[u]]},
    With[{t = form["power"]},
      With[{rate = Simplify[LogDerivative[t]]},
        With[{sign = SignOf[rate]},
          Gamma[s]*(sign*rate)^(-s)*
            Dirichlet[Together[form["outer"] /. x -> (t /. x -> 0)*x^(-sign)], damping/(sign*rate), s]] /;
          RationalFunctionQ[form["outer"], x]]]]

(* A term with n + q = 0 is a power of the variable, whose transform is 0. *)
Dirichlet[f_, q_, s_] :=
  With[{v = MinimumExponent[Numerator[f], x] - MinimumExponent[Denominator[f], x]},
    With[{g = Together[f/x^v], r = Simplify[q + v]},
      Which[
        SignOf[r] > 0, Plus @@ Map[OfFraction[#, r, s] &, Terms[Apart[g, x]]],
        SignOf[r] === 0, If[FreeQ[g, x], 0, Dirichlet[Together[g - (g /. x -> 0)], 0, s]]]]]

OfFraction[p_, q_, s_] := With[{c = CoefficientList[p, x]}, Sum[c[[j]]*(q + j - 1)^(-s), {j, 1, Length[c]}]] /;
  PolynomialQ[p, x]
OfFraction[f_, q_, s_] :=
  With[{pole = NonfreeFactors[Denominator[f], x]},
    With[{d = PowerBase[pole], k = PowerExponent[pole], p = f*pole},
      If[LinearQ[d, x] && NeQ[Coefficient[d, x, 0]^2, Coefficient[d, x, 1]^2],
        With[{a = Coefficient[d, x, 0]}, p/a^k*Lerch[-Coefficient[d, x, 1]/a, k, q, s] /; FreeQ[p, x]],
        With[{n = SelectFirst[Range[$MostPeriod], PolynomialRemainder[1 - x^#, d, x] === 0 &]},
          With[{c = CoefficientList[Expand[p*PolynomialQuotient[1 - x^n, d, x]^k], x]},
            n^(-s)*Sum[If[c[[j]] === 0, 0, c[[j]]*Lerch[1, k, (q + j - 1)/n, s]], {j, 1, Length[c]}]]]]]]

$MostPeriod = 24

(* The series of 1/(1 - z*t)^k. Its coefficients are z^n times a polynomial in n + q. *)
Lerch[z_, k_, q_, s_] :=
  With[{c = CoefficientList[Expand[Binomial[x - q + k - 1, k - 1]], x]},
    Sum[c[[j]]*Transcendent[z, s - j + 1, q], {j, 1, Length[c]}]]

Transcendent[1, s_, q_] := HurwitzZeta[s, q]
Transcendent[z_, s_, q_] := (PolyLog[s, z] - Sum[z^j*j^(-s), {j, 1, q - 1}])/z^q /; IGtQ[q, 0] && AboveQ[1, z]

End[]
