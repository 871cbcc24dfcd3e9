"""Builds SymPy's objects without their automatic evaluation, where that is sure to change nothing.

That evaluation asks many questions of each argument, and would take most of the time of a call. Skipping it cannot
change a value. The tests check that it does not change a form either, so that `==` works on answers.
"""

from collections.abc import Sequence
from functools import cmp_to_key
from typing import Any

import sympy
from sympy import Add, Basic, Mul, Pow, S

_ORDER = cmp_to_key(Basic.compare)
_NO_ASSUMPTIONS = sympy.Symbol("x").assumptions0
_ONE_ARGUMENT = sympy.FiniteSet(1)
_SQUAREFREE = frozenset(n for n in range(2, 400) if all(n % (p * p) for p in range(2, 20)))

_DIRECT = frozenset({
    sympy.sin, sympy.cos, sympy.tan, sympy.cot, sympy.sec, sympy.csc,
    sympy.sinh, sympy.cosh, sympy.tanh, sympy.coth, sympy.sech, sympy.csch,
})  # fmt: skip
_INVERSE = frozenset({
    sympy.asin, sympy.acos, sympy.atan, sympy.acot, sympy.asinh, sympy.acosh, sympy.atanh, sympy.acoth,
    sympy.erf, sympy.erfi, sympy.Ei, sympy.Si, sympy.Ci,
})  # fmt: skip
_SKIPPED = _DIRECT | _INVERSE | {sympy.exp, sympy.log}


class Builder:
    def __init__(self) -> None:
        self._generic: dict[Any, bool] = {}

    def call(self, function: Any, *arguments: Any) -> Any:
        if function not in _SKIPPED or not self._stays(function, *arguments):
            return function(*arguments)
        call = Basic.__new__(function, *arguments)
        call.nargs = _ONE_ARGUMENT if function is not sympy.log else function.nargs
        return call

    def power(self, base: Any, exponent: Any) -> Any:
        if base is S.Exp1:
            return self.call(sympy.exp, exponent)
        if not exponent.is_Rational or exponent.p in (0, exponent.q):
            return Pow(base, exponent)
        if base.is_Integer and base.p in _SQUAREFREE and exponent.q == 2 and abs(exponent.p) == 1:
            root = _bare_power(base, S.Half)
            return root if exponent.p == 1 else Mul._from_args((sympy.Rational(1, base.p), root), True)
        if base.is_Mul or base.is_Pow or type(base) is sympy.exp or not self._is_generic(base):
            return Pow(base, exponent)
        return _bare_power(base, exponent)

    def product(self, *operands: Any) -> Any:
        coefficient = S.One
        radicals: list[Any] = []
        others: list[Any] = []
        for factor in _flattened(operands, Mul):
            if factor.is_Rational:
                coefficient = factor if coefficient is S.One else coefficient * factor
            else:
                (radicals if _is_radical(factor) else others).append(factor)
        if len(radicals) > 1:
            coefficient, rest = Mul(coefficient, *radicals).as_coeff_mul()
            radicals = list(rest)
        bases = {S.Exp1 if type(factor) is sympy.exp else factor.base if factor.is_Pow else factor for factor in others}
        if not coefficient or len(bases) < len(others) or not all(map(self._is_lasting_factor, others)):
            return Mul(*operands)
        factors = sorted(radicals + others, key=_ORDER)
        if coefficient is S.One:
            return Mul._from_args(factors, True)
        if len(factors) == 1 and factors[0].is_Add:
            return self.sum(*(self.product(coefficient, term) for term in factors[0].args))
        return Mul._from_args((coefficient, *factors), True)

    def sum(self, *operands: Any) -> Any:
        terms = _flattened(operands, Add)
        numbers = [term for term in terms if term.is_Rational]
        others = [term for term in terms if not term.is_Rational]
        shapes = {term.args[term.args[0].is_Rational :] if term.is_Mul else (term,) for term in others}
        if len(numbers) > 1 or not all(numbers) or len(shapes) < len(others) or not all(map(self._is_tame, others)):
            return Add(*operands)
        return Add._from_args(numbers + sorted(others, key=_ORDER), True)

    def _stays(self, function: Any, u: Any) -> bool:
        if not self._is_generic(u):
            return False
        if function is sympy.log:
            return type(u) is not sympy.exp
        if function is sympy.exp:
            return not u.has(sympy.log)
        if type(u) in (_INVERSE if function in _DIRECT else _DIRECT):
            return False
        return not u.could_extract_minus_sign()

    def _is_lasting_factor(self, e: Any) -> bool:
        """A power of a number, a product or a power may merge with another factor."""
        if e.is_Pow:
            base = e.base
            return not (base.is_Number or base.is_Mul or base.is_Pow or type(base) is sympy.exp or base is sympy.I)
        return not e.is_Mul and self._is_tame(e)

    def _is_tame(self, e: Any) -> bool:
        """Whether sums and products treat it as they do a symbol, and not as they do I, infinity or a matrix."""
        if e.is_Add or e.is_Mul:
            return all(map(self._is_tame, e.args))
        return bool(e.is_Rational or e.is_Pow or e.is_Function or e.is_Symbol or e is S.Pi)

    def _is_generic(self, e: Any) -> bool:
        """Whether nothing can be known of its value: it holds a symbol, and no assumption, I or pi."""
        generic = self._generic.get(e)
        if generic is None:
            if e.is_Symbol:
                generic = type(e) is sympy.Symbol and e.assumptions0 == _NO_ASSUMPTIONS
            elif e.is_Add or e.is_Mul or e.is_Pow or type(e) in _SKIPPED:
                varying = [part for part in e.args if not _is_plain_number(part)]
                generic = bool(varying) and all(map(self._is_generic, varying))
            else:
                generic = False
            self._generic[e] = generic
        return generic


def _bare_power(base: Any, exponent: Any) -> Any:
    power = Basic.__new__(Pow, base, exponent)
    power.is_commutative = True
    return power


def _flattened(operands: Sequence[Any], kind: Any) -> list[Any]:
    return [part for operand in operands for part in (operand.args if type(operand) is kind else (operand,))]


def _is_radical(e: Any) -> bool:
    return bool(e.is_Pow and e.base.is_Integer and e.base.p > 0 and e.exp.is_Rational)


def _is_plain_number(e: Any) -> bool:
    return bool(e.is_Rational or _is_radical(e) or (e.is_Mul and all(map(_is_plain_number, e.args))))
