"""Proofs of parts that do not rotate under their load, which comes and goes with each lift."""

from hoist.elements import pin
from hoist.elements.shaft import Loading, Notch, steel_at, strength_at
from hoist.kinds import Stress
from hoist.ledger import Ledger
from hoist.sizing.components.service import GearService
from hoist.sizing.components.shafts.proof import bending_cycle, check_notch, pulsating
from hoist.tables.materials import material

HINT = "use more falls (up to 12) or a larger drum, or a motor and a brake no stronger than needed"


def yield_strength(name: str, thickness: float) -> float:
    """The yield strength of a steel in this thickness, or of a cast iron."""
    metal = material(name)
    return strength_at(metal, thickness)[1] if metal.size_group else metal.yield_strength


def check_stress(ledger: Ledger, name: str, stress: float, strength: float, service: GearService) -> None:
    """Check the safety against yield at the peak load, from a nominal `stress` at the rated load."""
    strength = ledger.put(f"{name}_strength", strength, Stress, "R_e", "table", "its material")
    safety = ledger.calc(f"{name}_safety", pin.yield_safety, strength, service.peak_factor, stress)
    ledger.at_least(name, safety, service.task.spec.safety.shaft_yield, pin.NOMINAL, hint=service.hint(HINT))


def check_section(
    ledger: Ledger,
    notch: Notch,
    steel: tuple[str, float],
    moment: float,
    torque: float,
    service: GearService,
    reversed_bending: bool = False,
) -> None:
    """Prove a notch to DIN 743, with loads that pulsate from zero. `steel` is a name and a blank's size."""
    usual, peak = service.dynamic_factor, max(service.peak_factor, service.dynamic_factor)
    bending = pulsating(ledger, "moment", moment, usual, peak)
    if reversed_bending:
        bending = bending_cycle(ledger, moment, usual, peak)
    loading = Loading(bending=bending, torsion=pulsating(ledger, "torque", torque, usual, peak))
    strength, least = steel_at(ledger, material(steel[0]), steel[1]), service.task.spec.safety
    check_notch(ledger, notch, strength, loading, (least.shaft_fatigue, least.shaft_yield), HINT)
