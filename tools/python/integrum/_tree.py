"""Expressions as plain data, which is how they pass to and from the library.

A tree is an integer, the name of a symbol, or a tuple of a head and its operands. Heads have their Wolfram names, and a
fraction is ("Rational", p, q). That of f'[x] is itself a tree: (("Derivative", 1), "f").
"""

import math
import numbers
from collections.abc import Iterator
from typing import Any, TypeAlias

from ._core import Error

Tree: TypeAlias = int | str | tuple[Any, ...]

FORMATS = ("wolfram", "sympy", "maxima", "latex")  # In the order of integrum::Format.
CONSTANTS = frozenset({"E", "Pi", "I", "EulerGamma", "Catalan", "Infinity", "True", "False", "Integers", "Reals"})


def unread(text: str) -> Tree:
    """Text for the library to read."""
    return ("#text", text)


def fraction(numerator: int, denominator: int) -> Tree:
    return numerator if denominator == 1 else ("Rational", numerator, denominator)


def number(value: object) -> Tree | None:
    """None if it is no real number. A float is the decimal that it prints as."""
    if isinstance(value, numbers.Rational):
        return fraction(int(value.numerator), int(value.denominator))
    if not isinstance(value, numbers.Real):
        return None
    if math.isnan(value):
        raise Error("nan is not a number")
    return unread(repr(float(value)))


def parts(tree: Tree) -> Iterator[Tree]:
    """The tree and all its operands, at any depth."""
    pending = [tree]
    while pending:
        part = pending.pop()
        yield part
        if isinstance(part, tuple):
            pending += part[1:]


def heads(tree: Tree) -> set[Tree]:
    return {part[0] for part in parts(tree) if isinstance(part, tuple)}


def holds_integral(tree: Tree) -> bool:
    return not heads(tree).isdisjoint({"Int", "Subst", "Limit", "LimitFromAbove", "LimitFromBelow"})


def replaced(tree: Tree, values: dict[str, Tree]) -> Tree:
    if isinstance(tree, tuple):
        return (tree[0], *(replaced(operand, values) for operand in tree[1:]))
    return values.get(tree, tree) if isinstance(tree, str) else tree
