"""Sizes and proves the plates that clamp the rope's end to a flange, where no upper layer runs over them."""

import math
from dataclasses import replace

from hoist.fastenings import IN_STEEL, Screws, tapped
from hoist.kinds import Length
from hoist.ledger import SILENT, Ledger, Remedy
from hoist.remembering import remembered
from hoist.shapes import DrumTube
from hoist.shapes.drum_fittings import ClampPlate
from hoist.shapes.winches import FlangeClamp, tail_radius
from hoist.sizing.components.service import Service
from hoist.sizing.rigging import clamp as plates
from hoist.sizing.rope_drive.layout import CLAMPED_TURNS
from hoist.sizing.tools.holds import trial
from hoist.sizing.tools.series import round_up
from hoist.sizing.tools.settle import enlarge
from hoist.tables.fasteners import Thread

RIM = 2.0  # between a plate's heel and the flange's edge
HINT = "raise drum.dead_turns"


def size_flange_clamp(ledger: Ledger, service: Service) -> FlangeClamp:
    """Size and prove the clamps, under `rope.clamp.` and `bolt_clamp.`"""
    drive, required = service.task.rope_drive, plates.required_force(SILENT, service)
    trials, usual = [], plates.usual_plates(service)
    for thread in plates.threads_for(drive.tube):
        clamp = _one_plate(drive.tube, drive.flange_diameter / 2, thread)
        held = plates.holding_force(SILENT, clamp.plate, 1, plates.known_forces(clamp.screw).clamp_force)
        clamp = replace(clamp, count=max(math.ceil(required / held), plates.FEWEST_PLATES))
        excess = sum(check.utilisation for check in trial(_prove, clamp, service)[1])
        trials.append((excess, max(clamp.count, usual), clamp))
        if trials[-1][:2] == (0, usual):
            break
    clamp = min(trials, key=lambda each: each[:2])[2]
    _prove(ledger, clamp, service)
    plates.note_limits(ledger)
    return clamp


@remembered(256)  # each design of a hoist tries the same clamps
def _one_plate(tube: DrumTube, flange: float, thread: Thread) -> FlangeClamp:
    """A plate for this screw, as wide as the rope needs and as thick as it needs itself."""
    rope, radius = tube.rope_diameter, tail_radius(tube)
    reach, heel_length = round_up(rope / 2 + thread.nominal / 2 + 1), round_up(0.6 * thread.nominal)
    room = flange - RIM - radius - reach - heel_length / 2
    heel = max(min(math.floor(room), 1.5 * reach), round_up(thread.clearance / 2 + heel_length / 2 + 1, 0.5))

    def screw(plate: ClampPlate) -> Screws:
        return tapped("socket", thread, plate.top, IN_STEEL, ((plate.top, 0.0, 0.0),), (1.0, 0.0, 0.0))

    width, widest = (round_up(share * thread.nominal) for share in plates.WIDTHS)
    plate = ClampPlate(width, heel, heel_length, reach, 0.0, rope, rope + 4, thread.clearance)
    preload = plates.known_forces(screw(plate)).preload
    plate = enlarge(
        plate,
        lambda p: plates.rope_pressure(SILENT, p, rope, preload) > plates.ROPE_PRESSURE and p.width < widest,
        lambda p: replace(p, width=p.width + round_up(thread.nominal / 4)),
    )
    plate = enlarge(
        plate,
        lambda p: plates.plate_safety(SILENT, p, preload) < plates.PLATE_SAFETY,
        lambda p: replace(p, top=p.top + 1),
    )
    # The nose has a lip that keeps the rope from slipping inwards, with play for the rope's curve.
    inner = radius - math.sqrt((radius - rope / 2) ** 2 - (plate.width / 2) ** 2)
    plate = replace(plate, nose=round_up(inner + 0.2, 0.5) + plate.lip)
    step = 2 * math.atan((plate.width + plates.GAP) / 2 / (radius - plate.nose))
    step, tail = (
        round_up(angle, math.tau * plates.ANGLE_STEP) for angle in (step, plates.TAIL * rope / radius)
    )
    return FlangeClamp(tube, plate, screw(plate), 1, step, tail)


def _prove(ledger: Ledger, clamp: FlangeClamp, service: Service) -> None:
    own, plate = ledger.scope("rope.clamp"), clamp.plate
    plates.prove_grip(ledger, plate, clamp.screw, clamp.count, service, HINT)
    turns, outer = (
        clamp.count * clamp.step / math.tau,
        clamp.screw_radius + plate.heel + plate.heel_length / 2,
    )
    own.mended_by(Remedy.LARGER_DRUM).at_most(
        "turns", turns, CLAMPED_TURNS, "geometry", hint=HINT, kind="form"
    )
    flange = service.task.rope_drive.flange_diameter / 2
    own.at_least("room", flange, outer, "geometry", Length, HINT, "room")
