"""The figures of the running integrator."""

import json
import re
import statistics
from dataclasses import dataclass
from pathlib import Path

from commands import BIN, INTEGRUM, Figure, build, output_of, peak_megabytes, seconds_of_copies
from problems import Problem, read_problems
from summary import percentile
from tables import duration

SMALL_PROBLEM = "x/(1+x^2)"


def _write_batch(problems: list[Problem], scratch: Path, least_lines: int = 1) -> Path:
    lines = [problem.as_integral() + "\n" for problem in problems]
    batch = scratch / "batch.txt"
    batch.write_text("".join(lines) * -(-least_lines // len(lines)), "utf-8")
    return batch


def _statuses_and_seconds(batch: Path) -> list[tuple[str, float]]:
    """For each line, the median of three runs."""
    runs = [[json.loads(line) for line in output_of(INTEGRUM, "batch", batch).splitlines()] for _ in range(3)]
    return [
        (replies[0]["status"], statistics.median(reply["micros"] for reply in replies) / 1e6)
        for replies in zip(*runs, strict=True)
    ]


def latency(files: list[Path], scratch: Path) -> list[Figure]:
    batch = _write_batch(read_problems(files), scratch)
    replies = _statuses_and_seconds(batch)
    seconds = [each for _, each in replies]
    solved = sum(status == "solved" for status, _ in replies)
    total = statistics.median(seconds_of_copies(1, INTEGRUM, "batch", batch) for _ in range(3))
    return [
        ("problems solved", f"{solved:,} of {len(seconds):,}"),
        ("all problems, on one core", duration(total)),
        ("time for a problem: median", duration(statistics.median(seconds))),
        ("time for a problem: mean", duration(statistics.mean(seconds))),
        ("time for a problem: 99th percentile", duration(percentile(seconds, 99))),
        ("time for a problem: worst", duration(max(seconds))),
    ]


def unsolved(files: list[Path], scratch: Path) -> list[Figure]:
    problems = [problem for problem in read_problems(files) if problem.has_no_closed_form()]
    replies = _statuses_and_seconds(_write_batch(problems, scratch)) if problems else []
    seconds = [each for status, each in replies if status in ("unsolved", "partial")]
    figures = [("problems with no closed form that keep an integral", f"{len(seconds):,} of {len(problems):,}")]
    if seconds:
        figures.append(("time for one of those: median", duration(statistics.median(seconds))))
        figures.append(("time for one of those: 99th percentile", duration(percentile(seconds, 99))))
    return figures


def jobs(files: list[Path], scratch: Path) -> list[Figure]:
    # Long enough that starting the process does not count.
    batch = _write_batch(read_problems(files), scratch, least_lines=10000)
    ways = [(1, "1"), (1, "2"), (2, "1")]
    rounds = [
        [seconds_of_copies(copies, INTEGRUM, "batch", "--jobs", count, batch) for copies, count in ways]
        for _ in range(15)
    ]
    one, two, apart = (min(seconds) for seconds in zip(*rounds, strict=True))
    return [
        ("`batch --jobs 2` against one job", f"{one / two:.2f} times as fast"),
        ("two separate processes against one", f"{2 * one / apart:.2f} times as fast"),
    ]


def process(_files: list[Path], scratch: Path) -> list[Figure]:
    seconds = statistics.median(seconds_of_copies(1, INTEGRUM, SMALL_PROBLEM) for _ in range(101))
    megabytes = peak_megabytes(scratch, INTEGRUM, SMALL_PROBLEM)
    return [
        (f"`integrum '{SMALL_PROBLEM}'`: whole process", duration(seconds)),
        (f"`integrum '{SMALL_PROBLEM}'`: peak memory", f"{megabytes:.1f} MB"),
    ]


@dataclass(frozen=True)
class _Chooser:
    name: str
    rules: int
    steps: str
    median: float
    mean: float

    def figure(self) -> Figure:
        what = f"choosing among {self.rules:,} rules, {self.steps}: {self.name}"
        return what, f"median {duration(self.median)}, mean {duration(self.mean)}"


def _choosers(program: str, files: list[Path], steps: str) -> list[_Chooser]:
    """The interpreter, and then each tree."""
    build(program)
    line = rf"(\w+) +(\d+) rules.*\({steps}\): median (\S+) us, mean (\S+) us"
    return [
        _Chooser(name, int(rules), steps, float(median) / 1e6, float(mean) / 1e6)
        for name, rules, median, mean in re.findall(line, output_of(BIN / program, *files))
    ]


def selection(files: list[Path], _scratch: Path) -> list[Figure]:
    figures = []
    for steps in ("all steps", "past linearity"):
        interpreter, tree = _choosers("selection_bench", files, steps)
        ratios = f"median {interpreter.median / tree.median:.1f}, mean {interpreter.mean / tree.mean:.1f} times as fast"
        figures += [interpreter.figure(), tree.figure(), (f"tree against interpreter, {steps}", ratios)]
    return figures


def padded(files: list[Path], _scratch: Path) -> list[Figure]:
    _, tree, larger = _choosers("selection_bench_padded", files, "past linearity")
    change = f"median {larger.median / tree.median - 1:+.0%}, mean {larger.mean / tree.mean - 1:+.0%}"
    return [larger.figure(), ("cost of 5,000 more rules of other shapes", change)]
