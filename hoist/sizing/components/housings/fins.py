"""Upright cooling fins on the side walls of a housing."""

import math
from collections.abc import Iterator

from hoist.shapes.casings import BOSS_DRAFT, Block, Housing, Span
from hoist.sizing.tools.series import round_down, round_up

FIN_GAP = 16.0  # between two fins, so that still air rises in it
CLEAR = 4.0  # to all else on the wall
LEAST_HEIGHT = 25.0


def place_fins(housing: Housing) -> tuple[Block, ...]:
    """Cooling fins wherever a side wall is flat and clear of screws. They stand out as far as the flange."""
    h, thickness = housing, round_up(max(0.6 * housing.wall, 5))
    pitch = thickness + max(FIN_GAP, 1.5 * h.wall)
    count = math.floor((h.flange[1] - h.flange_reach - 3 * h.wall - thickness) / pitch)
    reach = min(h.flange_reach, h.rail_reach) - h.wall / 2
    sides = (-reach, -h.wall / 2), (h.width + h.wall / 2, h.width + reach)
    return tuple(
        Block(x, y, z)
        for y in ((i * pitch - thickness / 2, i * pitch + thickness / 2) for i in range(-count, count + 1))
        for z in _free_heights(h, y)
        if z[1] - z[0] >= LEAST_HEIGHT
        for x in sides
    )


def fin_area(housing: Housing) -> float:
    """The area of the fins' flanks. Their tips only replace the wall that they stand on."""
    return sum(2 * (f.x[1] - f.x[0] - housing.wall / 2) * (f.z[1] - f.z[0]) for f in housing.fins)


def _free_heights(h: Housing, y: Span) -> Iterator[Span]:
    """The ranges of Z that are free for a fin at this `y`: one on the trough, and one on the lid."""

    def near(centre: float, half: float) -> bool:
        return y[0] - CLEAR < centre + half and centre - half < y[1] + CLEAR

    def beside(seats: tuple[tuple[float, float, float], ...], room: float) -> bool:
        return any(near(at, room / 2) for _, at, _ in seats)

    if beside(h.flange_screws.seats, h.flange_screws.room):
        return
    nearest, furthest = max(y[0], -y[1], 0), max(-y[0], y[1])
    boss = h.bosses[0].rear.cover.radius + BOSS_DRAFT * h.boss_length + CLEAR
    past_boss = round_up(math.sqrt(max(boss**2 - nearest**2, 0)), 0.5)
    lug = near(sum(h.lug) / 2, (h.lug[1] - h.lug[0]) / 2)
    ribbed = {rib.start > 0 for rib in h.ribs if near(rib.y, h.wall / 2)}

    ports = h.fittings.sight_glass, h.fittings.drain
    blocked = beside(h.foot_screws.seats, h.foot_screws.room)
    if not (blocked or False in ribbed or any(near(p.seat[1], p.boss_diameter / 2 + CLEAR) for p in ports)):
        top = max(past_boss, (h.lug_depth if lug else h.flange_thickness) + CLEAR)
        yield h.rail_thickness - h.centre_height + 2 * h.wall, -top
    if not (True in ribbed or beside(h.boss_screws.seats, h.boss_screws.room)):
        centre, z, radius = h.outline[0]
        roof = z + math.sqrt(max(radius**2 - max(furthest - centre, 0) ** 2, 0)) - 2 * CLEAR
        yield max(past_boss, (h.lug_height if lug else h.flange_thickness) + CLEAR), round_down(roof, 0.5)
