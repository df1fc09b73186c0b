"""Measures generated C, once it has passed its own test vectors."""

import subprocess
from dataclasses import dataclass, field
from pathlib import Path

from .answers import WrongAnswer, require
from .jobs import FAMILIES, Runner

COLUMNS = [
    "model",
    "form",
    "time",
    "CPU",
    "room for",
    "ROM",
    "stated ROM",
    "RAM",
    "slowest step",
    "target",
    "met",
]

# A flight build has no tables for unwinding.
GCC = ["gcc", "-std=gnu99", "-Os", "-fno-asynchronous-unwind-tables"]

# Each call counts with the best of its times, which leaves interruptions out.
STOPWATCH = """\
#define main run_vectors
#include "d_test.c"
#undef main
#include <time.h>

enum { COUNT = sizeof CALLS / sizeof CALLS[0] };
static double best[COUNT];

static double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec * 1e3 + t.tv_nsec / 1e6;
}

int main(void) {
  double worst = 0;
  if (run_vectors() != 0) return 1;
  for (int round = 0; round < 5; round++) {
    for (uint32_t v = 0; v < COUNT; v++) {
      double began = now();
      passes(v);
      double took = now() - began;
      if (round == 0 || took < best[v]) best[v] = took;
    }
  }
  for (uint32_t v = 0; v < COUNT; v++) if (best[v] > worst) worst = best[v];
  printf("%zu %f\\n", sizeof diagnoser, worst);
  return 0;
}
"""


@dataclass(frozen=True)
class Build:
    """Its targets are the greatest values of some figures, by their units."""

    family: str
    size: int
    form: str
    targets: dict[str, int] = field(default_factory=dict)

    def __str__(self) -> str:
        return f"{self.family} {self.size}"


ROM, RAM, SECONDS, STEP = "kB of ROM", "kB of RAM", "s", "ms"

BUILDS = [
    Build("power", 34, "table"),
    Build("power", 34, "tracker"),
    Build("power", 64, "tracker", {SECONDS: 15, ROM: 48, RAM: 32, STEP: 1}),
    Build("power", 64, "tracker --resync"),
    Build("power-double", 64, "tracker"),
    Build("tanks", 4, "tracker", {ROM: 32}),
    Build("tanks", 4, "tracker --resync"),
    Build("attitude", 24, "tracker", {ROM: 32}),
    Build("attitude", 24, "tracker --resync"),
]


def run(folder: Path, *command: str) -> list[str]:
    """Returns the words of the last line that a program prints."""
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    if done.returncode != 0:
        raise WrongAnswer(f"{' '.join(command)}: {done.stdout}{done.stderr}")
    return done.stdout.strip().rpartition("\n")[2].split()


def row(build: Build, runner: Runner) -> list[str]:
    folder = runner.folder
    spec = FAMILIES[build.family](build.size).write(folder)
    command = ["synthesize", str(spec), "-o", str(folder / "d.c"), "--form"]
    answer, cost = runner.call(*command, *build.form.split(), "--test-vectors")
    (folder / "stopwatch.c").write_text(STOPWATCH, encoding="ascii")
    run(folder, *GCC, "-c", "d.c")
    text, data, zeroed = map(int, run(folder, "size", "d.o")[:3])
    run(folder, *GCC, "stopwatch.c", "d.o", "-o", "stopwatch")
    ram, step = map(float, run(folder, "./stopwatch"))
    require("variables of its own", data + zeroed, 0)
    require("the stated RAM", answer["ramBytes"], ram)
    figures = {SECONDS: cost.seconds, ROM: text / 1e3, RAM: ram / 1e3, STEP: step}
    met = all(figures[unit] <= most for unit, most in build.targets.items())
    return [
        f"`{build}`",
        f"`{build.form}`",
        f"{cost.seconds:.1f} s",
        f"{cost.cpu_seconds:.1f} s",
        f"{answer['tracker']['capacity']:,} states" if "tracker" in answer else "",
        f"{text / 1e3:.1f} kB",
        f"{answer['romBytes'] / 1e3:.1f} kB",
        f"{ram / 1e3:.1f} kB",
        f"{step:.3f} ms",
        ", ".join(f"{most} {unit}" for unit, most in build.targets.items()),
        ("yes" if met else "no") if build.targets else "",
    ]
