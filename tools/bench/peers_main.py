"""Times Integrum and other integrators on seeded samples of sets of problems, and prints Markdown tables."""

import argparse
import json
import math
import sys
from dataclasses import asdict
from pathlib import Path

from chart import draw_chart
from problems import Problem, read_problems, seeded_sample
from runner import run_again, run_system
from summary import Comparison, comparison_table, summary_table
from systems import HERE, PEERS, Integrum, System
from tables import hardware


def parse_options() -> argparse.Namespace:
    names = [peer.name.lower() for peer in PEERS]
    parser = argparse.ArgumentParser(prog="tools/bench/peers", description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="problem files, or folders of them: a set with no name")
    parser.add_argument(
        "--set", action="append", nargs="+", default=[], metavar=("NAME", "FILE"), help="a named set; may be repeated"
    )
    parser.add_argument("--sample", type=int, default=100, help="how many problems of each set (100)")
    parser.add_argument("--runs", type=int, default=1, help="report the median of this many runs (1)")
    parser.add_argument("--seed", type=int, default=1, help="of the sample (1)")
    parser.add_argument("--limit", type=float, default=10, help="seconds for one problem (10)")
    parser.add_argument(
        "--budget", type=float, default=math.inf, help="seconds after which a system begins no new problem of a set"
    )
    parser.add_argument("--jobs", type=int, default=1, help="single-threaded processes at once (1)")
    parser.add_argument("--peer", action="append", choices=names, help="only this peer; may be repeated")
    parser.add_argument("--chart", type=Path, help="write an SVG chart here")
    parser.add_argument("--json", type=Path, help="write every attempt here")
    options = parser.parse_args()
    for name in ("sample", "runs", "limit", "budget", "jobs"):
        if not getattr(options, name) > 0:
            parser.error(f"--{name} must be positive")
    options.sets = {"the given problems": options.files} if options.files else {}
    for name, *files in options.set:
        if not files or name in options.sets:
            parser.error(f"--set {name}: {'the name is used twice' if files else 'give files after the name'}")
        options.sets[name] = [Path(file) for file in files]
    if not options.sets:
        parser.error("give problem files, or --set NAME FILE...")
    options.peer = options.peer or names
    return options


def chosen_systems(options: argparse.Namespace) -> list[System]:
    systems: list[System] = [Integrum(HERE.parent.parent / "build/bin/integrum", options.limit)]
    for peer in PEERS:
        if peer.name.lower() not in options.peer:
            continue
        if peer.installed():
            systems.append(peer)
        else:
            print(f"{peer.name} is not installed, so it is skipped; tools/setup peers installs it", file=sys.stderr)
    return systems


def compare_on(name: str, problems: list[Problem], systems: list[System], options: argparse.Namespace) -> Comparison:
    """The systems take turns, so that a slow spell of the machine spoils one run and not one system."""
    sample = seeded_sample(problems, options.sample, options.seed)
    print(f"Set: {name}", file=sys.stderr)
    runs = [run_system(each, sample, options.limit, options.jobs, options.budget) for each in systems]
    for _ in range(options.runs - 1):
        turns = zip(systems, runs, strict=True)
        runs = [run_again(system, run, sample, options.limit, options.jobs) for system, run in turns]
    return Comparison(name, len(problems), runs[0], runs[1:])


def print_tables(comparisons: list[Comparison], caption: str) -> None:
    print(f"{caption}\n\n{summary_table(comparisons)}")
    for comparison in comparisons:
        print(f"\nOn {comparison.name}:\n\n{comparison_table(comparison)}")
        for run in comparison.peers:
            if run.was_asked() and (untranslated := run.count("untranslated")):
                print(f"\nProblems that could not be written for {run.system} count as unanswered: {untranslated}.")


def compare(options: argparse.Namespace) -> None:
    sets = {name: read_problems(files) for name, files in options.sets.items()}
    systems = chosen_systems(options)
    comparisons = [compare_on(name, problems, systems, options) for name, problems in sets.items()]
    runs = f"Median of {options.runs} runs" if options.runs > 1 else "One run"
    caption = f"{runs}, seed {options.seed}, {options.limit:g} s limit; {hardware()}"
    if options.json:
        records = [{"set": each.name} | asdict(run) for each in comparisons for run in each.runs()]
        options.json.write_text(json.dumps(records) + "\n")
    if options.chart:
        options.chart.write_text(draw_chart(comparisons, options.limit, caption), "utf-8")
    print_tables(comparisons, caption)


if __name__ == "__main__":
    try:
        compare(parse_options())
    except (OSError, ValueError, RuntimeError) as error:
        sys.exit(f"peers: error: {error}")
