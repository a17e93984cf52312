"""The proportions of hub, web and rim of a keyed gear."""

import math

from hoist.elements.gears.rim import FULL_PLANET_RIM
from hoist.shapes import Teeth, Web
from hoist.sizing.components.shafts.turning import KeyedSeat
from hoist.sizing.tools.series import round_up
from hoist.tables.materials import material

HUB_RATIO = 1.5  # a steel hub's diameter over its bore
OVER_KEYWAY = 4.0  # the least wall of a hub there
RIM = 3.0  # modules under the teeth, and never so thin that ISO 6336-3 would derate them
THINNEST = 5.0  # of a rim or a web that is turned and then hardened
WEB, STOUT_WEB = 0.2, 0.3  # of the face width; a thrust bends the web, and iron is brittle
HOLE = 0.6  # of the room between hub and rim
HOLE_PITCH = 1.6  # over a hole's diameter, at least
MOST_HOLES = 8


def hub_diameter(seat: KeyedSeat, name: str) -> float:
    """The outside diameter of a gear's hub in the material `name`. Cast iron adds the keyway's depth."""
    depth = seat.key.hub_depth
    usual = HUB_RATIO * seat.diameter + (depth if _cast(name) else 0)
    return round_up(max(usual, seat.diameter + 2 * (depth + OVER_KEYWAY)))


def web_for(teeth: Teeth, name: str, root_diameter: float, hub: float) -> Web | None:
    """The web between a gear's hub and rim, with holes if they fit. None if a recess is not worth turning."""
    thinnest = THINNEST + (2 if _cast(name) else 0)
    share = STOUT_WEB if teeth.helix_angle or _cast(name) else WEB
    depth = (1 + teeth.dedendum) * teeth.module
    rim = math.floor(root_diameter - 2 * max(RIM * teeth.module, FULL_PLANET_RIM * depth, thinnest))
    room, thickness = (rim - hub) / 2, round_up(max(share * teeth.width, 2.5 * teeth.module, thinnest))
    if room < 12 or teeth.width - thickness < 8:
        return None
    if room < 28:
        return Web(thickness, rim)
    hole = math.floor(HOLE * room)
    pairs = math.floor(math.pi * (rim + hub) / 2 / (2 * HOLE_PITCH * hole))
    return Web(thickness, rim, min(MOST_HOLES, 2 * pairs), hole)


def _cast(name: str) -> bool:
    return not material(name).size_group
