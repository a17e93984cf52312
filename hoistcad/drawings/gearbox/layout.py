"""Chooses the scales and the format of the gearbox's sheet, and places its figures and tables."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from hoist.errors import GeometryError
from hoist.tables.bearings import Bearing
from hoistcad.drawings.assembly.figures import AssemblyView, extents
from hoistcad.drawings.assembly.items import Item
from hoistcad.drawings.assembly.layout import CALLOUTS, CAPTION, PAPERS, WARNING, centre_in, room_for
from hoistcad.drawings.assembly.lists import SheetList
from hoistcad.drawings.gearbox.data import DataTable
from hoistcad.drawings.gearbox.figures import shown_in
from hoistcad.drawings.sheet import SCALES, SMALL, TEXT, DrawingSheet, Point, Rect, inside, table_size
from hoistcad.drawings.sheet.font import wrapped
from hoistcad.drawings.sheet.frame import BLOCK_HEIGHT, BLOCK_WIDTH, block_box
from hoistcad.drawings.sheet.geometry import first_free
from hoistcad.drawings.sheet.sheet import LEADING
from hoistcad.drawings.views import Camera

PARTS_WIDTHS = (9, 12, 41, 73, 45)  # together as wide as the title block
AROUND = 52.0  # mm of paper round an outside view, for its dimensions and balloons
BESIDE = 4.0  # round a table
SPARE = (30.0, 14.0, 0.0)  # mm more for each section, as the sheet has room
SMALLEST_TOGETHER = 0.5  # the sections are spread over several sheets, before their scale falls below this
LEGIBLE_BORE = 10.0  # mm on paper of the smallest bearing, below which a larger format is taken
MOST_REDUCED = 5  # the outside views against the sections
NOTES_WIDTH = BLOCK_WIDTH - 2 * BESIDE


@dataclass(frozen=True)
class Lettering:
    """The parts list, which stands on the title block, and the tables and notes."""

    parts: SheetList
    tables: Sequence[DataTable]
    notes: Sequence[str]

    @cached_property
    def parts_height(self) -> float:
        return table_size([self.parts.head, *self.parts.rows], PARTS_WIDTHS)[1]

    @property
    def has_parts(self) -> bool:
        """Whether the largest sheet is high enough for the parts list. If not, it goes with the fits."""
        return self.parts_height + BLOCK_HEIGHT + WARNING < inside(PAPERS[-1]).height

    @cached_property
    def sizes(self) -> list[Point]:
        """The room that each table needs, and lastly the notes."""
        lines = sum(len(wrapped(note, NOTES_WIDTH, TEXT)) for note in self.notes)
        tables = [table_size(table.rows, table.widths, TEXT) for table in self.tables]
        return [(w + 2 * BESIDE, h + 2 * BESIDE) for w, h in (*tables, (NOTES_WIDTH, lines * LEADING * TEXT))]

    def column(self, paper: str) -> Rect:
        """The place of title block and parts list."""
        return block_box(paper, BLOCK_HEIGHT + WARNING + self.parts_height * self.has_parts)

    def write(self, sheet: DrawingSheet, boxes: Sequence[Rect]) -> None:
        if self.has_parts:
            assert sheet.heading
            top = sheet.block.top + WARNING * sheet.heading.failed + self.parts_height
            rows, at = [self.parts.head, *self.parts.rows], (sheet.block.left, top)
            sheet.table(rows, at, PARTS_WIDTHS, self.parts.aligns, SMALL, upwards=True)
        *corners, last = ((box.left + BESIDE, box.top - BESIDE) for box in boxes)
        for table, corner in zip(self.tables, corners, strict=True):
            sheet.table(table.rows, corner, table.widths, table.aligns, TEXT)
        sheet.notes(self.notes, last, NOTES_WIDTH)


class Layout(NamedTuple):
    paper: str
    centres: dict[AssemblyView, Point]  # without the figures that found no room
    boxes: list[Rect]  # of the tables and the notes


def choose_scales(
    items: Sequence[Item], sights: Sequence[Camera], planes: Sequence[Camera], lettering: Lettering
) -> tuple[str, float, float]:
    """The smallest format on which the sections can be read, and the largest scales that it allows.

    Those are the scales of the sections and of the outside views, at most 1:1.
    """
    views = [extents(items, sight) for sight in sights]
    cuts = [extents(shown_in(plane, items), plane) for plane in planes]
    bores = [r.bore for item in items for r in item.part.records if isinstance(r, Bearing)]

    def largest_on(paper: str) -> tuple[float, float] | None:
        for scale in (scale for scale in SCALES if scale <= 1):
            rooms = [(w * scale + 2 * CALLOUTS, h * scale + 2 * CALLOUTS + CAPTION) for w, h in cuts]
            spread = paper == PAPERS[-1] and scale <= SMALLEST_TOGETHER
            for together in (rooms, rooms[:1]) if spread else (rooms,):
                for outer in (outer for outer in SCALES if scale / MOST_REDUCED <= outer <= scale):
                    if _packed(paper, [(w * outer, h * outer) for w, h in views], together, lettering):
                        return scale, outer
        return None

    best = largest_on(PAPERS[-1]) or (SCALES[-1], SCALES[-1])
    legible = min(LEGIBLE_BORE / min(bores, default=1.0), best[0])  # or as good as any format gives
    for paper in PAPERS[:-1]:
        if (scales := largest_on(paper)) and scales[0] >= legible:
            return paper, *scales
    return PAPERS[-1], *best


def lay_out(
    outsides: Sequence[AssemblyView],
    cuts: Sequence[AssemblyView],
    details: Sequence[AssemblyView],
    lettering: Lettering,
    planned: str,
) -> Layout:
    """The smallest format that holds all. From the `planned` one on, details may go to a further sheet."""
    sizes = [view.size for view in outsides]
    tries = [(paper, cuts) for paper in PAPERS] + [
        (PAPERS[-1], cuts[:n]) for n in range(len(cuts) - 1, 0, -1)
    ]
    for paper, kept in tries:
        rooms = ([(w + spare, h + spare) for w, h in map(room_for, kept)] for spare in SPARE)
        if not (packed := next(filter(None, (_packed(paper, sizes, r, lettering) for r in rooms)), None)):
            continue
        figures, boxes = packed
        centres = dict(zip((*outsides, *kept), map(centre_in, figures), strict=True))
        taken = [lettering.column(paper), *figures, *boxes]
        for detail in details:
            if box := first_free(inside(paper), taken, *room_for(detail)):
                taken.append(box)
                centres[detail] = centre_in(box)
        if PAPERS.index(paper) >= PAPERS.index(planned) or all(detail in centres for detail in details):
            return Layout(paper, centres, boxes)
    raise GeometryError("its views fit on no sheet")


def _packed(
    paper: str, views: Sequence[Point], cuts: Sequence[Point], lettering: Lettering
) -> tuple[list[Rect], list[Rect]] | None:
    """The boxes of the figures and those of the lettering; None if the sheet is too small.

    The outside views are in line with each other at the top left. The lettering keeps to the right.
    """
    room, column = inside(paper), lettering.column(paper)
    figures: list[Rect] = []
    for index, (width, height) in enumerate(views):
        left = figures[0].right if index == 1 else room.left
        top = figures[0].bottom if index == 2 else room.top
        figures.append(Rect(left, top - height - 2 * AROUND - CAPTION, left + width + 2 * AROUND, top))
    if not all(map(room.holds, (column, *figures))) or any(map(column.meets, figures)):
        return None
    for size in cuts:
        if not (box := first_free(room, [column, *figures], *size)):
            return None
        figures.append(box)

    def mirrored(box: Rect) -> Rect:
        return Rect(-box.right, box.bottom, -box.left, box.top)

    boxes: list[Rect] = []
    for size in lettering.sizes:
        taken = [mirrored(box) for box in (column, *figures, *boxes)]
        if not (box := first_free(mirrored(room), taken, *size, by_columns=True)):
            return None
        boxes.append(mirrored(box))
    return figures, boxes
