"""From a catalogue's file to checked rows, or to one message that names every bad one."""

import re
import textwrap
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, TypeVar

from hoist.catalogues.headings import (
    BLANK,
    Field,
    cell_of,
    find_headings,
    holds_units,
    lacks_a_value,
    read_columns,
)
from hoist.catalogues.remarks import Catalogue, Remarks
from hoist.errors import InputError
from hoist.files import units
from hoist.files.columns import Column, is_figure, is_labelled, read_cell
from hoist.files.days import is_date
from hoist.files.fields import Rule, Text, Within, as_typed
from hoist.files.sheets import Row, read_rows
from hoist.files.unused_columns import columns_of_words
from hoist.ledger import ROUNDING
from hoist.message import Verbatim
from hoist.tables import Listing, as_listed
from hoist.tables.materials import name_key

__all__ = ["NAME", "NAMES", "Catalogue", "Field", "Values", "plausible", "read_catalogue"]

Record = TypeVar("Record")
Values = dict[str, Any]

MOST_BYTES, MOST_ROWS, MOST_FAULTS = 2_000_000, 5000, 50
NAME = Text("a name", 60)
NAMES = "designation|name|model|bezeichnung|kurzzeichen|benennung"
CHANGES_ROWS = re.compile(r"(?:[,;|\t].*){3}|\bS[2-9]\b|\bED\b|%")  # many cells, or a duty other than S1
REPEATED = "a repeat of an earlier row"


def read_catalogue(
    path: Path,
    fields: Mapping[str, Field],
    make: Callable[[Values, Listing], Record],
    why_unusable: Callable[[Values], str | None] = lambda _: None,
    order: Callable[[Record], Any] = lambda _: 0,
    told_apart_by: str = "",
) -> Catalogue[Record]:
    """A record for each row that we can use. `make` gets the values that the row gives, and may refuse them.

    A row for which `why_unusable` gives a reason is passed over. It is asked first, and a row may then
    still lack any value but its name. It may refuse the row too.
    Rows may share a name if they differ in one of the fields `told_apart_by`, which spaces part.
    """
    heading, rows, columns, usual = _table(path, fields)
    worded = columns_of_words(heading, rows, [column.index for column in columns.values()])
    records, faults, passed_over = [], [], dict[str, list[str]]()
    seen: dict[tuple[object, ...], tuple[str, Values]] = {}
    for row in rows:
        if text := _line_of_text(row):
            passed_over.setdefault("a line of text", []).append(text)
            continue
        values, bad, empty = _values(row, fields, columns, len(heading.cells))
        bad += _pushed(row, heading, worded)
        try:
            reason = None if bad or "name" not in values else why_unusable(values)
            if not reason:
                bad += empty
            if not reason and not bad:
                apart = map(values.get, told_apart_by.split())
                place, first = seen.setdefault((name_key(values["name"]), *apart), (row.place, values))
                if first is values:
                    records.append(as_listed(make(values, Listing(Verbatim(values["name"]), path.name))))
                elif first == values:
                    reason = REPEATED
                else:
                    name = as_typed(values["name"])
                    bad.append(f"{name} is listed in {place} too; keep one, or name them apart")
            if reason:
                passed_over.setdefault(reason, []).append(values["name"])
        except InputError as error:
            bad += [*empty, str(error)]
        faults += [f"{path}, {row.place}: {fault}" for fault in bad]
    _refuse(path, faults)
    remarks = Remarks(
        path.name,
        tuple((reason, tuple(names)) for reason, names in passed_over.items()),
        tuple((str(heading.cells[columns[key].index]), unit) for key, unit in usual.items()),
    )
    if not records:
        raise InputError(f"{path}: none of its rows is of use to us: {remarks.summary}")
    return Catalogue.of(sorted(records, key=order), remarks)


def plausible(what: str, value: float, low: float, high: float, measure: units.Measure) -> None:
    """Refuse a value that the row's other values rule out: mostly a wrong unit or a shifted column."""
    if not low * (1 - ROUNDING) <= value <= high * (1 + ROUNDING):
        found, least, most = (measure.show(float(f"{each:.4g}")) for each in (value, low, high))
        raise InputError(f"{what}: found {found}; plausible with the row's other values: {least} to {most}")


def _table(
    path: Path, fields: Mapping[str, Field]
) -> tuple[Row, list[Row], dict[str, Column], dict[str, str]]:
    """The heading, the rows of data, the columns, and the units taken for those that name none."""
    if path.is_file() and path.stat().st_size > MOST_BYTES:
        raise InputError(f"{path}: the file is larger than a catalogue may be, {MOST_BYTES / 1e6:g} MB")
    rows = read_rows(path, lambda row: len(find_headings(row, fields)) >= 3)
    if not rows:
        needed = ", ".join(field.title for field in fields.values() if field.required)
        raise InputError(f"{path}: found no heading; accepted: a row with the columns {needed}")
    heading, *rows = rows
    found = find_headings(heading, fields)
    if rows and holds_units(rows[0], found):
        below = rows.pop(0)
        found = [(key, i, unit or str(cell_of(below, i)).strip("[]()-– ")) for key, i, unit in found]
    if rows and is_labelled(rows[-1].cells) and lacks_a_value(rows[-1], found, fields):
        rows.pop()  # a stock list's totals
    if not 0 < len(rows) <= MOST_ROWS:
        raise InputError(f"{path}: found {len(rows)} rows under the heading; accepted: 1 to {MOST_ROWS}")
    return heading, rows, *read_columns(f"{path}, {heading.place}", found, fields, rows)


def _refuse(path: Path, faults: Sequence[str]) -> None:
    more = [f"{path}: and {len(faults) - MOST_FAULTS} more faults"] if len(faults) > MOST_FAULTS else []
    if faults:
        raise InputError("\n".join([*faults[:MOST_FAULTS], *more]))


def _line_of_text(row: Row) -> str | None:
    """A subheading or a footnote, unless it may be a whole row in one cell or change what rows mean."""
    text, *others = (str(cell) for cell in row.cells if str(cell).strip())
    if others or not re.search(r"[^\W\d]{4}", text) or CHANGES_ROWS.search(text):
        return None
    return textwrap.shorten(text, NAME.longest, placeholder=" ...")


def _pushed(row: Row, heading: Row, worded: Iterable[int]) -> list[str]:
    return [
        f"found {as_typed(cell)} in the column {as_typed(heading.cells[index])}, which is for words; "
        'put a number with a decimal comma in quotes, or begin that heading with "info"'
        for index in worded
        if is_figure(cell := cell_of(row, index)) and not is_date(cell)
    ]


def _values(
    row: Row, fields: Mapping[str, Field], columns: Mapping[str, Column], width: int
) -> tuple[Values, list[str], list[str]]:
    """A row's values, the faults of its cells, and apart from those the faults of being empty."""
    if any(cell != "" for cell in row.cells[width:]):
        return {}, ["it has more cells than the heading; put a cell with a comma in quotes"], []
    values: Values = {}
    faults, empty = list[str](), list[str]()
    for key, column in columns.items():
        field, cell = fields[key], cell_of(row, column.index)
        if cell in BLANK and not field.required:
            continue
        try:
            if field.label:
                written = re.search(f"{field.label}$", str(cell), re.IGNORECASE)
                values[f"{key}_label"] = (written[0] if written else column.unit).upper()
                number = str(cell)[: written.start()] if written else cell
                values[key] = _value(number, field.rule, Column(column.index, "", column.decimal))
            else:
                values[key] = _value(cell, field.rule, column)
        except InputError as error:
            reason = f", but {error}" if str(error) else ""
            fault = f"{field.title}: found {as_typed(cell)}{reason}; accepted: {field.rule.accepted}"
            (empty if cell in BLANK else faults).append(fault)
    return values, faults, empty


def _value(cell: object, rule: Rule, column: Column) -> Any:
    if not isinstance(rule, Within):
        # A workbook holds the bearing 6205 as a number.
        text = f"{cell:.15g}" if isinstance(cell, float) else str(cell)
        return rule.read(" ".join(text.split()))
    low, high = (limit / rule.measure.unit.factor for limit in (rule.low, rule.high))
    value = read_cell(cell, rule.measure, high, column)
    if not low * (1 - ROUNDING) <= value <= high * (1 + ROUNDING):
        raise InputError
    return value
