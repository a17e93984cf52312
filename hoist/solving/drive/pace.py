"""Checks the speed asked of the load against the speed that the motor gives through a fixed ratio."""

import math
from collections.abc import Sequence

from hoist.ledger import Ledger
from hoist.solving.drive.balance import AGREEMENT
from hoist.solving.drive.gearbox import WISHES
from hoist.solving.drive.network import Derivation, Given
from hoist.solving.drive.quantities import WISHED, kind_of, record
from hoist.solving.drive.question import Question
from hoist.solving.drive.relations import MOTOR, OUTPUT, REQUIRED, ways


def missed_wish(question: Question, givens: Sequence[Given]) -> Given | None:
    """The speed, velocity or time asked of the load, if the motor's speed gives another; else None."""
    wishes = [given for given in givens if given.key in WISHES]
    # A second wish or the load's power would rest on this speed, and so could not be kept either.
    if len(wishes) != 1 or any(given.key == OUTPUT.power for given in givens):
        return None
    (wish,) = wishes
    sheet = Derivation(ways(question, REQUIRED)).add(*(given for given in givens if given is not wish))
    if not sheet.values.keys() >= {MOTOR.speed, wish.key}:
        return None
    driven = sheet.roots[MOTOR.speed] <= sheet.roots[wish.key]
    met = math.isclose(sheet.values[wish.key], wish.value, rel_tol=AGREEMENT)
    return wish if driven and not met else None


def compare_pace(ledger: Ledger, wish: Given, reached: float) -> None:
    record(ledger, Derivation(()).add(wish), wish.key, WISHED)
    check = ledger.at_most if wish.key == "output.time" else ledger.at_least
    hint = "the drive is too slow: take a faster motor or a smaller ratio"
    check(wish.key, reached, wish.value, "supply against demand", kind_of(wish.key), hint, "form")
