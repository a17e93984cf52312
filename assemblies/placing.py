"""Where parts go. Turned parts are made along z with y up, and the machine's shafts run along X."""

import math

import cadquery as cq

from hoist.fastenings import Dowels, Point
from hoist.shapes.casings import Pose


def on_axis(x: float, y: float = 0.0, facing: int = 1, turn: float = 0.0) -> cq.Location:
    """A location at X and Y in the shafts' plane, with z along `facing` times X, rotated in rad."""
    plane = cq.Plane((x, y, 0), (0, facing, 0), (facing, 0, 0))
    return cq.Location(plane) * rotated(turn)


def at_pose(pose: Pose) -> cq.Location:
    return cq.Location((pose.x, pose.y, pose.z), (0, 0, 1), 90 * pose.across)


def rotated(angle: float) -> cq.Location:
    return cq.Location((0, 0, 0), (0, 0, 1), math.degrees(angle))


def shifted(z: float, x: float = 0.0, y: float = 0.0) -> cq.Location:
    return cq.Location((x, y, z))


def pointing(origin: Point, direction: Point) -> cq.Location:
    """A location whose z runs along a direction."""
    return cq.Location(cq.Plane(origin, normal=direction))


def centred(dowels: Dowels) -> list[cq.Location]:
    """The places of dowel pins along z, each with its middle on the joint face."""
    return [shifted(z - dowels.length / 2, x, y) for x, y, z in dowels.points]


ORIGIN = cq.Location()
FLIPPED = cq.Location((0, 0, 0), (0, 1, 0), 180)  # z turned round, y still up
