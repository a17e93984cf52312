"""Solids put together from faces that share their edges, so that they need no sewing and no boolean."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

import cadquery as cq
import numpy as np
from OCP.BRep import BRep_Builder
from OCP.Geom import Geom_BSplineCurve, Geom_BSplineSurface, Geom_Circle, Geom_Line, Geom_Plane
from OCP.Geom2d import Geom2d_BSplineCurve
from OCP.gp import gp_Ax1, gp_Ax2, gp_Ax3, gp_Dir, gp_Pnt, gp_Pnt2d, gp_Trsf, gp_Vec
from OCP.Standard import Standard_Failure
from OCP.TColgp import TColgp_Array1OfPnt, TColgp_Array1OfPnt2d, TColgp_Array2OfPnt
from OCP.TColStd import TColStd_Array1OfInteger, TColStd_Array1OfReal
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS_Edge, TopoDS_Face, TopoDS_Shell, TopoDS_Solid, TopoDS_Vertex, TopoDS_Wire

from hoist.errors import GeometryError
from parts.kernel.splines import Array, BSpline

TOLERANCE = 0.0015  # mm that an edge may lie off its faces
FIT = 0.0002  # mm, for each of the fitted curves and surfaces that meet at an edge

# The kernel comes without type information.
Curve = Any
Trace = Any  # an edge's curve in a surface's (u, v), with the edge's own parameter
Surface = Any
Key = TypeVar("Key")

_BUILDER = BRep_Builder()
_IN_PLACE = TopLoc_Location()
_SAMPLES = np.linspace(0, 1, 4, endpoint=False)  # along each side, to find the sense of a patch's outline


class Vertex:
    def __init__(self, point: gp_Pnt) -> None:
        self.point = point
        self.shape = TopoDS_Vertex()
        _BUILDER.MakeVertex(self.shape, point, TOLERANCE)


class Edge:
    """The stretch of `curve` between two of its parameters."""

    def __init__(self, curve: Curve, span: tuple[float, float], start: Vertex, end: Vertex) -> None:
        self.span, self.start, self.end = span, start, end
        self.shape = TopoDS_Edge()
        _BUILDER.MakeEdge(self.shape, curve, TOLERANCE)
        _BUILDER.Add(self.shape, start.shape)
        _BUILDER.Add(self.shape, end.shape.Reversed())
        _BUILDER.Range(self.shape, *span)


@dataclass(frozen=True)
class Loop:
    """Edges in order from `start`, with the face on their left. On a plane they need no traces."""

    start: Vertex
    edges: Sequence[Edge]
    traces: Sequence[Trace] = ()

    def wire(self) -> TopoDS_Wire:
        wire, at = TopoDS_Wire(), self.start
        _BUILDER.MakeWire(wire)
        for edge in self.edges:
            forward = edge.start is at
            _BUILDER.Add(wire, edge.shape if forward else edge.shape.Reversed())
            at = edge.end if forward else edge.start
        wire.Closed(True)
        return wire


def face(surface: Surface, loop: Loop, holes: Iterable[TopoDS_Wire] = (), flip: bool = False) -> TopoDS_Face:
    """A face whose material lies behind the surface's normal, or before it with `flip`."""
    made = TopoDS_Face()
    _BUILDER.MakeFace(made, surface, 1e-7)
    for edge, trace in zip(loop.edges, loop.traces, strict=False):
        _BUILDER.UpdateEdge(edge.shape, trace, surface, _IN_PLACE, TOLERANCE)
    for wire in (loop.wire(), *holes):
        _BUILDER.Add(made, wire)
    if flip:
        made.Reverse()
    return made


def patch(
    surface: Surface, start: Vertex, sides: Sequence[tuple[Edge, Trace]], flip: bool = False
) -> TopoDS_Face:
    """A `face` whose `sides` follow each other from `start`, in either sense round it."""
    points, at = [], start
    for edge, trace in sides:
        forward = edge.start is at
        first, last = edge.span if forward else edge.span[::-1]
        points += [complex(*trace.Value(first + share * (last - first)).Coord()) for share in _SAMPLES]
        at = edge.end if forward else edge.start
    uv = np.array(points)
    anticlockwise = (uv.conj() * np.roll(uv, -1)).imag.sum() > 0
    edges, traces = zip(*(sides if anticlockwise else sides[::-1]), strict=True)
    return face(surface, Loop(start, edges, traces), flip=flip)


def solid(faces: Iterable[TopoDS_Face]) -> cq.Solid:
    shell, made = TopoDS_Shell(), TopoDS_Solid()
    _BUILDER.MakeShell(shell)
    for each in faces:
        _BUILDER.Add(shell, each)
    shell.Closed(True)
    _BUILDER.MakeSolid(made)
    _BUILDER.Add(made, shell)
    return cq.Solid(made)


def repeated(
    points: Mapping[Key, gp_Pnt],
    curves: Mapping[tuple[Key, Key], tuple[Curve, tuple[float, float]]],
    places: Sequence[gp_Trsf],
    following: Callable[[Key], Key],
) -> tuple[dict[Key, list[Vertex]], dict[tuple[Key, Key], list[Edge]]]:
    """The corners and edges of one pitch of a gear, each as a list of its copies at all `places`.

    `following` names the same corner of the next pitch, whose list is this one's, moved on by one.
    """
    vertices = {key: [Vertex(point.Transformed(p)) for p in places] for key, point in points.items()}
    vertices |= {following(key): row[1:] + row[:1] for key, row in vertices.items()}
    edges = {
        (a, b): [Edge(c.Transformed(p), span, vertices[a][i], vertices[b][i]) for i, p in enumerate(places)]
        for (a, b), (c, span) in curves.items()
    }
    edges |= {(following(a), following(b)): row[1:] + row[:1] for (a, b), row in edges.items()}
    return vertices, edges


def cut(blank: cq.Solid, tools: Sequence[cq.Shape], name: str) -> cq.Solid:
    """Cut all tools from a solid in one boolean operation, and check the result."""
    if not tools:
        return blank
    try:
        solids = blank.cut(*tools).Solids()
    except (Standard_Failure, ValueError) as error:
        raise GeometryError(f"the kernel could not cut {name}: {error}") from error
    if len(solids) != 1 or not solids[0].isValid() or solids[0].Volume() >= blank.Volume():
        raise GeometryError(f"cutting {name} did not leave one valid, lighter solid")
    return solids[0]


def screw(angle: float, rise: float = 0.0) -> gp_Trsf:
    """A turn about z and a move along it."""
    motion = gp_Trsf()
    motion.SetRotation(gp_Ax1(), angle)
    motion.SetTranslationPart(gp_Vec(0, 0, rise))
    return motion


def frame(z: float = 0.0, angle: float = 0.0) -> gp_Ax3:
    """Axes on z, from which a cylinder, cone or circle counts its angle."""
    return gp_Ax3().Transformed(screw(angle, z))


def circle(radius: float, z: float, angle: float = 0.0) -> Curve:
    return Geom_Circle(gp_Ax2().Transformed(screw(angle, z)), radius)


def plane(z: float) -> Surface:
    return Geom_Plane(frame(z))


def line(start: Vertex, end: Vertex) -> Edge:
    curve = Geom_Line(start.point, gp_Dir(gp_Vec(start.point, end.point)))
    return Edge(curve, (0.0, start.point.Distance(end.point)), start, end)


def spline_curve(knots: Array, xy: Array, z: Array | float) -> Curve:
    """A B-spline in space, from poles given as x + iy and z."""
    poles = TColgp_Array1OfPnt(1, len(xy))
    for i, (pole, height) in enumerate(zip(xy, np.broadcast_to(z, xy.shape), strict=True), 1):
        poles.SetValue(i, gp_Pnt(pole.real, pole.imag, height))
    return Geom_BSplineCurve(poles, *_knots(knots), len(knots) - len(xy) - 1)


def spline_surface(u_knots: Array, v_knots: Array, xy: Array, z: Array) -> Surface:
    rows, columns = xy.shape
    poles, heights = TColgp_Array2OfPnt(1, rows, 1, columns), np.broadcast_to(z, xy.shape)
    for (i, j), pole in np.ndenumerate(xy):
        poles.SetValue(i + 1, j + 1, gp_Pnt(pole.real, pole.imag, heights[i, j]))
    (u, u_repeats), (v, v_repeats) = _knots(u_knots), _knots(v_knots)
    degrees = len(u_knots) - rows - 1, len(v_knots) - columns - 1
    return Geom_BSplineSurface(poles, u, v, u_repeats, v_repeats, *degrees)


def spline_trace(uv: BSpline) -> Trace:
    """A B-spline in a surface's parameters, from poles given as u + iv."""
    poles = TColgp_Array1OfPnt2d(1, len(uv.poles))
    for i, pole in enumerate(uv.poles, 1):
        poles.SetValue(i, gp_Pnt2d(pole.real, pole.imag))
    return Geom2d_BSplineCurve(poles, *_knots(uv.knots), uv.degree)


def straight_trace(span: tuple[float, float], start: complex, end: complex) -> Trace:
    return spline_trace(BSpline(np.repeat(span, 2), np.array([start, end])))


def _knots(knots: Array) -> tuple[TColStd_Array1OfReal, TColStd_Array1OfInteger]:
    listed = knots.tolist()
    distinct = sorted(set(listed))
    values, repeats = TColStd_Array1OfReal(1, len(distinct)), TColStd_Array1OfInteger(1, len(distinct))
    for i, knot in enumerate(distinct, 1):
        values.SetValue(i, knot)
        repeats.SetValue(i, listed.count(knot))
    return values, repeats
