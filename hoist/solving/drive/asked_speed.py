"""Checks the speed asked of the load against the speed that the motor gives through a fixed ratio."""

import math
from collections.abc import Sequence

from hoist.ledger import Ledger
from hoist.solving.drive.balance import AGREEMENT
from hoist.solving.drive.gearbox import SPEED_KEYS
from hoist.solving.drive.network import Derivation, Given
from hoist.solving.drive.quantities import ASKED_PREFIX, kind_of, record
from hoist.solving.drive.question import Question
from hoist.solving.drive.relations import MOTOR, OUTPUT, REQUIRED, ways


def missed_speed(question: Question, givens: Sequence[Given]) -> Given | None:
    """The speed, velocity or time asked of the load, if the motor's speed gives another; else None."""
    asked_speeds = [given for given in givens if given.key in SPEED_KEYS]
    # A second speed or the load's power would rest on this speed, and so could not be kept either.
    if len(asked_speeds) != 1 or any(given.key == OUTPUT.power for given in givens):
        return None
    (asked,) = asked_speeds
    sheet = Derivation(ways(question, REQUIRED)).add(*(given for given in givens if given is not asked))
    if not sheet.values.keys() >= {MOTOR.speed, asked.key}:
        return None
    driven = sheet.roots[MOTOR.speed] <= sheet.roots[asked.key]
    met = math.isclose(sheet.values[asked.key], asked.value, rel_tol=AGREEMENT)
    return asked if driven and not met else None


def check_speed(ledger: Ledger, asked: Given, reached: float) -> None:
    record(ledger, Derivation(()).add(asked), asked.key, ASKED_PREFIX)
    check = ledger.at_most if asked.key == "output.time" else ledger.at_least
    hint = "the drive is too slow: take a faster motor or a smaller ratio"
    check(
        asked.key,
        reached,
        asked.value,
        "supply against demand",
        kind_of(asked.key),
        hint,
        "form",
    )
