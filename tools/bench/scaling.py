"""How time and memory grow with the size of the input."""

import json
import math
import resource
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

from commands import INTEGRUM, output_of, peak_megabytes, seconds_of_copies
from tables import duration, markdown_table

SIZES = [10, 100, 1000, 10000]
LEAST_SECONDS = 0.1  # A quicker input is repeated, so that starting the process does not count.


@dataclass(frozen=True)
class Family:
    name: str
    text: Callable[[int], str]  # The lines of a batch, for a size.
    options: tuple[str, ...] = ()


@dataclass(frozen=True)
class Cost:
    status: str
    seconds: float
    megabytes: float


def _terms(*forms: str) -> Callable[[int], str]:
    """The sum over k from 1 to n, in which the forms take turns."""
    return lambda n: " + ".join(forms[k % len(forms)].replace("k", str(k)) for k in range(1, n + 1))


def _piecewise(n: int) -> str:
    return "Piecewise[{" + ", ".join(f"{{{k}*x^{k % 3}, x < {k}}}" for k in range(1, n + 1)) + "}]"


def _three_ways(name: str, integrand: Callable[[int], str], bounds: str) -> list[Family]:
    return [
        Family(name, integrand),
        Family(f"{name}, `--real`", integrand, ("--real",)),
        Family(f"{name}, definite", lambda n: f"Int[{integrand(n)}, {{x, {bounds.replace('n', str(n))}}}]"),
    ]


def _periods(integrand: str, period: str) -> Family:
    return Family(f"periods of `{integrand}`", lambda n: f"Int[{integrand}, {{x, 0, {n}*{period}}}]")


TERMS = ["x^k", "c*Sin[k*x]", "E^(k*x)", "1/(x + k)", "x^k*Log[x]", "ak*x^k"]
FAMILIES = [
    *(family for term in TERMS for family in _three_ways(f"terms `{term}`", _terms(term), "0, 1")),
    *_three_ways("terms of all these kinds", _terms(*TERMS), "0, 1"),
    *_three_ways("branches of a `Piecewise`", _piecewise, "0, n")[1:],
    *_three_ways("terms `Abs[x - k]`", _terms("Abs[x - k]"), "0, n")[1:],
    *_three_ways("terms `x*UnitStep[x - k]`", _terms("x*UnitStep[x - k]"), "0, n")[1:],
    *_three_ways("terms `Floor[x/k]`", _terms("Floor[x/k]"), "0, 5")[1:],
    _periods("Abs[Sin[x]]", "Pi"),
    _periods("1/(2 + Cos[x])", "2*Pi"),
    _periods("x*Abs[Sin[x]]", "Pi"),
    _periods("x*Floor[x]", "1"),
    _periods("Mod[x, 1]^2", "1"),
    _periods("Floor[Sqrt[x]]", "1"),
    Family("lines of a batch", lambda n: "\n".join(f"x^2*Sin[{k}*x]" for k in range(1, n + 1))),
]


def _cpu_seconds(*command: str | Path) -> float:
    """The least of three runs."""

    def used() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    readings = [used()]
    for _ in range(3):
        seconds_of_copies(1, *command)
        readings.append(used())
    return min(after - before for before, after in pairwise(readings))


def measure(family: Family, size: int, scratch: Path) -> Cost:
    batch = scratch / "batch.txt"
    command: list[str | Path] = [INTEGRUM, "batch", *family.options, batch]
    text = family.text(size) + "\n"
    batch.write_text("")
    start = _cpu_seconds(*command)
    batch.write_text(text)
    replies = [json.loads(line) for line in output_of(*command).splitlines()]
    status = next((reply["status"] for reply in replies if reply["status"] != "solved"), "solved")
    megabytes = peak_megabytes(scratch, *command)
    copies = math.ceil(LEAST_SECONDS * 1e6 / sum(reply["micros"] for reply in replies))
    batch.write_text(text * copies)
    return Cost(status, (_cpu_seconds(*command) - start) / copies, megabytes)


def row(name: str, costs: list[Cost]) -> list[str]:
    """The growth is the greatest from one size to the next, among those that are solved."""
    cells = [duration(cost.seconds) + ("" if cost.status == "solved" else f", {cost.status}") for cost in costs]
    steps = [(small, large) for small, large in pairwise(costs) if small.status == large.status == "solved"]
    if not steps:
        return [name, *cells, "", "", ""]
    time = max(large.seconds / small.seconds for small, large in steps)
    memory = max(large.megabytes / small.megabytes for small, large in steps)
    return [name, *cells, f"{time:.1f}", f"{memory:.1f}", f"{max(large.megabytes for _, large in steps):.0f} MB"]


def table(scratch: Path) -> str:
    header = ["input", *(f"{size:,}" for size in SIZES), "growth of time", "of memory", "peak memory"]
    rows = [row(family.name, [measure(family, size, scratch) for size in SIZES]) for family in FAMILIES]
    return markdown_table(header, rows)
