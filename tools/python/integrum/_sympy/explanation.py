"""Puts the caller's names into an explanation, for those that were made up for the library."""

import re
from dataclasses import replace
from typing import Any

import sympy
from sympy.core.function import UndefinedFunction

from .._explanation import Explanation, ExplanationLine
from .names import Names, Opaque


def in_callers_names(explanation: Explanation, names: Names) -> Explanation:
    """A name stays, and a first line says what it stands for, unless the caller's is plain and not yet in use."""
    legend = []
    for name, value in (names.values | names.functions).items():
        if str(value) == name or not _mentions(explanation, name):
            continue
        if isinstance(value, (sympy.Symbol, UndefinedFunction)) and not _mentions(explanation, str(value)):
            explanation = Explanation(_renamed(line, name, value) for line in explanation)
        else:
            legend.append(_definition(name, value))
    return Explanation((*legend, *explanation))


def _pattern(name: str) -> str:
    """It may follow the d of a differential."""
    return rf"(?:\b|(?<=\bd)){re.escape(name)}\b"


def _in_latex(name: str) -> str:
    return f"{name[0]}_{{{name[1:]}}}"


def _mentions(explanation: Explanation, name: str) -> bool:
    return any(re.search(_pattern(name), line.equation) for line in explanation)


def _renamed(line: ExplanationLine, name: str, value: Any) -> ExplanationLine:
    def plain(text: str) -> str:
        return re.sub(_pattern(name), lambda _: str(value), text)

    def latex(text: str) -> str:
        return text.replace(_in_latex(name), f"{{{sympy.latex(value)}}}")

    return replace(
        line,
        sentence=plain(line.sentence),
        equation=plain(line.equation),
        latex_sentence=latex(line.latex_sentence),
        latex_equation=latex(line.latex_equation),
    )


def _definition(name: str, value: Any) -> ExplanationLine:
    if isinstance(value, Opaque):
        value = value.expression
    in_latex = f"Write ${_in_latex(name)}$ for ${sympy.latex(value)}$."
    return ExplanationLine(0, f"Write {name} for {value}.", "", in_latex, "")
