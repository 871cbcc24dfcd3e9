"""Measures Integrum's own figures, and prints them as a Markdown table."""

import argparse
import signal
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

import build_figures
import run_figures
from commands import Figure
from tables import hardware, markdown_table

PARTS: dict[str, Callable[[list[Path], Path], list[Figure]]] = {
    "latency": run_figures.latency,
    "selection": run_figures.selection,
    "padded": run_figures.padded,
    "process": run_figures.process,
    "jobs": run_figures.jobs,
    "emit": build_figures.emit,
    "edit": build_figures.edit,
    "clean": build_figures.clean,
}
SLOW_PARTS = ["padded", "clean"]
PARTS_WITH_PROBLEMS = ["latency", "selection", "padded", "jobs"]


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="tools/bench/figures", description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="problem files, or folders of them")
    parser.add_argument("--only", action="append", choices=PARTS, help="only this part; may be repeated")
    parser.add_argument("--also", action="append", choices=SLOW_PARTS, default=[], help="a part that takes minutes")
    options = parser.parse_args()
    wanted = (options.only or [name for name in PARTS if name not in SLOW_PARTS]) + options.also
    options.parts = [name for name in PARTS if name in wanted]
    if not options.files and (needy := [name for name in options.parts if name in PARTS_WITH_PROBLEMS]):
        parser.error(f"give problem files for {', '.join(needy)}")
    return options


def main() -> int:
    options = parse_options()
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # So that an edited rule file is still restored.
    figures: list[Figure] = []
    failed = False
    for name in options.parts:
        print(f"Measuring: {name}", file=sys.stderr)
        try:
            with tempfile.TemporaryDirectory() as scratch:
                figures += PARTS[name](options.files, Path(scratch))
        except (OSError, ValueError, RuntimeError) as error:
            print(f"figures: error: {name}: {error}", file=sys.stderr)
            failed = True
    if figures:
        print(f"{hardware()}\n\n{markdown_table(['figure', 'measured', 'target'], [list(row) for row in figures])}")
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
