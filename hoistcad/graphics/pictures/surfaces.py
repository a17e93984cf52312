"""Meshes with normals that are smooth on curved faces and break at edges."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]

CREASE = 35.0  # degrees; facets that meet at a greater angle form an edge
ROPE_CREASE = 85.0  # a rope is round, however coarse its mesh
NORMAL_STEPS = 100  # normals that agree to one part in this many share a vertex


@dataclass(frozen=True)
class Surface:
    points: Array  # n × 3, in mm
    normals: Array  # n × 3, of unit length
    triangles: Array  # m × 3, anticlockwise from outside


def surface(meshes: Iterable[tuple[Array, Array]], crease: float = CREASE) -> Surface:
    """One surface from the points and triangles of one or more solids."""
    points, triangles = np.empty((0, 3)), np.empty((0, 3), np.int64)
    for own_points, own_triangles in meshes:
        triangles = np.vstack([triangles, own_triangles.astype(np.int64) + len(points)])
        points = np.vstack([points, own_points])
    corners = points[triangles]
    facing = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    area = np.linalg.norm(facing, axis=1)
    real = area > 1e-9
    vertices = triangles[real].ravel()
    normals = _corner_normals(vertices, corners[real], facing[real] / area[real, None], area[real], crease)
    keys = vertices
    for component in np.rint((normals.T + 1) * NORMAL_STEPS).astype(np.int64):
        keys = keys * (2 * NORMAL_STEPS + 1) + component
    _, first, index = np.unique(keys, return_index=True, return_inverse=True)
    return Surface(
        points[vertices[first]].astype(np.float32),
        normals[first].astype(np.float32),
        index.reshape(-1, 3).astype(np.uint32),
    )


def runs(lengths: Array) -> tuple[Array, Array]:
    """For runs of these lengths laid end to end: each element's run, and its place in that run."""
    run = np.repeat(np.arange(len(lengths)), lengths)
    return run, np.arange(len(run)) - np.repeat(np.cumsum(lengths) - lengths, lengths)


def _corner_normals(vertices: Array, corners: Array, facing: Array, area: Array, crease: float) -> Array:
    """The mean of the facets round each corner that face as its own does. Large ones keep flat faces flat."""
    ahead, behind = np.roll(corners, -1, axis=1) - corners, np.roll(corners, 1, axis=1) - corners
    weight = (np.arctan2(area[:, None], (ahead * behind).sum(axis=2)) * area[:, None]).ravel()
    own = np.repeat(facing, 3, axis=0)
    counts = np.bincount(vertices)
    corner, nth = runs(counts[vertices])
    other = np.argsort(vertices, kind="stable")[(np.cumsum(counts) - counts)[vertices[corner]] + nth]
    theirs = own[other]
    share = weight[other] * (np.einsum("ij,ij->i", own[corner], theirs) > np.cos(np.radians(crease)))
    total = np.column_stack([np.bincount(corner, share * column) for column in theirs.T])
    return np.asarray(total / np.linalg.norm(total, axis=1, keepdims=True))
