"""Shafts, axles and journals: a side view with all lengths and seats, cross-sections, details and notes."""

from collections.abc import Iterator
from dataclasses import replace

from assemblies.bom import Position
from hoist.sizing.components.shafts.end_play import stack
from hoist.sizing.components.shafts.records import FRONT, REAR
from hoist.sizing.components.shafts.turning import TURNED
from hoistcad.drawings.gear_data import flank_roughness, gear_tables
from hoistcad.drawings.shafts import chains, side_view
from hoistcad.drawings.shafts.details import Details, Inset
from hoistcad.drawings.shafts.layout import arranged
from hoistcad.drawings.shafts.notes import hole_table, notes
from hoistcad.drawings.shafts.surfaces import mark_surfaces
from hoistcad.drawings.shafts.workpiece import MAKERS, Workpiece, workpiece
from hoistcad.drawings.sheet import FIRST_ROW, ROW, DrawingSheet, Point, Rect, SheetView, part_sheet
from hoistcad.drawings.sheet.font import SMALL, TEXT, wrapped
from hoistcad.drawings.sheet.frame import (
    BLOCK_HEIGHT,
    BLOCK_WIDTH,
    FORMATS,
    SCALES,
    block_box,
    inside,
    standard_scale,
)
from hoistcad.drawings.sheet.sheet import LEADING, table_size
from hoistcad.drawings.toothed import toothings
from hoistcad.drawings.views import Camera, pieces_of, section
from hoistcad.model.unit import BuiltUnit

# In mm of paper: for symbols over the shaft, for radii and datums under it, and at its ends.
OVER, BELT, BESIDE = 40.0, 14.0, 24.0
NOTES = BLOCK_WIDTH - 48  # wide; the general roughness stands beside them
SLENDER, THIN = 24.0, 18.0  # diameters under which a shaft is enlarged, even if that takes A1
DEVIATIONS = 72.0  # width of their table


def draws(position: Position) -> bool:
    return position.part.maker in MAKERS


def sheets(unit: BuiltUnit, position: Position) -> list[DrawingSheet]:
    piece = with_shoulders(workpiece(position), unit)
    texts, tables = notes(unit, position, piece), gear_tables(unit, position)
    all_tables = [*tables, hole_table(Details(unit, position, piece, 1))] if piece.holes else tables
    warning = 0 if unit.outcome.ok else 7  # the sheet has a line of its own over the title block
    for paper, scale in _choices(piece):
        details, height = Details(unit, position, piece, scale), SMALL if paper in ("A4", "A3") else TEXT
        high = LEADING * height * sum(len(wrapped(text, NOTES, height)) for text in texts) + 3 + warning
        insets = [*details.insets(), *map(_table, all_tables)]
        if boxes := _arranged(paper, piece, scale, high, insets):
            break
    assert boxes, "at the smallest scale every shaft fits"
    sheet = part_sheet(unit, position, paper, scale)
    sheet.notes(texts, (sheet.block.left + 2, sheet.block.top + high), NOTES, height)
    flanks = next(map(flank_roughness, toothings(unit, position)), "")
    _draw_side(sheet, boxes[0], details, insets, flanks)
    for inset, box in zip(insets, boxes[1:], strict=True):
        inset.draw(sheet, box)
    sheet.general_roughness(f"Rz {TURNED:g}")
    return [sheet]


def with_shoulders(piece: Workpiece, unit: BuiltUnit) -> Workpiece:
    """The workpiece with the shoulders that set its end play, if it is a shaft in a gearbox's housing."""
    sets = (housed.laid for housed in unit.machine.load_path.shafts)
    laid = next((laid for laid in sets if laid.shaft == piece.shaft), None)
    return (
        replace(piece, shoulders=(stack(laid, REAR).shoulder, stack(laid, FRONT).shoulder)) if laid else piece
    )


def _choices(piece: Workpiece) -> Iterator[tuple[str, float]]:
    """The formats and scales to try: enlarged for short seats, and reduced rather than above A1."""
    thinnest = min(step.diameter for step in piece.steps)
    wished = 2 if thinnest < SLENDER else 1
    first = standard_scale((piece.shaft.length, piece.diameter), (740, 270), wished)
    for scale in SCALES[SCALES.index(first) :]:
        for paper in list(FORMATS)[: 4 if scale <= 1 or thinnest < THIN else 3]:
            yield paper, scale


def _arranged(
    paper: str, piece: Workpiece, scale: float, notes: float, insets: list[Inset]
) -> list[Rect] | None:
    """The box of the side view, then those of the insets."""
    room, (left, over, right, under) = inside(paper), _margins(piece)
    rows = len({(step.diameter, step.section.tolerance) for step in piece.steps if step.section.tolerance})
    rows += 2 + len(piece.shaft.keyways) + 2 * len({groove.ring for groove in piece.shaft.grooves})
    rows += 2 * len(piece.bores)
    block = block_box(paper, BLOCK_HEIGHT + max(notes, 16) + 2)
    floor = block.top if block.left < room.left + DEVIATIONS else room.bottom
    taken = [block, Rect(room.left, floor, room.left + DEVIATIONS, floor + 5 * rows + 4)]
    side = piece.shaft.length * scale + left + right, piece.diameter * scale + over + under
    return arranged(room.grown(-2), taken, side, [inset.size for inset in insets])


def _margins(piece: Workpiece) -> tuple[float, float, float, float]:
    """The room that is needed to the left of, above, to the right of and below the side view."""
    spans = [sorted((a[0], b[0])) for a, b, _ in chains.lengths(piece)]
    rows = max(sum(low <= z + 1e-3 < high for low, high in spans) for z, _ in spans) + (len(spans) > 3)
    stacked = 4 * ROW if piece.hollow else 0.0
    return BESIDE + stacked, OVER, BESIDE, BELT + FIRST_ROW + rows * ROW - 3


def _table(rows: list[list[str]]) -> Inset:
    width, height = table_size(rows)
    return Inset((width + 2, height + 2), lambda sheet, box: sheet.table(rows, (box.left, box.top)))


def _draw_side(sheet: DrawingSheet, box: Rect, details: Details, insets: list[Inset], flanks: str) -> None:
    piece, scale = details.piece, sheet.scale
    (left, over, right, _), radius = _margins(piece), piece.diameter / 2
    bounds = Rect(0, -radius - BELT / scale, piece.shaft.length, radius)
    centre: Point = (box.left + left + box.right - right) / 2, box.top - over - bounds.height * scale / 2
    view = sheet.view(bounds, centre)
    if piece.hollow:
        _draw_section(view, details)
    else:
        side_view.draw_outline(view, piece)
    side_view.dimension_diameters(view, piece, details.hole_class)
    view.centre_line((0, 0), (piece.shaft.length, 0))
    if not piece.hollow:
        side_view.keep_clear(view, piece)
    for inset in insets:
        inset.mark(view)
    side_view.dimension_edges(view, piece)
    side_view.dimension_lengths(view, piece)
    mark_surfaces(view, piece, flanks, details.hole_class)


def _draw_section(view: SheetView, details: Details) -> None:
    solid = pieces_of(details.unit.bodies[details.position.part])
    seen = section(solid, Camera.looking("+x", "+y"), resolution=0.3 / view.scale)
    view.lines(seen.lines)
    view.hatch(seen.cuts[None])
