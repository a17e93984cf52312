"""The faces of a cylinder about z, in two halves, with helical bands left open."""

import math
from bisect import bisect
from collections.abc import Sequence
from itertools import pairwise

from OCP.Geom import Geom_CylindricalSurface
from OCP.gp import gp_Pnt
from OCP.TopoDS import TopoDS_Face

from parts.kernel import brep
from parts.kernel.brep import Edge, Loop, Surface, Vertex

_Band = tuple[Edge, Edge]  # its lower and its upper edge


def half_circles(radius: float, z: float) -> tuple[Edge, Edge]:
    """The two halves of a circle, anticlockwise from +x and from -x."""
    front, back = Vertex(gp_Pnt(radius, 0, z)), Vertex(gp_Pnt(-radius, 0, z))
    span = 0.0, math.pi
    return Edge(brep.circle(radius, z), span, front, back), Edge(
        brep.circle(radius, z, math.pi), span, back, front
    )


class Cylinder:
    """A cylinder between two pairs of `half_circles`. Half 0 starts on +x and half 1 on -x."""

    def __init__(self, radius: float, bottom: Sequence[Edge], top: Sequence[Edge]) -> None:
        self._radius, self._bottom, self._top = radius, bottom, top
        self._bands: tuple[list[_Band], list[_Band]] = [], []
        self._lines: dict[frozenset[Vertex], Edge] = {}

    def open(self, half: int, lower: Edge, upper: Edge) -> None:
        """Leave out the band between two helices, whose parameter is the angle from the half's start."""
        self._bands[half].append((lower, upper))

    def line(self, a: Vertex, b: Vertex) -> Edge:
        """The one edge between two vertices that lie above each other."""
        if (key := frozenset((a, b))) not in self._lines:
            self._lines[key] = brep.line(a, b)
        return self._lines[key]

    def faces(self, flip: bool = False) -> list[TopoDS_Face]:
        columns = [self._column(half) for half in (0, 1)]
        faces = []
        for half in (0, 1):
            surface = Geom_CylindricalSurface(brep.frame(0, half * math.pi), self._radius)
            floor, notches = self._bottom[half], list[_Band]()
            bands = sorted(self._bands[half], key=lambda band: _height(band[0].start))
            for lower, upper in [*bands, (self._top[half], self._top[half])]:
                if lower.span[1] < math.pi:
                    notches.append((lower, upper))
                    continue
                sides = [
                    (floor, 0.0),
                    *self._climb(columns[1 - half], floor.end, lower.end, math.pi),
                    (lower, 0.0),
                ]
                at = lower.start
                for below, above in reversed(notches):
                    sides += self._climb(columns[half], above.start, at, 0.0)[::-1]
                    sides += [(above, 0.0), (self.line(above.end, below.end), above.span[1]), (below, 0.0)]
                    at = below.start
                sides += self._climb(columns[half], floor.start, at, 0.0)[::-1]
                faces.append(self._face(surface, sides, flip))
                floor, notches = upper, []
        return faces

    def _column(self, half: int) -> list[Vertex]:
        """The vertices on the line where this half starts, from the bottom up."""
        starts = {edge.start for band in self._bands[half] for edge in band}
        ends = {edge.end for band in self._bands[1 - half] for edge in band if edge.span[1] == math.pi}
        return sorted({self._bottom[half].start, self._top[half].start} | starts | ends, key=_height)

    def _climb(
        self, column: list[Vertex], low: Vertex, high: Vertex, angle: float
    ) -> list[tuple[Edge, float]]:
        first, last = (bisect(column, _height(vertex), key=_height) for vertex in (low, high))
        return [(self.line(a, b), angle) for a, b in pairwise(column[first - 1 : last])]

    def _face(self, surface: Surface, sides: list[tuple[Edge, float]], flip: bool) -> TopoDS_Face:
        """Each side comes with the angle at which it starts."""
        traces = []
        for edge, angle in sides:
            upright = frozenset((edge.start, edge.end)) in self._lines
            end = complex(angle if upright else edge.span[1], _height(edge.end))
            traces.append(brep.straight_trace(edge.span, complex(angle, _height(edge.start)), end))
        return brep.face(surface, Loop(sides[0][0].start, [edge for edge, _ in sides], traces), flip=flip)


def _height(vertex: Vertex) -> float:
    return float(vertex.point.Z())
