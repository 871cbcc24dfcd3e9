"""Measures the Python module with SymPy objects: its speed beside sympy.integrate, and its memory over many calls."""

import argparse
import gc
import signal
import statistics
import sys
import time
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any

import integrum
import sympy
from problems import Problem, read_problems, seeded_sample
from translate import SYMPY, Untranslatable, translate


class OutOfTime(BaseException):
    """Not an Exception, which SymPy would catch."""


def objects_of(problem: Problem) -> tuple[Any, Any]:
    integrand, *over = (
        sympy.sympify(translate(text, SYMPY)) for text in (problem.integrand, problem.variable, *problem.bounds)
    )
    return integrand, tuple(over)


def timed(integrate: Callable[..., Any], problem: Problem, limit: float, keep_cache: bool) -> tuple[float, bool]:
    """The CPU time, and whether the integral was solved."""
    if not keep_cache:
        sympy.core.cache.clear_cache()
    integrand, over = objects_of(problem)
    signal.setitimer(signal.ITIMER_VIRTUAL, limit, 0.1)
    start = time.thread_time()
    try:
        answer = integrate(integrand, over)
    except (Exception, OutOfTime):  # SymPy gives up with many kinds of error.
        answer = None
    finally:
        seconds = time.thread_time() - start
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    return seconds, answer is not None and not answer.has(sympy.Integral)


def compare_speed(arguments: argparse.Namespace) -> None:
    def interrupt(*_: object) -> None:
        raise OutOfTime

    signal.signal(signal.SIGVTALRM, interrupt)
    integrators = integrum.integrate, sympy.integrate
    for integrate in integrators:  # Both import more of SymPy at their first call.
        timed(integrate, Problem("", "x*Log[x]/(1 + x)^2"), 60, False)
    gc.freeze()
    rows: list[list[tuple[float, bool]]] = []
    end = time.monotonic() + arguments.budget
    for problem in seeded_sample(read_problems(arguments.problems), arguments.sample, arguments.seed):
        if rows and time.monotonic() > end:
            break
        try:
            objects_of(problem)
        except Untranslatable:
            continue
        rows.append([timed(each, problem, arguments.limit, arguments.keep_cache) for each in integrators])

    print(f"SymPy {sympy.__version__}; {len(rows)} problems; CPU time")
    print(f"solved: {sum(ours[1] for ours, _ in rows)} by Integrum, {sum(theirs[1] for _, theirs in rows)} by SymPy")
    for name, part in ("all", rows), ("solved by both", [row for row in rows if row[0][1] and row[1][1]]):
        if part:
            ours, theirs = (statistics.median(row[side][0] for row in part) for side in (0, 1))
            ratio = statistics.median(row[1][0] / row[0][0] for row in part)
            medians = f"{ours * 1e3:.3f} ms against {theirs * 1e3:.1f} ms, {theirs / ours:.0f} times"
            print(f"{name}: median {medians}; median of the ratios {ratio:.0f}")


def resident_mebibytes() -> float:
    status = Path("/proc/self/status").read_text()
    return int(status.partition("VmRSS:")[2].split()[0]) / 1024


def watch_memory(arguments: argparse.Namespace) -> None:
    x = sympy.Symbol("x")
    calls: list[Callable[[int], Any]] = [  # No integrand comes twice.
        lambda n: integrum.integrate(f"x^2*exp({n}*x) + a{n}", "x"),
        lambda n: integrum.integrate(f"1/(x^2 - {n}^2)", "x")(x=0.5),
        lambda n: integrum.integrate(f"x^3 + {n}*x", ("x", 0, 1)),
        lambda n: integrum.solve(f"x + {n} +"),
        lambda n: integrum.integrate(sympy.Symbol(f"k_{n}", positive=True) * x**n, x),
    ]
    sizes = []
    for n in range(1, arguments.calls + 1):
        calls[n % len(calls)](n)
        if n % max(arguments.calls // 10, 1) == 0:
            sizes.append(resident_mebibytes())
            print(f"{n:>9} calls: {sizes[-1]:.1f} MiB", flush=True)
    if sizes[-1] - sizes[0] > arguments.allow:
        sys.exit(f"memory grew by {sizes[-1] - sizes[0]:.1f} MiB after the first tenth of the calls")


def main() -> None:
    parser = argparse.ArgumentParser(prog="tools/bench/python", description=__doc__)
    commands = parser.add_subparsers(required=True)
    speed = commands.add_parser("speed", help="times both on each problem in turn, conversions included")
    speed.set_defaults(run=compare_speed)
    speed.add_argument("problems", nargs="+", type=Path, help="files or folders")
    speed.add_argument("--sample", type=int, default=300)
    speed.add_argument("--seed", type=int, default=1)
    speed.add_argument("--limit", type=float, default=1, help="CPU seconds for each call")
    speed.add_argument("--budget", type=float, default=55, help="seconds after which no problem is begun (55)")
    speed.add_argument("--keep-cache", action="store_true", help="do not empty SymPy's cache before each call")
    memory = commands.add_parser("memory", help="prints the resident size as the calls go on, and fails if it grows")
    memory.set_defaults(run=watch_memory)
    memory.add_argument("--calls", type=int, default=1_000_000)
    memory.add_argument("--allow", type=float, default=4, help="MiB of growth")
    arguments = parser.parse_args()
    warnings.simplefilter("ignore")
    try:
        arguments.run(arguments)
    except (OSError, ValueError) as error:
        sys.exit(f"tools/bench/python: {error}")


if __name__ == "__main__":
    main()
