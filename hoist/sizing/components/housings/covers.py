"""Bearing covers, and the room that they take."""

import math
from functools import lru_cache

from hoist.fastenings import IN_CAST_IRON, head_room, on_circle, tapped
from hoist.shapes.casings import COVER_NOSE, Bore, Cover, ORing
from hoist.sizing.components.shafts.turning import ring_stub
from hoist.sizing.tools.series import round_up, thread_at_least
from hoist.tables.bearings import Bearing
from hoist.tables.fasteners import Thread
from hoist.tables.seals import Seal

# Up to this bore: the screws' size and number, as on the bearing makers' housings.
COVER_SCREWS = ((52, 5, 4), (80, 6, 4), (115, 8, 4), (170, 10, 6), (250, 12, 6), (math.inf, 16, 8))
THRUST_SCREWS = ((52, 6, 4), (80, 8, 6), (115, 10, 6), (170, 12, 8), (math.inf, 16, 8))  # over a thrust pair
FLOAT = 1.5  # on each side of a floating outer ring, for heat and tolerances
SEAL_WALL = 3.0  # behind a shaft seal, and round it
LAND = 3.0  # of iron between a bore and a screw's hole
SQUEEZE = 0.8  # an O-ring's groove depth over its cord, for a static seal


def cover_screws(bearing: Bearing) -> tuple[Thread, int, float]:
    """Their thread, their number and their bolt circle."""
    table = THRUST_SCREWS if bearing.kind == "angular" else COVER_SCREWS
    nominal, count = next((d, n) for largest, d, n in table if bearing.outside <= largest)
    return thread_at_least(nominal), count, round_up(bearing.outside + 2.6 * nominal)


def cover_radius(bearing: Bearing) -> float:
    thread, _, circle = cover_screws(bearing)
    return round_up(circle / 2 + thread.nominal, 0.5)


def half_room(bearing: Bearing, housing_screw: Thread) -> float:
    """How near to a shaft a housing screw can stand, clear of the bore and of the cover's screws."""
    thread, count, circle = cover_screws(bearing)
    reach = circle / 2 * math.cos(math.pi / count)
    return max(
        bearing.outside / 2 + LAND + housing_screw.clearance / 2,
        reach + thread.nominal / 2 + LAND / 2 + head_room("socket", housing_screw) / 2,
        reach + thread.nominal + 1,
    )


def least_seat_depth(bearing: Bearing) -> float:
    """From a boss's face to the far side of its bearing."""
    cord = _cord(bearing)
    return round_up(bearing.width + FLOAT + max(ring_stub(bearing) + 1, COVER_NOSE + 1.3 * cord + 4))


@lru_cache(maxsize=512, typed=True)
def bore_for(
    bearing: Bearing,
    locating: bool,
    seat_depth: float,
    seal: Seal | None,
    half_width: float = math.inf,
    elastomer: str = "NBR",
) -> Bore:
    """A bearing in its bore. An NU floats within itself, so its outer ring is held like a locating one's."""
    bearing = bearing.locating() if locating else bearing
    held = locating or not bearing.locates
    spigot_length = seat_depth - bearing.width - (0 if held else FLOAT)
    thread, count, circle = cover_screws(bearing)
    thickness = round_up(1.1 * thread.nominal)
    cord = _cord(bearing)
    groove = round(bearing.outside - 2 * SQUEEZE * cord, 1)
    # A ring 2 % smaller than its groove stays in it while the cover goes in.
    o_ring = ORing(math.floor(0.98 * groove), cord, groove, round(1.3 * cord, 1))
    cover = Cover(
        spigot=bearing.outside,
        spigot_length=spigot_length,
        nose=bearing.housing_shoulder,
        cavity=min(math.floor(groove - 2 * LAND), bearing.housing_shoulder),
        radius=cover_radius(bearing),
        half_width=min(half_width, cover_radius(bearing)),
        thickness=thickness,
        screws=tapped("socket", thread, thickness, IN_CAST_IRON, on_circle(circle, count, thickness)),
        o_ring=o_ring,
        o_ring_start=-2 - o_ring.groove_width,
        seal=seal,
        hub_diameter=seal.outside + 2 * SEAL_WALL if seal else 0.0,
        hub_height=max(seal.width + SEAL_WALL, thickness) if seal else 0.0,
        elastomer=elastomer,
    )
    return Bore(bearing, cover, held)


def _cord(bearing: Bearing) -> float:
    return 2.0 if bearing.outside <= 80 else 3.0 if bearing.outside <= 200 else 4.0
