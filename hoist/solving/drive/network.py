"""Finds unknown values from known ones, one formula at a time. It knows nothing about drives."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from hoist.ledger import Origin


@dataclass(frozen=True)
class Way:
    """A formula that gives the value named `key` from the values named in `inputs`."""

    key: str
    function: Callable[..., Any]
    inputs: tuple[str, ...]


def way(key: str, function: Callable[..., Any], *inputs: str) -> Way:
    return Way(key, function, inputs)


@dataclass(frozen=True)
class Given:
    """A known value to start from. `place` is its key in the input file, and empty for a default."""

    key: str
    value: float
    place: str = ""
    source: str = "given"
    origin: Origin = "given"


def route(ways: Sequence[Way], known: Iterable[str]) -> Iterator[Way]:
    """Yield, in order of use, the formulas that give every value that follows from the `known` keys."""
    have, left = set(known), list(ways)
    while taken := next((w for w in left if w.key not in have and have.issuperset(w.inputs)), None):
        yield taken
        have.add(taken.key)
        left = [w for w in left if w.key not in have]


@dataclass
class Derivation:
    """The values found so far, each with the formula that gave it and the given values that it depends on."""

    ways: Sequence[Way]
    values: dict[str, float] = field(default_factory=dict)
    givens: dict[str, Given] = field(default_factory=dict)
    taken: dict[str, Way] = field(default_factory=dict)
    roots: dict[str, frozenset[str]] = field(default_factory=dict)

    def add(self, *givens: Given) -> "Derivation":
        """Add known values, and calculate all that follows from them."""
        for given in givens:
            self.givens[given.key] = given
            self.values[given.key] = given.value
            self.roots[given.key] = frozenset([given.key])
        for found in route(self.ways, self.values):
            self.taken[found.key] = found
            self.values[found.key] = float(found.function(*(self.values[key] for key in found.inputs)))
            self.roots[found.key] = frozenset().union(*(self.roots[key] for key in found.inputs))
        return self

    def places(self, key: str) -> list[str]:
        """The keys of the input file that a value depends on."""
        places = (given.place for given in self.givens.values() if given.key in self.roots[key])
        return list(dict.fromkeys(filter(None, places)))

    def leading_to(self, key: str) -> Collection[str]:
        """The key itself, and the keys of all the values from which it was calculated."""
        needed = {key}
        for found in reversed(self.taken.values()):
            if found.key in needed:
                needed.update(found.inputs)
        return needed
