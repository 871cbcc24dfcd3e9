"""A derivation as a teacher writes it."""

from dataclasses import dataclass
from typing import Any

from ._expression import Format
from ._problem import Outcome
from ._tree import FORMATS


@dataclass(frozen=True)
class ExplanationLine:
    """A sentence, and the equation that it leads to, which may be empty.

    `depth` is 0 for the problem itself; deeper lines work out a part of the line before them. `latex_sentence` is text
    with its maths between dollar signs, and `latex_equation` is bare maths.
    """

    depth: int
    sentence: str
    equation: str
    latex_sentence: str
    latex_equation: str


class Explanation(tuple[ExplanationLine, ...]):
    """The lines of an explanation. They print as the command prints them, and a notebook sets their formulas."""

    __slots__ = ()

    def __repr__(self) -> str:
        rows = ("  " * line.depth + row for line in self for row in (line.sentence, "    " + line.equation))
        return "\n".join(row for row in rows if row.strip()) or "There is no explanation."

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(repr(self))

    def _repr_markdown_(self) -> str | None:
        paragraphs = []
        for line in self:
            paragraphs.append("&emsp;" * line.depth + line.latex_sentence)
            if line.latex_equation:
                paragraphs.append(f"$${line.latex_equation}$$")
        return "\n\n".join(paragraphs) or None


def explanation_of(outcome: Outcome, format: Format) -> Explanation:
    if not outcome.explanations:
        return Explanation()
    plain, latex = (outcome.explanations[FORMATS.index(each)] for each in (format, "latex"))
    return Explanation(ExplanationLine(*line, *in_latex[1:]) for line, in_latex in zip(plain, latex, strict=True))
