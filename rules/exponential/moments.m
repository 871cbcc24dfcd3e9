(* A *moment* is the integral of y^p E^(k y) over y. Powers times exponentials and powers of logarithms both end in one:
   x^3 E^(x^2) dx is y E^y dy/2 for y = x^2, and x Log[x]^p dx is y^p E^(2 y) dy for y = Log[x].

   The two factors stay as the integrand writes them, so that the answer has no power that the integrand lacks:

     field         holds                                         for x Sqrt[Log[c x]]
     variable      y                                             Log[c x]
     root          a square root of y                            Sqrt[Log[c x]]
     rate          k                                             2
     exponential   scale E^(k y)                                 x^2
     scale         a piecewise constant                          1/c^2
     exponent      p                                             1/2
     power         a piecewise constant multiple of y^p          Sqrt[Log[c x]] *)

Record[Moment, {"variable", "root", "rate", "exponential", "scale", "exponent", "power"}]

MomentIntegral::usage = "MomentIntegral[moment] is the integral of its power times its exponential, over its variable."

Begin["`Private`"]

(* Beyond this many steps of a recurrence, one incomplete gamma function is the better answer. *)
$MostMomentSteps = 4

MomentIntegral[moment_Moment] :=
  With[{y = moment["variable"], root = moment["root"], k = moment["rate"], v = moment["exponential"],
      g = moment["scale"], p = moment["exponent"], w = moment["power"]},
    Which[
      IGeQ[p, 0], Sum[Pochhammer[-p, j]*v*w/(k^(j + 1)*y^j), {j, 0, p}],
      p === -1, g*w*y*If[Head[k*y] === Log, LogIntegral[First[k*y]], ExpIntegralEi[k*y]],
      p === -1/2, g*w*root*Sqrt[Pi]*If[PosQ[k], Erfi[Rt[k, 2]*root]/Rt[k, 2], Erf[Rt[-k, 2]*root]/Rt[-k, 2]],
      HalfIntegerQ[p] && 0 < p < $MostMomentSteps,
        v*w/k - p/k*MomentIntegral[Moment[moment, "exponent" -> p - 1, "power" -> w/y]],
      IntegerQ[2*p] && -$MostMomentSteps < p + 1 < 0,
        v*w*y/(p + 1) - k/(p + 1)*MomentIntegral[Moment[moment, "exponent" -> p + 1, "power" -> w*y]],
      True, -g*w*y*Gamma[Simplify[p + 1], -k*y]/(-k*y)^Simplify[p + 1]]]

End[]
