"""Puts the teeth of a throated worm wheel on a blank. One pitch is worked out, and copied round the axis."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

import cadquery as cq
import numpy as np
from OCP.Geom import Geom_CylindricalSurface, Geom_ToroidalSurface
from OCP.gp import gp_Pnt
from OCP.TopoDS import TopoDS_Face, TopoDS_Wire

from hoist.errors import InputError
from hoist.shapes.worms import WormPair
from parts.kernel import brep
from parts.kernel.brep import Curve, Loop, Surface, Trace
from parts.kernel.splines import Array, BSpline, refine
from parts.teeth.cylindrical import open_blank
from parts.teeth.hobbing import HobbedFlank

LEAST_LAND = 0.05  # modules, of a tooth's tip and of a space's bottom

# A corner: its side of the space (1 anticlockwise, -1 clockwise, -2 that of the next space), z and w.
_Corner = tuple[int, float, float]
_Link = tuple[_Corner, _Corner]
_Place = Callable[[Array, Array], Array]  # from an angle and a z, a surface's u + iv


@dataclass(frozen=True)
class _Line:
    """An edge of one pitch."""

    curve: Curve
    span: tuple[float, float]
    path: Callable[[Array], tuple[Array, Array, Array]]  # angle, z and w along it
    knots: Array | None = None  # None on a circle


class _Pitch:
    """The curves and surfaces of the space on +x, and of the tooth that follows it anticlockwise."""

    def __init__(self, pair: WormPair) -> None:
        self.flank, self.step = HobbedFlank(pair), math.tau / pair.teeth
        self.lines: dict[_Link, _Line] = {}
        self.faces: list[tuple[Surface, list[_Link], list[Trace], _Corner, bool]] = []
        flank, half = self.flank, pair.width / 2
        self._check_lands(pair)
        levels = -half, -flank.horn, flank.horn, half

        for side in (1, -1):
            feet, tips = [(side, z, 0.0) for z in (-half, half)], [(side, z, 1.0) for z in levels]
            for a, b in (feet, *zip(feet, tips[::3], strict=True), *pairwise(tips)):
                self._add_line(a, b, throat=a[1] == -flank.horn)
            self._add_face(self._surface(side), [feet[0], *tips, feet[1]], None, flip=side > 0)
        for z in (-half, half):
            self._add_arc((-1, z, 0.0), (1, z, 0.0))
        for z in levels:
            self._add_arc((1, z, 1.0), (-2, z, 1.0))

        self._add_torus(
            flank.hob_radius, [(-1, -half, 0.0), (1, -half, 0.0), (1, half, 0.0), (-1, half, 0.0)]
        )
        for low, high in pairwise(levels):
            corners = [(1, low, 1.0), (-2, low, 1.0), (-2, high, 1.0), (1, high, 1.0)]
            if low == -flank.horn:
                self._add_torus(flank.throat_radius, corners)
            else:
                cylinder = Geom_CylindricalSurface(brep.frame(0, math.pi), flank.outside)
                self._add_face(cylinder, corners, lambda angle, z: math.pi + angle + 1j * z)

    def point(self, corner: _Corner) -> gp_Pnt:
        _, z, w = corner
        xy = self.flank.radius(np.array(z), np.array(w)) * np.exp(1j * self._bearing(corner))
        return gp_Pnt(float(xy.real), float(xy.imag), z)

    def _check_lands(self, pair: WormPair) -> None:
        z = np.linspace(-pair.width / 2, pair.width / 2, 21)
        tips = self.flank.throat(np.clip(z, -self.flank.horn, self.flank.horn))
        bottom, top = (self._angle(1, z, w) - self._angle(-1, z, w) for w in (0 * z, tips))
        if min(bottom.min(), self.step - top.max()) * self.flank.outside < LEAST_LAND * pair.module:
            raise InputError(
                f"worm wheel: with {pair.teeth} teeth, a shift of {pair.shift:g} and a width of "
                f"{pair.width:g} mm its teeth come to a point; it needs more teeth, less shift or less width"
            )

    def _angle(self, side: int, z: Array, w: Array) -> Array:
        if side > 0:
            return self.flank.angle(z, w)
        return np.asarray((self.step if side == -2 else 0.0) - self.flank.angle(-z, w))

    def _bearing(self, corner: _Corner) -> float:
        return float(self._angle(corner[0], np.array(corner[1]), np.array(corner[2])))

    def _add_line(self, a: _Corner, b: _Corner, throat: bool) -> None:
        """An edge of a flank, with z as its parameter if it runs across the wheel, else with w."""
        across = a[1] != b[1]
        span = (a[1], b[1]) if across else (a[2], b[2])

        def path(t: Array) -> tuple[Array, Array, Array]:
            z, w = (t, self.flank.throat(t) if throat else 0 * t + a[2]) if across else (0 * t + a[1], t)
            return self._angle(a[0], z, w), z, w

        def curve(t: Array) -> Array:
            angle, z, w = path(t)
            return np.stack([self.flank.radius(z, w) * np.exp(1j * angle), z], axis=1)

        inner = [k for k in self.flank.knots[not across] if span[0] + 1e-6 < k < span[1] - 1e-6]
        spline = refine(curve, np.array([*[span[0]] * 4, *inner, *[span[1]] * 4]), brep.FIT, 3)
        xy, z = spline.poles.T
        self.lines[a, b] = _Line(brep.spline_curve(spline.knots, xy, z.real), span, path, spline.knots)

    def _add_arc(self, a: _Corner, b: _Corner) -> None:
        radius = float(self.flank.radius(np.array(a[1]), np.array(a[2])))
        span = math.pi + self._bearing(a), math.pi + self._bearing(b)
        circle = brep.circle(radius, a[1], math.pi)
        self.lines[a, b] = _Line(circle, span, lambda t: (t - math.pi, 0 * t + a[1], 0 * t + a[2]))

    def _surface(self, side: int) -> Surface:
        """A flank over z and w. It reaches to the outside cylinder, and the throat trims it."""
        flank, (z_knots, w_knots) = self.flank, self.flank.knots

        def rows(w: Array) -> BSpline:
            return refine(lambda z: flank.point(z[:, None], w), z_knots, brep.FIT, 3)

        z_knots = rows(np.linspace(0, 1, 5)).knots

        # With no tolerance to meet, `refine` only interpolates.
        def poles_across(w: Array) -> Array:
            return refine(lambda z: flank.point(z[:, None], w), z_knots, math.inf, 3).poles.T

        net = refine(poles_across, w_knots, brep.FIT * math.sqrt(len(z_knots)), 3)
        heights = refine(lambda z: z, z_knots, math.inf, 3).poles[:, None]
        if side > 0:
            return brep.spline_surface(z_knots, net.knots, net.poles.T, heights)
        return brep.spline_surface(-z_knots[::-1], net.knots, net.poles.T[::-1].conj(), -heights[::-1])

    def _add_torus(self, radius: float, corners: list[_Corner]) -> None:
        """A hollow that a circle round the worm's axis sweeps."""
        torus = Geom_ToroidalSurface(brep.frame(0, math.pi), self.flank.centre, radius)
        self._add_face(
            torus,
            corners,
            lambda angle, z: math.pi + angle + 1j * (math.pi - np.arcsin(z / radius)),
            flip=True,
        )

    def _add_face(
        self, surface: Surface, corners: list[_Corner], place: _Place | None, flip: bool = False
    ) -> None:
        """Without a `place`, the surface is a flank."""
        links, traces = [], []
        for a, b in pairwise([*corners, corners[0]]):
            link, onward = (a, b), a[0] == b[0] == -2
            own = ((-1, *a[1:]), (-1, *b[1:])) if onward else link
            if own not in self.lines:
                link, own = link[::-1], own[::-1]
            links.append(link)
            traces.append(self._trace(self.lines[own], place, self.step if onward else 0.0))
        self.faces.append((surface, links, traces, corners[0], flip))

    def _trace(self, line: _Line, place: _Place | None, turn: float) -> Trace:
        def uv(t: Array) -> Array:
            angle, z, w = line.path(t)
            return place(angle + turn, z) if place else z + 1j * w

        if line.knots is None:
            return brep.straight_trace(line.span, *uv(np.array(line.span)))
        return brep.spline_trace(refine(uv, line.knots, brep.FIT / self.flank.hob_radius, 3))


def with_worm_teeth(blank: cq.Solid, pair: WormPair) -> cq.Solid:
    """Replace the blank's cylinder of the root diameter, between the wheel's two faces, with teeth."""
    ends = -pair.width / 2, pair.width / 2
    kept, holes = open_blank(blank, pair.root_diameter / 2, ends)
    return brep.solid(kept + _faces(_Pitch(pair), pair.teeth, ends, holes))


def _faces(
    pitch: _Pitch, count: int, ends: tuple[float, float], holes: list[list[TopoDS_Wire]]
) -> list[TopoDS_Face]:
    places = [brep.screw(pitch.step * tooth) for tooth in range(count)]

    def onward(corner: _Corner) -> _Corner:
        return corner[0] - 1, corner[1], corner[2]

    points = {corner: pitch.point(corner) for link in pitch.lines for corner in link if corner[0] != -2}
    curves = {link: (line.curve, line.span) for link, line in pitch.lines.items()}
    vertices, edges = brep.repeated(points, curves, places, onward)

    faces = [
        brep.patch(
            surface.Transformed(place),
            vertices[first][i],
            [(edges[link][i], trace) for link, trace in zip(links, traces, strict=True)],
            flip,
        )
        for surface, links, traces, first, flip in pitch.faces
        for i, place in enumerate(places)
    ]
    for z, inside in zip(ends, holes, strict=True):
        foot, rise, tip, next_tip = (-1, z, 0.0), (1, z, 0.0), (1, z, 1.0), (-2, z, 1.0)
        links = [(foot, rise), (rise, tip), (tip, next_tip), (onward(foot), next_tip)]
        rim = [edges[link][i] for i in range(count) for link in links]
        faces.append(brep.face(brep.plane(z), Loop(vertices[foot][0], rim), inside, flip=z < 0))
    return faces
