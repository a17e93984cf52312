"""Streams the rows of a workbook with openpyxl, after checking the workbook against our limits."""

import datetime
import re
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import lru_cache
from io import BytesIO
from itertools import islice, repeat
from pathlib import Path
from typing import Any
from zipfile import ZipFile

from openpyxl import load_workbook
from openpyxl.utils.datetime import to_excel

from hoist.files.columns import Share
from hoist.files.table_limits import HEAD_ROWS, MOST_ROWS, TableError, check_size, too_many_rows
from hoist.files.text import MEGABYTE
from hoist.message import Message, Verbatim

MOST_TEXTS = 60 * MEGABYTE  # the shared strings are held in memory: a time stamp for each of Excel's rows
MOST_PART = 10 * MEGABYTE  # styles and the like, which become a tree of objects
LONGEST_SPAN = 60  # days; a smaller number in a date's format is a duration, not a day of 1900
SHEET_PART = re.compile(r"worksheets/[^/]+$")
OTHER_PART = re.compile(r"(?:styles|workbook|theme\d*|core|custom|Types\])\.xml$|\.rels$")
# In a number format: text in quotes, escaped or as a currency; then padding, colours and conditions.
TOKEN = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|[_*].|\[[^\]]*\]|(General|[Ee][+-]|.)')


@dataclass(frozen=True)
class WithUnit:
    """A number whose unit stands in its format, such as 0.0 "t".

    It is not a text, since its point says nothing about the decimal mark of the texts beside it.
    """

    number: float
    unit: str

    def __str__(self) -> str:
        return f"{self.number:.15g} {self.unit}"


@dataclass(frozen=True)
class XlsxSheet:
    path: Path
    title: str
    length: int  # rows of the workbook's longest sheet
    results: Any  # the sheet with the stored result of each formula
    formulas: Any  # the same sheet with its formulas, or None if the workbook has none
    uncalculated: bool  # its writer left the formulas to Excel, and may have stored 0 for each
    commented_rows: set[int] = field(default_factory=set)  # a workbook has no such lines
    delimiter: str = ""

    def place(self, number: int) -> str:
        return Message("sheet {}, row {}", Verbatim(self.title), number)

    def last_number(self, number: int, cells: Sequence[object]) -> int:
        return number

    def rows(self, after: int = 0) -> Iterator[tuple[int, Sequence[object]]]:
        """Each row below row `after`, with its number."""
        formulas = self.formulas.iter_rows(min_row=after + 1) if self.formulas else repeat(())
        pairs = zip(self.results.iter_rows(min_row=after + 1), formulas, strict=False)
        rows = enumerate((self._values(*pair) for pair in pairs), after + 1)
        while True:
            with _readable(self.path):  # in batches, so that the caller's own warnings are not silenced
                batch = list(islice(rows, 100))
            if not batch:
                return
            yield from batch

    def _values(self, results: Sequence[Any], formulas: Sequence[Any]) -> list[object]:
        values = list(map(self._value, results))
        for index, (result, formula) in enumerate(zip(results, formulas, strict=False)):
            missing = result.value is None or (self.uncalculated and result.value == 0)
            if missing and (formula.data_type, result.data_type) == ("f", "n"):
                values[index] = "=formula without a result"  # it must not pass for an empty cell
        return values

    def _value(self, cell: Any) -> object:
        value = cell.value
        if isinstance(value, bool):
            return str(value).upper()
        if isinstance(value, int | float):
            unit, divisor = shown_unit(cell.number_format)
            return Share(value) if unit is None else WithUnit(value / divisor, unit) if unit else value
        if isinstance(value, datetime.datetime | datetime.time):
            days = to_excel(value, self.results.parent.epoch)
            return datetime.timedelta(milliseconds=round(days * 86_400_000)) if days < LONGEST_SPAN else value
        return "" if value is None else value


def xlsx_sheets(path: Path) -> list[XlsxSheet]:
    """The worksheets of a workbook, which is copied into memory so that its file does not stay open."""
    with _readable(path):
        data = path.read_bytes()
        with ZipFile(BytesIO(data)) as archive:
            length, has_formulas = _survey(path, archive)
            # openpyxl reports this flag as set wherever a workbook leaves it out.
            books = (name for name in archive.namelist() if name.endswith("workbook.xml"))
            uncalculated = any(b'fullCalcOnLoad="1"' in archive.read(name) for name in books)

        def load(data_only: bool) -> dict[str, Any]:
            book = load_workbook(BytesIO(data), read_only=True, data_only=data_only, keep_links=False)
            for sheet in book.worksheets:
                sheet.reset_dimensions()  # the size that a sheet states may be wrong
            return {sheet.title: sheet for sheet in book.worksheets}

        results, formulas = load(data_only=True), load(data_only=False) if has_formulas else {}
    return [
        XlsxSheet(path, name, length, results[name], formulas.get(name), uncalculated) for name in results
    ]


@lru_cache(maxsize=256)
def shown_unit(code: str) -> tuple[str | None, int]:
    """The unit after a number format's digits, and what the stored number is divided by to show it.

    The unit is None for a format that shows 0.4 as 40 %.

    >>> [shown_unit(code) for code in ('#,##0.0 "kN"', '0.0," t"', '0.00 "€"', "0%")]
    [('kN', 1), ('t', 1000), ('', 1), (None, 1)]
    """
    text, divisor, digits = "", 1, False
    for token in TOKEN.finditer(code[:255]):  # Excel's own limit
        if token[4] == "%":
            return None, 1
        if token[4] == ";":
            break
        if token[4] in ("0", "#", "?", "General"):
            text, divisor, digits = "", 1, True
        elif token[4] == "," and not text:
            divisor *= 1000
        else:
            text += "".join(filter(None, token.groups()))
    return (text.strip(), divisor) if digits and re.match(r"[^\W\d]|1?/|%", text.lstrip()) else ("", 1)


def _survey(path: Path, archive: ZipFile) -> tuple[int, bool]:
    """Check the limits without parsing. Return the longest sheet's rows, and whether there are formulas."""
    sheets = [part for part in archive.infolist() if SHEET_PART.search(part.filename)]
    check_size(path, "unpacked, this workbook", sum(part.file_size for part in sheets))
    for part in archive.infolist():
        if "sharedstrings" in part.filename.lower():
            check_size(path, "unpacked, the text of this workbook", part.file_size, MOST_TEXTS)
        elif OTHER_PART.search(part.filename):
            check_size(path, f"unpacked, its part {part.filename}", part.file_size, MOST_PART)
    length, has_formulas = 0, False
    for part in sheets:
        with archive.open(part) as file:
            prefix = b"".join(re.findall(rb"<(\w+:)worksheet\b", file.read(4096))[:1])  # such as "x:"
            file.seek(0)
            last, rest = 0, b""
            while chunk := file.read(MEGABYTE):
                tags, _, rest = (rest[-MEGABYTE:] + chunk).rpartition(b">")
                has_formulas = has_formulas or bool(re.search(rb"<%bf\b" % prefix, tags))
                for number in re.findall(rb'<%brow\b(?:[^>]*? r="(\d+)")?' % prefix, tags):
                    if number and int(number) <= last:  # openpyxl would skip this row without a word
                        raise ValueError(f"row {int(number)} follows row {last}")
                    last = int(number) if number else last + 1
                if (length := max(length, last)) > MOST_ROWS + HEAD_ROWS:
                    raise too_many_rows(path)
    return length, has_formulas


@contextmanager
def _readable(path: Path) -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):  # openpyxl warns of features that it would not save
            yield
    except TableError:
        raise
    except Exception as error:  # whatever the zip and XML readers raise
        raise TableError(f"{path}: not a readable xlsx workbook ({error})") from None
