"""The figures of the running integrator."""

import json
import re
import statistics
from dataclasses import dataclass
from pathlib import Path

from commands import BIN, Figure, build, output_of, seconds_of_copies
from problems import read_problems
from summary import percentile
from tables import duration

INTEGRUM = BIN / "integrum"
SMALL_PROBLEM = "x/(1+x^2)"


def _write_batch(files: list[Path], scratch: Path, least_lines: int = 1) -> Path:
    lines = [problem.as_integral() + "\n" for problem in read_problems(files)]
    batch = scratch / "batch.txt"
    batch.write_text("".join(lines) * -(-least_lines // len(lines)), "utf-8")
    return batch


def latency(files: list[Path], scratch: Path) -> list[Figure]:
    batch = _write_batch(files, scratch)
    runs = [[json.loads(line) for line in output_of(INTEGRUM, "batch", batch).splitlines()] for _ in range(3)]
    seconds = [statistics.median(reply["micros"] for reply in replies) / 1e6 for replies in zip(*runs, strict=True)]
    solved = sum(reply["status"] == "solved" for reply in runs[0])
    return [
        ("problems solved", f"{solved:,} of {len(seconds):,}", ""),
        ("time for a problem: median", duration(statistics.median(seconds)), "250 µs"),
        ("time for a problem: mean", duration(statistics.mean(seconds)), "2 ms"),
        ("time for a problem: 99th percentile", duration(percentile(seconds, 99)), ""),
        ("time for a problem: worst", duration(max(seconds)), "250 ms"),
    ]


def jobs(files: list[Path], scratch: Path) -> list[Figure]:
    # Long enough that starting the process does not count.
    batch = _write_batch(files, scratch, least_lines=10000)
    ways = [(1, "1"), (1, "2"), (2, "1")]
    rounds = [
        [seconds_of_copies(copies, INTEGRUM, "batch", "--jobs", count, batch) for copies, count in ways]
        for _ in range(15)
    ]
    one, two, apart = (min(seconds) for seconds in zip(*rounds, strict=True))
    return [
        ("`batch --jobs 2` against one job", f"{one / two:.2f} times as fast", "1.8"),
        ("two separate processes against one", f"{2 * one / apart:.2f} times as fast", ""),
    ]


def process(_files: list[Path], scratch: Path) -> list[Figure]:
    seconds = statistics.median(seconds_of_copies(1, INTEGRUM, SMALL_PROBLEM) for _ in range(101))
    # By GNU time, as a child of Python would inherit Python's peak.
    output_of("time", "--format=%M", "--output", scratch / "peak", INTEGRUM, SMALL_PROBLEM)
    megabytes = int((scratch / "peak").read_text()) * 1024 / 1e6
    return [
        (f"`integrum '{SMALL_PROBLEM}'`: whole process", duration(seconds), "10 ms"),
        (f"`integrum '{SMALL_PROBLEM}'`: peak memory", f"{megabytes:.1f} MB", "20 MB"),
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
        return what, f"median {duration(self.median)}, mean {duration(self.mean)}", ""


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
        figures += [interpreter.figure(), tree.figure(), (f"tree against interpreter, {steps}", ratios, "20")]
    return figures


def padded(files: list[Path], _scratch: Path) -> list[Figure]:
    _, tree, larger = _choosers("selection_bench_padded", files, "past linearity")
    change = f"median {larger.median / tree.median - 1:+.0%}, mean {larger.mean / tree.mean - 1:+.0%}"
    return [larger.figure(), ("cost of 5,000 more rules of other shapes", change, "little")]
