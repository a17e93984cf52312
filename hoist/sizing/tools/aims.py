"""The three measures of a gear unit, and what a search aims at among them."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np

from hoist.kinds import Floats
from hoist.ledger import Ledger

Value = TypeVar("Value")


@dataclass(frozen=True)
class Measure(Generic[Value]):
    """The mass, size and cost of one gear unit, or of an array of candidates."""

    mass: Value  # kg, with the lubricant
    size: Value  # mm³ of the box round it, without the shafts' ends
    cost: Value  # of one unit of the series, in the currency of the rates


@dataclass(frozen=True)
class Aim:
    """What a search minimises: the exponents of mass, size and cost in a product of the three."""

    mass: float = 0.0
    size: float = 0.0
    cost: float = 0.0
    rank: int = 0  # the search skips this many of its best layouts, to try a runner-up

    def score(self, measure: Measure[Floats]) -> Floats:
        """The product of mass, size and cost, each raised to its exponent. Less is better."""
        # Rates may all be nought.
        cost = np.maximum(measure.cost, 1e-9)
        return measure.mass**self.mass * measure.size**self.size * cost**self.cost

    def standing(self, record: Ledger, measure: Measure[float]) -> tuple[float, float]:
        """The sort key of a finished design: first by how far its checks fail, and then by its score."""
        return round(sum(c.utilisation - 0.9 for c in record.failed), 6), float(self.score(measure))


# Many trains fill the same box, and at rates of nought all cost the same: then the mass decides.
TIE_BREAK = 1e-6
AIMS = {"mass": Aim(mass=1), "size": Aim(TIE_BREAK, size=1), "cost": Aim(TIE_BREAK, cost=1)}


def beaten(one: Measure[float], others: Iterable[Measure[float]]) -> bool:
    """Whether one of the `others` is no worse in mass, size and cost, and better in at least one."""
    return any(
        other != one and other.mass <= one.mass and other.size <= one.size and other.cost <= one.cost
        for other in others
    )
