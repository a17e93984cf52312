"""Derives every value of a drive that follows from the given ones, and refuses contradictions."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from hoist.errors import InputError
from hoist.ledger import ROUNDING
from hoist.solving.drive.givens import HANGING, default, fallbacks
from hoist.solving.drive.network import Derivation, Given
from hoist.solving.drive.quantities import shown
from hoist.solving.drive.question import Question
from hoist.solving.drive.relations import (
    MOTOR,
    MOTOR_EFFICIENCY,
    REQUIRED,
    TRAIN_EFFICIENCY,
    ShaftKeys,
    links,
    ways,
)

AGREEMENT = 0.01  # two values that are rounded to three digits can differ by this much
LOADS = ("power", "torque", "input_power")


@dataclass(frozen=True)
class Balance:
    """A solved drive. `compared` names the power or torque known both for the motor and for the load.

    `repeated` are the given values that follow from the others, within rounding, and were not used.
    """

    sheet: Derivation
    compared: str | None
    repeated: tuple[Given, ...]

    @property
    def first(self) -> ShaftKeys:
        """The keys of the power and the torque that the first stage takes from the motor."""
        return REQUIRED if self.compared else MOTOR


def balance(question: Question, givens: Sequence[Given]) -> Balance:
    """Solve a drive for the motor's and the load's side apart; if that leaves one open, set the two equal."""
    apart, repeated = Derivation(ways(question, REQUIRED)), []
    for given in givens:
        if given.key in apart.values:
            _require_agreement(apart, given)
            repeated.append(given)
        else:
            apart.add(given)
    gain = apart.values.get(MOTOR_EFFICIENCY, 1) - 1
    if question.motor.efficiency is None and ROUNDING < gain <= AGREEMENT:  # only rounding puts it above 1
        return balance(question, [default(MOTOR_EFFICIENCY), *givens])
    for fallback in fallbacks(question):
        if fallback.key not in apart.values:
            apart.add(fallback)
    known = apart.values.keys()
    compared = next((n for n in LOADS if known >= {getattr(MOTOR, n), getattr(REQUIRED, n)}), None)
    sheet = Derivation(apart.ways if compared else ways(question, MOTOR)).add(*apart.givens.values())
    _require_losses(question, sheet)
    return Balance(sheet, compared, tuple(repeated))


def _require_agreement(sheet: Derivation, given: Given) -> None:
    found = sheet.values[given.key]
    if not math.isclose(found, given.value, rel_tol=AGREEMENT):
        hangs = sheet.givens.get(HANGING.key) is HANGING and HANGING.key in sheet.roots[given.key]
        remark = '; the weight hangs, unless a slope is given or asked for with slope = "?"' if hangs else ""
        raise InputError(
            f"{given.place.removeprefix('drive.')}: found {shown(given.key, given.value)}, but "
            f"{shown(given.key, found)} follows from {_grounds(sheet, given.key)}; "
            f"correct one of these values or leave it out{remark}"
        )


def _require_losses(question: Question, sheet: Derivation) -> None:
    """Refuse input from which an efficiency above 1 follows, for one element or for several together."""
    values = sheet.values
    parts = [link.efficiency for link in links(question)]
    found = {key: values[key] for key in (MOTOR_EFFICIENCY, *parts, TRAIN_EFFICIENCY) if key in values}
    if TRAIN_EFFICIENCY in found and not found.keys() >= set(parts):
        found[TRAIN_EFFICIENCY] /= math.prod(values.get(key, 1.0) for key in parts)
    for key, value in found.items():
        if value > 1 + ROUNDING:
            what = "the other stages" if key == TRAIN_EFFICIENCY and parts else key
            raise InputError(
                f"an efficiency of {value:.5g} for {what} follows from {_grounds(sheet, key)}, and none "
                "is above 1; correct one of these values"
            )


def _grounds(sheet: Derivation, key: str) -> str:
    return ", ".join(sheet.places(key)) or "stages that change no speed"
