"""The parts list (ISO 7573), the fits, the torques and the settings, in columns on sheets of their own."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from hoistcad.document.cells import fit_cells
from hoistcad.document.settings import setting_rows
from hoistcad.document.torques import torque_table, torque_title
from hoistcad.drawings.sheet import LARGE, DrawingSheet, Point, assembly_sheet, inside, table_size
from hoistcad.drawings.sheet.font import Align
from hoistcad.drawings.sheet.frame import block_box
from hoistcad.model.headings import printed_heading, worded
from hoistcad.model.rows import position_row
from hoistcad.model.unit import BuiltUnit
from hoistcad.text.language import Language

PAPERS, GAP, TITLE = ("A3", "A2", "A1"), 8.0, 14.0
SHORTEST = 50.0  # mm of a column, in which a table is still begun
COLUMNS = ("position", "quantity", "name", "designation", "material")


class SheetList(NamedTuple):
    title: str
    head: list[str]
    rows: list[list[str]]
    widths: Sequence[float]
    aligns: Sequence[Align]


def list_sheets(unit: BuiltUnit, scale: float) -> Iterator[DrawingSheet]:
    say = Language(unit.language).say
    tables = parts_list(unit), fits_list(unit), torques_list(unit), settings_list(unit)
    words = say("Parts list"), say("Fits"), say("Torques"), say("Settings")
    short = {table.title: word for table, word in zip(tables, words, strict=True)}

    def new_sheet(paper: str, titles: Sequence[str]) -> DrawingSheet:
        return assembly_sheet(unit, " · ".join(short[title] for title in titles), paper, scale)

    return in_columns(tables, new_sheet)


def in_columns(
    tables: Sequence[SheetList], new_sheet: Callable[[str, Sequence[str]], DrawingSheet]
) -> Iterator[DrawingSheet]:
    """Fill as many sheets as the tables need. The last is the smallest that holds what is left.

    `new_sheet` is told the paper, and the titles of the tables that go onto it.
    """
    while tables:
        for paper in PAPERS:
            columns, rest = _columns(tables, paper)
            if not rest:
                break
        sheet, tables = new_sheet(paper, list(dict.fromkeys(table.title for _, table in columns))), rest
        for (x, top), table in columns:
            sheet.text(table.title, (x, top + 4), LARGE)
            sheet.table([table.head, *table.rows], (x, top), table.widths, table.aligns)
        yield sheet


def _columns(
    tables: Sequence[SheetList], paper: str
) -> tuple[list[tuple[Point, SheetList]], list[SheetList]]:
    """The pieces of the tables that one sheet takes, each with its upper left corner, and what is left."""
    room, block, columns = inside(paper), block_box(paper), []
    x, rest = room.left + GAP, [table for table in tables if table.rows]
    while rest and x + (width := sum(rest[0].widths)) <= room.right - 1:
        top, floor = room.top - TITLE, block.top + 11 if x + width > block.left else room.bottom + GAP
        # A table that ends leaves the rest of its column to the next one.
        while rest and sum(rest[0].widths) <= width and top - floor >= SHORTEST:
            table = rest.pop(0)
            count = _fitting(table, top - floor)
            columns.append(((x, top), table._replace(rows=table.rows[:count])))
            top -= table_size([table.head, *table.rows], table.widths)[1] + TITLE
            if left := table.rows[count:]:
                rest.insert(0, table._replace(rows=left))
        x += width + GAP
    return columns, rest


def _fitting(table: SheetList, height: float) -> int:
    height -= table_size([table.head], table.widths)[1]
    for count, row in enumerate(table.rows):
        height -= table_size([row], table.widths)[1]
        if height < 0:
            return max(count, 1)
    return len(table.rows)


def parts_list(unit: BuiltUnit) -> SheetList:
    rows = [worded(position_row(position), unit.language) for position in unit.bom.values()]
    return SheetList(
        Language(unit.language).say("Bill of materials"),
        [printed_heading(column, unit.language) for column in COLUMNS],
        [[str(row[column]) for column in COLUMNS] for row in rows],
        (16, 16, 60, 110, 58),
        ("right", "right", "left", "left", "left"),
    )


def fits_list(unit: BuiltUnit) -> SheetList:
    language = Language(unit.language)
    say = language.say
    head = [say("Fit"), "ES / EI, µm", "es / ei, µm", say("Clearance max / min, µm")]
    return SheetList(
        say("Fits"),
        [*head, say("Items: hole / shaft"), printed_heading("joint", unit.language)],
        [[*fit_cells(seat, language), language.recorded(seat.joint)] for seat in unit.seats],
        (28, 26, 26, 28, 24, 124),
        ("left", "centre", "centre", "centre", "centre", "left"),
    )


def torques_list(unit: BuiltUnit) -> SheetList:
    head, *rows = torque_table(unit)
    aligns: list[Align] = ["left", "right", "right", "left", "right", "left"]
    return SheetList(torque_title(Language(unit.language)), head, rows, (92, 16, 16, 36, 30, 66), aligns)


def settings_list(unit: BuiltUnit) -> SheetList:
    say = Language(unit.language).say
    rows = [list(row) for row in setting_rows(unit)]
    return SheetList(say("Settings"), [say("Setting"), say("Value")], rows, (176, 80), ("left", "right"))
