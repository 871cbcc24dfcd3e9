"""The figures of a rule author's work: emitting, rebuilding, and building from nothing."""

from pathlib import Path

from commands import BIN, CORES, ROOT, Figure, build, output_of, seconds_of
from rule_copies import RULE, listed_files, with_new_shape, write_copies
from tables import duration

RULES = ROOT / "rules"
WITHOUT_CACHE = ("env", "CCACHE_DISABLE=1")


def _seconds_to_build(folder: Path, *targets: str) -> float:
    return seconds_of(*WITHOUT_CACHE, "cmake", "--build", folder, "--parallel", CORES, "--target", *targets)


def emit(_files: list[Path], scratch: Path) -> list[Figure]:
    build("rulec")
    write_copies(RULES, scratch / "rules", 7000)
    count = len(output_of(BIN / "rulec", "list", scratch / "rules").splitlines())
    seconds = seconds_of(BIN / "rulec", "emit", scratch / "rules", "-o", scratch / "emitted")
    return [(f"`rulec emit` on {count:,} rules", duration(seconds))]


def edit(_files: list[Path], _scratch: Path) -> list[Figure]:
    """The dearest kind of edit: a pattern in the file with most rules, which also changes the shapes and the tree."""
    file = RULES / max(listed_files(RULES), key=lambda name: len(RULE.findall((RULES / name).read_text("utf-8"))))
    original = file.read_bytes()
    build("integrum_cli")
    try:
        file.write_bytes(RULE.sub(lambda rule: with_new_shape(rule[0], 0), original.decode(), count=1).encode())
        seconds = _seconds_to_build(ROOT / "build", "integrum_cli")
    finally:
        file.write_bytes(original)
        build("integrum_cli")
    return [("editing one rule's pattern and rebuilding `integrum`", duration(seconds))]


def clean(_files: list[Path], scratch: Path) -> list[Figure]:
    folder = scratch / "build"
    programs = seconds_of(*WITHOUT_CACHE, "cmake", "-S", ROOT, "-B", folder, "--preset", "release")
    programs += _seconds_to_build(folder, "integrum_cli", "rulec")
    rest = _seconds_to_build(folder, "all")
    return [
        ("clean build: `integrum` and `rulec`", duration(programs)),
        ("clean build: everything, with the tests", duration(programs + rest)),
    ]
