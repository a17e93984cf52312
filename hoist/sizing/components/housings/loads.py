"""What the shafts put on a housing's walls, at the rated load."""

from collections.abc import Sequence
from typing import NamedTuple

from hoist.sizing.components.housings.covers import cover_radius
from hoist.sizing.components.shafts.adjusted import wall_thrust
from hoist.sizing.components.shafts.layout import clear_of_covers
from hoist.sizing.components.shafts.records import FRONT, REAR, Interior, ShaftSet, ShaftSizes, ShaftTask
from hoist.sizing.components.shafts.turning import fillet_room
from hoist.tables.bearings import Bearing

OVERHUNG_LIFT = 2.0  # an overhung load lifts the lid as a tooth force of this multiple does, as a rule


class BossLoad(NamedTuple):
    """The load on one bearing boss."""

    bearing: Bearing
    radial: float
    thrust: float
    reach: float  # of the wall round it, from the shaft's axis
    length: float
    barrel: bool = False  # a worm's, in an end wall
    narrow: bool = False  # at the housing's narrow end, where the wall closes round the first pinion


def bearing_forces(task: ShaftTask, sizes: ShaftSizes, interior: Interior) -> tuple[complex, complex]:
    """The radial forces on the rear and the front wall, as Y + iZ, by the lever rule."""
    rear, front = (interior.shoulder + bearing.reach for bearing in sizes.bearings(task.located))
    total = moment = 0j
    for gear in task.gears:
        force = complex(*gear.force[:2])
        total += force
        moment += force * (rear + interior.centres[gear.stage]) - gear.force[2] * complex(
            gear.lever, gear.rise
        )
    on_front = moment / (rear + interior.width + front)
    return total - on_front, on_front


def _largest_forces(task: ShaftTask, sizes: ShaftSizes, interior: Interior) -> tuple[float, float]:
    """The radial forces on both walls in the worse sense of rotation, with an overhung load in line."""
    forces = [bearing_forces(each, sizes, interior) for each in task.senses]
    rear, front = (max(abs(each[side]) for each in forces) for side in (0, 1))
    if not (end := task.loaded_end):
        return rear, front
    inset = sum(interior.shoulder + bearing.reach for bearing in sizes.bearings(task.located))
    length = fillet_room(sizes.seats[end.role].diameter) + interior.end_lengths[task.number, end.role] / 2
    far = end.overhung_load * (clear_of_covers(task, sizes, interior) + length - inset / 2)
    far /= interior.width + inset
    near = far + end.overhung_load
    return (rear + far, front + near) if end.side == FRONT else (rear + near, front + far)


def boss_loads(tasks: Sequence[ShaftTask], sizes: Sequence[ShaftSizes], interior: Interior) -> list[BossLoad]:
    """The loads on the side walls: on the rear and the front boss of each shaft in turn."""
    tips, loads = [max(gear.tip_diameter for gear in task.gears) / 2 for task in tasks], []
    for i, (task, size) in enumerate(zip(tasks, sizes, strict=True)):
        forces = _largest_forces(task, size, interior)
        for side, bearing, force in zip((REAR, FRONT), size.bearings(task.located), forces, strict=True):
            thrust = wall_thrust(bearing, forces, task) if side == task.located or bearing.adjusted else 0.0
            # The wall is as high as the next shaft's wheel needs.
            reach = max(*tips[i : i + 2], 2 * cover_radius(bearing))
            narrow = i == 0 and len(tasks) > 1
            loads.append(BossLoad(bearing, force, thrust, reach, interior.boss_length, narrow=narrow))
    return loads


def lid_load(output: ShaftTask) -> float:
    """The tooth force that a split housing's screws are chosen for, with any overhung load's share."""
    return abs(output.gears[0].force[1]) + overhung_lift(output)


def overhung_lift(output: ShaftTask) -> float:
    return OVERHUNG_LIFT * sum(end.overhung_load for end in output.ends)


def barrel_load(worm: ShaftTask, sizes: ShaftSizes, width: float) -> BossLoad:
    """The load on the end wall that locates a worm, in a housing of this inside `width`."""
    return BossLoad(sizes.bearings(REAR)[0], 0.0, abs(worm.thrust), width / 2, 0.0, barrel=True)


def set_loads(sets: Sequence[ShaftSet], interior: Interior) -> list[BossLoad]:
    return boss_loads([laid.task for laid in sets], [laid.sizes for laid in sets], interior)
