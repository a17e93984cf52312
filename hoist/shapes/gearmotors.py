"""The dimensions of a bought gear unit on the drum's shaft, and of its torque arm.

Both are drawn along z, with y up and x towards the arm.
"""

from dataclasses import dataclass

from hoist.fastenings import Screws
from hoist.shapes.blocks import Pin
from hoist.shapes.welds import Weld
from hoist.tables.motors import Frame

ARM_PLAY = 1.0  # on each side of the lug, so that the unit can follow the run-out of its shaft


@dataclass(frozen=True)
class Envelope:
    """The outline of a gear unit. Its hollow shaft ends at z = 0, and the drum is at +z.

    The motor of a parallel-shaft unit lies towards the arm, and points to -z. That of a bevel-helical one
    lies opposite the arm, and points to -x.
    """

    bore: float
    hub_length: float
    radius: float  # of the housing, round the hollow shaft
    centre_distance: float  # to the motor's axis, or to the bevel wheel's
    input_radius: float  # of the housing, round that axis
    arm_length: float  # to the hole in the lug, which lies in the middle of the hollow shaft's length
    motor: Frame
    bevel: bool = False

    @property
    def hub_diameter(self) -> float:
        return 1.4 * self.bore

    @property
    def faces(self) -> tuple[float, float]:
        """The z of the housing's faces. The hollow shaft stands out of both."""
        proud = round(self.hub_length / 16)
        return proud - self.hub_length, -proud

    @property
    def towards_arm(self) -> float:
        """The x at which the housing ends."""
        return self.radius if self.bevel else self.centre_distance + self.input_radius

    @property
    def adapter_length(self) -> float:
        """From the housing to the motor's flange. The adapter holds the motor's shaft."""
        return self.motor.shaft_length + 10

    @property
    def motor_angle(self) -> float:
        """The angle about y, in degrees, that makes z point from the motor's flange to its tail."""
        return -90.0 if self.bevel else 180.0

    def on_motor_axis(self, behind: float) -> tuple[float, float]:
        """The x and z of the point that lies this far `behind` the motor's flange."""
        out = self.adapter_length + behind
        if not self.bevel:
            return self.centre_distance, self.faces[0] - out
        # No part of the motor passes the hollow shaft's end, where the drum's pedestal begins.
        widest = max(self.hub_length, self.motor.flange_diameter, self.motor.body_diameter)
        return -self.centre_distance - self.input_radius - out, -widest / 2


@dataclass(frozen=True)
class Lug:
    """The eye by which a gear unit's torque is held."""

    bore: float
    radius: float
    thickness: float


@dataclass(frozen=True)
class TorqueArm:
    """Two straps on two pins, from the unit's lug down to a bracket. The upper pin is on z."""

    pin: Pin
    eye_radius: float  # of straps, lug and bracket
    height: float  # of the upper pin, over the bracket's underside
    foot_thickness: float
    screws: Screws
    welds: tuple[Weld, ...] = ()

    @property
    def thickness(self) -> float:
        """The thickness of the bracket's upright plate, and of the lug."""
        return self.pin.gap - 2 * ARM_PLAY

    @property
    def lug(self) -> Lug:
        return Lug(self.pin.diameter, self.eye_radius, self.thickness)

    @property
    def rise(self) -> float:
        """The height of the lower pin over the foot. The straps' eyes clear the weld."""
        return self.eye_radius + self.thickness

    @property
    def reach(self) -> float:
        """The distance between the pins."""
        return self.height - self.foot_thickness - self.rise

    @property
    def foot_length(self) -> float:
        return 2 * self.half_foot[0]

    @property
    def half_foot(self) -> tuple[float, float]:
        """Half the foot's size in x and in z."""
        x, _, z = self.screws.seats[-1]
        return x + self.screws.room / 2, z + self.screws.room / 2
