"""A view's mapping to the sheet, and its dimensions (ISO 129-1). Points are in the model's coordinates."""

import math
from collections.abc import Iterator, Sequence
from typing import Literal, TypedDict, Unpack

import numpy as np

from hoistcad.drawings.sheet import symbols
from hoistcad.drawings.sheet.font import text_width
from hoistcad.drawings.sheet.geometry import Array, Point, Points, Rect, Side, azimuth, polar
from hoistcad.drawings.sheet.marks import ArcMark, Dimension, Mark, Stroke, TextMark, stroke
from hoistcad.drawings.sheet.paper import Paper
from hoistcad.drawings.sheet.symbols import ARROW, arrow, dot
from hoistcad.text.language import Language

FIRST_ROW, ROW, OVERSHOOT, LIFT = 10.0, 7.5, 1.5, 1.5  # mm on the sheet
ROWS = 14


class Wording(TypedDict, total=False):
    prefix: str  # such as "Ø", "M" or "6× Ø"
    fit: str  # such as "k6"; is entered in the table of deviations
    tolerance: float | tuple[float, float]  # ±, or the upper and lower deviation, in mm
    suffix: str  # such as " × 45°"
    auxiliary: bool  # in brackets


class Dimensioning:
    def __init__(
        self, sheet: Paper, language: Language, bounds: Rect, centre: Point, scale: float, name: str
    ):
        self.sheet, self.language, self.bounds, self.scale, self.name = sheet, language, bounds, scale, name
        self._origin = np.subtract(centre, np.multiply(bounds.centre, scale))
        self.box = Rect.around(self.map(bounds.corners))  # of the model, on the sheet
        self.extent = self.box  # with its dimensions and leaders
        self._rows: dict[tuple[Side, int], list[Point]] = {}

    def at(self, point: Sequence[float]) -> Point:
        """Where a point of the model is on the sheet."""
        return float(self._origin[0] + point[0] * self.scale), float(self._origin[1] + point[1] * self.scale)

    def map(self, points: Points) -> Array:
        return np.asarray(self._origin + np.asarray(points, float) * self.scale)

    def length(
        self,
        a: Point,
        b: Point,
        side: Side = "below",
        through: float | None = None,
        **wording: Unpack[Wording],
    ) -> Dimension:
        """Horizontal if `side` is above or below, else vertical; in the first row there that has room.

        Give the short ones first, or use `lengths`. With `through`, the model's y (or x) of the dimension
        line, it is drawn there instead: across a shaft, say.
        """
        along = int(side in ("left", "right"))
        value = abs(b[along] - a[along])
        text = self._worded(value, wording)
        ends = sorted((self.at(a), self.at(b)), key=lambda end: end[along])
        low, high = ends[0][along], ends[1][along]
        edge, out = {
            "above": (self.box.top, 1), "below": (self.box.bottom, -1),
            "left": (self.box.left, -1), "right": (self.box.right, 1),
        }[side]  # fmt: skip
        offered: dict[int, tuple[Sequence[Mark], int, float, Point]] = {}

        def choices() -> Iterator[Sequence[Mark]]:
            for row in range(ROWS if through is None else 1):
                level = edge + out * (FIRST_ROW + row * ROW)
                if through is not None:
                    level = self.at((through, through))[1 - along]
                used = self._rows.get((side, row), []) if through is None else []
                for middle in _text_places(low, high, text_width(text), through is not None):
                    half = text_width(text) / 2
                    span = min(low, middle - half), max(high, middle + half)
                    if row == ROWS - 1 or not any(span[0] < e - 0.01 and s + 0.01 < span[1] for s, e in used):
                        marks = _linear(ends, along, level, middle, text, used)
                        offered[id(marks)] = marks, row, level, span
                        yield marks

        marks, row, level, span = offered[id(self.sheet.best(choices(), step=4))]
        if through is None:
            self._rows.setdefault((side, row), []).append(span)
        line = (level, high) if along else (high, level)
        return self._enter("linear", (a, b), value, wording, text, line, 90 * along, marks)

    def lengths(self, side: Side, *spans: tuple[Point, Point] | tuple[Point, Point, Wording]) -> None:
        """Several lengths, the shortest innermost. Each may have a `Wording` as its third item."""
        along = int(side in ("left", "right"))
        for span in sorted(spans, key=lambda span: abs(span[1][along] - span[0][along])):
            self.length(span[0], span[1], side, None, **(span[2] if len(span) == 3 else Wording()))

    def diameter(
        self, x: float, diameter: float, side: Side | None = None, **wording: Unpack[Wording]
    ) -> Dimension:
        """Of a cylinder seen from the side, at `x` on a level axis: in a row, or without `side` across it.

        With `side` above or below, the axis is vertical and `x` is the height on it.
        """
        wording.setdefault("prefix", "Ø")
        a, b = (x, -diameter / 2), (x, diameter / 2)
        if side in ("above", "below"):
            a, b = (a[1], x), (b[1], x)
        return self.length(a, b, side or "left", None if side else x, **wording)

    def half_diameter(self, x: float, diameter: float, reach: float, **wording: Unpack[Wording]) -> Dimension:
        """In a detail without the axis: one arrow, on a line that breaks off `reach` mm of paper under it."""
        wording.setdefault("prefix", "Ø")
        text = self._worded(diameter, wording)
        ends = (x, -diameter / 2), (x, diameter / 2)
        u, v = tip = self.at(ends[1])
        figure = TextMark(text, (u - LIFT, v - reach + text_width(text) / 2 + 1), 3.5, "centre", 90)
        marks: list[Mark] = [figure, arrow(tip, 90), stroke([tip, (u, v - reach)])]
        return self._enter("linear", ends, diameter, wording, text, tip, 90, marks)

    def circle_diameter(
        self, centre: Point, diameter: float, angle: float = 45, **wording: Unpack[Wording]
    ) -> Dimension:
        """Dimension a circle by an arrow on its rim from outside, as near to `angle` as there is room."""
        wording.setdefault("prefix", "Ø")
        return self._radial(
            "diameter", centre, diameter / 2, angle, (0, 12, -12, 25, -25, 90, -90, 180), wording
        )

    def radius(
        self, centre: Point, radius: float, angle: float = 45, **wording: Unpack[Wording]
    ) -> Dimension:
        """The arrow meets the arc near `angle`, seen from its centre; from whichever side has room."""
        wording.setdefault("prefix", "R")
        return self._radial("radius", centre, radius, angle, (0, 15, -15), wording)

    def angle(
        self, vertex: Point, a: Point, b: Point, radius: float = 0, **wording: Unpack[Wording]
    ) -> Dimension:
        """Anticlockwise from the leg through `a` to that through `b`. The arc's `radius` is on the sheet."""
        start, centre = azimuth(vertex, a), self.at(vertex)
        value = (azimuth(vertex, b) - start) % 360
        text = self._worded(value, wording, "°")
        legs = [(math.dist(centre, self.at(p)), turn) for p, turn in ((a, start), (b, start + value))]
        radius = radius or max(legs)[0] + FIRST_ROW

        def drawn(r: float, share: float) -> list[Mark]:
            middle, inward = start + value * share, 1 if math.radians(value) * r > 2.5 * ARROW else -1
            x, y = polar(centre, r + 3.5 + abs(math.cos(math.radians(middle))) * text_width(text) / 2, middle)
            return [
                ArcMark(centre, r, start, start + value, "dimension"),
                arrow(polar(centre, r, start), start - 90 * inward),
                arrow(polar(centre, r, start + value), start + value + 90 * inward),
                *(stroke([polar(centre, s, t), polar(centre, r + OVERSHOOT, t)]) for s, t in legs if s < r),
                TextMark(text, (x, y - 1.75), align="centre"),
            ]

        marks = self.sheet.best((drawn(radius + 5 * i, s) for i in range(8) for s in (0.5, 0.25, 0.75)), 2)
        assert isinstance(marks[0], ArcMark)
        line = polar(centre, marks[0].radius, start + value / 2)
        return self._enter("angle", (vertex, a, b), value, wording, text, line, 0, marks)

    def _radial(
        self,
        kind: Literal["diameter", "radius"],
        centre: Point,
        radius: float,
        angle: float,
        turns: Sequence[float],
        wording: Wording,
    ) -> Dimension:
        value = radius if kind == "radius" else 2 * radius
        text = self._worded(value, wording)

        def choices() -> Iterator[list[Mark]]:
            for reach in (8, 13, 19, 26, 35, 46, 60, 80, 105):
                for turn in turns:
                    for back in (0, 180) if kind == "radius" else (0,):
                        rim = self.at(polar(centre, radius, angle + turn))
                        knee = polar(rim, reach, angle + turn + back)
                        label = symbols.shelf(knee, 1 if knee[0] >= rim[0] else -1, [text])
                        yield [stroke([rim, knee]), arrow(rim, angle + turn + back + 180), *label]

        marks = self.sheet.best(choices())
        assert isinstance(marks[0], Stroke)
        x, y = marks[0].points[0].tolist()
        angle = azimuth(self.at(centre), (x, y))
        points = polar(centre, radius - value, angle), polar(centre, radius, angle)
        return self._enter(kind, points, value, wording, text, (x, y), angle, marks)

    def _worded(self, value: float, wording: Wording, unit: str = "") -> str:
        number, tolerance = self.language.number, wording.get("tolerance")
        size = number(round(value, decimals(wording)), ".10g")
        words = [wording.get("prefix", "") + size + unit, wording.get("fit", "")]
        if isinstance(tolerance, tuple):
            both = "/".join(number(d, "+g").replace("-", "−") if d else "0" for d in tolerance)
            words.append(both.removeprefix("0/"))  # "30 0/−0.1" could be read as 300
        elif tolerance:
            words.append(f"±{number(tolerance)}")
        text = " ".join(filter(None, words)) + wording.get("suffix", "")
        return f"({text})" if wording.get("auxiliary") else text

    def _enter(
        self,
        kind: Literal["linear", "diameter", "radius", "angle"],
        points: tuple[Point, ...],
        value: float,
        wording: Wording,
        text: str,
        line: Point,
        direction: float,
        marks: Sequence[Mark],
    ) -> Dimension:
        self._cover(marks)
        anchors, fit = tuple(map(self.at, points)), wording.get("fit", "")
        return self.sheet.add_dimension(
            Dimension(
                kind, points, value, fit, text, self.name, self.scale, anchors, line, direction,
                tuple(marks), decimals(wording),
            )
        )  # fmt: skip

    def _cover(self, marks: Sequence[Mark]) -> None:
        for mark in marks:
            if isinstance(mark, TextMark | Stroke):
                self.extent = self.extent.joined(
                    mark.box if isinstance(mark, TextMark) else Rect.around(mark.points)
                )


def decimals(wording: Wording) -> int:
    return 3 if wording.get("fit") or wording.get("tolerance") else 2


def _text_places(low: float, high: float, width: float, across: bool) -> Iterator[float]:
    """Places for the middle of a figure: between the arrows if it fits, else beyond either end."""
    middle, slack = (low + high) / 2, (high - low - width) / 2 - 0.8
    if slack >= 0:
        yield middle
        yield from (
            middle + s for s in (width / 2 + 1.5, -width / 2 - 1.5, slack / 2, -slack / 2) if abs(s) <= slack
        )
    for beyond in (4.5, 10, 17, 26, 38) if across else (4.5,):
        if slack < 8 or across:
            yield from (high + beyond + width / 2, low - beyond - width / 2)


def _linear(
    ends: list[Point], along: int, level: float, middle: float, text: str, neighbours: list[Point]
) -> list[Mark]:
    def point(u: float, v: float = level) -> Point:
        return (v, u) if along else (u, v)

    low, high, half = ends[0][along], ends[1][along], text_width(text) / 2
    roomy = high - low >= 2 * ARROW + 1
    reach = [low, high, middle - half, middle + half]
    marks: list[Mark] = [
        TextMark(text, point(middle, level + (-LIFT if along else LIFT)), 3.5, "centre", 90 * along)
    ]
    for end, sign in zip(ends, (-1, 1), strict=True):
        u, v = end[along], end[1 - along]
        if abs(level - v) > 0.01:
            marks.append(stroke([end, point(u, level + math.copysign(OVERSHOOT, level - v))]))
        if roomy:
            marks.append(arrow(point(u), 90 * along + 90 - 90 * sign))
        elif any(start < u + sign * ARROW / 2 < stop for start, stop in neighbours):
            marks.append(dot(point(u)))
        else:
            marks.append(arrow(point(u), 90 * along + 90 + 90 * sign))
            reach.append(u + sign * (ARROW + 1.5))
    return [*marks, stroke([point(min(reach)), point(max(reach))])]
