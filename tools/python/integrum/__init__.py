"""Symbolic integration, of SymPy objects or of text.

>>> import integrum
>>> print(integrum.integrate("x/(1+x^2)"))
Log[1 + x^2]/2
"""

from . import _core
from ._api import explain, integrate, parse, solve, steps
from ._core import Error
from ._explanation import Explanation, ExplanationLine
from ._expression import Expression
from ._result import IntegrationWarning, Result, Step, Steps

__version__: str = _core.version
__all__ = [
    "Error",
    "Explanation",
    "ExplanationLine",
    "Expression",
    "IntegrationWarning",
    "Result",
    "Step",
    "Steps",
    "explain",
    "integrate",
    "parse",
    "solve",
    "steps",
]
