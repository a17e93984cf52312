"""The sheet that all these parts share: a view from +z, and right of it a section along the axis.

In the section, x is the part's z and y its radius.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace

from assemblies.bom import Position
from hoist.shapes.casings import Span
from hoistcad.drawings.fits import seat_class
from hoistcad.drawings.gear_data import gear_tables, treatment_notes
from hoistcad.drawings.sheet import SMALL, DrawingSheet, Layer, Point, SheetView, choose, part_sheet, polar
from hoistcad.drawings.sheet.sheet import table_size
from hoistcad.drawings.views import Camera, pieces_of, section
from hoistcad.model.unit import BuiltUnit
from hoistcad.text.language import Language

GENERAL, SEAT, FACE = "Rz 25", "Rz 6.3", "Rz 10"  # roughness
BESIDE, BETWEEN, ROUND = 32.0, 62.0, 62.0  # mm of paper: left of the views, between them, above and below
CREASE = 40.0  # degrees; the coarse facets of a small fillet are no edges, but a chamfer is
RESOLUTION = 0.25  # mm on the paper


class GearSheet:
    """A gear's sheet. `end` is the end view's radius, or 0 for none; `right` is room for diameters."""

    def __init__(
        self, unit: BuiltUnit, position: Position, radius: float, z: Span, end: float, right: float = 55
    ):
        self.unit, self.position, self.radius, self.z = unit, position, radius, z
        self.language = Language(unit.language)
        self.tables = gear_tables(unit, position)
        length = z[1] - z[0]
        gaps = (
            BESIDE + BETWEEN * bool(end) + right + max((table_size(t)[0] + 4 for t in self.tables), default=0)
        )
        size, enlarge = (2 * end + length, 2 * radius), 2 if radius < 50 else 1
        paper, scale = choose(size, (gaps, ROUND), "A2", "A3", enlarge)
        if scale < 1 / 2:
            paper, scale = choose(size, (gaps, ROUND), "A1", "A2")
        self.sheet = part_sheet(unit, position, paper, scale)
        if heading := self.sheet.heading:
            # What follows the sizes is in the table and the notes, and would not fit the title block.
            self.sheet.heading = replace(heading, designation=heading.designation.partition(";")[0])
        room = self.sheet.room
        for rows in self.tables:
            self.sheet.table(rows, (room.right - table_size(rows)[0], room.top))
        spare = max(room.width - gaps - (2 * end + length) * scale, 0) / 3
        x, y = room.left + BESIDE + spare, room.centre[1]
        self._end = self.sheet.view((-end, -end, end, end), (x + end * scale, y)) if end else None
        x += 2 * end * scale + (BETWEEN + spare) * bool(end)
        self.side = self.sheet.view((z[0], -radius, z[1], radius), (x + length * scale / 2, y))
        self.side.centre_line((z[0], 0), (z[1], 0))
        if self._end:
            self._end.centre_cross((0, 0), end)

    @property
    def end(self) -> SheetView:
        assert self._end
        return self._end

    def cut(self, *bands: Span, angle: float = 90) -> None:
        """The solid's section between these heights, with the direction `angle` from +x turned up."""
        frame = Camera(right=(0, 0, 1), up=(*polar((0, 0), 1, angle), 0))
        for low, high in bands or ((-self.radius - 1, self.radius + 1),):
            self.project(self.side, frame, (self.z[0] - 1, low, self.z[1] + 1, high))

    def project(self, view: SheetView, frame: Camera, window: Sequence[float] | None = None) -> None:
        pieces = [replace(p, crease=CREASE) for p in pieces_of(self.unit.bodies[self.position.part])]
        seen = section(pieces, frame, resolution=RESOLUTION / view.scale, window=window)
        view.lines(seen.lines)
        for loops in seen.cuts.values():
            view.hatch(loops)

    def both_sides(self, points: Iterable[Point]) -> None:
        upper = list(points)
        self.side.lines([upper, [(x, -y) for x, y in upper]])

    def axes(self, z: Span, *heights: float) -> None:
        for y in heights:
            self.side.centre_line((z[0], y), (z[1], y))

    def circles(self, *diameters: float) -> None:
        for diameter in dict.fromkeys(diameters):
            self.end.circle((0, 0), diameter / 2)

    def holes(
        self,
        centres: Sequence[Sequence[float]],
        diameter: float = 0,
        thread: float = 0,
        layer: Layer = "outline",
    ) -> None:
        """Draw centre marks in the end view; with a `diameter` also the holes, with any `thread`."""
        for x, y, *_ in centres:
            out, angle = math.hypot(x, y), math.degrees(math.atan2(y, x))
            reach = max(diameter, thread, 4) / 2
            self.end.centre_line(polar((0, 0), out - reach, angle), polar((0, 0), out + reach, angle), 1.5)
            if diameter:
                self.end.circle((x, y), diameter / 2, layer)
            if thread:
                self.end.arc((x, y), thread / 2, 100, 10, "thin")

    def name_holes(self, centres: Sequence[Sequence[float]], diameter: float, text: str, near: float) -> None:
        """A leader to the hole that lies nearest to the direction `near`."""
        x, y, *_ = min(centres, key=lambda c: math.dist(c[:2], polar((0, 0), 1, near)))
        angle = math.degrees(math.atan2(y, x))
        self.end.leader(polar((x, y), diameter / 2, angle), text, angle)

    def fit(self, nominal: float, hole: bool = True) -> str:
        """The part's tolerance class at this size, from the table of fits; empty if it has none."""
        return seat_class(self.unit, self.position, nominal, "hole" if hole else "shaft")

    def close(self, *notes: str) -> DrawingSheet:
        edges = self.language.say("Edges without a dimension: deburred, max. 0.3.")
        self.sheet.general_roughness(GENERAL)
        self.sheet.notes([*treatment_notes(self.unit, self.position), *notes, edges], width=140, height=SMALL)
        return self.sheet
