"""Explanations, of text and of SymPy objects."""

import pickle

import integrum
import pytest
import sympy as sp
from integrum import IntegrationWarning, explain, solve


def test_text_is_explained_as_the_command_does():
    lines = explain("tan(x)")
    assert "Substitute u = Cos[x], so that du = -Sin[x] dx." in lines[0].sentence
    assert r"Substitute $u = \cos" in lines[0].latex_sentence
    assert [line.depth for line in lines] == [0, 1, 0]
    assert str(lines).endswith("      Int[1/u, u] = Log[u]\nPut back u = Cos[x].\n    Int[Tan[x], x] = -Log[Cos[x]]")
    assert f"$${lines[-1].latex_equation}$$" in lines._repr_markdown_()
    assert pickle.loads(pickle.dumps(lines)) == lines


def test_a_result_has_one_only_if_asked():
    assert solve("x").explanation == ()
    assert [result.explanation[-1].equation for result in solve(["2x", "cos(x)"], explain=True)] == [
        "Int[2*x, x] = x^2",
        "Int[Cos[x], x] = Sin[x]",
    ]


def test_problems_without_one():
    assert str(explain("x^x")) == "There is no explanation."
    with pytest.raises(integrum.Error, match="never closed"):
        explain("sin(x")
    with pytest.raises(TypeError, match="explain takes one integrand"):
        explain(["x"])


def test_divergence():
    x = sp.Symbol("x")
    with pytest.warns(IntegrationWarning, match="diverges"):
        lines = explain(1 / x, (x, 0, 1))
    assert lines[-2].equation == "Limit(log(x), x, 0, '+') = -oo"


def test_the_callers_names_are_kept():
    time, omega = sp.symbols("time omega")
    lines = explain(time * sp.cos(omega * time**2), time)
    assert "dtime" in lines[0].sentence
    left, right = (sp.sympify(side) for side in lines[-1].equation.split(" = "))
    assert left.doit(conds="none") == right == sp.sin(omega * time**2) / (2 * omega)
    assert r"\omega" in lines[-1].latex_equation and "_" not in lines[-1].latex_equation


def test_a_name_that_would_mislead_is_defined_instead():
    theta, x, a = sp.symbols("theta x a")
    assert explain(sp.sqrt(1 - theta**2), theta)[0].sentence == "Write t1 for theta."
    lines = explain(sp.Function("f")(a) * x, x)
    assert (lines[0].sentence, lines[-1].equation) == ("Write c2 for f(a).", "Integral(c2*x, x) = c2*x**2/2")
