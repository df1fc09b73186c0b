"""Times reading and validating long plants, at one size and at ten times that."""

from typing import Callable

from .answers import require
from .families import write_lines
from .jobs import Runner

CELL = "component Cell(event e) { var x: bool = false  on e do x := not x }"

# For each kind: how many, one declaration, and the count that shows them read.
KINDS: dict[str, tuple[int, Callable[[int], str], str]] = {
    "states": (50_000, lambda i: f"state S{i} {{ on e -> S{i + 1} }}", "states"),
    "events": (50_000, lambda i: f"observable e{i}  on e{i}", "events"),
    "variables": (90_000, lambda i: f"var v{i}: bool = false", "stateBits"),
    "instances": (9_000, lambda i: f"instance c{i} = Cell(e)", "instances"),
}


def measure(runner: Runner, kind: str, size: int) -> float:
    _, declaration, field = KINDS[kind]
    ends = f"initial state Start {{ on e -> S0 }}  state S{size} {{ on e }}"
    lines = [
        CELL,
        "plant Long {",
        "observable e",
        ends if kind == "states" else "on e",
        *map(declaration, range(size)),
        "}",
    ]
    answer, cost = runner.call(
        "stats", str(write_lines(runner.folder / "long.plant", lines))
    )
    require(f"at least {size} {field}", answer[field] >= size, True)
    return cost.seconds


def rows(runner: Runner) -> list[list[str]]:
    """Returns a table, with its heading."""
    table = [["`stats` of a plant with", "time", "with a tenth as many"]]
    for kind, (size, _, _) in KINDS.items():
        times = (f"{measure(runner, kind, n):.1f} s" for n in (size, size // 10))
        table.append([f"{size:,} {kind}", *times])
    return table
