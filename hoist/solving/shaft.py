"""A plain shaft, solid or hollow, by its nominal stress in torsion, in bending or in both."""

from functools import partial
from typing import Annotated

from hoist.elements.pin import equivalent_stress
from hoist.elements.shaft import diameters
from hoist.elements.shaft.limits import bending_stress, torsional_stress
from hoist.errors import InputError
from hoist.files import units
from hoist.files.fields import Within
from hoist.kinds import Length, Number, Torque
from hoist.ledger import Ledger
from hoist.solving import limits
from hoist.solving.limits import GIVEN, MOMENT, NORMAL, SHEAR, Limit, RoundPart
from hoist.solving.sizes import PREFERRED, on_offer


class Question(RoundPart):
    torque: Annotated[float | None, MOMENT] = None
    bending_moment: Annotated[float | None, MOMENT] = None
    bore: Annotated[float | None, Within(0, 2000, units.LENGTH)] = None
    bore_ratio: Annotated[float | None, Within(0, 0.95)] = None


def solve(ledger: Ledger, question: Question) -> None:
    """Size the shaft if it has no diameter, and check it."""
    limits.one_limit(question, limits.STEEL_LIMITS, needed=not question.diameter)
    limits.not_both(question, "bore", "bore_ratio")
    if question.bore and question.diameter and question.bore >= question.diameter:
        raise InputError(
            f"bore: found {question.bore:g} mm; it must be less than the diameter, {question.diameter:g} mm"
        )
    moment = _loads(ledger, question)
    if question.bore:
        ledger.put("bore", question.bore, Length, "d_i", "given", GIVEN)
    if question.bore_ratio:
        ledger.put("bore_ratio", question.bore_ratio, Number, "k", "given", GIVEN)
    ledger.not_checked("Notches, fatigue, deflection and the buckling of a thin wall.")

    # The key decides, not its value: a moment that happens to be zero must not change what the limit means.
    kind = SHEAR if question.bending_moment is None else NORMAL
    series = on_offer(question.sizes, PREFERRED)
    limit, diameter = limits.size_round(ledger, question, kind, series, partial(_required, question, moment))
    if diameter:
        hint = "use a thicker shaft or a stronger steel"
        limit.judge(ledger, _stress(ledger, question, diameter), hint)


def _loads(ledger: Ledger, question: Question) -> float:
    """Record a shaft's loads, and return the torque, bending moment or equivalent moment to size it for."""
    torque, bending = question.torque, question.bending_moment
    if bending is None:
        if torque is None:
            raise InputError("torque: missing; give torque, bending_moment or both")
        return limits.load(ledger, "torque", torque, Torque, "T")
    if not torque:
        return limits.load(ledger, "bending_moment", bending, Torque, "M_b")
    torque = limits.load(ledger, "torque", torque, Torque, "T")
    bending = ledger.put("bending_moment", abs(bending), Torque, "M_b", "given", GIVEN)
    return float(ledger.calc("equivalent_moment", diameters.equivalent_moment, bending, torque))


def _required(question: Question, moment: float, ledger: Ledger, limit: Limit) -> float | None:
    if not limit.allowed:
        return None
    twisted = limit.kind is SHEAR
    solid = diameters.for_torsion if twisted else diameters.for_bending
    least: float
    if ratio := question.bore_ratio:
        hollow = diameters.hollow_for_torsion if twisted else diameters.hollow_for_bending
        least = ledger.calc("required_diameter", hollow, moment, limit.allowed, ratio)
        ledger.calc("required_bore", diameters.bore, ratio, least)
    elif question.bore:
        least = diameters.round_bore(
            ledger.calc("solid_diameter", solid, moment, limit.allowed), question.bore
        )
        ledger.put("required_diameter", least, Length, "d_min", "solved", "tube of the same section modulus")
    else:
        least = ledger.calc("required_diameter", solid, moment, limit.allowed)
    return least


def _stress(ledger: Ledger, question: Question, diameter: float) -> float:
    bore = question.bore or 0.0
    if question.bore_ratio:
        bore = ledger.calc("bore", diameters.bore, question.bore_ratio, diameter)
    if bore >= diameter:
        raise InputError(f"bore: found {bore:g} mm, which leaves no wall in a shaft of {diameter:g} mm")
    torque, bending = abs(question.torque or 0.0), abs(question.bending_moment or 0.0)
    if question.bending_moment is None:
        return float(ledger.calc("stress", torsional_stress, torque, diameter, bore))
    if not torque:
        return float(ledger.calc("stress", bending_stress, bending, diameter, bore))
    normal = ledger.calc("bending_stress", bending_stress, bending, diameter, bore)
    shear = ledger.calc("torsional_stress", torsional_stress, torque, diameter, bore)
    return float(ledger.calc("stress", equivalent_stress, normal, shear))
