"""A worm's thread, face by face, as part of its shaft.

In cylindrical coordinates every face of a ZA thread is flat and every edge is straight. The thread is cut
into bands of a third of a turn, and chamfered down to its root at both ends.
"""

import cmath
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import cadquery as cq
import numpy as np
from OCP.Geom import Geom_ConicalSurface, Geom_CylindricalSurface
from OCP.gp import gp_Pnt
from OCP.TopoDS import TopoDS_Face, TopoDS_Wire

from hoist.errors import InputError
from hoist.shapes import Shaft
from hoist.shapes.worms import WormThread
from parts.kernel import brep
from parts.kernel.brep import Edge, Loop, Surface, Vertex
from parts.kernel.limits import between, not_negative, positive, whole
from parts.kernel.splines import Array, fit, helix
from parts.shaft import shaft as turned_shaft
from parts.teeth.cylindrical import open_blank

CHAMFER = 0.3  # along the axis, for each mm of the thread's depth
_BAND = math.tau / 3
_DEGREE = 5
_SAME = 1e-6  # mm


class _Corner(NamedTuple):
    radius: float
    angle: float  # counted on past a full turn
    z: float
    vertex: Vertex


def worm_shaft(shaft: Shaft, thread: WormThread, role: str = "worm") -> cq.Solid:
    """One solid along z from z = 0, with the thread on the section `role`.

    That section has the thread's root diameter and length, and its neighbours are no thicker.
    """
    check_thread(thread)
    found = [i for i, section in enumerate(shaft.sections) if section.role == role]
    if len(found) != 1:
        raise InputError(f"worm: the shaft has {len(found)} sections '{role}'; it needs one")
    section, start = shaft.sections[found[0]], shaft.edges[found[0]]
    if math.dist((section.diameter, section.length), (thread.root_diameter, thread.length)) > _SAME:
        raise InputError(
            f"shaft section '{role}': it is Ø{section.diameter:g} × {section.length:g}; "
            f"the thread needs Ø{thread.root_diameter:g} × {thread.length:g}"
        )
    plain = tuple(replace(each, teeth=None) if each is section else each for each in shaft.sections)
    blank = turned_shaft(replace(shaft, sections=plain), {role: thread.module})
    kept, holes = open_blank(blank, thread.root_diameter / 2, (start, start + thread.length))
    return brep.solid([*kept, *_faces(thread, start, holes)])


def check_thread(thread: WormThread) -> None:
    positive("worm", module=thread.module, root_diameter=thread.root_diameter)
    not_negative("worm", thinning=thread.thinning)
    whole("worm", "the number of starts", thread.starts, 1)
    between("worm", "the length", thread.length, math.pi * thread.module, math.inf)
    between("worm", "the dedendum", thread.dedendum, 1, 1.51)
    between("worm", "the thinning", thread.thinning, -math.inf, thread.module / 2)
    between("worm", "the lead angle in degrees", math.degrees(thread.lead_angle), 0, 30)
    if thread.hand not in (1, -1):
        raise InputError(f"worm: the hand is {thread.hand}; it must be 1 for right or -1 for left")


def _faces(thread: WormThread, start: float, holes: list[list[TopoDS_Wire]]) -> Iterator[TopoDS_Face]:
    bands = max(math.ceil(thread.length / abs(thread.advance * _BAND)), 2)
    slopes = [CHAMFER, *[0.0] * (bands - 1), -CHAMFER]
    heights = np.linspace(0, thread.length, bands + 1)
    rings = [_ring(thread, start, float(z), slope) for z, slope in zip(heights, slopes, strict=True)]
    across = [[_edge(a, b) for a, b in pairwise(ring)] for ring in rings]

    for (low, high), (below, above) in zip(pairwise(rings), pairwise(across), strict=True):
        rails = [_edge(a, b) for a, b in zip(low[:-1], high[:-1], strict=True)]
        for i, rail in enumerate(rails):
            corners = low[i], low[i + 1], high[i + 1], high[i]
            edges = below[i], rails[(i + 1) % len(rails)], above[i], rail
            yield _cylinder(corners, edges) if i % 2 else _flank(thread, corners, edges, lower=i % 4 == 0)

    for end, inside in zip((0, -1), holes, strict=True):
        ring, edges_across, rim = rings[end], across[end], []
        for i in range(0, len(edges_across), 4):
            foot = _edge(ring[i], ring[i + 3])
            yield _chamfer(ring[i : i + 4], [*edges_across[i : i + 3], foot], slopes[end])
            rim += [foot, edges_across[i + 3]]
        # The ring runs clockwise on a right-hand thread.
        loop = Loop(ring[0].vertex, rim[:: -thread.hand])
        yield brep.face(brep.plane(ring[0].z), loop, inside, flip=end == 0)


def _ring(thread: WormThread, start: float, height: float, slope: float) -> list[_Corner]:
    """Where a plane or a cone cuts the thread: up each lower flank, over the tip, and down to the root."""
    root, tip, pitch = thread.root_diameter / 2, thread.tip_diameter / 2, math.pi * thread.module
    taper, ring = math.tan(thread.axial_pressure_angle), []
    for number in range(thread.starts):
        for side, radius in ((-1, root), (-1, tip), (1, tip), (1, root)):
            half = (pitch / 2 - thread.thinning) / 2 - (radius - thread.diameter / 2) * taper
            z = height + slope * (radius - root)
            angle = (z - thread.length / 2 - number * pitch - side * half) / thread.advance
            point = cmath.rect(radius, angle)
            ring.append(_Corner(radius, angle, start + z, Vertex(gp_Pnt(point.real, point.imag, start + z))))
    return [*ring, ring[0]._replace(angle=ring[0].angle - thread.hand * math.tau)]


def _edge(a: _Corner, b: _Corner) -> Edge:
    if (a.radius, a.z) == (b.radius, b.z):
        a, b = (a, b) if a.angle < b.angle else (b, a)
        return Edge(brep.circle(a.radius, a.z, a.angle), (0.0, b.angle - a.angle), a.vertex, b.vertex)

    def curve(t: Array) -> Array:
        radius, angle, z = (first + t * (last - first) for first, last in zip(a[:3], b[:3], strict=True))
        return np.stack([radius * np.exp(1j * angle), z], axis=1)

    spline = fit(curve, (0, 1), brep.FIT, _DEGREE)
    xy, z = spline.poles.T
    return Edge(brep.spline_curve(spline.knots, xy, z.real), (0.0, 1.0), a.vertex, b.vertex)


def _face(
    surface: Surface,
    corners: Sequence[_Corner],
    edges: Sequence[Edge],
    uv: Callable[[_Corner], complex],
    flip: bool = False,
) -> TopoDS_Face:
    sides = []
    for edge, (a, b) in zip(edges, pairwise([*corners, corners[0]]), strict=True):
        first, last = (a, b) if edge.start is a.vertex else (b, a)
        sides.append((edge, brep.straight_trace(edge.span, uv(first), uv(last))))
    return brep.patch(surface, corners[0].vertex, sides, flip)


def _seam(corners: Sequence[_Corner]) -> float:
    """The angle that lies furthest from a face."""
    angles = [corner.angle for corner in corners]
    return (min(angles) + max(angles)) / 2 - math.pi


def _cylinder(corners: Sequence[_Corner], edges: Sequence[Edge]) -> TopoDS_Face:
    seam = _seam(corners)
    surface = Geom_CylindricalSurface(brep.frame(0, seam), corners[0].radius)
    return _face(surface, corners, edges, lambda c: complex(c.angle - seam, c.z))


def _chamfer(corners: Sequence[_Corner], edges: Sequence[Edge], slope: float) -> TopoDS_Face:
    seam, foot, opening = _seam(corners), corners[0], math.atan(1 / slope)
    surface = Geom_ConicalSurface(brep.frame(foot.z, seam), opening, foot.radius)
    return _face(
        surface, corners, edges, lambda c: complex(c.angle - seam, (c.z - foot.z) / math.cos(opening))
    )


def _flank(thread: WormThread, corners: Sequence[_Corner], edges: Sequence[Edge], lower: bool) -> TopoDS_Face:
    """A ruled helicoid. Both of its parameters are lengths, as the kernel's mesher likes them."""
    angles, scale = [corner.angle for corner in corners], thread.diameter / 2
    first, ends = min(angles), sorted(corners[:2], key=lambda corner: corner.radius)
    radii = np.array([corner.radius for corner in ends])
    turning, arcs = helix(1 / scale, scale * (max(angles) - first), radii[1], brep.FIT, _DEGREE)
    heights = [corner.z + thread.advance * (first - corner.angle + arcs / scale) for corner in ends]
    poles = np.outer(radii * cmath.exp(1j * first), turning.poles)
    surface = brep.spline_surface(np.repeat(radii, 2), turning.knots, poles, np.array(heights))
    return _face(surface, corners, edges, lambda c: complex(c.radius, scale * (c.angle - first)), flip=lower)
