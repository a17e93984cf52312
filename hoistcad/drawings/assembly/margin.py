"""Balloons (ISO 6433) and callouts in rows round a view, with leaders that do not cross."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.optimize import linear_sum_assignment

from hoistcad.drawings.sheet import Point, Rect, SheetView, polar, text_width
from hoistcad.drawings.sheet.geometry import azimuth
from hoistcad.drawings.sheet.marks import TextMark, stroke
from hoistcad.drawings.sheet.symbols import arrow
from hoistcad.drawings.sheet.view import BALLOON

GAP, PITCH = 11.0, 11.0  # mm from the view to the rows; between places in a row
# Leaders whose lengths have the least sum never cross, in any metric. This one slants them, so that they
# are not taken for edges.
SLANT = 0.3


class MarginLabel(NamedTuple):
    points: Sequence[Point]  # in the model; the leader takes the nearest
    text: int | str  # a position's number, or a callout


def label(view: SheetView, labels: Sequence[MarginLabel]) -> None:
    if not labels:
        return
    gap = GAP
    while len(places := _places(view.extent.grown(gap))) < len(labels):
        gap += 2
    centres = np.array([place for place, _ in places])
    blocked = [1e4 * (not view.sheet.is_free(Rect(*place, *place).grown(BALLOON))) for place, _ in places]
    lengths = []
    for each in labels:
        dx, dy = (centres[None] - view.map(each.points)[:, None]).transpose(2, 0, 1)
        lengths.append(np.sqrt(dx**2 + dy**2 - 2 * SLANT * dx * dy) + blocked)
    for row, column in zip(*linear_sum_assignment([own.min(axis=0) for own in lengths]), strict=True):
        (points, text), (place, outward) = labels[row], places[column]
        point = points[lengths[row][:, column].argmin()]
        if isinstance(text, int):
            view.balloon(point, text, place)
            view.extent = view.extent.joined(Rect(*place, *place).grown(BALLOON))
        else:
            _callout(view, view.at(point), text, place, outward)


def _places(box: Rect) -> list[tuple[Point, float]]:
    """The places for labels round a view, each with its outward direction. The corners stay empty."""

    def row(low: float, high: float) -> list[float]:
        count = max(1, int((high - low) / PITCH) - 1)
        return [(low + high) / 2 + (i - (count - 1) / 2) * PITCH for i in range(count)]

    xs, ys = row(box.left, box.right), row(box.bottom, box.top)
    level = [((x, y), way) for y, way in ((box.top, 90.0), (box.bottom, 270.0)) for x in xs]
    return level + [((x, y), way) for x, way in ((box.left, 180.0), (box.right, 0.0)) for y in ys]


def _callout(view: SheetView, tip: Point, text: str, place: Point, outward: float) -> None:
    """Write a callout on a line that runs outwards, so that it takes no more room than a balloon."""
    width, angle = text_width(text) + 2, outward % 180
    knee = polar(polar(place, -BALLOON, outward), -2, angle + 90)
    mark = TextMark(
        text, polar(polar(knee, width / 2, outward), 1.3, angle + 90), align="centre", angle=angle
    )
    view.sheet.add(
        stroke([tip, knee]), stroke([knee, polar(knee, width, outward)]), arrow(tip, azimuth(knee, tip)), mark
    )
    view.extent = view.extent.joined(mark.box)
