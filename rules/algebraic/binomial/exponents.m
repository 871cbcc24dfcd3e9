(* Which exponents of a binomial lead to elementary or elliptic integrals. Throughout this folder, s is (m + 1)/n: the
   substitution t = x^n turns x^m (a + b x^n)^p into t^(s - 1) (a + b t)^p, and the denominators of s, p and s + p
   decide the kind of answer. *)

(* Whether t^(s - 1) (a + b t)^p lives on a curve of genus 1 that is a double cover of the line. *)
EllipticBinomialQ[s_, p_] :=
  HalfIntegerQ[s] && MemberQ[{3, 4, 6}, Denominator[p]] ||
  (HalfIntegerQ[p] || HalfIntegerQ[s + p]) && MemberQ[{3, 4, 6}, Denominator[s]]

(* Whether stepping the exponents of x^m (a + b x^n)^p, with k = b/a, leads to an elementary or elliptic end. *)
ReducibleBinomialQ[m_, n_, p_, k_] :=
  IntegersQ[m, n] && RationalQ[p] && n <= $MostDenseDegree &&
  With[{s = (m + 1)/n}, IntegerQ[p] || IntegerQ[s + p] || EllipticBinomialQ[s, p] || OcticBinomialQ[s, p, k]]

(* The same for a further factor 1/(c + d x^n), with k = b c/(a d). *)
ReducibleBinomialPoleQ[m_, n_, p_, k_] :=
  IntegersQ[m, n] && RationalQ[p] &&
  With[{s = Mod[(m + 1)/n, 1], f = Mod[p, 1]},
    IntegerQ[p] || IntegerQ[s + p] ||
    EllipticBinomialQ[s, p] && LCM[n, Denominator[p]] == 4 ||
    s == 1/2 && f == 2/3 && (k == -3 || k == 9) ||
    s == 2/3 && f == 1/2 && (k == 4 || k == -8 || k == 10 + 6*Sqrt[3] || k == 10 - 6*Sqrt[3]) ||
    s == 2/3 && f == 2/3 && k == -1]

(* Fourth roots of the second kind end one power lower than all the others. *)
BinomialExponentCeiling[s_, p_, k_] := If[Mod[p, 1] == 3/4 && MemberQ[{1/2, 3/4}, Mod[s, 1]] && PosQ[k], -1, 0]

Begin["`Private`"]

(* Whether the integral splits into two elliptic ones. *)
OcticBinomialQ[s_, p_, k_] := HalfIntegerQ[p] && MemberQ[{1/8, 3/8}, Mod[s, 1]] && PosQ[k]

End[]
