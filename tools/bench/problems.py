"""Reads problem files: one {integrand, variable, steps, best antiderivative} a line, or definite integrals in JSON."""

import json
import random
import re
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Problem:
    place: str
    integrand: str
    variable: str = "x"
    best: str = ""
    bounds: tuple[str, ...] = ()

    def as_integral(self) -> str:
        over = "{" + ", ".join([self.variable, *self.bounds]) + "}" if self.bounds else self.variable
        return f"Int[{self.integrand}, {over}]"

    def has_no_closed_form(self) -> bool:
        """As far as its file knows. A best antiderivative of 0 stands for none."""
        return not self.bounds and (self.best == "0" or bool(re.search(r"Unintegrable|CannotIntegrate", self.best)))


def list_items(text: str) -> list[str]:
    """The items of the bracketed list that opens the text; none if it does not close."""
    items: list[str] = []
    depth, start = 0, 1
    for mark in re.finditer(r"[][(){},]", text):
        depth += (mark[0] in "([{") - (mark[0] in ")]}")
        if depth == 0 or (depth == 1 and mark[0] == ","):
            items.append(text[start : mark.start()].strip())
            start = mark.end()
        if depth == 0:
            return items
    return []


def without_comments(text: str) -> str:
    """Comments nest. Their line breaks stay, so that lines keep their numbers."""
    kept: list[str] = []
    depth = 0
    for piece in re.split(r"(\(\*|\*\))", text):
        if piece == "(*" or (piece == "*)" and depth > 0):
            depth += 1 if piece == "(*" else -1
        else:
            kept.append(piece if depth == 0 else "\n" * piece.count("\n"))
    return "".join(kept)


def parse_problems(text: str, file: str) -> list[Problem]:
    problems = []
    for number, line in enumerate(without_comments(text).split("\n"), 1):
        if line.lstrip().startswith("{"):
            fields = list_items(line.strip())
            if len(fields) < 4:
                raise ValueError(f"{file}:{number}: expected {{integrand, variable, steps, best antiderivative}}")
            problems.append(Problem(f"{file}:{number}", fields[0], fields[1], fields[3]))
    return problems


def parse_definite_problems(text: str, file: str) -> list[Problem]:
    """Those with assumptions are left out, as the peers would not be told the same."""
    problems = []
    for number, line in enumerate(text.split("\n"), 1):
        try:
            fields = json.loads(line) if line.strip() else None
            if fields is not None and "assume" not in fields:
                bounds = (fields["lower"], fields["upper"])
                problems.append(Problem(f"{file}:{number}", fields["integrand"], "x", fields.get("best", ""), bounds))
        except (ValueError, KeyError, TypeError) as error:
            raise ValueError(f"{file}:{number}: expected a JSON object with integrand, lower and upper") from error
    return problems


def read_file(file: Path) -> list[Problem]:
    parse = parse_definite_problems if file.suffix == ".jsonl" else parse_problems
    return parse(file.read_text("utf-8-sig"), file.name)


def read_problems(sources: list[Path]) -> list[Problem]:
    problems: list[Problem] = []
    for source in sources:
        files = sorted([*source.rglob("*.m"), *source.rglob("*.jsonl")]) if source.is_dir() else [source]
        found = [each for file in files for each in read_file(file)]
        if not found:
            raise ValueError(f"no problems in {source}")
        problems += found
    return problems


def seeded_sample(problems: list[Problem], count: int, seed: int) -> list[Problem]:
    """In random order, so that a smaller sample is the start of a larger one."""
    shuffled = sorted(problems, key=lambda problem: problem.place)
    random.Random(seed).shuffle(shuffled)
    return shuffled[:count]
