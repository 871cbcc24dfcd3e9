"""The arguments that SymPy's integrate takes: expressions and matrices, and ranges in their various forms."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import sympy

from .._core import Error
from .._problem import Options, Plan, together
from .._ranges import Range, in_stages
from .._result import Result, combined
from .stage import stage


def plan(f: Any, ranges: Sequence[Range], options: Options) -> Plan[Result]:
    options = options._replace(assume=_conditions(options.assume))
    is_array = isinstance(f, (sympy.MatrixBase, sympy.NDimArray))
    f = f if is_array else _expression(f)
    ranges = [_range(over) for over in ranges] or [(_only_symbol(f),)]
    return _of_array(f, ranges, options) if is_array else _of_scalar(f, ranges, options)


def _expression(value: Any) -> Any:
    if isinstance(value, sympy.Poly):
        return value.as_expr()
    try:
        expression = sympy.sympify(value, strict=True)  # Which does not evaluate text.
    except sympy.SympifyError:
        expression = None
    if not isinstance(expression, sympy.Expr):
        raise TypeError(f"expected a SymPy expression or a number, not {value!r}")
    return expression


def _conditions(assume: Any) -> Sequence[Any]:
    conditions = () if assume is None else assume if isinstance(assume, (list, tuple)) else [assume]
    if not all(isinstance(condition, (bool, sympy.logic.boolalg.Boolean)) for condition in conditions):
        raise TypeError(f"the assumptions for SymPy objects are SymPy's conditions, such as a > 0, not {assume!r}")
    return [sympy.S(condition) for condition in conditions if condition not in (True, sympy.true)]


def _range(over: Range) -> Range:
    if len(over) == 2 and isinstance(over[1], sympy.Interval):
        over = (over[0], over[1].start, over[1].end)
    if not 1 <= len(over) <= 3:
        raise Error(f"a range is a variable or (variable, lower, upper), not {over}")
    if not getattr(over[0], "_diff_wrt", False) or not isinstance(over[0], sympy.Expr):
        raise TypeError(f"the variable of a SymPy expression is a Symbol, not {over[0]!r}")
    return (over[0], *map(_expression, over[1:]))


def _only_symbol(f: Any) -> Any:
    symbols = f.free_symbols
    if len(symbols) != 1:
        raise Error(f"name the variable, as {f} has {len(symbols) or 'no'} symbols")
    return next(iter(symbols))


def _of_array(array: Any, ranges: Sequence[Range], options: Options) -> Plan[Result]:
    entries = list(dict.fromkeys(sympy.flatten(array.tolist())))
    results = yield from together(_of_scalar(entry, ranges, options) for entry in entries)
    answers = {entry: result.answer for entry, result in zip(entries, results, strict=True)}
    if any(answer is None for answer in answers.values()):
        return combined(None, results)
    # A sparse array applies a function to its stored entries alone, which suits an integral.
    return combined(array.applyfunc(answers.__getitem__), results)


def _of_scalar(f: Any, ranges: Sequence[Range], options: Options) -> Plan[Result]:
    if others := {over[0]: sympy.Dummy() for over in ranges if not isinstance(over[0], sympy.Symbol)}:
        return _with_stand_ins(f, ranges, options, others)
    if isinstance(f, sympy.Integral):
        return _of_scalar(f.function, [*map(tuple, f.limits), *ranges], options)
    if inner := _inner_integrals(f):
        return _with_inner_integrals(f, ranges, options, inner)
    return in_stages(stage, f, ranges, options)


def _inner_integrals(e: Any) -> list[Any]:
    """Not those under a sum or its like, which gives a meaning of its own to a symbol."""
    if isinstance(e, sympy.Integral):
        return [e]
    is_open = e.is_Add or e.is_Mul or e.is_Pow or e.is_Function
    return [found for part in e.args for found in _inner_integrals(part)] if is_open else []


def _with_inner_integrals(f: Any, ranges: Sequence[Range], options: Options, inner: list[Any]) -> Plan[Result]:
    results = yield from together(_of_scalar(each.function, [*map(tuple, each.limits)], options) for each in inner)
    values = {each: result.answer for each, result in zip(inner, results, strict=True) if result.status == "solved"}
    return (yield from in_stages(stage, f.xreplace(values), ranges, options))


def _with_stand_ins(f: Any, ranges: Sequence[Range], options: Options, symbols: dict[Any, Any]) -> Plan[Result]:
    """For variables such as f(t) or a[1], by which SymPy can differentiate too."""
    renamed = [tuple(item.xreplace(symbols) for item in over) for over in ranges]
    result = yield from _of_scalar(f.xreplace(symbols), renamed, options)
    originals = {symbol: variable for variable, symbol in symbols.items()}
    return result if result.answer is None else replace(result, answer=result.answer.xreplace(originals))
