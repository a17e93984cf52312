"""Draws a pot housing, a one-piece casing with a lid on its side, round the shafts of two stages."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from hoist.fastenings import Screws
from hoist.ledger import SILENT, Ledger
from hoist.shapes import belts
from hoist.shapes.belts import Circle
from hoist.shapes.casings import IRON, Boss, Eye, Fittings
from hoist.shapes.pots import Pot, Spoke
from hoist.sizing.components.housings.body import prove_body
from hoist.sizing.components.housings.covers import bore_for
from hoist.sizing.components.housings.fittings import (
    OVERHANG_STEP,
    drain_height,
    end_port,
    hatch_room,
    plugs_for,
    shortest_hatch,
    sight_level,
    size_eyes,
    size_hatch,
)
from hoist.sizing.components.housings.loads import set_loads
from hoist.sizing.components.housings.oil import dipping_wheels, size_oil_bath
from hoist.sizing.components.housings.pot_feet import choose_feet
from hoist.sizing.components.housings.pot_lid import choose_lid
from hoist.sizing.components.housings.pot_proof import prove_pot
from hoist.sizing.components.housings.rules import Proportions
from hoist.sizing.components.housings.trough import record_rules
from hoist.sizing.components.housings.trough_outline import shaft_room, sump_depth
from hoist.sizing.components.service import GearService
from hoist.sizing.components.shafts.records import FRONT, REAR, Interior, ShaftSet
from hoist.sizing.tools.series import round_down, round_up
from hoist.sizing.tools.settle import enlarge

SHORTEST_RIB = 2.5  # walls
SLANTED_RIBS = (45, 135, 180, 225, 315)  # degrees, round the output's boss


def size_pot(
    ledger: Ledger, sets: Sequence[ShaftSet], interior: Interior, rules: Proportions, service: GearService
) -> Pot:
    """Size and prove a one-piece housing with a side lid. `sets` run from input to output, at Y = 0."""
    rules = record_rules(ledger, rules, service)

    def outline_with(overhang: float) -> tuple[Circle, ...]:
        top = _top(sets, interior, rules, overhang)
        return *top, *_floor(sets, top, rules)

    def too_short(overhang: float) -> bool:
        outline = outline_with(overhang)
        eyes = _eyes(SILENT, outline, interior.width / 2, interior, rules.wall)
        room = hatch_room(_roomiest(outline, eyes), eyes)
        if room >= shortest_hatch(rules.wall, 0):  # enough for any width, so the lid need not be sized
            return False
        free = _beside_rim(choose_lid(outline, sets, rules, service).rim_length, interior, rules.wall)
        return room < shortest_hatch(rules.wall, free[1] - free[0])

    outline = outline_with(enlarge(0.0, too_short, lambda overhang: overhang + OVERHANG_STEP))
    bosses = tuple(_boss(laid, interior) for laid in sets)
    lid = choose_lid(outline, sets, rules, service)
    skids, screws = choose_feet(outline, sets, interior.width, rules, service)

    # The ribs of a cast lid run into its rim. The others end before the wall's edge.
    short = -4 - rules.wall / 2
    beyond = 1.0 if rules.material == IRON else short
    pot = Pot(
        material=rules.material,
        width=interior.width,
        wall=rules.wall,
        outline=outline,
        bosses=bosses,
        boss_length=interior.boss_length,
        shoulder=interior.shoulder,
        ribs=tuple(_ribs(outline, bosses, screws, short, rules.wall, rules.wall)),
        lid=replace(lid, ribs=tuple(_ribs(outline, bosses, screws, beyond, lid.wall, rules.wall))),
        skids=skids,
        foot_screws=screws,
        fittings=_fittings(ledger, sets, outline, lid.rim_length, interior, rules),
    )
    foot_force = prove_pot(ledger, pot, sets, service)
    return prove_body(ledger, pot, set_loads(sets, interior), foot_force, service)


def _top(
    sets: Sequence[ShaftSet], interior: Interior, rules: Proportions, overhang: float
) -> tuple[Circle, ...]:
    """The circles that outline the housing's top: one round each shaft, the middle one if it stands out.

    The first lies `overhang` beyond its shaft.
    """
    first, middle = sets[0].task.y + overhang, sets[1].task.y
    near, ridge, far = (shaft_room(laid, interior, rules) for laid in sets)
    far = max(far, near) if overhang else far
    # No slope is steeper than 1 in 2, so that each end keeps a round top for its eye bolt.
    near = max(near, round_up(ridge - (first - middle) / 2), round_up(far - first / 2))
    far = max(far, round_up(ridge - middle / 2), round_up(near - first / 2))
    share = middle / first
    proud = ridge - (share * near + (1 - share) * far)
    if proud > rules.wall:
        return (first, 0.0, near), (middle, 0.0, ridge), (0.0, 0.0, far)
    return (first, 0.0, near + round_up(max(proud, 0) / share)), (0.0, 0.0, far)


def _floor(sets: Sequence[ShaftSet], top: Sequence[Circle], rules: Proportions) -> tuple[Circle, Circle]:
    """The floor's two rounded corners, as circles: beside the output wheel, and beyond the first wheel."""
    corner, depth = 2.5 * rules.wall, sump_depth(sets, top, rules)
    first, middle = sets[0].task.y, sets[1].task.y
    end = round(
        min(max(middle + 0.6 * sets[1].tip_radius, (first + middle) / 2), first + top[0][2] - corner - 2)
    )
    return (corner - top[-1][2], corner - depth, corner), (end, corner - depth, corner)


def _boss(laid: ShaftSet, interior: Interior) -> Boss:
    depth = interior.boss_length - interior.shoulder
    rear, front = (
        bore_for(bearing, side == REAR, depth, laid.seals.get(side))
        for side, bearing in zip((REAR, FRONT), laid.bearings, strict=True)
    )
    return Boss(laid.task.y, rear, front)


def _ribs(
    outline: Sequence[Circle], bosses: Sequence[Boss], feet: Screws, beyond: float, plate: float, wall: float
) -> Iterator[Spoke]:
    """Ribs on a wall `plate` thick: between the bearing bosses, and from them to `beyond` the outline."""
    for near, far in pairwise(bosses):
        start, end = far.rear.cover.radius, near.y - far.y - 0.8 * near.rear.cover.radius
        if end - start > SHORTEST_RIB * wall:
            yield Spoke(far.y, 0.0, start, round_up(end, 0.5), plate + 1.5 * wall)
    for boss in bosses:
        over_a_screw = any(abs(boss.y - y) < (feet.room + wall) / 2 for _, y, _ in feet.seats)
        angles = [90, *([] if over_a_screw else [270]), *(SLANTED_RIBS if boss is bosses[-1] else ())]
        for angle in map(math.radians, angles):
            start, end = boss.rear.cover.radius, belts.reach(outline, (boss.y, 0.0), angle) + beyond
            tip = boss.y + end * math.cos(angle), end * math.sin(angle)
            # A slanted rib that would cross the next shaft's is left out.
            crosses = boss is bosses[-1] and tip[0] > bosses[-2].y - 2 * wall
            if end - start > SHORTEST_RIB * wall and not crosses:
                yield Spoke(boss.y, angle, start, round_down(end, 0.5), plate + 1.5)


def _beside_rim(rim_length: float, interior: Interior, wall: float) -> tuple[float, float]:
    """The stretch along X that the rim for the lid leaves free for the inspection cover."""
    return rim_length + 1, interior.width + wall - 2


def _fittings(
    ledger: Ledger,
    sets: Sequence[ShaftSet],
    outline: Sequence[Circle],
    rim_length: float,
    interior: Interior,
    rules: Proportions,
) -> Fittings:
    """The oil bath and the fittings: sight glass and drain in the end wall, inspection cover on top."""
    width, wall, top = interior.width, rules.wall, outline[:-2]
    wheels = dipping_wheels(sets)
    _, z, corner = outline[-1]
    floor, face, x = z - corner, -top[-1][2], (rim_length + width) / 2
    level = sight_level(max(wheel.wanted_level for wheel in wheels), floor, 0.0, wall)
    plug, glass = plugs_for(wall)
    eyes = _eyes(ledger, outline, x, interior, wall)
    free = _beside_rim(rim_length, interior, wall)
    hatch = size_hatch(_roomiest(outline, eyes), eyes, free[1] - free[0], wall, rules.engaged)
    return Fittings(
        oil=size_oil_bath(ledger, wheels, level, outline, width),
        sight_glass=end_port(glass, x, face, level, wall, 0.5 * corner),
        drain=end_port(plug, x, face, drain_height(plug, floor), wall, corner + 2),
        hatch=replace(hatch, centre=(sum(free) / 2, *hatch.centre[1:])),
        eyes=eyes,
    )


def _eyes(
    ledger: Ledger, outline: Sequence[Circle], x: float, interior: Interior, wall: float
) -> tuple[Eye, Eye]:
    over_bosses = interior.width + 2 * interior.boss_length
    return size_eyes(ledger, outline, (outline[0], outline[-3]), 2 * x, over_bosses, wall)


def _roomiest(outline: Sequence[Circle], eyes: Sequence[Eye]) -> tuple[Circle, Circle]:
    """The flat of the top that has most room for the inspection cover."""
    return max(pairwise(outline[:-2]), key=lambda slope: hatch_room(slope, eyes))
