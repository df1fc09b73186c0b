"""Times the language server from an edit in a large plant to its errors."""

import json
import statistics
import subprocess
import time
from pathlib import Path
from typing import IO, Any

from .answers import WrongAnswer

# So many units make 5,000 lines.
UNITS = 294
WARM_UP, EDITS = 10, 20

UNIT = """\
// Unit NUMBER
component UnitNUMBER(event tick, powered: bool) {
  observable start, stop
  fault leak
  var charge: 0..6 = 6
  def gain = (if powered then 1 else 0) - (if Leaking then 2 else 0)
  sensor level = if charge > 4 then High else if charge > 2 then Mid else Low
  initial state Idle { on start when powered -> Busy }
  state Busy {
    on stop when charge > 0 -> Idle
    on leak -> Leaking
  }
  state Leaking { on start, stop }
  on tick do charge := max(0, min(6, charge + gain))
}

"""


def plant() -> str:
    units = range(UNITS)
    return "".join(
        [
            "enum Level { Low, Mid, High }\n",
            *(UNIT.replace("NUMBER", str(n)) for n in units),
            "plant Big {\n  hidden tick\n",
            *(f"  instance u{n} = Unit{n}(tick, u0.Busy)\n" for n in units),
            "}\n",
        ]
    )


def send(server: IO[bytes], method: str, params: object, **more: object) -> None:
    message = {"jsonrpc": "2.0", "method": method, "params": params, **more}
    body = json.dumps(message).encode()
    server.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
    server.flush()


def published(server: IO[bytes]) -> Any:
    while True:
        length = int(server.readline().split(b":")[1])
        server.readline()
        message = json.loads(server.read(length))
        if message.get("method") == "textDocument/publishDiagnostics":
            return message["params"]["diagnostics"]


def type_into(
    requests: IO[bytes], answers: IO[bytes], file: Path
) -> dict[str, list[float]]:
    """Returns the milliseconds that each kind of edit took."""
    good = plant()
    bad = good.replace("+ gain", "+ gian", 1)
    texts = {"an error appears": bad, "it disappears": good}
    times: dict[str, list[float]] = {name: [] for name in texts}
    send(requests, "initialize", {"capabilities": {}}, id=0)
    document = {"uri": file.as_uri(), "languageId": "fdi", "version": 0}
    send(requests, "textDocument/didOpen", {"textDocument": document | {"text": good}})
    published(answers)
    for _ in range(WARM_UP + EDITS):
        for name, text in texts.items():
            start = time.perf_counter()
            change = {"textDocument": document, "contentChanges": [{"text": text}]}
            send(requests, "textDocument/didChange", change)
            if bool(published(answers)) != (text == bad):
                raise WrongAnswer(f"wrong diagnostics where {name}")
            times[name].append(1000 * (time.perf_counter() - start))
    return times


def rows(fdi: list[str], folder: Path) -> list[list[str]]:
    """Returns a table, with its heading."""
    pipe = subprocess.PIPE
    with subprocess.Popen([*fdi, "lsp"], stdin=pipe, stdout=pipe) as server:
        assert server.stdin and server.stdout
        times = type_into(server.stdin, server.stdout, folder / "unsaved.plant")
    table = [[f"in a plant of {len(plant().splitlines()):,} lines", "median"]]
    for name, taken in times.items():
        table.append([name, f"{statistics.median(taken[WARM_UP:]):.0f} ms"])
    return table
