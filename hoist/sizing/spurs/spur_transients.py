"""What a gearbox with parallel shafts hands to its brake and to the proof of starting and stopping."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TypeVar

from hoist.brakes import Brake
from hoist.casings import Housing
from hoist.ledger import Ledger
from hoist.pots import Pot
from hoist.sizing import inertia
from hoist.sizing.brakes.brake import Obstacle, Site
from hoist.sizing.housings.covers import bore_for
from hoist.sizing.housings.housing_rules import Proportions
from hoist.sizing.outboard import Outboard
from hoist.sizing.ropes.rope_drive import RopeDrive
from hoist.sizing.shafts.shaft_records import BRAKE, Interior, ShaftSet, ShaftTask, Sizes
from hoist.sizing.shafts.turning import seal_seat_within
from hoist.tables.seals import seal_for

AnyHousing = TypeVar("AnyHousing", bound=Housing | Pot)


def brake_site(
    tasks: Sequence[ShaftTask], sizes: Sequence[Sizes], interior: Interior, rules: Proportions
) -> Site:
    """The input shaft's rear cover and its neighbours, before there is a housing."""
    depth, seal = interior.boss_length - interior.shoulder, seal_for(seal_seat_within(sizes[0].bearing.bore))
    own, *others = (bore_for(s.bearing, True, depth, None if i else seal).cover for i, s in enumerate(sizes))
    covers = [Obstacle(tasks[0].y - t.y - c.radius, c.height) for t, c in zip(tasks[1:], others, strict=True)]
    feet = Obstacle(0.0, rules.rail_reach - interior.boss_length)
    return Site(own, sizes[0].seats[BRAKE], (*covers, feet))


def mount_brake(housing: AnyHousing, brake: Brake) -> tuple[AnyHousing, Brake]:
    """The housing gets the carrier's screws and dowels, and the carrier the housing's flats."""
    boss = housing.bosses[0]
    cover = replace(brake.cover, half_width=boss.rear.cover.half_width)
    boss = replace(boss, rear=replace(boss.rear, cover=cover))
    return replace(housing, bosses=(boss, *housing.bosses[1:])), replace(brake, cover=cover)


def housing_obstacles(housing: Housing | Pot) -> list[Obstacle]:
    """Flange and feet count wherever they are, so that their screws can be reached from above."""
    own, *others = housing.bosses
    covers = [Obstacle(own.y - b.y - b.rear.cover.radius, b.rear.cover.height) for b in others]
    return [*covers, Obstacle(0.0, max(housing.rail_reach, housing.flange_reach) - housing.boss_length)]


def measure_train(
    ledger: Ledger, sets: Sequence[ShaftSet], brake: Brake, outboard: Outboard, rope_drive: RopeDrive
) -> inertia.Train:
    ratios = [sets[0].task.speed / laid.task.speed for laid in sets]
    drum = outboard.drum
    discs = sum(end.disc_thickness for end in drum.ends)
    parts = {
        "motor_coupling": (outboard.input.coupling.inertia, 1.0),
        "brake": (inertia.brake_inertia(brake, sets[0].sizes.seats[BRAKE].diameter), 1.0),
        **{f"shaft{s.task.number}": (_set_inertia(s), ratio) for s, ratio in zip(sets, ratios, strict=True)},
        "drum_coupling": (outboard.output.coupling.inertia, ratios[-1]),
        "drum": (inertia.drum_inertia(rope_drive, (stub for _, stub in drum.stubs), discs), ratios[-1]),
    }
    ledger.note("assumptions", "Inertia: bearings, keys and the rope on the drum are left out.")
    return inertia.refer_train(ledger.scope("inertia"), parts)


def _set_inertia(laid: ShaftSet) -> float:
    gears = sum(inertia.gear_inertia(m.gear.teeth, m.body) for m in laid.gears if m.body)
    spacers = sum(inertia.ring(s.outside, s.bore, s.length) for s in laid.spacers)
    return inertia.shaft_inertia(laid.shaft) + gears + spacers
