"""The end discs of a welded drum, and their welds to shaft and tube."""

import math

from hoist.elements import disc
from hoist.elements.pin import bending_stress
from hoist.elements.shaft import strength_at
from hoist.kinds import Length, Stress
from hoist.ledger import Ledger, Remedy
from hoist.shapes import DrumTube
from hoist.sizing.components.service import Service
from hoist.tables.materials import material

WELDABLE = "S355"
THROAT = 0.7  # of the thinner plate, at the tube
LEAST_RING = 8.0  # of disc between shaft and tube, to weld in
STATIC = "nominal stress against yield"


def prove_disc(
    ledger: Ledger,
    tube: DrumTube,
    shaft: float,
    thickness: float,
    force: float,
    lever: float,
    torque: float,
    service: Service,
) -> None:
    """Prove an end disc and its welds for the bearing's `force`, at `lever` from the disc's outer face."""
    task, steel = service.task, material(WELDABLE)
    ledger.put("thickness", thickness, Length, "t", "chosen", "the thinnest plate that holds")
    hint = "the drum is too small for its shaft: enlarge drum.diameter or leave it out"
    ledger.mended_by(Remedy.LARGER_DRUM).at_least(
        "room", tube.bore, shaft + 2 * LEAST_RING, "room to weld", Length, hint, "room"
    )
    rim = max(tube.bore + tube.wall, shaft + 2 * LEAST_RING)
    moment = ledger.calc("moment", disc.overhang_moment, force, lever + thickness / 2)
    plate = ledger.calc("plate.stress", disc.disc_stress, moment, shaft, rim, thickness, steel.poisson)
    toe = ledger.calc("toe.stress", bending_stress, moment, shaft)
    life = disc.DETAIL_CATEGORY, task.rope_drive.drum_speed, task.duty.life, disc.FATIGUE_SAFETY
    endured = ledger.calc("endured_range", disc.endured_range, *life)
    mean = math.cbrt(sum(time * share**3 for time, share in task.duty.spectrum))
    for name, stress, remedy in (("plate", plate, Remedy.NONE), ("toe", toe, Remedy.WELD_SEAT)):
        equivalent = ledger.calc(f"{name}.range", disc.equivalent_range, stress, mean)
        ledger.mended_by(remedy).at_most(f"{name}.fatigue", equivalent, endured, disc.FATIGUE, Stress)
    strength, least = strength_at(steel, max(shaft, thickness))[1], task.spec.safety.shaft_yield
    welds = [("plate", plate, shaft, thickness)]
    if torque:
        welds.append(("rim", 0.0, tube.bore, THROAT * min(tube.wall, thickness)))
    for name, stress, diameter, throat in welds:
        shear = ledger.calc(f"{name}.shear", disc.ring_shear, torque, diameter, throat)
        safety = ledger.calc(f"{name}.safety", disc.weld_safety, strength, service.peak_factor, stress, shear)
        ledger.at_least(f"{name}.yield", safety, least, STATIC)
    ledger.assume(
        "The drum's shafts are welded through the whole thickness of the end discs (detail category 80); the "
        "discs' welds to the tube have a throat of {:g} times the thinner plate.",
        THROAT,
    )
    ledger.not_checked("Fatigue of the welds between the drum's tube and its end discs.")
