"""The dimensions of a worm and its wheel. Proofs, solids and fits all read these records."""

import math
from dataclasses import dataclass

from hoist.fastenings import Point, on_circle
from hoist.message import Message
from hoist.provenance import constant
from hoist.shapes import worm_geometry
from hoist.tables.fasteners import Thread
from hoist.tables.keys import KeySize

PRESSURE_ANGLE = constant(math.radians(20))  # in the normal section, on the mean cylinder
RIM_FIT = "H7/s6"  # stays tight over about 60 K of warming, though bronze expands more than steel
ROOT_RADIUS = 0.36  # modules, at most: two of them nearly fill the root


@dataclass(frozen=True)
class WormThread:
    """The thread of a ZA worm, along z: its flanks are straight in an axial section.

    Start 0 is centred on +x at half the length.
    """

    module: float  # axial
    starts: int
    diameter: float  # mean
    length: float
    hand: int = 1  # 1 is right-handed, -1 left-handed
    thinning: float = 0.0  # of a thread, along the axis: all of the pair's backlash
    dedendum: float = 1.25  # in modules, of worm and wheel

    @property
    def diameter_factor(self) -> float:
        return self.diameter / self.module

    @property
    def lead_angle(self) -> float:
        return float(worm_geometry.lead_angle(self.starts, self.diameter_factor))

    @property
    def axial_pressure_angle(self) -> float:
        return float(worm_geometry.axial_pressure_angle(PRESSURE_ANGLE, self.lead_angle))

    @property
    def advance(self) -> float:
        """How far the thread advances along z for each radian about z; negative if left-handed."""
        return self.hand * self.starts * self.module / 2

    @property
    def tip_diameter(self) -> float:
        return float(worm_geometry.tip_diameter(self.diameter, self.module, 0))

    @property
    def root_radius(self) -> float:
        """The least radius between flank and root. It lies within the tip clearance; the solid has none."""
        return min(max(1.5 * (self.dedendum - 1), 0.1), ROOT_RADIUS) * self.module

    @property
    def root_diameter(self) -> float:
        return float(worm_geometry.root_diameter(self.diameter, self.module, 0, self.dedendum))


@dataclass(frozen=True)
class WormPair:
    """A worm and the throated wheel that its hob cuts.

    The wheel lies about z with its middle plane at z = 0, where a tooth space is centred on +x.
    """

    thread: WormThread
    teeth: int
    width: float  # of the wheel's rim
    shift: float = 0.0  # of the wheel, in modules

    @property
    def module(self) -> float:
        return self.thread.module

    @property
    def ratio(self) -> float:
        return self.teeth / self.thread.starts

    @property
    def centre_distance(self) -> float:
        return float(
            worm_geometry.centre_distance(self.thread.diameter, self.pitch_diameter, self.module, self.shift)
        )

    @property
    def pitch_diameter(self) -> float:
        return float(worm_geometry.pitch_diameter(self.module, self.teeth))

    @property
    def mean_diameter(self) -> float:
        """The wheel's diameter where it meets the worm's mean cylinder. The tooth forces act there."""
        return float(worm_geometry.mean_diameter(self.centre_distance, self.thread.diameter))

    @property
    def tip_diameter(self) -> float:
        """The wheel's tip diameter in its throat."""
        return float(worm_geometry.tip_diameter(self.pitch_diameter, self.module, self.shift))

    @property
    def root_diameter(self) -> float:
        """The wheel's root diameter in its middle plane."""
        return float(
            worm_geometry.root_diameter(self.pitch_diameter, self.module, self.shift, self.thread.dedendum)
        )

    @property
    def outside_diameter(self) -> float:
        """The wheel's largest diameter, on both sides of the throat."""
        return float(worm_geometry.outside_diameter(self.tip_diameter, self.module, self.shift))

    @property
    def widths(self) -> tuple[float, float]:
        """The least width of the wheel that spans the throat, and the most that has teeth at its faces."""
        q, m = self.thread.diameter_factor, self.module
        return m * (math.sqrt(2 * q - 5) + 0.5), m * min(2 * math.sqrt(2 * q + 1), 0.75 * (q + 2))


@dataclass(frozen=True)
class GrubScrews:
    """ISO 4026 grub screws in the seam between a worm wheel's rim and hub, flush with its +z face."""

    thread: Thread
    length: float
    count: int

    @property
    def depth(self) -> float:
        """The depth of the tapped holes."""
        return math.ceil(self.length + 2 * self.thread.pitch)

    @property
    def designation(self) -> str:
        return Message("ISO 4026 - {} × {:g} - 45H", self.thread.designation, self.length)


@dataclass(frozen=True)
class WormWheel:
    """A worm wheel: a bronze rim on a steel hub. It lies about z, with its middle plane at z = 0."""

    pair: WormPair
    rim_material: str
    hub_material: str
    seam: float  # the diameter on which the rim sits
    screws: GrubScrews
    bore: float
    hub_diameter: float
    hub_start: float  # z of the hub's first face, at most -width / 2
    hub_length: float
    key: KeySize | None = None
    key_count: int = 1  # evenly spaced, the first on +y
    bore_chamfer: float = 0.0
    web: float = 0.0  # its thickness; 0 where the hub is solid out to the seam
    web_diameter: float = 0.0  # inside the ring that carries the rim

    @property
    def screw_seats(self) -> tuple[Point, ...]:
        return on_circle(self.seam, self.screws.count, self.pair.width / 2)
