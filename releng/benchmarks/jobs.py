"""The jobs with their targets, and how one is run and its answer checked."""

import json
import os
import subprocess
import time
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Optional

from . import families, openfst

ROOT = Path(__file__).resolve().parents[2]


class WrongAnswer(Exception):
    """The tool failed, or said something else than the model's construction does."""


@dataclass(frozen=True)
class Job:
    """Its time is a number of seconds, or else a factor by which to beat OpenFst."""

    command: str
    family: str
    size: int
    seconds: Optional[int] = None
    megabytes: Optional[int] = None
    peer_factor: Optional[int] = None

    def __str__(self) -> str:
        return f"{self.command} {self.family} {self.size}"


JOBS = [
    Job("check", "orbiter", 5, 15, 1000),
    Job("synthesize", "orbiter", 5, 25, 1000),
    Job("check", "valves", 30, 15, 1000),
    Job("synthesize", "valves", 50, 15, 1000),
    Job("check", "valves-multi", 20, 20, 1000),
    Job("check", "flat", 1000001, 15, 1500),
    Job("check", "flat-bad", 1000001, 15, 1500),
    Job("synthesize", "flat", 1000001, None, 1500, peer_factor=2),
    Job("synthesize", "shift", 20, None, 1000, peer_factor=5),
    Job("check", "delay", 10000, 20, 2000),
    Job("synthesize", "delay", 10000, 10, 2000),
    Job("check", "shift", 1000, 2, 300),
    Job("check", "delay-burst", 1000, 2, 300),
    Job("run", "battery-sensor", 1000000, 5),
]


@dataclass(frozen=True)
class Cost:
    """What one process took, from its start to its end."""

    seconds: float
    cpu_seconds: float
    megabytes: float
    peer_seconds: Optional[float] = None


def require(what: str, found: object, expected: object) -> None:
    if found != expected:
        raise WrongAnswer(f"{what}: {found}, and not {expected}")


@dataclass(frozen=True)
class Runner:
    """Runs a command line with some options, in a folder that it may fill."""

    fdi: list[str]
    options: list[str]
    with_peer: bool
    folder: Path

    def measure(self, job: Job, size: int) -> Cost:
        if job.command == "run":
            return self.replay(size)
        model = families.FAMILIES[job.family](size)
        spec = str(model.write(self.folder))
        if job.command == "check":
            answer, cost = self.call("check", spec)
            verdicts = {a["name"]: a["diagnosability"] for a in answer["alarms"]}
            require("verdicts", verdicts, model.verdicts())
            return cost
        output = self.folder / "diagnoser.plant"
        output.unlink(missing_ok=True)
        answer, cost = self.call("synthesize", spec, "-o", str(output))
        if model.states is not None:
            require("states", answer["states"], model.states)
        if not (job.peer_factor and self.with_peer):
            return cost
        # A child starts with its parent's peak memory, so this process must stay small.
        with ProcessPoolExecutor(1) as pool:
            states, seconds = pool.submit(
                openfst.synthesize, self.folder / model.file
            ).result()
        require("states, against OpenFst", answer["states"], states)
        return Cost(cost.seconds, cost.cpu_seconds, cost.megabytes, seconds)

    def replay(self, rows: int) -> Cost:
        log = families.write_lines(self.folder / "log.csv", families.telemetry(rows))
        spec = ROOT / "examples" / "battery-sensor" / "paper.aslk"
        answer, cost = self.call("run", str(spec), str(log))
        require("observations", len(answer["steps"]), len(families.DISCHARGE) - 1)
        require("Discharged", answer["steps"][-1]["alarms"]["Discharged"], "yes")
        return cost

    def call(self, *arguments: str) -> tuple[Any, Cost]:
        out, err = self.folder / "out.json", self.folder / "err.txt"
        with open(out, "wb") as stdout, open(err, "wb") as stderr:
            command = [*self.fdi, *arguments, "--json", *self.options]
            began = time.monotonic()
            process = subprocess.Popen(command, stdout=stdout, stderr=stderr)
            _, status, usage = os.wait4(process.pid, 0)
            seconds = time.monotonic() - began
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode != 0:
            said = err.read_text(encoding="utf-8", errors="replace")[-2000:]
            raise WrongAnswer(f"exit {process.returncode}\n{said}")
        megabytes = usage.ru_maxrss * 1024 / 1e6
        cost = Cost(seconds, usage.ru_utime + usage.ru_stime, megabytes)
        # Witnesses are most of a large answer, and are dropped to stay small.
        answer = json.loads(
            out.read_bytes(),
            object_hook=lambda part: None
            if "events" in part and "loop" in part
            else part,
        )
        return answer, cost
