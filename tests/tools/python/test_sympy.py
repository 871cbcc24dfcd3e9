"""SymPy's objects in and out."""

import integrum
import pytest
import sympy as sp
from integrum import IntegrationWarning, integrate, solve
from sympy import Abs, Dummy, Integral, Piecewise, Rational, Symbol, cos, exp, log, oo, pi, sin, sqrt

pytestmark = pytest.mark.filterwarnings("error::integrum.IntegrationWarning")

x, y, t, a, b = sp.symbols("x y t a b")
p = Symbol("p", positive=True)
k = Symbol("k", integer=True, positive=True)
f, g = sp.symbols("f g", cls=sp.Function)
unknown = sp.erfinv  # The library has no such function.


@pytest.mark.parametrize(
    ("arguments", "answer"),
    [
        ((x * sin(x), x), sin(x) - x * cos(x)),
        ((t**2,), t**3 / 3),
        ((x * t, t), x * t**2 / 2),
        ((3, x), 3 * x),
        ((sp.Poly(x**2, x), x), x**3 / 3),
        ((10**5000 * x, x), 10**5000 * x**2 / 2),
        ((x**3 / (exp(x) - 1), (x, 0, oo)), pi**4 / 15),
        ((x, sp.Tuple(x, a, b)), b**2 / 2 - a**2 / 2),
        ((x, (x, sp.Interval(0, 2))), 2),
        ((x * y, (x, 2)), 2 * y),
        ((f(t) ** 2, f(t)), f(t) ** 3 / 3),
        # The innermost range comes first.
        ((x * y, x, y), x**2 * y**2 / 4),
        ((x, (x, 0, y), (y, 0, 1)), Rational(1, 6)),
        ((x, (y, 0, 1), (x, 0, y)), y**2 / 2),
        ((Abs(x - y), (x, 0, 1), (y, 0, 1)), Rational(1, 3)),
        ((x * y, (x, 0, x), x), x**3 * y / 6),
        ((x, (x, 0, x), (x, 0, x)), x**3 / 6),
        ((Integral(x, x), x), x**3 / 6),
        ((x * Integral(t, (t, 0, x)), x), x**4 / 8),
        # Assumptions.
        ((1 / sqrt(p**2 - x**2), x), sp.asin(x / p)),
        ((exp(-p * x), (x, 0, oo)), 1 / p),
        ((exp(-a * x), (x, 0, oo)), Piecewise((1 / a, a > 0), (Integral(exp(-a * x), (x, 0, oo)), True))),
        ((x * sin(k * x), (x, -pi, pi)), -2 * pi * (-1) ** k / k),
        ((sin(pi * k / 3), k), -3 * cos(pi * k / 3) / pi),
        ((p, (p, -1, 0)), Rational(-1, 2)),
        # Steps.
        ((Piecewise((x, x < 1), (x**2, True)), (x, 0, 2)), Rational(17, 6)),
        ((Piecewise((x, x > 0)), (x, 1, 2)), Rational(3, 2)),
        ((Piecewise((x, x > 0)), x), Piecewise((x**2 / 2, x > 0))),
        ((sp.Max(x, 1, x**2), (x, -2, 2)), Rational(20, 3)),
        ((cos(x) * sp.DiracDelta(x - 1), (x, 0, 3)), cos(1)),
        # What the library does not know.
        ((f(x) + x, x), x**2 / 2 + Integral(f(x), x)),
        ((f(x) + x, (x, 0, 1)), Rational(1, 2) + Integral(f(x), (x, 0, 1))),
        ((f(x) * f(x).diff(x), x), f(x) ** 2 / 2),
        ((f(x).diff(x, 3), x), f(x).diff(x, 2)),
        ((f(x).diff(x), (x, a, b)), f(b) - f(a)),
        ((f(g(x)).diff(x), x), f(g(x))),
        ((f(x**2).diff(x, 2), x), f(x**2).diff(x)),
        ((f(x, y).diff(x, y), x), f(x, y).diff(y)),
        ((f(y) * x, (x, 0, 1)), f(y) / 2),
        ((unknown(x) + unknown(a) * x, x), Integral(unknown(x), x) + unknown(a) * x**2 / 2),
        ((sp.Function("Sin")(x) + 1, x), Integral(sp.Function("Sin")(x), x) + x),
        ((sp.Function("sin")(x) + 1, x), Integral(sp.Function("sin")(x), x) + x),
        ((sp.IndexedBase("c")[k] * x, x), sp.IndexedBase("c")[k] * x**2 / 2),
    ],
    ids=lambda value: "",
)  # fmt: skip
def test_answers(arguments, answer):
    result = integrate(*arguments)
    assert result == answer or sp.expand(result - answer) == 0


@pytest.mark.parametrize(
    "arguments",
    [
        (x**x, x),
        (unknown(x), (x, 0, a)),
        (oo * x, x),
        (x * Symbol("A", commutative=False) * Symbol("B", commutative=False), x),
        (Piecewise((x, x > 0)), (x, -1, 2)),
        (Piecewise((x, Symbol("flag")), (1, True)), x),
    ],
)
def test_what_is_not_solved_stays_as_it_was_asked(arguments):
    assert integrate(*arguments) == Integral(*arguments)


@pytest.mark.parametrize("name", ["E", "I", "Pi", "x", "e", "Log", "a b", "x_0", "λ", "", "__import__('os')"])
def test_any_name_is_only_a_name(name):
    s = Symbol(name)
    assert integrate(s**t + s**2 * sin(s), t) == s**t / log(s) + t * s**2 * sin(s)
    assert integrate(sp.E * s + sp.I * t + pi, s) == sp.E * s**2 / 2 + s * (sp.I * t + pi)


def test_symbols_of_one_name_stay_apart():
    first, second, third = Dummy("x"), Dummy("x"), Symbol("x", positive=True)
    assert integrate(cos(first * second * third * x), second) == sin(first * second * third * x) / (first * third * x)


def test_a_constant_that_is_not_real_is_not_taken_as_real():
    for constant, value in (Symbol("w", imaginary=True), sp.I), (Symbol("z", complex=True), sp.I):
        answer = integrate(Abs(x - constant) ** 2, (x, 0, 1))
        assert answer.subs(constant, value).doit() == Rational(4, 3)
    constant = sp.hankel1(0, 1)
    assert integrate(sp.re(constant * x, evaluate=False), (x, 0, 1)).evalf() == pytest.approx(0.7651976865579666 / 2)
    z = Symbol("z", complex=True)
    assert integrate(exp(z * x), (x, 0, 1)) == (exp(z) - 1) / z


def test_floats_give_floats():
    assert integrate(0.5 * x + sin(0.125 * x), x) == 0.25 * x**2 - 8.0 * cos(0.125 * x)
    assert integrate(x**0.25, x) == 0.8 * x**1.25
    assert integrate(x**-1.0, x) == log(x)
    assert integrate(a * x, (x, 0, 0.5)) == 0.125 * a
    value = integrate(exp(-sp.Float("0.1", 40) * x**2), (x, -oo, oo))
    assert value.is_Float and abs(value - sqrt(10 * pi)).evalf(50) < 1e-38


def test_a_value_with_no_closed_form_is_a_decimal():
    result = solve(x**x, (x, 0, 1), digits=30)
    assert result.status == "numeric"
    assert str(result.answer) == "0.783430510712134407059264386527"


@pytest.mark.parametrize(
    ("arguments", "answer"),
    [
        ((1 / x, (x, 0, 1)), oo),
        ((1 / x, (x, 1, 0)), -oo),
        ((1 - x, (x, 0, oo)), -oo),
        ((1 / x, (x, -1, 1)), sp.nan),
        ((sin(x), (x, 0, oo)), sp.nan),
        ((a / x, (x, 0, 1)), sp.nan),
    ],
)
def test_a_divergent_integral_is_infinite_only_if_that_is_shown(arguments, answer):
    with pytest.warns(IntegrationWarning, match="diverges"):
        assert integrate(*arguments) is answer


def test_messages_have_the_callers_names():
    theta = Symbol("theta")
    assert "theta = 0" in solve(1 / theta**2, (theta, -1, 1)).message


def test_matrices():
    assert integrate(sp.Matrix([[x, 0], [sin(x), 1]]), x) == sp.Matrix([[x**2 / 2, 0], [-cos(x), x]])
    assert integrate(sp.ImmutableMatrix([x, x]), (x, 0, 2)) == sp.ImmutableMatrix([2, 2])
    assert integrate(sp.Array([[[x, 1]]]), x) == sp.Array([[[x**2 / 2, x]]])
    assert solve(sp.Matrix([x, x**x]), x).status == "unsolved"
    assert solve(x**x, x).nonelementary and not solve(x, x).nonelementary


def test_a_substitution_that_remains_has_a_variable_of_its_own():
    integrand = exp(p) * f(exp(p)) + 1
    answer = integrate(integrand, p)
    (bound, point), *_ = answer.atoms(Integral).pop().limits
    assert point == exp(p) and bound.is_positive is None
    assert answer.diff(p).doit() == integrand


def test_a_sum_over_roots():
    integrand = 1 / (x**5 + 3 * x + 1)
    answer = integrate(integrand, x)
    assert isinstance(answer, sp.RootSum)
    difference = (answer.subs(x, 2) - answer.subs(x, 1)).evalf()
    assert complex(difference) == pytest.approx(float(Integral(integrand, (x, 1, 2))))


def test_keywords():
    assert integrate(1 / x, x, real=True) == integrate(1 / x, x, real=1) == log(Abs(x))
    assert integrate(x**a, x, cases=True) == Piecewise((log(x), sp.Eq(a, -1)), (x ** (a + 1) / (a + 1), True))
    assert integrate(exp((b - a) * x), (x, 0, oo), assume=a > b).equals(1 / (a - b))
    assert integrate(1 / x, (x, -1, 2), principal_value=True) == log(2)
    assert solve(x * exp(x), x, verify=True).verification == "passed"
    with pytest.warns(IntegrationWarning, match="time limit"):
        assert integrate(x**x, (x, 0, 1), digits=1000, timeout=1e-6) == Integral(x**x, (x, 0, 1))


def test_steps_are_in_the_callers_symbols():
    theta = Symbol("theta")
    steps = integrum.steps(theta * exp(theta) + cos(theta), theta)
    assert steps[0].integral == Integral(theta * exp(theta) + cos(theta), theta)
    assert sin(theta) in [step.result for step in steps]
    assert r"\theta" in steps._repr_latex_()


@pytest.mark.parametrize(
    ("arguments", "keywords", "error", "message"),
    [
        ((x * y,), {}, integrum.Error, "name the variable"),
        ((x, "x"), {}, TypeError, "is a Symbol"),
        ((x, x + 1), {}, TypeError, "is a Symbol"),
        ((x, (x, 0, "1")), {}, TypeError, "expected a SymPy expression"),
        ((x, (x, 0, 1, 2)), {}, integrum.Error, "a range is"),
        ((x > 0, x), {}, TypeError, "expected a SymPy expression"),
        ((x * a, x), {"assume": "a > 0"}, TypeError, "SymPy's conditions"),
        ((x * a, x), {"assume": [a > 1, a < 0]}, integrum.Error, "contradict"),
    ],
)
def test_bad_input_names_its_cause(arguments, keywords, error, message):
    with pytest.raises(error, match=message):
        integrate(*arguments, **keywords)
