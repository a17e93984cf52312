"""Joins loose segments into long polylines, each drawn once."""

from collections import defaultdict

import numpy as np

from hoistcad.graphics.pictures.surfaces import Array

GRID = 2e-3  # mm within which two points are one
STUB = 2.5  # pixels; a shorter line with a loose end is an artefact of the depth buffer


def polylines(segments: Array, pixel: float) -> list[Array]:
    """Join segments, given as an array of n × 2 × 2, into polylines."""
    cells = np.rint(segments / GRID + 0.123).astype(np.int64)
    level, upright = (np.abs(segments[:, 0, i] - segments[:, 1, i]) < GRID / 4 for i in (1, 0))
    cells = np.concatenate(
        [
            cells[~level & ~upright],
            _united(cells[level & ~upright], pixel / GRID),
            _united(cells[upright & ~level][..., ::-1], pixel / GRID)[..., ::-1],
        ]
    )
    keys = (cells[..., 0] << 32) + cells[..., 1]
    _, first, nodes = np.unique(keys.ravel(), return_index=True, return_inverse=True)
    points = cells.reshape(-1, 2)[first] * GRID
    pairs = np.sort(nodes.reshape(-1, 2), axis=1)
    pairs = pairs[np.unique(pairs[:, 0] << 32 | pairs[:, 1], return_index=True)[1]]
    pairs = pairs[pairs[:, 0] != pairs[:, 1]]
    loose = np.bincount(pairs.ravel(), minlength=len(points)) == 1
    lines = []
    for chain in _chains(pairs):
        line = points[chain]
        if not (loose[chain[0]] or loose[chain[-1]]) or np.ptp(line, axis=0).max() > STUB * pixel:
            lines.append(straightened(line))
    return lines


def straightened(line: Array) -> Array:
    """Drop the points that lie on the straight line between their neighbours."""
    if len(line) < 3:
        return line
    steps = line[1:] - line[:-1]
    (ax, ay), (bx, by) = steps[:-1].T, steps[1:].T
    keep = np.ones(len(line), bool)
    keep[1:-1] = np.abs(ax * by - ay * bx) > 1e-3 * (ax * bx + ay * by)
    return np.asarray(line[keep])


def _united(cells: Array, gap: float) -> Array:
    """Merge level segments that lie on one line and overlap or nearly touch."""
    if not len(cells):
        return cells
    y, low, high = cells[:, 0, 1], cells[..., 0].min(axis=1), cells[..., 0].max(axis=1)
    order = np.lexsort((low, y))
    y, low, high = y[order], low[order], high[order]
    reach = np.maximum.accumulate((y << 32) + high)
    starts = np.flatnonzero(np.append(True, ((y << 32) + low)[1:] - reach[:-1] > gap))
    ends = (low[starts], y[starts], np.maximum.reduceat(high, starts), y[starts])
    return np.column_stack(ends).reshape(-1, 2, 2)


def _chains(pairs: Array) -> list[list[int]]:
    """Join pairs of nodes into polylines that stop at ends and junctions. A closed one repeats its start."""
    around: dict[int, list[int]] = defaultdict(list)
    for a, b in pairs.tolist():
        around[a].append(b)
        around[b].append(a)
    ends = {node for node, others in around.items() if len(others) != 2}
    chains = []
    for start in (*sorted(ends), *around):
        while around[start]:
            chain = [start]
            while around[chain[-1]] and (len(chain) == 1 or chain[-1] not in ends):
                chain.append(around[chain[-1]].pop())
                around[chain[-1]].remove(chain[-2])
            chains.append(chain)
    return chains
