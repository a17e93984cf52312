"""What a gearbox with parallel shafts hands to its brake and to the proof of starting and stopping."""

from collections.abc import Sequence

from hoist.ledger import Ledger
from hoist.shapes.brakes import Brake
from hoist.sizing.components.shafts.records import BRAKE, ShaftSet
from hoist.sizing.drive import inertia
from hoist.sizing.frame.outboard import Outboard
from hoist.sizing.rope_drive.choice import RopeDrive


def measure_train(
    ledger: Ledger, sets: Sequence[ShaftSet], brake: Brake, outboard: Outboard, rope_drive: RopeDrive
) -> inertia.Train:
    ratios = [sets[0].task.speed / laid.task.speed for laid in sets]
    drum = outboard.drum
    discs = sum(end.disc_thickness for end in drum.ends)
    parts = {
        "motor_coupling": (outboard.input.coupling.inertia, 1.0),
        "brake": (inertia.brake_inertia(brake, sets[0].sizes.seats[BRAKE].diameter), 1.0),
        **{s.task.name: (_set_inertia(s), ratio) for s, ratio in zip(sets, ratios, strict=True)},
        "drum_coupling": (outboard.output.coupling.inertia, ratios[-1]),
        "drum": (inertia.drum_inertia(rope_drive, (stub for _, stub in drum.stubs), discs), ratios[-1]),
    }
    ledger.note("assumptions", "Inertia: bearings, keys and the rope on the drum are left out.")
    return inertia.refer_train(ledger.scope("inertia"), parts)


def _set_inertia(laid: ShaftSet) -> float:
    gears = sum(inertia.gear_inertia(m.gear.teeth, m.body) for m in laid.gears if m.body)
    spacers = sum(inertia.ring(s.outside, s.bore, s.length) for s in laid.spacers)
    return inertia.shaft_inertia(laid.shaft) + gears + spacers
