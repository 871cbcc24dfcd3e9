"""Integrum's own expressions, which need no SymPy."""

from __future__ import annotations

import struct
import sys
from fractions import Fraction
from typing import Any, Literal, TypeAlias

from . import _core, _tree
from ._core import Error
from ._tree import Tree

Format: TypeAlias = Literal["wolfram", "sympy", "maxima", "latex"]
Operand: TypeAlias = "Expression | int | Fraction | float"

# Beside the functions, these heads have values.
_EVALUATED = frozenset({
    "Rational", "Plus", "Times", "Power", "List", "RootSum", "Function", "Slot", "ConditionalExpression",
    "Less", "LessEqual", "Greater", "GreaterEqual", "Equal", "Unequal", "And", "Or", "Not", "Element",
})  # fmt: skip
_ROUNDING = 1e-15  # An imaginary part this much smaller than the real one is no more than rounding.


class Expression:
    """An immutable expression in canonical form. `parse` and `integrate` make them.

    It prints in Wolfram syntax, and a notebook shows it as a formula. `sympy.sympify` converts it. Calling it gives
    numerical values. `==` compares canonical forms, so (x+1)^2 is not equal to its expansion.
    """

    __slots__ = ("_tree",)

    def __init__(self, tree: Tree) -> None:
        self._tree = tree

    @property
    def symbols(self) -> tuple[str, ...]:
        """The names of its symbols, in alphabetical order."""
        return tuple(sorted({part for part in _tree.parts(self._tree) if isinstance(part, str)} - _tree.CONSTANTS))

    def to_string(self, format: Format = "wolfram") -> str:
        """As text for Wolfram's language, SymPy, Maxima or LaTeX."""
        return _core.write(self._tree, _index_of(format))

    def diff(self, variable: str = "x") -> Expression:
        """The derivative."""
        return Expression(_core.differentiate(self._tree, variable))

    def subs(self, /, **values: Operand | str) -> Expression:
        """With exact values in place of symbols, all at once: `e.subs(a=2, x="Pi/4")`."""
        if _tree.holds_integral(self._tree):
            raise Error("cannot substitute into an unsolved integral")
        trees = {name_of(name): tree_of(value) for name, value in values.items()}
        return Expression(_core.canonical(_tree.replaced(self._tree, trees)))

    def __call__(self, only: Any = None, /, **values: Any) -> Any:
        """The value in doubles, on principal branches: `e(x=2, a=0.5)`, or `e(2)` if one symbol lacks a value.

        NumPy arrays are broadcast together. The result is real if every value is, and otherwise complex. It is nan at a
        pole, and where the condition of a value fails.
        """
        self._require_values()
        if only is not None:
            open_names = sorted(set(self.symbols) - {name_of(name) for name in values}) or ["unused"]
            if len(open_names) > 1:
                raise TypeError(f"name the values of {', '.join(open_names)}, as in e({open_names[0]}=1, ...)")
            values[open_names[0]] = only
        if all(isinstance(value, (int, float, complex, Fraction)) for value in values.values()):
            return self._at_point(values)
        return self._on_arrays(values)

    def _require_values(self) -> None:
        if _tree.holds_integral(self._tree):
            raise Error("an unsolved integral has no value")
        for part in _tree.parts(self._tree):
            if isinstance(part, tuple) and part[0] not in _EVALUATED and not _is_known_call(part):
                raise Error("an unknown function has no value")

    def _at_point(self, values: dict[str, Any]) -> float | complex:
        row = b"".join(struct.pack("dd", z.real, z.imag) for z in map(complex, values.values()))
        real, imaginary = struct.unpack("dd", _core.evaluate(self._tree, list(values), row, 1))
        return complex(real, imaginary) if abs(imaginary) > _ROUNDING * abs(real) else float(real)

    def _on_arrays(self, values: dict[str, Any]) -> Any:
        import numpy

        rows = numpy.stack(numpy.broadcast_arrays(*(numpy.asarray(v, dtype=complex) for v in values.values())), axis=-1)
        data = _core.evaluate(self._tree, list(values), rows.tobytes(), rows.size // len(values))
        result = numpy.frombuffer(data, dtype=complex).reshape(rows.shape[:-1])
        return (result if (abs(result.imag) > _ROUNDING * abs(result.real)).any() else result.real).copy()[()]

    def __complex__(self) -> complex:
        return complex(self())

    def __float__(self) -> float:
        value = self()
        if isinstance(value, complex):
            raise TypeError(f"{self} is not real")
        return float(value)

    def __repr__(self) -> str:
        return self.to_string()

    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {self.to_string('latex')}$"

    def _sympy_(self) -> Any:
        from ._sympy.writer import Writer

        return Writer().write(self._tree)

    def __eq__(self, other: object) -> bool:
        return self._tree == tree_of(other) if isinstance(other, (Expression, int, Fraction)) else NotImplemented

    def __hash__(self) -> int:
        tree = self._tree
        return hash(Fraction(*tree[1:]) if isinstance(tree, tuple) and tree[0] == "Rational" else tree)

    def __neg__(self) -> Expression:
        return _compose("Times", -1, self)

    def __add__(self, other: Operand) -> Expression:
        return _compose("Plus", self, other)

    def __sub__(self, other: Operand) -> Expression:
        return _compose("Plus", self, _compose("Times", -1, other))

    def __mul__(self, other: Operand) -> Expression:
        return _compose("Times", self, other)

    def __truediv__(self, other: Operand) -> Expression:
        return _compose("Times", self, _compose("Power", other, -1))

    def __pow__(self, other: Operand) -> Expression:
        return _compose("Power", self, other)

    __radd__ = __add__
    __rmul__ = __mul__

    def __rsub__(self, other: Operand) -> Expression:
        return _compose("Plus", other, -self)

    def __rtruediv__(self, other: Operand) -> Expression:
        return _compose("Times", other, self**-1)

    def __rpow__(self, other: Operand) -> Expression:
        return _compose("Power", other, self)


class Approximation(Expression):
    """The decimal value of a definite integral that has no closed form. In arithmetic it is the fraction it spells."""

    __slots__ = ("_parts", "_texts")

    def __init__(self, real_part: str, imaginary_part: str, texts: list[str]) -> None:
        super().__init__(_core.canonical(_tree.unread(f"({real_part}) + ({imaginary_part})*I")))
        self._parts = real_part, imaginary_part
        self._texts = texts

    def to_string(self, format: Format = "wolfram") -> str:
        return self._texts[_index_of(format)]

    def _sympy_(self) -> Any:
        from ._sympy.floats import decimal

        return decimal(*self._parts)


def is_sympy(value: object) -> bool:
    """It does not import SymPy, which a caller who has such an object has done."""
    sympy = sys.modules.get("sympy")
    return sympy is not None and isinstance(value, (sympy.Basic, sympy.MatrixBase, sympy.NDimArray))


def tree_of(value: object) -> Tree:
    if isinstance(value, Expression):
        return value._tree
    tree = _tree.unread(value) if isinstance(value, str) else _tree.number(value)
    if tree is None:
        raise TypeError(f"expected text, an Expression or a real number, not {type(value).__name__}")
    return tree


def name_of(text: str) -> str:
    """The name that the library has for a symbol: α is alpha."""
    name = _core.canonical(text)
    if not isinstance(name, str) or name in _tree.CONSTANTS:
        raise Error(f"'{text}' is not a name that a variable can have")
    return name


def _index_of(format: str) -> int:
    if format not in _tree.FORMATS:
        raise ValueError(f"the format is one of {', '.join(_tree.FORMATS)}, not {format!r}")
    return _tree.FORMATS.index(format)


def _is_known_call(call: tuple[Any, ...]) -> bool:
    return isinstance(call[0], str) and _core.has_function(call[0], len(call) - 1)


def _compose(head: str, *operands: object) -> Expression:
    """NotImplemented leaves the operation to the other operand, which may be SymPy's."""
    if all(isinstance(operand, (Expression, int, Fraction, float)) for operand in operands):
        return Expression(_core.canonical((head, *map(tree_of, operands))))
    declined: Expression = NotImplemented
    return declined
