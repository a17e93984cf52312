"""Proves pins and the eyes that hold them. Forces are those at the rated load."""

import math
from collections.abc import Sequence

from hoist.elements import pin as formulas
from hoist.elements import steelwork
from hoist.elements.shaft import strength_at
from hoist.kinds import Force, Length, Stress, Torque
from hoist.ledger import ROUNDING, Ledger
from hoist.provenance import constant, scalar
from hoist.shapes.blocks import PIN_STEEL, PLATE, Pin
from hoist.sizing.components.service import Service
from hoist.sizing.components.steelwork import check_fatigue
from hoist.sizing.tools.series import DIAMETERS, PLATES, next_size, round_up
from hoist.stated import STATICS, dimension, solved
from hoist.tables.materials import material
from hoist.tables.rings import shaft_rings

Loads = Sequence[tuple[float, float]]  # z from the pin's middle, and force

PIN_DIAMETERS = tuple(ring.nominal for ring in shaft_rings() if ring.nominal in DIAMETERS)
HINT = "use more falls (up to 12), or a motor that is less oversized"
# Detail categories of EN 1993-1-9, in N/mm². They give a stronger steel no credit.
PLAIN_CATEGORY = constant(160.0)  # a bar without a notch
HOLE_CATEGORY = constant(90.0)  # the net section beside a hole, in bending
EYE_CATEGORY = constant(50.0)  # the net section beside a loose pin that brings the load


def prove_pin(ledger: Ledger, pin: Pin, loads: Loads, service: Service) -> float:
    """Prove a pin as a beam between the middles of its two plates. Return the larger plate's force."""
    half = pin.span / 2
    first = sum(force * (half - z) for z, force in loads) / pin.span
    larger = max(first, sum(force for _, force in loads) - first)
    moment = max(first * (at + half) - sum(f * (at - z) for z, f in loads if z < at) for at, _ in loads)
    diameter = ledger.put("diameter", pin.diameter, Length, "d", "chosen", "the thinnest that holds")
    ledger.put("span", pin.span, Length, "l", "chosen", "geometry")
    larger = ledger.put("shear_force", larger, Force, "V", "solved", "statics")
    moment = ledger.put("moment", moment, Torque, "M", "solved", "statics")
    stress = pin_stress(ledger, moment, larger, diameter)
    strength = ledger.put("strength", _strength(PIN_STEEL, pin.diameter), Stress, "R_e", "table", "DIN 743-2")
    _check_yield(ledger, "yield", stress, strength, service)
    check_fatigue(ledger, "fatigue", stress, PLAIN_CATEGORY, service)
    return larger


def pin_stress(ledger: Ledger, moment: float, force: float, diameter: float) -> float:
    """The equivalent stress in a round bar under a bending moment and a shear force."""
    diameter = dimension("diameter", diameter)
    bending = ledger.calc("bending_stress", formulas.bending_stress, moment, diameter)
    shear = ledger.calc("shear_stress", formulas.shear_stress, force, diameter)
    return scalar(ledger.calc("stress", formulas.equivalent_stress, bending, shear))


def prove_eye(
    ledger: Ledger, force: float, bore: float, thickness: float, radius: float, service: Service
) -> None:
    """Prove a plate's eye: the bearing pressure in its bore, and the `radius` of material round it."""
    force = solved("force", force, STATICS)
    thickness = ledger.put("thickness", thickness, Length, "t", "chosen", "the thinnest plate that holds")
    strength = ledger.put("strength", _strength(PLATE, thickness), Stress, "R_e", "table", "DIN 743-2")
    pressure = ledger.calc("pressure", formulas.mean_stress, force, bore, thickness)
    _check_yield(ledger, "pressure", pressure, strength, service)
    load = *_worst_case(service), force
    least = ledger.calc("least_radius", formulas.least_eye_radius, *load, thickness, strength, bore)
    ledger.at_least("radius", radius, least, formulas.EYE, Length, HINT, "form")
    net = ledger.calc(
        "net_stress", formulas.net_stress, force, dimension("eye_radius", radius), bore, thickness
    )
    check_fatigue(ledger, "fatigue", net, EYE_CATEGORY, service)
    ledger.unconfirmed("{}: the least material round a pin's hole.", formulas.EYE)
    ledger.unconfirmed("The detail categories of the blocks' pins, eyes, crosshead and welds.")


def eye_radius(force: float, bore: float, thickness: float, service: Service) -> float:
    """The least radius of an eye that neither yields nor cracks."""
    strength = plate_strength(thickness)
    static = formulas.least_eye_radius(*_worst_case(service), force, thickness, strength, bore)
    endured = steelwork.endured_range(EYE_CATEGORY, service.cases.cycles, steelwork.FATIGUE_SAFETY)
    net_width = steelwork.lifting_range(service.hoist_factor, service.task.duty.cubic_mean, force / thickness)
    return round_up(max(static, (bore + net_width / endured) / 2))


def plate_strength(thickness: float) -> float:
    """The yield strength of the blocks' plates."""
    return _strength(PLATE, thickness)


def plate_for(force: float, width: float, least: float, service: Service) -> float:
    """The thinnest plate from `least` up that bears a force on this width."""
    demand = math.prod(_worst_case(service)) * force / width
    bearing = (t for t in PLATES if t * _strength(PLATE, t) >= demand)
    return next_size(
        PLATES, max(least, next(bearing, demand / _strength(PLATE, PLATES[-1]))), "a block's plate"
    )


def has_plate(force: float, width: float, service: Service) -> bool:
    """Whether the thickest stock plate bears a force on this width."""
    return math.prod(_worst_case(service)) * force / width <= PLATES[-1] * _strength(PLATE, PLATES[-1])


def _worst_case(service: Service) -> tuple[float, float]:
    """The safety and the load factor that ask most: of the drive's peak, or of load case I or III."""
    cases = (
        (service.task.spec.safety.shaft_yield, service.peak_factor),
        (steelwork.REGULAR_SAFETY, service.cases.regular),
        (steelwork.EXCEPTIONAL_SAFETY, service.cases.exceptional),
    )
    most = max(map(math.prod, cases)) * (1 - ROUNDING)  # of two that ask the same, rounding must not pick
    return next(case for case in cases if math.prod(case) >= most)


def _check_yield(ledger: Ledger, name: str, stress: float, strength: float, service: Service) -> None:
    least, factor = _worst_case(service)
    safety = ledger.calc(f"{name}_safety", formulas.yield_safety, strength, factor, stress)
    ledger.at_least(name, safety, least, formulas.NOMINAL, hint=HINT)


def _strength(steel: str, thickness: float) -> float:
    return strength_at(material(steel), thickness)[1]
