"""What a ledger holds: steps and checks."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Flag, auto
from typing import Any, Literal

from hoist.formula import Formula
from hoist.kinds import Unit

Origin = Literal["formula", "given", "table", "chosen", "solved"]
# A check of "load" sets a load against a capacity, and so tells how hard a part is worked. One of "room"
# fails for want of space, which another concept may have. All other limits are of "form".
CheckKind = Literal["load", "room", "form"]

ROUNDING = 1e-9  # a size chosen exactly at its limit must not fail on the last binary digit


class Remedy(Flag):
    """What sizing can change when a check fails. A check may have several, or none."""

    NONE = 0
    DRUM_DIAMETER = auto()  # the check's limit is the diameter that is needed; with RATIO, to the mm
    LARGER_DRUM = auto()  # by an unknown amount
    DRUM_WALL = auto()
    DRUM_MARGIN = auto()  # more plain tube beside the groove, by what the check lacks
    THICKER_TUBE = auto()  # by about the check's utilisation
    TACKLE = auto()  # the check's limit is the mass to allow for
    HEADROOM = auto()
    RUN_UP = auto()  # a motor that starts sooner
    STOPPING = auto()  # a brake that stops sooner
    HEAVIER_ROTOR = auto()  # a larger motor, whose inertia slows a falling load
    INVERTER = auto()
    INERTIA = auto()  # size the drive for the inertia of the finished parts
    SLOWER_SHAFT = auto()
    RATIO = auto()
    STRONGER_TEETH = auto()
    CENTRE_DISTANCE = auto()  # of a spur stage; the check's limit is the distance that is needed
    MOTOR_DISTANCE = auto()  # between the axes of motor and drum
    LARGER_HOUSING = auto()  # of spur gears
    LARGER_SUN = auto()
    LARGER_PLANETS = auto()
    LARGER_WORM_GEAR = auto()  # by an unknown amount
    WORM_DISTANCE = auto()  # the check's limit is the centre distance that is needed
    STIFFER_WORM = auto()
    DRIVE_SHAFT = auto()  # a thicker shaft at the drum's driven end
    IDLE_SHAFT = auto()
    WELD_SEAT = auto()  # a thicker shaft in the drum's end disc
    DRUM_SUPPORT = auto()
    LARGER_BORE = auto()  # of a gear unit on the drum's shaft
    OTHER_DRIVE = RUN_UP | STOPPING | INVERTER  # other gears would not start or stop the load any sooner


@dataclass(frozen=True)
class Step:
    """One recorded value, in its inner unit."""

    key: str
    symbol: str
    value: float | str
    unit: Unit
    source: str
    origin: Origin
    formula: Formula | None = None
    inputs: Mapping[str, float] = field(default_factory=dict)
    passed: Any = field(default=None, compare=False, repr=False)  # the numbers with their marks of source
    stated: bool = False  # it was added to the finished ledger, for a formula that uses it

    @property
    def shown(self) -> float | str:
        """The value in the unit shown to users."""
        if isinstance(self.value, str) or self.unit.factor == 1:
            return self.value
        return self.value * self.unit.factor


@dataclass(frozen=True)
class Check:
    """A value against its limit, in its inner unit. If it fails, `hint` tells the user what to change."""

    id: str
    actual: float
    required: float
    sense: Literal["at least", "at most"]
    unit: Unit
    source: str
    hint: str
    kind: CheckKind
    element: str  # the outermost scope, such as `stage1` or `rope`
    in_drive_train: bool  # the element is a gear stage, or a shaft, key or bearing between motor and drum
    remedy: Remedy
    passed: tuple[float, float] = field(default=(math.nan, math.nan), compare=False, repr=False)  # marked

    @property
    def ok(self) -> bool:
        margin = self.actual - self.required if self.sense == "at least" else self.required - self.actual
        return margin >= -ROUNDING * abs(self.required)  # false for NaN

    @property
    def utilisation(self) -> float:
        """Demand over capacity: above 1 exactly when the check fails, and infinite without capacity."""
        demand, capacity = self.actual, self.required
        if self.sense == "at least":
            demand, capacity = capacity, demand
        if capacity > 0 and not math.isnan(demand):
            return max(demand / capacity, 0.0)
        return 0.0 if self.ok else math.inf
