"""Streams the rows of a CSV file of any size."""

import csv
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

from hoist.files.columns import holds_data
from hoist.files.table_limits import HEAD_ROWS, MOST_ROWS, TableError, too_many_rows
from hoist.files.text import MEGABYTE, encoding_of
from hoist.message import Message

DELIMITERS = ",;\t|"
SEPARATOR = re.compile(r'"?sep=(.)"?[,;\s]*', re.IGNORECASE)  # Excel's hint, in the first line


@dataclass(frozen=True)
class CsvSheet:
    path: Path
    encoding: str
    delimiter: str
    length: int  # lines
    commented_rows: set[int] = field(default_factory=set)  # the first few comments that hold data

    def place(self, number: int) -> str:
        return Message("line {}", number)

    def last_number(self, number: int, cells: Sequence[object]) -> int:
        """The line on which a row ends: a quoted cell may hold line breaks."""
        return number + sum(str(cell).count("\n") for cell in cells)

    def rows(self, after: int = 0) -> Iterator[tuple[int, Sequence[object]]]:
        """Each row below line `after`, with its number. Quotes are free in a title, and checked below it."""
        lines = self._lines(after)
        reader = csv.reader(lines, delimiter=self.delimiter, skipinitialspace=True, strict=after > 0)
        start = after + 1
        try:
            for cells in reader:
                if after and after + reader.line_num > start:
                    self._check_breaks(start, cells)
                yield start, cells
                start = after + reader.line_num + 1
        except csv.Error as error:
            raise TableError(
                f"{self.path}, line {start}: not valid CSV ({error}); check its quotes"
            ) from None

    def _check_breaks(self, number: int, cells: Sequence[str]) -> None:
        """Two stray quotes, such as ditto marks, make one cell of the rows between them."""
        if any("\n" in cell and cell.count(self.delimiter) >= max(len(cells) - 1, 3) for cell in cells):
            raise TableError(
                f"{self.path}, line {number}: a quote opens a cell that takes in the next row; "
                "remove that quote, or the line break in the cell"
            )

    def _lines(self, after: int) -> Iterator[str]:
        # Comments are blanked, not removed, so that lines keep their numbers. "#N/A" is no comment.
        with self.path.open(encoding=self.encoding) as file:
            for number, line in enumerate(islice(file, after, None), after + 1):
                if number == 1:
                    line = line.lstrip("\ufeff")
                    line = "\n" if SEPARATOR.fullmatch(line) else line
                if "#" in line and line.lstrip().startswith("# "):
                    if after and len(self.commented_rows) < 10 and self._is_row(line):
                        self.commented_rows.add(number)
                    line = "\n"
                yield line.removesuffix("\x1a")

    def _is_row(self, comment: str) -> bool:
        return holds_data(cell.strip('#" \n') for cell in comment.split(self.delimiter))


def csv_sheets(path: Path) -> list[CsvSheet]:
    """The file as each delimiter would split it, the likeliest first."""
    length = _count_lines(path)
    encoding = encoding_of(path)
    with path.open(encoding=encoding) as file:
        hint = SEPARATOR.fullmatch(file.readline().lstrip("\ufeff"))
    delimiters = (hint[1] if hint and hint[1] not in '"\0' else "") + DELIMITERS
    return [CsvSheet(path, encoding, delimiter, length) for delimiter in delimiters]


def _count_lines(path: Path) -> int:
    """Count the line ends in the raw bytes, so that a file that is too long is refused before it is read."""
    count, last = 0, b"\n"
    with path.open("rb") as file:
        while chunk := file.read(MEGABYTE):
            ends = chunk.count(b"\n") or chunk.count(b"\r")
            if not ends and len(chunk) == MEGABYTE:
                raise TableError(f"{path}, line {count + 1}: found over 1 MB in it; accepted: one row a line")
            count, last = count + ends, chunk.rstrip(b"\0")[-1:]
            if count > MOST_ROWS + HEAD_ROWS:
                raise too_many_rows(path)
    return count + (last not in b"\r\n")
