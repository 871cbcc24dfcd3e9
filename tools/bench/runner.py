"""Puts a sample of problems to one system, in warm processes that are replaced when they hang or die."""

import math
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

from dialogue import Dialogue
from problems import Problem
from summary import Attempt, Run, answer_size
from systems import START_SECONDS, System
from translate import Untranslatable

# Between them, these load the code that most problems need. A system that answers none is not being driven properly.
WARM_UP = [
    Problem("warm-up", integrand)
    for integrand in ["x/(2 + x + x^2)", "1/(u + x^2)", "x/Sqrt[1 + x^2]", "1/Sqrt[3 + x + x^2]", "x*E^x", "Sin[x]^2"]
]


class WarmProcess:
    def __init__(self, system: System) -> None:
        self._system = system
        self._dialogue: Dialogue | None = None
        self.version = ""

    def _started(self) -> Dialogue:
        if self._dialogue is None:
            self._dialogue = Dialogue(self._system.command)
            try:
                self.version = self._system.prepare(self._dialogue)
                answers = [self._system.integrate(self._dialogue, each, START_SECONDS)[1] for each in WARM_UP]
            except (TimeoutError, EOFError) as error:
                raise RuntimeError(f"{self._system.name} does not start") from error
            if not any(answers):
                raise RuntimeError(f"{self._system.name} answers none of the warm-up problems")
        return self._dialogue

    def attempt(self, problem: Problem, limit: float) -> Attempt:
        dialogue = self._started()
        try:
            seconds, answer = self._system.integrate(dialogue, problem, limit)
        except Untranslatable:
            return Attempt(problem.place, "untranslated")
        except (TimeoutError, EOFError) as error:
            self.close()
            return Attempt(problem.place, "timeout" if isinstance(error, TimeoutError) else "crash")
        if seconds >= limit:
            return Attempt(problem.place, "timeout")
        if answer is None:
            return Attempt(problem.place, "unanswered", seconds)
        return Attempt(problem.place, "answered", seconds, answer_size(answer) / answer_size(problem.best or answer))

    def close(self) -> None:
        if self._dialogue is not None:
            self._dialogue.close()
            self._dialogue = None


def run_system(system: System, problems: list[Problem], limit: float, jobs: int, budget: float) -> Run:
    """No problem is begun after `budget` seconds, so the attempts cover the start of the sample."""
    start = time.monotonic()
    waiting = iter(problems)
    attempts: dict[Problem, Attempt] = {}
    interrupted = threading.Event()

    def work(_: int) -> str:
        process = WarmProcess(system)
        try:
            while not interrupted.is_set() and (problem := next(waiting, None)):
                attempts[problem] = process.attempt(problem, limit)
                if sys.stderr.isatty():
                    print(f"{system.name}: {len(attempts)} of {len(problems)}", end="\r", file=sys.stderr)
                if time.monotonic() - start > budget:
                    break
        finally:
            process.close()
        return process.version

    with ThreadPoolExecutor(jobs) as pool:
        try:
            version = max(pool.map(work, range(jobs)))
        finally:
            interrupted.set()
    print(f"{system.name}: {len(attempts)} problems in {time.monotonic() - start:.0f} s", file=sys.stderr)
    return Run(system.name, version, [attempts[problem] for problem in problems if problem in attempts])


def run_again(system: System, run: Run, problems: list[Problem], limit: float, jobs: int) -> Run:
    """Times only what was answered, as hangs are most of a first run. A repeat that fails counts as the limit."""
    answered = {attempt.place for attempt in run.answered()}
    again = run_system(system, [each for each in problems if each.place in answered], limit, jobs, math.inf)
    seconds = {attempt.place: attempt.seconds for attempt in again.answered()}
    attempts = [
        replace(each, repeats=(*each.repeats, seconds.get(each.place, limit))) if each.place in answered else each
        for each in run.attempts
    ]
    return replace(run, attempts=attempts)
