"""The base plate, with a pad under all that stands on it."""

from collections.abc import Sequence
from dataclasses import replace

from hoist.fastenings import Screws
from hoist.shapes.casings import Base, Block, Span
from hoist.sizing.tools.series import PLATES, next_size, round_up

Standing = tuple[Span, Span, Screws]

PAD = 10.0  # the least height of a pad: room for its weld, and stock to machine
PAD_MARGIN = 3.0


def stood_at(screws: Screws, x: float, y: float, facing: int = 1) -> Screws:
    """A part's foot screws in the machine's frame, with the part at (x, y) and its z along `facing` × X."""
    seats = tuple((x + facing * along, y + facing * across, up) for across, up, along in screws.seats)
    return replace(screws, seats=seats, direction=(0.0, 0.0, 1.0))


def size_base(
    feet: Sequence[Standing],
    height: float,
    openings: Sequence[tuple[Span, Span]],
    outlying: Sequence[Standing] = (),
) -> Base:
    """Size the base plate. `feet` are the outlines in X and Y of all that stands on it, with their screws.

    The `outlying` feet and the last opening, which lies between them, get a wing of the plate towards -Y.
    """
    standing = [*feet, *outlying]
    largest = max((screws.thread for *_, screws in standing), key=lambda t: t.nominal)
    engaged = max(screws.engagement for *_, screws in standing)
    top = -height - PAD
    pads = tuple(
        Block(_grown(x, PAD_MARGIN), _grown(y, PAD_MARGIN), (top, screws.seats[0][2] - screws.grip))
        for x, y, screws in standing
    )
    rim = round_up(3 * largest.nominal + 10)  # all round, for the mounting holes
    areas, inner = [(pad.x, pad.y) for pad in pads], len(openings) - bool(outlying)
    x, y = _around([*areas, *openings], rim)
    thickness = next_size(PLATES, max(engaged + 1 - PAD, 0.012 * (y[1] - y[0]), 8), "the base plate")
    z, wing = (top - thickness, top), None
    edge = _around([*areas[: len(feet)], *openings[:inner]], rim)[1][0]
    if edge - y[0] > 2 * rim:
        wing = Block(_around([*areas[len(feet) :], *openings[inner:]], rim)[0], (y[0], edge + 2 * rim), z)
        y = edge, y[1]

    along, across = _grown(x, -rim / 2), _grown(y, -rim / 2)
    holes = [(hx, hy, top) for hx in (*along, round(sum(x) / 2)) for hy in across]
    if wing:  # its far corners take the place of the holes at its root
        sides, root = _grown(wing.x, -rim / 2), _grown(wing.x, -rim / 4)
        holes = [hole for hole in holes if hole[1] != across[0] or not root[0] < hole[0] < root[1]]
        holes += [(hx, wing.y[0] + rim / 2, top) for hx in sides]
    x0, y0 = along[0], across[0]  # whole millimetres apart, for whoever drills the crane's frame
    holes = [(x0 + round(hx - x0), y0 + round(hy - y0), top) for hx, hy, _ in holes]
    cut = tuple(Block(*opening, z) for opening in openings)
    screws = tuple(screws for *_, screws in standing)
    return Base(Block(x, y, z), pads, cut, screws, tuple(holes), largest.clearance, wing)


def _around(areas: Sequence[tuple[Span, Span]], rim: float) -> tuple[Span, Span]:
    xs, ys = ([value for area in areas for value in area[axis]] for axis in (0, 1))
    return _grown((min(xs), max(xs)), rim), _grown((min(ys), max(ys)), rim)


def _grown(span: Span, by: float) -> Span:
    return span[0] - by, span[1] + by
