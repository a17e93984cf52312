"""Proofs of parts whose load comes and goes with each lift, but does not turn round them."""

from hoist.elements import pin
from hoist.elements.shaft import Cycle, Loading, Notch, section_safety, steel_at, strength_at
from hoist.kinds import Stress
from hoist.ledger import Ledger
from hoist.sizing.components.service import Service
from hoist.sizing.components.shafts.proof import PROPORTIONAL_OVERLOAD
from hoist.tables.materials import material

HINT = "use more falls or a larger drum, or a motor and a brake no stronger than needed"


def yield_strength(name: str, thickness: float) -> float:
    """Of a steel in this thickness, or of a cast iron."""
    metal = material(name)
    return strength_at(metal, thickness)[1] if metal.size_group else metal.yield_strength


def check_stress(ledger: Ledger, name: str, stress: float, strength: float, service: Service) -> None:
    """A nominal stress at the rated load, raised to the peak, against yield."""
    ledger.put(f"{name}_strength", strength, Stress, "R_e", "table", "its material")
    safety = ledger.calc(f"{name}_safety", pin.yield_safety, strength, service.peak_factor, stress)
    ledger.at_least(name, safety, service.task.spec.safety.shaft_yield, pin.NOMINAL, hint=HINT)


def check_section(
    ledger: Ledger,
    notch: Notch,
    steel: tuple[str, float],
    moment: float,
    torque: float,
    service: Service,
    reversed_bending: bool = False,
) -> None:
    """DIN 743 with both loads pulsating from zero. `steel` is a name and the blank's diameter."""
    usual, peak = service.hoist_factor, max(service.peak_factor, service.hoist_factor)
    mean = 0.0 if reversed_bending else usual * moment / 2
    loading = Loading(
        bending=Cycle(mean, usual * moment - mean, peak * moment),
        torsion=Cycle(usual * torque / 2, usual * torque / 2, peak * torque),
    )
    strength, least = steel_at(ledger, material(steel[0]), steel[1]), service.task.spec.safety
    fatigue, yielding = section_safety(ledger, notch, strength, loading, PROPORTIONAL_OVERLOAD)
    assert fatigue is not None and yielding is not None
    ledger.at_least("fatigue", fatigue, least.shaft_fatigue, "DIN 743-1", hint=HINT)
    ledger.at_least("yield", yielding, least.shaft_yield, "DIN 743-1", hint=HINT)
