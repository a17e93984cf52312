"""Faces that arcs of one circle sweep along a helix: a drum's groove, and the rope in it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from OCP.Geom import Geom_Circle, Geom_Plane
from OCP.gp import gp_Ax2, gp_Ax3, gp_Dir, gp_Pnt, gp_Trsf
from OCP.TopoDS import TopoDS_Face

from parts.kernel import brep
from parts.kernel.brep import Curve, Edge, Loop, Surface, Trace, Vertex
from parts.kernel.splines import Array, fit, helix

# The fewest faces of a round bar that need no seam: more of them mesh no faster, and make STEP files larger.
HALVES = 0.0, math.pi, math.tau
_DEGREE = 7  # half a turn then needs about ten poles
_SHORTEST = 0.02  # mm; a last piece shorter than this is left out
# The kernel's mesher takes a surface's two parameters as square to each other and aims for equal sides. With
# parameter lines straight across the groove it refines to five times the triangles. Lines that cross at a
# slant give it triangles that are long where the surface is flat. The shape is the same; 0.6 measured best.
_SLANT = 0.6


@dataclass(frozen=True)
class Seam:
    """The arcs at which two windings meet, and their ends."""

    vertices: list[Vertex]
    arcs: list[Edge]
    plane: Surface

    @classmethod
    def on(cls, circle: Curve, cuts: Sequence[float]) -> "Seam":
        """The arcs of a circle between these angles."""
        closed = math.isclose(cuts[-1] - cuts[0], 2 * math.pi)
        vertices = [Vertex(circle.Value(cut)) for cut in (cuts[:-1] if closed else cuts)]
        ends = pairwise([*vertices, vertices[0]])
        arcs = [Edge(circle, span, *pair) for span, pair in zip(pairwise(cuts), ends, strict=False)]
        return cls(vertices, arcs, Geom_Plane(gp_Ax3(circle.Position())))

    def cap(self, flip: bool) -> TopoDS_Face:
        """The flat face that closes a round bar here."""
        return brep.face(self.plane, Loop(self.vertices[0], self.arcs), flip=flip)


@dataclass(frozen=True)
class Winding:
    """A stretch of the coil, at most one step long."""

    angle: float
    rails: list[Edge]  # the helices between its faces
    faces: list[TopoDS_Face]


@dataclass(frozen=True)
class _Sweep:
    """The geometry of a piece that starts on +x."""

    rails: list[Curve]
    bands: list[tuple[Surface, list[Trace]]]


@dataclass(frozen=True)
class Coil:
    """A circle centred at `radius` on +x, screwed right-handed about z.

    `cuts` are the angles at which its arcs meet, from the point nearest the axis towards +z. `lean` tilts
    it from the axial plane towards the helix's normal plane.
    """

    radius: float
    pitch: float
    circle_radius: float
    cuts: Sequence[float]
    lean: float = 0.0

    def wind(
        self, turns: float, step: float, place: gp_Trsf, hollow: bool = False
    ) -> tuple[list[Seam], list[Winding]]:
        """Pieces of `step` rad and a shorter last one. The material is inside the circle unless `hollow`."""
        total, least = 2 * math.pi * turns, _SHORTEST / self.radius
        full = int((total + least) / step)
        angles = [step] * full
        if total - full * step > least or not full:
            angles.append(total - full * step)
        starts = [0.0, *np.cumsum(angles)]
        places = [place.Multiplied(brep.screw(start, start * self._rise)) for start in starts]
        joints = [self._joint(each) for each in places]
        sweeps = {angle: self._sweep(angle) for angle in set(angles)}

        pieces, flip = [], hollow != place.IsNegative()
        for angle, here, (start, end) in zip(angles, places, pairwise(joints), strict=False):
            ends = zip(sweeps[angle].rails, start.vertices, end.vertices, strict=False)
            rails = [Edge(curve.Transformed(here), (0.0, angle), a, b) for curve, a, b in ends]
            faces = []
            for i, (surface, traces) in enumerate(sweeps[angle].bands):
                sides = [start.arcs[i], rails[(i + 1) % len(rails)], end.arcs[i], rails[i]]
                loop = Loop(start.vertices[i], sides, traces)
                faces.append(brep.face(surface.Transformed(here), loop, flip=flip))
            pieces.append(Winding(angle, rails, faces))
        return joints, pieces

    @property
    def _rise(self) -> float:
        return self.pitch / (2 * math.pi)

    def _joint(self, place: gp_Trsf) -> Seam:
        normal = gp_Dir(0, math.cos(self.lean), math.sin(self.lean))
        axes = gp_Ax2(gp_Pnt(self.radius, 0, 0), normal, gp_Dir(-1, 0, 0))
        return Seam.on(Geom_Circle(axes, self.circle_radius).Transformed(place), self.cuts)

    def _point(self, cut: Array | float, angle: Array | float) -> tuple[Array, Array]:
        """x + iy and z of a point of the circle after it has been screwed on by `angle`."""
        inwards, up = self.circle_radius * np.cos(cut), self.circle_radius * np.sin(cut)
        xy = (self.radius - inwards - 1j * up * math.sin(self.lean)) * np.exp(1j * angle)
        return xy, up * math.cos(self.lean) + angle * self._rise

    def _sweep(self, angle: float) -> _Sweep:
        turning, angles = helix(1, angle, self.radius + self.circle_radius, brep.FIT, _DEGREE)
        starts = [self._point(cut, 0.0) for cut in self.cuts]
        rails = [
            brep.spline_curve(turning.knots, xy * turning.poles, z + angles * self._rise) for xy, z in starts
        ]
        return _Sweep(rails, [self._band(first, last, angle) for first, last in pairwise(self.cuts)])

    def _band(self, first: float, last: float, angle: float) -> tuple[Surface, list[Trace]]:
        """u runs round the circle and v along the helix. The face is a parallelogram in them."""
        slant = _SLANT * math.sqrt(self.circle_radius / self.radius)
        lag = slant * (last - first)
        across = fit(
            lambda u: np.stack(self._point(u, slant * (u - last)), 1), [first, last], brep.FIT, _DEGREE
        )
        turning, angles = helix(1, angle + lag, self.radius + self.circle_radius, brep.FIT, _DEGREE)
        xy, z = across.poles.T
        heights = np.add.outer(z.real, angles * self._rise)
        surface = brep.spline_surface(across.knots, turning.knots, np.outer(xy, turning.poles), heights)
        near, far, ahead = complex(first, lag), complex(last, 0), 1j * angle
        return surface, [
            brep.straight_trace((first, last), near, far),
            brep.straight_trace((0, angle), far, far + ahead),
            brep.straight_trace((first, last), near + ahead, far + ahead),
            brep.straight_trace((0, angle), near, near + ahead),
        ]
