"""The parts list (ISO 7573), the fits, the torques and the settings, in columns on sheets of their own."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from hoistcad.document.cells import fit_cells
from hoistcad.document.settings import setting_rows
from hoistcad.document.torques import torque_table, torque_title
from hoistcad.drawings.sheet import LARGE, DrawingSheet, assembly_sheet, table_size
from hoistcad.drawings.sheet.font import Align
from hoistcad.model.headings import printed_heading, worded
from hoistcad.model.rows import position_row
from hoistcad.model.unit import BuiltUnit
from hoistcad.text.language import Language

PAPER, GAP, TITLE = "A1", 8.0, 14.0
COLUMNS = ("position", "quantity", "name", "designation", "material")


class SheetList(NamedTuple):
    title: str
    head: list[str]
    rows: list[list[str]]
    widths: Sequence[float]
    aligns: Sequence[Align]


def list_sheets(unit: BuiltUnit, scale: float) -> Iterator[DrawingSheet]:
    title = Language(unit.language).say("Parts list and fits")
    tables = parts_list(unit), fits_list(unit), torques_list(unit), settings_list(unit)
    return in_columns(tables, partial(assembly_sheet, unit, title, PAPER, scale))


def in_columns(tables: Sequence[SheetList], new_sheet: Callable[[], DrawingSheet]) -> Iterator[DrawingSheet]:
    """Fill as many sheets as the tables need."""
    sheet = new_sheet()
    x = sheet.inside.left + GAP
    for table in tables:
        rows, width = table.rows, sum(table.widths)
        while rows:
            if x + width > sheet.inside.right - 1:
                yield sheet
                sheet = new_sheet()
                x = sheet.inside.left + GAP
            top = sheet.inside.top - TITLE
            floor = sheet.block.top + 11 if x + width > sheet.block.left else sheet.inside.bottom + GAP
            count = _fitting(table, rows, top - floor)
            sheet.text(table.title, (x, top + 4), LARGE)
            sheet.table([table.head, *rows[:count]], (x, top), table.widths, table.aligns)
            rows, x = rows[count:], x + width + GAP
    yield sheet


def _fitting(table: SheetList, rows: list[list[str]], height: float) -> int:
    height -= table_size([table.head], table.widths)[1]
    for count, row in enumerate(rows):
        height -= table_size([row], table.widths)[1]
        if height < 0:
            return max(count, 1)
    return len(rows)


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
