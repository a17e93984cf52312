"""Standard data: CSV files in `data/`, and one module per table that gives its rows as records.

Lines of a file that begin with `#` name its source. A column `unconfirmed` lists, separated by spaces,
those columns of the row whose values no source confirms.
"""

import csv
from collections.abc import Iterable
from dataclasses import dataclass, fields, is_dataclass, replace
from functools import cache
from importlib.resources import files
from typing import Any, TypeVar, cast

from hoist.message import Message, Verbatim, joined
from hoist.provenance import tabled

Record = TypeVar("Record")


@cache
def rows(name: str) -> tuple[dict[str, str], ...]:
    """The rows of `data/<name>.csv`."""
    text = (files(__name__) / "data" / f"{name}.csv").read_text(encoding="utf-8")
    return tuple(csv.DictReader(line for line in text.splitlines() if line and not line.startswith("#")))


def record_of(record: type[Record], row: dict[str, str], **derived: Any) -> Record:
    """A row as a dataclass. A field that is not `derived` is the cell of its name, in the field's type."""
    types: dict[str, Any] = {field.name: field.type for field in fields(record)}  # type: ignore[arg-type]
    cells = {
        name: tuple(cell.split()) if name == "unconfirmed" else types[name](cell)
        for name, cell in row.items()
        if name in types and name not in derived
    }
    cells |= derived
    numbers = (name for name, value in cells.items() if type(value) is float)
    return record(**cells | {name: tabled(f"{record.__name__}.{name}", cells[name]) for name in numbers})


def as_listed(record: Record) -> Record:
    """The record with its plain floats marked as a table's."""
    held: Any = record
    if not is_dataclass(type(held)):
        return record
    plain = {name: value for name, value in vars(held).items() if type(value) is float}
    return cast(Record, replace(held, **tabled(type(held).__name__, plain)))


@dataclass(frozen=True)
class Listing:
    """The origin of a row from a user's own catalogue: its name there, and the catalogue's file."""

    name: str
    file: str  # the file's name, without its folder
    assumed: tuple[str, ...] = ()  # values that the row does not give
    estimated: tuple[str, ...] = ()  # more such values, which differ by maker and so must be confirmed

    @property
    def source(self) -> str:
        return Message("catalogue {}", Verbatim(self.file))

    @property
    def label(self) -> str:
        """The row's name with its catalogue file. Neither is translated in documents."""
        return Message("{} ({})", Verbatim(self.name), self.source)

    @property
    def assumption(self) -> str:
        return Message("{} takes from our tables: {}.", self.label, in_words(self.assumed))


def in_words(columns: Iterable[str]) -> str:
    """A list of a table's columns for a note, such as `yield strength, density`."""
    return joined(*(column.replace("_", " ") for column in columns))
