"""The free-body diagram: the body on its slope, with loads in blue and reactions in red."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass

from hoist.solving.statics.body import Action, Body, Spread, cross, dot
from hoistcad.graphics.charts.style import BLUE, GREY, PALE, RED, rounded
from hoistcad.graphics.svg import PAPER, THIN, Bounds, Pen, arc
from hoistcad.solve.diagrams.labels import FreeBodyCanvas, path, xy
from hoistcad.text.language import Language

WIDTH, HEIGHT = 400.0, 240.0
ARROW, CURL, RIM, BLOCK, BAND = 50.0, 19.0, 5.0, 22.0, 30.0
STEEL = "#e9ecf0"
GUIDE = Pen(0.6, GREY)


@dataclass(frozen=True)
class View:
    """Maps the question's axes onto the page. The scale is 0 if all forces act at one point."""

    slope: float
    scale: float

    def way(self, direction: complex) -> complex:
        return (direction * cmath.rect(1, self.slope)).conjugate()

    def at(self, point: complex) -> complex:
        return self.way(point) * self.scale


def free_body(body: Body, language: Language) -> FreeBodyCanvas:
    actions = [*body.loads, *body.reactions]
    places = [*(a.at for a in actions), *(complex(x) for s in body.spreads for x in (s.start, s.end))]
    extent = Bounds.round(xy(View(body.slope, 1).at(place)) for place in places)
    fill = max(extent.width / WIDTH, extent.height / HEIGHT)
    view, sheet = View(body.slope, 1 / fill if fill > 1e-9 else 0.0), FreeBodyCanvas()

    _outline(sheet, view, body, places)
    bands = [_spread(sheet, view, spread, body.spreads) for spread in body.spreads]
    centre = sum(map(view.at, places), 0j) / len(places)
    drawn: list[Bounds] = []
    ends = []
    for colour, group in (BLUE, body.loads), (RED, body.reactions):
        for action in group:
            pen = Pen(1.8, colour) if action.value else Pen(1.0, colour, "3 2")
            points, end, away = _arrow(view, action, centre, drawn, sheet)
            sheet.stroke(points, pen, head=9)
            drawn += path(points)
            ends.append((end, away, action.symbol, _amount(action, language), colour))
    for place in dict.fromkeys(action.at for action in actions):
        sheet.circle(xy(view.at(place)), 2.2, THIN, PAPER)
    for label in ends:
        sheet.quantity(*label)
    for spread, (at, away) in zip(body.spreads, bands, strict=True):
        values = " … ".join(language.number(q, ".4g") for q in dict.fromkeys(spread.intensities))
        sheet.quantity(at, away, f"q_{spread.resultant.tag}", f"{values} N/mm", BLUE)
    _axes(sheet, view, places, language)
    return sheet


def _outline(sheet: FreeBodyCanvas, view: View, body: Body, places: Sequence[complex]) -> None:
    """Draw a beam with its arms, or else the convex hull of all points: the question gives no shape."""
    points = places
    if body.pieces:
        points = [complex(place.real) for place in places]
        for place in dict.fromkeys(place for place in places if place.imag):
            sheet.stroke([view.at(place.real), view.at(place)], Pen(3, GREY))
    rim = RIM if view.scale else BLOCK
    corners = [
        view.at(p) + view.way(rim * corner) for p in points for corner in (1 + 1j, 1 - 1j, -1 + 1j, -1 - 1j)
    ]
    sheet.shape(_hull(corners), Pen(1.0), STEEL)


def _hull(points: Sequence[complex]) -> list[complex]:
    hull: list[complex] = []
    ordered = sorted(set(points), key=xy)
    for run in ordered, ordered[::-1]:
        half: list[complex] = []
        for point in run:
            while len(half) > 1 and cross(half[-1] - half[-2], point - half[-1]) <= 0:
                half.pop()
            half.append(point)
        hull += half[:-1]
    return hull


def _spread(
    sheet: FreeBodyCanvas, view: View, spread: Spread, spreads: Sequence[Spread]
) -> tuple[complex, complex]:
    """A band of arrows, stacked on the earlier ones that it overlaps. Gives the place for its label."""
    way = view.way(spread.resultant.direction or -1j)
    side = view.way(-1j if (spread.resultant.direction or 0j).imag > 0 else 1j)
    base = side * (RIM + _level(spread, spreads) * (BAND + 4))
    most = max(q for each in spreads for q in each.intensities)
    count = max(2, round((spread.end - spread.start) * view.scale / 20))
    xs = [spread.start + (spread.end - spread.start) * i / count for i in range(count + 1)]
    tips = [view.at(x) + base for x in xs]
    tails = [tip - way * BAND * spread.intensity(x) / most for tip, x in zip(tips, xs, strict=True)]
    sheet.shape([tips[0], tails[0], tails[-1], tips[-1]], Pen(0.8, BLUE), PALE)
    for tail, tip in zip(tails, tips, strict=True):
        if abs(tip - tail) > 5:
            sheet.stroke([tail, tip], Pen(0.8, BLUE), head=5)
    return (tails[0] + tails[-1]) / 2, side


def _level(spread: Spread, spreads: Sequence[Spread]) -> int:
    earlier = spreads[: spreads.index(spread)]
    return len(earlier) if any(e.start < spread.end and spread.start < e.end for e in earlier) else 0


def _arrow(
    view: View, action: Action, centre: complex, drawn: Sequence[Bounds], sheet: FreeBodyCanvas
) -> tuple[list[complex], complex, complex]:
    """Place the arrow of a force or moment. Return its points, and its label's place and direction."""
    at, sign = view.at(action.at), -1 if action.value < 0 else 1
    if action.direction is None:
        radius = CURL if view.scale else 2 * BLOCK
        curl = [complex(*p) for p in arc(xy(at), (radius, radius), math.radians(30), math.radians(-210))]
        return curl[::sign], at + radius * cmath.rect(1, -math.pi / 4), 1 - 1j
    way = view.way(action.direction) * sign
    length = ARROW if view.scale else ARROW + BLOCK

    def cost(option: tuple[float, float]) -> tuple[float, ...]:
        out, start = option
        boxes = path([at + out * way * (start + 12), at + out * way * (start + length)])
        clashes = sum(any(box.meets(other) for other in drawn) for box in boxes)
        inwards = -dot(out * way, at - centre)
        covered = sum(not sheet.is_free(box) for box in boxes)
        wrong_side = dot(out * way, view.way(action.side)) < -0.01
        half = len(boxes) / 2
        return (
            clashes > half,
            start,
            wrong_side,
            covered > half,
            round(inwards / 8),
            out if view.scale else -out,
        )

    # It may push or pull. Where both sides are taken, it moves out along its line of action.
    options = [(out, start) for start in (3, length + 8, 2 * length + 13) for out in (-1, 1)]
    out, start = min(options, key=cost)
    near, far = at + out * way * start, at + out * way * (start + length)
    return [near, far] if out > 0 else [far, near], far, out * way


def trimmed(value: float, language: Language) -> str:
    """Four digits, without zeros at the end: "4.500" could be read as thousands."""
    text, mark = rounded(value, language, 4), language.decimal_mark
    return text.rstrip("0").rstrip(mark) if mark in text else text


def _amount(action: Action, language: Language) -> str:
    value, unit = (abs(action.value), "N") if action.direction else (abs(action.value) / 1000, "N·m")
    value, unit = (value / 1000, f"k{unit}") if value >= 1e4 else (value, unit)
    return f"{trimmed(value, language)} {unit}"


def _axes(sheet: FreeBodyCanvas, view: View, places: Sequence[complex], language: Language) -> None:
    """Rulers along x and y, clear of all else, with the coordinates of each point."""
    corners = [
        complex(x, y) for box in sheet.taken for x in (box.left, box.right) for y in (box.top, box.bottom)
    ]
    along, across = view.way(1), view.way(1j)
    low = {axis: min(dot(corner, axis) for corner in corners) - 10 for axis in (along, across)}
    rulers = [("x", along, across, {p.real for p in places}), ("y", across, along, {p.imag for p in places})]
    notes = []
    for name, axis, other, values in rulers:
        if name == "y" and values == {0}:
            continue
        marks = {value: axis * value * view.scale + other * low[other] for value in sorted(values)}
        first, last = marks[min(marks)], marks[max(marks)]
        spare = 12 if view.scale else 70
        sheet.stroke([first - axis * spare, last + axis * (spare + 14)], GUIDE, head=6)
        notes.append((last + axis * (spare + 14), axis, f"{name} in mm" if view.scale else name))
        for value, mark in marks.items() if view.scale else ():
            sheet.stroke([mark - other * 3, mark + other * 3], Pen(0.9, GREY))
            notes.append((mark - other * 2, -other, language.number(value + 0.0, ".7g").replace("-", "−")))
        if name == "x" and view.slope:
            foot, level = (first - axis * spare, 1) if view.slope > 0 else (last + axis * spare, -1)
            sheet.stroke([foot, foot + 90 * level], Pen(0.6, GREY, "4 3"))
            turn = 0 if level > 0 else math.pi
            sheet.stroke([complex(*p) for p in arc(xy(foot), (75, 75), turn, turn - view.slope)], GUIDE)
            text = f"α = {language.number(abs(math.degrees(view.slope)), '.4g')}°"
            notes.append((foot + 82 * level * cmath.rect(1, -view.slope / 3), complex(level), text))
    for note in notes:
        sheet.note(*note)
