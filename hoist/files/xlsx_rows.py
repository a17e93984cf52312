"""Streams the rows of a workbook.

openpyxl reads the names, texts and formats. The cells are read here: its own stream trusts the size that a
sheet states, skips rows that are out of order, and keeps something of every row.
"""

import datetime
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from xml.parsers import expat
from zipfile import ZipFile

from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.stylesheet import apply_stylesheet
from openpyxl.utils import column_index_from_string
from openpyxl.utils.datetime import from_excel, from_ISO8601
from openpyxl.xml.constants import SHARED_STRINGS

from hoist.files.columns import Share
from hoist.files.table_limits import HEAD_ROWS, MEGABYTE, MOST_ROWS, TableError, check_size, too_many_rows
from hoist.files.xlsx_formats import WithUnit, percent_styles, shown_units

MOST_TEXTS = 60 * MEGABYTE  # the shared strings are held in memory: a time stamp for each of Excel's rows
MOST_PART = 10 * MEGABYTE  # styles and the like, which become a tree of objects
LONGEST_TEXT = 32_767  # Excel's own limit for a cell
CHUNK = 1 << 16
LONGEST_SPAN = 60  # days; a smaller number in a date's format is a time, not a day of 1900


@dataclass(frozen=True)
class XlsxSheet:
    path: Path
    title: str
    part: str
    length: int  # rows, counted; the dimension that a sheet states may be wrong
    texts: Sequence[str]
    book: Any
    uncalculated: bool = False  # its writer left the formulas to Excel, and may have stored 0 for each
    commented_rows: set[int] = field(default_factory=set)  # a workbook has no such lines
    delimiter: str = ""

    def place(self, number: int) -> str:
        return f"sheet {self.title}, row {number}"

    def last_number(self, number: int, cells: Sequence[object]) -> int:
        return number

    def rows(self, after: int = 0) -> Iterator[tuple[int, Sequence[object]]]:
        """Each row but those up to `after`, with its number."""
        cells, parser = _Cells(self), expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = cells.start, cells.end
        parser.CharacterDataHandler = cells.characters
        with _readable(self.path), ZipFile(self.path) as archive, archive.open(self.part) as file:
            chunk, begun = b"?", not after
            while chunk:
                chunk = file.read(CHUNK)
                parser.Parse(chunk, not chunk)
                for row in cells.rows:
                    if begun:
                        yield row
                    begun = begun or row[0] == after
                cells.rows.clear()


def xlsx_sheets(path: Path) -> list[XlsxSheet]:
    """Sizes and rows are checked before anything large is parsed."""
    with _readable(path), warnings.catch_warnings(action="ignore"), path.open("rb") as file:
        reader = ExcelReader(file, read_only=True, keep_links=False)
        archive = reader.archive = _Archive(file)
        archive.path = path
        reader.read_manifest()
        reader.read_workbook()
        parts = {
            sheet.name: link.target
            for sheet, link in reader.parser.find_sheets()
            if "chartsheet" not in link.Type
        }
        size = sum(archive.getinfo(part).file_size for part in parts.values())
        check_size(path, "unpacked, this workbook", size)
        if texts := reader.package.find(SHARED_STRINGS):
            size = archive.getinfo(texts.PartName[1:]).file_size
            check_size(path, "unpacked, the text of this workbook", size, MOST_TEXTS)
        lengths = {title: _count_rows(archive, part) for title, part in parts.items()}
        reader.read_strings()
        apply_stylesheet(archive, reader.wb)
        uncalculated = b'fullCalcOnLoad="1"' in archive.read(reader.parser.workbook_part_name)
    return [
        XlsxSheet(path, title, part, lengths[title], reader.shared_strings, reader.wb, uncalculated)
        for title, part in parts.items()
    ]


class _Archive(ZipFile):
    """Never unpacks a huge part in one piece. zipfile itself stops at the size that a part declares."""

    path: Path

    def read(self, name: Any, pwd: bytes | None = None) -> bytes:
        size = self.getinfo(name).file_size
        check_size(self.path, f"unpacked, its part {name}", size, MOST_PART)
        with self.open(name) as file:
            return file.read(size)


def _count_rows(archive: _Archive, part: str) -> int:
    with archive.open(part) as file:
        chunk = file.read(CHUNK)
        prefix = chunk.partition(b"sheetData")[0].rpartition(b"<")[2]  # such as "x:"
        tag = b"<%brow" % (prefix if prefix.endswith(b":") else b"")
        count, rest = 0, b""
        while chunk:
            chunk = rest + chunk
            count += chunk.count(tag)
            if count > MOST_ROWS + HEAD_ROWS:
                raise too_many_rows(archive.path)
            rest, chunk = chunk[1 - len(tag) :], file.read(MEGABYTE)
    return count


@contextmanager
def _readable(path: Path) -> Iterator[None]:
    try:
        yield
    except TableError:
        raise
    except Exception as error:  # whatever the zip and XML readers raise
        raise TableError(f"{path}: not a readable xlsx workbook ({error})") from None


class _Cells:
    """Turns a sheet's XML events into rows."""

    def __init__(self, sheet: XlsxSheet) -> None:
        self.rows: list[tuple[int, list[object]]] = []
        self._sheet = sheet
        self._dates = {str(style) for style in sheet.book._date_formats}
        self._spans = {str(style) for style in sheet.book._timedelta_formats}
        self._units = shown_units(sheet.book)
        self._percent = percent_styles(sheet.book)
        self._number = 0
        self._row: list[object] = []
        self._cell: dict[str, str] = {}
        self._text, self._formula = "", False
        self._listening = self._phonetic = False

    def start(self, name: str, attributes: dict[str, str]) -> None:
        name = name.rpartition(":")[2]
        if name == "c":
            self._cell, self._text, self._formula = attributes, "", False
        elif name in ("v", "t"):
            self._listening = not self._phonetic
        elif name == "row":
            self._number, self._row = int(attributes.get("r", self._number + 1)), []
            if self._number > MOST_ROWS + HEAD_ROWS:
                raise too_many_rows(self._sheet.path)
        elif name == "f":
            self._formula = True
        elif name == "rPh":
            self._phonetic = True

    def characters(self, text: str) -> None:
        if self._listening and len(self._text) <= LONGEST_TEXT:
            self._text += text

    def end(self, name: str) -> None:
        self._listening = False
        name = name.rpartition(":")[2]
        if name == "c":
            row, letters = self._row, self._cell.get("r", "").rstrip("0123456789")
            value, index = self._value(), column_index_from_string(letters) - 1 if letters else len(row)
            if index == len(row):
                row.append(value)
            elif value != "":
                row.extend([""] * (index + 1 - len(row)))
                row[index] = value
        elif name == "row":
            self.rows.append((self._number, self._row))
        elif name == "rPh":
            self._phonetic = False

    def _value(self) -> object:
        kind, text = self._cell.get("t", "n"), self._text
        if self._formula and self._sheet.uncalculated and (kind, text) == ("n", "0"):
            text = ""
        if not text:  # a formula without a stored result must not pass for an empty cell
            return "=formula without a result" if self._formula and kind != "str" else ""
        if kind == "n":
            number = int(text) if text.isdigit() and len(text) < 16 else float(text)
            style = self._cell.get("s")
            if style in self._percent:
                return Share(number)
            if style not in self._dates or not 0 <= number < 2_900_000:
                unit = self._units.get(style or "")
                return WithUnit(number / unit[1], unit[0]) if unit else number
            if style in self._spans or number < LONGEST_SPAN:
                return datetime.timedelta(milliseconds=round(number * 86_400_000))
            return from_excel(number, self._sheet.book.epoch)
        if kind == "s":
            return self._sheet.texts[int(text)]
        if kind == "b":
            return "FALSE" if text == "0" else "TRUE"
        return from_ISO8601(text) if kind == "d" else text
