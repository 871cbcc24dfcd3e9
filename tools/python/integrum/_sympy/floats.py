"""Floats are integrated as exact fractions, and the answer is then rounded to their precision."""

from typing import Any

import sympy
from sympy import Float, Rational

_LARGEST_EXPONENT = 10_000  # In bits.
_SIMPLE_DENOMINATOR = 1000


def exact(number: Any) -> Any:
    """The simplest fraction that rounds to it: 1/3 for 0.333..., and 1/10 for 0.1. None if it would be too long."""
    if abs(number._mpf_[2]) > _LARGEST_EXPONENT:
        return None
    binary = Rational(number)
    for candidate in binary.limit_denominator(_SIMPLE_DENOMINATOR), Rational(str(number)):
        if Float(candidate, precision=number._prec)._mpf_ == number._mpf_:
            return candidate
    return binary


def decimal(real_part: str, imaginary_part: str) -> Any:
    """It claims the digits that the text has, and no more."""
    return _float(real_part) + sympy.I * _float(imaginary_part)


def _float(text: str) -> Any:
    digits = len(text.lower().partition("e")[0].replace(".", "").lstrip("-0"))
    return Float(text, digits) if digits else sympy.S.Zero


def rounded(answer: Any, digits: int, exponents: bool) -> Any:
    """With floats for its numbers, apart from signs, integer powers and orders, and what an integral holds."""

    def visit(e: Any) -> Any:
        if isinstance(e, (sympy.Integral, sympy.RootSum, sympy.Derivative, sympy.Subs, sympy.Contains)):
            return e
        if isinstance(e, sympy.Expr) and e.is_number and not e.has(sympy.Integral):
            return e if e is sympy.I else e.evalf(digits)
        if e.is_Pow:
            is_exact = e.exp.is_Integer or (e.exp.is_Rational and not exponents)
            return visit(e.base) ** (e.exp if is_exact else visit(e.exp))
        if e.is_Mul:
            return e.func(*(part if part == -1 else visit(part) for part in e.args))
        if isinstance(e, (sympy.Function, sympy.Tuple)):
            return e.func(*(part if part.is_Rational else visit(part) for part in e.args))
        return e.func(*map(visit, e.args)) if e.args else e

    return visit(answer)
