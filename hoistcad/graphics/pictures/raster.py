"""A z-buffer in numpy: triangles are cut into rows, and rows into pixels, a batch at a time."""

import numpy as np

from hoistcad.graphics.pictures.surfaces import Array, runs

BATCH = 400_000  # pixels at once; larger batches fall out of the processor's cache
INDEX_BITS = 26  # a pixel holds its depth above its triangle's number, so that one maximum decides both
DEPTH_STEPS = 2**32


def slopes(corners: Array, values: Array) -> tuple[Array, Array]:
    """How much a value given at each triangle's corners (n × 3) changes per pixel along x and along y."""
    (x1, y1), (x2, y2) = ((corners[:, i, :2] - corners[:, 0, :2]).T for i in (1, 2))
    v1, v2 = values[:, 1] - values[:, 0], values[:, 2] - values[:, 0]
    area = x1 * y2 - x2 * y1
    return (v1 * y2 - v2 * y1) / area, (v2 * x1 - v1 * x2) / area


def rasterise(corners: Array, width: int, height: int) -> Array:
    """The nearest triangle at each pixel, or -1.

    `corners` is n × 3 × 3: column, row and nearness. Pixels are sampled at whole numbers, and each
    triangle must have an area.
    """
    buffer = np.full(width * height, -1, np.int64)
    if len(corners):
        corners = np.take_along_axis(corners, np.argsort(corners[..., 1], axis=1)[..., None], axis=1)
        nearness = corners[..., 2] - corners[..., 2].min()
        corners[..., 2] = 1 + nearness * (DEPTH_STEPS / max(nearness.max(), 1.0))
        extent = np.minimum(np.ptp(corners[..., :2], axis=1) + 1, (width, height))
        batch = np.cumsum(extent[:, 1] * (2 + extent[:, 0] / 8)) // BATCH
        for numbers in np.split(np.arange(len(corners)), np.flatnonzero(np.diff(batch)) + 1):
            _fill(buffer, corners[numbers], numbers, width, height)
    return np.where(buffer < 0, -1, buffer & (2**INDEX_BITS - 1)).astype(np.int32).reshape(height, width)


def _fill(buffer: Array, corners: Array, numbers: Array, width: int, height: int) -> None:
    """The corners of each triangle are sorted from top to bottom."""
    (x0, y0, z0), (x1, y1, _), (x2, y2, _) = corners.transpose(1, 2, 0)
    top, bottom = (np.clip(np.ceil(y), 0, height).astype(np.int64) for y in (y0, y2))
    t, row = runs(bottom - top)
    row += top[t]
    long, upper, lower = (
        dx / np.maximum(dy, 1e-12) for dx, dy in ((x2 - x0, y2 - y0), (x1 - x0, y1 - y0), (x2 - x1, y2 - y1))
    )
    down, past = row - y0[t], row - y1[t]
    one, other = x0[t] + down * long[t], x1[t] + past * np.where(past < 0, upper[t], lower[t])
    left, right = (
        np.clip(np.ceil(x), 0, width).astype(np.int64)
        for x in (np.minimum(one, other), np.maximum(one, other))
    )
    along_x, along_y = slopes(corners, corners[..., 2])
    start = z0[t] + along_x[t] * (left - x0[t]) + along_y[t] * down
    span, step = runs(right - left)
    depth = (start[span] + along_x[t][span] * step).astype(np.int64)
    np.maximum.at(buffer, (row * width + left)[span] + step, depth << INDEX_BITS | numbers[t][span])
