"""Reads the days of a load history in any spelling, and counts the days worked in a week."""

import datetime
import re
from bisect import bisect_left
from collections.abc import Callable, Iterable
from contextlib import suppress

from hoist.errors import InputError
from hoist.files import units
from hoist.files.columns import LONGEST_CELL
from hoist.files.fields import as_typed

MONTH_NAMES = (
    "january januar jänner", "february februar", "march märz maerz mrz", "april", "may mai", "june juni",
    "july juli", "august", "september", "october oktober", "november", "december dezember",
)  # fmt: skip
MONTHS = {
    name[:length]: str(number)
    for number, names in enumerate(MONTH_NAMES, 1)
    for name in names.split()
    for length in (3, 4, None)
}
WEEKDAYS = (
    "(?:mon|tues|wednes|thurs|fri|satur|sun)day|(?:mon|diens|donners|frei|sams|sonn)tag|mittwoch|sonnabend"
    "|mon|tues?|wed|thu|thurs?|fri|sat|sun|mo|di|mi|do|fr|sa|so|tu|we|th|su"
)
WEEKDAY = re.compile(rf"\(?\b(?:{WEEKDAYS})\b\.?\)?,?(?: den\b)?")
TIME = re.compile(
    r"[ T_]\d\d?:\d\d[\d:.,+ -]*(?:[AaPp]\.?[Mm]\.?|Uhr)? ?(?:Z|h|UTC|GMT|CES?T|MES?Z)?[\d:+ -]*$"
)
NUMBER = re.compile(
    r"(?:day|tag)? ?([1-9]\d{0,2}(?:[.,' ]\d{3})+|\d{1,8})(?:[.,]0*)?"
)  # more digits count seconds
COMPACT = re.compile(r"((?:19|20)\d\d)(\d\d)(\d\d)(?:[t_ ]?(?:[01]\d|2[0-3])(?:[0-5]\d){1,2}z?)?")
SERIAL = re.compile(r"([3-6]\d{4})[.,]\d+")  # Excel's count of days, with the time as its fraction
EXCEL_DAYS = range(30_000, 70_000)  # the years 1982 to 2091 in that count
PARTS = re.compile(r"(\d{1,4}|[^\W\d]+)([-./ ,]+)(\d{1,2}|[^\W\d]+)(?:[-./ ,]+(\d{1,4}))?\.?")
ORDERS = ("dmy", "mdy", "ymd")
A_NUMBER = "a number"
WEEK, WORKING_WEEK = 7, 5  # days
NO_YEAR = 4  # a leap year, and none that a log could be from


class Days:
    """Gives each day a key. `column` reads all the cells again, for dates such as 03/04/25."""

    def __init__(self, column: Callable[[], Iterable[object]]) -> None:
        self._column = column
        self._order = ""
        self._kind = ""

    def key(self, cell: object) -> int:
        readings = _readings(cell)
        if len(readings) > 1 or (readings and "" not in readings):
            self._order = self._order or self._find_order(cell)
        found = readings.get("") or readings.get(self._order)
        if not found:
            accepted = "a whole number of up to 8 digits, or a date such as 2025-03-31 or 31.03.2025"
            accepted = "a date in the order of the other rows" if readings else accepted
            raise InputError(f"day: found {as_typed(cell)}; accepted: {accepted}")
        kind, key = found
        self._kind = self._kind or kind
        if kind != self._kind:
            raise InputError(f"day: found {as_typed(cell)}; accepted: {self._kind}, as in the first row")
        return key

    def are_dates(self, keys: Iterable[int]) -> bool:
        """Whether the days lie in a calendar. Other numbers may count the working days only."""
        return self._kind != A_NUMBER or all(key in EXCEL_DAYS for key in keys)

    def _find_order(self, first: object) -> str:
        """If no date settles the order, it is the one in which the days lie closest together."""
        orders, others, last = list(ORDERS), False, None
        ranges: dict[str, tuple[int, int]] = {}  # first and last day, in each order
        for cell in self._column():
            if (cell := without_time(cell)) == last:
                continue
            last, readings = cell, _readings(cell)
            if "" in readings:
                others = True
            else:
                orders = [order for order in orders if order in readings] or orders
            for order, (_, day) in readings.items():
                low, high = ranges.get(order, (day, day))
                ranges[order] = min(low, day), max(high, day)
            if len(orders) == 1:
                break
        if others and len(orders) > 1:
            raise InputError(
                f"day: found {as_typed(first)}, whose day and month can be read in two ways, among dates in "
                "another spelling; accepted: one spelling throughout, or dates such as 2025-03-31"
            )
        return min(orders, key=lambda order: ranges[order][1] - ranges[order][0])


def days_a_week(worked: Iterable[int]) -> float:
    """How many days of a week are worked, and at least five. The days are given by their keys.

    Each day counts with the busiest seven days around it. So the ends of a log and its gaps do not thin
    the week out, and a single Saturday does not make every week one of six days.

    >>> days_a_week([1, 2, 3, 4, 5, 8, 9]), days_a_week([1, 2, 3, 4, 5, 6, 8]), days_a_week(range(10))
    (5.0, 6.0, 7.0)
    """
    days = sorted(worked)
    ahead = [bisect_left(days, day + WEEK) - index for index, day in enumerate(days)]
    busiest = (max(ahead[bisect_left(days, day - WEEK + 1) : index + 1]) for index, day in enumerate(days))
    return sum(max(count, WORKING_WEEK) for count in busiest) / len(days) if days else WORKING_WEEK


def without_time(cell: object) -> object:
    """Drop the time of day from a cell, so that all cells of one day are equal and are read only once."""
    if isinstance(cell, str):
        return TIME.sub("", cell) if ":" in cell and len(cell) <= LONGEST_CELL else cell
    return cell.date() if isinstance(cell, datetime.datetime) else cell


def is_day(cell: object) -> bool:
    return bool(_readings(cell))


def is_date(cell: object) -> bool:
    return any(kind != A_NUMBER for kind, _ in _readings(cell).values())


def _readings(cell: object) -> dict[str, tuple[str, int]]:
    """Kind and key for each order of day, month and year that fits; under "" if the spelling tells."""
    if len(text := str(cell)) > LONGEST_CELL:
        return {}
    text = WEEKDAY.sub("", TIME.sub("", units.tidy(text)).lower()).strip(" ,-")
    if (compact := COMPACT.fullmatch(text)) and (date := _date("ymd", compact.groups())):
        return {"": date}
    if number := NUMBER.fullmatch(text) or SERIAL.fullmatch(text):
        return {"": (A_NUMBER, int(re.sub(r"\D", "", number[1])))}
    match = PARTS.fullmatch(re.sub(r"(?<=\d)(?:st|nd|rd|th)\b(?: of)?", "", text))
    if not match:
        return {}
    first, mark, second, third = match.groups()
    parts = (MONTHS.get(first, first), MONTHS.get(second, second), third)
    if first in MONTHS:
        order = "mdy"
    elif len(first) == 4:
        order = "ymd"
    elif second in MONTHS or (mark.startswith(".") and (third or text.endswith("."))):
        order = "dmy"
    elif third:
        return {order: date for order in ORDERS if (date := _date(order, parts))}
    else:
        return {}
    return {"": date} if (date := _date(order, parts)) else {}


def _date(order: str, parts: tuple[str | None, ...]) -> tuple[str, int] | None:
    day, month, year = (parts[order.index(letter)] or "" for letter in "dmy")
    with suppress(ValueError):
        if len(year) in (0, 2, 4) and len(day) <= 2:
            full = NO_YEAR if not year else int(year) + (2000 if len(year) == 2 else 0)
            kind = "a date with its year" if year else "a date without a year"
            return kind, datetime.date(full, int(month), int(day)).toordinal()
    return None
