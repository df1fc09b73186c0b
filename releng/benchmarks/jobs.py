"""The jobs with their targets, and how one is run and its answer checked."""

import json
import os
import subprocess
import time
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Optional

from . import answers, families, openfst, plants
from .answers import WrongAnswer, require
from .hazards import HAZARDS

ROOT = Path(__file__).resolve().parents[2]


FAMILIES = plants.PLANTS | families.FAMILIES

OUTPUTS = {"synthesize": "diagnoser.plant", "report": "review.html"}


class OutOfTime(Exception):
    """The job was stopped at its limit, so its answer is not whole."""


@dataclass(frozen=True)
class Job:
    """Its time is a number of seconds, a factor by which to beat OpenFst, or at most
    so many times that of another job."""

    command: str
    family: str
    size: int
    seconds: Optional[int] = None
    megabytes: Optional[int] = None
    peer_factor: Optional[int] = None
    times: Optional[tuple[int, "Job"]] = None

    def __str__(self) -> str:
        return f"{self.command} {self.family} {self.size}"

    def is_real(self) -> bool:
        return self.family in plants.PLANTS or self.family in HAZARDS


POWER = Job("check", "power", 64, 10, 2000)
POWER_TABLE = Job("isolation", "power", 64, 10, 2000)
TANKS = Job("check", "tanks", 4, 10, 2000)
CONVEYOR = Job("check", "conveyor", 7, 60, 2000)
ALIKE = Job("check", "alike", 600, None, 2000)


def shuffled(job: Job) -> Job:
    return replace(job, family=job.family + "-shuffled", seconds=None, times=(3, job))


JOBS = [
    POWER,
    POWER_TABLE,
    Job("report", "power", 64, 30, 2000),
    Job("check", "power-double", 64, 20, 2000),
    Job("isolation", "power-double", 64, 20, 2000),
    Job("check", "power", 156, 20, 2000),
    Job("isolation", "power", 156, 25, 2000),
    Job("check", "power-double", 156, 150, 2000),
    Job("isolation", "power-double", 156, 150, 2000),
    TANKS,
    Job("verify", "tanks", 4, 30, 2000),
    Job("report", "tanks", 4, 30, 2000),
    Job("isolation", "tanks-bands", 4, 30, 2000),
    Job("isolation", "attitude", 24, 10, 2000),
    Job("report", "attitude", 24, 30, 2000),
    Job("cutsets", "attitude-loop", 2, 20, 2000),
    Job("cutsets", "power-blackout", 2, 60, 2000),
    CONVEYOR,
    *map(shuffled, [POWER, POWER_TABLE, TANKS, CONVEYOR]),
    Job("isolation", "alike", 600, None, 2000, times=(2, ALIKE)),
    Job("check", "orbiter", 5, 15, 1000),
    Job("synthesize", "orbiter", 5, 25, 1000),
    Job("check", "valves", 30, 15, 1000),
    Job("synthesize", "valves", 50, 15, 1000),
    Job("check", "valves-multi", 20, 20, 1000),
    Job("check", "flat", 1000001, 15, 1500),
    Job("check", "flat-bad", 1000001, 15, 1500),
    Job("synthesize", "flat", 1000001, None, 1500, peer_factor=2),
    Job("synthesize", "shift", 20, None, 1000, peer_factor=5),
    Job("synthesize", "flat", 800001, None, 1500, peer_factor=3),
    Job("synthesize", "shift", 19, None, 1000, peer_factor=8),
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
        if job.command == "cutsets":
            return self.cut_sets(job.family, size)
        model = FAMILIES[job.family](size)
        arguments = [job.command, str(model.write(self.folder))]
        if job.command == "verify":
            arguments.append(str(self.folder / families.MONITOR))
        elif job.command in OUTPUTS:
            output = self.folder / OUTPUTS[job.command]
            output.unlink(missing_ok=True)
            arguments += ["-o", str(output)]
        answer, cost = self.call(*arguments)
        answers.CHECKS[job.command](model, answer)
        if not (job.peer_factor and self.with_peer):
            return cost
        # A child starts with its parent's peak memory, so this process must stay small.
        with ProcessPoolExecutor(1) as pool:
            states, seconds = pool.submit(
                openfst.synthesize, self.folder / model.file
            ).result()
        require("states, against OpenFst", answer["states"], states)
        return Cost(cost.seconds, cost.cpu_seconds, cost.megabytes, seconds)

    def cut_sets(self, family: str, order: int) -> Cost:
        hazard = HAZARDS[family]
        example = (ROOT / "examples" / hazard.example).as_posix()
        lines = [f'import "{example}"', *hazard.declarations]
        spec = families.write_lines(self.folder / "spec.aslk", lines)
        answer, cost = self.call("cutsets", str(spec), "--order", str(order))
        require("cut sets", sorted(answer["feared"][0]["cutSets"]), sorted(hazard.sets))
        return cost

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
        if process.returncode not in (0, 1):
            said = err.read_text(encoding="utf-8", errors="replace")[-2000:]
            if process.returncode == 3 and b'"limit":"time"' in out.read_bytes():
                raise OutOfTime(said)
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
        require("the exit code", process.returncode, int(answers.fails(answer)))
        return answer, cost
