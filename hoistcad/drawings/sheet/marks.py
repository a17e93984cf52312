"""What is on a sheet, in mm from its lower left corner. Angles are in degrees, anticlockwise."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from importlib.util import find_spec
from pathlib import Path
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

Point = tuple[float, float]
Array = NDArray[np.float64]
Points = Sequence[Sequence[float]] | NDArray[Any]
Align = Literal["left", "centre", "right"]
Side = Literal["above", "below", "left", "right"]
Layer = Literal[
    "outline", "thin", "hidden", "centre", "phantom", "cutting", "hatch", "dimension", "text", "frame"
]

# ISO 128-2, line group 0.5: the width, and the lengths of dashes and gaps.
PENS: dict[Layer, tuple[float, tuple[float, ...]]] = {
    "outline": (0.5, ()),
    "thin": (0.25, ()),
    "hidden": (0.25, (3, 0.75)),
    "centre": (0.25, (6, 0.75, 0.25, 0.75)),
    "phantom": (0.25, (6, 0.75, 0.25, 0.75, 0.25, 0.75)),
    "cutting": (0.5, (12, 1.5, 0.5, 1.5)),
    "hatch": (0.25, ()),
    "dimension": (0.25, ()),
    "text": (0.25, ()),
    "frame": (0.7, ()),
}
TEXT, SMALL, LARGE = 3.5, 2.5, 5.0  # heights of capitals
FONT, CAP_HEIGHT, DESCENT = "DejaVuSans", 0.729, 0.28  # of the font's size; of the capitals' height
NARROW = 0.8  # brings the font near to the widths of ISO 3098
ARROW = 3.0


class Rect(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Points) -> "Rect":
        array = np.asarray(points, float)
        return cls(*array.min(axis=0).tolist(), *array.max(axis=0).tolist())

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> Point:
        return (self.left + self.right) / 2, (self.bottom + self.top) / 2

    @property
    def corners(self) -> list[Point]:
        left, bottom, right, top = self
        return [(left, bottom), (right, bottom), (right, top), (left, top)]

    def grown(self, by: float) -> "Rect":
        return Rect(self.left - by, self.bottom - by, self.right + by, self.top + by)

    def joined(self, other: "Rect") -> "Rect":
        return Rect(*map(min, self[:2], other[:2]), *map(max, self[2:], other[2:]))

    def meets(self, other: "Rect") -> bool:
        return self[0] < other[2] and other[0] < self[2] and self[1] < other[3] and other[1] < self[3]

    def holds(self, other: "Rect") -> bool:
        return self[0] <= other[0] and self[1] <= other[1] and other[2] <= self[2] and other[3] <= self[3]


@dataclass(frozen=True, eq=False)
class Stroke:
    points: Array
    layer: Layer


@dataclass(frozen=True)
class ArcMark:
    centre: Point
    radius: float
    start: float
    end: float  # greater than `start`; by 360 for a circle
    layer: Layer

    @property
    def points(self) -> Array:
        angles = np.radians(np.linspace(self.start, self.end, 2 + int((self.end - self.start) / 6)))
        return np.asarray(self.centre + self.radius * np.column_stack([np.cos(angles), np.sin(angles)]))


@dataclass(frozen=True, eq=False)
class Area:
    """A hatched area, or without `spacing` a black one. Loops within loops are islands."""

    loops: tuple[Array, ...]
    angle: float = 45
    spacing: float = 0


@dataclass(frozen=True)
class Text:
    """One line of text. `at` is on its base line."""

    text: str
    at: Point
    height: float = TEXT
    align: Align = "left"
    angle: float = 0

    @cached_property
    def width(self) -> float:
        return text_width(self.text, self.height)

    @property
    def start(self) -> Point:
        return polar(self.at, -self.width * {"left": 0, "centre": 0.5, "right": 1}[self.align], self.angle)

    @cached_property
    def box(self) -> Rect:
        ends = self.start, polar(self.start, self.width, self.angle)
        rises = -DESCENT * self.height, 1.05 * self.height
        return Rect.around([polar(end, rise, self.angle + 90) for end in ends for rise in rises])


Mark = Stroke | ArcMark | Area | Text


@dataclass(frozen=True, eq=False)
class Dimension:
    """`value` is measured between `points`, which are in the model's coordinates of the view."""

    kind: Literal["linear", "diameter", "radius", "angle"]
    points: tuple[Point, ...]  # two ends; centre and rim; or vertex and two legs
    value: float
    fit: str
    template: str  # the text, with <> for the value
    text: str
    view: str  # the view's name
    scale: float
    anchors: tuple[Point, ...]  # `points` on the sheet
    line: Point  # a point of the dimension line
    direction: float  # in which a length is measured
    marks: tuple[Mark, ...]
    decimals: int


def polar(start: Point, length: float, angle: float) -> Point:
    turn = math.radians(angle)
    return start[0] + length * math.cos(turn), start[1] + length * math.sin(turn)


def azimuth(start: Point, end: Point) -> float:
    return math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))


def stroke(points: Points, layer: Layer = "dimension", closed: bool = False) -> Stroke:
    array = np.asarray(points, float)
    return Stroke(np.vstack([array, array[:1]]) if closed else array, layer)


def arrow(tip: Point, angle: float, length: float = ARROW) -> Area:
    """An arrowhead that points towards `angle`."""
    return Area((np.array([tip, polar(tip, -length, angle - 8.5), polar(tip, -length, angle + 8.5)]),))


def dot(centre: Point, radius: float = 0.5) -> Area:
    return Area((np.array([polar(centre, radius, angle) for angle in range(0, 360, 30)]),))


@cache
def font() -> str:
    """The name of the font, which is then known to the PDF library."""
    package = find_spec("matplotlib")  # importing it would take half a second
    assert package and package.origin
    pdfmetrics.registerFont(TTFont(FONT, Path(package.origin).parent / f"mpl-data/fonts/ttf/{FONT}.ttf"))
    return FONT


def text_width(text: str, height: float = TEXT) -> float:
    return float(pdfmetrics.stringWidth(text, font(), height / CAP_HEIGHT)) * NARROW


def one_line(text: str) -> str:
    return "".join(letter if letter.isprintable() else " " for letter in text)


def shortened(text: str, width: float, height: float) -> str:
    text = one_line(text)[:400]
    while len(text) > 1 and text_width(text, height) > width:
        text = text[:-2] + "…"
    return text


def wrapped(text: str, width: float, height: float = TEXT) -> list[str]:
    lines: list[str] = []
    for word in one_line(text).split():
        if lines and text_width(f"{lines[-1]} {word}", height) <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(shortened(word, width, height))
    return lines or [""]
