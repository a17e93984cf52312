"""Views of one part that are dimensioned with points of the part's own frame."""

from dataclasses import dataclass
from typing import Unpack

import numpy as np

from hoist.fastenings import Point
from hoistcad.drawings.sheet import Rect, SheetView, Side, Wording, polar
from hoistcad.drawings.sheet.geometry import azimuth
from hoistcad.drawings.sheet.symbols import arrow
from hoistcad.drawings.views import Camera, Projection
from hoistcad.drawings.views.pieces import vector

Length = tuple[Point, Point] | tuple[Point, Point, Wording]

SIDES: tuple[Side, ...] = ("right", "above", "left", "below")
AUXILIARY, DIAMETER = Wording(auxiliary=True), Wording(prefix="Ø")


@dataclass(frozen=True)
class ViewPlan:
    """A view to be drawn. A `window` makes it a partial one."""

    frame: Camera
    name: str = ""
    cut: bool = False
    window: Rect | None = None


def seen_from(side: str, up: str, cut: float | None = None, letter: str = "") -> ViewPlan:
    """The view from a side such as `+x`. With `cut` it is a section at that coordinate."""
    origin = abs(vector(side)) * (cut or 0.0)
    frame = Camera(origin, np.cross(vector(up), vector(side)), vector(up))
    return ViewPlan(frame, letter and f"{letter}–{letter}", cut is not None)


@dataclass(frozen=True)
class Sight:
    """A view placed on its sheet. `out` is the axis, such as `-z`, along which a mark leaves the part."""

    look: ViewPlan
    view: SheetView
    seen: Projection

    def at(self, point: Point) -> tuple[float, float]:
        return self.look.frame.at(point)

    def azimuth(self, out: str) -> float:
        x, y = self.look.frame.matrix[:2, :3] @ vector(out)
        return round(azimuth((0, 0), (x, y))) % 360

    def side(self, out: str) -> Side:
        return SIDES[int(self.azimuth(out) // 90)]

    def lengths(self, out: str, *lengths: Length) -> None:
        spans = (
            (self.at(each[0]), self.at(each[1]), each[2] if len(each) == 3 else Wording()) for each in lengths
        )
        self.view.lengths(self.side(out), *spans)

    def inside(self, a: Point, b: Point, **wording: Unpack[Wording]) -> None:
        """Dimension a length within the view, on a dimension line that starts at `a`."""
        start, end = self.at(a), self.at(b)
        upright = abs(end[1] - start[1]) > abs(end[0] - start[0])
        self.view.length(start, end, "left" if upright else "above", start[not upright], **wording)

    def axis(self, a: Point, b: Point) -> None:
        self.view.centre_line(self.at(a), self.at(b))

    def cross(self, centre: Point, radius: float) -> None:
        self.view.centre_cross(self.at(centre), radius)

    def roughness(self, point: Point, text: str, out: str) -> None:
        self.view.roughness(self.at(point), text, self.azimuth(out))

    def flatness(self, point: Point, value: float, out: str) -> None:
        self.view.tolerance(self.at(point), "flatness", value, direction=self.azimuth(out))

    def mark_cut(self, cut: ViewPlan) -> None:
        """Mark the ends of a section's plane, which this view shows edge-on."""
        x, y = self.look.frame.at(cut.frame.origin)
        dx, dy = self.look.frame.matrix[:2, :3] @ -cut.frame.near
        left, bottom, right, top = self.view.bounds
        a, b = ((x, bottom), (x, top)) if abs(dx) > abs(dy) else ((left, y), (right, y))
        self.view.section_mark(a, b, cut.name[0], azimuth((0, 0), (dx, dy)))

    def compass(self) -> None:
        """Draw the axes of the tables' coordinates beside the view's lower left corner."""
        sheet, corner = self.view.sheet, (self.view.box.left - 26, self.view.box.bottom - 26)
        for name, (x, y) in zip("XYZ", self.look.frame.matrix[:2, :3].T, strict=True):
            if np.hypot(x, y) > 0.99:
                angle = azimuth((0, 0), (x, y))
                sheet.line([corner, polar(corner, 8, angle)])
                sheet.add(arrow(polar(corner, 8, angle), angle))
                u, v = polar(corner, 11, angle)
                sheet.text(name, (u, v - 1.25), 2.5, "centre")
