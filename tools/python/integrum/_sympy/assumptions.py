"""What SymPy knows of a symbol or a constant, as conditions for the library."""

from functools import lru_cache
from typing import Any

import sympy
from sympy.core.function import AppliedUndef


@lru_cache(maxsize=1024, typed=True)
def conditions_on(value: Any, is_variable: bool = False) -> tuple[str, ...]:
    """Each has {} for the name. A variable runs through real values, even if SymPy takes it for an integer."""
    is_integer = value.is_integer and not is_variable
    conditions = ["Element[{}, Integers]"] if is_integer else []
    if value.is_extended_positive:
        conditions.append("{} >= 1" if is_integer else "{} > 0")
    elif value.is_extended_negative:
        conditions.append("{} <= -1" if is_integer else "{} < 0")
    elif value.is_extended_nonnegative:
        conditions.append("{} >= 0")
    elif value.is_extended_nonpositive:
        conditions.append("{} <= 0")
    else:
        if value.is_extended_real and not is_integer:
            conditions.append("Element[{}, Reals]")
        if value.is_zero is False and not is_variable:
            conditions.append("{} != 0")
    return tuple(conditions)


@lru_cache(maxsize=1024, typed=True)
def may_be_taken_as_real(value: Any) -> bool:
    """Whether it is real, or is a name of which nothing is said."""
    if value.is_extended_real is not None:
        return bool(value.is_extended_real)
    if isinstance(value, (sympy.Symbol, sympy.Indexed, AppliedUndef, sympy.Derivative)):
        return not value.is_complex
    return bool(value.is_number and value.evalf().is_Float)
