"""Proves a machined or cast body, such as a web or a carrier, against yield and fatigue."""

from hoist.elements import endurance
from hoist.elements.shaft import strength_at
from hoist.ledger import Ledger
from hoist.provenance import constant
from hoist.sizing.components.service import GearService
from hoist.sizing.components.still_parts import HINT, check_stress
from hoist.stated import derived
from hoist.tables.materials import Material

NOTCH = constant(2.0)  # the fatigue notch factor of a fillet, a keyway's corner or a row of tooth roots


def prove_body(
    ledger: Ledger,
    stress: float,
    metal: Material,
    thickness: float,
    service: GearService,
    turning: bool,
    notch: float = NOTCH,
    prestress: float = 0.0,
) -> None:
    """Prove the nominal `stress` at the rated load, in a part that was heat-treated in this `thickness`.

    In a part that is `turning` against its load, or whose torque reverses, the stress reverses too. Otherwise
    it rises from zero in each cycle. A steady `prestress` takes its share of each strength.
    """
    tensile, yielding = _strengths(metal, thickness)
    if prestress:
        yielding = ledger.calc("spare_strength", endurance.spare_strength, yielding, prestress)
    check_stress(ledger, "yield", stress, yielding, service)
    ratio = endurance.STEEL_RATIO if metal.size_group else endurance.IRON_RATIO
    endured = ledger.calc(
        "reversed_strength", endurance.reversed_amplitude, ratio, endurance.SURFACE, tensile
    )
    if prestress:
        endured = ledger.calc("spare_amplitude", endurance.spare_amplitude, endured, prestress, tensile)
    turning = turning or service.task.reversing
    if not turning:
        lifts = service.cases.cycles
        endured = ledger.calc("endurable_amplitude", endurance.pulsating_amplitude, endured, tensile, lifts)
    acting = (
        notch,
        service.dynamic_factor,
        stress if turning else derived("stress_amplitude", "sigma / 2", sigma=stress),
    )
    safety = ledger.calc("fatigue_safety", endurance.fatigue_safety, endured, *acting)
    ledger.at_least(
        "fatigue", safety, service.task.spec.safety.shaft_fatigue, endurance.GOODMAN, hint=service.hint(HINT)
    )
    ledger.unconfirmed(
        "Hubs, webs, hoops and carriers: the factors for notch and surface, and cast iron's endurance limit."
    )


def _strengths(metal: Material, thickness: float) -> tuple[float, float]:
    return (
        strength_at(metal, thickness) if metal.size_group else (metal.tensile_strength, metal.yield_strength)
    )
