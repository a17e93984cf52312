"""The columns of a load history: which is which, and what their cells amount to."""

import datetime
import math
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache

from hoist.errors import InputError
from hoist.files import units
from hoist.files.columns import (
    DIGITS,
    LONGEST_CELL,
    TWO_WAYS,
    Column,
    Marks,
    Share,
    heading_unit,
    read_cell,
    split_heading,
)
from hoist.files.fields import as_typed
from hoist.files.sheets import Row, Table
from hoist.kinds import GRAVITY, HOUR, MINUTE
from hoist.ledger import ROUNDING

DAY = 24 * HOUR
HEADINGS = {
    "day": "day", "date": "day", "tag": "day", "datum": "day", "timestamp": "day", "zeitstempel": "day",
    "load": "load", "payload": "load", "last": "load", "nutzlast": "load",
    "tackle": "tackle", "totlast": "tackle", "tragmittel": "tackle", "lastaufnahmemittel": "tackle",
    "duration": "duration", "running time": "duration", "run time": "duration", "runtime": "duration",
    "dauer": "duration", "laufzeit": "duration",
}  # fmt: skip
COUNT = re.compile(  # of like lifts. "Quantity" may count pieces on the hook, and "cycles/h" is a rate.
    r"(?:count|(?:(?:number|no) of )?(?:lifts|cycles)|(?:lift|cycle) count|repeats|repetitions|hubzahl"
    r"|anzahl|(?:anzahl (?:der )?)?(?:hübe|huebe|(?:last|arbeits)?spiele))"
    r"(?: ?(?:/|per|pro|je) ?(?:day|tag)| ?[\[(](?:|1|stk|(?:1?/|per |pro )(?:d|day|tag)) ?[\])])?"
)
# Measure, the unit where neither heading nor cell has one, and the largest value that anyone could mean.
QUANTITIES = {
    "load": (units.LOAD, "kg", 999_999.0),
    "tackle": (units.LOAD, "kg", 1e5),
    "duration": (units.TIME, "min", DAY),
    "count": (units.NO_UNIT, "", 1e6),
}
MASSES = ("load", "tackle")
PERCENT = re.compile(
    r"(?:%|per ?cent|prozent)(?: ?(?:of (?:the )?|der )?"
    r"(?:capacity|rated load|swl|wll|nennlast|tragfähigkeit|traglast))?",
    re.IGNORECASE,
)
CLOCK = re.compile(r"(\d{1,9}):([0-5]\d)(?::([0-5]\d))?([.,]\d{1,9})?(?: ?h)?")
CLOCK_UNITS = {"h:m:s": "h:mm:ss", "h:m": "h:mm", "m:s": "mm:ss"}
UNIT = re.compile(r"[^\W\d]\D*$")


@dataclass
class Amounts:
    """A column of quantities. It notes the units and the marks by which its cells were read."""

    name: str
    heading: str
    index: int
    unit: str  # of the heading, or ""
    capacity: float
    marks: Callable[[], dict[str, Marks]]
    found_units: dict[str, None] = field(default_factory=dict)  # in the order met
    least_bare: float = math.inf  # in kg or s, of the numbers above zero that have no unit of their own
    most_bare: float = 0.0
    settled: str = ""  # the first cell such as 2.500, and how it was read

    @property
    def assumed(self) -> bool:
        """Whether a number had no unit, and nor has the heading."""
        return bool(self.most_bare and not self.unit and QUANTITIES[self.name][1])

    def read(self, cell: object) -> float:
        """A cell in kg or s."""
        measure, usual, _ = QUANTITIES[self.name]
        try:
            value, unit = self._settled(cell)
            if value < 0:
                raise InputError("it is negative")
        except InputError as error:
            accepted = f"{measure.name} of zero or more"
            accepted += f", in {self.unit or usual} if it has no unit" if usual else ""
            accepted += ", or h:mm:ss" if self.name == "duration" else ""
            raise InputError(
                f"{self.name}: found {as_typed(cell)}, but {error}; accepted: {accepted}"
            ) from None
        if value:
            self.found_units[unit or self.unit or usual] = None
            if not unit:
                self.least_bare, self.most_bare = min(self.least_bare, value), max(self.most_bare, value)
        return value

    def check_unit(self, longest_day: float) -> None:
        """Refuses numbers without a unit that may well mean more than they were read as."""
        if self.unit == "%" and 0 < self.most_bare <= self.capacity / 100 * (1 + ROUNDING):
            raise InputError(
                f"{self.name}: found no number above 1, so 1 may mean 1 % or the whole capacity; "
                'accepted: 40 for 40 %, or cells with their sign, such as "0.5 %"'
            )
        if not self.assumed:
            return
        usual = QUANTITIES[self.name][1]
        scale, most = (MINUTE, DAY) if self.name == "duration" else (1.0, self.capacity)
        larger = {unit: size for unit in self.found_units if (size := self._size(unit)) > scale}
        for unit, size in larger.items():
            if self.least_bare / scale * size <= most * (1 + ROUNDING):
                raise InputError(
                    f"{self.name}: found {self.least_bare / scale:g} without a unit, and other cells in "
                    f'{unit}; accepted: a unit in each cell, or a heading such as "{self.heading} [{usual}]"'
                )
        others = {"load": ("t", "kN", "%"), "tackle": ("t",), "duration": ("h",)}[self.name]
        largest = (longest_day if self.name == "duration" else self.most_bare) / scale
        if fitting := [u for u in others if scale < self._size(u) <= most * (1 + ROUNDING) / largest]:
            what = "day" if self.name == "duration" else self.name
            raise InputError(
                f"{self.name}: found no unit and no {what} above {largest:g}, which may be "
                f"{' or '.join([usual, *fitting])}; accepted: a heading such as "
                f'"{self.heading} [{fitting[0]}]" or "{self.heading} [{usual}]"'
            )

    def _size(self, unit: str) -> float:
        """One of a unit, in kg or s."""
        if ":" in unit:
            return HOUR if unit.startswith("h") else MINUTE
        common = {"%": self.capacity / 100, "kg": 1.0, "t": 1000.0, "kN": 1000 / GRAVITY}
        return common.get(unit) or units.unit_scale(unit, QUANTITIES[self.name][0])

    def readings(self, cell: object) -> list[float]:
        """What a cell may mean with either decimal mark."""
        values = []
        for decimal in ".,":
            with suppress(InputError):
                values.append(self._value(cell, decimal)[0])
        return values

    def _settled(self, cell: object) -> tuple[float, str]:
        digits = DIGITS.match(cell) if isinstance(cell, str) else None
        if not digits or not TWO_WAYS.fullmatch(digits[1]):
            return self._value(cell, "")
        file = self.marks()
        own = file[self.name]
        decimal = own.decimal(file.values())
        # Another column's decimal mark must not turn a load that the hoist could lift into a thousandth.
        doubted = self.name != "duration" and not own.shown and decimal in digits[1]
        if doubted and max(self.readings(cell), default=0) <= self.capacity:
            decimal = ""
        try:
            value, unit = self._value(cell, decimal)
        except InputError:
            if decimal or own.shown or not own.implied:
                raise
            value, unit = self._value(cell, decimal := own.implied)
        if decimal and decimal not in digits[1]:
            self.settled = self.settled or f"{digits[1]} = {re.sub('[.,]', '', digits[1])}"
        return value, unit

    def _value(self, cell: object, decimal: str) -> tuple[float, str]:
        """The value, and the cell's own unit."""
        measure, usual, largest = QUANTITIES[self.name]
        if self.name == "duration" and (clock := self._clock(cell)):
            if (self.unit, clock[1]) == ("mm:ss", "h:mm:ss") and clock[0] >= HOUR and not clock[0] % MINUTE:
                raise InputError(
                    "the heading announces mm:ss, and Excel takes a typed 12:30 for 12 h 30 min: "
                    "write 0:12:30, and head the column [h:mm:ss]"
                )
            return clock
        if self.name in MASSES and (share := self._share(cell, decimal)):
            return float(f"{share[0] * self.capacity:.15g}"), share[1]
        timed = ":" in self.unit
        column = Column(self.index, usual if timed else self.unit or usual, decimal)
        value = read_cell(cell, measure, largest, column)
        text = str(cell).strip()
        unit = "" if text[-1].isdigit() or not (found := UNIT.search(text)) else found[0]
        if timed and value and not unit:
            raise InputError(f"the heading announces {self.unit}")
        return value, unit

    def _share(self, cell: object, decimal: str) -> tuple[float, str] | None:
        """The share of the capacity, and the cell's own sign, if the cell is in per cent."""
        if isinstance(cell, Share):
            return cell, "%"
        if len(text := str(cell).strip()) > LONGEST_CELL:
            return None
        if sign := PERCENT.search(text):
            text = text[: sign.start()] + text[sign.end() :]
            decimal = decimal if isinstance(cell, str) else "."
        elif self.unit != "%" or UNIT.search(text):
            return None
        percent = read_cell(text if sign else cell, units.NO_UNIT, 999, Column(self.index, "", decimal))
        return percent / 100, "%" if sign else ""

    def _clock(self, cell: object) -> tuple[float, str] | None:
        if isinstance(cell, datetime.timedelta):
            return cell.total_seconds(), "h:mm:ss"
        if not (match := CLOCK.fullmatch(str(cell).strip())):
            return None
        first, second, fraction = int(match[1]), int(match[2]), float((match[4] or "0").replace(",", "."))
        if match[3]:
            return first * HOUR + second * MINUTE + int(match[3]) + fraction, "h:mm:ss"
        if self.unit == "mm:ss":
            return first * MINUTE + second + fraction, self.unit
        if self.unit == "h:mm" and not fraction:
            return first * HOUR + second * MINUTE, self.unit
        raise InputError("it may be hours or minutes: head the column [h:mm] or [mm:ss]")


def is_heading(row: Row) -> bool:
    return len({HEADINGS[name] for name, _, _ in _named(row)}) >= 3


def find_columns(table: Table, capacity: float, tackle_is_given: bool) -> tuple[int, dict[str, Amounts]]:
    """The index of the day, and the columns of load and duration, and of tackle and count if there."""

    @cache
    def marks() -> dict[str, Marks]:  # a second pass, which only a number such as 2.500 needs
        found = {column.name: Marks() for column in amounts}
        for _, cells in table.rows():
            for column in amounts:
                if column.index < len(cells):
                    found[column.name].add(cells[column.index])
        return found

    [(day, _)] = _columns(table.heading, "day")
    amounts: list[Amounts] = []
    for name in QUANTITIES:
        optional = name == "count" or (name == "tackle" and tackle_is_given)
        for index, unit in _columns(table.heading, name, optional):
            heading = units.tidy(str(table.heading.cells[index]))
            most = capacity if name in MASSES else math.inf
            amounts.append(Amounts(name, heading, index, unit, most, marks))
    return day, {column.name: column for column in amounts}


def repeats_in_percent(cell: object) -> bool:
    """Whether a heading is that of a load in per cent, which is not read if another column has it in kg."""
    split = split_heading(cell, HEADINGS)
    return bool(split and HEADINGS[split[0]] in MASSES and PERCENT.fullmatch(split[1]))


def take_units(cells: Sequence[object], amounts: list[Amounts]) -> bool:
    """Whether a row holds the units of the heading above it. If so, the columns now have them."""
    amounts = [column for column in amounts if column.name != "count"]
    texts = [str(cells[column.index]).strip().strip("[]()").removeprefix("in ") for column in amounts]
    try:
        found = [_unit(column.name, text) for column, text in zip(amounts, texts, strict=True)]
    except InputError:
        return False
    if not all(found) or any(c.unit not in ("", unit) for c, unit in zip(amounts, found, strict=True)):
        return False
    for column, unit in zip(amounts, found, strict=True):
        column.unit = unit
    return True


def _named(row: Row) -> list[tuple[str, int, str]]:
    """Word, index and unit of each cell that is one of our headings."""
    splits = (split_heading(cell, HEADINGS) for cell in row.cells)
    return [(split[0], index, split[1]) for index, split in enumerate(splits) if split]


def _columns(heading: Row, name: str, optional: bool = False) -> list[tuple[int, str]]:
    """Index and unit of the one column for `name`. An optional one may be missing."""
    named = [each for each in _named(heading) if HEADINGS[each[0]] == name]
    if name == "day":  # beside a date, "Tag" is a weekday; beside "Date", "Date of service" is something else
        ranks = [(word in ("day", "tag"), bool(rest)) for word, _, rest in named]
        found = [(index, "") for (_, index, _), rank in zip(named, ranks, strict=True) if rank == min(ranks)]
    elif name == "count":
        words = (" ".join(re.sub("[_.:-]", " ", str(cell)).lower().split()) for cell in heading.cells)
        found = [(index, "") for index, text in enumerate(words) if COUNT.fullmatch(text)]
    else:
        found, faults = [], []
        for _, index, unit in named:  # "Load case" is no load, if another column is
            try:
                found.append((index, _unit(name, unit)))
            except InputError as error:
                faults.append(f"{name}: found the heading {as_typed(heading.cells[index])}, but {error}")
        if faults and not found:
            raise InputError(faults[0])
        found = [column for column in found if column[1] != "%"] or found
    if len(found) > 1 or not (found or optional):
        instead = "; or, with no column for it, load.tackle in the spec" if name == "tackle" else ""
        raise InputError(
            f"found {len(found)} columns for {name} in {as_typed(heading.cells)}; "
            f"accepted: day, load, tackle and duration, once each, and one count at most{instead}"
        )
    return found


def _unit(name: str, unit: str) -> str:
    initials = ":".join(part.strip("[]")[:1] for part in unit.lower().replace("std", "h").split(":"))
    if name == "duration" and initials in CLOCK_UNITS:
        return CLOCK_UNITS[initials]
    if name in MASSES and PERCENT.fullmatch(unit):
        return "%"
    return unit and heading_unit(unit, QUANTITIES[name][0])
