"""Seeded properties: a function means the same on both sides, on its cuts too, and shortcuts change no form."""

import cmath
import os
import random
import re
from pathlib import Path

import integrum
import pytest
import sympy as sp
from integrum._sympy import functions
from integrum._sympy.builder import Builder
from integrum._sympy.reader import Reader
from integrum._sympy.writer import Unwritable, Writer, _declared_function

SEED = int(os.environ.get("INTEGRUM_PYTHON_SEED", "1"))
CASES = int(os.environ.get("INTEGRUM_PYTHON_CASES", "60"))
x, y = sp.symbols("x y")
R = sp.Rational

REAL_ONLY = {sp.floor, sp.ceiling, sp.Mod, sp.Max, sp.Min, sp.atan2, sp.frac}
BY_HAND = {sp.DiracDelta, sp.SingularityFunction, sp.appellf1, sp.elliptic_pi, sp.jn, sp.yn}
TABLED = [key for key in dict.fromkeys([*functions.HEADS, *functions.REWRITES]) if key[0] not in BY_HAND]


def calls_of(function, count):
    """With x in the last place, and with x in the first."""
    fixed = [R(2, 7)] * (count - 1)
    return dict.fromkeys([function(*fixed, x, evaluate=False), function(x, *fixed, evaluate=False)])


ANALYTIC = [
    *(call for function, count in TABLED if function not in REAL_ONLY for call in calls_of(function, count)),
    *(sp.polygamma(order, x) for order in (0, 1, 3)),
    *(sp.LambertW(x, branch) for branch in (0, -1, 1)),
    sp.hyper([R(1, 3), R(2, 5)], [R(7, 4)], x),
    sp.hyper([R(1, 3)], [R(7, 4)], x),
    sp.hyper([], [R(7, 4)], x),
    sp.hyper([1, 1], [2, R(5, 2)], x),
    sp.appellf1(R(1, 2), R(1, 3), R(1, 5), R(7, 4), x / 9, x / 20),
    sp.elliptic_pi(R(1, 5), x / 9),
    sp.elliptic_pi(R(1, 5), x / 9, R(1, 3)),
    sp.jn(2, x),
    sp.yn(2, x),
    sp.polylog(2, x),
    sp.zeta(R(5, 2), x + 4),
    sp.im(x),
    sp.conjugate(x),
    x ** R(2, 3),
    (-2) ** x,
    sp.GoldenRatio * x + sp.Catalan + sp.EulerGamma * sp.I,
]
STEPS = [
    *(call for function, count in TABLED if function in REAL_ONLY for call in calls_of(function, count)),
    *(sp.Heaviside(x, at_zero) for at_zero in (0, R(1, 2), 1, R(1, 3))),
    sp.SingularityFunction(x, 0, 0),
    sp.SingularityFunction(x, -1, 2),
    sp.Max(x, 1, -x),
    sp.atan2(x, -1),
    sp.Mod(x, -2),
    sp.Piecewise((1, (x > -1) & (x <= 0)), (2, sp.Eq(x, 1) | (x < -2)), (x, True)),
]


def both_ways(call):
    reader = Reader(call, [x], False, False)
    tree = reader.read(call)
    assert not reader.names.functions
    tree = integrum._core.canonical(tree)
    return integrum.Expression(tree), Writer(reader.names.values).write(tree)


def value_at(e, point):
    # SymPy's own numerical values of these have the wrong sign on the negative axis.
    e = e.replace(lambda part: isinstance(part, (sp.jn, sp.yn)), sp.expand_func)
    e = e.rewrite(sp.erf2, sp.erf)  # It has none of this one.
    try:
        value = complex(e.subs(point).doit().evalf(20))
    except TypeError:
        return None
    return value if cmath.isfinite(value) else None


def assert_same_values(call, points):
    ours, back = both_ways(call)
    compared = 0
    for point in points:
        try:
            expected = value_at(call, {x: point})
        except (ZeroDivisionError, ValueError):
            continue
        value = ours(x=complex(point))
        if expected is not None and not cmath.isnan(value):
            assert value == pytest.approx(expected, rel=1e-11, abs=1e-13), point
            assert value_at(back, {x: point}) == pytest.approx(expected, rel=1e-11, abs=1e-13), point
            compared += 1
    assert compared > len(points) / 2


@pytest.mark.parametrize("call", ANALYTIC, ids=str)
def test_a_function_has_the_same_branches(call):
    rng = random.Random(SEED)
    small, large = R(rng.randrange(9, 55, 2), 64), R(rng.randrange(75, 190, 2), 64)
    axes = [size * unit for size in (small, large) for unit in (1, -1, sp.I, -sp.I)]
    assert_same_values(call, [*axes, small - large * sp.I, small * sp.I - large])


@pytest.mark.parametrize("call", STEPS, ids=str)
def test_a_step_has_the_same_values_at_its_edges(call):
    assert_same_values(call, [R(n, 2) for n in range(-5, 6)])


def test_the_polygamma_function_of_other_orders_is_not_passed_on():
    unknown = sp.polygamma(-2, x)
    assert integrum.integrate(unknown, x) == sp.Integral(unknown, x)
    with pytest.raises(Unwritable):
        Writer().write(("PolyGamma", ("Rational", 1, 2), "x"))


@pytest.mark.parametrize("text", ["PolyGamma[-2,x]", "PolyGamma[-4,x]", "OwenT[x, 2]", "Surd[x-3, 3]", "Zeta[1/2, x]"])
def test_what_sympy_lacks_keeps_its_value(text):
    ours = integrum.parse(text)
    for point in R(3, 7), R(9, 4):
        assert complex(sp.sympify(ours).subs(x, point).evalf()) == pytest.approx(ours(float(point)), rel=1e-11)


def test_a_function_in_no_table_is_found_by_its_declaration():
    assert _declared_function("Erf", 1) is sp.erf
    with pytest.raises(Unwritable, match="Surd"):
        _declared_function("Surd", 2)


def test_every_declared_function_reaches_sympy():
    text = "".join(file.read_text() for file in (Path(__file__).parents[3] / "rules/functions").glob("*.m"))
    declared = re.findall(r"^DeclareFunction\[(\w+)\[(.*?)\]", text, re.MULTILINE)
    assert len(declared) > 30
    for name, patterns in declared:
        operands = [("List", f"a{i}") if "_List" in each else f"a{i}" for i, each in enumerate(patterns.split(","))]
        if functions.has_function(name, len(operands)):
            written = Writer().write(integrum._core.canonical((name, *operands)))
            assert not written.atoms(sp.core.function.AppliedUndef), name


def test_shortcuts_build_what_sympy_builds():
    rng = random.Random(SEED)
    atoms = [x, x, x, y, y, sp.Symbol("p", positive=True), sp.Symbol("n", integer=True), sp.pi, sp.I, sp.E]
    numbers = [sp.S(n) for n in (-2, -1, 1, 2, 3, 6, 12)] + [R(1, 2), R(-1, 2), R(2, 3), R(-3, 2)]
    names = "sin cos tan sec sinh cosh tanh asin acos atan acot asinh acosh atanh acoth log log exp erf Ei Si Ci Abs"
    builder = Builder()

    def build(depth):
        kind = rng.randrange(4) if depth else None
        if kind is None or rng.random() < 0.15:
            return rng.choice(atoms + numbers)
        u = build(depth - 1)
        if kind == 0:
            function = getattr(sp, rng.choice(names.split()))
            built, expected = builder.call(function, u), function(u)
            assert getattr(built, "nargs", None) == getattr(expected, "nargs", None)
        elif kind == 1:
            exponent = rng.choice([*numbers, y])
            built, expected = builder.power(u, exponent), u**exponent
        else:
            operands = [u, *(build(depth - 1) for _ in range(rng.randint(1, 2)))]
            method, operation = (builder.sum, sp.Add) if kind == 2 else (builder.product, sp.Mul)
            built, expected = method(*operands), operation(*operands)
        if expected.has(sp.nan, sp.zoo, sp.oo, -sp.oo):
            return x
        assert built == expected, (kind, u)
        return built

    for _ in range(5 * CASES):
        build(3)


def test_answers_differentiate_back_whatever_the_symbols():
    rng = random.Random(SEED)
    names = ["x", "E", "I", "Pi", "e", "i", "a", "a1", "a2", "Sin", "Infinity", "two words", "θ", "k_B", "N", "f1", ""]
    kinds = [
        ({}, [R(3, 7) - sp.I, R(-5, 4), R(2, 3)]),
        ({"positive": True}, [R(5, 7), R(9, 4)]),
        ({"negative": True}, [R(-5, 7), R(-9, 4)]),
        ({"real": True}, [R(-4, 3), R(6, 5)]),
        ({"imaginary": True}, [sp.I * R(3, 4), -sp.I * R(7, 5)]),
        ({"integer": True}, [sp.S(-5), sp.S(3)]),
    ]
    shapes = [
        lambda t, a, b: 1 / sp.sqrt(a**2 - t**2) + b,
        lambda t, a, b: t / (a * t**2 + b),
        lambda t, a, b: 1 / (t**2 + a * t + b),
        lambda t, a, b: sp.sqrt(a * t**2 + b),
        lambda t, a, b: sp.exp(a * t) * sp.sin(b * t + sp.pi * a) + sp.E,
        lambda t, a, b: (b * t) ** a * sp.log(t) + sp.I,
        lambda t, a, b: 0.3 * t**1.5 + sp.exp(-0.25 * a * t**2) * sp.factorial(b**2),
        lambda t, a, b: rng.choice([sp.acot, sp.asec, sp.acsc, sp.acosh, sp.acoth, sp.asech, sp.acsch])(a * t + b),
        lambda t, a, b: sp.lowergamma(R(2, 3), a * t) + sp.elliptic_k(b / 7),
    ]
    for _ in range(CASES):
        point = {}
        while len(point) < 3:
            assumptions, values = rng.choice(kinds if point else kinds[:4])
            symbol = rng.choice([sp.Symbol, sp.Dummy])(rng.choice(names), **assumptions)
            point.setdefault(symbol, rng.choice(values) * (1 if symbol.is_integer else R(100 + len(point), 103)))
        variable = next(iter(point))
        integrand = rng.choice(shapes)(*point)
        answer = integrum.integrate(integrand, variable)
        assert not answer.has(sp.Integral), sp.srepr(integrand)
        assert answer.free_symbols <= set(point)
        # By differences, as SymPy's derivative of asech is wrong below -1.
        exact, step = answer.xreplace({each: R(each) for each in answer.atoms(sp.Float)}), R(1, 10**12)
        near = {symbol: value.evalf(40) for symbol, value in point.items()}
        right, left = (exact.xreplace(near | {variable: near[variable] + h}).evalf(40) for h in (step, -step))
        slope = complex((right - left) / (2 * step))
        assert slope == pytest.approx(value_at(integrand, point), rel=1e-9), (sp.srepr(integrand), point)
