"""Models that scale with a number, and the answers that their construction gives."""

import random
from dataclasses import dataclass, field
from pathlib import Path
from typing import Callable, Iterable, Iterator, NamedTuple, Optional

ORBITER = """\
// Redundant pairs of units on one bus. Time, heat, drift and charge are hidden.
const FULL = %d
const LOW = %d
const SOLAR = %d
const ORBIT = 16
const DUSK = 10
const HOT = 7
const LIMIT = 7

component Bus(event tick, load: int) {
  var clock: 0..ORBIT - 1 = 0
  var charge: 0..FULL = FULL
  sensor eclipse = clock >= DUSK
  sensor contact = clock >= 2 and clock < 5
  sensor full = charge == FULL
  sensor drained = 2 * charge < FULL
  sensor low = charge < LOW
  on tick do
    clock := (clock + 1) %% ORBIT,
    charge := max(0, min(FULL, charge - load + (if eclipse then 0 else SOLAR)))
}

// A failing unit drifts while in use, faster on a low bus, until it trips.
component Unit(event tick, selected: bool, eclipse: bool, low: bool) {
  fault fail
  observable trip
  var heat: 0..HOT = any
  var drift: 0..LIMIT = 0
  def draw = if not selected or Off then 0 else if eclipse and heat < 2 then 2 else 1
  def rate = if not (selected and Failing) then 0 else if low then 2 else 1

  initial state Good { on fail -> Failing }
  state Failing { on trip when drift == LIMIT do drift := 0 -> Off }
  state Off
  on tick when drift < LIMIT do
    heat := any max(0, heat - 1)..min(HOT, heat + 1),
    drift := min(LIMIT, drift + rate)
}
"""

VALVES = """\
// A pump feeds valves in series, each with a pressure sensor behind it.
component Pump {
  observable start, stop
  initial state Off { on start -> On }
  state On { on stop -> Off }
}

component Valve(fed: bool) {
  observable open, close
  fault stick_closed, stick_open
  sensor pressure = fed and (Open or StuckOpen)
  initial state Closed { on open -> Open  on stick_closed -> StuckClosed }
  state Open { on close -> Closed  on stick_open -> StuckOpen }
  state StuckClosed { on open, close }
  state StuckOpen { on open, close }
}
"""

DELAY = """\
// A leak shows exactly N steps after it starts, is repaired, and may start again.
const N = %d

plant Tank {
  observable tick, trip
  fault leak
  var lost: 0..N - 1 = 0
  initial state Tight { on tick  on leak -> Leaking }
  state Leaking {
    on tick when lost < N - 1 do lost := lost + 1
    on trip when lost == N - 1 do lost := 0 -> Tight
  }
}
"""

BURST = """\
// A glitch shows one step later and may recur at once, so the last N steps
// have exponentially many histories.
synchronous plant Line {
  observable tick, blip
  hidden noise
  fault glitch
  initial state Calm { on tick  on noise -> Noisy  on glitch -> Glitched }
  state Noisy { on tick -> Calm }
  state Glitched { on blip -> Calm }
}
"""


Edges = list[tuple[str, str]]

MONITOR = "monitor.plant"


# In place of a verdict, where several are right or none is known.
ANY = "system trace never trace-or-never vacuous"


class Row(NamedTuple):
    """A row of the isolation table. Look-alikes are None where they are not known."""

    detected: str
    isolated: str
    confused_with_normal: bool
    confused_with: Optional[list[str]]


@dataclass(frozen=True)
class Model:
    """A plant with its specification, and the answers that are known.

    `alarms` gives each one's pattern and its verdict, or several with spaces between.
    An alarm asks for `system` if that is its verdict, unless `asked` says otherwise.
    `claims` says whether each alarm of `diagnoser` is correct, and whether complete.
    """

    file: str
    lines: Iterable[str]
    declarations: list[str]
    alarms: dict[str, tuple[str, str]]
    states: Optional[int] = None
    asked: dict[str, str] = field(default_factory=dict)
    rows: dict[str, Row] = field(default_factory=dict)
    diagnoser: Optional[str] = None
    claims: dict[str, tuple[bool, bool]] = field(default_factory=dict)

    def write(self, folder: Path) -> Path:
        """Writes its files, and returns the specification."""
        spec = [f'import "{self.file}"', *self.declarations]
        for name, (pattern, verdict) in self.alarms.items():
            asked = self.asked.get(name, "system" if verdict == "system" else "trace")
            spec.append(f"alarm {name} = {pattern} {asked}")
        write_lines(folder / self.file, self.lines)
        if self.diagnoser:
            write_lines(folder / MONITOR, [self.diagnoser])
        return write_lines(folder / "spec.aslk", spec)


def write_lines(file: Path, lines: Iterable[str]) -> Path:
    with open(file, "w", encoding="utf-8", newline="\n") as out:
        out.writelines(line + "\n" for line in lines)
    return file


def orbiter(n: int) -> Model:
    """N pairs: 2N + 1 components and 2N faults. N = 5 has 90 state bits."""
    units = {}
    for i in range(1, n + 1):
        units[f"prime{i}"], units[f"spare{i}"] = "true", f"prime{i}.Off"
    load = " + ".join(unit + ".draw" for unit in units)
    plant = [
        ORBITER % (12 * n + 3, 4 * n, 3 * n),
        "plant Orbiter {",
        "  hidden tick",
        f"  instance bus = Bus(tick, {load})",
        *(
            f"  instance {unit} = Unit(tick, {used}, bus.eclipse, bus.low)"
            for unit, used in units.items()
        ),
        "}",
    ]
    alarms = {
        unit.title(): (
            f"FiniteDel({unit}.fail)",
            "system" if used == "true" else "trace",
        )
        for unit, used in units.items()
    }
    # No closed form is known. A separate implementation found these.
    states = {1: 102, 2: 261, 3: 456, 4: 624, 5: 787, 6: 974}.get(n)
    return Model("model.plant", plant, ["assume at most 2 faults"], alarms, states)


def valves(n: int, single: bool = True) -> Model:
    """One fault is diagnosable; of several, a valve stuck closed masks those behind."""
    names = [f"v{i}" for i in range(1, n + 1)]
    feeds = ["pump.On"] + [f"{v}.pressure" for v in names]
    cycle = [
        "pump.start",
        *(f"{v}.open" for v in names),
        *(f"{v}.close" for v in reversed(names)),
        "pump.stop",
    ]
    plant = [
        VALVES,
        "plant Line {",
        "  instance pump = Pump",
        *(f"  instance {v} = Valve({fed})" for v, fed in zip(names, feeds)),
        f"  var phase: 0..{len(cycle) - 1} = 0",
        *(
            f"  on {event} when phase == {i} do phase := {(i + 1) % len(cycle)}"
            for i, event in enumerate(cycle)
        ),
        "}",
    ]
    alarms = {
        f"{v.title()}_{how}": (
            f"FiniteDel({v}.stick_{how})",
            "system" if single or v == "v1" else "trace",
        )
        for v in names
        for how in ("closed", "open")
    }
    if not single:
        return Model("model.plant", plant, [], alarms)
    states = (2 * n + 1) * (2 * n + 2) + 1
    return Model("model.plant", plant, ["assume at most 1 fault"], alarms, states)


def automaton(
    count: int,
    states: Iterable[tuple[str, Edges]],
    verdict: str,
    minimal: Optional[int],
) -> Model:
    """An automaton with the fault `f` and the hidden event `u`, as a .fsm file."""

    def lines() -> Iterator[str]:
        yield str(count)
        for state, edges in states:
            yield f"\n{state}\t0\t{len(edges)}"
            for event, target in edges:
                seen = "uo" if event in ("f", "u") else "o"
                yield f"{event}\t{target}\tuc\t{seen}"

    alarms = {"F": ("FiniteDel(f)", verdict)}
    return Model("model.fsm", lines(), ["fault f"], alarms, minimal)


def flat(n: int, diagnosable: bool = True) -> Model:
    """Cells of 5 healthy and 3 faulty states on a random deterministic skeleton.

    Observations fix the cell, so the twin plant is linear in N. A faulty run follows
    the skeleton for two steps, then gives an event that its cell lacks. In the bad
    variant, one cell lets both kinds of run idle for ever.
    """
    rng, cells = random.Random(n), max(3, (n - 1) // 8)

    def pick(k: int) -> int:
        return int(rng.random() * k)  # Only random() is the same in every Python.

    def states() -> Iterator[tuple[str, Edges]]:
        for c in range(cells):
            first = pick(8)
            offsets = (0, 1 + pick(2), 3 + pick(2), 5 + pick(3))
            *events, foreign = (f"e{(first + k) % 8}" for k in offsets)
            exits = list(zip(events, [(c + 1) % cells, pick(cells), pick(cells)]))
            out = [
                [(e, 8 * t + pick(5)) for e, t in exits if pick(2)] for _ in range(5)
            ]
            out[0] = [(events[0], 8 * exits[0][1]), ("f", 8 * c + 5)]
            out[4] = [(e, 8 * t + pick(5)) for e, t in exits]
            for k in range(4):
                out[k].append(("u", 8 * c + k + 1))
            out += [[(e, 8 * t + k) for e, t in exits] for k in (6, 7)]
            out.append([(foreign, 8 * cells)])
            if not diagnosable and c == cells // 2:
                for k in (0, 7):
                    out[k].append(("idle", 8 * c + k))
            for k, edges in enumerate(out):
                yield f"s{8 * c + k}", [(e, f"s{t}") for e, t in edges]
        yield f"s{8 * cells}", [("e0", f"s{8 * cells}")]

    # No closed form is known. OpenFst finds these.
    minimal = {1000001: 819548}.get(n) if diagnosable else None
    return automaton(
        8 * cells + 1, states(), "system" if diagnosable else "trace", minimal
    )


def shift(n: int) -> Model:
    """`c` comes only if the Nth last event was `a`, so the diagnoser remembers N."""
    states = [
        ("fine", [("a", "fine"), ("b", "fine"), ("f", "q0")]),
        ("q0", [("a", "q1")]),
        *((f"q{i}", [("a", f"q{i + 1}"), ("b", f"q{i + 1}")]) for i in range(1, n)),
        (f"q{n}", [("c", "seen")]),
        ("seen", [("c", "seen")]),
    ]
    return automaton(len(states), states, "system", 2**n + 1)


def delay(n: int) -> Model:
    """Deadlines on either side of the true delay N."""
    alarms = {
        "Exact": (f"ExactDel(leak, {n})", "system"),
        "Bound": (f"BoundDel(leak, {n})", "system"),
        "Early": (f"BoundDel(leak, {n - 1})", "never"),
        "Finite": ("FiniteDel(leak)", "system"),
    }
    return Model("model.plant", [DELAY % n], [], alarms, max(3, 2 * n))


def burst(n: int) -> Model:
    """Three states, whose diagnoser has Fibonacci(N + 3)."""
    states, following = 1, 1
    for _ in range(n + 2):
        states, following = following, states + following
    alarms = {"Exact": (f"ExactDel(glitch, {n})", "system")}
    return Model("model.plant", [BURST], [], alarms, states)


def alike(n: int) -> Model:
    """Each of N faults shows at once, and in the same way."""
    faults = [f"f{i}" for i in range(1, max(2, n) + 1)]
    plant = [
        "plant Alike {",
        "  observable hum, rattle",
        f"  fault {', '.join(faults)}",
        f"  initial state Good {{ on hum  on {', '.join(faults)} -> Failed }}",
        "  state Failed { on rattle }",
        "}",
    ]
    alarms = {f.title(): (f"FiniteDel({f})", "never") for f in faults}
    rows = {
        f: Row("system", "never", False, [other for other in faults if other != f])
        for f in faults
    }
    return Model("model.plant", plant, [], alarms, rows=rows)


# What the battery-sensor example shows as its first battery runs down.
DISCHARGE = [
    "High,High,false,true",
    "Mid,High,false,true",
    "Low,High,false,true",
    "Low,High,true,true",
    "Low,High,true,false",
]


def telemetry(rows: int) -> Iterator[str]:
    """Samples one discharge so many times."""
    yield "time,event,b1.level,b2.level,delta,device.running"
    for row in range(rows):
        yield f"{row},,{DISCHARGE[row * len(DISCHARGE) // rows]}"


FAMILIES: dict[str, Callable[[int], Model]] = {
    "orbiter": orbiter,
    "valves": valves,
    "valves-multi": lambda n: valves(n, single=False),
    "flat": flat,
    "flat-bad": lambda n: flat(n, diagnosable=False),
    "shift": shift,
    "delay": delay,
    "delay-burst": burst,
    "alike": alike,
}
