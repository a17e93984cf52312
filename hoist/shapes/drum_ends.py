"""The dimensions of the ends of a drum that turns on fixed journals.

Each end has its own frame: z runs outwards from the face between end ring and shield, and y is up.
"""

from dataclasses import dataclass

from hoist.fastenings import Screws
from hoist.shapes import Shaft
from hoist.shapes.casings import Cover, Legs, ORing, Port, Span
from hoist.shapes.welds import Weld
from hoist.tables.bearings import Bearing
from hoist.tables.felt_rings import Felt

RUNNING_GAP = 3.0  # along the axis, between what turns and what stands
FELT_WALL = 3.0  # on each side of a felt ring


@dataclass(frozen=True)
class Shield:
    """A drum's end shield: a disc with a spigot for the drum, and a hub for the bearing and its cover."""

    material: str
    bore: float  # of the drum
    outside: float
    thickness: float
    spigot_length: float
    screws: Screws
    o_ring: ORing | None  # in the middle of the spigot; a shield without one is closed behind its bearing
    bearing: Bearing
    hub_length: float
    cover: Cover
    felt: Felt

    @property
    def bearing_z(self) -> Span:
        end = self.hub_length - self.cover.spigot_length
        return end - self.bearing.width, end

    @property
    def centre(self) -> float:
        """The z of the bearing's middle."""
        return sum(self.bearing_z) / 2

    @property
    def felt_z(self) -> float:
        """The distance from the cover's seat to the middle of the felt ring."""
        return FELT_WALL + self.felt.width / 2

    @property
    def reach(self) -> float:
        """The z up to which the rotating parts reach: the shield with its bearing cover."""
        return self.hub_length + max(self.cover.height, 2 * self.felt_z)


@dataclass(frozen=True)
class EndRing:
    """The ring welded to the drum tube's end, up to z = 0. It is the rope's flange and carries the shield."""

    bore: float
    waist: float  # the tube's outside, to which a long ring is turned down between its flanges
    outside: float
    flange: float
    length: float
    screws: Screws
    ports: tuple[Port, ...]  # for grease


@dataclass(frozen=True)
class Support:
    """The stand for a drum's fixed journal: a hub on two leaning legs with a web between them."""

    material: str
    bore: float
    radius: float
    hub: Span
    centre_height: float
    leg: float  # thickness, also of the web
    stance: float  # half the width over the legs, on the foot
    foot: Span  # along z
    foot_half_width: float
    foot_thickness: float
    screws: Screws
    welds: tuple[Weld, ...] = ()

    @property
    def shoulders(self) -> float:
        """Half the width over the support's legs, at the height of the drum's axis."""
        return 0.9 * self.radius

    @property
    def legs(self) -> Legs:
        height, z = self.centre_height - self.foot_thickness, (self.hub[0] + 1, self.hub[1] - 1)
        return Legs(
            self.radius, self.bore, self.shoulders, self.stance, height, z, self.leg, self.foot_thickness
        )

    @property
    def foot_width(self) -> float:
        return 2 * self.foot_half_width


@dataclass(frozen=True)
class Journal:
    """The fixed axle stub under a drum's bearing. `shaft` is its outer contour, which begins at `start`."""

    shaft: Shaft
    start: float
    bore: float
    seat: Span  # in the support

    @property
    def diameter(self) -> float:
        """The journal's diameter where it sits in the support."""
        return self.shaft.sections[-1].diameter

    @property
    def end(self) -> float:
        return self.start + self.shaft.length


@dataclass(frozen=True)
class DrumEnd:
    x: float  # of the frame's origin
    facing: int  # the sense of X that is outwards
    ring: EndRing
    shield: Shield
    journal: Journal
    support: Support
