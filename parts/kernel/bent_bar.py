"""Continues a round bar through straights and bends, with two cylinder or torus faces for each."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import cadquery as cq
from OCP.Geom import Geom_Circle, Geom_CylindricalSurface, Geom_ToroidalSurface
from OCP.gp import gp_Ax2, gp_Ax3
from OCP.TopoDS import TopoDS_Face

from hoist.shapes.falls import Leg
from parts.kernel import brep
from parts.kernel.brep import Edge, Loop, Surface, Vertex
from parts.kernel.coil import HALVES, Seam


@dataclass(frozen=True)
class Cut:
    """A cross-section. Its circle starts towards `first`, and turns by `hand` about the `heading`."""

    centre: cq.Vector
    heading: cq.Vector
    first: cq.Vector
    hand: int
    radius: float

    def joint(self) -> Seam:
        axes = gp_Ax2(self.centre.toPnt(), (self.heading * self.hand).toDir(), self.first.toDir())
        return Seam.on(Geom_Circle(axes, self.radius), HALVES)


def carry_on(
    cut: Cut, joint: Seam, legs: Sequence[Leg], last: Seam | None = None
) -> tuple[list[TopoDS_Face], Seam]:
    """The faces from `joint`, which lies at `cut`, and the joint at their end: `last`, if there is one."""
    faces = []
    for i, leg in enumerate(legs):
        piece = (_Bend if leg.bent else _Straight)(cut, cq.Vector(leg.end))
        end = last if last and i == len(legs) - 1 else piece.end.joint()
        rails = [piece.rail(a, b) for a, b in zip(joint.vertices, end.vertices, strict=True)]
        for k, span in enumerate(pairwise(HALVES)):
            near, far, ahead = piece.corners(span)
            edges = [joint.arcs[k], rails[1 - k], end.arcs[k], rails[k]]
            near_end, far_end = near + ahead * rails[k].span[1], far + ahead * rails[1 - k].span[1]
            ends = (near, far), (far, far_end), (near_end, far_end), (near, near_end)
            traces = [brep.straight_trace(edge.span, *uv) for edge, uv in zip(edges, ends, strict=True)]
            loop = Loop(joint.vertices[k], edges[:: cut.hand], traces[:: cut.hand])
            faces.append(brep.face(piece.surface.Copy(), loop))  # an edge keeps one trace for each surface
        cut, joint = piece.end, end
    return faces, joint


class _Straight:
    def __init__(self, cut: Cut, to: cq.Vector) -> None:
        self.hand = cut.hand
        # Aimed afresh: short bends would blow a rounding error in the heading up from fall to fall.
        heading = (to - cut.centre).normalized()
        first = (cut.first - heading * cut.first.dot(heading)).normalized()
        self.end = Cut(to, heading, first, cut.hand, cut.radius)
        axes = gp_Ax3(cut.centre.toPnt(), heading.toDir(), first.toDir())
        self.surface: Surface = Geom_CylindricalSurface(axes, cut.radius)

    def rail(self, start: Vertex, end: Vertex) -> Edge:
        return brep.line(start, end)

    def corners(self, span: tuple[float, float]) -> tuple[complex, complex, complex]:
        """The ends of an arc in the surface's u + iv, and the direction of the rails there."""
        near, far = (angle if self.hand > 0 else 2 * math.pi - angle for angle in span)
        return near, far, 1j


class _Bend:
    def __init__(self, cut: Cut, to: cq.Vector) -> None:
        chord = to - cut.centre
        inwards = chord - cut.heading * chord.dot(cut.heading)
        radius, self.outwards = chord.Length**2 / (2 * inwards.Length), inwards.normalized() * -1
        self.angle = 2 * math.atan2(inwards.Length, chord.dot(cut.heading))
        self.centre, self.axis = cut.centre - self.outwards * radius, self.outwards.cross(cut.heading)
        self.hand, self.start = cut.hand, math.atan2(cut.first.dot(self.axis), cut.first.dot(self.outwards))
        self.end = Cut(to, self._turned(cut.heading), self._turned(cut.first), cut.hand, cut.radius)
        axes = gp_Ax3(self.centre.toPnt(), self.axis.toDir(), self.outwards.toDir())
        self.surface: Surface = Geom_ToroidalSurface(axes, radius, cut.radius)

    def rail(self, start: Vertex, end: Vertex) -> Edge:
        arm = cq.Vector(start.point) - self.centre
        centre = self.centre + self.axis * arm.dot(self.axis)
        axes = gp_Ax2(centre.toPnt(), self.axis.toDir(), self.outwards.toDir())
        return Edge(Geom_Circle(axes, arm.dot(self.outwards)), (0.0, self.angle), start, end)

    def corners(self, span: tuple[float, float]) -> tuple[complex, complex, complex]:
        near, far = (self.start - self.hand * angle for angle in span)
        turns = 2 * math.pi * math.floor(min(near, far) / (2 * math.pi))
        return 1j * (near - turns), 1j * (far - turns), 1

    def _turned(self, v: cq.Vector) -> cq.Vector:
        along = self.axis * v.dot(self.axis)
        return along + (v - along) * math.cos(self.angle) + self.axis.cross(v) * math.sin(self.angle)
