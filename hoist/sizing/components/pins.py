"""Proves pins and the eyes that hold them. Forces are those at the rated load."""

from collections.abc import Sequence
from functools import cache

from hoist.elements import pin as formulas
from hoist.elements.shaft import strength_at
from hoist.kinds import Force, Length, Stress, Torque
from hoist.ledger import Ledger
from hoist.shapes.blocks import PIN_STEEL, PLATE, Pin
from hoist.sizing.components.service import Service
from hoist.sizing.tools.series import DIAMETERS, PLATES, at_least, round_up
from hoist.tables.materials import material
from hoist.tables.rings import shaft_rings

Loads = Sequence[tuple[float, float]]  # z from the pin's middle, and force

PIN_DIAMETERS = tuple(ring.nominal for ring in shaft_rings() if ring.nominal in DIAMETERS)
HINT = "use more falls, or a motor that is less oversized"


def prove_pin(ledger: Ledger, pin: Pin, loads: Loads, service: Service) -> float:
    """Prove a pin as a beam between the middles of its two plates. Return the larger plate's force."""
    half = pin.span / 2
    first = sum(force * (half - z) for z, force in loads) / pin.span
    larger = max(first, sum(force for _, force in loads) - first)
    moment = max(first * (at + half) - sum(f * (at - z) for z, f in loads if z < at) for at, _ in loads)
    ledger.put("diameter", pin.diameter, Length, "d", "chosen", "the thinnest that holds")
    ledger.put("span", pin.span, Length, "l", "chosen", "geometry")
    ledger.put("shear_force", larger, Force, "V", "solved", "statics")
    ledger.put("moment", moment, Torque, "M", "solved", "statics")
    stress = pin_stress(ledger, moment, larger, pin.diameter)
    strength = ledger.put("strength", _strength(PIN_STEEL, pin.diameter), Stress, "R_e", "table", "DIN 743-2")
    _check_yield(ledger, "yield", stress, strength, service)
    return larger


def pin_stress(ledger: Ledger, moment: float, force: float, diameter: float) -> float:
    """The equivalent stress in a round bar under a bending moment and a shear force."""
    bending = ledger.calc("bending_stress", formulas.bending_stress, moment, diameter)
    shear = ledger.calc("shear_stress", formulas.shear_stress, force, diameter)
    return float(ledger.calc("stress", formulas.equivalent_stress, bending, shear))


def prove_eye(
    ledger: Ledger, force: float, bore: float, thickness: float, radius: float, service: Service
) -> None:
    """Prove a plate's eye: the bearing pressure in its bore, and the `radius` of material round it."""
    ledger.put("thickness", thickness, Length, "t", "chosen", "the thinnest plate that holds")
    strength = ledger.put("strength", _strength(PLATE, thickness), Stress, "R_e", "table", "DIN 743-2")
    pressure = ledger.calc("pressure", formulas.mean_stress, force, bore, thickness)
    _check_yield(ledger, "pressure", pressure, strength, service)
    safety = service.task.spec.safety.shaft_yield
    load = safety, service.peak_factor, force
    least = ledger.calc("least_radius", formulas.least_eye_radius, *load, thickness, strength, bore)
    ledger.at_least("radius", radius, least, formulas.EYE, Length, HINT, "form")
    ledger.unconfirmed("{}: the least material round a pin's hole.", formulas.EYE)


def prove_section(ledger: Ledger, force: float, width: float, thickness: float, service: Service) -> None:
    """Prove a plate's cross-section in tension against yield."""
    stress = ledger.calc("stress", formulas.mean_stress, force, width, thickness)
    _check_yield(ledger, "yield", stress, _strength(PLATE, thickness), service)


def eye_radius(force: float, bore: float, thickness: float, service: Service) -> float:
    factors = service.task.spec.safety.shaft_yield, service.peak_factor
    return round_up(formulas.least_eye_radius(*factors, force, thickness, _strength(PLATE, thickness), bore))


def plate_for(force: float, width: float, least: float, service: Service) -> float:
    """The thinnest plate from `least` up that bears a force on this width."""
    demand = service.task.spec.safety.shaft_yield * service.peak_factor * force / width
    bearing = (t for t in PLATES if t * _strength(PLATE, t) >= demand)
    return at_least(
        PLATES, max(least, next(bearing, demand / _strength(PLATE, PLATES[-1]))), "a block's plate"
    )


def _check_yield(ledger: Ledger, name: str, stress: float, strength: float, service: Service) -> None:
    safety = ledger.calc(f"{name}_safety", formulas.yield_safety, strength, service.peak_factor, stress)
    ledger.at_least(name, safety, service.task.spec.safety.shaft_yield, formulas.NOMINAL, hint=HINT)


@cache
def _strength(steel: str, thickness: float) -> float:
    return strength_at(material(steel), thickness)[1]
