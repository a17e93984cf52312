"""Preferred sizes."""

import math
from collections.abc import Iterable

from hoist.changes import LESS_TORQUE
from hoist.errors import NoDesignError
from hoist.tables.fasteners import THREADS, Thread

# Shaft ends and hub seats, after the R'40 numbers and the diameters of DIN 748.
DIAMETERS = (
    10, 11, 12, 14, 16, 18, 19, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48, 50, 52, 55, 58, 60, 63,
    65, 68, 70, 75, 80, 85, 90, 95, 100, 105, 110, 115, 120, 125, 130, 135, 140, 145, 150, 160, 170, 180,
    190, 200, 210, 220, 230, 240, 250, 260, 270, 280, 290, 300, 310, 320,
)  # fmt: skip
PLATES = (6, 8, 10, 12, 15, 20, 25, 30, 35, 40, 45, 50, 60, 70, 80, 90, 100)  # as stocked


def next_size(series: Iterable[float], least: float, what: str) -> float:
    """The smallest size of an ascending series that reaches `least`."""
    size = 0.0
    for size in series:
        if size >= least:
            return float(size)
    raise NoDesignError(
        "{} would need {:.0f} mm; the largest size in the table is {:g} mm",
        what,
        least,
        size,
        changes=LESS_TORQUE,
    )


def thread_at_least(nominal: float) -> Thread:
    size = next_size((t.nominal for t in THREADS), nominal, "a screw's thread")
    return next(t for t in THREADS if t.nominal == size)


def round_up(value: float, step: float = 1.0) -> float:
    """Round up to a multiple of `step`.
    >>> round_up(12.1, 5)
    15.0
    """
    return float(math.ceil(value / step - 1e-9) * step)


def round_down(value: float, step: float = 1.0) -> float:
    """Round down to a multiple of `step`.
    >>> round_down(12.9, 0.5)
    12.5
    """
    return float(math.floor(value / step + 1e-9) * step)
