"""Which of SymPy's functions are which of the library's. A function that either side lacks is left out."""

from collections.abc import Callable
from functools import cache
from typing import Any

import sympy
from sympy import I, S, pi

from .. import _core

_TRIGONOMETRIC = [name + suffix for name in ("sin", "cos", "tan", "cot", "sec", "csc") for suffix in ("", "h")]

# These agree in the order of their arguments and in their branches. Elliptic integrals take the parameter m in both.
_SAME = [
    *((name, name.capitalize(), 1) for name in _TRIGONOMETRIC),
    *(("a" + name, "Arc" + name.capitalize(), 1) for name in _TRIGONOMETRIC),
    ("log", "Log", 1), ("sinc", "Sinc", 1), ("LambertW", "ProductLog", 1), ("atan2", "ArcTan2", 2),
    ("Abs", "Abs", 1), ("sign", "Sign", 1), ("re", "Re", 1), ("DiracDelta", "DiracDelta", 1),
    ("floor", "Floor", 1), ("ceiling", "Ceiling", 1), ("Mod", "Mod", 2), ("Max", "Max", 2), ("Min", "Min", 2),
    ("erf", "Erf", 1), ("erfc", "Erfc", 1), ("erfi", "Erfi", 1), ("fresnels", "FresnelS", 1),
    ("fresnelc", "FresnelC", 1),
    ("Ei", "ExpIntegralEi", 1), ("expint", "ExpIntegralE", 2), ("li", "LogIntegral", 1),
    ("Si", "SinIntegral", 1), ("Ci", "CosIntegral", 1), ("Shi", "SinhIntegral", 1), ("Chi", "CoshIntegral", 1),
    ("gamma", "Gamma", 1), ("uppergamma", "Gamma", 2), ("loggamma", "LogGamma", 1),
    ("zeta", "Zeta", 1), ("zeta", "HurwitzZeta", 2), ("polylog", "PolyLog", 2),
    ("elliptic_k", "EllipticK", 1), ("elliptic_f", "EllipticF", 2), ("elliptic_e", "EllipticE", 1),
    ("elliptic_e", "EllipticE", 2), ("elliptic_pi", "EllipticPi", 2), ("elliptic_pi", "EllipticPi", 3),
    ("besselj", "BesselJ", 2), ("bessely", "BesselY", 2), ("besseli", "BesselI", 2), ("besselk", "BesselK", 2),
    ("airyai", "AiryAi", 1), ("airybi", "AiryBi", 1), ("airyaiprime", "AiryAiPrime", 1),
    ("airybiprime", "AiryBiPrime", 1), ("appellf1", "AppellF1", 6),
]  # fmt: skip

has_function = cache(_core.has_function)

_SHARED = [
    (getattr(sympy, theirs), ours, count)
    for theirs, ours, count in _SAME
    if hasattr(sympy, theirs) and has_function(ours, count)
]
HEADS: dict[tuple[Any, int], str] = {(function, count): ours for function, ours, count in _SHARED}
FUNCTIONS: dict[tuple[str, int], Any] = {(ours, count): function for function, ours, count in _SHARED}

CONSTANTS = {
    "E": S.Exp1, "Pi": pi, "I": I, "EulerGamma": S.EulerGamma, "Catalan": S.Catalan, "Infinity": S.Infinity,
    "True": S.true, "False": S.false, "Integers": S.Integers, "Reals": S.Reals,
}  # fmt: skip

COMPARISONS = {
    "Less": sympy.StrictLessThan, "LessEqual": sympy.LessThan, "Greater": sympy.StrictGreaterThan,
    "GreaterEqual": sympy.GreaterThan, "Equal": sympy.Equality, "Unequal": sympy.Unequality,
}  # fmt: skip


def _singularity(u: Any, start: Any, order: Any) -> Any:
    if order.is_nonnegative:
        return (u - start) ** order * sympy.Heaviside(u - start, 1)
    return sympy.DiracDelta(u - start) if order == -1 else None


def _lower_gamma(a: Any, z: Any) -> Any:
    return None if a.is_integer and a.is_nonpositive else sympy.gamma(a) - sympy.uppergamma(a, z)


def _spherical(cylindrical: Any) -> Callable[[Any, Any], Any]:
    return lambda n, z: sympy.sqrt(pi / 2) * cylindrical(n + S.Half, z) / sympy.sqrt(z)


# What the library lacks, in terms of what it may have. None if the formula does not hold for these arguments.
REWRITES: dict[tuple[Any, int], Callable[..., Any]] = {
    (sympy.log, 2): lambda u, base: sympy.log(u) / sympy.log(base),
    (sympy.sinc, 1): lambda u: sympy.sin(u) / u,
    (sympy.frac, 1): lambda u: u - sympy.floor(u),
    (sympy.factorial, 1): lambda u: sympy.gamma(u + 1),
    (sympy.lowergamma, 2): _lower_gamma,
    (sympy.Li, 1): lambda u: sympy.li(u) - sympy.li(2),
    (sympy.erf2, 2): lambda u, v: sympy.erf(v) - sympy.erf(u),
    (sympy.harmonic, 1): lambda u: sympy.polygamma(0, u + 1) + S.EulerGamma,
    (sympy.digamma, 1): lambda u: sympy.polygamma(0, u),
    (sympy.trigamma, 1): lambda u: sympy.polygamma(1, u),
    (sympy.hankel1, 2): lambda n, z: sympy.besselj(n, z) + I * sympy.bessely(n, z),
    (sympy.hankel2, 2): lambda n, z: sympy.besselj(n, z) - I * sympy.bessely(n, z),
    (sympy.jn, 2): _spherical(sympy.besselj),
    (sympy.yn, 2): _spherical(sympy.bessely),
    (sympy.SingularityFunction, 3): _singularity,
}


def is_order_of_derivative(order: Any) -> bool:
    """For other numbers, systems define the polygamma function differently. It obeys one recurrence in all of them."""
    return not order.is_number or bool(order.is_integer and order.is_nonnegative)
