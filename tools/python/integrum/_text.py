"""Integrals of text and of Integrum's own expressions."""

from collections.abc import Sequence
from typing import Any

from . import _core, _tree
from ._core import Error
from ._explanation import explanation_of
from ._expression import Approximation, Expression, is_sympy, tree_of
from ._problem import Options, Outcome, Plan, Problem
from ._ranges import Range, in_stages, is_definite
from ._result import Result, Step, Steps
from ._tree import Tree

_OPTION_FOR_E = "--euler (setEulersE in the library)"


def plan(integrand: Any, ranges: Sequence[Range], options: Options) -> Plan[Result]:
    if options.assume is not None and not isinstance(options.assume, str):
        raise TypeError("the assumptions for text are text too, such as 'a > 0'")
    return in_stages(_stage, integrand, [_read_range(over) for over in ranges or [("x",)]], options)


def _read_range(over: Range) -> Range:
    if len(over) not in (1, 3):
        raise Error(f"a range is a variable or (variable, lower, upper), not {over}")
    variable, *bounds = over
    if isinstance(variable, Expression) or getattr(variable, "is_Symbol", False):
        variable = str(variable)
    if not isinstance(variable, str):
        raise TypeError(f"a variable is a name, not {variable!r}")
    return (variable, *map(_read_bound, bounds))


def _read_bound(bound: Any) -> Tree:
    if not is_sympy(bound):
        return tree_of(bound)
    if bound.free_symbols:
        raise TypeError(f"the integrand is text, so give the bound {bound} as text too")
    return _tree.unread(str(bound))


def _stage(integrand: Any, ranges: Sequence[Range], options: Options) -> Plan[Result]:
    tree = tree_of(integrand)
    if _tree.holds_integral(tree) or "ConditionalExpression" in _tree.heads(tree):
        return _left_undone(tree, ranges)
    definite = ranges[::-1] if is_definite(ranges[0]) else ()
    [outcome] = yield [Problem(tree, ranges[0][0], definite, [options.assume] if options.assume else [], options)]
    if outcome.status == "error" or outcome.answer is None:
        return Result(None, "error", outcome.message)
    return _result_of(outcome, outcome.answer)


def _left_undone(tree: Tree, ranges: Sequence[Range]) -> Result:
    for over in ranges:
        tree = ("Int", tree, ("List", *over) if is_definite(over) else over[0])
    return Result(Expression(_core.canonical(tree)), "unsolved", "the inner integral has no plain value")


def _result_of(outcome: Outcome, answer: Tree) -> Result:
    numeric = outcome.status == "numeric"
    return Result(
        Approximation(outcome.real_part, outcome.imaginary_part, outcome.decimals) if numeric else Expression(answer),
        outcome.status,
        outcome.message,
        tuple(warning.replace(_OPTION_FOR_E, "euler=True") for warning in outcome.warnings),
        outcome.verification,
        Steps(Step(*step[:4], Expression(step[4]), Expression(step[5])) for step in outcome.steps),
        outcome.nonelementary,
        explanation_of(outcome, "wolfram"),
    )
