"""The command: its options, and the table that it prints."""

import argparse
import shlex
import subprocess
import sys
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Optional

from . import flight, keystrokes, livingstone, openfst, reading
from .answers import WrongAnswer
from .jobs import FAMILIES, JOBS, ROOT, Cost, Job, OutOfTime, Runner

COLUMNS = [
    "job",
    "time",
    "CPU",
    "memory",
    "target",
    "met",
    "a tenth of the size",
    "growth",
]

# Memory is flat if ten times the input takes no more than this factor.
FLAT = 1.5


def parse() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="releng/benchmark",
        description="Runs the benchmarks, checks each answer, and prints a Markdown "
        "table. Exits with 1 if a target is missed, and with 2 if an answer is wrong.",
    )
    parser.add_argument(
        "jobs",
        nargs="*",
        metavar="WORDS",
        help="only the jobs with these words: orbiter, 'check flat', real, synthetic",
    )
    parser.add_argument(
        "--fdi", metavar="COMMAND", help="the command to run in place of ./fdi"
    )
    parser.add_argument("--engine", choices=["auto", "explicit", "symbolic", "sat"])
    parser.add_argument(
        "--text",
        action="store_true",
        help="in place of the jobs, time reading long plants and typing in one",
    )
    parser.add_argument(
        "--smv",
        metavar="FOLDER",
        type=Path,
        help="in place of the jobs, check NASA's models, which are below this folder",
    )
    parser.add_argument(
        "--smv-peer",
        metavar="COMMAND",
        default="",
        help="is given each of their specifications, and prints its seconds last",
    )
    parser.add_argument(
        "--code",
        action="store_true",
        help="in place of the jobs, measure generated C: its ROM, RAM and slowest step",
    )
    parser.add_argument("--list", action="store_true", help="only name the jobs")
    parser.add_argument(
        "--timeout",
        metavar="SECONDS",
        default="300",
        help="stop a job after this time, as a miss (default: 300)",
    )
    parser.add_argument("--no-peer", action="store_true", help="leave OpenFst out")
    parser.add_argument(
        "--write",
        nargs=3,
        metavar=("FAMILY", "N", "FOLDER"),
        help="only write one model: " + ", ".join(FAMILIES),
    )
    options = parser.parse_args()
    for words in options.jobs:
        if not any(matches(job, words) for job in JOBS):
            parser.error(f"no job has '{words}'; --list names them")
    for model in livingstone.MODELS if options.smv else []:
        if not any(options.smv.rglob(model)):
            parser.error(f"there is no {model} below {options.smv}")
    if options.write:
        family, size, _ = options.write
        if family not in FAMILIES or not size.isdecimal() or int(size) < 1:
            parser.error("--write takes a family, a size from 1, and a folder")
    return options


def matches(job: Job, words: str) -> bool:
    kind = "real" if job.is_real() else "synthetic"
    return set(words.split()) <= {kind, *str(job).split()}


@dataclass(frozen=True)
class Measurements:
    """Runs a job once, also where it is another's yardstick."""

    runner: Runner
    costs: dict[tuple[Job, int], Cost] = field(default_factory=dict)

    def cost(self, job: Job, size: Optional[int] = None) -> Cost:
        key = job, size or job.size
        if key not in self.costs:
            self.costs[key] = self.runner.measure(*key)
        return self.costs[key]


def tenth(job: Job) -> int:
    return -(-job.size // 10)


def judge(job: Job, measured: Measurements) -> tuple[str, str]:
    """Returns the target in words, and whether it is met."""
    cost = measured.cost(job)
    if job.megabytes is None:
        small = measured.cost(job, tenth(job))
        memory, fits = "flat memory", cost.megabytes <= FLAT * small.megabytes
    else:
        memory, fits = f"{job.megabytes} MB", cost.megabytes <= job.megabytes
    if job.seconds is not None:
        time, quick = f"{job.seconds} s", cost.seconds <= job.seconds
    elif job.times:
        factor, other = job.times
        seconds = measured.cost(other).seconds
        time = f"{factor} times the {seconds:.1f} s of `{other}`"
        quick = cost.seconds <= factor * seconds
    elif job.peer_factor and cost.peer_seconds:
        time = f"1/{job.peer_factor} of OpenFst's {cost.peer_seconds:.1f} s"
        quick = cost.seconds * job.peer_factor <= cost.peer_seconds
    else:
        return f"1/{job.peer_factor} of OpenFst, {memory}", "no peer" if fits else "no"
    return f"{time}, {memory}", "yes" if quick and fits else "no"


def growth(job: Job, measured: Measurements) -> list[str]:
    """A tenth of a real plant is no plant, or one whose answers are not known."""
    if job.is_real():
        return ["", ""]
    small = measured.cost(job, tenth(job))
    return [
        f"{tenth(job)}: {small.seconds:.1f} s, {small.megabytes:.0f} MB",
        f"{measured.cost(job).seconds / small.seconds:.1f} times",
    ]


def row(job: Job, measured: Measurements) -> list[str]:
    cost = measured.cost(job)
    return [
        f"`{job}`",
        f"{cost.seconds:.1f} s",
        f"{cost.cpu_seconds:.1f} s",
        f"{cost.megabytes:.0f} MB",
        *judge(job, measured),
        *growth(job, measured),
    ]


def show(cells: list[str]) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def table(runner: Runner, jobs: list[Job]) -> int:
    show(COLUMNS)
    show(["---"] * len(COLUMNS))
    measured = Measurements(runner)
    status = 0
    for job in jobs:
        try:
            cells = row(job, measured)
            status = max(status, int(cells[COLUMNS.index("met")] == "no"))
        except OutOfTime:
            cells = [f"`{job}`", "timed out", "", "", "", "no", "", ""]
            status = max(status, 1)
        except WrongAnswer as wrong:
            print(f"{job}: {wrong}", file=sys.stderr)
            cells = [f"`{job}`", "failed", *[""] * (len(COLUMNS) - 2)]
            status = 2
        show(cells)
    return status


def text_tables(runner: Runner) -> int:
    try:
        for heading, *body in reading.rows(runner), keystrokes.rows(
            runner.fdi, runner.folder
        ):
            for cells in [heading, ["---"] * len(heading), *body]:
                show(cells)
            print()
    except (WrongAnswer, OutOfTime) as wrong:
        print(wrong, file=sys.stderr)
        return 2
    return 0


def smv_table(runner: Runner, models: Path, peer: list[str]) -> int:
    show(livingstone.COLUMNS)
    show(["---"] * len(livingstone.COLUMNS))
    status = 0
    try:
        for cells in livingstone.rows(runner, models, peer):
            show(cells)
            status = max(status, int(cells[-1] == "no"))
    except (WrongAnswer, OutOfTime, OSError, subprocess.CalledProcessError) as wrong:
        print(wrong, file=sys.stderr)
        return 1 if isinstance(wrong, OutOfTime) else 2
    return status


def code_table(runner: Runner) -> int:
    show(flight.COLUMNS)
    show(["---"] * len(flight.COLUMNS))
    status = 0
    for build in flight.BUILDS:
        try:
            cells = flight.row(build, runner)
        except (WrongAnswer, OutOfTime) as wrong:
            print(f"{build}: {wrong}", file=sys.stderr)
            return 2
        status = max(status, int(cells[-1] == "no"))
        show(cells)
    return status


def main() -> int:
    options = parse()
    if options.write:
        family, size, folder = options.write
        Path(folder).mkdir(parents=True, exist_ok=True)
        print(FAMILIES[family](int(size)).write(Path(folder)))
        return 0
    jobs = [job for job in JOBS if any(matches(job, w) for w in options.jobs or [""])]
    if options.list:
        print(*jobs, sep="\n")
        return 0
    fdi = shlex.split(options.fdi) if options.fdi else [str(ROOT / "fdi")]
    try:
        # The first call builds the tool, which is no part of any job.
        subprocess.run([*fdi, "--version"], stdout=sys.stderr, check=True)
    except (OSError, subprocess.CalledProcessError) as failure:
        print(f"releng/benchmark: {failure}", file=sys.stderr)
        return 2
    engine = ["--engine", options.engine] if options.engine else []
    limit = ["--timeout", options.timeout]
    with_peer = not options.no_peer and openfst.is_installed()
    with tempfile.TemporaryDirectory(prefix="fdi-benchmark-") as scratch:
        runner = Runner(fdi, [*limit, *engine], with_peer, Path(scratch))
        if options.smv:
            return smv_table(runner, options.smv, shlex.split(options.smv_peer))
        if options.code:
            return code_table(runner)
        return text_tables(runner) if options.text else table(runner, jobs)
