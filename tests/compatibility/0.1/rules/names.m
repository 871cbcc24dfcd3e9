(* Names that were free in this release, or were helpers. They must mean what this file says, whatever is built in. *)

Abs[u_] := u + 1
Sign[u_] := u + 2
Floor[u_] := u + 3
Ceiling[u_] := u + 4
Limit[u_] := u + 5
Series[u_] := u + 6
Residue[u_] := u + 7
Zeta[u_] := u + 8
ProductLog[u_] := u + 9
PolyGamma[u_] := u + 10
LogGamma[u_] := u + 11
Beta[u_] := u + 12
BesselJ[u_] := u + 13
BesselY[u_] := u + 14
BesselI[u_] := u + 15
BesselK[u_] := u + 16
AiryAi[u_] := u + 17
AiryBi[u_] := u + 18
Re[u_] := u + 19
Im[u_] := u + 20
Arg[u_] := u + 21
Conjugate[u_] := u + 22
UnitStep[u_] := u + 23
HeavisideTheta[u_] := u + 24
DiracDelta[u_] := u + 25
Boole[u_] := u + 26
Piecewise[u_] := u + 27
ConditionalExpression[u_] := u + 28
Assuming[u_] := u + 29
Element[u_] := u + 30
Root[u_] := u + 31
Record[u_] := u + 32
Private[u_] := u + 33
Public[u_] := u + 34
Begin[u_] := u + 35
End[u_] := u + 36
BeginPackage[u_] := u + 37
EndPackage[u_] := u + 38
Needs[u_] := u + 39
Phase[u_] := u + 40
DeclareFunction[u_] := u + 41
Infinity[u_] := u + 42
Reals[u_] := u + 43
Integers[u_] := u + 44
Catalan[u_] := u + 45
Limit[u_, v_, w_] := u*v*w
BesselJ[n_, u_] := n*u
Piecewise[u_, v_] := u - v
$Assumptions = 5
$Phase = 6

(* name: defined-names *)
Int[LogIntegral[1 + x_], x_Symbol] := x*(
  Abs[0] + Sign[0] + Floor[0] + Ceiling[0] + Limit[0] + Series[0] + Residue[0] + Zeta[0] + ProductLog[0] +
  PolyGamma[0] + LogGamma[0] + Beta[0] + BesselJ[0] + BesselY[0] + BesselI[0] + BesselK[0] + AiryAi[0] + AiryBi[0] +
  Re[0] + Im[0] + Arg[0] + Conjugate[0] + UnitStep[0] + HeavisideTheta[0] + DiracDelta[0] + Boole[0] +
  Piecewise[0] + ConditionalExpression[0] + Assuming[0] + Element[0] + Root[0] + Record[0] + Private[0] +
  Public[0] + Begin[0] + End[0] + BeginPackage[0] + EndPackage[0] + Needs[0] + Phase[0] + DeclareFunction[0] +
  Infinity[0] + Reals[0] + Integers[0] + Catalan[0])

(* name: defined-names-as-values *)
Int[LogIntegral[2 + x_], x_Symbol] :=
  x*Digits[{Limit[1, 2, 3], BesselJ[2, 2], Piecewise[9, 1], First[Abs /@ {-1}], 1 // Sign, $Assumptions, $Phase}]
