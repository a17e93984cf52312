"""Closed triangle meshes of solids, in the single precision that STL keeps."""

import math
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple, TypeAlias

import cadquery as cq
import numpy as np
from numpy.typing import NDArray
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.BRepTools import BRepTools
from OCP.GCPnts import GCPnts_AbscissaPoint
from OCP.GeomAbs import GeomAbs_BezierSurface, GeomAbs_BSplineSurface
from OCP.StlAPI import StlAPI_Writer

from hoist.errors import GeometryError
from parts.kernel.bands import Band, band_facets, band_of
from parts.kernel.topology import edges_of, faces_of, surface_kind
from parts.kernel.volume import volume_of

Array: TypeAlias = NDArray[Any]

STL_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attribute", "<u2")])
STL_HEADER = 80  # bytes, before the number of facets

VOLUME_ERROR = 0.002
FINE = 0.02  # mm of deflection: a fraction of a gear pair's backlash
COARSE = 0.1  # mm, where long freeform faces (rope, drum groove) would have millions of triangles
GROOVE = 0.04  # mm on a made part with bands: about what its volume asks for
LONG_EDGE = 150.0  # mm
ANGLE = 0.5  # rad; left wide, or every small fillet would get hundreds of facets
COIL_ANGLE = 0.28  # rad: a polygon of such steps has 98.7 % of its circle's area
PASSES = 5
DIGITS = 5  # of a millimetre: coarser than any reader's own merging, so that none joins further vertices
SEAM = 1e-3  # mm by which two faces may disagree on a point of their common edge


class Mesh(NamedTuple):
    """Points (n × 3) and triangles (m × 3 indices, counter-clockwise from outside)."""

    vertices: Array
    triangles: Array

    @property
    def volume(self) -> float:
        a, b, c = (self.vertices - self.vertices.mean(axis=0))[self.triangles.T]
        return float(np.einsum("ij,ij", a, np.cross(b, c)) / 6)


def mesh(shape: cq.Shape, volume_error: float = VOLUME_ERROR) -> Mesh:
    """All solids of a shape as one mesh, in which each solid is a closed surface of its own.

    >>> round(mesh(cq.Solid.makeBox(1, 2, 3)).volume, 6)
    6.0
    """
    return join([mesh_solid(solid, volume_of(solid), volume_error)[0] for solid in shape.Solids()])


def join(meshes: list[Mesh]) -> Mesh:
    if not meshes:
        raise GeometryError("there is no solid to mesh")
    starts = np.cumsum([0, *(len(m.vertices) for m in meshes[:-1])])
    triangles = [m.triangles + start for m, start in zip(meshes, starts, strict=True)]
    return Mesh(np.vstack([m.vertices for m in meshes]), np.vstack(triangles))


def mesh_solid(solid: cq.Shape, volume: float, volume_error: float = VOLUME_ERROR) -> tuple[Mesh, float]:
    """A closed mesh, refined until it has the solid's volume, and its absolute deflection in mm."""
    bands, others = _sorted_faces(solid)
    deflection, fault = _first_deflection(solid), ""
    if any(band.coiled for band in bands) and volume_error <= VOLUME_ERROR:
        deflection = min(deflection, GROOVE)
    for _ in range(PASSES):
        result = _closed_mesh(solid, bands, others, deflection, ANGLE)
        if result is None:
            fault, shrink = "it does not mesh to a closed surface", 0.7
        elif (error := abs(result.volume / volume - 1)) > volume_error:
            # The error goes with the deflection; aim well below the limit, to need one more pass only.
            fault, shrink = f"its mesh is {error:.1%} off in volume", max(0.6 * volume_error / error, 0.1)
            if deflection * shrink < COARSE / 1000:
                break
        else:
            return result, deflection
        deflection *= shrink
    raise GeometryError(fault)


def coarse_coil(solid: cq.Shape, deflection: float) -> Mesh | None:
    """A coiled solid on a wider grid, which costs far less than thinning its mesh. None for others."""
    bands, others = _sorted_faces(solid)
    coiled = any(band.coiled for band in bands)
    return _closed_mesh(solid, bands, others, deflection, COIL_ANGLE) if coiled else None


def _sorted_faces(solid: cq.Shape) -> tuple[list[Band], list[cq.Face]]:
    found = [(face, band_of(face)) for face in map(cq.Face, faces_of(solid.wrapped))]
    return [band for _, band in found if band], [face for face, band in found if not band]


def _first_deflection(solid: cq.Shape) -> float:
    kinds = GeomAbs_BSplineSurface, GeomAbs_BezierSurface
    edges = (
        edge for face in faces_of(solid.wrapped) if surface_kind(face) in kinds for edge in edges_of(face)
    )
    lengths = (GCPnts_AbscissaPoint.Length_s(BRepAdaptor_Curve(edge)) for edge in edges)
    return COARSE if any(length > LONG_EDGE for length in lengths) else FINE


def _closed_mesh(
    solid: cq.Shape, bands: list[Band], others: list[cq.Face], deflection: float, angle: float
) -> Mesh | None:
    rest = cq.Compound.makeCompound(others) if bands else solid
    BRepTools.Clean_s(solid.wrapped)
    try:
        BRepMesh_IncrementalMesh(rest.wrapped, deflection, False, angle, True)
        grids = band_facets(bands, others, deflection, angle) if bands else []
        corners = np.concatenate([_facets(rest), *grids] if others else grids, dtype=np.float32)
    finally:
        BRepTools.Clean_s(solid.wrapped)
    result = _weld(corners)
    return result if len(result.triangles) and _is_closed(result.triangles) else None


def _facets(solid: cq.Shape) -> Array:
    """The corners of every triangle. The kernel's STL writer hands them over faster than any Python loop."""
    writer = StlAPI_Writer()
    writer.ASCIIMode = False
    with TemporaryDirectory() as folder:
        path = Path(folder) / "solid.stl"
        written = writer.Write(solid.wrapped, str(path))
        data = path.read_bytes() if written else b""
        count = int.from_bytes(data[STL_HEADER : STL_HEADER + 4], "little")
        if len(data) != STL_HEADER + 4 + count * STL_FACET.itemsize:
            with path.open("ab") as file:  # the kernel gives no reason; if it is the disk, this raises it
                file.write(bytes(1 << 20))
            raise GeometryError("the kernel could not mesh it")
        return np.frombuffer(data, STL_FACET, offset=STL_HEADER + 4)["corners"]


def _weld(corners: Array) -> Mesh:
    points = np.round(corners.reshape(-1, 3).astype(float), DIGITS).astype(np.float32) + np.float32(0)
    index = _distinct(points.view(np.uint32))
    vertices, triangles = np.empty((index.max(initial=-1) + 1, 3)), _proper(index.reshape(-1, 3))
    vertices[index] = points
    if not _is_closed(triangles):
        triangles = _proper(_twins(vertices, _open_vertices(triangles))[triangles])
    used = np.flatnonzero(np.bincount(triangles.ravel()))
    used = used[np.lexsort(vertices[used].T)]
    numbers = np.empty(len(vertices), np.int64)
    numbers[used] = np.arange(len(used))
    return Mesh(vertices[used], numbers[triangles])


def _distinct(rows: Array) -> Array:
    """For each row of three 32-bit numbers, its rank among the distinct rows.

    Two columns make one key, and its rank makes the next with the third: far faster than sorting rows.
    """
    a, b, c = rows.T.astype(np.uint64)
    _, ranks = np.unique(a << 32 | b, return_inverse=True)
    return np.unique(ranks.view(np.uint64) << 32 | c, return_inverse=True)[1]


def _proper(triangles: Array) -> Array:
    """Drop the triangles that collapsed to a line, and the pairs that lie back to back."""
    triangles = triangles[(triangles != np.roll(triangles, 1, axis=1)).all(axis=1)]
    index = _distinct(np.sort(triangles, axis=1))
    single: Array = triangles[np.bincount(index)[index] == 1]
    return single


def _is_closed(triangles: Array) -> bool:
    start, end = triangles.ravel(), np.roll(triangles, -1, axis=1).ravel()
    return np.array_equal(np.sort(start << 32 | end), np.sort(end << 32 | start))


def _open_vertices(triangles: Array) -> Array:
    """The ends of the edges that are not run through equally often in both directions."""
    start, end = triangles.ravel(), np.roll(triangles, -1, axis=1).ravel()
    edges, index = np.unique(np.minimum(start, end) << 32 | np.maximum(start, end), return_inverse=True)
    edges = edges[np.bincount(index, np.sign(end - start)) != 0]
    return np.union1d(edges >> 32, edges & 0xFFFFFFFF)


def _twins(vertices: Array, loose: Array) -> Array:
    """For each vertex the one that replaces it: loose vertices within a seam's width become one."""
    skew = np.array([1, math.e, math.pi])  # no plane of a part is square to this, so few points tie
    height = vertices[loose] @ skew / np.linalg.norm(skew)
    loose, height = loose[np.argsort(height)], np.sort(height)
    target = np.arange(len(vertices))
    for i, start in enumerate(np.searchsorted(height, height - SEAM)):
        near = loose[start:i]
        near = near[np.linalg.norm(vertices[near] - vertices[loose[i]], axis=1) < SEAM]
        if len(near):
            target[loose[i]] = target[near[0]]
    return target
