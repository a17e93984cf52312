"""A small shaded picture with numbered balloons round it, which stay sharp since they are vectors."""

from collections.abc import Sequence
from io import BytesIO

import numpy as np
from scipy.optimize import linear_sum_assignment

from hoistcad.graphics.pictures.rendering import fitting_scale, render_pieces
from hoistcad.graphics.pictures.scene import Direction, Figure
from hoistcad.graphics.pictures.surfaces import Array
from hoistcad.graphics.svg import INK, PAPER, Bounds, Canvas, Pen

SIZE = (800, 440)  # pixels, at most
RADIUS, PITCH, LETTERS = 14.0, 32.0, 15.0  # of the balloons, in pixels
LEADER = Pen(0.9)


def ballooned(figure: Figure, numbers: Sequence[int], title: str, view: Direction) -> str:
    """The figure as SVG. `numbers` are those of its first pieces; each that is seen gets one balloon."""
    scale = fitting_scale(figure, SIZE, view)
    width, height = (int(side * scale) + 4 for side in figure.extent(view))
    image, owners = render_pieces(figure, (width, height), view, scale)
    image.save(png := BytesIO(), "PNG", compress_level=1)
    canvas = Canvas()
    canvas.image(Bounds(0, 0, width, height), png.getvalue())
    spots, places = _spots(owners, numbers), _places(width, height, len(set(numbers)))
    lengths = [np.linalg.norm(own[:, None] - places, axis=2) for own in spots.values()]
    # Leaders whose lengths have the least sum do not cross.
    chosen = linear_sum_assignment([own.min(axis=0) for own in lengths]) if spots else ((), ())
    for (number, own), length, column in zip(spots.items(), lengths, chosen[1], strict=True):
        (x, y), (u, v) = own[length[:, column].argmin()].tolist(), places[column].tolist()
        canvas.line((x, y), (u, v), pen=LEADER)
        canvas.circle((x, y), 2.2, Pen(0.8, PAPER), INK)
        canvas.circle((u, v), RADIUS, LEADER, PAPER)
        canvas.text((u, v), str(number), size=LETTERS)
    # All pictures are as wide, so that their balloons are printed at one size.
    canvas.taken.append(Bounds.at((width / 2, height / 2), SIZE[0] + 2 * PITCH + RADIUS, 0))
    return canvas.svg(title, margin=2)


def _spots(owners: Array, numbers: Sequence[int]) -> dict[int, Array]:
    """For each number, a pixel on each of its pieces that is seen well."""
    rows, columns = np.nonzero((owners >= 0) & (owners < len(numbers)))
    piece, padded = owners[rows, columns], np.pad(owners, 2, constant_values=-1)
    inside = sum(padded[rows + 2 + i, columns + 2 + j] == piece for i in (-2, 0, 2) for j in (-2, 0, 2))
    pixels, depth = np.column_stack([columns, rows]) + 0.5, np.asarray(inside)
    found: dict[int, list[tuple[int, Array]]] = {}
    order = np.argsort(piece, kind="stable")
    for own in np.split(order, np.flatnonzero(np.diff(piece[order])) + 1) if len(order) else ():
        best = pixels[own[depth[own] == depth[own].max()]]
        middle = best[np.linalg.norm(best - best.mean(axis=0), axis=1).argmin()]
        found.setdefault(numbers[piece[own[0]]], []).append((len(own), middle))
    return {
        number: np.array([spot for area, spot in own if 2 * area >= max(a for a, _ in own)])
        for number, own in found.items()
    }


def _places(width: int, height: int, count: int) -> Array:
    """The centres of at least `count` balloons, in a row on each side of the picture."""
    gap = RADIUS + 4
    while True:
        xs, ys = (
            np.arange(RADIUS - gap + PITCH / 2, side + gap - PITCH / 2, PITCH) for side in (width, height)
        )
        places = [(x, y) for x in xs for y in (-gap, height + gap)]
        places += [(x, y) for y in ys for x in (-gap, width + gap)]
        if len(places) >= count:
            return np.array(places)
        gap += PITCH / 2
