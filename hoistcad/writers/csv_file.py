"""A CSV file as a spreadsheet of the reader's language opens it."""

import csv
from collections.abc import Iterable
from pathlib import Path

import numpy as np

from hoistcad.model.rows import Cell

FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def write_csv(path: Path, headings: Iterable[str], rows: Iterable[Iterable[Cell]], language: str) -> None:
    # Without a byte order mark, Excel misreads the umlauts of the German headings.
    delimiter, point, encoding = (";", ",", "utf-8-sig") if language == "de" else (",", ".", "utf-8")
    with path.open("w", encoding=encoding, errors="replace", newline="") as file:
        writer = csv.writer(file, delimiter=delimiter, lineterminator="\n")
        writer.writerow(headings)
        writer.writerows([_text(cell, point) for cell in row] for row in rows)


def _text(cell: Cell, point: str) -> Cell:
    if isinstance(cell, str) and cell.lstrip(" ").startswith(FORMULA_STARTS):
        return f"'{cell}"  # or a spreadsheet would evaluate it
    return np.format_float_positional(cell, trim="-").replace(".", point) if isinstance(cell, float) else cell
