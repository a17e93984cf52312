"""Reads a load history: one row for each lift, for several like lifts, or for a day's time under one load."""

import math
import operator
import re
import zlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

from hoist.errors import InputError
from hoist.files.columns import is_figure, is_labelled
from hoist.files.days import WORKING_WEEK, Days, days_a_week, is_day, without_time
from hoist.files.fields import as_typed
from hoist.files.sheets import Table, find_table, first_bytes, is_filled
from hoist.files.table_limits import TableError
from hoist.files.unused_columns import UnusedColumns
from hoist.history.columns import DAY, QUANTITIES, find_columns, is_heading, repeats_in_percent, take_units
from hoist.history.totals import Totals, as_totals, is_subtotal
from hoist.kinds import HOUR
from hoist.ledger import ROUNDING

KEPT_ROWS = 100_000  # a longer history has its equal loads added up
MOST_LOADS = 150_000  # with more different loads, near ones are added up too
NEAR = 2e-4  # from 0.1 kg to 1000 t, that leaves 81,000 loads
MOST_DAYS = 1_000_000
KNOWN_CELLS = 1 << 16  # of a column: a cell that comes again is not read again
BLANK = " -–—"


@dataclass(frozen=True)
class Lift:
    load: float  # kg
    tackle: float  # kg
    duration: float  # s of running, of all the lifts that the row stands for

    @property
    def gross(self) -> float:
        return self.load + self.tackle


@dataclass(frozen=True)
class History:
    lifts: tuple[Lift, ...]  # one for each row; past KEPT_ROWS, one for each load
    days: int  # different days with running time
    ignored: tuple[str, ...]  # headings of the other columns
    rows: int = 0
    units: tuple[str, ...] = ()  # of load, tackle and duration, each such as "kg" or "kg/t"; "" if not there
    totals: Totals | None = None
    thousands: tuple[str, ...] = ()  # such as "2.500 = 2500", for each column where that had to be settled
    unitless: tuple[str, ...] = ()  # headings of columns where some cells have another unit, and some none
    assumed: tuple[str, ...] = ()  # which of load, tackle and duration have numbers without any unit
    count: str = ""  # heading of the column that gives the number of like lifts
    days_a_week: float = WORKING_WEEK
    dated: bool = False  # the days lie in a calendar: they are dates, or their weekdays are named


def read_history(path: Path, capacity: float, tackle: float | None = None) -> History:
    """Every row of a CSV or xlsx file. One that is unreadable or above the rated load raises InputError.

    `tackle` is the most that the spec allows, and that of every lift if the file has no column for it.
    """
    start = zlib.crc32(first_bytes(path))  # a small file can change twice within one tick of its clock
    stat = path.stat()
    state = (stat.st_dev, stat.st_ino, stat.st_size, stat.st_mtime_ns, stat.st_ctime_ns, start)
    return _read(path, state, capacity, tackle)


@lru_cache(maxsize=2)
def _read(path: Path, state: tuple[int, ...], capacity: float, tackle: float | None) -> History:
    table = find_table(path, is_heading)
    if not table:
        raise InputError(f"{path}: found no heading; accepted: the columns day, load, tackle and duration")
    reader = _Reader(table, capacity, tackle)
    try:
        history = reader.read()
    except TableError:
        raise
    except InputError as error:
        raise InputError(f"{path}, {reader.place or table.sheet.place(reader.number)}: {error}") from None
    if not any(lift.duration and lift.gross for lift in history.lifts):
        raise InputError(f"{path}: found no running time under load; accepted: at least one such row")
    return history


class _Reader:
    """One pass over the rows, in memory that does not grow with their number."""

    def __init__(self, table: Table, capacity: float, tackle: float | None) -> None:
        self.table, self.capacity, self.tackle = table, capacity, tackle
        self.place, self.number = table.heading.place, 0  # where an error is
        self.rows = 0
        self.sums: list[float] = [0.0, 0.0, 0.0, 0.0, 0, 0.0]  # QUANTITIES, day, and duration times count
        self.lifts: list[Lift] = []
        self.times: dict[tuple[float, float], float] = {}  # by load and tackle
        self.days: dict[int, float] = {}

    def read(self) -> History:
        heading = self.table.heading.cells
        self.day, self.columns = find_columns(self.table, self.capacity, self.tackle is not None)
        self.amounts = list(self.columns.values())
        self._check_above()
        used = [self.day, *(column.index for column in self.amounts)]
        self.unheaded = [i for i, cell in enumerate(heading) if cell == "" and i > min(used)]
        self.others = [i for i in range(len(heading)) if i not in used]
        calendar = Days(self._day_cells)
        self.read_day = _remembered(calendar.key)
        self.read_amounts = [self._cell_reader(name) for name in QUANTITIES]
        totals = self._add_rows()
        self._check_whole()
        if self.rows > KEPT_ROWS:
            self.lifts = [Lift(*masses, time) for masses, time in self.times.items()]
        worked = [day for day, time in self.days.items() if time]
        return History(
            lifts=tuple(self.lifts),
            days=len(worked),
            ignored=tuple(str(heading[i]) for i in self.others if heading[i] != ""),
            rows=self.rows,
            units=tuple(map(self._units, ("load", "tackle", "duration"))),
            totals=totals,
            thousands=tuple(column.settled for column in self.amounts if column.settled),
            unitless=tuple(c.heading for c in self.amounts if c.assumed and len(c.found_units) > 1),
            assumed=tuple(column.name for column in self.amounts if column.assumed),
            count=self.columns["count"].heading if "count" in self.columns else "",
            days_a_week=days_a_week(worked),
            dated=calendar.are_dates(worked) or len(self.unused.weekdays) > WORKING_WEEK,
        )

    def _cell_reader(self, name: str) -> tuple[int, Callable[[object], float]]:
        """Where a row has this amount, and how it is read. Without its column, all rows have the same."""
        if column := self.columns.get(name):
            return column.index, _remembered(column.read)
        same = 1.0 if name == "count" else self.tackle or 0.0
        return 0, lambda cell: same

    def _units(self, name: str) -> str:
        column = self.columns.get(name)
        return ("/".join(column.found_units) or column.unit or QUANTITIES[name][1]) if column else ""

    def _check_above(self) -> None:
        needed = (self.columns["load"].index, self.columns["duration"].index)
        for row in self.table.above:
            self.place = row.place
            figures = [index for index, cell in enumerate(row.cells) if is_figure(cell)]
            plain = sum(bool(re.fullmatch(r"\d[\d.,:]*", str(row.cells[index]))) for index in figures)
            day = self.day < len(row.cells) and is_day(row.cells[self.day])
            if plain >= 3 or (day and all(index in figures for index in needed)):
                raise InputError("found numbers above the heading; accepted there: a title or notes")
        self.place = ""

    def _check_whole(self) -> None:
        """Look for the faults that only show once all rows are read."""
        if commented := self.table.sheet.commented_rows:
            self.number = min(commented)
            raise InputError(
                'found a row that begins with "# ", like a comment; '
                "remove the # if the row counts, and the row if it does not"
            )
        self.place = self.table.heading.place
        for column in self.amounts:
            column.check_unit(max(self.days.values(), default=0.0))

    def _unused_columns(self) -> UnusedColumns:
        heading = self.table.heading
        unit = {column.name: column.unit or QUANTITIES[column.name][1] for column in self.amounts}
        # A column of units is harmless if it repeats the one in which its numbers are read.
        one_mass_unit = unit.get("tackle", unit["load"]) == unit["load"]
        read = [unit["duration"], unit["load"]] if one_mass_unit else [unit["duration"]]
        watched = [i for i in self.others if not repeats_in_percent(heading.cells[i])]
        return UnusedColumns(heading, watched, min(column.index for column in self.amounts), read)

    def _day_cells(self) -> Iterator[object]:
        return (cells[self.day] for _, cells in self.table.rows() if self.day < len(cells))

    def _filled_rows(self) -> Iterator[tuple[int, Sequence[object]]]:
        width, day = len(self.table.heading.cells), self.day
        for number, cells in self.table.rows():
            if len(cells) < width:
                cells = [*cells, *[""] * (width - len(cells))]
            if str(cells[day]).strip() or is_filled(cells):
                yield number, cells

    def _add_rows(self) -> Totals | None:
        """A row is added once the next is known, for only the last may hold totals."""
        rows = self._filled_rows()
        last = next(rows, None)
        if last and not is_day(last[1][self.day]) and take_units(last[1], self.amounts):
            last = next(rows, None)
        if not last:
            return None
        self.unused = self._unused_columns()
        self.number, cells = last
        for number, following in rows:
            self._add(cells)
            self.number, cells = number, following
        place = self.table.sheet.place(self.number)
        sums = {name: [total] for name, total in zip((*QUANTITIES, "day"), self.sums, strict=False)}
        sums["duration"].append(self.sums[-1])
        if totals := as_totals(place, cells, self.day, self.amounts, sums, self.rows):
            return totals
        self._add(cells)
        return None

    def _add(self, cells: Sequence[object]) -> None:
        if self.unheaded or len(cells) > len(self.table.heading.cells):
            self._check_headed(cells)
        try:
            day = self.read_day(without_time(cells[self.day]))
        except InputError as error:
            if isinstance(error, TableError) or (str(cells[self.day]).strip() and not is_labelled(cells)):
                raise
            raise InputError(f"{error}. A totals row comes last, and has a label or the right sums") from None
        load, tackle, each, count = self._amounts(cells)
        duration = each * count
        if self.others:
            if is_subtotal(each, (self.days.get(day, 0.0), self.sums[-1]), (cells[i] for i in self.others)):
                raise InputError(
                    "found a total of the rows above, with a day; accepted: lifts. Remove this row"
                )
            self.unused.check(cells, day)
        if (load, tackle) not in self.times:
            _check_load(load, tackle, self.capacity, self.tackle)
            if len(self.times) >= MOST_LOADS:
                self.times = _merged(self.times)
        self.times[load, tackle] = self.times.get((load, tackle), 0.0) + duration
        daily = self.days[day] = self.days.get(day, 0.0) + duration
        if daily > DAY * (1 + ROUNDING):
            counted = ". With a count, the duration is that of one lift" if "count" in self.columns else ""
            raise InputError(f"this day has {daily / HOUR:.4g} h by now; accepted: at most 24 h{counted}")
        if len(self.days) > MOST_DAYS:
            raise InputError(f"found more than {MOST_DAYS:,} days by now; accepted: at most that many")
        self.sums = list(map(operator.add, self.sums, (load, tackle, each, count, day, duration)))
        self.rows += 1
        if self.rows <= KEPT_ROWS:
            self.lifts.append(Lift(load, tackle, duration))

    def _amounts(self, cells: Sequence[object]) -> list[float]:
        """Load, tackle, duration and count. A day without work may leave them blank."""
        try:
            return [read(cells[index]) for index, read in self.read_amounts]
        except InputError:
            filled = [column for column in self.amounts if str(cells[column.index]).strip(BLANK)]
            values = {column.name: column.read(cells[column.index]) for column in filled}
            if any(value for name, value in values.items() if name != "tackle"):
                raise
            return [0.0] * len(QUANTITIES)

    def _check_headed(self, cells: Sequence[object]) -> None:
        for index in (*self.unheaded, *range(len(self.table.heading.cells), len(cells))):
            if str(cells[index]).strip():
                raise InputError(
                    f"found {as_typed(cells[index])} in a column without a heading; "
                    "if it is part of a number with a comma, put that number in quotes"
                )


def _remembered(read: Callable[[object], Any]) -> Callable[[object], Any]:
    return lru_cache(maxsize=KNOWN_CELLS, typed=True)(read)


def _merged(times: dict[tuple[float, float], float]) -> dict[tuple[float, float], float]:
    """Near loads count as the heaviest of them, with the heaviest tackle."""
    classes: dict[int, tuple[float, float, float]] = {}
    for (load, tackle), time in times.items():
        key = math.floor(math.log(max(load + tackle, 0.1)) / NEAR)
        gross, heaviest, total = classes.get(key, (0.0, 0.0, 0.0))
        classes[key] = max(gross, load + tackle), max(heaviest, tackle), total + time
    return {(gross - tackle, tackle): time for gross, tackle, time in classes.values()}


def _check_load(load: float, tackle: float, capacity: float, rated_tackle: float | None) -> None:
    if load > capacity * (1 + ROUNDING):
        raise InputError(f"load: found {load:g} kg; accepted: at most the capacity, {capacity:g} kg")
    if tackle > (most := QUANTITIES["tackle"][2]):
        raise InputError(f"tackle: found {tackle:g} kg; accepted: at most {most:g} kg")
    if rated_tackle is not None and load + tackle > (capacity + rated_tackle) * (1 + ROUNDING):
        raise InputError(
            f"found {load + tackle:g} kg of load and tackle; "
            f"accepted: at most load.capacity plus load.tackle, {capacity + rated_tackle:g} kg"
        )
