"""Bearing covers, and the room that they take."""

import math
from dataclasses import replace

from hoist.fastenings import IN_CAST_IRON, head_room, on_circle, tapped
from hoist.provenance import constant
from hoist.remembering import remembered
from hoist.shapes.casings import COVER_NOSE, Bore, Cover, ORing
from hoist.sizing.components.shafts.turning import ring_room
from hoist.sizing.tools.series import round_up, thread_at_least
from hoist.tables.bearings import Bearing
from hoist.tables.fasteners import Thread
from hoist.tables.seals import Seal

# Up to this bore: the screws' size and number, as on the bearing makers' housings.
COVER_SCREWS = ((52, 5, 4), (80, 6, 4), (115, 8, 4), (170, 10, 6), (250, 12, 6), (math.inf, 16, 8))
# The same over bearings with a contact angle, whose covers always carry a thrust.
THRUST_SCREWS = ((52, 6, 4), (80, 8, 6), (115, 10, 6), (170, 12, 8), (250, 16, 8), (math.inf, 20, 12))
SHIM, SHIM_BLANK = 3.0, 4.5  # behind an adjusted bearing; the widths between the covers add up to ± 1.5 mm
FLOAT = constant(1.5)  # on each side of a floating outer ring, for heat and tolerances
SEAL_WALL = 3.0  # behind a shaft seal, and round it
LAND = 3.0  # of iron between a bore and a screw's hole
SQUEEZE = 0.8  # an O-ring's groove depth over its cord, for a static seal


def cover_screws(bearing: Bearing) -> tuple[Thread, int, float]:
    """The thread, the number and the bolt circle of the screws that hold a bearing's cover."""
    table = THRUST_SCREWS if bearing.kind in ("angular", "tapered") else COVER_SCREWS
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
    """The least depth of a bearing's seat, from the outer face of its boss to the bearing's inner face."""
    cord = _cord(bearing)
    if bearing.adjusted:
        return round_up(bearing.width + SHIM + _nose_length(bearing) + 1.3 * cord + 4)
    return round_up(
        bearing.width + FLOAT + max(ring_room(bearing.bore) + 1, _nose_length(bearing) + 1.3 * cord + 4)
    )


@remembered(512, typed=True)
def bore_for(
    bearing: Bearing,
    locating: bool,
    seat_depth: float,
    seal: Seal | None,
    half_width: float = math.inf,
    elastomer: str = "NBR",
) -> Bore:
    """A housing bore with its bearing and cover. An NU floats within itself, so its outer ring is clamped.

    The cup of an adjusted bearing needs no shoulder. The one that is not `locating` has the shim.
    """
    bearing = bearing.locating() if locating else bearing
    held = (locating or not bearing.locates) and not bearing.adjusted
    shim = SHIM if bearing.adjusted and not locating else 0.0
    spigot_length = seat_depth - bearing.width - (shim if held or bearing.adjusted else FLOAT)
    thread, count, circle = cover_screws(bearing)
    thickness = round_up(1.1 * thread.nominal)
    cord = _cord(bearing)
    o_ring = o_ring_for(bearing.outside, cord)
    cover = Cover(
        spigot=bearing.outside,
        spigot_length=spigot_length,
        nose=bearing.housing_shoulder,
        cavity=min(math.floor(o_ring.groove_diameter - 2 * LAND), bearing.housing_shoulder),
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
        nose_length=_nose_length(bearing),
    )
    return Bore(bearing, cover, held, shim=shim)


def least_cover(bearing: Bearing, seal: Seal | None) -> Cover:
    """The cover of a locating bearing in the shallowest seat that takes it."""
    return bore_for(bearing, True, least_seat_depth(bearing), seal).cover


def thickened(cover: Cover, thickness: float) -> Cover:
    """The cover with a flange of this thickness, and with screws that are long enough for it."""
    seats = tuple((x, y, thickness) for x, y, _ in cover.screws.seats)
    screws = tapped("socket", cover.screws.thread, thickness, IN_CAST_IRON, seats)
    return replace(cover, thickness=thickness, screws=screws)


def o_ring_for(spigot: float, cord: float) -> ORing:
    """The O-ring on a spigot. It is 2 % smaller than its groove, and so stays there during assembly."""
    groove = round(spigot - 2 * SQUEEZE * cord, 1)
    return ORing(math.floor(0.98 * groove), cord, groove, round(1.3 * cord, 1))


def _nose_length(bearing: Bearing) -> float:
    return bearing.taper.cage_room + COVER_NOSE / 2 if bearing.taper else COVER_NOSE


def _cord(bearing: Bearing) -> float:
    return 2.0 if bearing.outside <= 80 else 3.0 if bearing.outside <= 200 else 4.0
