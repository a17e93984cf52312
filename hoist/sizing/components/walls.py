"""Proofs of the walls of a part that is either cast or welded, and of the T-joints of a welded one."""

from dataclasses import replace

from hoist.elements import castings
from hoist.elements import steelwork as formulas
from hoist.fastenings import Point
from hoist.kinds import Stress
from hoist.ledger import Ledger
from hoist.provenance import constant, recorded_as
from hoist.shapes.casings import IRON, NODULAR
from hoist.shapes.welds import Seam, Weld
from hoist.sizing.components.service import GearService
from hoist.sizing.components.steelwork import (
    HINT,
    THROAT_CATEGORY,
    SteadyLoad,
    check_fatigue,
    check_strength,
    least_throat,
    prove_weld,
)
from hoist.sizing.components.still_parts import yield_strength
from hoist.sizing.tools.holds import holds
from hoist.stated import counted, derived, dimension
from hoist.tables.materials import material

TOE_CATEGORY = constant(71.0)  # of a plate at the toe of a T-joint's weld, EN 1993-1-9 table 8.5
THICKEST_FILLET = 0.7  # of the plate; beyond it the plate is bevelled
CAST_SAFETIES = {
    NODULAR: (castings.REGULAR_SAFETY, castings.EXCEPTIONAL_SAFETY),
    IRON: (
        constant(castings.BRITTLE * castings.REGULAR_SAFETY),
        constant(castings.BRITTLE * castings.EXCEPTIONAL_SAFETY),
    ),
}

Stresses = tuple[float, float]  # in a plate beside its weld: across the weld, and along it


def check_wall(
    ledger: Ledger, name: str, stress: float, metal: str, thickness: float, service: GearService
) -> None:
    """Check an equivalent `stress` at the rated load against yield or fracture, and against fatigue."""
    if metal not in (IRON, NODULAR):
        check_strength(ledger, name, stress, yield_strength(metal, thickness), service)
        check_fatigue(ledger, f"{name}_fatigue", stress, TOE_CATEGORY, service)
        return
    cases, strength = service.cases, material(metal).tensile_strength
    if metal == IRON:
        strength = ledger.calc(
            f"{name}_strength", castings.wall_strength, strength, dimension(f"{name}_thickness", thickness)
        )
    regular, exceptional = CAST_SAFETIES[metal]
    both = regular, cases.regular, exceptional, cases.exceptional
    factor = ledger.calc(f"{name}_design_factor", formulas.design_factor, *both)
    design = ledger.calc(f"{name}_design_stress", formulas.design_stress, factor, stress)
    ledger.at_most(name, design, strength, formulas.FEM, Stress, service.hint(HINT))
    category = ledger.calc(f"{name}_category", castings.endured_range, castings.ENDURED_SHARE, strength)
    check_fatigue(ledger, f"{name}_fatigue", stress, category, service)
    ledger.unconfirmed(
        "Iron castings: their fatigue strength, and grey iron's loss of strength in thick walls."
    )


def size_joint(
    ledger: Ledger,
    weld: Weld,
    plates: tuple[float, float],
    stresses: Stresses,
    metal: str,
    load: GearService | SteadyLoad,
) -> Weld:
    """Size and prove the `weld` with which the first of two `plates` stands on the second.

    Fillets are the thinnest that hold. If none does, the plate is bevelled and welded through.
    """
    plate, strength = plates[0], yield_strength(metal, max(plates))
    sides = 2 if weld.seam in (Seam.DOUBLE_FILLET, Seam.DOUBLE_BEVEL) else 1
    if weld.seam.fillet:
        least = int(least_throat(max(plates)))
        for throat in range(least, max(least, int(THICKEST_FILLET * plate)) + 1):
            fillet, share = replace(weld, throat=float(throat)), plate / (sides * throat)
            in_throat = share * stresses[0], share * stresses[1]
            if holds(prove_weld, fillet, in_throat, strength, load):
                sizes = {
                    "t": dimension("plate", plate),
                    "n": counted("fillets", sides),
                    "a": recorded_as("throat", fillet.throat),
                }
                normal = stresses[0] and derived(
                    "normal_stress", "t / (n * a) * sigma", sigma=stresses[0], **sizes
                )
                shear = stresses[1] and derived("shear_stress", "t / (n * a) * tau", tau=stresses[1], **sizes)
                prove_weld(ledger, fillet, (normal, shear), strength, load)
                return fillet
    butt = replace(weld, seam=Seam.DOUBLE_BEVEL if sides == 2 else Seam.BEVEL, throat=plate)
    # A root that is welded from one side cannot be inspected, and counts as a fillet's.
    prove_weld(ledger, butt, stresses, strength, load, TOE_CATEGORY if sides == 2 else THROAT_CATEGORY)
    return butt


def joint(joins: str, seam: Seam, at: Point, count: int = 1, all_round: bool = False) -> Weld:
    """A weld that is still to be sized by `size_joint`."""
    return Weld(joins, seam, 0.0, at, all_round, count)
