"""The rows of a user's CSV or xlsx file, from the heading on."""

import os
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

from hoist.errors import InputError
from hoist.files.columns import holds_data
from hoist.files.csv_rows import CsvSheet, csv_sheets
from hoist.files.table_limits import HEAD_ROWS, MOST_ROWS, TableError, check_size, too_many_rows
from hoist.files.text import MEGABYTE, opened

if TYPE_CHECKING:
    from hoist.files.xlsx_rows import XlsxSheet

Sheet: TypeAlias = "CsvSheet | XlsxSheet"
ZIP, OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
ONE_SHEET = "accepted: all rows on one sheet. Move them there, or remove a sheet that does not belong"


@dataclass(frozen=True)
class Row:
    place: str  # such as "line 7"
    cells: tuple[object, ...]  # text, stripped; from a workbook also numbers, dates and times
    comma_separated: bool = False  # so that a decimal comma without quotes splits its cell


Fits = Callable[[Row, Row], bool]  # whether the second row could stand under the heading in the first


@dataclass(frozen=True)
class Table:
    """A table that is read from its file each time its rows are asked for."""

    sheet: Sheet
    above: list[Row]
    heading: Row
    end_of_heading: int

    def rows(self) -> Iterator[tuple[int, Sequence[object]]]:
        """Number and cells of each row below the heading, as they stand: not stripped, and maybe empty."""
        return self.sheet.rows(self.end_of_heading)


def read_rows(path: Path, is_heading: Callable[[Row], bool], fits: Fits | None = None) -> list[Row]:
    """The heading and the rows below it. Without a heading the list is empty."""
    table = find_table(path, is_heading, fits)
    if not table:
        return []
    rows = [row for each in table.rows() if is_filled((row := _row(table.sheet, *each)).cells)]
    _check_widths(path, table.heading, rows)
    return [table.heading, *rows]


def find_table(path: Path, is_heading: Callable[[Row], bool], fits: Fits | None = None) -> Table | None:
    """The table in a file, if it has a heading. InputError if it is past the limits, or on several sheets.

    A row on another sheet counts as the table's if it holds figures, or if `fits` says so.
    """
    start = first_bytes(path)
    if start.startswith(OLD_EXCEL):
        raise InputError(f"{path}: this is an xls or a password-protected workbook; save it as xlsx or CSV")
    if start.startswith(ZIP):
        from hoist.files.xlsx_rows import xlsx_sheets  # slow to import

        sheets = xlsx_sheets(path)
        tables = {sheet.title: found for sheet in sheets if (found := _table(sheet, is_heading))}
        if len(tables) > 1:
            raise InputError(f"{path}: the sheets {', '.join(tables)} each hold such a table; {ONE_SHEET}")
        if table := next(iter(tables.values()), None):
            for sheet in sheets:
                if sheet is not table.sheet:
                    _check_other_sheet(path, sheet, table.heading, fits)
    else:
        table = _csv_table(path, is_heading)
    if table and table.sheet.length - table.end_of_heading > MOST_ROWS:
        raise too_many_rows(path)
    return table


def first_bytes(path: Path) -> bytes:
    """The first megabyte of a table's file; InputError says why there is none."""
    if os.path.exists(path) and not (path.is_file() or path.is_dir()):  # noqa: PTH110 (it never raises)
        raise TableError(f"{path}: this is a pipe or a device; a file is needed")
    with opened(path) as file:
        size, start = path.stat().st_size, file.read(MEGABYTE)
    check_size(path, "this file", size)
    return start


def is_filled(cells: Sequence[object]) -> bool:
    return any(str(cell).strip() for cell in cells)


def _check_other_sheet(path: Path, sheet: Sheet, heading: Row, fits: Fits | None) -> None:
    for number, cells in sheet.rows():
        if holds_data(cells) or (fits and fits(heading, _row(sheet, number, cells))):
            raise InputError(
                f"{path}, {sheet.place(number)}: found data, but the table begins in {heading.place}; "
                + ONE_SHEET
            )


def _check_widths(path: Path, heading: Row, rows: Sequence[Row]) -> None:
    """A decimal comma makes its row one cell longer than the rest, even if the row's last cell is empty."""
    width = max(len(heading.cells), min((len(row.cells) for row in rows), default=0))
    for row in rows if heading.comma_separated else ():
        split = re.search(r"(?:^|,)[+-]?\d+,\d", ",".join(map(str, row.cells)))
        if split and len(row.cells) > width and not is_filled(row.cells[len(heading.cells) :]):
            raise InputError(
                f"{path}, {row.place}: found {len(row.cells)} cells; accepted: {width}, as in other rows. "
                "Put a number with a decimal comma in quotes"
            )


def _csv_table(path: Path, is_heading: Callable[[Row], bool]) -> Table | None:
    faults = []
    for sheet in csv_sheets(path):
        try:
            if table := _table(sheet, is_heading):
                return table
        except TableError as fault:  # perhaps only with this delimiter
            faults.append(fault)
    if faults:
        raise faults[0]
    return None


def _table(sheet: Sheet, is_heading: Callable[[Row], bool]) -> Table | None:
    above: list[Row] = []
    for number, cells in islice(sheet.rows(), HEAD_ROWS):
        if not is_filled(cells):
            continue
        row = _row(sheet, number, cells)
        if is_heading(row):
            return Table(sheet, above, row, sheet.last_number(number, cells))
        above.append(row)
    return None


def _row(sheet: Sheet, number: int, cells: Sequence[object]) -> Row:
    stripped = tuple(cell.strip() if isinstance(cell, str) else cell for cell in cells)
    return Row(sheet.place(number), stripped, sheet.delimiter == ",")
