"""Puts teeth on a blank, face by face. One pitch is worked out, and copied round the axis."""

import cmath
import math
from collections.abc import Callable
from typing import NamedTuple

import cadquery as cq
import numpy as np
from OCP.Geom import Geom_ConicalSurface, Geom_CylindricalSurface, Geom_Line
from OCP.gp import gp_Dir, gp_Pnt
from OCP.TopoDS import TopoDS_Face, TopoDS_Wire

from hoist.errors import GeometryError
from parts.kernel import brep
from parts.kernel.brep import Curve, Loop, Surface, Trace
from parts.kernel.splines import Array, BSpline, fit, helix, refine
from parts.teeth.form import ToothForm

_UP = gp_Dir(0, 0, 1)
_SAME = 1e-6  # mm
_HELIX_DEGREE = 5  # one span then covers the twist of most gears
# Face widths that a parameter line climbs while it crosses a helical face; `kernel.coil` says why.
_SLANT = 1.0


class _Corner(NamedTuple):
    """A vertex of one pitch."""

    side: int  # 1 on the flank that faces anticlockwise, -1 on the other
    radius: float
    z: float
    tooth: int = 0  # 1 on the following tooth

    def following(self) -> "_Corner":
        return self._replace(tooth=self.tooth + 1)


_Link = tuple[_Corner, _Corner]


class _Pitch:
    """The curves and surfaces of tooth 0 and of the root that follows it."""

    def __init__(self, form: ToothForm) -> None:
        self.form, self.width = form, form.teeth.width
        self.points: dict[_Corner, gp_Pnt] = {}
        self.edges: dict[_Link, tuple[Curve, tuple[float, float]]] = {}
        self.faces: list[tuple[Surface, _Corner, list[_Link], list[Trace], bool]] = []

        # The chamfers run from the brow on the end faces to the tip at the heights low and high.
        chamfer = form.teeth.chamfer
        self.foot, self.brow, self.tip = form.form_radius, form.tip_radius - chamfer, form.tip_radius
        self.low, self.high = chamfer, self.width - chamfer
        self.turning, self.heights = helix(form.twist, self.width, self.tip, brep.FIT, _HELIX_DEGREE)
        self.bevels: dict[_Link, Trace] = {}

        flank = form.flank()
        self._add_flank(1, flank)
        self._add_flank(-1, BSpline(flank.knots, flank.poles.conj()))
        self._add_root(form.root())
        self._add_tips()

    def rim(self, z: float) -> list[_Link]:
        """The edges on an end face, anticlockwise."""
        heights = ((-1, self.foot), (-1, self.brow), (1, self.brow), (1, self.foot))
        corners = [_Corner(side, radius, z) for side, radius in heights] + [_Corner(-1, self.foot, z, 1)]
        return self._links(corners)[:-1]

    def _add_flank(self, side: int, flank: BSpline) -> None:
        outline = [(self.foot, 0.0), (self.brow, 0.0), (self.tip, self.low)]
        outline += [(self.tip, self.high), (self.brow, self.width), (self.foot, self.width)]
        corners = [_Corner(side, radius, z) for radius, z in outline]
        for corner in corners:
            point = flank([corner.radius])[0] * self._turn(corner.z)
            self.points[corner] = gp_Pnt(point.real, point.imag, corner.z)
        foot_0, brow_0, tip_0, tip_1, brow_1, foot_1 = corners
        for foot, brow, tip in ((foot_0, brow_0, tip_0), (foot_1, brow_1, tip_1)):
            self.edges[foot, brow] = self._section(flank, foot.z), (self.foot, self.brow)
            if brow != tip:
                self._add_bevel(flank, brow, tip)
        self.edges[foot_0, foot_1] = self._lead(flank.poles[0]), (0.0, self.width)
        self.edges[tip_0, tip_1] = self._lead(flank.poles[-1]), (self.low, self.high)
        self._add_side(flank, corners[::-1], lambda c: c.radius, flip=side < 0)

    def _add_bevel(self, flank: BSpline, brow: _Corner, tip: _Corner) -> None:
        """The edge between a flank and a chamfer, and its trace on the chamfer's cone."""

        def curve(radius: Array) -> Array:
            z = np.interp(radius, (brow.radius, tip.radius), (brow.z, tip.z))
            xy = flank(radius) * self._turn(z)
            return np.stack([xy, z, (np.angle(flank(radius)) + self._angle(z)) * self.tip], axis=1)

        span = brow.radius, tip.radius
        bevel = fit(curve, span, brep.FIT)
        xy, z, arc = bevel.poles.T
        self.edges[brow, tip] = brep.spline_curve(bevel.knots, xy, z.real), span
        uv = self._on_cone(arc.real / self.tip, z.real, brow.z)
        self.bevels[brow, tip] = brep.spline_trace(BSpline(bevel.knots, uv))

    def _add_root(self, root: BSpline) -> None:
        span = root.knots[0], root.knots[-1]
        near, far = ([_Corner(s, self.foot, z, t) for z in (0.0, self.width)] for s, t in ((1, 0), (-1, 1)))
        for start, end in zip(near, far, strict=True):
            self.edges[start, end] = self._section(root, start.z), span
        self._add_side(root, [*near, *far[::-1]], lambda c: span[c.tooth], flip=True)

    def _add_tips(self) -> None:
        """The tip cylinder and the two chamfers. They count their angle from -x, far from the tooth."""
        levels = [(self.brow, 0.0), (self.tip, self.low), (self.tip, self.high), (self.brow, self.width)]
        arcs = [(_Corner(-1, radius, z), _Corner(1, radius, z)) for radius, z in levels]
        for left, right in arcs:
            span = math.pi + self._bearing(left), math.pi + self._bearing(right)
            self.edges[left, right] = brep.circle(left.radius, left.z, math.pi), span

        cylinder = Geom_CylindricalSurface(brep.frame(0, math.pi), self.tip)
        self._add_face(
            cylinder, [*arcs[1], *arcs[2][::-1]], lambda c: complex(math.pi + self._bearing(c), c.z)
        )
        if self.low:
            self._add_chamfer(0.0, math.pi / 4, [*arcs[0], *arcs[1][::-1]])
            self._add_chamfer(self.width, -math.pi / 4, [*arcs[2], *arcs[3][::-1]])

    def _add_chamfer(self, z: float, slope: float, corners: list[_Corner]) -> None:
        cone = Geom_ConicalSurface(brep.frame(z, math.pi), slope, self.brow)
        self._add_face(cone, corners, lambda c: complex(self._on_cone(self._bearing(c), c.z, z)), self.bevels)

    def _add_face(
        self,
        surface: Surface,
        corners: list[_Corner],
        uv: Callable[[_Corner], complex],
        curved: dict[_Link, Trace] | None = None,
        flip: bool = False,
    ) -> None:
        links, traces = self._links(corners), []
        for start, end in links:
            _, span = self.edges[start._replace(tooth=0), end._replace(tooth=end.tooth - start.tooth)]
            traces.append((curved or {}).get((start, end)) or brep.straight_trace(span, uv(start), uv(end)))
        self.faces.append((surface, corners[0], links, traces, flip))

    def _links(self, corners: list[_Corner]) -> list[_Link]:
        """The sides of a polygon, each the way that its edge runs: outwards, else up, else anticlockwise."""
        sides = [pair for pair in zip(corners, corners[1:] + corners[:1], strict=True) if pair[0] != pair[1]]
        ordered = (sorted(pair, key=lambda c: (c.radius, c.z, c.tooth, c.side)) for pair in sides)
        return [(start, end) for start, end in ordered]

    def _section(self, outline: BSpline, z: float) -> Curve:
        return brep.spline_curve(outline.knots, outline.poles * self._turn(z), z)

    def _lead(self, point: complex) -> Curve:
        """The line or helix through a point of the outline, with z as its parameter."""
        if not self.form.twist:
            return Geom_Line(gp_Pnt(point.real, point.imag, 0), _UP)
        return brep.spline_curve(
            self.turning.knots, point * self._turn(0.0) * self.turning.poles, self.heights
        )

    def _add_side(
        self, outline: BSpline, corners: list[_Corner], v: Callable[[_Corner], float], flip: bool
    ) -> None:
        """A face that `outline` sweeps from one end face to the other.

        The outline runs along v, as the kernel takes its order of integration from v alone. Along u, the
        volume of a pinion comes out up to 0.5 % too large.
        """
        if not self.form.twist:
            poles, ends = np.outer([1, 1], outline.poles), np.array([0.0, self.width])
            ruled = brep.spline_surface(np.repeat(ends, 2), outline.knots, poles, ends[:, None])
            self._add_face(ruled, corners, lambda c: complex(c.z, v(c)), flip=flip)
            return

        last, lag = outline.knots[-1], _SLANT * self.width

        def height(at: Array | float) -> Array:
            return np.asarray(lag * (at - last) / (last - outline.knots[0]))

        def curve(at: Array) -> Array:
            return np.stack([outline(at) * self._turn(height(at)), height(at)], axis=1)

        across = refine(curve, outline.knots, brep.FIT, outline.degree)
        turning, rise = helix(self.form.twist, self.width + lag, self.tip, brep.FIT, _HELIX_DEGREE)
        xy, z = across.poles.T
        poles, heights = np.outer(turning.poles, xy), np.add.outer(rise, z.real)
        helicoid = brep.spline_surface(turning.knots, across.knots, poles, heights)
        self._add_face(helicoid, corners, lambda c: complex(c.z - float(height(v(c))), v(c)), flip=flip)

    def _angle(self, z: Array | float) -> Array:
        """The angle of the tooth's centre."""
        return np.asarray(self.form.twist * (z - self.width / 2))

    def _turn(self, z: Array | float) -> Array:
        return np.asarray(np.exp(1j * self._angle(z)))

    def _bearing(self, corner: _Corner) -> float:
        point, centre = self.points[corner], float(self._angle(corner.z))
        return centre + cmath.phase(complex(point.X(), point.Y()) * cmath.exp(-1j * centre))

    @staticmethod
    def _on_cone(angle: Array | float, z: Array | float, end_face: float) -> Array:
        return np.asarray(math.pi + angle + 1j * math.sqrt(2) * (z - end_face))


def with_teeth(blank: cq.Solid, form: ToothForm, start: float = 0.0) -> cq.Solid:
    """Replace the blank's root cylinder, which runs from z = `start` between two flat faces, with teeth."""
    kept, holes = open_blank(blank, form.root_radius, (start, start + form.teeth.width))
    return brep.solid(kept + _faces(_Pitch(form), start, holes))


def open_blank(
    blank: cq.Solid, radius: float, ends: tuple[float, float]
) -> tuple[list[TopoDS_Face], list[list[TopoDS_Wire]]]:
    """The faces that do not touch a cylinder's two rims, and the holes in the flat face at each rim."""
    kept, holes = [], {}
    for face in blank.Faces():
        points = [edge.startPoint() for edge in face.Edges() if edge.IsClosed()]
        rims = {
            z for z in ends for p in points if math.dist((math.hypot(p.x, p.y), p.z), (radius, z)) < _SAME
        }
        if not rims:
            kept.append(face.wrapped)
        elif face.geomType() == "PLANE":
            holes[rims.pop()] = [wire.wrapped for wire in face.innerWires()]
    if len(holes) != len(ends):
        raise GeometryError("the blank has no flat face on each side of its teeth")
    return kept, [[wire.Reversed() for wire in holes[ends[0]]], holes[ends[1]]]


def _faces(pitch: _Pitch, start: float, end_holes: list[list[TopoDS_Wire]]) -> list[TopoDS_Face]:
    count = int(pitch.form.teeth.count)
    places = [brep.screw(2 * math.pi * tooth / count, start) for tooth in range(count)]
    vertices, edges = brep.repeated(pitch.points, pitch.edges, places, _Corner.following)

    faces = []
    for surface, first, links, traces, flip in pitch.faces:
        for place, vertex, *sides in zip(places, vertices[first], *(edges[k] for k in links), strict=True):
            faces.append(brep.face(surface.Transformed(place), Loop(vertex, sides, traces), flip=flip))
    for z, holes in zip((0.0, pitch.width), end_holes, strict=True):
        rim = [edge for tooth in zip(*(edges[k] for k in pitch.rim(z)), strict=True) for edge in tooth]
        faces.append(brep.face(brep.plane(start + z), Loop(rim[0].start, rim), holes, flip=not z))
    return faces
