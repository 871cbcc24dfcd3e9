"""From trees to SymPy's expressions."""

import re
from collections.abc import Callable, Mapping
from typing import Any

import sympy

from .. import _core
from .._tree import FORMATS, Tree
from .builder import Builder
from .functions import COMPARISONS, CONSTANTS, FUNCTIONS, has_function, is_order_of_derivative
from .names import Opaque


class Unwritable(_core.Error):
    """SymPy has nothing that means the same."""


class Writer:
    """A name that is not given becomes a Symbol or a Function of that name."""

    def __init__(
        self, values: Mapping[str, Any] | None = None, functions: Mapping[str, Callable[..., Any]] | None = None
    ) -> None:
        self._values = values or {}
        self._functions = functions or {}
        self._builder = Builder()
        self._written: dict[Tree, Any] = {}

    def write(self, tree: Tree) -> Any:
        if isinstance(tree, int):
            return sympy.Integer(tree)
        written = self._written.get(tree)
        if written is None:
            written = self._written[tree] = self._symbol(tree) if isinstance(tree, str) else self._compound(tree)
        return written

    def _symbol(self, name: str) -> Any:
        if name in self._values:
            return self._values[name]
        return CONSTANTS[name] if name in CONSTANTS else sympy.Symbol(name)

    def _compound(self, tree: tuple[Any, ...]) -> Any:
        head, *operands = tree
        if head == "Rational":
            return sympy.Rational(*operands)
        if method := _BINDERS.get(head):
            return method(self, *operands)
        arguments = [self.write(operand) for operand in operands]
        if isinstance(head, tuple):
            (_, order), name = head
            return _derivative(self._unknown(name), self.write(order), *arguments)
        if method := _ARITHMETIC.get(head):
            return method(self._builder, *arguments)
        if function := _FORMS.get(head) or FUNCTIONS.get((head, len(arguments))):
            return self._builder.call(function, *arguments)
        if has_function(head, len(arguments)):
            return _declared_function(head, len(arguments))(*arguments)
        return self._unknown(head)(*arguments)

    def _unknown(self, name: str) -> Any:
        return self._functions[name] if name in self._functions else sympy.Function(name)

    def _binding(self, name: str) -> tuple[Any, "Writer"]:
        """A variable of its own, as the caller's symbol of that name may have assumptions that do not hold for it."""
        variable = sympy.Dummy("u")
        return variable, Writer({**self._values, name: variable}, self._functions)

    def _substitution(self, body: Any, name: str, point: Tree) -> Any:
        variable, inner = self._binding(name)
        written, at = inner.write(body), self.write(point)
        if isinstance(written, sympy.Integral) and written.limits == ((variable,),):
            return sympy.Integral(written.function, (variable, at))
        return sympy.Subs(written, variable, at)

    def _root_sum(self, polynomial: tuple[str, Tree], summand: tuple[str, Tree]) -> Any:
        root = sympy.Dummy("r")
        inner = Writer(self._values, self._functions)
        inner._written["Slot", 1] = root
        return sympy.RootSum(inner.write(polynomial[1]), sympy.Lambda(root, inner.write(summand[1])), root, auto=False)


def _derivative(function: Any, order: Any, point: Any) -> Any:
    if (point,) == function.variables if isinstance(function, Opaque) else point._diff_wrt:
        return sympy.Derivative(function(point), (point, order))
    variable = sympy.Dummy("xi")
    return sympy.Subs(sympy.Derivative(function(variable), (variable, order)), variable, point)


def _declared_function(head: str, count: int) -> Any:
    """Of a function that is in no table here, by the name that its declaration gives for SymPy."""
    names = [f"a{index}" for index in range(count)]
    spelling = re.fullmatch(rf"(\w+)\({', '.join(names)}\)", _core.write((head, *names), FORMATS.index("sympy")))
    if spelling is None or not hasattr(sympy, spelling[1]):
        raise Unwritable(f"SymPy has no function for {head}")
    return getattr(sympy, spelling[1])


def _polygamma(order: Any, z: Any) -> Any:
    """Ours of order -n is an n-fold integral from 0. That of SymPy 1.12 and later differs from it by a polynomial."""
    if is_order_of_derivative(order):
        return sympy.polygamma(order, z)
    if not order.is_Integer or sympy.polygamma(-1, z) == sympy.loggamma(z):
        raise Unwritable(f"SymPy has no function for PolyGamma of order {order}")
    at_zero = [*(sympy.polygamma(lower, 1) for lower in range(order, -1)), -sympy.log(2 * sympy.pi) / 2]
    return sympy.polygamma(order, z) - sum(value * z**k / sympy.factorial(k) for k, value in enumerate(at_zero))


def _owen_t(h: Any, a: Any) -> Any:
    t = sympy.Dummy("t")
    return sympy.Integral(sympy.exp(-(h**2) * (1 + t**2) / 2) / (1 + t**2), (t, 0, a)) / (2 * sympy.pi)


def _limit(side: str) -> Callable[[Any, Any], Any]:
    return lambda body, rule: sympy.Limit(body, *rule, side)


_BINDERS: dict[Tree, Callable[..., Any]] = {"Subst": Writer._substitution, "RootSum": Writer._root_sum}

_ARITHMETIC: dict[Tree, Callable[..., Any]] = {"Plus": Builder.sum, "Times": Builder.product, "Power": Builder.power}

_FORMS: dict[str, Callable[..., Any]] = {
    "List": lambda *items: items,
    "Rule": lambda *sides: sides,
    "Int": sympy.Integral,
    "Limit": _limit("+-"),
    "LimitFromAbove": _limit("+"),
    "LimitFromBelow": _limit("-"),
    "Piecewise": lambda rows, otherwise: sympy.Piecewise(*rows, (otherwise, True)),
    "ConditionalExpression": lambda value, condition: sympy.Piecewise((value, condition)),
    "And": sympy.And,
    "Or": sympy.Or,
    "Not": sympy.Not,
    "Element": sympy.Contains,
    "UnitStep": lambda u: sympy.Heaviside(u, 1),
    "HeavisideTheta": sympy.Heaviside,
    "Surd": lambda u, n: sympy.sign(u) * abs(u) ** (1 / n),
    "PolyGamma": _polygamma,
    "OwenT": _owen_t,
    "ProductLog": lambda *arguments: sympy.LambertW(*arguments[::-1]),
    "Hypergeometric0F1": lambda b, z: sympy.hyper([], [b], z),
    "Hypergeometric1F1": lambda a, b, z: sympy.hyper([a], [b], z),
    "Hypergeometric2F1": lambda a, b, c, z: sympy.hyper([a, b], [c], z),
    "HypergeometricPFQ": sympy.hyper,
    **COMPARISONS,
}
