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
    repeats: tuple[float, ...] = ()  # The seconds of the later runs.

    def times(self) -> tuple[float, ...]:
        return (self.seconds, *self.repeats)

    def median_seconds(self) -> float:
        return statistics.median(self.times())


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

    def share(self) -> float:
        return len(self.answered()) / len(self.attempts)

    def was_asked(self) -> bool:
        return self.count("untranslated") < len(self.attempts)


@dataclass(frozen=True)
class Comparison:
    """The systems on a sample of one set of problems."""

    name: str
    problems: int  # In the whole set.
    own: Run
    peers: list[Run]

    def runs(self) -> list[Run]:
        return [self.own, *self.peers]

    def sample(self) -> str:
        return f"{len(self.own.attempts):,} of {self.problems:,}"

    def shared(self, peer: Run) -> list[tuple[Attempt, Attempt]]:
        """The peer's attempt and our own, for each problem that both answer."""
        own = {attempt.place: attempt for attempt in self.own.answered()}
        return [(each, own[each.place]) for each in peer.answered() if each.place in own]

    def ratios(self, peer: Run) -> list[float]:
        """For each run, the median of the peer's time over our own."""
        by_problem = [[a / b for a, b in zip(its.times(), own.times(), strict=True)] for its, own in self.shared(peer)]
        return [statistics.median(run) for run in zip(*by_problem, strict=True)]

    def ratio(self, peer: Run) -> float:
        return statistics.median(self.ratios(peer))

    def fastest_peer(self) -> Run | None:
        return min(filter(self.shared, self.peers), key=self.ratio, default=None)


def answer_size(text: str) -> int:
    """Counts names and numbers, so that no system's way to spell a sign, root or fraction costs it anything."""
    text = re.sub(r"\(-1\)\*", "-", text)
    text = re.sub(r"\(1/(\d+)\)\*", r"\1*", text)
    return max(1, len(re.findall(r"\(-?\d+/\d+\)|\w+", text)))


def percentile(values: list[float], percent: int) -> float:
    """By nearest rank: the least value that this share of the values does not exceed."""
    return sorted(values)[max(0, math.ceil(len(values) * percent / 100) - 1)]


def ratio_text(ratio: float) -> str:
    return f"{ratio:.1f}" if ratio < 100 else f"{ratio:,.0f}"


def _system_row(run: Run, comparison: Comparison) -> list[str]:
    answered = run.answered()
    row = [run.title(), str(len(run.attempts)), f"{run.share():.0%}", str(run.count("timeout", "crash"))]
    if not answered:
        return row + [""] * 6
    seconds = [attempt.median_seconds() for attempt in answered]
    row.append(f"{statistics.median(attempt.size for attempt in answered):.2f}")
    row += map(duration, [statistics.median(seconds), statistics.mean(seconds), percentile(seconds, 99)])
    shared = [] if run is comparison.own else comparison.shared(run)
    return row + ([str(len(shared)), ratio_text(comparison.ratio(run))] if shared else ["", ""])


def comparison_table(comparison: Comparison) -> str:
    header = "system, problems, answered, hung or died, size, median, mean, p99, both answer, median ratio"
    rows = [_system_row(run, comparison) for run in comparison.runs() if run.was_asked()]
    return markdown_table(header.split(", "), rows)


def _summary_cell(run: Run, comparison: Comparison) -> str:
    if not run.was_asked():
        return "not asked"
    share = f"{run.share():.0%}"
    if len(run.attempts) < len(comparison.own.attempts):
        share += f" of {len(run.attempts)}"
    if run is comparison.own and run.answered():
        return f"{duration(statistics.median(each.median_seconds() for each in run.answered()))} ({share})"
    return f"{ratio_text(comparison.ratio(run))}× ({share})" if comparison.shared(run) else f"({share})"


def _fastest_cell(comparison: Comparison) -> str:
    peer = comparison.fastest_peer()
    if peer is None:
        return ""
    ratios = comparison.ratios(peer)
    spread = f" (runs: {ratio_text(min(ratios))} to {ratio_text(max(ratios))})" if len(ratios) > 1 else ""
    return f"{peer.system}, {ratio_text(comparison.ratio(peer))}×{spread}"


def summary_table(comparisons: list[Comparison]) -> str:
    """A row for each set: our median time, each peer's ratio, and in brackets the share answered."""
    header = ["set", "problems", *(run.system for run in comparisons[0].runs()), "fastest peer"]
    rows = [
        [each.name, each.sample(), *(_summary_cell(run, each) for run in each.runs()), _fastest_cell(each)]
        for each in comparisons
    ]
    return markdown_table(header, rows)
