"""The few plain bodies from which the standard and bought parts are put together."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TypeVar

import cadquery as cq
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge, BRepBuilderAPI_MakeVertex, BRepBuilderAPI_MakeWire
from OCP.GC import GC_MakeArcOfCircle
from OCP.gp import gp_Pnt

from hoist.errors import GeometryError

Point = tuple[float, float]
Body = TypeVar("Body", bound=cq.Shape)


@dataclass(frozen=True)
class Arc:
    """A step of an outline that bends through `via` to `end`."""

    via: Point
    end: Point


def closed_wire(plane: str, start: Point, steps: Sequence[Point | Arc]) -> cq.Wire:
    """A wire whose edges share their vertices. The kernel merges separate ones unrepeatably."""

    def placed(point: Point) -> gp_Pnt:
        return gp_Pnt(point[0], 0, point[1]) if plane == "XZ" else gp_Pnt(*point, 0)

    points = [start, *(step.end if isinstance(step, Arc) else step for step in steps)]
    if math.dist(points[-1], start) > 1e-6:
        points, steps = [*points, start], [*steps, start]
    vertices = [BRepBuilderAPI_MakeVertex(placed(point)).Vertex() for point in points[:-1]]
    wire = BRepBuilderAPI_MakeWire()
    for i, step in enumerate(steps):
        ends = vertices[i], vertices[(i + 1) % len(vertices)]
        if isinstance(step, Arc):
            arc = GC_MakeArcOfCircle(placed(points[i]), placed(step.via), placed(step.end)).Value()
            wire.Add(BRepBuilderAPI_MakeEdge(arc, *ends, arc.FirstParameter(), arc.LastParameter()).Edge())
        else:
            wire.Add(BRepBuilderAPI_MakeEdge(*ends).Edge())
    return cq.Wire(wire.Wire())


def turned(start: Point, *steps: Point | Arc) -> cq.Solid:
    """An outline of (radius, z), closed and revolved about z."""
    return cq.Solid.revolve(closed_wire("XZ", start, steps), [], 360, (0, 0, 0), (0, 0, 1))


def prism(z0: float, z1: float, start: Point, *steps: Point | Arc) -> cq.Solid:
    """An outline of (x, y), closed and extruded from z0 to z1."""
    wire = closed_wire("XY", start, steps).translate(cq.Vector(0, 0, z0))
    return cq.Solid.extrudeLinear(wire, [], cq.Vector(0, 0, z1 - z0))


def polar(radius: float, angle: float) -> Point:
    return radius * math.cos(angle), radius * math.sin(angle)


def hexagon(across_flats: float, z0: float, z1: float, centre: Point = (0, 0)) -> cq.Solid:
    """A hexagonal prism with two corners along x."""
    corners = (polar(across_flats / math.sqrt(3), i * math.pi / 3) for i in range(6))
    return prism(z0, z1, *((centre[0] + x, centre[1] + y) for x, y in corners))


def cylinder(diameter: float, z0: float, z1: float, centre: Point = (0, 0)) -> cq.Solid:
    return cq.Solid.makeCylinder(diameter / 2, z1 - z0, cq.Vector(*centre, z0))


def annulus(outside: float, inside: float, z0: float, z1: float) -> cq.Solid:
    return turned((inside / 2, z0), (outside / 2, z0), (outside / 2, z1), (inside / 2, z1))


def block(width: float, y0: float, y1: float, z0: float, z1: float) -> cq.Solid:
    """A box, centred on x."""
    return cq.Solid.makeBox(width, y1 - y0, z1 - z0, cq.Vector(-width / 2, y0, z0))


def around(shape: Body, count: int, phase: float = 0.0) -> list[Body]:
    """Copies evenly spaced about z, the first turned by `phase` of their pitch."""
    return [shape.rotate((0, 0, 0), (0, 0, 1), 360 * (i + phase) / count) for i in range(count)]


def combined(
    name: str, body: cq.Shape, add: Iterable[cq.Shape] = (), cut: Iterable[cq.Shape] = ()
) -> cq.Solid:
    """The body with all of `add` joined to it, then all of `cut` taken out."""
    if added := list(add):
        body = body.fuse(*added)
    if removed := list(cut):
        body = body.cut(*removed)
    solids = body.Solids()
    if len(solids) != 1:
        raise GeometryError(f"{name} came out as {len(solids)} solids instead of one")
    return solids[0]
