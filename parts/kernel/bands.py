"""Meshes winding faces on a grid: a coil of rope or wire, a drum's groove, and a turned fillet.

The kernel's mesher takes up to ten times as long over them and gives more triangles. On a torus, those
stray by up to five times the deflection.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import cadquery as cq
import numpy as np
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Curve, BRepAdaptor_Curve2d, BRepAdaptor_Surface
from OCP.GeomAbs import GeomAbs_BSplineCurve, GeomAbs_BSplineSurface, GeomAbs_Line, GeomAbs_Torus
from OCP.gp import gp_Pnt, gp_Vec
from OCP.TopAbs import TopAbs_EDGE, TopAbs_FACE, TopAbs_REVERSED
from OCP.TopExp import TopExp
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS_Edge
from OCP.TopTools import TopTools_IndexedDataMapOfShapeListOfShape

from parts.kernel.splines import Array
from parts.kernel.topology import edges_of, surface_kind

BOW = 3.0  # mm, and a fifth of its chord, by which an edge of a band bows out
MARGIN = 0.9  # of the deflection, for the curvature between the places where it is sampled
_SAMPLES = np.linspace(0, 1, 9), np.linspace(0, 1, 3)

Row = tuple[Array, Array]  # along an edge: shares of its range of parameters from 0 to 1, and their points


@dataclass(frozen=True)
class Band:
    """A face that is a parallelogram in its surface's parameters."""

    face: cq.Face
    corners: Array  # as u + iv, anticlockwise
    sides: list[tuple[cq.Edge, bool]]  # from each corner to the next, and whether the edge runs that way

    @property
    def coiled(self) -> bool:
        return bool(surface_kind(self.face.wrapped) != GeomAbs_Torus)


def band_of(face: cq.Face) -> Band | None:
    kind = surface_kind(face.wrapped)
    if kind not in (GeomAbs_BSplineSurface, GeomAbs_Torus) or len(edges := edges_of(face.wrapped)) != 4:
        return None
    if any(map(BRep_Tool.Degenerated_s, edges)) or (kind != GeomAbs_Torus and not any(map(_winds, edges))):
        return None
    spans = []
    for edge in edges:
        trace = BRepAdaptor_Curve2d(edge, face.wrapped)
        two_poles = trace.GetType() == GeomAbs_BSplineCurve and trace.NbPoles() == 2
        if not two_poles and trace.GetType() != GeomAbs_Line:
            return None
        spans.append(
            [complex(*trace.Value(t).Coord()) for t in (trace.FirstParameter(), trace.LastParameter())]
        )
    ends = np.array(spans)
    middle, middles = ends.mean(), ends.mean(axis=1)
    forward = ((middles - middle).conj() * (ends[:, 1] - ends[:, 0])).imag > 0
    order = np.argsort(np.angle(middles - middle))
    starts, stops = np.where(forward[:, None], ends, ends[:, ::-1])[order].T
    closed = np.allclose(stops, np.roll(starts, -1), rtol=0, atol=1e-9)
    if not closed or abs(starts[0] + starts[2] - starts[1] - starts[3]) > 1e-9:
        return None
    return Band(face, starts, [(cq.Edge(edges[i]), bool(forward[i])) for i in order])


def band_facets(bands: list[Band], others: list[cq.Face], deflection: float, angle: float) -> list[Array]:
    """Each band's triangles by their corners. They join those that the kernel has put on the `others`."""
    rows = _kernel_rows({edge for band in bands for edge, _ in band.sides}, others)
    return [_facets(band, rows, deflection, angle) for band in bands]


def _kernel_rows(borders: Iterable[cq.Edge], others: list[cq.Face]) -> dict[cq.Edge, Row]:
    owners = TopTools_IndexedDataMapOfShapeListOfShape()
    TopExp.MapShapesAndAncestors_s(cq.Compound.makeCompound(others).wrapped, TopAbs_EDGE, TopAbs_FACE, owners)
    return {
        edge: _kernel_row(edge, cq.Face(owners.FindFromKey(edge.wrapped).First()))
        for edge in borders
        if owners.Contains(edge.wrapped)
    }


def _winds(edge: TopoDS_Edge) -> bool:
    curve = BRepAdaptor_Curve(edge)
    first, last = curve.FirstParameter(), curve.LastParameter()
    start, middle, end = (curve.Value(t).XYZ() for t in (first, (first + last) / 2, last))
    if abs(middle.Z() - start.Z()) + abs(end.Z() - start.Z()) < 1e-6:  # such as a large tooth's undercut root
        return False
    return bool((middle - (start + end) / 2).Modulus() > max(BOW, (end - start).Modulus() / 5))


def _facets(band: Band, rows: dict[cq.Edge, Row], deflection: float, angle: float) -> Array:
    surface = BRepAdaptor_Surface(band.face.wrapped)
    origin = band.corners[0]
    first, second = band.corners[1] - origin, band.corners[3] - origin
    counts = _cell_counts(surface, origin, first, second, deflection, angle)
    s, t = (np.arange(1, count) / count for count in counts)
    uv = (origin + np.add.outer(s * first, t * second)).ravel()
    inner = [surface.Value(u, v).Coord() for u, v in zip(uv.real.tolist(), uv.imag.tolist(), strict=True)]
    grid = np.reshape(inner, (len(s), len(t), 3))
    a, b, c, d = grid[:-1, :-1], grid[1:, :-1], grid[1:, 1:], grid[:-1, 1:]
    facets = [np.stack(corners, axis=2).reshape(-1, 3, 3) for corners in ((a, b, c), (a, c, d))]
    rims = (s, grid[:, 0]), (t, grid[-1]), (s, grid[::-1, -1]), (t, grid[0, ::-1])
    for (edge, forward), rim in zip(band.sides, rims, strict=True):
        if edge not in rows:
            rows[edge] = _even_row(edge, len(rim[0]) + 1)
        shares, points = rows[edge]
        facets.append(_strip((shares, points) if forward else (1 - shares[::-1], points[::-1]), rim))
    whole = np.concatenate(facets)
    return whole[:, ::-1] if band.face.wrapped.Orientation() == TopAbs_REVERSED else whole


def _cell_counts(
    surface: Any, origin: complex, first: complex, second: complex, deflection: float, angle: float
) -> tuple[int, int]:
    """The fewest cells along both sides. A chord d strays by II(d, d) / 8 (second fundamental form)."""
    across, along = _SAMPLES
    shares = np.concatenate(
        [np.add.outer(s * first, t * second).ravel() for s, t in (_SAMPLES, (along, across))]
    )
    point, vectors, sampled = gp_Pnt(), [gp_Vec() for _ in range(5)], []
    for place in (origin + shares).tolist():
        surface.D2(place.real, place.imag, point, *vectors)
        sampled.append([vector.Coord() for vector in vectors])
    du, dv, duu, dvv, duv = np.transpose(sampled, (1, 0, 2))
    normal = np.cross(du, dv)
    normal /= np.linalg.norm(normal, axis=1, keepdims=True)

    def bend(p: complex, q: complex) -> Array:
        return np.asarray(p.real * q.real * duu + p.imag * q.imag * dvv + (p * q).imag * duv)

    def fewest(side: complex) -> int:
        curving = np.linalg.norm(bend(side, side), axis=1)
        turning = curving / np.linalg.norm(side.real * du + side.imag * dv, axis=1)
        return max(2, math.ceil(math.sqrt(curving.max() / limit)), math.ceil(turning.max() / angle))

    limit = 8 * MARGIN * deflection
    pairs = (first, first), (first, second), (second, second)
    ss, st, tt = ((bend(*pair) * normal).sum(axis=1) for pair in pairs)
    growth = np.geomspace(1, 4, 25)
    n, m = (
        each.reshape(-1, 1) for each in np.meshgrid(*(np.ceil(fewest(x) * growth) for x in (first, second)))
    )
    diagonal = (abs(ss / n**2 + tt / m**2) + 2 * abs(st) / (n * m)).max(axis=1)
    best = np.where(diagonal <= limit, (n * m).ravel(), np.inf).argmin()
    return int(n[best, 0]), int(m[best, 0])


def _strip(outer: Row, inner: Row) -> Array:
    """Triangles between an edge and the grid's nearest row, which need not have as many points."""
    (shares, points), (inner_shares, inner_points) = outer, inner
    middles = np.concatenate([shares[:-1] + shares[1:], inner_shares[:-1] + inner_shares[1:]])
    outside = np.argsort(middles.round(9), kind="stable") < len(shares) - 1
    i, j = np.cumsum(outside), np.cumsum(~outside)
    ahead = np.where(outside[:, None], points[i], inner_points[j])
    return np.stack([points[i - outside], ahead, inner_points[j - ~outside]], axis=1)


def _even_row(edge: cq.Edge, count: int) -> Row:
    curve = BRepAdaptor_Curve(edge.wrapped)
    between = np.linspace(curve.FirstParameter(), curve.LastParameter(), count + 1)[1:-1].tolist()
    start, end = (BRep_Tool.Pnt_s(find(edge.wrapped)) for find in (TopExp.FirstVertex_s, TopExp.LastVertex_s))
    points = [start, *map(curve.Value, between), end]
    return np.linspace(0, 1, count + 1), np.array([point.Coord() for point in points])


def _kernel_row(edge: cq.Edge, face: cq.Face) -> Row:
    place = TopLoc_Location()
    facets = BRep_Tool.Triangulation_s(face.wrapped, place)
    polygon = facets and BRep_Tool.PolygonOnTriangulation_s(edge.wrapped, facets, place)
    if not polygon:  # the kernel has left the face out, and the mesh will be found open
        return _even_row(edge, 1)
    nodes, move = range(1, polygon.NbNodes() + 1), place.Transformation()
    along = np.array([polygon.Parameter(i) for i in nodes])
    points = [facets.Node(polygon.Node(i)).Transformed(move).Coord() for i in nodes]
    return (along - along[0]) / (along[-1] - along[0]), np.array(points)
