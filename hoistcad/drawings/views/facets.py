"""The triangles of a mesh that face the viewer, and the edges that are drawn as lines."""

from typing import NamedTuple

import numpy as np

from hoistcad.graphics.pictures.surfaces import Array

EDGE_ON = 2e-3  # a facet whose normal has less than this towards the viewer is seen as a line
# The facets of a curved wall lean a little. Up to this share of the normal and this width in the view (mm)
# they are a line, too.
LEANING, NARROW = 0.06, 0.04
RIM = 3  # facets


class Facets(NamedTuple):
    triangles: Array  # n × 3 × 3
    edges: Array  # m × 2 × 3: sharp edges and silhouettes


def neighbours(triangles: Array) -> tuple[Array, Array]:
    """Each edge's two vertices, and the two triangles that share it."""
    start, end = triangles.ravel().astype(np.int64), triangles[:, (1, 2, 0)].ravel().astype(np.int64)
    keys = np.minimum(start, end) << 32 | np.maximum(start, end)
    order = np.argsort(keys)
    twins = np.flatnonzero(np.diff(keys[order]) == 0)
    one, other = order[twins], order[twins + 1]
    return np.column_stack([start[one], end[one]]), np.column_stack([one // 3, other // 3])


def facets(points: Array, triangles: Array, joints: tuple[Array, Array], crease: float) -> Facets:
    corners = points[triangles]
    (ax, ay, az), (bx, by, bz) = ((corners[:, i] - corners[:, 0]).T for i in (1, 2))
    normals = np.array([ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx])
    longest = np.maximum(np.maximum(ax * ax + ay * ay, bx * bx + by * by), (ax - bx) ** 2 + (ay - by) ** 2)
    narrow = normals[2] ** 2 < NARROW**2 * longest
    area = np.sqrt((normals * normals).sum(axis=0))
    normals /= np.maximum(area, 1e-30)
    ends, (one, other) = joints[0], joints[1].T
    real = area > 1e-9
    sharp = (normals[:, one] * normals[:, other]).sum(axis=0) < np.cos(np.radians(crease))
    solid = (normals[2] > np.where(narrow, LEANING, EDGE_ON)) & real
    leaning = (normals[2] > EDGE_ON) & real & ~solid
    # The last facets before a round face's silhouette are narrow too, but belong to what is seen.
    smooth = np.flatnonzero((leaning[one] | leaning[other]) & ~sharp)
    for _ in range(RIM):
        for seen, beside in ((one[smooth], other[smooth]), (other[smooth], one[smooth])):
            solid[beside[solid[seen] & leaning[beside]]] = True
    front = _evened(solid, narrow, one, other)
    sharp[sharp] = _linked(ends[sharp], len(points))
    drawn = (front[one] != front[other]) | (sharp & solid[one] & solid[other])
    return Facets(corners[solid], points[ends[drawn & real[one] & real[other]]])


def _evened(front: Array, narrow: Array, one: Array, other: Array) -> Array:
    """Let a sliver face the way that all its neighbours do: on a round face it may tip over."""
    differs = front[one] != front[other]
    alone = np.bincount(np.append(one[differs], other[differs]), minlength=len(front)) == 3
    return np.asarray(front | (alone & narrow))


def _linked(ends: Array, count: int) -> Array:
    """Keep the edges that meet another. A lone one comes from a sliver on a round face."""
    return np.asarray(np.bincount(ends.ravel(), minlength=count)[ends].sum(axis=1) > 2)
