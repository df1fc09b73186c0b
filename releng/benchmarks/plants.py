"""Plants as an engineer would write them, with no thought for the checker.

Their answers are model-labelled. Separate programs found them at the sizes that the
jobs use. Those of `conveyor` are argued from shorter lines, and the verdicts on the
alarms of `attitude` are those of the first release.
"""

import random
from dataclasses import replace
from pathlib import Path
from typing import Callable, Optional

from .families import ANY, Model, Row

PARTS = Path(__file__).parent / "parts"

NOT_SYSTEM = "trace never trace-or-never"


def parts(name: str) -> str:
    return (PARTS / f"{name}.plant").read_text(encoding="utf-8")


def plant(name: str, components: str, body: list[str]) -> list[str]:
    """The body's lines are elements of their own, which `shuffled` relies on."""
    return [f"{components}\nplant {name} {{", *(f"  {line}" for line in body), "}"]


class Power:
    """Builds a power system, and beside it what a single fault looks like."""

    def __init__(self) -> None:
        self.body = ["observable tick", "on tick"]
        self.rows: dict[str, Row] = {}

    def add(self, name: str, component: str, **faults: Optional[list[str]]) -> None:
        """Adds a part whose faults may stay dormant, each with its look-alikes."""
        self.body.append(f"instance {name} = {component}")
        for fault, alike in faults.items():
            self.rows[f"{name}.{fault}"] = Row("trace", "trace", True, alike)

    def battery(self, i: int) -> None:
        self.body += [
            f"instance bat{i} = Battery",
            f"instance cb{i} = Breaker",
            f"def v{i} = if cb{i}.closed then bat{i}.volt else Off",
            f"instance e{i} = VoltSensor(v{i})",
        ]
        self.rows |= {
            f"bat{i}.degrade": Row("system", "system", False, []),
            f"bat{i}.die": Row("system", "never", False, [f"cb{i}.trip"]),
            f"cb{i}.trip": Row("system", "never", False, [f"bat{i}.die"]),
            f"e{i}.stick": Row("never", "never", True, []),
        }

    def relay(self, name: str, closed: str) -> None:
        self.body.append(f"observable {name}_close, {name}_open")
        alike = [f"{name}_pos.stick"]
        component = f"Relay({name}_close, {name}_open, {closed})"
        self.add(name, component, stuck_open=alike, stuck_closed=alike)
        self.add(f"{name}_pos", f"BoolSensor({name}.closed)", stick=None)

    def bus(self, i: int, spare: int, loads: int) -> None:
        self.relay(f"k{i}{i}", "true")
        self.relay(f"k{spare}{i}", "false")
        nominal, low = (
            " or ".join(f"(k{b}{i}.closed and v{b} == {volt})" for b in (i, spare))
            for volt in ("Nom", "Low")
        )
        self.body.append(
            f"def bus{i} = if {nominal} then Nom else if {low} then Low else Off"
        )
        self.add(f"ebus{i}", f"VoltSensor(bus{i})", stick=[])
        self.add(f"inv{i}", f"Inverter(bus{i})", fail=[f"eac{i}.stick"])
        self.add(f"eac{i}", f"BoolSensor(inv{i}.ac)", stick=[f"inv{i}.fail"])
        for k in range(1, loads + 1):
            self.relay(f"r{i}{k}", "false")
            fed = f"inv{i}.ac" if k < loads else f"bus{i} != Off"
            self.add(f"load{i}{k}", f"Load(r{i}{k}.closed and {fed}, 1)", fail=None)
        draws = " + ".join(f"load{i}{k}.draw" for k in range(1, loads + 1))
        self.body.append(f"def amps{i} = {draws}")
        self.add(f"it{i}", f"AmpSensor(amps{i}, {loads})", stick=None)


def power(n: int, double: bool = False) -> Model:
    """About N faults: buses with loads, a battery for each, and one to spare."""
    loads = 4 if n < 100 else 6
    buses = max(1, round((n - 4) / (14 + 4 * loads)))
    system = Power()
    for i in range(1, buses + 2):
        system.battery(i)
    for i in range(1, buses + 1):
        system.bus(i, buses + 1, loads)
    rows = system.rows
    if double:
        # A stuck sensor can hide any fault, and a trip can mimic a dead battery.
        rows = {
            fault: Row(
                "trace",
                "never" if fault.endswith(".die") else "trace",
                True,
                row.confused_with,
            )
            for fault, row in rows.items()
        }
    alarms = {
        fault.replace(".", "_"): (f"FiniteDel({fault})", row.isolated)
        for fault, row in rows.items()
    }
    assumptions = [
        "assume at most 2 faults" if double else "assume at most 1 fault",
        "assume always eventually tick",
    ]
    lines = plant("Eps", parts("power"), system.body)
    asked = dict.fromkeys(alarms, "trace")
    return Model("model.plant", lines, assumptions, alarms, asked=asked, rows=rows)


def limit_monitor(pumps: int) -> str:
    """Each alarm is a limit on one reading, passed in three samples running."""
    limits = {
        "Leak1": "lt1.cm < 8",
        "Leak3": f"lt{pumps + 1}.cm < 3",
        "Pump1": f"lt{2 * pumps}.cm < 3",
        "Lt1": "lt1.cm > 20",
    }
    counts = (
        f"n{name} := if {limit} then min(3, n{name} + 1) else 0"
        for name, limit in limits.items()
    )
    return "\n".join(
        [
            'import "model.plant"',
            "diagnoser Limits {",
            *(f"  var n{name}: 0..3 = 0" for name in limits),
            "  on step do " + ", ".join(counts),
            "  otherwise stay",
            *(f"  alarm {name} = n{name} == 3" for name in limits),
            "}",
        ]
    )


# For the monitor of four tanks: whether each alarm is correct, and whether complete.
MONITORED = {
    "Leak1": (False, False),
    "Leak3": (False, False),
    "Pump1": (False, True),
    "Lt1": (True, False),
}

BANDED = {
    "p1.fail": Row("system", "trace", False, ["t4.leak"]),
    "p2.fail": Row("system", "trace", False, ["t3.leak"]),
    "t1.leak": Row("trace", "trace", True, []),
    "t2.leak": Row("trace", "trace", True, []),
    "t3.leak": Row("trace", "trace", True, ["p2.fail"]),
    "t4.leak": Row("trace", "trace", True, ["p1.fail"]),
    **{f"lt{i}.offset": Row("trace", "trace", True, []) for i in range(1, 5)},
}


def tanks(n: int, bands: bool = False) -> Model:
    """A ring of N tanks, in which each pump feeds a lower tank and another's upper one.

    N = 4 is Johansson's quadruple tank, and the only size whose answers are known.
    """
    pumps = range(1, max(2, n // 2) + 1)
    count = len(pumps)
    body = [
        "observable step, " + ", ".join(f"hi{i}, lo{i}" for i in pumps),
        *(f"instance p{i} = Pump(step, hi{i}, lo{i})" for i in pumps),
        *(
            f"instance t{count + i} = Tank(step, p{i % count + 1}.flow, 5)"
            for i in pumps
        ),
        *(
            f"instance t{i} = Tank(step, p{i}.flow + t{count + i}.out, 11)"
            for i in pumps
        ),
    ]
    for i in range(1, 2 * count + 1):
        limits = "8, 18" if i <= count else "3, 10"
        body.append(
            f"instance lt{i} = LimitSwitch(step, t{i}.h, {limits})"
            if bands
            else f"instance lt{i} = Transmitter(step, t{i}.h)"
        )
    known = count == 2
    verdict = "system" if known and not bands else ANY
    alarms = {
        "Leak1": ("FiniteDel(t1.leak, 10 step)", verdict),
        "Leak3": (f"FiniteDel(t{count + 1}.leak, 10 step)", verdict),
        "Pump1": ("FiniteDel(p1.fail, 6 step)", verdict),
        "Lt1": ("FiniteDel(lt1.offset, 6 step)", verdict),
    }
    return Model(
        "model.plant",
        plant("Tanks", parts("tanks"), body),
        ["assume at most 1 fault", "assume always eventually step"],
        alarms,
        asked=dict.fromkeys(alarms, "system"),
        rows=BANDED if known and bands else {},
        diagnoser=None if bands else limit_monitor(count),
        claims=MONITORED if known and not bands else {},
    )


def attitude(n: int) -> Model:
    """Attitude is lost at an error of N, which no sensor reads and no alarm names."""
    declarations = [
        "assume always eventually tick",
        "assume at most 1 fault",
        "condition a_failed = imu_a.Dead or imu_a.Biased",
        "condition b_failed = imu_b.Dead or imu_b.Biased",
        *(
            f"property {phase}A = always (rises a_failed and always[<=10 tick] "
            f"(mission.phase == {phase} and active == A) "
            "=> eventually[<=10 tick] FailA)"
            for phase in ("Science", "Cruise")
        ),
    ]
    alarms = {
        "DeadA": ("FiniteDel(imu_a.dead, 2 tick)", "system"),
        "DeadB": ("FiniteDel(imu_b.dead, 2 tick)", "system"),
        "AnyBias": ("FiniteDel(imu_a.bias or imu_b.bias, 10 tick)", "system"),
        "FailA": ("FiniteDel(a_failed)", "trace"),
        "FailB": ("FiniteDel(b_failed)", "trace"),
        "Seu": ("BoundDel(imu_a.seu or imu_b.seu, 6 tick)", "trace"),
    }
    rows = {}
    for unit, other in ("imu_a", "imu_b"), ("imu_b", "imu_a"):
        rows[f"{unit}.dead"] = Row("system", "system", False, [])
        rows[f"{unit}.bias"] = Row("system", "trace", False, [f"{other}.bias"])
        rows[f"{unit}.seu"] = Row("trace", "trace", True, [f"{other}.seu"])
    lines = [f"const LOSS = {n}", parts("attitude")]
    return Model("model.plant", lines, declarations, alarms, rows=rows)


def conveyor(n: int) -> Model:
    """N stations in a row: 6N + 1 faults, no clock, and N + 2 fairness assumptions."""
    stations = [f"s{i}" for i in range(1, max(2, n) + 1)]
    last = stations[-1]
    moves = ["feed", *(f"pass{i}" for i in range(1, len(stations))), "ship"]
    ahead = [*(f"{s}.fullEye.blocked, {s}.room" for s in stations[1:]), "false, true"]
    body = [
        "observable feed, ship",
        "hidden " + ", ".join(moves[1:-1]),
        "instance air = AirSupply",
        "instance feeder = Feeder(feed, s1.fullEye.blocked)",
        *(
            f"instance {s} = Station({arrive}, {leave}, {following}, air.Normal)"
            for s, arrive, leave, following in zip(stations, moves, moves[1:], ahead)
        ),
    ]
    assumptions = [
        "assume at most 1 fault",
        "assume always eventually air.Normal",
        "assume always eventually (feed or s1.fullEye.blocked or not s1.room)",
        *(
            "assume always eventually "
            f"({s}.home or {s}.reset or {s}.starved or {s}.held)"
            for s in stations
        ),
    ]

    def anywhere(*events: str) -> str:
        return f"FiniteDel({' or '.join(f'{s}.{e}' for s in stations for e in events)})"

    alarms = {
        "Jam1": ("FiniteDel(s1.jam)", "system"),
        "LastJam": (f"FiniteDel({last}.jam, 1 {last}.cycle)", "system"),
        "AnyJam": (anywhere("jam"), "system"),
        "Jam1BeforeReset": ("FiniteDel(s1.jam, 0 s1.reset)", NOT_SYSTEM),
        "Stoppage1": (
            "FiniteDel(s1.jam or s1.nestEye.fail_off, 1 s1.timeout)",
            "system",
        ),
        "Miss1": ("FiniteDel(s1.miss)", NOT_SYSTEM),
        "AnyMiss": (anywhere("miss"), NOT_SYSTEM),
        "AnyFailedPush": (anywhere("miss", "short_stroke"), "system"),
        "AirDip": ("FiniteDel(air.dip)", NOT_SYSTEM),
        "NestEye1Off": ("FiniteDel(s1.nestEye.fail_off)", "system"),
        "LastNestEyeOn": (
            f"FiniteDel({last}.nestEye.fail_on, 3 {last}.push)",
            NOT_SYSTEM,
        ),
        "AnyNestEye": (anywhere("nestEye.fail_on", "nestEye.fail_off"), "system"),
        "LastFullEyeOn": (f"FiniteDel({last}.fullEye.fail_on)", "system"),
        "LastFullEyeOff": (f"FiniteDel({last}.fullEye.fail_off)", NOT_SYSTEM),
        "AnyFullEye": (anywhere("fullEye.fail_on", "fullEye.fail_off"), NOT_SYSTEM),
        "LastJamLately": (f"BoundDel({last}.jam, 6)", NOT_SYSTEM),
    }
    asked = dict.fromkeys(["Miss1", "LastNestEyeOn", "LastFullEyeOff"], "system")
    lines = plant("Line", parts("conveyor"), body)
    return Model("model.plant", lines, assumptions, alarms, asked=asked)


def shuffled(model: Model) -> Model:
    """The same plant, with its declarations in a random order that never changes."""
    head, *body, end = model.lines
    rng = random.Random(len(body))  # Only random() is the same in every Python.
    return replace(model, lines=[head, *sorted(body, key=lambda _: rng.random()), end])


PLANTS: dict[str, Callable[[int], Model]] = {
    "power": power,
    "power-double": lambda n: power(n, double=True),
    "power-shuffled": lambda n: shuffled(power(n)),
    "tanks": tanks,
    "tanks-bands": lambda n: tanks(n, bands=True),
    "tanks-shuffled": lambda n: shuffled(tanks(n)),
    "attitude": attitude,
    "conveyor": conveyor,
    "conveyor-shuffled": lambda n: shuffled(conveyor(n)),
}
