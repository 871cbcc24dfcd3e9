"""The record of a comparison, and its statistics."""

import math
import re
import statistics
from dataclasses import dataclass
from typing import Literal

from tables import duration, markdown_table


@dataclass(frozen=True)
class Attempt:
    place: str
    outcome: Literal["answered", "unanswered", "timeout", "crash", "untranslated"]
    seconds: float = 0.0
    size: float = 0.0  # Relative to the best known answer.


@dataclass(frozen=True)
class Run:
    system: str
    version: str
    attempts: list[Attempt]

    def title(self) -> str:
        return f"{self.system} {self.version}".strip()

    def answered(self) -> list[Attempt]:
        return [attempt for attempt in self.attempts if attempt.outcome == "answered"]

    def count(self, *outcomes: str) -> int:
        return sum(attempt.outcome in outcomes for attempt in self.attempts)


def answer_size(text: str) -> int:
    """Counts names and numbers, so that no system's way to spell a sign, root or fraction costs it anything."""
    text = re.sub(r"\(-1\)\*", "-", text)
    text = re.sub(r"\(1/(\d+)\)\*", r"\1*", text)
    return max(1, len(re.findall(r"\(-?\d+/\d+\)|\w+", text)))


def percentile(values: list[float], percent: int) -> float:
    """By nearest rank: the least value that this share of the values does not exceed."""
    return sorted(values)[max(0, math.ceil(len(values) * percent / 100) - 1)]


def time_ratios(peer: Run, own: Run) -> list[float]:
    """The peer's time over our own, for each problem that both answer."""
    own_seconds = {attempt.place: attempt.seconds for attempt in own.answered()}
    return [each.seconds / own_seconds[each.place] for each in peer.answered() if each.place in own_seconds]


def _row(run: Run, own: Run) -> list[str]:
    answered = run.answered()
    row = [run.title(), str(len(run.attempts)), f"{len(answered) / len(run.attempts):.0%}"]
    row.append(str(run.count("timeout", "crash")))
    if not answered:
        return row + [""] * 6
    seconds = [attempt.seconds for attempt in answered]
    row.append(f"{statistics.median(attempt.size for attempt in answered):.2f}")
    row += map(duration, [statistics.median(seconds), statistics.mean(seconds), percentile(seconds, 99)])
    ratios = [] if run is own else time_ratios(run, own)
    return row + ([str(len(ratios)), f"{statistics.median(ratios):,.1f}"] if ratios else ["", ""])


def comparison_table(runs: list[Run]) -> str:
    """The first run is Integrum's."""
    header = "system, problems, answered, hung or died, size, median, mean, p99, both answer, median ratio"
    return markdown_table(header.split(", "), [_row(run, runs[0]) for run in runs])
