"""The inertia of a finished worm drive."""

from hoist.ledger import Ledger
from hoist.shapes.worms import WormWheel
from hoist.sizing.components.shafts.records import BRAKE
from hoist.sizing.concepts.worm.layout import GearboxLayout
from hoist.sizing.concepts.worm.wheel import wheel_inertia
from hoist.sizing.drive import inertia
from hoist.sizing.rope_drive.choice import RopeDrive


def measure_worm_drive(
    ledger: Ledger, layout: GearboxLayout, wheel: WormWheel, rope_drive: RopeDrive
) -> inertia.Train:
    outboard, thread, fast = layout.outboard, wheel.pair.thread, layout.boxes[0].shafts[0]
    parts = {
        "motor_coupling": (outboard.input.coupling.inertia, 1.0),
        "brake": (inertia.brake_inertia(layout.brake, fast.sizes.seats[BRAKE].diameter), 1.0),
    }
    for box in layout.boxes:
        gears = [
            sum(inertia.gear_inertia(m.gear.teeth, m.body) for m in laid.gears if m.body)
            for laid in box.shafts
        ]
        if box.housing.barrels:  # the thread counts as a solid up to its mean circle
            gears = [inertia.ring(thread.diameter, thread.root_diameter, thread.length), wheel_inertia(wheel)]
        for laid, gear in zip(box.shafts, gears, strict=True):
            ratio = fast.task.speed / laid.task.speed
            parts[laid.task.name] = inertia.shaft_inertia(laid.shaft) + gear, ratio
    if layout.link:
        parts["stage_coupling"] = layout.link.coupling.inertia, parts["shaft2"][1]
    drum = outboard.drum
    discs = sum(end.disc_thickness for end in drum.ends)
    parts["drum_coupling"] = outboard.output.coupling.inertia, ratio
    parts["drum"] = inertia.drum_inertia(rope_drive, (stub for _, stub in drum.stubs), discs), ratio
    ledger.note("assumptions", "Inertia: bearings, keys, spacers and the rope on the drum are left out.")
    return inertia.refer_train(ledger.scope("inertia"), parts)
