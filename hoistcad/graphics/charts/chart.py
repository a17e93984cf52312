"""A pair of axes on a canvas, with round ticks in the reader's language."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from hoistcad.graphics.svg import INK, PAPER, THIN, Box, Canvas, Pen, Point, text_width
from hoistcad.text.language import Language

BLUE, ORANGE, GREEN, RED, GREY = "#1f5fa8", "#c96a12", "#2b7a4b", "#c0262d", "#6b7480"
PALE = "#d9e6f5"
GRID = Pen(0.5, "#dde1e6")
SMALL = 10.5
WIDER = 1.12  # the PDF's font against the one that the canvas measures
# Where a label may stand beside its point, the best first.
ASIDE = [(x * reach, y * reach) for reach in (1, 2.2, 3.6) for x, y in ((1, -1), (-1, -1), (1, 1), (-1, 1))]


def ticks(low: float, high: float, most: int = 6) -> list[float]:
    """Multiples of 1, 2 or 5 times a power of ten that enclose a range.

    >>> ticks(0, 132)
    [0.0, 50.0, 100.0, 150.0]
    """
    span = high - low or abs(high) or 1.0
    power = 10.0 ** math.floor(math.log10(span / most))
    step = next(k * power for k in (1, 2, 5, 10) if span / (k * power) <= most)
    first = math.floor(low / step + 1e-9)
    last = max(math.ceil(high / step - 1e-9), first + 1)
    return [float(f"{i * step:.12g}") for i in range(first, last + 1)]


def rounded(value: float, language: Language, digits: int = 3) -> str:
    """To so many significant digits, but never with an exponent or fewer than all whole digits."""
    if not value or not math.isfinite(value):
        return f"{value + 0.0:g}"
    decimals = max(digits - 1 - math.floor(math.log10(abs(value))), 0)
    return language.number(value, f".{decimals}f").replace("-", "−")


@dataclass(frozen=True)
class Axis:
    title: str
    low: float
    high: float
    ticks: Sequence[float]

    @classmethod
    def over(cls, title: str, values: Iterable[float], most: int = 6) -> "Axis":
        """From zero, or from below it, to beyond the values."""
        spread = [0.0, *values]
        marks = ticks(min(spread), max(spread), most)
        return cls(title, marks[0], marks[-1], marks)

    def share(self, value: float) -> float:
        return (value - self.low) / (self.high - self.low)


class Chart:
    """Draws its grid at once. An x axis without a title gets no numbers: a chart below it has them."""

    def __init__(self, canvas: Canvas, box: Box, x: Axis, y: Axis, language: Language) -> None:
        self.canvas, self.box, self.x, self.y = canvas, box, x, y
        taken = len(canvas.taken)
        for tick in x.ticks:
            canvas.line(self.at(tick, y.low), self.at(tick, y.high), pen=GRID)
        for tick in y.ticks:
            canvas.line(self.at(x.low, tick), self.at(x.high, tick), pen=GRID if tick else THIN)
        del canvas.taken[taken:]  # a label may cover the grid
        canvas.rect(box, THIN, backdrop=True)

        def number(tick: float) -> str:
            return language.number(tick, ".10g").replace("-", "−")

        for tick in y.ticks:
            canvas.text((box.left - 5, self.at(0, tick)[1]), number(tick), "end", SMALL, GREY)
        canvas.text((box.left, box.top - 11), y.title, "start", SMALL + 0.5)
        if x.title:
            for tick in x.ticks:
                canvas.text((self.at(tick, 0)[0], box.bottom + 11), number(tick), size=SMALL, colour=GREY)
            canvas.text((box.centre[0], box.bottom + 27), x.title, size=SMALL + 0.5)

    def at(self, x: float, y: float) -> Point:
        box = self.box
        return box.left + box.width * self.x.share(x), box.bottom - box.height * self.y.share(y)

    def line(self, points: Iterable[Point], colour: str = BLUE, dashes: str = "", width: float = 1.8) -> None:
        mapped = [self.at(*point) for point in points]
        taken = len(self.canvas.taken)
        self.canvas.line(*mapped, pen=Pen(width, colour, dashes))
        # A slanting line blocks its own path, not the whole of its box.
        self.canvas.taken[taken:] = [
            Box.at((a[0] + (b[0] - a[0]) * i / n, a[1] + (b[1] - a[1]) * i / n), 3, 3)
            for a, b in pairwise(mapped)
            for n in [math.ceil(math.dist(a, b) / 6) + 1]
            for i in range(n + 1)
        ]

    def area(self, points: Sequence[Point], fill: str = PALE) -> None:
        """Between a line and zero."""
        outline = (points[0][0], 0.0), *points, (points[-1][0], 0.0)
        self.canvas.polygon(*(self.at(*point) for point in outline), pen=None, fill=fill)
        self.canvas.taken.pop()

    def dot(self, point: Point, colour: str = BLUE, hollow: bool = False) -> None:
        self.canvas.circle(self.at(*point), 3.5, Pen(1.3, colour), PAPER if hollow else colour)

    def label(self, point: Point, text: str, colour: str = INK) -> None:
        """In the first free place beside the point. Draw all lines and dots first."""
        (x, y), width = self.at(*point), WIDER * text_width(text, SMALL)
        places = [
            Box.at((x + 6 * dx + math.copysign(width / 2, dx), y + 11 * dy), width, SMALL) for dx, dy in ASIDE
        ]

        def cost(place: Box) -> tuple[bool, bool, int]:
            outside = Box.union([place, self.box]) != self.box
            on_text = any(place.meets(other) for _, other in self.canvas.texts)
            return on_text, outside, sum(place.meets(other) for other in self.canvas.taken)

        best = min(places, key=cost)
        if abs(best.centre[1] - y) > 12:
            edge = best.left if best.left > x else best.right
            self.canvas.line((x, y), (edge, best.centre[1]), pen=Pen(0.5, GREY))
        left = best.left > x
        at = best.left if left else best.right, best.centre[1]
        self.canvas.text(at, text, "start" if left else "end", SMALL, colour)

    def legend(self, *entries: tuple[str, str, str]) -> None:
        """Text, colour and dashes of each line, over the chart's right corner."""
        x, y = self.box.right, self.box.top - 11
        for text, colour, dashes in reversed(entries):
            x -= WIDER * text_width(text, SMALL) + 3
            self.canvas.text((x + 3, y), text, "start", SMALL, colour)  # by its line, whatever the font
            self.canvas.line((x - 18, y), (x, y), pen=Pen(1.8, colour, dashes))
            x -= 30
