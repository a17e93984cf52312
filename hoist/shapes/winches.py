"""What a drum with several layers has in place of the clamps on its tube, its rope guide and its switches.

The rope leaves the tube through a slot in the flange at its groove's start, and is clamped on the outer face.
"""

import math
from dataclasses import dataclass, replace

from hoist.fastenings import Screws
from hoist.provenance import constant
from hoist.shapes import DrumTube
from hoist.shapes.casings import Foot, Span
from hoist.shapes.drum_fittings import ClampPlate

SLOT_PLAY = constant(1.0)  # round the rope, and between the slot and the tube


def tail_radius(tube: DrumTube) -> float:
    """The radius on which the rope's end passes the flange and lies on it."""
    return tube.outside / 2 + 2 * SLOT_PLAY + tube.rope_diameter / 2


def slot_length(tube: DrumTube, flange: float) -> float:
    """The length of the rope's slot in a flange this thick. It lets the rope through without a kink."""
    return 5 * tube.rope_diameter + 3 * flange


@dataclass(frozen=True)
class FlangeClamp:
    """Clamp plates in a row along the rope's end. Angles are the tube's, whose groove starts at 0.

    A plate's x = 0 is the flange's outer face, and its z points at the drum's axis.
    """

    tube: DrumTube
    plate: ClampPlate
    screw: Screws  # one, in the plate's frame
    count: int
    step: float  # angle from plate to plate
    spare: float  # angle of the rope beyond the last plate
    flange: float = 0.0  # thickness

    @property
    def height(self) -> float:
        """How far the screws' heads stand out from the flange."""
        return self.plate.top + self.screw.head_height

    @property
    def screw_radius(self) -> float:
        return tail_radius(self.tube) + self.plate.reach

    @property
    def slot(self) -> Span:
        """The angles of the centres of the slot's round ends."""
        angle = math.degrees(slot_length(self.tube, self.flange) / tail_radius(self.tube))
        return -math.radians(math.floor(2 * angle) / 2), 0.0  # no longer than the flange's proof takes it

    @property
    def slot_width(self) -> float:
        return self.tube.rope_diameter + 2 * SLOT_PLAY

    @property
    def sense(self) -> int:
        """The sign of these angles in the disc's frame, whose z runs from the outer face towards the tube."""
        return -1 if self.tube.left_hand else 1

    @property
    def screws(self) -> Screws:
        """All screws, in the disc's frame."""
        radius, z = self.screw_radius, -self.plate.top
        seats = tuple((radius * math.cos(a), radius * math.sin(self.sense * a), z) for a in self.angles)
        return replace(self.screw, seats=seats, direction=(0.0, 0.0, -1.0))

    @property
    def angles(self) -> list[float]:
        return [self.slot[0] - (i + 1) * self.step for i in range(self.count)]

    @property
    def end(self) -> float:
        """The angle at which the rope ends."""
        return self.angles[-1] - self.step / 2 - self.spare


@dataclass(frozen=True)
class LevelWind:
    """The envelope of a bought level wind, in the machine's frame.

    A rail lies along X under the drum. Its carriage holds two rollers out towards -Y, one on each side of
    the rope. A drive at the rail moves it by one pitch for each turn of the drum.
    """

    size: float  # the width of rail and carriage
    roller: float  # diameter
    gap: float  # between the rollers
    rail: Span  # X
    y: float  # of the rail's side towards the rope
    floor: float  # Z of the pads
    screws: Screws  # of both feet, the nearer foot's first
    # These follow from the reeving.
    x: float = 0.0  # of the carriage, with the hook at the top
    reach: float = 0.0  # Y of the rollers' free ends
    stroke: float = 0.0
    force: float = 0.0  # on a roller along X, at most

    # Heights over the pads, in sizes: of the feet, the rail, the rollers' axes and the carriage.
    FOOT, RAIL, ROLLERS, TOP = 0.25, 0.75, 1.125, 1.5

    def z(self, level: float) -> float:
        return self.floor + level * self.size

    @property
    def feet(self) -> list[Foot]:
        half, seats = self.screws.room / 2 + 1, self.screws.seats
        return [
            (
                (pair[0][0] - half, pair[0][0] + half),
                (self.y, pair[1][1] + half),
                replace(self.screws, seats=pair),
            )
            for pair in (seats[:2], seats[2:])
        ]


@dataclass(frozen=True)
class GearedSwitch:
    """A geared limit switch's envelope along z. It rides on the drum's shaft, against a cover at z = 0."""

    bore: float
    depth: float  # of the shaft in it
    neck: float  # length, past the cover's screws

    @property
    def neck_diameter(self) -> float:
        return math.ceil(2.4 * self.bore)
