"""Runs and times the project's programs."""

import os
import subprocess
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BIN = ROOT / "build/bin"
INTEGRUM = BIN / "integrum"
CORES = str(os.cpu_count())

Figure = tuple[str, str]  # What is measured, and its value.


def output_of(*command: str | Path) -> str:
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise RuntimeError(f"{' '.join(map(str, command))} failed:\n{done.stdout[-2000:]}{done.stderr[-2000:]}")
    return done.stdout


def seconds_of(*command: str | Path) -> float:
    start = time.perf_counter()
    output_of(*command)
    return time.perf_counter() - start


def seconds_of_copies(copies: int, *command: str | Path) -> float:
    """Runs them at once. Their output is discarded, as reading it would take time and a share of the cores."""
    start = time.perf_counter()
    running = [subprocess.Popen(command, stdout=subprocess.DEVNULL) for _ in range(copies)]
    if any([process.wait() for process in running]):
        raise RuntimeError(f"{' '.join(map(str, command))} failed")
    return time.perf_counter() - start


def peak_megabytes(scratch: Path, *command: str | Path) -> float:
    # By GNU time, as a child of Python would inherit Python's peak.
    output_of("time", "--format=%M", "--output", scratch / "peak", *command)
    return int((scratch / "peak").read_text()) * 1024 / 1e6


def build(*targets: str) -> None:
    output_of("cmake", "--build", ROOT / "build", "--parallel", CORES, "--target", *targets)
