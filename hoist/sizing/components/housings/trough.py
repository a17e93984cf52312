"""Draws a housing that is split at the shafts' axes: a trough below, and its lid above."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

from hoist.fastenings import bolted, head_room, tapped
from hoist.kinds import Length, Number
from hoist.ledger import SILENT, Ledger
from hoist.message import Message
from hoist.shapes.belts import Circle
from hoist.shapes.casings import LUG_RIM, THINNEST_WALL, Boss, Eye, Fittings, Housing, Span
from hoist.sizing.components.housings.body import prove_body
from hoist.sizing.components.housings.covers import bore_for
from hoist.sizing.components.housings.fittings import (
    OVERHANG_STEP,
    boss_radius,
    corner_drain,
    end_port,
    hatch_room,
    plugs_for,
    shortest_hatch,
    sight_level,
    size_eyes,
    size_hatch,
)
from hoist.sizing.components.housings.loads import BossLoad, set_loads
from hoist.sizing.components.housings.oil import dipping_wheels, size_oil_bath
from hoist.sizing.components.housings.proof import prove_housing
from hoist.sizing.components.housings.rules import FOOT_RELIEF, Proportions
from hoist.sizing.components.housings.strength import slimmed
from hoist.sizing.components.housings.ties import prove_ties, with_strong_ties
from hoist.sizing.components.housings.trough_feet import foot_places, on_feet
from hoist.sizing.components.housings.trough_outline import (
    floor_circles,
    longest_flat,
    shaft_circles,
    sump_depth,
    taut,
)
from hoist.sizing.components.housings.trough_screws import (
    boss_seats,
    flange_places,
    foot_screws,
    screw_places,
)
from hoist.sizing.components.service import GearService
from hoist.sizing.components.shafts.records import FRONT, REAR, Interior, ShaftSet
from hoist.sizing.tools.series import round_up
from hoist.sizing.tools.settle import enlarge

HATCH_LENGTH = 13  # walls; enough to see a mesh and turn it through


@dataclass(frozen=True)
class Shell:
    """The shape of a housing, seen along X."""

    outline: tuple[Circle, ...]  # of the inside
    ends: Span  # of the inside, at the joint
    depth: float  # of the floor, under the joint
    rail: Span


def size_housing(
    ledger: Ledger,
    sets: Sequence[ShaftSet],
    interior: Interior,
    rules: Proportions,
    service: GearService,
    tag: str = "",
) -> Housing:
    """Size and prove a split housing. `sets` run from the input shaft to the output shaft at Y = 0.

    A `tag` tells the keys of a machine's second housing from those of its first.
    """
    rules = record_rules(ledger, rules, service, tag)
    wall, shell_with = rules.wall, partial(_shell, sets, interior, rules)

    def too_short(overhang: float) -> bool:
        shell, lid, _ = shell_with(overhang)
        room = hatch_room(longest_flat(lid), _eyes(SILENT, shell, lid, interior, wall))
        return room < shortest_hatch(wall, interior.width)

    shell, lid, level = shell_with(enlarge(0.0, too_short, lambda overhang: overhang + OVERHANG_STEP))
    fittings = _fittings(ledger, sets, shell, lid, level, interior, rules, service, tag)
    housing = draw_housing(ledger, sets, interior, rules, shell, fittings)
    loads = set_loads(sets, interior)
    if not housing.welded:
        housing = replace(housing, bosses=_padded(housing.bosses, loads, wall, service))
    housing = on_feet(housing, shell.rail, sets, rules, service)
    foot_force = prove_housing(ledger, housing, sets, service, tag)
    housing = with_strong_ties(housing, loads, service)
    prove_ties(ledger.scope(f"housing{tag}"), housing, loads, service)
    return prove_body(ledger, housing, loads, foot_force, service, tag)


def _shell(
    sets: Sequence[ShaftSet], interior: Interior, rules: Proportions, overhang: float
) -> tuple[Shell, tuple[Circle, ...], float]:
    """The housing's shape, the circles of its lid, and the oil level."""
    wall, circles = rules.wall, shaft_circles(sets, interior, rules, overhang)
    lid, depth, output_radius = taut(circles), sump_depth(sets, circles, rules), circles[-1][2]
    wanted = max(wheel.wanted_level for wheel in dipping_wheels(sets))
    level = sight_level(wanted, -depth, -rules.flange_thickness, wall)
    # The end wall is upright as far down as the sight glass reaches.
    under_glass = math.floor(depth + level - boss_radius(plugs_for(wall)[1]) - 2)
    corner = max(2.5 * wall, min(under_glass, round(0.7 * output_radius)))
    floor = floor_circles(sets, circles, depth, corner)
    feet = foot_places(sets, output_radius, rules)
    return Shell((*lid, *floor), (-output_radius, lid[0][0] + lid[0][2]), depth, feet), lid, level


def _eyes(
    ledger: Ledger, shell: Shell, lid: Sequence[Circle], interior: Interior, wall: float, tag: str = ""
) -> tuple[Eye, Eye]:
    over_bosses = interior.width + 2 * interior.boss_length
    return size_eyes(ledger, shell.outline, (lid[0], lid[-1]), interior.width, over_bosses, wall, tag)


def record_rules(ledger: Ledger, rules: Proportions, service: GearService, tag: str = "") -> Proportions:
    """Adapt the proportions to the quantity made (welded or cast), and record material and wall."""
    rules, scope = rules.for_series(service.task.spec.production.quantity), ledger.scope(f"housing{tag}")
    scope.put("material", rules.material, Number, "material", "chosen", "welded up to three pieces")
    if rules.given_wall:
        scope.put("wall", rules.wall, Length, "s", "given", "spec")
        hint = "thicken gearbox.housing.wall or leave it out"
        scope.at_least(
            "wall", rules.wall, THINNEST_WALL, "the thinnest wall that can be made", Length, hint, "form"
        )
        if rules.wall < rules.usual_wall:
            ledger.warn(
                "A housing's wall is {:g} mm, where the rule gives {:g} mm.",
                rules.wall,
                rules.usual_wall,
            )
        return rules
    rule = "0.025 a + 3 mm, at least 6 mm; if welded, the next plate above three quarters of that"
    scope.put(
        "wall", rules.wall, Length, "s", "chosen", Message("{}; thicker if its strength needs it", rule)
    )
    return rules


def draw_housing(
    ledger: Ledger,
    sets: Sequence[ShaftSet],
    interior: Interior,
    rules: Proportions,
    shell: Shell,
    fittings: Fittings,
) -> Housing:
    """The housing with this `shell`, with its bearing bosses, joint flange and feet, but without ribs."""
    wall, thickness = rules.wall, rules.flange_thickness
    between = screw_places(ledger, sets, rules)
    bosses = tuple(_boss(laid, interior, between, rules.elastomer) for laid in sets)
    flange = shell.ends[0] - rules.flange_reach, shell.ends[1] + rules.flange_reach
    lug_height = round_up(max(2.2 * rules.screw.nominal, 0.42 * max(b.rear.cover.radius for b in bosses)))
    lug_width = head_room("socket", rules.screw) + 2 * LUG_RIM
    seats = boss_seats(between, interior, lug_height, lug_width)
    boss_screws = tapped("socket", rules.screw, lug_height, rules.engaged, seats)
    lug = between[-1] - lug_width / 2, between[0] + lug_width / 2
    flange_seats, dowels = flange_places(flange, lug, thickness, interior.width, rules)

    height = shell.depth + wall + FOOT_RELIEF
    rail_thickness = rules.plate(1.3 * rules.foot_screw.nominal)
    feet = foot_screws(shell.rail, rail_thickness - height, rail_thickness, interior.width, rules)
    return Housing(
        material=rules.material,
        width=interior.width,
        wall=wall,
        outline=shell.outline,
        bosses=bosses,
        boss_length=interior.boss_length,
        shoulder=interior.shoulder,
        flange=flange,
        flange_reach=rules.flange_reach,
        flange_thickness=thickness,
        lug=lug,
        lug_height=lug_height,
        lug_depth=round_up(max(boss_screws.tapped_depth, thickness) + 3),
        tie=wall,
        rail=shell.rail,
        rail_reach=rules.rail_reach,
        rail_thickness=rail_thickness,
        centre_height=height,
        ribs=(),
        boss_screws=boss_screws,
        flange_screws=bolted(rules.flange_screw, 2 * thickness, flange_seats),
        foot_screws=feet,
        dowels=dowels,
        fittings=fittings,
    )


def _fittings(
    ledger: Ledger,
    sets: Sequence[ShaftSet],
    shell: Shell,
    lid: Sequence[Circle],
    level: float,
    interior: Interior,
    rules: Proportions,
    service: GearService,
    tag: str,
) -> Fittings:
    """The oil bath and the fittings. Sight glass and drain are in the end wall at the output shaft."""
    width, wall, outline = interior.width, rules.wall, shell.outline
    plug, glass = plugs_for(wall)
    eyes = _eyes(ledger, shell, lid, interior, wall, tag)
    return Fittings(
        oil=size_oil_bath(ledger, dipping_wheels(sets), level, outline, width, tag, service.speed_hint),
        sight_glass=end_port(glass, width / 2, shell.ends[0], level, wall, 1.25 * wall),
        drain=corner_drain(plug, width / 2, outline[len(lid)], wall, shell.rail[0] - wall / 2 - 2),
        hatch=size_hatch(longest_flat(lid), eyes, width, wall, rules.engaged, round(HATCH_LENGTH * wall)),
        eyes=eyes,
    )


def _boss(laid: ShaftSet, interior: Interior, screws: Sequence[float], elastomer: str) -> Boss:
    y, bearing, depth = laid.task.y, laid.sizes.bearing, interior.boss_length - interior.shoulder
    half_width = max(math.floor(2 * min(abs(y - screw) for screw in screws) - 1) / 2, bearing.outside / 2 + 1)
    rear, front = (
        bore_for(each, side == REAR, depth, laid.seals.get(side), half_width, elastomer)
        for side, each in zip((REAR, FRONT), laid.bearings, strict=True)
    )
    return Boss(y, rear, front)


def _padded(
    bosses: Sequence[Boss], loads: Sequence[BossLoad], wall: float, service: GearService
) -> tuple[Boss, ...]:
    """The bosses slimmed to rings with a pad for each cover screw. The brake's boss stays fully round."""
    ringed = partial(slimmed, wall=wall, service=service)
    return tuple(
        Boss(boss.y, ringed(boss.rear, rear) if i else boss.rear, ringed(boss.front, front))
        for i, (boss, rear, front) in enumerate(zip(bosses, loads[::2], loads[1::2], strict=True))
    )
