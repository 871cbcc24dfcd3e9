(* What lets one rule serve the circular and the hyperbolic functions. A pattern F_[v_] binds any function, and the
   definitions here tell which it is. Throughout this folder:

     v          is an angle, linear in x unless the file says otherwise
     ratio      is any of the twelve functions; in comments Sin also stands for Sinh, and so on
     sinusoid   is a sine or a cosine, of either kind
     s          is the sign in Cos^2 + s Sin^2 = 1: 1 for the circular functions and -1 for the hyperbolic ones
     F'         is the derivative of F[v] by v, and v' that of v by x

   So the one rule Int[F[v]] = -s F'/v' integrates Sin, Cos, Sinh and Cosh. *)

HyperbolicHeadQ[F_] := MemberQ[{Sinh, Cosh, Tanh, Coth, Sech, Csch}, F]
SineHeadQ[F_] := F === Sin || F === Sinh
SinusoidHeadQ[F_] := MemberQ[{Sin, Cos, Sinh, Cosh}, F]

(* These two take in the cofunctions. *)
TangentHeadQ[F_] := MemberQ[{Tan, Cot, Tanh, Coth}, F]
SecantHeadQ[F_] := MemberQ[{Sec, Csc, Sech, Csch}, F]

(* Whether F[v] is a sinusoid of a linear angle. *)
SinusoidQ[F_, v_] := SinusoidHeadQ[F] && LinearQ[v, x]

(* The sign s. *)
TrigSign[F_] := If[HyperbolicHeadQ[F], -1, 1]

(* The sine, cosine and tangent of v that are of the same kind as F. *)
SineLike[F_, v_] := If[HyperbolicHeadQ[F], Sinh[v], Sin[v]]
CosineLike[F_, v_] := If[HyperbolicHeadQ[F], Cosh[v], Cos[v]]
TangentLike[F_, v_] := If[HyperbolicHeadQ[F], Tanh[v], Tan[v]]

(* F'. For a sinusoid, F'' is -s F. *)
TrigSlope[F_, v_] := D[F[x], x] /. x -> v

(* Each sinusoid is this multiple of a circular cosine: Sinh[v] is -I Cos[I v - Pi/2], and Cosh[v] is Cos[I v]. *)
SinusoidPeak[F_] := If[F === Sinh, -I, 1]

(* Whether a + b F[v] has double zeros, as 1 + Sin[v] has. This is Rubi's case a^2 - b^2 = 0. *)
TouchesZeroQ[F_, a_, b_] := EqQ[a^2, b^2*SinusoidPeak[F]^2]

(* The replacements for all six ratios of F's kind that give the sine and the cosine of v these values. *)
RatioRules[F_, v_, sine_, cosine_] :=
  If[HyperbolicHeadQ[F],
    {Sinh[v] -> sine, Cosh[v] -> cosine, Tanh[v] -> sine/cosine, Coth[v] -> cosine/sine, Sech[v] -> 1/cosine,
      Csch[v] -> 1/sine},
    {Sin[v] -> sine, Cos[v] -> cosine, Tan[v] -> sine/cosine, Cot[v] -> cosine/sine, Sec[v] -> 1/cosine,
      Csc[v] -> 1/sine}]
