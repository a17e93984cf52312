"""The dimensions of a crab's end carriages, wheels and axles."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product

from hoist.fastenings import Dowels, Point, Screws
from hoist.shapes.casings import Block, Cover, Span
from hoist.shapes.welds import Weld
from hoist.tables.bearings import Bearing
from hoist.tables.sections import DENSITY
from hoist.tables.travel import Buffer

WHEEL_STEEL = DOWEL_STEEL = "42CrMo4"
FLANK = 0.15  # the slope of a flange's inner face, which guides the wheel back onto its rail
WHEEL_GAP = 4.0  # from a wheel's face to the bosses beside it
RING_GAP = 2.0  # from a collar's disc to the bearing's outer ring


@dataclass(frozen=True)
class Wheel:
    """A solid wheel with two flanges. It lies along z, with its middle at z = 0."""

    diameter: float
    tread: float  # its width, between the roots of the flanges
    flange_height: float
    flange_width: float  # at its root
    strength: float  # the tensile strength that its tread is proven with

    @property
    def width(self) -> float:
        return self.tread + 2 * self.flange_width

    @property
    def outside(self) -> float:
        return self.diameter + 2 * self.flange_height

    @property
    def mass(self) -> float:
        """With the length of axle in it."""
        discs = self.diameter**2 * self.tread + self.outside**2 * 2 * self.flange_width
        return DENSITY * math.pi / 4 * discs


@dataclass(frozen=True)
class Collar:
    """The ring between a wheel, at z = 0, and a bearing. Its disc closes the boss but for a narrow gap."""

    bore: float
    chamfer: float  # of the bore, for the axle's fillet
    hub: float  # the diameter that the wheel lies against
    disc: float
    shoulder: float  # the diameter that the bearing's inner ring lies against
    length: float


@dataclass(frozen=True)
class Carriage:
    """An end carriage. Its x counts from the middle of its rail; y and z are the machine's.

    It is a box of plates, which is open underneath round each wheel. The frame's feet stand on its saddles.
    """

    plate: float  # the thickness of all but the end plates
    web: float  # x of a web's middle, which is that of a bearing too
    height: Span
    length: Span
    axles: Span  # their y; the second is driven
    axis: float  # their z
    pocket: float  # from an axle to the wall that closes the box
    end_plate: float
    stiffeners: tuple[float, ...]  # the y of further walls, under the saddles
    bearing: Bearing
    cover: Cover
    boss: Span  # in x, on the positive side
    saddles: tuple[Block, Block]
    screws: tuple[Screws, ...]  # up through each saddle
    dowels: Dowels  # two in each saddle, between its screws
    pin: tuple[float, float]  # the y and the diameter of the hole for the drive's torque pin
    buffer: Buffer
    welds: tuple[Weld, ...] = ()

    @property
    def depth(self) -> float:
        return self.height[1] - self.height[0]

    @property
    def half_width(self) -> float:
        return self.web + self.plate / 2

    @property
    def buffer_seats(self) -> tuple[Point, Point]:
        front, back = ((0.0, y, round(sum(self.height) / 2)) for y in self.length)
        return front, back

    @property
    def cover_screws(self) -> Iterator[Screws]:
        """The screws of the four covers. Their pattern is symmetrical about both axes."""
        screws = self.cover.screws
        for y, side in product(self.axles, (-1.0, 1.0)):
            seats = tuple((side * (self.boss[1] + z), y + u, self.axis + v) for u, v, z in screws.seats)
            yield replace(screws, seats=seats, direction=(side, 0.0, 0.0))

    @property
    def walls(self) -> tuple[float, ...]:
        """The y at which each wall across the box starts."""
        inner = (y - self.plate / 2 for y in self.stiffeners)
        return self.axles[0] + self.pocket, *inner, self.axles[1] - self.pocket - self.plate

    @property
    def width(self) -> float:
        return 2 * self.half_width

    @property
    def web_distance(self) -> float:
        return 2 * self.web

    @property
    def pocket_length(self) -> float:
        return 2 * self.pocket

    @property
    def boss_diameter(self) -> float:
        return 2 * self.cover.radius

    @property
    def plates(self) -> Iterator[Block]:
        """The top, two webs, two end plates, the bottom, the walls inside, and two saddles."""
        t, (low, high), (front, back) = self.plate, self.height, self.length
        outer, inner, under = self.half_width, self.half_width - t, (low, high - t)
        yield Block((-outer, outer), self.length, (high - t, high))
        yield from (Block(x, self.length, under) for x in ((-outer, -inner), (inner, outer)))
        between = -inner, inner
        yield from (Block(between, (y, y + self.end_plate), under) for y in (front, back - self.end_plate))
        first, last = self.axles[0] + self.pocket, self.axles[1] - self.pocket
        yield Block(between, (first, last), (low, low + t))
        yield from (Block(between, (y, y + t), (low + t, high - t)) for y in self.walls)
        yield from self.saddles

    @property
    def envelope(self) -> Block:
        bosses = Block((-self.boss[1], self.boss[1]), self.length, self.height)
        return Block.around([*self.plates, bosses])

    @property
    def mass(self) -> float:
        ring = math.pi * (self.cover.radius**2 - self.bearing.outside**2 / 4) * (self.boss[1] - self.boss[0])
        hole = math.pi * self.cover.radius**2 * self.plate
        return DENSITY * (sum(block.volume for block in self.plates) + 4 * (ring - hole))
