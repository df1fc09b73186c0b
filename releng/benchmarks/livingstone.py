"""NASA's Livingstone models in SMV, which are not in the project, beside a peer.

The answers are model-labelled, from NuSMV and ABC on a twin plant. `worst-delays.json`
has those of the realizable alarms, and every other alarm has a critical pair.
"""

import json
import shutil
import subprocess
from pathlib import Path
from typing import Iterator, Optional

from .answers import require
from .jobs import Runner

SPECS = Path(__file__).with_name("parts") / "livingstone"
MODELS = ["CBR.smv", "RWGS.smv"]
MEGABYTES = 2000

# The number of alarms, and the target in seconds where it is not the peer's time.
JOBS: dict[str, tuple[int, Optional[int]]] = {
    "cbr.aslk": (17, 3),
    "rwgs.aslk": (66, None),
    "rwgs-exercised.aslk": (63, None),
}

COLUMNS = ["job", "time", "CPU", "memory", "peer", "target", "met"]


def peer_seconds(peer: list[str], spec: Path) -> float:
    """The peer times itself, so that preparing its input does not count."""
    return float(subprocess.check_output([*peer, str(spec)], text=True).split()[-1])


def rows(runner: Runner, models: Path, peer: list[str]) -> Iterator[list[str]]:
    for model in MODELS:
        shutil.copyfile(next(models.rglob(model)), runner.folder / model)
    delays = json.loads((SPECS / "worst-delays.json").read_text(encoding="utf-8"))
    for name, (alarms, seconds) in JOBS.items():
        spec = Path(shutil.copyfile(SPECS / name, runner.folder / name))
        answer, cost = runner.call("check", str(spec))
        require(f"alarms of {name}", len(answer["alarms"]), alarms)
        require(
            f"worst delays of the realizable alarms of {name}",
            {a["name"]: a["worstDelay"] for a in answer["alarms"] if a["realizable"]},
            delays[name],
        )
        other = peer_seconds(peer, spec) if peer else None
        most = seconds or other
        met = cost.seconds <= (most or cost.seconds) and cost.megabytes <= MEGABYTES
        yield [
            f"`check {name}`",
            f"{cost.seconds:.1f} s",
            f"{cost.cpu_seconds:.1f} s",
            f"{cost.megabytes:.0f} MB",
            f"{other:.1f} s" if other else "",
            (f"{seconds} s" if seconds else "the peer's time") + f", {MEGABYTES} MB",
            "no" if not met else "yes" if most else "no peer",
        ]
