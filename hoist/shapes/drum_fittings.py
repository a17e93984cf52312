"""The dimensions of the rope's clamps and of its guide.

The tube's frame is that of `DrumTube`. All is given for the first groove; a twin drum's second is its mirror
image in the tube's middle plane.
"""

import math
from dataclasses import dataclass

from hoist.fastenings import Point, Screws
from hoist.shapes import DrumTube
from hoist.shapes.casings import NODULAR, Foot, Span

# The guide rod stands in the corner between drum, motor and base. An angle about X, from +Y towards +Z.
ROD_ANGLE = math.radians(315)


@dataclass(frozen=True)
class ClampPlate:
    """A strap that presses the rope into its groove, with its heel on the tube's plain margin.

    Its frame is the tube's, turned and shifted to have the screw along +x at z = 0. The rope is towards +z.
    """

    width: float  # along y
    heel: float  # from the screw to the middle of the heel
    heel_length: float
    reach: float  # from the screw to the rope's centre
    nose: float  # beyond the rope's centre
    underside: float  # x
    top: float  # x
    hole: float

    @property
    def lip(self) -> float:
        """The thickness of the lip at its nose, if it lies on a flange."""
        return max(2.0, round(0.3 * self.reach))


@dataclass(frozen=True)
class Clamp:
    """The clamp of the rope's end on the drum: plates with one screw each, in a row along the groove."""

    tube: DrumTube
    plate: ClampPlate
    screw: Screws  # one, in the plate's frame
    places: tuple[float, ...]  # of the plates' middles, in turns from the groove's start

    def screw_z(self, place: float, mirrored: bool = False) -> float:
        z = self.tube.margin + place * self.tube.pitch - self.plate.reach
        return self.tube.length - z if mirrored else z

    @property
    def holes(self) -> tuple[tuple[float, float, float], ...]:
        """The z, angle and drill diameter of each tapped hole in the drum, for all rope ends."""
        return tuple(
            (self.screw_z(place, bool(end)), math.tau * place, self.screw.thread.tap_drill)
            for end in range(self.tube.rope_ends)
            for place in self.places
        )

    @property
    def radius(self) -> float:
        """The radius that the clamps sweep as the drum turns. It may exceed that of the drum's flange."""
        head = self.plate.top + self.screw.head_height, self.screw.thread.socket_head_diameter / 2
        return max(math.hypot(*head), math.hypot(self.plate.top, self.plate.width / 2))

    @property
    def end(self) -> float:
        """The z up to which the plates reach."""
        return self.screw_z(self.places[-1]) + self.plate.reach + self.plate.nose


@dataclass(frozen=True)
class GuideRing:
    """The rope guide's ring round the drum. It has two halves, split in the plane y = 0 of its own frame.

    z runs along the drum towards the empty groove, and x points at the rod. z = 0 is where the groove passes
    the machine's -Y side, from which a plumb rope leaves. The lower half, y < 0, has the rope's window.
    """

    inner: float  # radius
    outer: float
    z: Span
    window: Span  # angles from +x; it is open towards the wound turns
    window_end: float  # z
    lug_end: float  # x
    lug_thickness: float
    tongue: float  # thickness of the bracket, which is clamped between the lugs on +x
    screws: tuple[Screws, Screws]  # on +x and on -x
    stud_diameter: float
    stud_span: Span  # radii of a stud's tip, on the groove's bottom, and of its hole's floor
    studs: tuple[tuple[float, float], ...]  # angle from +x, and z
    set_back: float = 0.0  # of the bracket's eye, to leave room for the upper limit switch
    material: str = NODULAR

    @property
    def eye_z(self) -> Span:
        return self.z[0] - self.set_back, self.z[1] - self.set_back

    @property
    def width(self) -> float:
        return self.z[1] - self.z[0]


@dataclass(frozen=True)
class Slide:
    """The rope guide's sliding bearing: the bracket's eye with its bush, and the guide rod in them."""

    offset: float  # of the rod from the drum's axis: it lies at Y = offset and Z = -offset
    rod: float  # diameter
    bush_outside: float
    bush_length: float
    eye: float  # radius, of the bracket and of the supports

    @property
    def distance(self) -> float:
        """The distance between the axes of rod and drum."""
        return self.offset / math.cos(ROD_ANGLE)


@dataclass(frozen=True)
class RodSupport:
    """A post with a blind hole for the guide rod. The hole opens at z = 0 towards +z, and y is up."""

    rod: float
    eye: float
    thickness: float
    hole_depth: float
    centre_height: float
    foot_half_width: float
    screws: Screws


@dataclass(frozen=True)
class Guide:
    """The rope guide: one ring for each rope end, on one rod. Positions are X in the machine's frame."""

    tube: DrumTube
    tube_x: float  # of the tube's z = 0
    ring: GuideRing
    slide: Slide
    support: RodSupport
    faces: Span  # the supports' inner faces

    @property
    def rod_length(self) -> float:
        return self.faces[1] - self.faces[0] + 2 * self.support.hole_depth

    @property
    def feet(self) -> list[Foot]:
        """The outline in X and Y of each rod support's foot, with its screws, for sizing the frame."""
        support, y = self.support, self.slide.offset
        screws, feet = support.screws, []
        for face, facing in zip(self.faces, (1, -1), strict=True):
            low, high = sorted((face, face - facing * support.thickness))
            seats: tuple[Point, ...] = tuple((face + facing * z, y + x, up - y) for x, up, z in screws.seats)
            standing = Screws(screws.style, screws.thread, screws.length, screws.grip, seats)
            feet.append(((low, high), (y - support.foot_half_width, y + support.foot_half_width), standing))
        return feet
