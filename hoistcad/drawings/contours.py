"""A solid's section as true lines, arcs and circles, and from it a plate's outline for cutting.

cutting_sheet(f"{file_of(position)}-cut", contours(body.shape, Camera.looking("-z", origin=(0, 0, z))))
"""

import math
from collections.abc import Collection
from dataclasses import dataclass

import cadquery as cq
import numpy as np
from OCP.BRepAlgoAPI import BRepAlgoAPI_Section
from OCP.gp import gp_Dir, gp_Pln, gp_Pnt

from hoist.errors import GeometryError
from hoistcad.drawings.sheet import DrawingSheet, Point, Rect, SheetView, polar
from hoistcad.drawings.sheet.geometry import Array, azimuth
from hoistcad.drawings.sheet.marks import ArcMark
from hoistcad.drawings.views import Camera
from hoistcad.text.language import Language

SAME = 1e-3  # mm
CHORD = 0.01  # mm by which the polyline of a free curve may stray


@dataclass(frozen=True, eq=False)
class Contours:
    """A section's edges in a view's coordinates. A line has two points, and a free curve more."""

    lines: list[Array]
    arcs: list[ArcMark]
    circles: list[tuple[Point, float]]  # centre and radius

    @property
    def bounds(self) -> Rect:
        arcs = [*self.arcs, *(ArcMark(centre, radius, 0, 360, "outline") for centre, radius in self.circles)]
        return Rect.around(
            [*(p for line in self.lines for p in line), *(p for a in arcs for p in extremes(a))]
        )

    def without_holes(self, diameters: Collection[float]) -> "Contours":
        """Leave out the holes that are drilled after cutting."""
        kept = [(c, r) for c, r in self.circles if all(abs(2 * r - d) > SAME for d in diameters)]
        return Contours(self.lines, self.arcs, kept)

    def draw(self, view: SheetView) -> None:
        view.lines(self.lines)
        for arc in self.arcs:
            view.arc(arc.centre, arc.radius, arc.start, arc.end)
        for centre, radius in self.circles:
            view.circle(centre, radius)


def extremes(arc: ArcMark) -> list[Point]:
    """The arc's ends, and the points at which it reaches furthest in the four directions."""
    quarters = (angle for angle in range(-360, 721, 90) if arc.start < angle < arc.end)
    return [polar(arc.centre, arc.radius, angle) for angle in (arc.start, arc.end, *quarters)]


def contours(shape: cq.Shape, frame: Camera) -> Contours:
    """Where the frame's plane cuts the shape. Lay it through the middle of a plate, not along a face."""
    plane = gp_Pln(gp_Pnt(*map(float, frame.origin)), gp_Dir(*frame.near.tolist()))
    edges = cq.Shape.cast(BRepAlgoAPI_Section(shape.wrapped, plane).Shape()).Edges()
    if not edges:
        raise GeometryError("the plane of the outline does not meet the part")
    lines, arcs = [], []
    for edge in edges:
        ends = [frame.at(edge.positionAt(share).toTuple()) for share in (0, 1)]
        if edge.geomType() == "LINE":
            lines.append(np.array(ends))
        elif edge.geomType() == "CIRCLE":
            centre, radius = frame.at(edge.arcCenter().toTuple()), edge.radius()
            middle = azimuth(centre, frame.at(edge.positionAt(0.5).toTuple()))
            half = math.degrees(edge.Length() / radius) / 2
            start = (middle - half) % 360
            arcs.append(ArcMark(centre, radius, start, start + 2 * half, "outline"))
        else:
            points, _ = edge.sample(CHORD)
            curve = [frame.at(point.toTuple()) for point in points]
            lines.append(np.array(curve + curve[:1] if edge.IsClosed() else curve))
    arcs = _joined(arcs)
    whole = [arc for arc in arcs if arc.end - arc.start > 360 - SAME]
    return Contours(lines, [a for a in arcs if a not in whole], [(a.centre, a.radius) for a in whole])


def _joined(arcs: list[ArcMark]) -> list[ArcMark]:
    """Join the arcs that the seam of a face has split in two."""
    done: list[ArcMark] = []
    for arc in arcs:
        for other in [a for a in done if math.dist(a.centre, arc.centre) + abs(a.radius - arc.radius) < SAME]:
            for first, second in ((arc, other), (other, arc)):
                if abs((first.end - second.start + 180) % 360 - 180) < SAME:
                    done.remove(other)
                    arc = ArcMark(
                        arc.centre, arc.radius, first.start, first.end + second.end - second.start, "outline"
                    )
                    break
        done.append(arc)
    return done


def cutting_sheet(file: str, plate: Contours) -> DrawingSheet:
    """A sheet with only the outline, at 1:1 and without an allowance for the kerf."""
    bounds, sheet = plate.bounds, DrawingSheet(file, "A4", 1, Language(), None)
    sheet.size = bounds.width + 20, bounds.height + 20
    sheet.inside = Rect(0, 0, *sheet.size)
    plate.draw(sheet.view(bounds, sheet.inside.centre))
    return sheet
