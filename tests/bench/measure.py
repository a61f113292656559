"""Timing whole processes."""

import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

Command = Sequence[str | Path]


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float  # peak resident memory


def output_of(command: Command, statuses: Sequence[int] = (0,)) -> str:
    """The command's standard output. Any other exit status ends the benchmark."""
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    if done.returncode not in statuses:
        raise SystemExit(f"{' '.join(map(str, command))} exited with {done.returncode}:\n{done.stderr}")
    return done.stdout


def run(command: Command, statuses: Sequence[int] = (0,)) -> tuple[Cost, str]:
    """One run's cost, start-up included, and its output."""
    # A child of this process would inherit its peak memory, so GNU time, which is small, stands between.
    with tempfile.NamedTemporaryFile("r") as report:
        start = time.perf_counter()
        output = output_of(["time", "--quiet", "--format=%M", f"--output={report.name}", *command], statuses)
        seconds = time.perf_counter() - start
        return Cost(seconds, int(report.read()) * 1024 / 1e6), output


def alternate(repeats: int, first: Callable[[], Cost], second: Callable[[], Cost]) -> tuple[Cost, Cost]:
    """Each side's median time and largest memory. They take turns, so that a busy spell falls on both."""
    firsts, seconds = zip(*((first(), second()) for _ in range(repeats)))
    return _typical(firsts), _typical(seconds)


def _typical(costs: Sequence[Cost]) -> Cost:
    return Cost(statistics.median(cost.seconds for cost in costs), max(cost.megabytes for cost in costs))
