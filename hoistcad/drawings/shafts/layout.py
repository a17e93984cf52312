"""Where the views, tables and notes of a shaft go on the paper."""

from collections.abc import Sequence

from hoistcad.drawings.sheet import Point, Rect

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
    """Place each box as high up and then as far left as it goes. None if one finds no room."""
    boxes = list(taken)
    for width, height in sizes:
        lefts = sorted({room.left, *(box.right + GAP for box in boxes)})
        tops = sorted({room.top, *(box.bottom - GAP for box in boxes)}, reverse=True)
        places = (Rect(x, y - height, x + width, y) for y in tops for x in lefts)
        found = next((box for box in places if room.holds(box) and not any(map(box.meets, boxes))), None)
        if not found:
            return None
        boxes.append(found)
    return boxes[len(taken) :]
