"""Gear units that are bought, with a hollow output shaft."""

from dataclasses import dataclass
from functools import cache

from hoist.kinds import MINUTE
from hoist.message import Verbatim
from hoist.provenance import constant
from hoist.tables import Listing, rows

MAKER = "Yilmaz"
CATALOGUE = "Yilmaz, series D, H and B"
PARALLEL, BEVEL = "parallel-shaft", "bevel-helical"
# For hoists, by drive group, from a crane builder's rules (github.com/snnclkglu/orion-hesapraporu). Lighter
# groups have 1. SEW's own factors for the medium spectrum are lower: 1.0 in 2m, and 1.2 in 4m.
SERVICE_FACTORS = {"2m": 1.1, "3m": 1.3, "4m": 1.5, "5m": 1.7}
# In rated torques: what makers usually allow in a start, and in an emergency stop.
PEAK, EMERGENCY = constant(2.0), constant(1.7)
# SEW's load classes, each with its highest ratio of the driven inertia to the motor's. Hoists count as
# class II. Class III gets the largest step between the two in a second maker's table (Dolin): 1.3 to 1.6.
LOAD_CLASSES = (("I", 0.2, 1.0), ("II", 3.0, 1.0), ("III", 10.0, 1.6 / 1.3))


@dataclass(frozen=True)
class GearUnit:
    """One type with one of its ratios. The ratings hold for a service factor of 1."""

    name: str
    ratio: float
    torque: float  # at the output
    overhung_load: float
    bore: float
    mass: float  # without motor and brake
    speed: float = 0.0  # at the input, for which it is rated; 0 if that is not stated
    own: Listing | None = None
    max_speed: float = 0.0  # at the input; 0 if that is not stated
    kind: str = ""  # PARALLEL or BEVEL, if it is stated


def service_factor(group: str) -> float:
    return SERVICE_FACTORS.get(group, 1.0)


def load_class(inertia_ratio: float) -> tuple[str, float]:
    """The class and its factor on a hoist's service factor. A ratio beyond the last class gets that one."""
    name, _, factor = next((each for each in LOAD_CLASSES if inertia_ratio <= each[1]), LOAD_CLASSES[-1])
    return name, factor


@cache
def gear_units() -> tuple[GearUnit, ...]:
    return tuple(
        GearUnit(
            Verbatim(f"{MAKER} {row['name']}"),
            float(row["ratio"]),
            1000 * float(row["torque"]),
            round(1000 * float(row["overhung_load"]), 3),
            float(row["bore"]),
            float(row["mass"]),
            float(row["speed"]) / MINUTE,
            max_speed=float(row["max_speed"] or 0) / MINUTE,
            kind=row["kind"],
        )
        for row in rows("gear_units")
    )
