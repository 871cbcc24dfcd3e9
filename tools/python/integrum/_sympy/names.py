"""The names under which the library sees a caller's symbols and functions.

A symbol may be called E, Sin or 'a b', and two may share a name, so only the plainest names are kept.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass
from itertools import count
from typing import Any

import sympy

_PLAIN = re.compile(r"[a-z][0-9]{0,3}|[A-DF-HJ-Z]")


@dataclass(frozen=True)
class Opaque:
    """A part that the library does not know, as a function of the variables that it holds."""

    expression: Any
    variables: tuple[Any, ...]

    def __call__(self, *arguments: Any) -> Any:
        if arguments == self.variables:
            return self.expression
        return self.expression.subs(dict(zip(self.variables, arguments, strict=True)), simultaneous=True)

    def __str__(self) -> str:
        return str(self.expression.func)


class Names:
    def __init__(self) -> None:
        self.values: dict[str, Any] = {}
        self.functions: dict[str, Callable[..., Any]] = {}

    def of_variable(self, symbol: Any) -> str:
        return self._add(self.values, symbol, symbol.name, may_be_x=True)

    def of_constant(self, value: Any) -> str:
        return self._add(self.values, value, value.name if isinstance(value, sympy.Symbol) else "constant")

    def of_function(self, function: Callable[..., Any]) -> str:
        known = next((name for name, other in self.functions.items() if other == function), None)
        return known or self._add(self.functions, function, "function")

    def restore(self, message: str) -> str:
        """With the caller's names for those that were made up, which all end in a digit."""
        known = self.values | self.functions
        return re.sub(r"\b[a-z][0-9]+\b", lambda name: str(known.get(name[0], name[0])), message)

    def _add(self, table: dict[str, Any], value: Any, wish: str, may_be_x: bool = False) -> str:
        name = wish
        if not _PLAIN.fullmatch(name) or self._is_taken(name) or (name == "x" and not may_be_x):
            letter = next((c for c in wish.lower() if "a" <= c <= "z"), "p")
            candidates = (f"{letter}{index}" for index in count(len(table) + 1))
            name = next(candidate for candidate in candidates if not self._is_taken(candidate))
        table[name] = value
        return name

    def _is_taken(self, name: str) -> bool:
        return name in self.values or name in self.functions
