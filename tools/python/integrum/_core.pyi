from typing import Any

from ._problem import Problem
from ._tree import Tree

version: str

class Error(ValueError):
    """Input that cannot be read or has no meaning. The message names the cause."""

def solve(problems: list[Problem], threads: int, /) -> list[tuple[Any, ...]]:
    """The fields of an Outcome for each problem."""

def canonical(tree: Tree, /) -> Tree: ...
def differentiate(tree: Tree, name: str, /) -> Tree: ...
def write(tree: Tree, format: int, /) -> str: ...
def evaluate(tree: Tree, names: list[str], rows: bytes, count: int, /) -> bytes:
    """Each of `count` rows has a complex double for each name. The result has one for each row."""

def has_function(name: str, arguments: int, /) -> bool: ...
