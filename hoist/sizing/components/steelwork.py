"""Proofs of welded parts and their welds, from nominal stresses at the rated load."""

import math
from typing import NamedTuple

from hoist.elements import steelwork as formulas
from hoist.kinds import Length, Stress
from hoist.ledger import Ledger
from hoist.provenance import ABSENT, NEUTRAL, constant
from hoist.shapes.welds import Weld
from hoist.sizing.components.service import GearService

HINT = "use more falls (up to 12), a lighter group, or a motor no stronger than needed"
# Detail categories of EN 1993-1-9, in N/mm²: the stress range that is endured two million times.
THROAT_CATEGORY = constant(36.0)  # across a fillet weld, which cracks from its root
SHEAR_CATEGORY = constant(80.0)  # along a weld
LEAST_THROAT = 3.0


class SteadyLoad(NamedTuple):
    """Stands in for the `GearService` where a load does not come with the lifts, such as a motor's weight."""

    design: float  # the largest load times its safety, in nominal loads
    swing: float  # the range, likewise
    cycles: float


def check_strength(
    ledger: Ledger, name: str, stress: float, strength: float, service: GearService | SteadyLoad
) -> None:
    """Check an equivalent `stress` at the rated load against the yield `strength` in both load cases."""
    factor = service.design if isinstance(service, SteadyLoad) else service.cases.design
    design = ledger.calc(f"{name}_design_stress", formulas.design_stress, factor, stress)
    ledger.at_most(name, design, strength, formulas.FEM, Stress, _hint(service))


def check_fatigue(
    ledger: Ledger, name: str, stress: float, category: float, service: GearService | SteadyLoad
) -> None:
    """Check a detail whose stress rises with each lift, from zero to `stress` at the rated load."""
    if isinstance(service, SteadyLoad):
        cycles, swing, mean = service.cycles, service.swing, NEUTRAL
    else:
        cycles, swing, mean = service.cases.cycles, service.swing, service.task.duty.cubic_mean
    acting = ledger.calc(f"{name}_range", formulas.lifting_range, swing, mean, stress)
    endured = ledger.calc(
        f"{name}_endured", formulas.endured_range, category, cycles, formulas.FATIGUE_SAFETY
    )
    ledger.at_most(name, acting, endured, formulas.FATIGUE, Stress, _hint(service))


def _hint(service: GearService | SteadyLoad) -> str:
    return HINT if isinstance(service, SteadyLoad) else service.hint(HINT)


def prove_weld(
    ledger: Ledger,
    weld: Weld,
    stresses: tuple[float, float],
    strength: float,
    service: GearService | SteadyLoad,
    category: float = THROAT_CATEGORY,
    damaging: float | None = None,
) -> None:
    """Prove a weld against yield and fatigue. The ledger's scope begins with `weld`.

    `stresses` are those in its throat at the rated load, across the weld and along it. `strength` is the
    weaker plate's yield strength. Only a butt weld has a higher `category` than the default. Give `damaging`,
    the stress of one lift, if the `stresses` do not simply rise and fall with it.
    """
    ledger.put("throat", weld.throat, Length, "a", "chosen", "the thinnest that holds")
    stresses = stresses[0] or ABSENT, stresses[1] or ABSENT
    equivalent = formulas.fillet_stress if weld.seam.fillet else formulas.butt_stress
    check_strength(ledger, "yield", ledger.calc("stress", equivalent, *stresses), strength, service)
    if damaging is None:
        damaging = ledger.calc("fatigue_stress", formulas.fatigue_stress, *stresses, category, SHEAR_CATEGORY)
    check_fatigue(ledger, "fatigue", damaging, category, service)


def least_throat(thicker_plate: float) -> float:
    """The thinnest fillet that the thicker plate does not chill so fast that it cracks (DIN 18800-1).

    >>> least_throat(30)
    5.0
    """
    return float(math.ceil(max(LEAST_THROAT, math.sqrt(min(thicker_plate, 30)) - 0.5)))
