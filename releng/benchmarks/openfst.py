"""The same subset construction and minimization by OpenFst, as a peer."""

import re
import shlex
import shutil
import subprocess
import time
from pathlib import Path
from typing import Iterator

from .families import write_lines

Automaton = dict[str, list[tuple[str, str, bool]]]

TOOLS = ["fstcompile", "fstrmepsilon", "fstdeterminize", "fstminimize", "fstinfo"]


def is_installed() -> bool:
    return all(shutil.which(tool) for tool in TOOLS)


def read(file: Path) -> Automaton:
    automaton: Automaton = {}
    with open(file, encoding="utf-8") as text:
        rows = (line.split() for line in text if line.strip())
        for _ in range(int(next(rows)[0])):
            state, _marked, count = next(rows)
            edges = (next(rows) for _ in range(int(count)))
            automaton[state] = [
                (e, target, "uo" in flags) for e, target, *flags in edges
            ]
    return automaton


def arcs(automaton: Automaton) -> Iterator[str]:
    """The product with "f has happened".

    Label 0 is hidden. Labels 1 and 2 lead from a healthy and a faulty state just after
    an observation into one extra state, which keeps the verdicts apart.
    """
    start = next(iter(automaton)), False, True
    numbers = {start: 1}
    labels: dict[str, int] = {}
    pending = [start]
    for node in pending:
        state, faulty, seen = node
        if seen:
            yield f"{numbers[node]} 0 {1 + faulty}"
        for event, target, hidden in automaton[state]:
            after = target, faulty or event == "f", not hidden
            if after not in numbers:
                numbers[after] = len(numbers) + 1
                pending.append(after)
            label = 0 if hidden else labels.setdefault(event, len(labels) + 3)
            yield f"{numbers[node]} {numbers[after]} {label}"
    yield "0"


def synthesize(file: Path) -> tuple[int, float]:
    """Returns the diagnoser's states, and the seconds without preparing the input."""
    product = write_lines(file.with_suffix(".txt"), arcs(read(file)))
    first = f"{TOOLS[0]} --acceptor {shlex.quote(str(product))}"
    began = time.monotonic()
    info = subprocess.check_output(
        " | ".join([first, *TOOLS[1:]]), shell=True, text=True
    )
    seconds = time.monotonic() - began
    return int(re.findall(r"# of states\s+(\d+)", info)[0]) - 1, seconds
