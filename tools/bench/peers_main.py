"""Times Integrum and other integrators on one seeded sample of problems, and prints a Markdown table."""

import argparse
import json
import math
import sys
from dataclasses import asdict
from pathlib import Path

from chart import draw_chart
from problems import read_problems, seeded_sample
from runner import run_system
from summary import comparison_table
from systems import HERE, PEERS, Integrum, System
from tables import hardware


def parse_options() -> argparse.Namespace:
    names = [peer.name.lower() for peer in PEERS]
    parser = argparse.ArgumentParser(prog="tools/bench/peers", description=__doc__)
    parser.add_argument("files", nargs="+", type=Path, help="problem files, or folders of them")
    parser.add_argument("--sample", type=int, default=100, help="how many problems (100)")
    parser.add_argument("--seed", type=int, default=1, help="of the sample (1)")
    parser.add_argument("--limit", type=float, default=10, help="seconds for one problem (10)")
    parser.add_argument("--budget", type=float, default=math.inf, help="seconds after which a system begins no problem")
    parser.add_argument("--jobs", type=int, default=1, help="single-threaded processes at once (1)")
    parser.add_argument("--peer", action="append", choices=names, help="only this peer; may be repeated")
    parser.add_argument("--chart", type=Path, help="write an SVG chart here")
    parser.add_argument("--json", type=Path, help="write every attempt here")
    options = parser.parse_args()
    for name in ("sample", "limit", "budget", "jobs"):
        if not getattr(options, name) > 0:
            parser.error(f"--{name} must be positive")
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


def compare(options: argparse.Namespace) -> None:
    problems = read_problems(options.files)
    sample = seeded_sample(problems, options.sample, options.seed)
    runs = [run_system(each, sample, options.limit, options.jobs, options.budget) for each in chosen_systems(options)]
    caption = f"{len(sample)} of {len(problems):,} problems, seed {options.seed}"
    caption += f", {options.limit:g} s limit; {hardware()}"
    print(f"{caption}\n\n{comparison_table(runs)}")
    for run in runs:
        if untranslated := run.count("untranslated"):
            print(f"\n{untranslated} problems could not be written for {run.system}, and count as unanswered.")
    if options.json:
        options.json.write_text(json.dumps([asdict(run) for run in runs]) + "\n")
    if options.chart:
        options.chart.write_text(draw_chart(runs, options.limit, caption), "utf-8")


if __name__ == "__main__":
    try:
        compare(parse_options())
    except (OSError, ValueError, RuntimeError) as error:
        sys.exit(f"peers: error: {error}")
