"""The functions that callers use."""

import os
import warnings
from typing import Any, overload

from . import _core, _text, _tree
from ._core import Error
from ._explanation import Explanation
from ._expression import Expression, is_sympy
from ._problem import Options, Plan, run, together
from ._result import IntegrationWarning, Result, Steps


def parse(text: str) -> Expression:
    """Reads an expression, as the command does. Raises Error, with the column, if it cannot."""
    return Expression(_core.canonical(_tree.unread(text)))


# SymPy has no type annotations, so its objects are Any.
@overload
def integrate(
    f: str | Expression, /, *ranges: Any, real: bool = ..., timeout: float | None = ..., verify: bool = ...,
    assume: str | None = ..., cases: bool = ..., digits: int = ..., principal_value: bool = ..., jobs: int | None = ...,
    euler: bool = ...,
) -> Expression: ...  # fmt: skip
@overload
def integrate(
    f: Any, /, *ranges: Any, real: bool = ..., timeout: float | None = ..., verify: bool = ...,
    assume: Any = ..., cases: bool = ..., digits: int = ..., principal_value: bool = ..., jobs: int | None = ...,
    euler: bool = ...,
) -> Any: ...  # fmt: skip
def integrate(
    f: Any, /, *ranges: Any, real: bool = False, timeout: float | None = 10, verify: bool = False,
    assume: Any = None, cases: bool = False, digits: int = 15, principal_value: bool = False, jobs: int | None = None,
    euler: bool = False,
) -> Any:  # fmt: skip
    """The integral of f: `integrate(f, x)`, `integrate(f, (x, a, b))`, or several ranges with the innermost first.

    A SymPy expression or matrix gives one in the same symbols, whose assumptions are obeyed. Text gives an Expression,
    and its variable is x unless another is named. A list gives a list. What is not solved stays an integral.

    real: gives an answer that is real and continuous where the integrand is real.
    timeout: the seconds for each integral; None for no limit.
    verify: checks the answer numerically, and withholds one that fails.
    assume: further conditions, such as `a > b` for SymPy objects or "a > b" for text.
    cases: adds the special values of parameters, as n = -1 is for x^n.
    digits: of the decimal that a definite integral gets if no closed form is found.
    principal_value: gives Cauchy's principal value at a pole.
    jobs: the threads for a list or a matrix; None for one on each core.
    euler: reads the letter e in text as Euler's number.

    Raises Error for bad input. Issues an IntegrationWarning at a limit, for a divergent integral, and for text that may
    not say what was meant.
    """
    options = Options(timeout, digits, real, cases, verify, principal_value, euler, False, False, assume)
    results = _solve(f, ranges, options, jobs)
    for result in results if isinstance(results, list) else [results]:
        _report(result)
    return [result.answer for result in results] if isinstance(results, list) else results.answer


@overload
def solve(
    f: list[Any] | tuple[Any, ...], /, *ranges: Any, real: bool = ..., timeout: float | None = ..., verify: bool = ...,
    assume: Any = ..., cases: bool = ..., digits: int = ..., principal_value: bool = ..., jobs: int | None = ...,
    euler: bool = ..., steps: bool = ..., explain: bool = ...,
) -> list[Result]: ...  # fmt: skip
@overload
def solve(
    f: Any, /, *ranges: Any, real: bool = ..., timeout: float | None = ..., verify: bool = ...,
    assume: Any = ..., cases: bool = ..., digits: int = ..., principal_value: bool = ..., jobs: int | None = ...,
    euler: bool = ..., steps: bool = ..., explain: bool = ...,
) -> Result: ...  # fmt: skip
def solve(
    f: Any, /, *ranges: Any, real: bool = False, timeout: float | None = 10, verify: bool = False,
    assume: Any = None, cases: bool = False, digits: int = 15, principal_value: bool = False, jobs: int | None = None,
    euler: bool = False, steps: bool = False, explain: bool = False,
) -> Result | list[Result]:  # fmt: skip
    """As `integrate`, but gives a Result, or a list of them. It issues no warning, and bad input is a status."""
    options = Options(timeout, digits, real, cases, verify, principal_value, euler, steps, explain, assume)
    return _solve(f, ranges, options, jobs)


def steps(
    f: Any, /, *ranges: Any, real: bool = False, timeout: float | None = 10, assume: Any = None,
    principal_value: bool = False, euler: bool = False,
) -> Steps:  # fmt: skip
    """The rules that gave one integral, which a notebook shows as equations. The arguments are as for `integrate`."""
    options = Options(timeout, 15, real, False, False, principal_value, euler, True, False, assume)
    result = _solve_one("steps", f, ranges, options)
    _report(result)
    return result.steps


def explain(
    f: Any, /, *ranges: Any, real: bool = False, timeout: float | None = 10, assume: Any = None,
    principal_value: bool = False, euler: bool = False,
) -> Explanation:  # fmt: skip
    """How a person could find one integral, or see that it diverges. The arguments are as for `integrate`."""
    options = Options(timeout, 15, real, False, False, principal_value, euler, False, True, assume)
    result = _solve_one("explain", f, ranges, options)
    _report(result)
    return result.explanation


def _solve_one(caller: str, f: Any, ranges: tuple[Any, ...], options: Options) -> Result:
    result = _solve(f, ranges, options, 1)
    if isinstance(result, list):
        raise TypeError(f"{caller} takes one integrand")
    return result


def _solve(f: Any, ranges: tuple[Any, ...], options: Options, jobs: int | None) -> Result | list[Result]:
    if options.timeout is not None and not options.timeout >= 0:
        raise Error(f"the timeout is a number of seconds or None, not {options.timeout}")
    if not isinstance(options.digits, int) or not 1 <= options.digits <= 1000:
        raise Error(f"the number of digits is from 1 to 1000, not {options.digits!r}")
    if jobs is None:
        jobs = len(os.sched_getaffinity(0))
    elif not isinstance(jobs, int) or jobs < 1:
        raise Error(f"the number of jobs is at least 1, not {jobs!r}")
    listed = [tuple(over) if _is_sequence(over) else (over,) for over in ranges]
    if isinstance(f, (list, tuple)):
        return run(together(_plan(each, listed, options) for each in f), jobs)
    return run(_plan(f, listed, options), jobs)


def _is_sequence(value: object) -> bool:
    return isinstance(value, (tuple, list)) or (is_sympy(value) and type(value).__name__ == "Tuple")


def _plan(f: Any, ranges: list[tuple[Any, ...]], options: Options) -> Plan[Result]:
    is_own = isinstance(f, (str, Expression))
    if is_own or not (is_sympy(f) or any(is_sympy(item) for over in ranges for item in over)):
        return _text.plan(f, ranges, options)
    from ._sympy import integral

    return integral.plan(f, ranges, options)


def _report(result: Result) -> None:
    if result.status == "error":
        raise Error(result.message)
    notable = result.status in ("limit", "divergent") or result.verification in ("failed", "inconclusive")
    for text in (*result.warnings, result.message) if notable else result.warnings:
        warnings.warn(text, IntegrationWarning, stacklevel=3)
