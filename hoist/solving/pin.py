"""A solid pin or axle, by its mean shear stress and the pressure in its bores."""

import math
from dataclasses import replace
from functools import partial
from typing import Annotated

from hoist.elements import pin
from hoist.elements.strength import SOURCE
from hoist.errors import InputError
from hoist.files.fields import Count
from hoist.kinds import Force, Length, Stress
from hoist.ledger import Ledger
from hoist.solving import limits
from hoist.solving.limits import FORCE, GIVEN, SHEAR, SIZE, STRESS, Limit, RoundPart
from hoist.solving.sizes import PREFERRED, Series, on_offer

CLEVIS_PINS = (
    3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 27, 30, 33, 36, 40, 45, 50, 55, 60, 70, 80, 90, 100,
)  # fmt: skip
CONFIRMED_UP_TO = 16
MILD_SHEAR = 235 / math.sqrt(3)  # N/mm², at which the weakest structural steel yields in shear
DIAMETERS = Series(
    (*CLEVIS_PINS, *(size for size in PREFERRED.sizes if size > CLEVIS_PINS[-1])),
    "ISO 2341; above 100 mm ISO 3",
)


class Question(RoundPart):
    force: Annotated[float, FORCE]
    shear_planes: Annotated[int | None, Count(1, 100)] = None
    bearing_length: Annotated[float | None, SIZE] = None
    allowed_pressure: Annotated[float | None, STRESS] = None


def solve(ledger: Ledger, question: Question) -> None:
    """Size the pin if it has no diameter, and check it."""
    length, allowed = question.bearing_length, question.allowed_pressure
    if allowed and not length:
        raise InputError("bearing_length: missing; allowed_pressure needs the length that carries the force")
    in_shear = any(getattr(question, key) for key in limits.STEEL_LIMITS)
    limits.one_limit(
        question, limits.STEEL_LIMITS, needed=not question.diameter and (in_shear or not allowed)
    )

    force = limits.load(ledger, "force", question.force, Force, "F")
    planes = limits.given_or_default(ledger, "shear_planes", question.shear_planes, 1, "n")
    shear = ledger.calc("shear_force", pin.shear_force, force, planes)
    if length:
        ledger.put("bearing_length", length, Length, "l", "given", GIVEN)
    if allowed:
        ledger.put("allowed_pressure", allowed, Stress, "p_zul", "given", GIVEN)
    else:
        ledger.not_checked("The pressure in the bores, because no limit is given for it.")
    ledger.not_checked("The pin's bending, which governs a long or loose pin, and the eyes round it.")

    series = on_offer(question.sizes, DIAMETERS)
    unproven = not (in_shear or question.diameter)  # sized for the pressure alone, it might shear off
    if unproven:
        least = pin.diameter_for_shear(shear, MILD_SHEAR)
        series = replace(series, sizes=[size for size in series.sizes if size >= least] or series.sizes)
    limit, diameter = limits.size_round(ledger, question, SHEAR, series, partial(_required, question, shear))
    if not diameter:
        return
    if not (question.diameter or question.sizes) and CONFIRMED_UP_TO < diameter <= CLEVIS_PINS[-1]:
        ledger.unconfirmed("The diameters of ISO 2341 above {} mm.", CONFIRMED_UP_TO)
    if unproven:
        limit = Limit(SHEAR, ledger.put("allowed_stress", MILD_SHEAR, Stress, "τ_zul", "chosen", "default"))
        ledger.assume("No limit is given for shear, so the pin must not yield if it is of S235.")
    stress = ledger.calc("stress", pin.shear_stress, shear, diameter)
    limit.judge(ledger, stress, "use a thicker pin, a stronger steel or more shear planes")
    if length:
        pressure = ledger.calc("pressure", pin.bore_pressure, force, diameter, length)
        if allowed:
            ledger.at_most("pressure", pressure, allowed, SOURCE, Stress, "use a thicker pin or longer bores")


def _required(question: Question, shear: float, ledger: Ledger, limit: Limit) -> float | None:
    length, allowed = question.bearing_length, question.allowed_pressure
    both = limit.allowed and allowed
    found: list[float] = []
    if limit.allowed:
        key = "diameter_for_shear" if both else "required_diameter"
        found.append(ledger.calc(key, pin.diameter_for_shear, shear, limit.allowed))
    if allowed:
        key = "diameter_for_pressure" if both else "required_diameter"
        found.append(ledger.calc(key, pin.diameter_for_pressure, abs(question.force), length, allowed))
    if both:
        return float(ledger.calc("required_diameter", pin.least_diameter, *found))
    return found[0] if found else None
