"""What the library is asked and what it answers, and plans that take several such rounds.

A plan is a generator: it yields problems, is sent their outcomes, and returns its result. That lets the problems of
many plans share one call of the library, and so its threads.
"""

from collections.abc import Generator, Iterable, Sequence
from typing import Any, Literal, NamedTuple, TypeAlias, TypeVar

from . import _core
from ._tree import Tree

Status: TypeAlias = Literal["solved", "numeric", "partial", "unsolved", "limit", "divergent", "error"]
Verification: TypeAlias = Literal["passed", "inconclusive", "failed"]


class Options(NamedTuple):
    timeout: float | None
    digits: int
    real: bool
    cases: bool
    verify: bool
    principal_value: bool
    euler: bool
    steps: bool
    explain: bool
    assume: Any  # In the language of the integrand, or None.


class Problem(NamedTuple):
    integrand: Tree
    variable: str  # Of an indefinite integral.
    ranges: Sequence[tuple[str, Tree, Tree]]  # Of a definite one, with the outermost first.
    assumptions: list[str]
    options: Options


class Outcome(NamedTuple):
    status: Status
    message: str
    warnings: list[str]
    verification: Verification | None
    answer: Tree | None
    real_part: str
    imaginary_part: str
    decimals: list[str]  # In each format, if the status is numeric.
    steps: list[tuple[str, str, str, int, Tree, Tree]]  # The fields of a Step.
    nonelementary: bool
    explanations: list[list[tuple[int, str, str]]]  # If there is one, its lines in each format.


T = TypeVar("T")
Plan: TypeAlias = Generator[list[Problem], list[Outcome], T]


def together(plans: Iterable[Plan[T]]) -> Plan[list[T]]:
    """One plan that advances them all in each round."""
    waiting: list[tuple[int, Plan[T], Any]] = [(index, plan, None) for index, plan in enumerate(plans)]
    results: list[Any] = [None] * len(waiting)
    while True:
        asking = []
        for index, plan, outcomes in waiting:
            try:
                asking.append((index, plan, plan.send(outcomes)))
            except StopIteration as end:
                results[index] = end.value
        if not asking:
            return results
        answers = iter((yield [problem for _, _, problems in asking for problem in problems]))
        waiting = [(index, plan, [next(answers) for _ in problems]) for index, plan, problems in asking]


def run(plan: Plan[T], threads: int) -> T:
    try:
        problems = next(plan)
        while True:
            problems = plan.send([Outcome._make(fields) for fields in _core.solve(problems, threads)])
    except StopIteration as end:
        result: T = end.value
        return result
