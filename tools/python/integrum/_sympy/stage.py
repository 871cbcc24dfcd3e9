"""One indefinite integral of a SymPy expression, or one run of definite ones."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import sympy
from sympy import S

from .._explanation import explanation_of
from .._problem import Options, Outcome, Plan, Problem
from .._ranges import Range, is_definite
from .._result import Result, Step, Steps
from .._tree import Tree
from . import floats
from .explanation import in_callers_names
from .reader import Reader, Unreadable
from .writer import Unwritable, Writer


def stage(integrand: Any, ranges: Sequence[Range], options: Options) -> Plan[Result]:
    if len(ranges[0]) == 2:
        result = yield from stage(integrand, [ranges[0][:1]], options)
        return result if result.answer is None else replace(result, answer=result.answer.subs(*ranges[0]))
    result = yield from _attempt(integrand, ranges, options)
    if result.status == "divergent" and len(ranges) == 1:
        return replace(result, answer=(yield from _infinity(integrand, ranges[0], options)))
    if result.status == "unsolved" and integrand.is_Add and result.verification != "failed":
        return (yield from _known_terms(integrand, ranges, options)) or result
    return result


def _attempt(integrand: Any, ranges: Sequence[Range], options: Options) -> Plan[Result]:
    try:
        reader, problem = _pose(integrand, ranges, options)
    except Unreadable as cause:
        return Result(sympy.Integral(integrand, *ranges), "unsolved", str(cause))
    [outcome] = yield [problem]
    message = outcome.message and reader.names.restore(outcome.message)
    if outcome.status == "error":
        return Result(None, "error", message)
    try:
        answer = _answer(outcome, reader, integrand, ranges)
        steps = _steps(outcome, reader, ranges) if outcome.steps else Steps()
    except Unwritable as cause:
        return Result(sympy.Integral(integrand, *ranges), "unsolved", str(cause))
    warnings = tuple(map(reader.names.restore, outcome.warnings))
    explanation = in_callers_names(explanation_of(outcome, "sympy"), reader.names)
    return Result(
        answer, outcome.status, message, warnings, outcome.verification, steps, outcome.nonelementary, explanation
    )


def _pose(integrand: Any, ranges: Sequence[Range], options: Options) -> tuple[Reader, Problem]:
    if integrand.is_commutative is False:
        raise Unreadable("the factors of the integrand do not commute")
    definite = is_definite(ranges[0])
    if definite:
        integrand, ranges = _with_distinct_variables(integrand, ranges)
    reader = Reader(integrand, [over[0] for over in ranges], definite, options.real)
    tree = reader.read(integrand)
    bounds = [(reader.name_of(x), reader.bound(a), reader.bound(b)) for x, a, b in ranges[::-1]] if definite else []
    for condition in options.assume:
        reader.assume(condition)
    assumptions = [" && ".join(reader.assumptions)] if reader.assumptions else []
    if reader.float_digits > options.digits:
        options = options._replace(digits=min(reader.float_digits, 1000))
    return reader, Problem(tree, reader.name_of(ranges[0][0]), bounds, assumptions, options)


def _with_distinct_variables(integrand: Any, ranges: Sequence[Range]) -> tuple[Any, Sequence[Range]]:
    """Renames a variable whose symbol has another meaning in its own bounds or further out, as in (x, 0, x)."""
    renamed: list[Range] = []
    for index, (variable, lower, upper) in enumerate(ranges):
        outside = [lower, upper, *(item for over in ranges[index + 1 :] for item in over)]
        if any(variable in item.free_symbols for item in outside):
            own = sympy.Dummy(variable.name)
            integrand = integrand.subs(variable, own)
            renamed = [(x, a.subs(variable, own), b.subs(variable, own)) for x, a, b in renamed]
            variable = own
        renamed.append((variable, lower, upper))
    return integrand, renamed


def _answer(outcome: Outcome, reader: Reader, integrand: Any, ranges: Sequence[Range]) -> Any:
    tree = outcome.answer
    if outcome.status == "divergent":
        return S.NaN
    if outcome.status == "numeric":
        return floats.decimal(outcome.real_part, outcome.imaginary_part)
    if outcome.status not in ("solved", "partial") or tree is None:
        return sympy.Integral(integrand, *ranges)
    if reader.float_digits and outcome.real_part:
        value = floats.decimal(outcome.real_part, outcome.imaginary_part)
        return value.evalf(reader.float_digits)
    if isinstance(tree, tuple) and tree[0] == "ConditionalExpression":
        value, condition = _value(tree[1], reader), _value(tree[2], reader)
        return sympy.Piecewise((value, condition), (sympy.Integral(integrand, *ranges), True))
    value = _value(tree, reader)
    return value if reader.domain is S.true else sympy.Piecewise((value, reader.domain))


def _value(tree: Tree, reader: Reader) -> Any:
    try:
        value = Writer(reader.names.values, reader.names.functions).write(tree)
    except TypeError as error:  # SymPy refuses to order what it knows not to be real.
        raise Unwritable(f"SymPy cannot hold the answer: {error}") from error
    if reader.gap is not None and value.has(reader.gap):
        raise Unwritable("the integrand has no value on a part of the range")
    for constant in reader.split_constants:
        joined = value.subs(sympy.re(constant), constant - sympy.I * sympy.im(constant))
        if isinstance(value, sympy.Expr) and not value.has(sympy.Piecewise):
            value = min(value, joined, key=sympy.count_ops)
    return floats.rounded(value, reader.float_digits, reader.has_float_exponent) if reader.float_digits else value


def _steps(outcome: Outcome, reader: Reader, ranges: Sequence[Range]) -> Steps:
    # After a substitution the variable keeps its name, but not its range.
    variables = {over[0] for over in ranges}
    plain = {name: sympy.Symbol(value.name) for name, value in reader.names.values.items() if value in variables}
    writer = Writer(reader.names.values | plain, reader.names.functions)
    return Steps(Step(*step[:4], writer.write(step[4]), writer.write(step[5])) for step in outcome.steps)


def _infinity(integrand: Any, over: Range, options: Options) -> Plan[Any]:
    """Of a divergent integral: oo if the negative part of the integrand converges, -oo if the positive part does."""
    _, lower, upper = over
    forward = (upper - lower).is_extended_positive
    if forward or (upper - lower).is_extended_negative:
        size = sympy.Abs(integrand, evaluate=False)
        quiet = options._replace(steps=False, explain=False, verify=False)
        for sign in 1, -1:
            rest = yield from _attempt(size - sign * integrand, [over], quiet)
            if rest.status in ("solved", "numeric") and not rest.answer.has(sympy.Integral):
                return (sign if forward else -sign) * S.Infinity
    return S.NaN


def _known_terms(integrand: Any, ranges: Sequence[Range], options: Options) -> Plan[Result | None]:
    """Integrates the terms in which the library knows every function, and leaves the others."""
    variables = [over[0] for over in ranges]

    def is_known(term: Any) -> bool:
        reader = Reader(term, variables, True, True)
        try:
            reader.read(term)
        except Unreadable:
            return False
        return not reader.names.functions

    known, unknown = sympy.sift(integrand.args, is_known, binary=True)
    if not known or not unknown:
        return None
    result = yield from _attempt(sympy.Add(*known), ranges, options)
    if result.status not in ("solved", "numeric") or result.answer.has(sympy.Integral):
        return None
    answer = result.answer + sympy.Integral(sympy.Add(*unknown), *ranges)
    return replace(result, answer=answer, status="partial", message="the rules solve only a part of this integral")
