"""A sheet with a grid of views, and with tables and notes over its title block."""

from collections.abc import Sequence
from itertools import accumulate, product

import numpy as np

from assemblies.bom import Position
from hoistcad.drawings.casings.sights import Sight, ViewPlan
from hoistcad.drawings.sheet import SMALL, DrawingSheet, Rect, part_sheet, table_size, weld_table_size
from hoistcad.drawings.sheet.font import Align, text_width, wrapped
from hoistcad.drawings.sheet.frame import BLOCK_HEIGHT, BLOCK_WIDTH, FORMATS, SCALES, block_box, inside
from hoistcad.drawings.sheet.sheet import LEADING
from hoistcad.drawings.views import outline, pieces_of, section
from hoistcad.model.unit import BuiltUnit
from hoistcad.text.language import Language

Grid = Sequence[Sequence[ViewPlan | None]]
Table = list[list[str]]

MARGINS = 43.0, 38.0  # round a view, for its dimensions: the usual one, and the least to save a format
LONGEST = 560.0  # of a view on paper; a larger one shows no more
HALVED_FROM = 200.0  # a part this long is drawn at half size, rather than on more than A2
PIXEL = 0.25  # on paper
GAP, WARNING = 4.0, 10.0  # between tables; over the title block, for a failed design's warning
COLUMN = (BLOCK_WIDTH - 2 * GAP) / 2


def lay_out(
    unit: BuiltUnit,
    position: Position,
    grid: Grid,
    tables: Sequence[Table],
    notes: Sequence[str],
    longest: float = LONGEST,
    with_welds: bool = True,
) -> tuple[DrawingSheet, list[Sight]]:
    """Place the views in a grid, and return them row by row. Those of a row or a column are in line."""
    pieces = pieces_of(unit.bodies[position.part])
    points = np.vstack([piece.mesh.vertices for piece in pieces])
    looks = {(r, c): look for r, row in enumerate(grid) for c, look in enumerate(row) if look}
    bounds = {
        cell: look.window or Rect.around(points @ look.frame.matrix[:2, :3].T + look.frame.matrix[:2, 3])
        for cell, look in looks.items()
    }
    lines = sum(len(wrapped(note, BLOCK_WIDTH - GAP, SMALL)) for note in notes)
    floor = BLOCK_HEIGHT + WARNING + lines * LEADING * SMALL
    welds = position.part.welds if with_welds else ()
    under_tables = floor + (GAP + weld_table_size(welds, Language(unit.language))[1] if welds else 0)
    tops, places = [under_tables, under_tables], []
    for table in tables:
        column = int(tops[1] < tops[0])
        tops[column] += GAP + table_size(table, _widths(table))[1]
        places.append((column * (COLUMN + GAP), tops[column]))
    paper, scale, centres = _fit(bounds, max(tops), longest)

    sheet = part_sheet(unit, position, paper, scale)
    left, bottom = sheet.block.left, sheet.block.bottom
    sheet.notes(notes, (left + 1, bottom + floor), BLOCK_WIDTH - GAP, SMALL)
    if welds:
        sheet.weld_table(welds, (left, bottom + under_tables))
    for table, (x, y) in zip(tables, places, strict=True):
        aligns: list[Align] = ["right" if column else "left" for column in range(len(table[0]))]
        sheet.table(table, (left + x, bottom + y), _widths(table), aligns)

    sights = []
    for cell, look in looks.items():
        seen = (section if look.cut else outline)(
            pieces, look.frame, resolution=PIXEL / scale, window=look.window
        )
        view = sheet.view(bounds[cell], centres[cell], name=look.name)
        if welds:
            view.shows(look.frame, seen)
        view.lines(seen.lines)
        for loops in seen.cuts.values():
            view.hatch(loops, spacing=2)
        sights.append(Sight(look, view, seen))
    return sheet, sights


def _widths(table: Table) -> list[float]:
    count, first = len(table[0]) - 1, max(10, text_width(table[0][0], SMALL) + 3)
    return [first, *[(COLUMN - first) / count] * count]


def _fit(
    bounds: dict[tuple[int, int], Rect], stack: float, longest: float
) -> tuple[str, float, dict[tuple[int, int], tuple[float, float]]]:
    """The largest useful scale, the smallest format for it, and the middle of each view."""
    extent = max(max(box.width, box.height) for box in bounds.values())
    rows, columns = (range(1 + max(cell[i] for cell in bounds)) for i in (0, 1))
    for scale in [s for s in SCALES if s <= 1 and extent * s <= longest] or SCALES[-1:]:
        papers = list(FORMATS)[1 : 3 if scale == 1 and extent >= HALVED_FROM else None]
        for paper, margin in product(papers, MARGINS):
            sizes = {
                cell: (b.width * scale + 2 * margin, b.height * scale + 2 * margin)
                for cell, b in bounds.items()
            }
            widths = [
                max((size[0] for cell, size in sizes.items() if cell[1] == c), default=0) for c in columns
            ]
            heights = [max(size[1] for cell, size in sizes.items() if cell[0] == r) for r in rows]
            xs, ys = list(accumulate(widths)), list(accumulate(heights))
            room, taken = inside(paper), block_box(paper, stack)
            spare = room.width - xs[-1], room.height - ys[-1]
            for share in (0.35, 0.15, 0):  # of the spare paper, to the left of and above the views
                left, top = room.left + share * spare[0], room.top - share * spare[1]
                centres = {
                    (r, c): (left + xs[c] - widths[c] / 2, top - ys[r] + heights[r] / 2) for r, c in bounds
                }
                boxes = (
                    Rect(x - sizes[cell][0] / 2, y - sizes[cell][1] / 2, x + sizes[cell][0] / 2, y)
                    for cell, (x, y) in centres.items()
                )
                if min(spare) >= 0 and room.holds(taken) and not any(map(taken.meets, boxes)):
                    return paper, scale, centres
    return paper, scale, centres
