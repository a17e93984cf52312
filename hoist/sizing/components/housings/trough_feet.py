"""The four feet of a trough, and the ribs that brace them and its bosses."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from hoist.elements.bolted_joint import BoltLoad
from hoist.errors import NoDesignError
from hoist.fastenings import IN_STEEL, Screws, tapped
from hoist.shapes import belts
from hoist.shapes.casings import INNER_RADIUS, Block, Housing, Rib
from hoist.sizing.bolts import least_screws
from hoist.sizing.components.housings.body import prove_leg
from hoist.sizing.components.housings.proof import foot_load, sole_thickness
from hoist.sizing.components.housings.rules import FOOT_RELIEF, Proportions
from hoist.sizing.components.service import GearService
from hoist.sizing.components.shafts.records import ShaftSet
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.series import round_up
from hoist.tables.fasteners import THREADS, Thread

PROUD = 1.0  # of a leg, over the side wall that it joins
RIB_TOE = 1.5  # of a rib over its wall, where it runs out
RIB_SET_BACK = 4.0  # from the bosses' faces
FOR_FRICTION = 1.7  # by which screws grow to hold an overhung load sideways; beyond it the base gets stops


def foot_places(sets: Sequence[ShaftSet], output_radius: float, rules: Proportions) -> tuple[float, float]:
    """The Y of the two pairs of feet. They stand far apart, since the output torque tips the housing."""
    beyond = [laid.task.y for laid in sets[-3:-1]]
    return round(_half_length(rules.foot_screw, rules.wall) - output_radius), round(sum(beyond) / len(beyond))


def on_feet(
    h: Housing, places: Sequence[float], sets: Sequence[ShaftSet], rules: Proportions, service: GearService
) -> Housing:
    """The housing with four feet. Each is a pad between two gussets, joined by a web to the one opposite."""
    wall, floor = h.wall, min(z - radius for _, z, radius in h.outline)

    def screws_of(thread: Thread) -> Screws:
        out = wall + PROUD + thread.tool_diameter / 2
        seats = tuple((x, y, 0.0) for x in (-out, h.width + out) for y in places)
        pull = foot_load(tapped("hex", thread, 1, IN_STEEL, seats), h.material, sets, service).axial
        needed = sole_thickness(pull, out - wall - PROUD, 2 * _half_length(thread, wall), h.material)
        screws = tapped("hex", thread, rules.plate(max(1.3 * thread.nominal, needed)), IN_STEEL, seats)
        # Each screw can be put in under the lugs and bosses above it.
        room = min(_ceiling(h, y, thread) for y in places) - screws.length - screws.head_height
        top = min(floor - wall - FOOT_RELIEF + screws.grip, math.floor(room))
        return replace(screws, seats=tuple((x, y, top) for x, y, _ in seats))

    def leg_holds(thread: Thread) -> bool:
        force = foot_load(screws_of(thread), h.material, sets, service).axial / service.peak_factor
        return holds(prove_leg, h, force, 2 * _half_length(thread, wall), service)

    # A larger screw has a longer foot, which spreads its pull over more of the wall.
    threads = (each for each in THREADS if each.nominal >= rules.foot_screw.nominal)
    smallest = next(filter(leg_holds, threads), rules.foot_screw).nominal

    def least(sideways: bool) -> Screws:
        def load(screws: Screws) -> BoltLoad:
            worst = foot_load(screws, h.material, sets, service)
            return worst if sideways else replace(worst, transverse=0.0)

        return least_screws(screws_of, load, smallest, "the gearbox's feet")

    screws = least(sideways=False)
    if sets[-1].task.loaded_end:
        with suppress(NoDesignError):
            if (gripping := least(sideways=True)).thread.nominal <= FOR_FRICTION * screws.thread.nominal:
                screws = gripping
    top, half = screws.seats[0][2], _half_length(screws.thread, wall)
    sole, reach = top - screws.grip, wall + PROUD + screws.room
    # A cast leg reaches under the floor's rounded edge, which would else seal a pocket over the pad.
    under = -PROUD if h.welded else INNER_RADIUS + PROUD
    legs, gussets = [], []
    for y in places:
        # Up to where the side wall is flat over the foot's whole length.
        high = round_up(max(_floor_at(h, y + side * (half - wall)) for side in (-1, 1)) + 2 * wall, 0.5)
        along, up = (y - half + 1, y + half - 1), (top - 1, max(min(high, -h.lug_depth), top + 1))
        legs += [
            Block(x, along, up) for x in ((-wall - PROUD, under), (h.width - under, h.width + wall + PROUD))
        ]
        web = (y - wall / 2, y + wall / 2), (sole + FOOT_RELIEF + 1, round_up(_floor_at(h, y) + wall, 0.5))
        legs.append(Block((-wall / 2, h.width + wall / 2), *web))
        toe = min(round_up(wall + 0.7 * screws.room, 0.5), h.boss_length - RIB_SET_BACK)
        for at in (y + side * (half - wall / 2 - 0.5) for side in (-1, 1)):
            gussets.append(Rib(at, -h.lug_depth, top, toe, head=wall + RIB_TOE))
    footed = replace(
        h,
        rail=(places[0] - half, places[-1] + half),
        rail_reach=reach,
        rail_thickness=screws.grip,
        centre_height=-sole,
        foot_screws=screws,
        pads=tuple((y - half, y + half) for y in places),
        legs=tuple(legs),
    )
    return replace(footed, ribs=(*gussets, *_boss_ribs(footed)))


def _half_length(thread: Thread, wall: float) -> float:
    """Half the length of a foot's pad: room for the wrench, and a gusset."""
    return round_up(thread.tool_diameter / 2 + wall + 0.5)


def _floor_at(h: Housing, y: float) -> float:
    return -belts.reach(h.outline, (y, 0.0), -math.pi / 2)


def _ceiling(h: Housing, y: float, thread: Thread) -> float:
    """The lowest Z of what stands out from the side wall above a screw at `y`."""
    aside = [max(abs(boss.y - y) - thread.washer_diameter / 2, 0) for boss in h.bosses]
    radii = [boss.front.cover.radius for boss in h.bosses]
    return -max(h.lug_depth, *(math.sqrt(max(r**2 - a**2, 0)) for r, a in zip(radii, aside, strict=True)))


def _boss_ribs(h: Housing) -> Iterator[Rib]:
    """Vertical ribs from each bearing boss to the wall's edge, where there is room and no foot."""
    for boss in h.bosses:
        radius = boss.front.outside_radius
        footed = any(low - h.wall < boss.y < high + h.wall for low, high in h.pads)
        for side in (1,) if footed else (1, -1):
            edge = math.floor(belts.reach(h.outline, (boss.y, 0.0), side * math.pi / 2))
            if edge - radius > 2.5 * h.wall:
                yield Rib(boss.y, side * radius, side * (edge - 5), h.wall + RIB_TOE)
