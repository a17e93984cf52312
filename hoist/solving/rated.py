"""Helpers for bearings, gear pairs and shaft sections: load spectra, recording input, and finding a size."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

import numpy as np

from hoist.errors import InputError
from hoist.files.fields import ListOf, Rule, Table, Within, rule_of
from hoist.ledger import Ledger
from hoist.message import Verbatim
from hoist.solving.sizes import Series, choose
from hoist.spec import SafetySpec

STEADY = ((1.0, 1.0),)
MOST_LEVELS = 20
SCAN_STEP = 1.1  # from one trial size to the next
PRECISION = 1e-6  # of a required size


@dataclass(frozen=True)
class LoadSpectrum(Rule):
    """Reads a load spectrum: pairs of a share of the time and a share of the full load."""

    @property
    def accepted(self) -> str:
        return f"1 to {MOST_LEVELS} pairs [share of the time, share of the load], each from 0 to 1 or in %"

    def read(self, raw: object) -> tuple[tuple[float, float], ...]:
        levels = ListOf(ListOf(Within(0, 1), (2,)), tuple(range(1, MOST_LEVELS + 1))).read(raw)
        total = sum(time for time, _ in levels)
        if not math.isclose(total, 1, abs_tol=0.01):
            raise InputError(f"the shares of the time add up to {total:g}, not to 1")
        if sum(time * load for time, load in levels) < PRECISION:
            raise InputError("there is no time under load")
        return levels

    def show(self, value: tuple[tuple[float, float], ...]) -> str:
        return f"[{', '.join(f'[{time:g}, {load:g}]' for time, load in value)}]"


def put_key(ledger: Ledger, question: Table, key: str, kind: object, symbol: str, name: str = "") -> None:
    """Record an input value, if there is one, as given or as a default. A pair becomes `key1` and `key2`."""
    value, name = getattr(question, key), name or key
    if value is None:
        return
    for number, each in zip("12", value, strict=False) if isinstance(value, tuple) else [("", value)]:
        indexed = f"{symbol}_{number}" if symbol and number else symbol
        if key in question.model_fields_set:
            ledger.put(name + number, each, kind, indexed, "given", "spec")
        else:
            ledger.put(name + number, each, kind, indexed, "chosen", "default")


def note_defaults(ledger: Ledger, question: Table, keys: Iterable[str], *others: str) -> None:
    """Note as an assumption which of `keys` were left out of the input, and the defaults taken for them."""

    def shown(key: str) -> str:
        value, rule = getattr(question, key), rule_of(type(question).model_fields[key])
        assert rule is not None
        return f"[{', '.join(map(rule.item.show, value))}]" if isinstance(rule, ListOf) else rule.show(value)

    left_out = [f"{key} = {shown(key)}" for key in keys if key not in question.model_fields_set]
    if key := ", ".join((*left_out, *others)):
        ledger.assume("Left out, and taken as: {}.", Verbatim(key))


def least_safety(given: Iterable[tuple[str, float]], name: str, in_spec: str) -> float:
    """The required safety `name` from the input, or else the default `in_spec` that hoists are sized with."""
    return float(dict(given).get(name, getattr(SafetySpec(), in_spec)))


def refuse_beside(question: Table, keys: Iterable[str], reason: str) -> None:
    """Raise InputError with `reason` for each of `keys` that is given, as it would have no effect."""
    if faults := [f"{key}: {reason}" for key in keys if key in question.model_fields_set]:
        raise InputError("\n".join(faults))


@dataclass(frozen=True)
class Search:
    """A search for the smallest size between `low` and `high` whose `utilisation` is at most 1."""

    utilisation: Callable[[float], float]
    low: float
    high: float

    def size(self, ledger: Ledger, key: str, symbol: str, kind: object, series: Series) -> float | None:
        """Record the required size, and return the next in the series that holds, or None if there is none.

        If no size holds at all, the best is taken, so that its checks show what fails.
        """
        required, found = self._least()
        if not found:
            ledger.warn("No size holds; the one that comes nearest is shown.")
            sizes = [size for size in series.sizes if self.low <= size <= self.high] or [required]
            return ledger.put(key, float(min(sizes, key=self.utilisation)), kind, symbol, "chosen", "search")
        source = "the least size that reaches the required safeties"
        if required == self.low:
            source = "the smallest size that is rated"
        ledger.put(f"required_{key}", required, kind, f"{symbol}_req", "solved", source)
        # Larger is not always stronger: a wide face carries unevenly, and a larger ring has a deeper groove.
        fitting = [s for s in series.sizes if s < required or (s <= self.high and self.utilisation(s) <= 1)]
        if not fitting:
            raise InputError(
                f"sizes: none of them holds, although {required:.4g} mm would; list one nearer to it"
            )
        return choose(ledger, key, symbol, required, replace(series, sizes=fitting), kind)

    def _least(self) -> tuple[float, bool]:
        count = math.ceil(math.log(self.high / self.low, SCAN_STEP)) + 1
        tried: dict[float, float] = {}
        weak = self.low
        for strong in np.geomspace(self.low, self.high, count).tolist():
            tried[strong] = self.utilisation(strong)
            if tried[strong] <= 1:
                break
            weak = strong
        else:
            return min(tried, key=tried.__getitem__), False
        while strong - weak > PRECISION * strong:
            middle = (weak + strong) / 2
            weak, strong = (weak, middle) if self.utilisation(middle) <= 1 else (middle, strong)
        return strong, True
