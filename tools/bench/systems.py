"""How each integrator is started, asked, and timed by its own clock."""

import importlib.util
import json
import re
import shutil
import sys
from abc import ABC, abstractmethod
from pathlib import Path

from dialogue import Dialogue
from problems import Problem, list_items
from summary import answer_size
from translate import FRICAS, GIAC, MAXIMA, SYMPY, Dialect, Untranslatable, safe_symbol, translate

HERE = Path(__file__).resolve().parent
START_SECONDS = 60.0
# For what is not timed: reading the integrand, and writing the answer.
GRACE_SECONDS = 0.5
WRITING_SECONDS = 10.0

TIME = r'"?@time +(\S*?)"?'
ANSWER = r'"?@answer *(.*?)"?'


class System(ABC):
    name: str
    command: list[str]

    def installed(self) -> bool:
        return shutil.which(self.command[0]) is not None

    @abstractmethod
    def prepare(self, dialogue: Dialogue) -> str:
        """Sets up a new process, and gives its version."""

    @abstractmethod
    def integrate(self, dialogue: Dialogue, problem: Problem, limit: float) -> tuple[float, str | None]:
        """The seconds taken, and the antiderivative if there is a whole one."""


def _unless(failure: str, answer: str) -> str | None:
    return None if not answer or re.search(failure, answer) else answer


def _arguments(problem: Problem, dialect: Dialect) -> list[str]:
    bounds = [translate(bound, dialect) for bound in problem.bounds]
    return [translate(problem.integrand, dialect), safe_symbol(problem.variable), *bounds]


class Integrum(System):
    name = "Integrum"

    def __init__(self, program: Path, limit: float) -> None:
        self.command = [str(program), "batch", "--timeout", str(limit), "-"]

    def prepare(self, dialogue: Dialogue) -> str:
        return ""

    def integrate(self, dialogue: Dialogue, problem: Problem, limit: float) -> tuple[float, str | None]:
        reply = json.loads(dialogue.ask(problem.as_integral(), r"(\{.*\})", limit + WRITING_SECONDS))
        return reply["micros"] / 1e6, reply["result"] if reply["status"] == "solved" else None


class Maxima(System):
    name = "Maxima"
    command = ["maxima", "--very-quiet"]

    def prepare(self, dialogue: Dialogue) -> str:
        return dialogue.ask(f'load("{HERE / "maxima.lisp"}")$', r"@version (.*)", START_SECONDS)

    def integrate(self, dialogue: Dialogue, problem: Problem, limit: float) -> tuple[float, str | None]:
        # Maxima forgets the replies to its questions at the end of each statement.
        request = f"bench_integrate({', '.join(_arguments(problem, MAXIMA))})$"
        seconds = float(dialogue.ask(request, TIME, limit + GRACE_SECONDS))
        return seconds, _unless(r"integrate\(", dialogue.ask("bench_answer()$", ANSWER, WRITING_SECONDS))


class Giac(System):
    name = "Giac"
    command = ["giac"]

    def prepare(self, dialogue: Dialogue) -> str:
        return dialogue.ask("threads:=1:;\nversion()", r'"giac ([\d.]*\d).*', START_SECONDS)

    def integrate(self, dialogue: Dialogue, problem: Problem, limit: float) -> tuple[float, str | None]:
        # One line is read before any of it runs. `restart` drops the assumptions that a failed integration leaves.
        integrand, *over = _arguments(problem, GIAC)
        request = (
            f"restart:;\nbenchF:={integrand}:;\nbenchR:=undef:;\n"
            f"benchT:=monotonic():; try {{benchR:=integrate(benchF,{','.join(over)});}} "
            'catch(benchE) {benchR:=undef;}:; benchT:=monotonic()-benchT:;\n"@time "+string(benchT)'
        )
        seconds = float(dialogue.ask(request, TIME, limit + GRACE_SECONDS))
        answer = dialogue.ask('"@answer "+string(benchR)', ANSWER + "|undef", WRITING_SECONDS)
        return seconds, _unless(r"integrate\(|undef|infinity|Error", answer)


class FriCAS(System):
    name = "FriCAS"
    command = ["fricas", "-nosman"]

    def prepare(self, dialogue: Dialogue) -> str:
        version = dialogue.ask("", r"Version: FriCAS (.*)", START_SECONDS)
        dialogue.ask((HERE / "fricas.input").read_text(), r"(@ready)", START_SECONDS)
        return version

    def integrate(self, dialogue: Dialogue, problem: Problem, limit: float) -> tuple[float, str | None]:
        if problem.bounds:
            raise Untranslatable("it is not asked for definite integrals")
        # An error abandons its statement, so each report is a statement of its own.
        request = (
            f"benchReset()\nbenchIntegrate({translate(problem.integrand, FRICAS)}, {safe_symbol(problem.variable)})\n"
            "benchTime()$Lisp"
        )
        seconds = float(dialogue.ask(request, TIME, limit + GRACE_SECONDS))
        answer = dialogue.ask("benchAnswer()", ANSWER, WRITING_SECONDS)
        # A list holds one form for each sign of a parameter.
        return seconds, _unless(r"integral\(", min(list_items(answer), key=answer_size, default=""))


class SymPy(System):
    name = "SymPy"
    command = [sys.executable, "-u", str(HERE / "sympy_worker.py")]

    def installed(self) -> bool:
        return importlib.util.find_spec("sympy") is not None

    def prepare(self, dialogue: Dialogue) -> str:
        return dialogue.ask("", r"@version (.*)", START_SECONDS)

    def integrate(self, dialogue: Dialogue, problem: Problem, limit: float) -> tuple[float, str | None]:
        request = ";".join(_arguments(problem, SYMPY))
        seconds = float(dialogue.ask(request, TIME, limit + GRACE_SECONDS))
        return seconds, _unless(r"Integral\(|\bnan\b", dialogue.ask("", ANSWER, WRITING_SECONDS))


PEERS: list[System] = [Maxima(), Giac(), FriCAS(), SymPy()]
