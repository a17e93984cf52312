"""Sets of screws and pins. The fasteners and their holes are both made from these records."""

import math
from dataclasses import dataclass
from typing import Literal

from hoist.message import Message
from hoist.tables.fasteners import Thread, screw_length

Point = tuple[float, float, float]
Style = Literal["socket", "hex"]

UP: Point = (0.0, 0.0, 1.0)
PROPERTY_CLASS = "8.8"
# Engaged length in nominal diameters, enough for a class 8.8 screw to break before the thread strips.
IN_CAST_IRON = 1.5
IN_STEEL = 1.2
SPARE_PITCHES = 3  # under the tip in a blind hole, for the tap's lead
DOWEL_RUN_OUT = 1.0  # mm, of a blind hole beyond its dowel
PROUD_PITCHES = 2  # beyond a nut, so that all its threads bear


@dataclass(frozen=True)
class Screws:
    """Equal, parallel screws. A hexagon head and a nut each lie on a washer; a socket head does not."""

    style: Style
    thread: Thread
    length: float
    grip: float  # total thickness of the parts with a clearance hole
    seats: tuple[Point, ...]  # where each screw enters the first part
    direction: Point = UP  # from the tip to the head
    nut: bool = False

    @property
    def washer(self) -> float:
        return self.thread.washer_thickness if self.style == "hex" else 0.0

    @property
    def head_height(self) -> float:
        """The height of the head, with its washer, above the clamped part."""
        if self.style == "hex":
            return self.washer + self.thread.hex_head_height
        return self.thread.socket_head_height

    @property
    def room(self) -> float:
        """The diameter that must stay free for the screw's head and its tool."""
        return head_room(self.style, self.thread)

    @property
    def engagement(self) -> float:
        return self.length - self.washer - self.grip

    @property
    def tapped_depth(self) -> float:
        """The depth of the drilled hole, in half millimetres."""
        return math.ceil(2 * (self.engagement + SPARE_PITCHES * self.thread.pitch) - 1e-9) / 2

    @property
    def designation(self) -> str:
        standard = "ISO 4017" if self.style == "hex" else "ISO 4762"
        return Message("{} - {} × {:g} - {}", standard, self.thread.designation, self.length, PROPERTY_CLASS)


@dataclass(frozen=True)
class Dowels:
    """A set of ISO 2338 dowel pins along z, each centred on the joint face."""

    diameter: float
    length: float
    points: tuple[Point, ...]

    @property
    def pitch_circle(self) -> float:
        """The diameter of the circle round the z axis on which the first pin stands."""
        return 2 * math.hypot(*self.points[0][:2])


def head_room(style: Style, thread: Thread) -> float:
    """The diameter to keep free at a screw's head: for a wrench, or for a socket head's counterbore."""
    return thread.tool_diameter if style == "hex" else thread.socket_head_diameter + 2


def tapped(
    style: Style, thread: Thread, grip: float, engaged: float, seats: tuple[Point, ...], direction: Point = UP
) -> Screws:
    """The shortest standard screws that reach `engaged` diameters into a tapped hole."""
    washer = thread.washer_thickness if style == "hex" else 0.0
    return Screws(
        style, thread, screw_length(washer + grip + engaged * thread.nominal), grip, seats, direction
    )


def bolted(thread: Thread, grip: float, seats: tuple[Point, ...], direction: Point = UP) -> Screws:
    """The shortest standard hexagon screws that take a full nut."""
    least = grip + 2 * thread.washer_thickness + thread.nut_height + PROUD_PITCHES * thread.pitch
    return Screws("hex", thread, screw_length(least), grip, seats, direction, nut=True)


def on_circle(diameter: float, count: int, z: float = 0.0) -> tuple[Point, ...]:
    """Points round the z axis, straddling the x axis so that none lies in a housing's joint face."""
    angles = ((2 * i + 1) * math.pi / count for i in range(count))
    return tuple((diameter / 2 * math.cos(a), diameter / 2 * math.sin(a), z) for a in angles)
