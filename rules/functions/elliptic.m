(* Legendre's elliptic integrals, with the parameter m = k^2. The identities are those of chapter 19 of the NIST DLMF. *)

DeclareFunction[EllipticK[m_],
  "Numerics" -> "acb_elliptic_k",
  "Derivatives" -> {m -> EllipticE[m]/m/(2*(1 - m)) - EllipticK[m]/(2*m)},
  "Values" -> {EllipticK[0] :> Pi/2},
  "Series" -> {
    {m, 0, n_} :> Pi/2*Sum[(Pochhammer[1/2, k]/Factorial[k])^2*m^k, {k, 0, n - 1}] + O[m^n],
    {m, s_.*Infinity, n_} :> (2*Log[2] + Log[-m]/2 + O[Log[-m]/m])/Sqrt[-m],
    {m, 1, n_} :>
      Sum[(Pochhammer[1/2, k]/Factorial[k])^2*(1 - m)^k*(2*Log[2] - Log[1 - m]/2 - Sum[1/(j*(2*j - 1)), {j, 1, k}]),
        {k, 0, n - 1}] + O[(1 - m)^n*Log[1 - m]]},
  "SymPy" -> "elliptic_k", "Maxima" -> "elliptic_kc", "LaTeX" -> "\\operatorname{K}"]

DeclareFunction[EllipticE[m_],
  "Numerics" -> "acb_elliptic_e",
  "Derivatives" -> {m -> (EllipticE[m] - EllipticK[m])/(2*m)},
  "Values" -> {EllipticE[0] :> Pi/2, EllipticE[1] :> 1},
  "Series" -> {
    {m, 0, n_} :> Pi/2*Sum[(Pochhammer[1/2, k]/Factorial[k])^2*m^k/(1 - 2*k), {k, 0, n - 1}] + O[m^n],
    {m, s_.*Infinity, n_} :> Sqrt[-m]*(1 + O[Log[-m]/m]),
    {m, 1, n_} :> 1 + (1 - m)/4*(4*Log[2] - Log[1 - m] - 1) + O[(1 - m)^2*Log[1 - m]]},
  "SymPy" -> "elliptic_e", "Maxima" -> "elliptic_ec", "LaTeX" -> "\\operatorname{E}"]

DeclareFunction[EllipticPi[n_, m_],
  "Numerics" -> "acb_elliptic_pi",
  "Derivatives" -> {
    n -> (EllipticE[m] + ((m - n)*EllipticK[m] + (n^2 - m)*EllipticPi[n, m])/n)/(2*(m - n)*(n - 1)),
    m -> (EllipticPi[n, m] + EllipticE[m]/(m - 1))/(2*(n - m))},
  "SymPy" -> "elliptic_pi", "Maxima" -> "elliptic_pi(#1, %pi/2, #2)", "LaTeX" -> "\\Pi\\left(#1 \\,\\middle|\\, #2\\right)"]

DeclareFunction[EllipticF[phi_, m_],
  "Numerics" -> "acb_elliptic_f",
  "Derivatives" -> {
    phi -> 1/EllipticDelta[phi, m],
    m -> (EllipticE[phi, m]/m - Sin[phi]*Cos[phi]/EllipticDelta[phi, m])/(2*(1 - m)) - EllipticF[phi, m]/(2*m)},
  "Values" -> {EllipticF[phi_, 0] :> phi, EllipticF[phi_, m_] :> 2*phi/Pi*EllipticK[m] /; IntegerQ[2*phi/Pi] && phi =!= 0},
  "Symmetry" -> Odd[phi],
  "SymPy" -> "elliptic_f", "Maxima" -> "elliptic_f", "LaTeX" -> "\\operatorname{F}\\left(#1 \\,\\middle|\\, #2\\right)"]

DeclareFunction[EllipticE[phi_, m_],
  "Numerics" -> "acb_elliptic_e_inc",
  "Derivatives" -> {
    phi -> EllipticDelta[phi, m],
    m -> (EllipticE[phi, m] - EllipticF[phi, m])/(2*m)},
  "Values" -> {EllipticE[phi_, 0] :> phi, EllipticE[phi_, m_] :> 2*phi/Pi*EllipticE[m] /; IntegerQ[2*phi/Pi] && phi =!= 0},
  "Symmetry" -> Odd[phi],
  "SymPy" -> "elliptic_e", "Maxima" -> "elliptic_e", "LaTeX" -> "\\operatorname{E}\\left(#1 \\,\\middle|\\, #2\\right)"]

DeclareFunction[EllipticPi[n_, phi_, m_],
  "Numerics" -> "acb_elliptic_pi_inc",
  "Derivatives" -> {
    n -> (EllipticE[phi, m] + ((m - n)*EllipticF[phi, m] + (n^2 - m)*EllipticPi[n, phi, m])/n -
      n*EllipticDelta[phi, m]*Sin[phi]*Cos[phi]/(1 - n*Sin[phi]^2))/(2*(m - n)*(n - 1)),
    phi -> 1/EllipticDelta[phi, m]/(1 - n*Sin[phi]^2),
    m -> (EllipticPi[n, phi, m] + (EllipticE[phi, m] - m*Sin[phi]*Cos[phi]/EllipticDelta[phi, m])/(m - 1))/(2*(n - m))},
  "Values" -> {EllipticPi[0, phi_, m_] :> EllipticF[phi, m]},
  "Symmetry" -> Odd[phi],
  "SymPy" -> "elliptic_pi", "Maxima" -> "elliptic_pi", "LaTeX" -> "\\Pi\\left(#1; #2 \\,\\middle|\\, #3\\right)"]

Begin["`Private`"]

EllipticDelta[phi_, m_] := Sqrt[1 - m*Sin[phi]^2]

End[]
