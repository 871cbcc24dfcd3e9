"""The figures of the running integrator."""

import json
import re
import statistics
from pathlib import Path

from commands import BIN, Figure, build, output_of, seconds_of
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
    seconds = [statistics.median(reply["micros"] for reply in replies) / 1e6 for replies in zip(*runs)]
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
    rounds = [[seconds_of(INTEGRUM, "batch", "--jobs", count, batch) for count in "12"] for _ in range(3)]
    one, two = (min(seconds) for seconds in zip(*rounds))
    return [("`batch --jobs 2` against one job", f"{one / two:.2f} times as fast", "1.8")]


def process(_files: list[Path], scratch: Path) -> list[Figure]:
    seconds = statistics.median(seconds_of(INTEGRUM, SMALL_PROBLEM) for _ in range(101))
    # By GNU time, as a child of Python would inherit Python's peak.
    output_of("time", "--format=%M", "--output", scratch / "peak", INTEGRUM, SMALL_PROBLEM)
    megabytes = int((scratch / "peak").read_text()) * 1024 / 1e6
    return [
        (f"`integrum '{SMALL_PROBLEM}'`: whole process", duration(seconds), "10 ms"),
        (f"`integrum '{SMALL_PROBLEM}'`: peak memory", f"{megabytes:.1f} MB", "20 MB"),
    ]


def _choosers(program: str, files: list[Path]) -> list[tuple[str, float, float]]:
    """The number of rules, and the median and mean seconds, of the interpreter and then of each tree."""
    build(program)
    lines = re.findall(r"(\d+) rules.*median (\S+) us, mean (\S+) us", output_of(BIN / program, *files))
    return [(f"{int(rules):,}", float(median) / 1e6, float(mean) / 1e6) for rules, median, mean in lines]


def _choice(way: str, rules: str, median: float, mean: float, target: str = "") -> Figure:
    return f"choosing among {rules} rules: {way}", f"median {duration(median)}, mean {duration(mean)}", target


def selection(files: list[Path], _scratch: Path) -> list[Figure]:
    interpreter, tree = _choosers("selection_bench", files)
    ratios = f"median {interpreter[1] / tree[1]:.1f}, mean {interpreter[2] / tree[2]:.1f} times as fast"
    return [_choice("interpreter", *interpreter), _choice("tree", *tree), ("tree against interpreter", ratios, "20")]


def padded(files: list[Path], _scratch: Path) -> list[Figure]:
    _, tree, larger = _choosers("selection_bench_padded", files)
    change = f"median {larger[1] / tree[1] - 1:+.0%}, mean {larger[2] / tree[2] - 1:+.0%}"
    return [_choice("tree", *larger), ("cost of 5,000 more rules of other shapes", change, "little")]
