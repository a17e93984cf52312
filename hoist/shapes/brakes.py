"""The dimensions of a spring-applied multi-disc brake, in its applied state with new linings.

All are in the frame of the bearing cover that carries it: z runs outwards from the boss's face, and y is up.
From the carrier on: backing plate, discs, pressure ring, air gap, magnet and cover.
"""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass

from hoist.fastenings import Point, Screws, on_circle
from hoist.provenance import constant
from hoist.shapes.casings import Cover, Span
from hoist.tables.splines import Spline
from hoist.tables.supply import USUAL_SUPPLY, Supply

REGISTER = 2.0  # depth of the seats that centre the backing plate and the sleeves
RIM = 3.0  # of the carrier, round the backing plate
SPLINE_CHAMFER = constant(0.3)
COIL_RECESS = constant(1.0)  # below the poles
LEAD = 5.0  # diameter of the coil's cable
DRAIN = 4.0


@dataclass(frozen=True)
class Pack:
    """A brake's disc pack: inner discs with a lining on each side, between outer discs of plain steel."""

    count: int  # of inner discs
    outside: float  # of the linings
    inside: float
    lining: float  # thicknesses
    core: float
    steel: float
    spline: Spline

    @property
    def faces(self) -> int:
        return 2 * self.count

    @property
    def pitch(self) -> float:
        return self.steel + self.core + 2 * self.lining

    @property
    def length(self) -> float:
        return self.count * self.pitch + self.steel

    @property
    def bore(self) -> float:
        """The bore of the brake's stationary parts, which clears the splined hub."""
        return self.spline.major + 3


@dataclass(frozen=True)
class Ring:
    """The annulus outside a brake's linings. It holds sleeves and springs, and is the magnet's outer pole."""

    circle: float
    width: float
    sleeves: int
    sleeve: float  # diameter

    @property
    def outside(self) -> float:
        return self.circle + self.width

    @property
    def inside(self) -> float:
        return self.circle - self.width

    def places(self, z: float = 0.0) -> tuple[Point, ...]:
        return on_circle(self.circle, self.sleeves, z)


@dataclass(frozen=True)
class Springs:
    count: int  # in all; the same number stands between any two sleeves
    wire: float
    diameter: float  # mean
    coils: float  # active; two more are closed
    free_length: float
    length: float  # installed

    @property
    def pocket(self) -> float:
        return math.ceil(self.diameter + self.wire + 0.5)

    def places(self, ring: Ring) -> tuple[Point, ...]:
        steps = self.count // ring.sleeves + 1
        angles = (
            math.tau * (i + 0.5 + k / steps) / ring.sleeves
            for i in range(ring.sleeves)
            for k in range(1, steps)
        )
        return tuple((ring.circle / 2 * math.cos(a), ring.circle / 2 * math.sin(a), 0.0) for a in angles)


@dataclass(frozen=True)
class Magnet:
    pole: float  # outside diameter of the inner pole; the coil lies between it and the outer one
    window: float  # depth of the coil's groove
    yoke: float  # thickness of the back, and of the pressure ring, which closes the circuit
    excitation: float  # ampere-turns, hot and at the rated voltage
    power: float

    @property
    def length(self) -> float:
        return self.window + self.yoke


@dataclass(frozen=True)
class Stack:
    """The z at which each layer of the brake starts."""

    plate: float
    pack: float
    pressure_ring: float
    magnet: float
    back: float

    @property
    def sleeves(self) -> Span:
        return self.pack - REGISTER, self.magnet + REGISTER


@dataclass(frozen=True)
class Brake(ABC):
    """A brake of any kind on a gearbox. Its carrier is also the cover of the shaft's bearing."""

    cover: Cover  # the carrier's foot, with the long screws and the dowels that it needs
    neck: float  # z at which the carrier widens, clear of its neighbours
    chamber: float  # diameter, between the seal and the hub
    drain: float  # z of the hole that lets leaking oil out of the chamber
    hub: Span
    screws: Screws  # through the brake into its carrier

    @property
    @abstractmethod
    def seat(self) -> tuple[float, float]:
        """The diameter and the z of the recess in the carrier that centres the brake."""

    @property
    @abstractmethod
    def back(self) -> float:
        """The z at which the brake's body ends."""

    @property
    @abstractmethod
    def length(self) -> float:
        """The length over all, from the bearing boss that carries the brake."""

    @property
    def carrier_diameter(self) -> float:
        return max(self.seat[0] + 2 * RIM, 2 * (self.cover.radius + RIM))

    @property
    def radius(self) -> float:
        return self.carrier_diameter / 2


@dataclass(frozen=True)
class MadeBrake(Brake):
    pack: Pack
    ring: Ring
    springs: Springs
    magnet: Magnet
    stack: Stack
    hood: float  # thickness of the sheet-metal hood
    hood_screws: Screws
    supply: Supply = USUAL_SUPPLY  # that the coil is wound for

    @property
    def gap(self) -> float:
        return self.stack.magnet - self.stack.pressure_ring - self.magnet.yoke

    @property
    def length(self) -> float:
        return self.stack.back + self.hood + self.hood_screws.head_height

    @property
    def seat(self) -> tuple[float, float]:
        return self.ring.outside, self.stack.plate

    @property
    def back(self) -> float:
        return self.stack.back

    @property
    def radius(self) -> float:
        return self.carrier_diameter / 2 + self.hood

    @property
    def hood_depth(self) -> float:
        """The hood's depth inside, with which it reaches over the carrier's rim."""
        return math.floor(self.stack.back - self.stack.plate + 2 * REGISTER)

    @property
    def lead(self) -> tuple[float, float]:
        """The x and y at which the coil's cable leaves: at the bottom, so that no water runs in."""
        return 0.0, -(self.magnet.pole + self.ring.inside) / 4
