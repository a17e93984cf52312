"""The next size that is large enough, from a standard series or from a list in the file."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from hoist.errors import InputError
from hoist.files.fields import Rule
from hoist.kinds import Length
from hoist.ledger import ROUNDING, Ledger

# ISO 3, DIN 323: the series R40 in its rounded form R'40.
DECADE = (
    10, 10.5, 11, 12, 12.5, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 24, 25, 26, 28, 30,
    32, 34, 36, 38, 40, 42, 45, 48, 50, 53, 56, 60, 63, 67, 71, 75, 80, 85, 90, 95,
)  # fmt: skip
LONGEST_LIST = 200


@dataclass(frozen=True)
class Series:
    """Sizes to choose from, and where they come from."""

    sizes: Sequence[float]
    source: str


PREFERRED = Series(
    (*(size * scale / 10 for scale in (1, 10, 100) for size in DECADE), 1000.0), "ISO 3, series R'40"
)


@dataclass(frozen=True)
class Sizes(Rule):
    """Reads a list of sizes in any order, and sorts it into a rising tuple."""

    item: Rule

    @property
    def accepted(self) -> str:
        return f"a list of 1 to {LONGEST_LIST} sizes, each {self.item.accepted}"

    def read(self, raw: object) -> tuple[Any, ...]:
        if not isinstance(raw, list | tuple) or not 0 < len(raw) <= LONGEST_LIST:
            raise InputError
        return tuple(sorted({self.item.read(each) for each in raw}))


def on_offer(listed: Sequence[float] | None, standard: Series) -> Series:
    """The sizes to choose from: the list in the input file if there is one, else the standard series."""
    return Series(listed, "list of sizes") if listed else standard


def next_size(required: float, sizes: Sequence[float]) -> float | None:
    """The smallest size that is at least `required`, or None.

    >>> next_size(104.8, (80, 100, 120)), next_size(121, (80, 100, 120))
    (120, None)
    """
    return min((size for size in sizes if size >= required * (1 - ROUNDING)), default=None)


def choose(
    ledger: Ledger, key: str, symbol: str, required: float, series: Series, kind: object = Length
) -> float | None:
    """Record and return the next size up from `required`. If there is none, record a failed check."""
    size = next_size(required, series.sizes)
    if size is None:
        hint = "no size is large enough: list larger ones under sizes, or lower the load"
        ledger.at_least("largest_size", max(series.sizes), required, series.source, kind, hint, "form")
        return None
    return ledger.put(key, float(size), kind, symbol, "chosen", series.source)
