"""What a gearbox shaft must carry, the sizes chosen for it, and the finished set."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from hoist.elements.beam import Vector
from hoist.kinds import Number
from hoist.provenance import scalar
from hoist.shapes import GearBody, Shaft, Teeth
from hoist.sizing.components.shafts.shrinking import ShrunkSeat
from hoist.sizing.components.shafts.turning import KeyedSeat
from hoist.sizing.drive.braking import Reversal
from hoist.stated import chosen, derived
from hoist.tables.bearings import Bearing
from hoist.tables.seals import Seal

RUNNING_CLEARANCE = 5.0  # between a wheel's tips and whatever turns beside it
REAR, FRONT = -1, 1
BRAKE, COUPLING = "brake", "coupling"  # the roles of a shaft's ends
# The scopes under which the stretch up to each end is proven for the stops.
STOP_SCOPES = {BRAKE: "braking", COUPLING: "stopping"}

GearRole = Literal["pinion", "wheel"]
Seat = KeyedSeat | ShrunkSeat


@dataclass(frozen=True)
class Gear:
    """A gear and its tooth `force`, which acts at `lever` along the shaft's x and `rise` along its y."""

    role: GearRole
    stage: int  # from 0
    teeth: Teeth
    material: str
    root_diameter: float
    tip_diameter: float
    force: Vector
    lever: float
    rise: float = 0.0
    centred: bool = False  # on its hub, even as an output wheel
    stiff_bore: float = 0.0  # the least of its shaft's bearings, over the cube root of the peak torque
    rimmed: bool = False  # its teeth are on a rim of another metal

    def reversed(self) -> "Gear":
        """The gear under the opposite torque: only the force that parts the gears stays as it is."""
        x, y, z = self.force
        return replace(self, force=(-x, y, -z) if self.rise else (x, -y, -z))


@dataclass(frozen=True)
class End:
    """A keyed end of a shaft outside the housing, for a coupling or the brake."""

    role: str
    side: int
    hub_yield: float
    least_diameter: float = 0.0
    reversal: Reversal | None = None  # of an input shaft's end, when the brake stops the hoist
    most_diameter: float = math.inf
    hub_length: float = math.inf  # of a bought hub, within which the keys stay if they can
    free: bool = False  # of a standard size with its keys, for any hub
    overhung_load: float = 0.0  # across its middle, in any direction

    @property
    def braked(self) -> bool:
        """Whether the brake sits on this end, which then carries no torque while the hoist runs."""
        return self.role == BRAKE


@dataclass(frozen=True)
class ShaftTask:
    number: int  # from 1
    y: float
    gears: tuple[Gear, ...]
    ends: tuple[End, ...]
    speed: float
    torque: float  # the real one at the rated load
    least_peak: float = 0.0  # a torque, where this shaft sees more than the gears' peak
    located: int = REAR  # the side of the locating bearing
    thinnest: tuple[float, float] = (0.0, 0.0)  # bore and gear seat, below which none is worth a trial
    either_way: bool = False  # it may turn and be loaded in either sense
    key_factor: float = 1.0  # on the torque that keys bear for good: for shocks, and for reversals

    @property
    def key_torque(self) -> float:
        if self.key_factor == 1:
            return self.torque
        factor = chosen(
            "torque_factor",
            self.key_factor,
            "the application factor, and that of a torque that reverses",
            Number,
        )
        return scalar(derived("equivalent_torque", "k * T", k=factor, T=self.torque))

    @property
    def senses(self) -> tuple["ShaftTask", ...]:
        """The task for each sense of rotation that the shaft is proven for."""
        if not self.either_way:
            return (self,)
        return self, replace(self, gears=tuple(gear.reversed() for gear in self.gears))

    @property
    def loaded_end(self) -> End | None:
        return next((end for end in self.ends if end.overhung_load), None)

    @property
    def name(self) -> str:
        """The prefix of the shaft's keys in the ledger, such as `shaft1`."""
        return f"shaft{self.number}"

    @property
    def thrust(self) -> float:
        """The sum of the gears' axial forces at the rated load, positive towards the front."""
        return sum(gear.force[2] for gear in self.gears)

    @property
    def is_output(self) -> bool:
        return all(gear.role == "wheel" for gear in self.gears)


@dataclass(frozen=True)
class ShaftSizes:
    """What is chosen for a shaft. A pinion without a seat is cut on the shaft."""

    bearing: Bearing
    material: str
    seats: Mapping[str, Seat]  # by the role of the gear or the end
    locator: Bearing | None = None  # of the same bore, where the locating bearing is of another kind

    def keyed(self, role: str) -> KeyedSeat:
        """The seat of an end or of a worm wheel, which always have keys."""
        seat = self.seats[role]
        assert isinstance(seat, KeyedSeat)
        return seat

    def bearings(self, located: int) -> tuple[Bearing, Bearing]:
        """The rear and the front bearing, if the one on the side `located` takes the thrust."""
        locator = self.locator or self.bearing.locating()
        return (locator, self.bearing) if located == REAR else (self.bearing, locator)


@dataclass(frozen=True)
class Interior:
    """The axial dimensions of a housing's inside, which all its shafts share."""

    width: float
    centres: tuple[float, ...]  # of each stage's teeth
    shoulder: float
    boss_length: float
    end_lengths: Mapping[tuple[int, str], float]  # of the hub on each end, by shaft number and role
    least_reach: Mapping[int, float]  # of a shaft's front tip from the front wall, by shaft number
    rear_hubs: Mapping[int, float] = field(default_factory=dict)  # from the boss's face, by shaft number


@dataclass(frozen=True)
class Mounted:
    """A gear in its place on a shaft. `x` is its teeth's rear face; one without a `body` is cut on it."""

    gear: Gear
    x: float
    body: GearBody | None

    @property
    def span(self) -> tuple[float, float]:
        if self.body is None:
            return self.x, self.x + self.gear.teeth.width
        return self.x + self.body.hub_start, self.x + self.body.hub_start + self.body.hub_length


@dataclass(frozen=True)
class Spacer:
    x: float
    length: float
    bore: float
    outside: float


@dataclass(frozen=True)
class ShaftSet:
    task: ShaftTask
    sizes: ShaftSizes
    start: float  # X of the shaft's z = 0
    shaft: Shaft
    bearing_starts: tuple[float, float]  # X of the rear and the front bearing
    gears: tuple[Mounted, ...]
    spacers: tuple[Spacer, ...]
    seals: Mapping[int, Seal]  # by side
    least_root: float  # that the pinion must have, to be cut on this shaft or to clear it

    @property
    def bearings(self) -> tuple[Bearing, Bearing]:
        return self.sizes.bearings(self.task.located)

    @property
    def supports(self) -> tuple[float, float]:
        """The z at which the rear and the front bearing support the shaft."""
        (rear, front), (first, second) = self.bearings, self.bearing_starts
        return first + (rear.width - rear.reach) - self.start, second + front.reach - self.start

    @property
    def bearing_middles(self) -> tuple[float, float]:
        (rear, front), (first, second) = self.bearings, self.bearing_starts
        return first + rear.width / 2 - self.start, second + front.width / 2 - self.start

    @property
    def senses(self) -> tuple["ShaftSet", ...]:
        """The set with its tooth forces for each sense of rotation that it is proven for."""
        if not self.task.either_way:
            return (self,)
        gears = tuple(replace(mounted, gear=mounted.gear.reversed()) for mounted in self.gears)
        return self, replace(self, task=self.task.senses[1], gears=gears)

    @property
    def tip(self) -> float:
        """The X of the shaft's front end."""
        return self.start + self.shaft.length

    @property
    def tip_radius(self) -> float:
        """The tip radius of the largest gear on the shaft."""
        return max(mounted.gear.tip_diameter for mounted in self.gears) / 2

    @property
    def pinion(self) -> Mounted | None:
        return next((m for m in self.gears if m.gear.role == "pinion"), None)

    @property
    def pinion_fits(self) -> bool:
        return self.pinion is None or self.pinion.gear.root_diameter >= self.least_root
