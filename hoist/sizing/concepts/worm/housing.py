"""The housing of a worm stage: split at the wheel's axis, with the worm under the wheel, in the oil."""

import math
from dataclasses import replace

from hoist.kinds import Length
from hoist.ledger import Ledger, Remedy
from hoist.shapes.casings import BOSS_DRAFT, Barrels, Fittings, Housing, OilBath, Pose, Rib
from hoist.sizing.components.housings.covers import cover_radius
from hoist.sizing.components.housings.fittings import (
    boss_radius,
    drain_height,
    plugs_for,
    side_port,
    size_eyes,
    size_hatch,
)
from hoist.sizing.components.housings.rules import Proportions
from hoist.sizing.components.housings.trough import Shell, draw_housing
from hoist.sizing.components.shafts.records import Interior, ShaftSet
from hoist.sizing.concepts.worm.shaft import worm_bores
from hoist.sizing.tools.series import round_down, round_up
from hoist.tables.bearings import Bearing

LEAST_HALF_LENGTH = 75.0  # leaves the roof a flat for the inspection cover
ROOF_CORNER = 0.5  # of the half length
BESIDE_BARREL = 5.0  # of flat end wall
NUT_ROOM = 2.5  # diameters of a flange screw under the flange, for its nut and the wrench


def half_length(
    wheel_radius: float, bearing: Bearing, worm: Interior, wheel: Interior, rules: Proportions
) -> float:
    """Half the housing's inside length: from the wheel's axis to the end walls, and to the roof."""
    boss = cover_radius(bearing) + BOSS_DRAFT * wheel.boss_length + rules.screw.nominal + 5
    return round_up(max(wheel_radius + rules.tip_clearance, boss, worm.width / 2 + 2, LEAST_HALF_LENGTH))


def under_flange(rules: Proportions) -> float:
    """How far the flange reaches below the joint, with its nuts."""
    return rules.flange_thickness + NUT_ROOM * rules.screw.nominal


def worm_shell(half: float, distance: float, barrel: float, wall: float, deeper: float) -> Shell:
    """The outline of a worm housing: a box with a rounded roof, deep enough for the worm's bearings."""
    roof, corner = round(ROOF_CORNER * half), 2.5 * wall
    depth = round_up(max(distance + barrel + 1, half) + corner + deeper)
    upper, lower = half - roof, half - corner
    outline = (
        (upper, upper, roof),
        (-upper, upper, roof),
        (-lower, corner - depth, corner),
        (lower, corner - depth, corner),
    )
    return Shell(outline, (-half, half), depth, (-half - wall, half + wall))


def draw_worm_housing(
    ledger: Ledger,
    sets: tuple[ShaftSet, ShaftSet],
    interiors: tuple[Interior, Interior],
    rules: Proportions,
    shell: Shell,
    distance: float,
    oil: OilBath,
) -> Housing:
    """The worm housing with fittings and ribs. `sets` and `interiors` are the worm's, then the wheel's."""
    (worm, wheel), (along, interior), wall = sets, interiors, rules.wall
    pose = Pose(interior.width / 2, -along.width / 2, -distance, across=True)
    barrels = Barrels(pose, along.width, along.boss_length, along.shoulder, *worm_bores(worm, along))
    least = max(map(cover_radius, worm.bearings)) + under_flange(rules)
    hint = "the worm's bearings leave no room for the housing's flange: enlarge the centre distance"
    stage = ledger.train_scope(f"stage{worm.task.gears[0].stage + 1}")
    stage.mended_by(Remedy.WORM_DISTANCE).at_least(
        "bearing_room", distance, least, "room for bearings and screws", Length, hint, "room"
    )

    # The end walls are taken by brake and coupling, so the ports are in the rear wall.
    plug, glass = plugs_for(wall)
    gap, boss = boss_radius(plug) + 3, cover_radius(wheel.sizes.bearing)
    rib = round_up(max(0.55 * boss, gap + 1.5 * wall + 1))
    roof, width = (shell.outline[0], shell.outline[1]), interior.width
    eyes = size_eyes(ledger, shell.outline, roof, width, width + 2 * interior.boss_length, wall)
    fittings = Fittings(
        oil=oil,
        sight_glass=side_port(glass, -rib - wall / 2 - boss_radius(glass) - 3, oil.level, wall, 1.0),
        drain=side_port(plug, 0.0, drain_height(plug, -shell.depth), wall, 6.0),
        hatch=size_hatch(roof, eyes, width, wall, rules.engaged),
        eyes=eyes,
    )
    housing = draw_housing(ledger, (wheel,), interior, rules, shell, fittings)

    start = -round_down(math.sqrt(max(boss**2 - (rib + wall / 2) ** 2, 1)), 0.5)
    foot = (
        housing.rail_thickness - housing.centre_height,
        round_up(wall + 0.7 * housing.foot_screws.room, 0.5),
    )
    ribs = [Rib(side * rib, start, *foot) for side in (-1, 1)]
    if shell.ends[1] - boss > 2.5 * wall:
        ribs.append(Rib(0.0, boss, shell.ends[1] - 5, wall + 1.5))
    return replace(housing, ribs=tuple(ribs), barrels=barrels, rail_gap=(-gap, gap))
