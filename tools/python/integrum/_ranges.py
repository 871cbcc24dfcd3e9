"""The ranges of an integral, as SymPy's integrate takes them: the innermost comes first."""

from collections.abc import Callable, Sequence
from itertools import groupby
from typing import Any, TypeAlias

from ._problem import Options, Plan
from ._result import Result, combined

Range: TypeAlias = tuple[Any, ...]  # The variable, then its bounds.
Stage: TypeAlias = Callable[[Any, Sequence[Range], Options], Plan[Result]]


def is_definite(over: Range) -> bool:
    return len(over) == 3


def in_stages(stage: Stage, integrand: Any, ranges: Sequence[Range], options: Options) -> Plan[Result]:
    """A stage is one indefinite integral, or a run of definite ones, as those assume each other's ranges."""
    results = []
    for definite, run in groupby(ranges, is_definite):
        for group in [list(run)] if definite else [[over] for over in run]:
            result = yield from stage(integrand, group, options)
            if result.status == "error":
                return result
            results.append(result)
            integrand = result.answer
    return results[0] if len(results) == 1 else combined(integrand, results)
