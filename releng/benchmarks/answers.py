"""Holds what a command printed to the answers that its model is known to have."""

from typing import Any

from .families import Model


class WrongAnswer(Exception):
    """The tool failed, or said something else than the model is known to give."""


def require(what: str, found: object, expected: object) -> None:
    if found != expected:
        raise WrongAnswer(f"{what}: {found}, and not {expected}")


def check(model: Model, answer: Any) -> None:
    require("alarms", [alarm["name"] for alarm in answer["alarms"]], list(model.alarms))
    for alarm in answer["alarms"]:
        found, (_, right) = alarm["diagnosability"], model.alarms[alarm["name"]]
        if found not in right.split():
            raise WrongAnswer(f"{alarm['name']}: {found}, and not {right}")


def isolation(model: Model, answer: Any) -> None:
    rows = {row["name"]: row for row in answer["faults"]}
    require("faults", sorted(rows), sorted(model.rows))
    for fault, right in model.rows.items():
        row = rows[fault]
        found = row["detected"], row["isolated"], row["confusedWithNormal"]
        require(fault, found, right[:3])
        if right.confused_with is not None:
            alike = sorted(row["confusedWith"])
            require(f"{fault} is confused with", alike, sorted(right.confused_with))


def verify(model: Model, answer: Any) -> None:
    claims = {a["name"]: (a["correct"], a["complete"]) for a in answer["alarms"]}
    require("correct and complete", claims, model.claims)


def synthesize(model: Model, answer: Any) -> None:
    if model.states is not None:
        require("states", answer["states"], model.states)


def fails(answer: Any) -> bool:
    """Tells whether an answer has something that makes the exit code 1."""
    return any(
        alarm.get(claim) is False
        for alarm in answer.get("alarms", [])
        for claim in ("realizable", "correct", "complete")
    )


CHECKS = {
    "check": check,
    "report": check,
    "isolation": isolation,
    "verify": verify,
    "synthesize": synthesize,
}
