"""Finds planetary gears with room for their bearings and sun shafts, and that fit into the drum."""

import math
from collections.abc import Sequence
from dataclasses import replace

from hoist.ledger import SILENT, Ledger, Remedy
from hoist.provenance import constant
from hoist.sizing.components.service import Service
from hoist.sizing.concepts.planetary import rims
from hoist.sizing.concepts.planetary.carrier_body import prove_posts, twist
from hoist.sizing.concepts.planetary.carriers import least_planet_bore
from hoist.sizing.concepts.planetary.gears import choose_planetary, planetary_loads, record_planetary
from hoist.sizing.concepts.planetary.hoops import largest_planet_bore
from hoist.sizing.concepts.planetary.input_layout import collar_start
from hoist.sizing.concepts.planetary.input_shaft import fast_service, imbalance
from hoist.sizing.concepts.planetary.room import FLOATING_SHARING, PLANETS, PlanetaryChoice, StageRoom
from hoist.sizing.concepts.planetary.stack import choose_gear_unit, hub_shortfall
from hoist.sizing.concepts.planetary.stage import PlanetaryStage
from hoist.sizing.concepts.planetary.suns import least_sun_root, sun_steel
from hoist.sizing.drive.inertia import Train
from hoist.sizing.drive.task import Task
from hoist.sizing.drive.torques import Drive, size_drive
from hoist.sizing.tools.holds import holds, trial
from hoist.sizing.tools.settle import settle

FIRST_EFFICIENCY = constant(0.94)
ATTEMPTS = 6
RING_GAP = 2.0  # between the rings and the tube's bore
HIGHEST_RATIO, BEST_STEEL = 8.0, "18CrNiMo7-6"  # of stage 2, for a first sun that is rather too small
STEP = 1.03  # a larger sun takes a larger torque
POST_STEP = 1.1  # a larger sun leaves more room for the posts
USUAL_TWIST, TWIST_MARGIN = (0.0002, 0.0004), 1.1  # rad, of each carrier; the next one may twist more

Sets = tuple[PlanetaryChoice, PlanetaryChoice]
Search = tuple[Drive, tuple[StageRoom, ...], Sets | None]  # what to search for, and the last result


def largest_ring(task: Task) -> float:
    """The largest outside diameter of the ring gears that fits into the drum."""
    return math.floor(task.rope_drive.tube.bore - 2 * RING_GAP)


def ring_outside(task: Task, stages: Sequence[PlanetaryStage]) -> float:
    """The ring gears' outside diameter: the most that the drum takes, or their least if that is larger."""
    rings, bore, room = [stage.ring for stage in stages], task.rope_drive.tube.bore, largest_ring(task)
    least = rims.least_outside(rings, bore)
    return room if least <= room else rims.least_outside(rings, max(bore, least))


def fit_gears(task: Task, train: Train | None = None) -> tuple[Sets, float]:
    """The gears, and by how much their rings are too large for the drum.

    The loads on pins and necks follow from the gears, so the search is repeated with what its result needs.
    """

    def searched(state: Search) -> tuple[tuple[Sets, Sequence[PlanetaryStage]], Search]:
        drive, rooms, previous = state
        choices = choose_planetary(task, drive, task.spec.gearbox.stage, rooms)
        gears = record_planetary(Ledger(), task, choices)
        # The next search is for this efficiency, and for the ratio that it asks for.
        drive = size_drive(Ledger(), task, gears.efficiency, None, train)
        real, failed = trial(size_drive, task, gears.efficiency, gears.ratio, train)
        wanted = _wanted(task, choices, real, rooms)
        off_ratio = any(Remedy.RATIO in check.remedy for check in failed)
        done = (wanted == rooms and not off_ratio) or choices == previous
        return (choices, gears.stages), state if done else (drive, wanted, choices)

    first = size_drive(Ledger(), task, task.spec.gearbox.efficiency or FIRST_EFFICIENCY, None, train)
    start: Search = first, _first_rooms(task, first), None
    choices, stages = settle(searched, start, ATTEMPTS)
    return choices, ring_outside(task, stages) - largest_ring(task)


def _first_rooms(task: Task, drive: Drive) -> tuple[StageRoom, ...]:
    service, rope_drive = Service.of(task, drive), task.rope_drive
    wall, outside = rims.rim_width(rope_drive.tube.bore) + rims.SKIRT_STEP, largest_ring(task)
    holes = rims.hole_room(rope_drive.tube.bore)
    force = 4 * FLOATING_SHARING * rope_drive.drum_torque / (PLANETS * rope_drive.tube.bore)
    return (
        StageRoom(
            outside,
            wall,
            planet_bore=least_planet_bore(force / HIGHEST_RATIO, drive.speed / 6, service),
            twist=USUAL_TWIST[0],
            ring_holes=holes,
        ),
        StageRoom(
            outside,
            wall,
            sun_root=least_sun_root(BEST_STEEL, rope_drive.drum_torque / HIGHEST_RATIO, 0.0, service),
            planet_bore=least_planet_bore(force, 2 * rope_drive.drum_speed, service),
            floating_sun=True,
            twist=USUAL_TWIST[1],
            ring_holes=holes,
        ),
    )


def _wanted(
    task: Task, choices: Sequence[PlanetaryChoice], drive: Drive, rooms: Sequence[StageRoom]
) -> tuple[StageRoom, ...]:
    """The room that each stage must leave, enlarged where these gears cramp their shafts or bearings."""
    gears = record_planetary(Ledger(), task, choices)
    service, factor = Service.of(task, drive), drive.load_factor
    stages, loads = gears.stages, planetary_loads(Ledger(), gears, drive)
    unit = choose_gear_unit(stages, loads, factor, ring_outside(task, stages), service)
    moment = imbalance(Ledger(), stages[0], drive) * (collar_start(unit) - unit.carriers[0].middle)
    necks = (moment, fast_service(drive, service)), (0.0, service)
    wanted = []
    for stage, load, carrier, room, neck in zip(stages, loads, unit.carriers, rooms, necks, strict=True):
        root = least_sun_root(sun_steel(stage), factor * load.sun_torque, *neck)
        if root > stage.sun_root:
            room = replace(room, sun_root=root * (STEP if stage.index else 1))
        force = factor * load.pin_force
        bore = least_planet_bore(force, load.planet_speed, service)
        if (excess := bore - largest_planet_bore(stage, force, service)) > 0:
            room = replace(room, planet_bore=stage.largest_bore + excess)
        if not holds(prove_posts, stage.name, carrier, force, service):
            room = replace(room, sun_root=max(room.sun_root, POST_STEP * stage.sun_root))
        if (twisted := twist(SILENT, carrier, force)) > room.twist:
            room = replace(room, twist=TWIST_MARGIN * twisted)
        if stage.index == 0 and (short := hub_shortfall(unit)) > 0:
            room = replace(room, planet_bore=max(room.planet_bore, stage.largest_bore + 2 * short))
        wanted.append(room)
    return tuple(wanted)
