"""Recognises the totals row of a history, and holds it against the rows above."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from hoist.errors import InputError
from hoist.files.columns import is_figure, is_label, is_labelled
from hoist.files.days import is_day
from hoist.files.fields import as_typed
from hoist.history.columns import QUANTITIES, Amounts
from hoist.kinds import MINUTE

TOLERANCE = 0.005  # a sheet adds up more digits than it shows
FEWEST = 3  # with fewer rows, a last row that has a day may equal their sum by chance


@dataclass(frozen=True)
class Totals:
    place: str
    agreeing: tuple[str, ...]  # headings of the columns whose cell is the sum of the rows
    differing: tuple[str, ...]  # those with a smaller number, such as a mean, or with none, such as #REF!


def as_totals(
    place: str,
    cells: Sequence[object],
    day: int,
    amounts: list[Amounts],
    sums: Mapping[str, Sequence[float]],
    rows: int,
) -> Totals | None:
    """The last row, if it holds totals. `sums` has, for "day" and each amount, what its total may be."""
    filled = [(c, sums[c.name]) for c in amounts if _holds_figure(cells[c.index])]
    agreeing = tuple(
        c.heading
        for c, totals in filled
        if any(_near(value, total) for value in c.readings(cells[c.index]) for total in totals)
    )
    differing = tuple(c.heading for c, _ in filled if c.heading not in agreeing)
    adds_up = bool(agreeing) and not differing
    if is_day(cells[day]):  # summed along with the rest, or counted
        days = re.sub(r"[.,' ]", "", str(cells[day]))
        summed = days in map(str, sums["day"]) and len(agreeing) == len(amounts)
        if not (adds_up and rows >= FEWEST and (summed or is_labelled(cells))):
            return None
    elif not is_labelled(cells) and not (adds_up and rows > 1):
        return None
    for column, totals in filled:
        if column.heading in differing:
            _check_smaller(column, cells[column.index], max(totals))
    return Totals(place, agreeing, differing)


def _check_smaller(column: Amounts, cell: object, total: float) -> None:
    """A total that may be above the sum shows rows to be missing, or read as too light or too short."""
    readings = column.readings(cell)
    if not readings and is_figure(cell):
        raise InputError(
            f"{column.name}: found the total {as_typed(cell)}; accepted: one written like the rows"
        )
    if max(readings, default=0) > total:
        found = f"{total / (MINUTE if column.name == 'duration' else 1):.10g} {QUANTITIES[column.name][1]}"
        raise InputError(
            f"{column.name}: found the total {as_typed(cell)}, but the rows add up to only "
            f"{found.strip()}; look for missing rows, then correct or remove the total"
        )


def is_subtotal(duration: float, totals: Sequence[float], others: Iterable[object]) -> bool:
    """Whether a row with a day repeats a running time of the rows above, and its other cells say so."""
    return any(total and _near(duration, total) for total in totals) and any(map(is_label, others))


def _holds_figure(cell: object) -> bool:
    return bool(str(cell).strip(" -–—")) and not is_label(cell)


def _near(value: float, total: float) -> bool:
    return abs(value - total) <= TOLERANCE * total
