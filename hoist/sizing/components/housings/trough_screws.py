"""Where the screws and dowels of a split housing go."""

import math
from collections.abc import Sequence
from itertools import pairwise

from hoist.fastenings import IN_STEEL, Dowels, Point, Screws, tapped
from hoist.kinds import Length
from hoist.ledger import Ledger, Remedy
from hoist.shapes.casings import Span
from hoist.sizing.components.housings.covers import cover_radius, half_room
from hoist.sizing.components.housings.rules import Proportions
from hoist.sizing.components.shafts.records import Interior, ShaftSet
from hoist.sizing.tools.series import next_size, round_down, round_up

SCREW_SPACING = 16  # diameters between flange screws, at most, for a tight joint
DOWELS = (4, 5, 6, 8, 10, 12, 16, 20, 25, 30)  # ISO 2338
DOWEL_LENGTHS = (*range(10, 33, 2), *range(35, 101, 5))


def screw_places(ledger: Ledger, sets: Sequence[ShaftSet], rules: Proportions) -> list[float]:
    """Y of the screws that clamp the bosses, descending: one between each two, and one at each end."""
    rooms = [half_room(laid.sizes.bearing, rules.screw) for laid in sets]
    radii = [cover_radius(laid.sizes.bearing) for laid in sets]
    places = [sets[0].task.y + round_up(max(rooms[0], radii[0] + 1), 0.5)]
    for i, (near, far) in enumerate(pairwise(laid.task.y for laid in sets)):
        hint = "the bearings leave no room for a housing screw between them: enlarge the centre distance"
        source = "room for bearings and screws"
        stage = ledger.train_scope(f"stage{sets[0].task.gears[0].stage + i + 1}")
        stage.mended_by(Remedy.CENTRE_DISTANCE).at_least(
            "bearing_room", near - far, rooms[i] + rooms[i + 1], source, Length, hint, "room"
        )
        midway = round((near - radii[i] + far + radii[i + 1]) / 2)
        low, high = far + rooms[i + 1], near - rooms[i]
        if round_up(low, 0.5) <= high:  # else no round place is left between the bearings
            low, high = round_up(low, 0.5), round_down(high, 0.5)
        places.append(min(max(midway, low), high))
    return [*places, -round_up(max(rooms[-1], radii[-1] + 1), 0.5)]


def boss_seats(
    places: Sequence[float], interior: Interior, z: float, lug_width: float = 0.0
) -> tuple[Point, ...]:
    """The places of the screws beside the bearings: over their middle, but clear of the covers."""
    middle = round((interior.boss_length + interior.shoulder + 2) / 2)
    reach = min(middle, math.floor(interior.boss_length - 1.5 - lug_width / 2))
    return tuple((x, y, z) for x in (-reach, interior.width + reach) for y in places)


def _spread(span: Span, largest_gap: float) -> list[float]:
    """Evenly spaced places from one end of a span to the other."""
    gaps = max(1, math.ceil(abs(span[1] - span[0]) / largest_gap))
    return [round(2 * (span[0] + (span[1] - span[0]) * i / gaps)) / 2 for i in range(gaps + 1)]


def flange_places(
    flange: Span, lug: Span, z: float, width: float, rules: Proportions
) -> tuple[tuple[Point, ...], Dowels]:
    """The places of the joint flange's screws, along its ends and sides, and a dowel at each end."""
    inset, spacing = rules.flange_width / 2, SCREW_SPACING * rules.flange_screw.nominal
    ends = flange[0] + inset, flange[1] - inset
    across = _spread((0, width), spacing)
    if len(across) % 2:  # the sight glass would be in the way of a nut in the middle
        across = _spread((0, width), width / (len(across) - 0.5))
    seats = [(x, y, z) for y in ends for x in across]
    for end, last in zip(ends, lug, strict=True):
        if abs(end - last) > 0.7 * spacing:
            along = _spread((end, last), 0.7 * spacing)[1:-1]
            seats += [
                (x, y, z)
                for y in along
                for x in (inset - rules.flange_reach, width + rules.flange_reach - inset)
            ]
    diameter = next_size(DOWELS, 0.7 * rules.screw.nominal, "a dowel pin")
    offset = round(
        max(0.35 * (across[1] - across[0]), (rules.flange_screw.washer_diameter + diameter) / 2 + 1)
    )
    points = (across[0] + offset, ends[0], 0.0), (across[-1] - offset, ends[1], 0.0)
    return tuple(seats), Dowels(diameter, max(n for n in DOWEL_LENGTHS if n <= 2 * z + 2), points)


def foot_screws(rail: Span, z: float, grip: float, width: float, rules: Proportions) -> Screws:
    """Four foot screws, one at each end of the two foot rails."""
    thread = rules.foot_screw
    half = thread.tool_diameter / 2
    places = rail[0] + half, rail[1] - half
    reach = rules.wall + half + 0.5
    seats = tuple((x, y, z) for x in (-reach, width + reach) for y in places)
    return tapped("hex", thread, grip, IN_STEEL, seats)
