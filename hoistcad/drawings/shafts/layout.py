"""Where the views, tables and notes of a shaft go on the paper."""

from collections.abc import Sequence

from hoistcad.drawings.sheet import Point, Rect
from hoistcad.drawings.sheet.geometry import first_free

GAP = 2.0
PADS = 18.0, 10.0, 4.0, 0.0


def arranged(room: Rect, taken: Sequence[Rect], side: Point, sizes: Sequence[Point]) -> list[Rect] | None:
    """Place the side view, then the rest: well apart below it if there is room, else also beside it."""
    if side[0] > room.width:
        return None
    for width, pad in (*((room.width, pad) for pad in PADS), (side[0], PADS[-2]), (side[0], 0.0)):
        padded = [(width, side[1] + 2 * pad), *((w + 2 * pad, h + 2 * pad) for w, h in sizes)]
        if boxes := packed(room, taken, padded):
            first, *rest = boxes
            return [first._replace(top=first.top - pad), *(box.grown(-pad) for box in rest)]
    return None


def packed(room: Rect, taken: Sequence[Rect], sizes: Sequence[Point]) -> list[Rect] | None:
    """Place the boxes in turn. The result is None if one finds no room."""
    boxes = list(taken)
    for width, height in sizes:
        if not (found := first_free(room, boxes, width, height, GAP)):
            return None
        boxes.append(found)
    return boxes[len(taken) :]
