"""Solids of revolution about z, from an outline of lines and arcs."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import cadquery as cq
from OCP.BRepPrimAPI import BRepPrimAPI_MakeRevol
from OCP.gp import gp_Ax1

from hoist.errors import GeometryError
from parts.kernel.primitives import Arc, closed_wire

_SAME = 1e-6  # mm


class Corner(NamedTuple):
    """A corner of the outline, reached in a straight line or on an arc through `via`."""

    radius: float
    z: float
    via: tuple[float, float] | None = None


def revolve(outline: Sequence[Corner], name: str) -> cq.Solid:
    """Close an outline and revolve it. Points that repeat, or lie on a straight side, are left out."""
    points = _corners(outline)
    steps = [Arc(point.via, point[:2]) if point.via else point[:2] for point in points]
    section = cq.Face.makeFromWires(closed_wire("XZ", points[-1][:2], steps))
    made = cq.Solid(BRepPrimAPI_MakeRevol(section.wrapped, gp_Ax1()).Shape())
    if not section.isValid() or not made.isValid():
        raise GeometryError(f"the kernel could not revolve the outline of {name}")
    return made


def _corners(outline: Sequence[Corner]) -> list[Corner]:
    points = list(outline)
    i = 0
    while i < len(points):
        before, here, after = points[i - 1], points[i], points[(i + 1) % len(points)]
        reach = math.dist(before[:2], here[:2])
        turn = (here.radius - before.radius) * (after.z - here.z)
        turn -= (here.z - before.z) * (after.radius - here.radius)
        straight = not here.via and not after.via and abs(turn) < _SAME * reach
        if reach < _SAME or straight:
            del points[i]
            i = 0
        else:
            i += 1
    return points
