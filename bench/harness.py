"""What the benchmarks share: making graphs, timing whole processes, and printing Markdown."""

import json
import os
import subprocess
import sys
import threading
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
MINCYCLE = ROOT / "bin/mincycle"
Command = Sequence[str | Path]


@dataclass(frozen=True)
class Measurement:
    seconds: float
    megabytes: float
    result: dict[str, Any]

    @property
    def solve_seconds(self) -> float:
        return float(self.result["seconds"]["solve"])


def measure(command: Command, limit: float = 86400) -> Measurement | None:
    """Runs a program that prints one JSON result; None if it exceeds the limit in seconds."""
    started = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        timer = threading.Timer(limit, process.kill)
        timer.start()
        output = process.stdout.read() if process.stdout else b""
        _, status, usage = os.wait4(process.pid, 0)
        timer.cancel()
    seconds = time.perf_counter() - started
    if seconds >= limit:
        return None
    if status != 0:
        sys.exit(f"failed: {' '.join(map(str, command))}")
    return Measurement(seconds, usage.ru_maxrss * 1024 / 1e6, json.loads(output))


def typical(command: Command, limit: float = 86400) -> Measurement | None:
    """The median of three runs, or the only one if it is long enough to drown the noise."""
    first = measure(command, limit)
    if first is None or first.seconds > 10:
        return first
    runs = [run for run in (first, measure(command, limit), measure(command, limit)) if run]
    agree(runs)
    return sorted(runs, key=lambda run: run.seconds)[len(runs) // 2]


def build() -> None:
    subprocess.run(["mvn", "-q", "-B", "-Pbench", "compile"], cwd=ROOT, stdout=sys.stderr, check=True)


def java(main: str, *arguments: str | Path) -> "subprocess.CompletedProcess[str]":
    """Runs a class of bench/java, after build()."""
    classpath = (ROOT / "target/bench.classpath").read_text().strip()
    options = ["-XX:MaxRAMPercentage=75", "-XX:+UseParallelGC", "-XX:Tier3DelayOn=1000"]
    options += ["--add-exports=java.base/jdk.internal.module=ALL-UNNAMED"]
    command = ["java", *options, "-cp", classpath, main, *map(str, arguments)]
    environment = {**os.environ, "POCL_SIGFPE_HANDLER": "0"}
    return subprocess.run(command, env=environment, capture_output=True, text=True, check=False)


def mincycle(file: Path, *options: str | Path) -> Command:
    return [MINCYCLE, file, "--json", "--quiet", *options]


def generate(file: Path, family: str, n: int, *options: str) -> Path:
    with file.open("wb") as out:
        subprocess.run([MINCYCLE, "generate", family, str(n), *options], stdout=out, check=True)
    return file


def agree(runs: Sequence[Measurement | None], expected: int | None = None) -> None:
    """Stops the benchmark unless all who finished found the same weight."""
    weights = {run.result["weight"] for run in runs if run} | ({expected} - {None})
    if len(weights) > 1:
        sys.exit(f"wrong answer: the weights found are {sorted(weights)}")


def cell(run: Measurement | None, limit: float = 0) -> str:
    return f"over {limit:.0f}" if run is None else f"{run.seconds:.{2 if run.seconds < 10 else 1}f}"


def header(*titles: str) -> None:
    print()
    row(*titles)
    row("---", *["---:"] * (len(titles) - 1))


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)
