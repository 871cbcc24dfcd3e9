"""What a caller is given: an answer with its status, and the steps that led to it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, get_args

from ._explanation import Explanation
from ._expression import Expression
from ._problem import Status, Verification


class IntegrationWarning(UserWarning):
    """A limit was reached, the integral diverges, a check did not pass, or text may not say what was meant."""


@dataclass(frozen=True)
class Step:
    """One use of a rule: `integral` equals `result`, which may hold further integrals.

    `depth` is 0 for the problem itself, 1 for the integrals in its result, and so on.
    """

    rule: str
    method: str
    reference: str
    depth: int
    integral: Any
    result: Any


class Steps(tuple[Step, ...]):
    """The steps of a derivation. They print as lines of text, and a notebook sets them as equations."""

    __slots__ = ()

    def __repr__(self) -> str:
        lines = [f"{'  ' * step.depth}{step.integral} = {step.result}    ({step.method or step.rule})" for step in self]
        return "\n".join(lines) or "No rule applies."

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(repr(self))

    def _repr_latex_(self) -> str | None:
        rows = [rf"{_latex(step.integral)} &= {_latex(step.result)} && \text{{{_label(step)}}}" for step in self]
        return "$$\\begin{aligned}\n" + " \\\\\n".join(rows) + "\n\\end{aligned}$$" if rows else None


def _label(step: Step) -> str:
    # MathJax and KaTeX differ on how these are escaped within text.
    return re.sub(r"[\\{}$&#%_^~]", " ", step.method or step.rule)


def _latex(expression: Any) -> str:
    if isinstance(expression, Expression):
        return expression.to_string("latex")
    import sympy

    return str(sympy.latex(expression))


@dataclass(frozen=True)
class Result:
    """All that is known of one integral.

    `answer` is what `integrate` gives, or None if the status is "error". `message` says why the status is not "solved",
    or why a verification did not pass. `verification` is None unless one was asked for. `nonelementary` is true
    if an integral remains, and it is proved that no antiderivative is elementary.
    """

    answer: Any
    status: Status
    message: str = ""
    warnings: tuple[str, ...] = ()
    verification: Verification | None = None
    steps: Steps = field(default=Steps(), repr=False)
    nonelementary: bool = False
    explanation: Explanation = field(default=Explanation(), repr=False)


def combined(answer: Any, parts: Sequence[Result]) -> Result:
    """The result of an answer that was made from several, with the worst of their statuses."""
    statuses = [part.status for part in parts]
    verifications = [part.verification for part in parts if part.verification]
    return Result(
        answer,
        max(statuses, key=get_args(Status).index, default="solved"),
        "; ".join(dict.fromkeys(part.message for part in parts if part.message)),
        tuple(dict.fromkeys(warning for part in parts for warning in part.warnings)),
        max(verifications, key=get_args(Verification).index, default=None),
        Steps(step for part in parts for step in part.steps),
        explanation=Explanation(line for part in parts for line in part.explanation),
    )
