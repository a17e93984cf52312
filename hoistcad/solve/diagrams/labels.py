"""A canvas for slanting lines, on which each label looks for a free place. Points are complex, y down."""

import cmath
import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

from hoistcad.graphics.charts.style import GREY, SMALL, WIDER
from hoistcad.graphics.svg import FONT_SIZE, Bounds, Canvas, Pen, Point, text_width

LEADER = Pen(0.5, GREY)
TURNS = [math.radians(angle) for angle in (0, 35, -35, 70, -70, 105, -105, 140, -140, 180)]
NEAR = 14.0  # a label further than this from its point gets a leader
SUBSCRIPT = 9.5


def xy(point: complex) -> Point:
    return point.real, point.imag


def path(points: Iterable[complex]) -> list[Bounds]:
    """Small boxes along a line, which block less than its bounding box."""
    return [
        Bounds.at(xy(a + (b - a) * i / n), 4, 4)
        for a, b in pairwise(points)
        for n in [math.ceil(abs(b - a) / 4) + 1]
        for i in range(n + 1)
    ]


class FreeBodyCanvas(Canvas):
    def stroke(self, points: Sequence[complex], pen: Pen, head: float = 0.0) -> None:
        taken = len(self.taken)
        if head:
            self.arrow(*map(xy, points), pen=pen, head=head)
        else:
            self.line(*map(xy, points), pen=pen)
        self.taken[taken:] = [*path(points), Bounds.at(xy(points[-1]), head, head)]

    def shape(self, corners: Sequence[complex], pen: Pen, fill: str) -> None:
        """Draw a filled polygon. Labels keep clear of its edges, but may stand inside it."""
        self.polygon(*map(xy, corners), pen=pen, fill=fill)
        self.taken[-1:] = path([*corners, corners[0]])

    def note(self, at: complex, away: complex, text: str, colour: str = GREY) -> None:
        box = self._place(at, away, WIDER * text_width(text, SMALL), SMALL)
        self.text(box.centre, text, size=SMALL, colour=colour)

    def quantity(self, at: complex, away: complex, symbol: str, amount: str, colour: str) -> None:
        """A symbol with its subscript, over its value."""
        letter, _, subscript = symbol.partition("_")
        first, second = WIDER * text_width(letter), WIDER * text_width(subscript, SUBSCRIPT)
        box = self._place(at, away, max(first + second, WIDER * text_width(amount, SMALL)), 28)
        joint = box.centre[0] + (first - second) / 2
        self.text((joint - 0.1, box.top + FONT_SIZE / 2), letter, "end", colour=colour)
        self.text((joint + 0.1, box.top + 10), subscript, "start", SUBSCRIPT, colour)
        self.text((box.centre[0], box.bottom - SMALL / 2), amount, size=SMALL, colour=colour)

    def _place(self, at: complex, away: complex, width: float, height: float) -> Bounds:
        """The nearest free box, beyond the point if possible. Far enough out, there always is one."""
        gap = 6.0
        while True:
            for turn in TURNS:
                way = away / abs(away) * cmath.rect(1, turn)
                reach = 1 / max(2 * abs(way.real) / width, 2 * abs(way.imag) / height)
                box = Bounds.at(xy(at + way * (gap + reach)), width, height)
                if self.is_free(box.grown(1.5)):
                    if gap > NEAR:
                        self.line(xy(at), xy(at + way * gap), pen=LEADER)
                        self.taken[-1:] = path([at, at + way * gap])
                    self.taken.append(box)
                    return box
            gap = gap * 1.2 + 5
