"""Text in, and Integrum's own expressions out."""

import doctest
import math
import pickle
from fractions import Fraction
from pathlib import Path

import integrum
import numpy as np
import pytest
import sympy as sp
from integrum import Error, IntegrationWarning, integrate, parse, solve

ROOT = Path(__file__).parents[3]


@pytest.mark.parametrize(
    ("arguments", "answer"),
    [
        (("x/(1+x^2)",), "Log[1 + x^2]/2"),
        (("t^2", "t"), "t^3/3"),
        (("t^2", sp.Symbol("t")), "t^3/3"),
        ((r"\int_0^1 t^2 \, dt",), "1/3"),
        (("Int[t, {t, 0, 2}]",), "2"),
        (("exp(-x)", ("x", 0, math.inf)), "1"),
        (("exp(x)", ("x", -sp.oo, "log(2)")), "2"),
        (("x", ("x", Fraction(1, 2), 1.5)), "1"),
        (("x", ("x", 0, "y"), ("y", 0, 1)), "1/6"),
        (("sin(x) y", "x", "y"), "-y^2*Cos[x]/2"),
        (("x^x", "x", "y"), "Int[Int[x^x, x], y]"),
        (("x^x", ("x", 0, 1)), "0.783430510712134"),
        ((parse("f'(x) f(x)"),), "f[x]^2/2"),
        ((2,), "2*x"),
    ],
)
def test_answers(arguments, answer):
    assert str(integrate(*arguments)) == answer


@pytest.mark.parametrize(
    "problem",
    ["1/(x^5+x+a)", "abs(x-1) floor(x)", "x^x + x", "f''(x)", "sin(x)/(x log(x)) + x^n exp(x^3)", "sqrt(1+x^3)",
     "Int[exp(-a x), {x, 0, inf}]", "Int[f[x], {x, 0, 1}]", "Limit[sin(1/x), x -> 0]", "Limit[-x, x -> inf]"],
)  # fmt: skip
def test_any_answer_survives_a_pickle_and_reaches_sympy(problem):
    result = solve(problem, steps=True)
    copy = pickle.loads(pickle.dumps(result.answer))
    assert copy == result.answer and hash(copy) == hash(result.answer)
    assert integrum._core.canonical(copy._tree) == copy._tree
    assert {str(symbol) for symbol in sp.sympify(copy).free_symbols} <= set(copy.symbols)
    assert len(str(result.steps).splitlines()) == max(len(result.steps), 1)


def test_formats():
    answer = integrate("a x")
    assert answer.to_string("sympy") == "a*x**2/2"
    assert answer._repr_latex_() == r"$\displaystyle \frac{a x^{2}}{2}$"
    assert sp.sympify(answer) == sp.Symbol("a") * sp.Symbol("x") ** 2 / 2
    assert sp.sympify(integrate("x^x", ("x", 0, 1), digits=20)) == sp.Float("0.78343051071213440706", 20)
    with pytest.raises(ValueError, match="wolfram, sympy"):
        answer.to_string("fortran")


def test_arithmetic():
    e = parse("x^2")
    assert (1 - e / 2 + 3 * e) ** 2 == parse("(1 + 5/2 x^2)^2")
    assert e.diff() == parse("2x")
    assert parse("a - b").subs(a="b", b="a") == parse("b - a")
    assert e.subs(x=0.5) == Fraction(1, 4)
    assert e + sp.Symbol("x") == sp.Symbol("x") ** 2 + sp.Symbol("x")


def test_values():
    answer = integrate("a/(1+x^2)")
    points = np.linspace(-3, 3, 700).reshape(7, 100)
    values = answer(x=points, a=np.arange(100))
    assert values.dtype == float
    np.testing.assert_allclose(values, np.arange(100) * np.arctan(points), rtol=1e-14)
    assert answer(1, a=4) == pytest.approx(math.pi)
    assert answer([], a=1).shape == (0,)
    assert float(parse("sqrt(4/9)")) == pytest.approx(2 / 3)
    assert complex(parse("log(-1)")) == pytest.approx(math.pi * 1j)
    np.testing.assert_allclose(parse("log(x)")([-1, 1]), [math.pi * 1j, 0])
    np.testing.assert_array_equal(parse("1/x")([0, 2, math.nan]), [math.nan, 0.5, math.nan])
    np.testing.assert_array_equal(integrate("exp(-a x)", ("x", 0, "inf"))([-1, 2]), [math.nan, 0.5])
    np.testing.assert_array_equal(parse("3")([1, 2]), [3, 3])


def test_steps():
    steps = integrum.steps("x exp(x) + cos(x)", "x")
    assert (steps[0].depth, steps[1].depth) == (0, 1)
    assert r"\int \cos\left(x\right) \, \mathrm{d}x &= \sin\left(x\right) && \text{" in steps._repr_latex_()


def test_doubtful_text_warns_at_the_callers_line():
    with pytest.warns(IntegrationWarning, match="x/2") as caught:
        integrate("x^1/2")
    assert caught[0].filename == __file__


def test_the_letter_e():
    with pytest.warns(IntegrationWarning, match="use euler=True"):
        assert integrate("e^x") == parse("e^x/log(e)")
    assert integrate("e^x", euler=True) == parse("E^x")
    e, x = sp.Symbol("e", positive=True), sp.Symbol("x")
    assert integrate(e**x, x, euler=True) == e**x / sp.log(e)


def test_a_list_keeps_its_order_and_its_failures():
    results = solve(["x", "1/0", "x^x", "Int[1/x, {x, 0, 1}]"], assume="a > 0")
    assert [result.status for result in results] == ["solved", "error", "unsolved", "divergent"]
    assert integrate([]) == []


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda: integrate("x +"), Error, "column"),
        (lambda: parse("1/0"), Error, "division by zero"),
        (lambda: integrate("x", "Pi"), Error, "Pi"),
        (lambda: integrate("x", ("x", 0)), Error, "a range is"),
        (lambda: integrate("x", ("x", 0, math.nan)), Error, "nan"),
        (lambda: integrate("Int[t, t]", ("x", 0, 1)), Error, "variable of its own"),
        (lambda: integrate(None), TypeError, "NoneType"),
        (lambda: integrate("x", timeout=-1), Error, "timeout"),
        (lambda: integrate("x", digits=0), Error, "digits"),
        (lambda: integrate(["x"], jobs=0), Error, "jobs"),
        (lambda: integrate("x", assume="a >"), Error, "column"),
        (lambda: parse("a x")(x=1), Error, "'a'"),
        (lambda: parse("a x")(1), TypeError, "a, x"),
        (lambda: parse("f[x]")(1), Error, "unknown function"),
        (lambda: integrate("x^x")(1), Error, "unsolved"),
        (lambda: float(parse("I")), TypeError, "not real"),
    ],
)
def test_bad_input_names_its_cause(call, error, message):
    with pytest.raises(error, match=message):
        call()


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
@pytest.mark.filterwarnings("ignore::integrum.IntegrationWarning")
def test_the_examples_of_a_page(page):
    text = (ROOT / page).read_text().replace("```", "")
    outcome = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(text, {}, page, page, 0))
    assert outcome.attempted > 0 and outcome.failed == 0
