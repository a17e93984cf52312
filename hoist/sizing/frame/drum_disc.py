"""The end discs of a welded drum, and their welds to shaft and tube."""

from hoist.elements import disc
from hoist.elements.pin import bending_stress
from hoist.kinds import Length
from hoist.ledger import Ledger, Remedy
from hoist.provenance import constant, recorded_as
from hoist.shapes import DrumTube
from hoist.shapes.welds import Seam, Weld
from hoist.sizing.components.service import Service
from hoist.sizing.frame.drum_flange import in_disc, prove_flange
from hoist.sizing.frame.drum_layout import DrumShaftEnd
from hoist.sizing.frame.drum_welds import (
    TOE_CATEGORY,
    WELDABLE,
    EndPlate,
    Stresses,
    prove_drum_weld,
    prove_tube_weld,
    tube_weld,
)
from hoist.sizing.rope_drive.drum_wall import mean_diameter
from hoist.stated import derived, dimension
from hoist.tables.materials import material

LEAST_RING = constant(8.0)  # of disc between shaft and tube, to weld in


def disc_welds(tube: DrumTube, end: DrumShaftEnd, driven: bool) -> tuple[Weld, Weld]:
    """An end disc's welds to its shaft and to the tube, in the tube's frame."""
    z, outwards = (0.0, -1) if driven else (tube.length, 1)
    at = 0.0, end.weld_seat / 2, z + outwards * end.flange
    shaft = Weld("end disc to shaft", Seam.DOUBLE_BEVEL, end.disc_thickness, at, all_round=True, centred=True)
    return shaft, tube_weld("tube to end disc", tube, z)


def prove_disc(
    ledger: Ledger, name: str, end: DrumShaftEnd, force: float, torque: float, service: Service
) -> None:
    """Prove an end disc and its shaft, which are weakest at their weld, for the bearing's `force`."""
    tube, thickness = service.task.rope_drive.tube, end.disc_thickness
    shaft = dimension(f"drum.{name}_disc.weld_seat", end.weld_seat)
    own, weld = ledger.scope(f"drum.{name}_disc"), disc_welds(tube, end, bool(torque))[0]
    thickness = own.put("thickness", thickness, Length, "t", "chosen", "the thinnest plate that holds")
    hint = "the drum is too small for its shaft: enlarge drum.diameter or leave it out"
    own.mended_by(Remedy.LARGER_DRUM).at_least(
        "room", tube.bore, shaft + 2 * LEAST_RING, "room to weld", Length, hint, "room"
    )
    moment = own.calc(
        "moment",
        disc.overhang_moment,
        force,
        end.lever_for(force, derived("half_thickness", "t / 2", Length, t=thickness)),
    )
    rim, poisson = (
        max(mean_diameter(tube), derived("rim_diameter", "d + 2 * c", d=shaft, c=LEAST_RING)),
        material(WELDABLE).poisson,
    )

    toe = ledger.scope(f"weld_drum_{name}.shaft").mended_by(Remedy.WELD_SEAT)
    bending = toe.calc("bending_stress", bending_stress, moment, shaft)
    twist = toe.calc("shear", disc.shaft_shear, torque, shaft) if torque else 0.0
    prove_drum_weld(toe, weld, Stresses((0.0, twist), (bending, 0.0)), TOE_CATEGORY, shaft, service)

    plate = ledger.scope(f"weld_drum_{name}.disc")
    bending = plate.calc("bending_stress", disc.disc_stress, moment, shaft, rim, thickness, poisson)
    twist = plate.calc("shear", disc.ring_shear, torque, shaft, thickness) if torque else 0.0
    stresses = Stresses((0.0, twist), (bending, 0.0))
    if end.layered:
        prove_flange(own, end, service)
        packed, restraint = in_disc(plate, end, service)
        stresses = stresses._replace(restraint=restraint, packed=packed)
    prove_drum_weld(plate, weld, stresses, TOE_CATEGORY, max(shaft, thickness), service)


def prove_rim(
    ledger: Ledger, name: str, end: DrumShaftEnd, force: float, torque: float, service: Service
) -> None:
    """Prove the weld between an end disc and the tube."""
    weld, thickness = disc_welds(service.task.rope_drive.tube, end, bool(torque))[1], end.disc_thickness
    own = f"drum.{name}_disc"
    sizes = recorded_as(f"{own}.weld_seat", end.weld_seat), recorded_as(f"{own}.thickness", thickness)
    levers = (
        end.lever_for(force, derived("half_thickness", "t / 2", Length, t=sizes[1])),
        end.lever_for(force, dimension("flange_thickness", end.flange), "reach"),
    )
    plate = EndPlate(*sizes, force, *levers)
    prove_tube_weld(ledger.scope(f"weld_drum_{name}.tube"), weld, plate, torque, service)
