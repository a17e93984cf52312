"""A small SVG canvas for diagrams. y runs down, and angles are in rad, clockwise from +x.

It writes presentation attributes only, with no ids, classes or markers, so that any number of drawings can
stand in one page and Typst shows them as a browser does. The view box is fitted round what was drawn.
"""

import math
import re
import unicodedata
from base64 import b64encode
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal, NamedTuple
from xml.etree.ElementTree import Element, SubElement, tostring

Point = tuple[float, float]
Anchor = Literal["start", "middle", "end"]

INK, PAPER = "#1c2430", "#ffffff"
FONT = "Arial, 'Liberation Sans', Helvetica, 'DejaVu Sans', sans-serif"
FONT_SIZE = 12.0
# Upper bounds for Arial, in ems. Other letters count as 0.58, and capitals as 0.78.
WIDTHS = {" .,:;!|'ijlftI/·": 0.29, "r()[]-²³°": 0.4, "=+−<>~×±": 0.6, "mwM%": 0.89, "W@—…→": 1.02}
NOT_XML = re.compile("[^\t\n\r -\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")


@dataclass(frozen=True)
class Pen:
    width: float = 1.2
    colour: str = INK
    dashes: str = ""


PLAIN, THIN = Pen(), Pen(0.7)


class Bounds(NamedTuple):
    """An upright rectangle on the canvas."""

    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def round(cls, points: Iterable[Point]) -> "Bounds":
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @classmethod
    def at(cls, centre: Point, width: float, height: float) -> "Bounds":
        x, y = centre
        return cls(x - width / 2, y - height / 2, x + width / 2, y + height / 2)

    @classmethod
    def union(cls, boxes: Iterable["Bounds"]) -> "Bounds":
        return cls.round(corner for box in boxes for corner in (box[:2], box[2:]))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def centre(self) -> Point:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

    def grown(self, by: float) -> "Bounds":
        return Bounds(self.left - by, self.top - by, self.right + by, self.bottom + by)

    def meets(self, other: "Bounds") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.top < other.bottom and other.top < self.bottom


def text_width(text: str, size: float = FONT_SIZE, bold: bool = False) -> float:
    """Estimate the width of a text, erring on the wide side."""
    return size * sum(map(_ems, text)) * (1.12 if bold else 1.0)


def _ems(letter: str) -> float:
    if unicodedata.east_asian_width(letter) in "WF":
        return 1.0
    usual = 0.78 if letter.isupper() else 0.58
    return next((width for letters, width in WIDTHS.items() if letter in letters), usual)


class Canvas:
    def __init__(self) -> None:
        self.taken: list[Bounds] = []  # by strokes, filled shapes and texts
        self.texts: list[tuple[str, Bounds]] = []
        self._open = [Element("g")]

    @property
    def bounds(self) -> Bounds:
        return Bounds.union(self.taken or [Bounds(0, 0, 0, 0)])

    def is_free(self, box: Bounds) -> bool:
        return not any(box.meets(other) for other in self.taken)

    @contextmanager
    def group(self, **data: str) -> Iterator[None]:
        """Gathers what is drawn inside it under `data-` attributes."""
        self._open.append(self._add("g", **{f"data_{name}": value for name, value in data.items()}))
        try:
            yield
        finally:
            self._open.pop()

    def line(self, *points: Point, pen: Pen = PLAIN) -> None:
        self._add("polyline", points=_points(points), **_paint(pen, "none"))
        self.taken += (Bounds.round(ends).grown(pen.width / 2) for ends in pairwise(points))

    def polygon(self, *points: Point, pen: Pen | None = PLAIN, fill: str = "none") -> None:
        self._add("polygon", points=_points(points), **_paint(pen, fill))
        self.taken.append(Bounds.round(points))

    def rect(self, box: Bounds, pen: Pen | None = PLAIN, fill: str = "none", backdrop: bool = False) -> None:
        """A `backdrop` leaves its inside free for labels."""
        self._add("rect", x=box.left, y=box.top, width=box.width, height=box.height, **_paint(pen, fill))
        left, top, right, bottom = box
        edges = (left, top, right, top), (left, bottom, right, bottom)
        sides = (left, top, left, bottom), (right, top, right, bottom)
        self.taken += [Bounds(*edge) for edge in (*edges, *sides)] if backdrop else [box]

    def circle(self, centre: Point, radius: float, pen: Pen | None = PLAIN, fill: str = "none") -> None:
        self._add("circle", cx=centre[0], cy=centre[1], r=radius, **_paint(pen, fill))
        self.taken.append(Bounds.at(centre, 2 * radius, 2 * radius))

    def image(self, box: Bounds, png: bytes) -> None:
        source = f"data:image/png;base64,{b64encode(png).decode()}"
        self._add("image", x=box.left, y=box.top, width=box.width, height=box.height, href=source)
        self.taken.append(box)

    def arrow(self, *points: Point, pen: Pen = PLAIN, head: float = 7.0) -> None:
        """A line with a head at its last point. For a curved one, pass `*arc(...)`."""
        tip, shaft = points[-1], list(points[:-1])
        while len(shaft) > 1 and math.dist(shaft[-1], tip) < head:
            shaft.pop()
        if not (length := math.dist(shaft[-1], tip)):
            return
        dx, dy = (head * (a - b) / length for a, b in zip(tip, shaft[-1], strict=True))
        x, y = tip[0] - dx, tip[1] - dy
        self.line(*shaft, (x, y), pen=pen)
        barbs = (x - 0.4 * dy, y + 0.4 * dx), (x + 0.4 * dy, y - 0.4 * dx)
        self.polygon(tip, *barbs, pen=None, fill=pen.colour)

    def hatch(self, box: Bounds, pitch: float = 4.0, pen: Pen = THIN) -> None:
        """Lines that rise to the right at 45°."""
        strokes = []
        for i in range(1, math.ceil((box.width + box.height) / pitch)):
            reach = i * pitch
            down, along = min(reach, box.height), min(reach, box.width)
            ends = (box.left + reach - down, box.top + down), (box.left + along, box.top + reach - along)
            strokes.append(f"M{_points(ends)}")
        self._add("path", d="".join(strokes), **_paint(replace(pen, dashes=""), "none"))
        self.taken.append(box)

    def text(
        self,
        at: Point,
        text: str,
        anchor: Anchor = "middle",
        size: float = FONT_SIZE,
        colour: str = INK,
        bold: bool = False,
    ) -> Bounds:
        """One line, whose middle is at the height of `at`."""
        width = text_width(text, size, bold)
        shift = {"start": width / 2, "middle": 0.0, "end": -width / 2}[anchor]
        box = Bounds.at((at[0] + shift, at[1]), width, size)
        weight = {"font_weight": "bold"} if bold else {}
        element = self._add(
            "text", x=at[0], y=at[1] + 0.35 * size, font_size=size, text_anchor=anchor, fill=colour, **weight
        )
        element.text = legal(text)
        self.taken.append(box)
        self.texts.append((text, box))
        return box

    def svg(self, title: str, margin: float = 8.0) -> str:
        """Write the drawing as SVG. `title` is what a screen reader says."""
        view = self.bounds.grown(margin)
        size = {"width": _number(view.width), "height": _number(view.height)}
        corner = {"x": _number(view.left), "y": _number(view.top)}
        root = Element("svg", xmlns="http://www.w3.org/2000/svg", role="img")
        root.attrib |= size | {"viewBox": " ".join((corner | size).values()), "aria-label": legal(title)}
        root.attrib |= {"font-family": FONT, "stroke-linejoin": "round"}
        SubElement(root, "rect", corner | size, fill=PAPER)
        root.extend(self._open[0])
        return tostring(root, encoding="unicode")

    def _add(self, tag: str, **attributes: str | float) -> Element:
        written = {
            name.replace("_", "-"): legal(value) if isinstance(value, str) else _number(value)
            for name, value in attributes.items()
        }
        return SubElement(self._open[-1], tag, written)


def arc(centre: Point, radii: tuple[float, float], start: float, end: float) -> list[Point]:
    """Points on an ellipse, for `line` and `arrow`."""
    steps = max(1, math.ceil(abs(end - start) / math.radians(12)))
    angles = (start + (end - start) * i / steps for i in range(steps + 1))
    return [(centre[0] + radii[0] * math.cos(a), centre[1] + radii[1] * math.sin(a)) for a in angles]


def _paint(pen: Pen | None, fill: str) -> dict[str, str]:
    if pen is None:
        return {"fill": fill}
    dashes = {"stroke_dasharray": pen.dashes} if pen.dashes else {}
    return {"fill": fill, "stroke": pen.colour, "stroke_width": _number(pen.width), **dashes}


def _points(points: Sequence[Point]) -> str:
    return " ".join(f"{_number(x)},{_number(y)}" for x, y in points)


def _number(value: float) -> str:
    if not math.isfinite(value):
        raise ValueError(f"a drawing cannot hold the coordinate {value}")
    return f"{round(value, 2) + 0.0:.10g}"


def legal(text: str) -> str:
    """Replace the characters that XML cannot hold."""
    return NOT_XML.sub("\ufffd", text)
