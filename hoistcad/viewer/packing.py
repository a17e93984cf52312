"""Meshes as a short text: points on a 16-bit grid, as differences, in planes of bytes, deflated.

js/meshes.js reads it back.
"""

import base64
import zlib
from typing import Any

import numpy as np

from parts.kernel.meshing import Array, Mesh, join

GRID = 2**16 - 1


def pack(solids: list[Mesh], *values: Array) -> dict[str, Any]:
    """The solids of one part. A point moves by at most 1/131070 of the part's extent along each axis.

    Each of the `values` has a whole number for every point.
    """
    whole = join(solids)
    corners = whole.triangles.ravel()
    # Numbered in the order of their first use, neighbouring points get close numbers, which deflate well.
    order = corners[np.sort(np.unique(corners, return_index=True)[1])]
    numbers = np.zeros(len(whole.vertices), np.int64)
    numbers[order] = np.arange(len(order))
    points = whole.vertices[order]
    low, step = points.min(axis=0), np.maximum(np.ptp(points, axis=0), 1e-6) / GRID
    grid = np.rint((points - low) / step).astype(np.int64)
    data = _planes(np.concatenate([*grid.T, numbers[corners], *(own[order] for own in values)]))
    return {
        "low": low.tolist(),
        "step": step.tolist(),
        "points": len(points),
        "solids": [len(solid.triangles) for solid in solids],
        "data": base64.b64encode(zlib.compress(data)).decode("ascii"),
    }


def rounded(numbers: Any, digits: int) -> list[float]:
    """Plain numbers for JSON, without a negative zero."""
    return [round(float(number), digits) + 0.0 for number in numbers]


def _planes(numbers: Array) -> bytes:
    """The differences, with the sign as the lowest bit: all their first bytes, then all second ones..."""
    steps = np.diff(numbers, prepend=0)
    folded = np.where(steps < 0, -2 * steps - 1, 2 * steps).astype("<u4")
    return folded.view(np.uint8).reshape(-1, 4).T.tobytes()
