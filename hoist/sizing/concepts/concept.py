"""What the program needs to know of a gearbox concept."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Protocol

from hoist.ledger import Ledger
from hoist.sizing.drive.task import Task
from hoist.sizing.drive.torques import Drive


class Unit(Protocol):
    """A concept's own record of all its dimensions."""

    @property
    def drive(self) -> Drive: ...


@dataclass(frozen=True)
class Concept:
    size: Callable[[Ledger, Task], Unit]
    stages: int
    usual_ratios: tuple[float, float]  # falls and poles that are left open are chosen to land in here
    usual_efficiency: float = 0.95
    reach: float = 2.0  # beyond the usual ratios by this factor, it is not worth offering as an alternative

    def ratio(self, teeth: Sequence[tuple[int, ...]]) -> float:
        """Of given stages. A planetary stage ahead of another drives it by its carrier, which adds a turn."""
        return math.prod(z[-1] / z[0] + (len(z) == 3 and i < len(teeth) - 1) for i, z in enumerate(teeth))
