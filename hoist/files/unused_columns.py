"""The columns of a user's table that are not read: which are harmless, and which could change its meaning."""

import re
from collections.abc import Callable, Collection, Sequence
from functools import lru_cache

from hoist.errors import InputError
from hoist.files import units
from hoist.files.columns import BRACKETED, LONGEST_CELL, is_figure
from hoist.files.days import WEEK, is_date
from hoist.files.fields import as_typed
from hoist.files.sheets import Row

# The patterns of headings are in lower case, and leave out a unit in brackets.
NOTES = re.compile(r"notes?|remarks?|comments?|description|text|bemerkung(?:en)?|notiz|kommentar|hinweis")
NAMES = re.compile(  # mostly words, but a firm may number them
    r"crane|hoist|operator|driver|shift|order|job|customer|supplier|maker|manufacturer|(?:load )?case"
    r"|kran|hubwerk|bediener|fahrer|kranführer|schicht|auftrag|kunde|lieferant|hersteller|lastfall"
)
PERIODS = re.compile(r"week|month|year|kw|woche|kalenderwoche|monat|jahr")
NUMBERED = re.compile(  # their numbers say nothing of how heavy or how long a lift is
    r"|#|info\b.*|index|unnamed: ?\d+|row|line|pos|position|zeile"
    r"|(?!lifts|cycles|.*anzahl)(?:(?:.+ )?(?:no|id)|.*(?:nr|nummer))"  # "lifts no" may be a count
    rf"|(?:{NAMES.pattern}|serial|lift) number|{PERIODS.pattern}|day|weekday|tag|wochentag"
    r"|(?:lift(?:ing)? )?height|lift|(?:hub)?höhe|hub(?:weg)?|speed|(?:hub)?geschwindigkeit|temperature?"
)
WEEKDAY = re.compile(r"weekday|wochentag")
TIMES_OF_DAY = re.compile(r"time(?: of day)?|(?:start|end)(?: time)?|(?:uhr|start|end)?zeit|beginn|ende")
UNIT_HEADING = re.compile(r".*(?:\bunits?|\buom|einheit)\b.*")
UNIT = re.compile(
    r"%|t|to|[Tt]ons?|[Tt]onne[ns]?|kg|kN|daN|lbs?|h|hrs?|hours?|Std|Stunden|min|minutes|Minuten|s|sec|Sek"
)
MULTIPLE = re.compile(r"[x×*] ?\d+|\d+ ?(?:[x×]|times|mal|lifts|cycles|hübe|spiele)", re.IGNORECASE)
KNOWN_CELLS = 1 << 12  # of a column: a cell that comes again is not judged again
IF_HARMLESS = 'If the column has no bearing on load or time, begin its heading with "info"'


def heading_words(cell: object) -> str:
    """A heading as the patterns above expect it.

    >>> heading_words("Lift_Height [m]"), heading_words("Lfd. Nr.")
    ('lift height', 'lfd nr')
    """
    text = units.tidy(str(cell)[:LONGEST_CELL]).lower()
    text = bracketed[1] if (bracketed := BRACKETED.fullmatch(text)) else text
    return " ".join(re.sub("[_.-]", " ", text).rstrip(":* ").split())


class UnusedColumns:
    """Watches those of a load history. Words are harmless; numbers and units mostly are not."""

    def __init__(self, heading: Row, indices: Sequence[int], first_amount: int, units_read: Collection[str]):
        self._heading, self._units_read = heading, units_read
        words = {index: heading_words(heading.cells[index]) for index in indices}
        # A decimal comma pushes the rest of its row one column to the right.
        pushed = [i for i in indices if heading.comma_separated and i > first_amount]
        self._judges = [(i, self._judge(i, words[i], i in pushed)) for i in indices]
        self._periods = [i for i in indices if PERIODS.fullmatch(words[i])]
        self._period_of_day: dict[int, list[str]] = {}
        self._same_width, self._width = any(NUMBERED.fullmatch(words[i]) for i in pushed), 0
        # With fewer than all rows filled, a number in the last column may be the end of a pushed row.
        self._last = [i for i in pushed if i == len(heading.cells) - 1 and not words[i].startswith("info")]
        self._last_is_figure: set[bool] = set()
        self._weekday_columns = [i for i in indices if WEEKDAY.fullmatch(words[i])]
        self.weekdays: set[str] = set()  # that the rows name

    def check(self, cells: Sequence[object], day: int) -> None:
        """Raises InputError if a row may mean something else than the columns that are read say."""
        for index, judge in self._judges:
            judge(cells[index])
        self._width = self._width or len(cells)
        if self._same_width and len(cells) != self._width:
            raise InputError(
                f"found {len(cells)} cells, and {self._width} in the first row; accepted: as many in each. "
                "Put a number with a decimal comma in quotes"
            )
        self._last_is_figure.update(str(cells[index]).strip().isdigit() for index in self._last)
        if len(self._last_is_figure) > 1:
            raise InputError(
                "found a number in the last column of some rows only, where a decimal comma would push one. "
                f"Put a number with a decimal comma in quotes. {IF_HARMLESS}"
            )
        if len(self.weekdays) < WEEK:
            self.weekdays.update(filter(None, (str(cells[i]).strip().lower() for i in self._weekday_columns)))
        if self._periods:
            period = [str(cells[index]).strip() for index in self._periods]
            if self._period_of_day.setdefault(day, period) != period and all(period):
                raise InputError(
                    "found this day in another week, month or year too; "
                    "accepted: dates, or day numbers that run on through the file"
                )

    def _judge(self, index: int, words: str, pushed: bool) -> Callable[[object], None]:
        numbered = NUMBERED.fullmatch(words) or (NAMES.fullmatch(words) and not pushed)
        heading = as_typed(self._heading.cells[index])

        @lru_cache(maxsize=KNOWN_CELLS, typed=True)
        def judge(cell: object) -> None:
            text = str(cell).strip()
            if not text or words.startswith("info") or text in self._units_read:
                return
            if UNIT_HEADING.fullmatch(words) or UNIT.fullmatch(text.strip("[]().")):
                remedy = 'Give a unit in the heading, as in "load [t]", or in the cell of its number'
            elif MULTIPLE.fullmatch(text):
                remedy = 'Give the number of like lifts in a column "count"'
            elif (
                numbered
                or not is_figure(cell)
                or is_date(cell)
                or (":" in text and TIMES_OF_DAY.fullmatch(words))
            ):
                return
            elif pushed and (NOTES.fullmatch(words) or NAMES.fullmatch(words)):
                remedy = "If a decimal comma has pushed it there, put that number in quotes"
            else:
                remedy = (
                    'The numbers that are read are day, load, tackle, duration and "count", for like lifts'
                )
            raise InputError(
                f"found {as_typed(cell)} in the column {heading}, which is not read. {remedy}. {IF_HARMLESS}"
            )

        return judge


def columns_of_words(heading: Row, rows: Sequence[Row], used: Collection[int]) -> list[int]:
    """The unused columns in which a number can only be one that a decimal comma has pushed there."""
    found = []
    for index in range(min(used) + 1, len(heading.cells) if heading.comma_separated else 0):
        words = heading_words(heading.cells[index])
        cells = [row.cells[index] for row in rows if index < len(row.cells) and row.cells[index] != ""]
        mostly_words = 2 * sum(not re.search(r"\d", str(cell)) for cell in cells) > len(cells)
        named = NOTES.fullmatch(words) or NAMES.fullmatch(words)
        if index not in used and not NUMBERED.fullmatch(words) and (named or mostly_words):
            found.append(index)
    return found
