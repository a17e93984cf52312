"""Outlines and bodies that castings and weldments share."""

from collections.abc import Sequence

import cadquery as cq

from hoist.shapes.belts import Circle, arcs
from hoist.shapes.casings import Span
from parts.kernel.primitives import Arc, Point, polar, prism

# Takes a part along z, y up, into the machine's frame: along X, Z up.
ALONG_X = cq.Location(cq.Plane((0, 0, 0), (0, 1, 0), (1, 0, 0)))


def belt(circles: Sequence[Circle], z0: float, z1: float, offset: float = 0.0) -> cq.Solid:
    """The prism inside a belt that touches each of these circles, which go anticlockwise."""
    steps: list[Point | Arc] = []
    for (x, y, radius), (first, wrap) in zip(circles, arcs(circles), strict=True):
        start, via, end = (polar(radius + offset, first + share * wrap) for share in (0, 0.5, 1))
        steps += [(x + start[0], y + start[1]), Arc((x + via[0], y + via[1]), (x + end[0], y + end[1]))]
    assert isinstance(steps[0], tuple)
    return prism(z0, z1, steps[0], *steps[1:])


def slab(x: Span, y: Span, z: Span, corner: float = 0.0) -> cq.Solid:
    """A box with its upright edges rounded."""
    if not corner:
        return cq.Solid.makeBox(x[1] - x[0], y[1] - y[0], z[1] - z[0], cq.Vector(x[0], y[0], z[0]))
    (x0, x1), (y0, y1) = ((low + corner, high - corner) for low, high in (x, y))
    return belt([(x1, y0, corner), (x1, y1, corner), (x0, y1, corner), (x0, y0, corner)], *z)


def plate(points: Sequence[tuple[float, float, float]], thickness: tuple[float, float, float]) -> cq.Solid:
    """A flat polygon, thickened along a vector."""
    return cq.Solid.extrudeLinear(cq.Wire.makePolygon(points, close=True), [], cq.Vector(thickness))


def rounded(body: cq.Solid, radius: float, where: cq.Shape) -> cq.Solid:
    """Round each edge of `where` with a fillet."""
    result: cq.Solid = body.fillet(radius, where.Edges()).Solids()[0]
    return result
