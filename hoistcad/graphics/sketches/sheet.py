"""The canvas of a sketch. It knows its scale and its symbols, and finds a free place for each label."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from hoistcad.graphics.svg import FONT_SIZE, INK, THIN, Bounds, Canvas, Point, text_width
from hoistcad.text.language import Language

LEADING = 1.15 * FONT_SIZE
AIR = 1.5  # round a label
STEP = 2.0  # between the places that are tried for it
NEAR = 3.0  # from what it names; it gets a leader if it has to stand further off


class Mark(NamedTuple):
    symbol: str
    box: Bounds


class Label(NamedTuple):
    lines: tuple[str, ...]
    target: Bounds
    wish: Point
    colour: str


class SketchCanvas(Canvas):
    def __init__(self, language: Language) -> None:
        super().__init__()
        self.language = language
        self.scale = 1.0  # units for each mm of a diameter; a concept sets it before it draws
        self.marks: list[Mark] = []
        self._labels: list[Label] = []

    @contextmanager
    def symbol(self, name: str) -> Iterator[None]:
        first = len(self.taken)
        with self.group(symbol=name):
            yield
        self.marks.append(Mark(name, Bounds.union(self.taken[first:])))

    def label(self, target: Bounds, wish: Point, *lines: str, colour: str = INK) -> None:
        """To stand beside `target`, as near to `wish` as there is room once all is drawn."""
        self._labels.append(Label(lines, target, wish, colour))

    def place_labels(self) -> None:
        for label in self._labels:
            box, gap = next(spot for spot in _spots(label) if self.is_free(spot[0].grown(AIR)))
            if gap > 3 * NEAR:
                end = _nearest(label.target, box.centre)
                self.line(_nearest(box.grown(AIR), end), end, pen=THIN)
            for i, line in enumerate(label.lines):
                self.text((box.centre[0], box.top + FONT_SIZE / 2 + i * LEADING), line, colour=label.colour)
        self._labels.clear()


def _spots(label: Label) -> Iterator[tuple[Bounds, float]]:
    """Places on ever wider rings round the target, each with its distance."""
    width, height = max(map(text_width, label.lines)), FONT_SIZE + (len(label.lines) - 1) * LEADING
    target, gap = label.target, NEAR
    while True:
        ring = Bounds.at(target.centre, target.width + width, target.height + height).grown(gap)
        slack = gap - NEAR + FONT_SIZE / 2  # keeps a near label from sliding round a corner
        xs = _steps(max(ring.left, target.left - slack), min(ring.right, target.right + slack))
        ys = _steps(max(ring.top, target.top - slack), min(ring.bottom, target.bottom + slack))
        centres = [(x, y) for x in (ring.right, ring.left) for y in ys]
        centres += [(x, y) for y in (ring.top, ring.bottom) for x in xs]
        for centre in sorted(centres, key=lambda centre: math.dist(centre, label.wish)):
            yield Bounds.at(centre, width, height), gap
        gap += NEAR


def _steps(start: float, end: float) -> list[float]:
    count = math.ceil((end - start) / STEP)
    return [start + (end - start) * i / count for i in range(count + 1)]


def _nearest(box: Bounds, point: Point) -> Point:
    return min(max(point[0], box.left), box.right), min(max(point[1], box.top), box.bottom)
