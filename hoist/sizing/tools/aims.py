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
    """Of one unit, or of an array of candidates."""

    mass: Value  # kg, with the lubricant
    size: Value  # mm³ of the box round it, without the shafts' ends
    cost: Value  # of one unit of the series, in the currency of the rates


@dataclass(frozen=True)
class Aim:
    """Exponents, so that a per cent counts alike in any unit and for a hoist of any size."""

    mass: float = 0.0
    size: float = 0.0
    cost: float = 0.0
    rank: int = 0  # so many better layouts are passed over, for a look at what lies behind them

    def score(self, measure: Measure[Floats]) -> Floats:
        """Less is better."""
        # Rates may all be nought.
        cost = np.maximum(measure.cost, 1e-9)
        return measure.mass**self.mass * measure.size**self.size * cost**self.cost

    def standing(self, record: Ledger, measure: Measure[float]) -> tuple[float, float]:
        """Orders finished designs: by how far each is from holding, and then by its score."""
        return round(sum(c.utilisation - 0.9 for c in record.failed), 6), float(self.score(measure))


# Many trains fill the same box, and at rates of nought all cost the same: then the mass decides.
TIE_BREAK = 1e-6
AIMS = {"mass": Aim(mass=1), "size": Aim(TIE_BREAK, size=1), "cost": Aim(TIE_BREAK, cost=1)}


def beaten(one: Measure[float], others: Iterable[Measure[float]]) -> bool:
    """Whether another is no worse in all three measures, and better in one."""
    return any(
        other != one and other.mass <= one.mass and other.size <= one.size and other.cost <= one.cost
        for other in others
    )
