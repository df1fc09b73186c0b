"""The command: its options, and the table that it prints."""

import argparse
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

from . import families, keystrokes, openfst, reading
from .jobs import JOBS, ROOT, Cost, Job, Runner, WrongAnswer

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
        help="only the jobs with these words: orbiter, 'check flat'",
    )
    parser.add_argument(
        "--fdi", metavar="COMMAND", help="the command to run in place of ./fdi"
    )
    parser.add_argument("--engine", choices=["auto", "explicit", "symbolic"])
    parser.add_argument(
        "--text",
        action="store_true",
        help="in place of the jobs, time reading long plants and typing in one",
    )
    parser.add_argument("--no-peer", action="store_true", help="leave OpenFst out")
    parser.add_argument(
        "--write",
        nargs=3,
        metavar=("FAMILY", "N", "FOLDER"),
        help="only write one model: " + ", ".join(families.FAMILIES),
    )
    options = parser.parse_args()
    for words in options.jobs:
        if not any(matches(job, words) for job in JOBS):
            parser.error(f"no job has '{words}'; they are " + ", ".join(map(str, JOBS)))
    if options.write:
        family, size, _ = options.write
        if family not in families.FAMILIES or not size.isdecimal() or int(size) < 1:
            parser.error("--write takes a family, a size from 1, and a folder")
    return options


def matches(job: Job, words: str) -> bool:
    return set(words.split()) <= set(str(job).split())


def judge(job: Job, cost: Cost, tenth: Cost) -> tuple[str, str]:
    """Returns the target in words, and whether it is met."""
    if job.megabytes is None:
        memory, fits = "flat memory", cost.megabytes <= FLAT * tenth.megabytes
    else:
        memory, fits = f"{job.megabytes} MB", cost.megabytes <= job.megabytes
    if job.seconds is not None:
        time, quick = f"{job.seconds} s", cost.seconds <= job.seconds
    elif job.peer_factor and cost.peer_seconds:
        time = f"1/{job.peer_factor} of OpenFst's {cost.peer_seconds:.1f} s"
        quick = cost.seconds * job.peer_factor <= cost.peer_seconds
    else:
        return f"1/{job.peer_factor} of OpenFst, {memory}", "no peer" if fits else "no"
    return f"{time}, {memory}", "yes" if quick and fits else "no"


def row(runner: Runner, job: Job) -> list[str]:
    small = -(-job.size // 10)
    tenth, cost = runner.measure(job, small), runner.measure(job, job.size)
    return [
        f"`{job}`",
        f"{cost.seconds:.1f} s",
        f"{cost.cpu_seconds:.1f} s",
        f"{cost.megabytes:.0f} MB",
        *judge(job, cost, tenth),
        f"{small}: {tenth.seconds:.1f} s, {tenth.megabytes:.0f} MB",
        f"{cost.seconds / tenth.seconds:.1f} times",
    ]


def show(cells: list[str]) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def table(runner: Runner, jobs: list[Job]) -> int:
    show(COLUMNS)
    show(["---"] * len(COLUMNS))
    status = 0
    for job in jobs:
        try:
            cells = row(runner, job)
            status = max(status, int(cells[COLUMNS.index("met")] == "no"))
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
    except WrongAnswer as wrong:
        print(wrong, file=sys.stderr)
        return 2
    return 0


def main() -> int:
    options = parse()
    if options.write:
        family, size, folder = options.write
        Path(folder).mkdir(parents=True, exist_ok=True)
        print(families.FAMILIES[family](int(size)).write(Path(folder)))
        return 0
    fdi = shlex.split(options.fdi) if options.fdi else [str(ROOT / "fdi")]
    try:
        # The first call builds the tool, which is no part of any job.
        subprocess.run([*fdi, "--version"], stdout=sys.stderr, check=True)
    except (OSError, subprocess.CalledProcessError) as failure:
        print(f"releng/benchmark: {failure}", file=sys.stderr)
        return 2
    engine = ["--engine", options.engine] if options.engine else []
    with_peer = not options.no_peer and openfst.is_installed()
    jobs = [job for job in JOBS if any(matches(job, w) for w in options.jobs or [""])]
    with tempfile.TemporaryDirectory(prefix="fdi-benchmark-") as scratch:
        runner = Runner(fdi, engine, with_peer, Path(scratch))
        return text_tables(runner) if options.text else table(runner, jobs)
