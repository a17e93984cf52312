"""What is on a sheet, in mm from its lower left corner. Angles are in degrees, anticlockwise."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from hoistcad.drawings.sheet.font import DESCENT, TEXT, Align, text_width
from hoistcad.drawings.sheet.geometry import Array, Point, Points, Rect, polar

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
class TextMark:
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


Mark = Stroke | ArcMark | Area | TextMark


@dataclass(frozen=True, eq=False)
class Dimension:
    """`value` is measured between `points`, which are in the model's coordinates of the view."""

    kind: Literal["linear", "diameter", "radius", "angle"]
    points: tuple[Point, ...]  # two ends; centre and rim; or vertex and two legs
    value: float
    fit: str
    text: str
    view: str  # the view's name
    scale: float
    anchors: tuple[Point, ...]  # `points` on the sheet
    line: Point  # a point of the dimension line
    direction: float  # in which a length is measured
    marks: tuple[Mark, ...]
    decimals: int


def stroke(points: Points, layer: Layer = "dimension", closed: bool = False) -> Stroke:
    array = np.asarray(points, float)
    return Stroke(np.vstack([array, array[:1]]) if closed else array, layer)
