"""From SymPy's expressions to trees."""

from collections.abc import Callable, Sequence
from functools import cached_property, reduce
from typing import Any

import sympy
from sympy import S
from sympy.core.function import AppliedUndef

from .. import _core
from .._tree import Tree, fraction
from . import floats
from .assumptions import conditions_on, may_be_taken_as_real
from .functions import COMPARISONS, CONSTANTS, HEADS, REWRITES, has_function, is_order_of_derivative
from .names import Names, Opaque

_NOT_ANALYTIC = (
    sympy.Abs, sympy.sign, sympy.re, sympy.im, sympy.arg, sympy.conjugate, sympy.floor, sympy.ceiling, sympy.frac,
    sympy.Mod, sympy.Max, sympy.Min, sympy.atan2, sympy.Heaviside, sympy.DiracDelta, sympy.Piecewise,
    sympy.SingularityFunction,
)  # fmt: skip
_COMPARISON_HEADS = {relation: head for head, relation in COMPARISONS.items()}
_CONSTANT_TREES: dict[Any, Tree] = {value: name for name, value in CONSTANTS.items() if name != "Infinity"}
_CONSTANT_TREES[S.GoldenRatio] = ("Times", ("Rational", 1, 2), ("Plus", 1, ("Power", 5, ("Rational", 1, 2))))


class Unreadable(Exception):
    """No name can stand for this part, as it is not a finite number."""


class _UnknownCondition(Exception):
    pass


class Reader:
    """Reads the parts of one integral, and keeps what it takes to write the answer in the caller's terms."""

    def __init__(self, integrand: Any, variables: Sequence[Any], is_definite: bool, is_real: bool) -> None:
        self.names = Names()
        self.assumptions: list[str] = []
        self.float_digits = 0  # Of the most precise float.
        self.has_float_exponent = False
        self.split_constants: list[Any] = []  # Those that stand as their real and imaginary parts.
        self.domain = S.true  # Outside it, some Piecewise has no value.
        self.gap: Any = None  # The symbol that stands for it there, in a definite integral.
        self._integrand = integrand
        self._variables = variables
        self._is_definite = is_definite
        self._is_real = is_real
        self._trees: dict[Any, Tree] = {}
        for variable in variables:
            name = self._trees[variable] = self.names.of_variable(variable)
            if not is_definite:
                self._assume(name, conditions_on(variable, True))

    def name_of(self, variable: Any) -> str:
        return str(self._trees[variable])

    def read(self, e: Any) -> Tree:
        if e.is_Rational:
            return fraction(int(e.p), int(e.q))
        if e.is_Add or e.is_Mul:
            return ("Plus" if e.is_Add else "Times", *map(self.read, e.args))
        if e.is_Float:
            return self._float(e)
        tree = self._trees.get(e)
        if tree is None:
            tree = self._trees[e] = self._read_new(e)
        return tree

    def bound(self, e: Any) -> Tree:
        if e is S.Infinity or e is S.NegativeInfinity:
            return "Infinity" if e is S.Infinity else ("Times", -1, "Infinity")
        return self.read(e)

    def assume(self, condition: Any) -> None:
        try:
            self.assumptions.append(_core.write(self._condition(condition), 0))
        except _UnknownCondition:
            raise _core.Error(f"the condition {condition} cannot be used") from None

    def _read_new(self, e: Any) -> Tree:
        kind, arguments = type(e), e.args
        if e.is_Pow:
            self.has_float_exponent |= e.exp.is_Float
            return ("Power", self.read(e.base), self.read(e.exp))
        if head := HEADS.get((kind, len(arguments))):
            return (head, *map(self.read, arguments))
        if not arguments:
            return _CONSTANT_TREES.get(e) or self._constant(e)
        if (method := _METHODS.get(kind)) and (tree := method(self, e)) is not None:
            return tree
        if not self._depends(e):
            return self._constant(e)
        if isinstance(e, AppliedUndef) and len(arguments) == 1:
            return (self.names.of_function(kind), self.read(arguments[0]))
        if (rewrite := REWRITES.get((kind, len(arguments)))) and (other := rewrite(*arguments)) is not None:
            return self.read(other)
        return self._opaque(e)

    def _depends(self, e: Any) -> bool:
        return not e.free_symbols.isdisjoint(self._variables)

    def _opaque(self, e: Any) -> tuple[str, ...]:
        symbols = e.free_symbols
        held = tuple(variable for variable in self._variables if variable in symbols)
        return (self.names.of_function(Opaque(e, held)), *map(self.name_of, held))

    def _constant(self, e: Any) -> Tree:
        if e is S.NaN or e.is_infinite or not e.is_commutative:
            raise Unreadable(f"{e} is not a finite number")
        if e.is_zero:
            return 0
        if may_be_taken_as_real(e) or not self._takes_parameters_as_real:
            return self._parameter(e, conditions_on(e))
        if e.is_imaginary:
            return ("Times", "I", self._parameter(-sympy.I * e, ("Element[{}, Reals]", "{} != 0")))
        self.split_constants.append(e)
        return ("Plus", self._parameter(sympy.re(e), ()), ("Times", "I", self._parameter(sympy.im(e), ())))

    @cached_property
    def _takes_parameters_as_real(self) -> bool:
        return self._is_definite or self._is_real or bool(self._integrand.has(*_NOT_ANALYTIC))

    def _parameter(self, value: Any, conditions: tuple[str, ...]) -> str:
        name = self.names.of_constant(value)
        self._assume(name, conditions)
        return name

    def _assume(self, name: str, conditions: tuple[str, ...]) -> None:
        self.assumptions += [condition.format(name) for condition in conditions]

    def _float(self, e: Any) -> Tree:
        self.float_digits = max(self.float_digits, sympy.core.evalf.prec_to_dps(e._prec))
        exact = floats.exact(e)
        return self._constant(e) if exact is None else self.read(exact)

    # Each of the following gives None for a call that the library has no form of.

    def _exp(self, e: Any) -> Tree:
        return ("Power", "E", self.read(e.args[0]))

    def _extremum(self, e: Any) -> Tree:
        return reduce(lambda left, right: (type(e).__name__, left, right), map(self.read, e.args))

    def _heaviside(self, e: Any) -> Tree:
        u, at_zero = self.read(e.args[0]), e.args[1]
        if at_zero == 0:
            return ("Plus", 1, ("Times", -1, ("UnitStep", ("Times", -1, u))))
        if at_zero == 1:
            return ("UnitStep", u)
        if at_zero in (S.Half, S.NaN):
            return ("HeavisideTheta", u)
        return ("Piecewise", ("List", ("List", self.read(at_zero), ("Equal", u, 0))), ("UnitStep", u))

    def _imaginary_part(self, e: Any) -> Tree:
        return ("Re", ("Times", -1, "I", self.read(e.args[0])))

    def _conjugate(self, e: Any) -> Tree:
        u = self.read(e.args[0])
        return ("Plus", ("Times", 2, ("Re", u)), ("Times", -1, u))

    def _lambert(self, e: Any) -> Tree | None:
        return ("ProductLog", *map(self.read, e.args[::-1])) if has_function("ProductLog", len(e.args)) else None

    def _polygamma(self, e: Any) -> Tree | None:
        return ("PolyGamma", *map(self.read, e.args)) if is_order_of_derivative(e.args[0]) else None

    def _hyper(self, e: Any) -> Tree | None:
        if e.argument.has(sympy.exp_polar, sympy.polar_lift):
            return None
        upper, lower, z = [*map(self.read, e.ap)], [*map(self.read, e.bq)], self.read(e.argument)
        named = f"Hypergeometric{len(upper)}F{len(lower)}"
        if has_function(named, len(upper) + len(lower) + 1):
            return (named, *upper, *lower, z)
        return ("HypergeometricPFQ", ("List", *upper), ("List", *lower), z)

    def _piecewise(self, e: Any) -> Tree | None:
        pieces = [(value, condition) for value, condition in e.args]
        try:
            rows = [("List", self.read(value), self._condition(condition)) for value, condition in pieces]
        except (_UnknownCondition, Unreadable):
            return None
        if pieces[-1][1] is S.true:
            return ("Piecewise", ("List", *rows[:-1]), rows[-1][1])
        if self._is_definite:
            self.gap = self.gap or sympy.Dummy("gap", real=True)
            return ("Piecewise", ("List", *rows), self.read(self.gap))
        self.domain &= sympy.Or(*(condition for _, condition in pieces))
        return ("Piecewise", ("List", *rows[:-1]), rows[-1][1])

    def _condition(self, e: Any) -> Tree:
        if e is S.true or e is S.false:
            return _CONSTANT_TREES[e]
        if (head := _COMPARISON_HEADS.get(type(e))) and all(isinstance(side, sympy.Expr) for side in e.args):
            return (head, *map(self.bound, e.args))
        if isinstance(e, (sympy.And, sympy.Or, sympy.Not)):
            return (type(e).__name__, *map(self._condition, e.args))
        if isinstance(e, (sympy.ITE, sympy.Xor, sympy.Implies, sympy.Equivalent)):
            return self._condition(e.to_nnf())
        if isinstance(e, sympy.Contains) and e.args[1] in (S.Integers, S.Reals):
            return ("Element", self.read(e.args[0]), _CONSTANT_TREES[e.args[1]])
        if isinstance(e, sympy.Contains) and isinstance(e.args[1], sympy.Interval):
            return self._condition(e.args[1].as_relational(e.args[0]))
        raise _UnknownCondition

    def _derivative(self, e: Any) -> Tree | None:
        if not self._depends(e):
            return None
        if (tree := self._derivative_of_unknown(e, e.variable_count[0][0])) is not None:
            return tree
        if (done := e.doit(deep=False)) != e:
            return self.read(done)
        held = e.free_symbols.intersection(self._variables)
        orders = [order for by, order in e.variable_count if by in held]
        if len(held) != 1 or len(orders) != 1 or self._depends(orders[0]):
            return None
        others = [pair for pair in e.variable_count if pair[0] not in held]
        if not all(by.is_Symbol for by, _ in others):
            return None  # A derivative by f(x) does not commute with one by x.
        function, variable = self._opaque(sympy.Derivative(e.expr, *others) if others else e.expr)
        return ((("Derivative", self.read(orders[0])), function), variable)

    def _substitution(self, e: Any) -> Tree | None:
        if self._depends(e) and isinstance(e.expr, sympy.Derivative) and e.variables == (e.expr.variable_count[0][0],):
            return self._derivative_of_unknown(e.expr, e.point[0])
        return None

    def _derivative_of_unknown(self, e: Any, point: Any) -> Tree | None:
        """Of f(u) by u, at a point."""
        (by, order), *others = e.variable_count
        if others or not isinstance(e.expr, AppliedUndef) or e.expr.args != (by,) or self._depends(order):
            return None
        return ((("Derivative", self.read(order)), self.names.of_function(e.expr.func)), self.read(point))


_METHODS: dict[Any, Callable[[Reader, Any], Tree | None]] = {
    sympy.exp: Reader._exp,
    sympy.Max: Reader._extremum,
    sympy.Min: Reader._extremum,
    sympy.Heaviside: Reader._heaviside,
    sympy.im: Reader._imaginary_part,
    sympy.conjugate: Reader._conjugate,
    sympy.LambertW: Reader._lambert,
    sympy.polygamma: Reader._polygamma,
    sympy.hyper: Reader._hyper,
    sympy.Piecewise: Reader._piecewise,
    sympy.Derivative: Reader._derivative,
    sympy.Subs: Reader._substitution,
}
