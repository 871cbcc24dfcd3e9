"""Measures Integrum's own figures, and prints them as Markdown tables."""

import argparse
import signal
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

import build_figures
import run_figures
import scaling
from commands import Figure
from tables import hardware, markdown_table

PARTS: dict[str, Callable[[list[Path], Path], list[Figure]]] = {
    "latency": run_figures.latency,
    "unsolved": run_figures.unsolved,
    "selection": run_figures.selection,
    "padded": run_figures.padded,
    "process": run_figures.process,
    "jobs": run_figures.jobs,
    "emit": build_figures.emit,
    "edit": build_figures.edit,
    "clean": build_figures.clean,
}
PART_NAMES = [*PARTS, "scaling"]  # The last has a table of its own.
SLOW_PARTS = ["padded", "clean"]
PARTS_WITH_PROBLEMS = ["latency", "unsolved", "selection", "padded", "jobs"]


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="tools/bench/figures", description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="problem files, or folders of them")
    parser.add_argument("--only", action="append", choices=PART_NAMES, help="only this part; may be repeated")
    parser.add_argument("--also", action="append", choices=SLOW_PARTS, default=[], help="a part that takes minutes")
    options = parser.parse_args()
    wanted = (options.only or [name for name in PART_NAMES if name not in SLOW_PARTS]) + options.also
    options.parts = [name for name in PART_NAMES if name in wanted]
    if not options.files and (needy := [name for name in options.parts if name in PARTS_WITH_PROBLEMS]):
        parser.error(f"give problem files for {', '.join(needy)}")
    return options


def main() -> int:
    options = parse_options()
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # So that an edited rule file is still restored.
    figures: list[Figure] = []
    tables: list[str] = []
    failed = False
    for name in options.parts:
        print(f"Measuring: {name}", file=sys.stderr)
        try:
            with tempfile.TemporaryDirectory() as scratch:
                if name == "scaling":
                    tables.append(scaling.table(Path(scratch)))
                else:
                    figures += PARTS[name](options.files, Path(scratch))
        except (OSError, ValueError, RuntimeError) as error:
            print(f"figures: error: {name}: {error}", file=sys.stderr)
            failed = True
    if figures:
        tables.insert(0, markdown_table(["figure", "measured"], [list(row) for row in figures]))
    if tables:
        print(hardware(), *tables, sep="\n\n")
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
