"""Finds unknown values from known ones, one formula at a time. It knows nothing about drives."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from hoist.ledger import Origin


@dataclass(frozen=True)
class Way:
    """A formula that gives `key` from the values of `inputs`."""

    key: str
    function: Callable[..., Any]
    inputs: tuple[str, ...]


def way(key: str, function: Callable[..., Any], *inputs: str) -> Way:
    return Way(key, function, inputs)


@dataclass(frozen=True)
class Given:
    """A value to start from. `place` is its key in the file; one that we supply has none."""

    key: str
    value: float
    place: str = ""
    source: str = "given"
    origin: Origin = "given"


def route(ways: Sequence[Way], known: Iterable[str]) -> Iterator[Way]:
    """The ways to all that follows from the known keys, the earliest that can be taken first."""
    have, left = set(known), list(ways)
    while taken := next((w for w in left if w.key not in have and have.issuperset(w.inputs)), None):
        yield taken
        have.add(taken.key)
        left = [w for w in left if w.key not in have]


@dataclass
class Derivation:
    """Values, each with the way to it and the givens that it rests on, in the order of finding."""

    ways: Sequence[Way]
    values: dict[str, float] = field(default_factory=dict)
    givens: dict[str, Given] = field(default_factory=dict)
    taken: dict[str, Way] = field(default_factory=dict)
    roots: dict[str, frozenset[str]] = field(default_factory=dict)

    def add(self, *givens: Given) -> "Derivation":
        """Enter these, and find all that follows."""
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
        """The keys of the file that a value rests on."""
        places = (given.place for given in self.givens.values() if given.key in self.roots[key])
        return list(dict.fromkeys(filter(None, places)))

    def leading_to(self, key: str) -> Collection[str]:
        """A key and all those on the way to it."""
        needed = {key}
        for found in reversed(self.taken.values()):
            if found.key in needed:
                needed.update(found.inputs)
        return needed
