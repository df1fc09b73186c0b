"""Feared events of the examples, and their cut sets of up to two faults."""

from itertools import product
from typing import NamedTuple


class Hazard(NamedTuple):
    """A file below `examples`, lines to add to it, and the sets of its one event."""

    example: str
    declarations: list[str]
    sets: list[list[str]]


def attitude() -> Hazard:
    """An upset that recurs raises no alarm. Else A must fail, and B after or beside."""
    pairs = product(["bias", "dead"], ["bias", "dead", "upset"])
    sets = [["imu_a.upset"], *([f"imu_a.{a}", f"imu_b.{b}"] for a, b in pairs)]
    return Hazard("attitude/recovery.aslk", [], sets)


def blackout() -> Hazard:
    """A tie need not be closed, so each bus is lost with any one part of its feed."""

    def feed(b: int) -> list[str]:
        battery = [f"battery[{b}].die", f"battery[{b}].breaker.fail"]
        return [*battery, f"bus[{b}].feed.relay.stuck_open"]

    lost = "bus[b].volt == Off and bus[b].feed.relay.commanded"
    return Hazard(
        "power-system/spec.aslk",
        [f"feared Blackout = all(b in 1..2: {lost})"],
        [sorted(pair) for pair in product(feed(1), feed(2))],
    )


HAZARDS = {"attitude-loop": attitude(), "power-blackout": blackout()}
