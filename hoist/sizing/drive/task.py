"""What every gearbox concept starts from in a hoist. It is the hoist's `GearTask`."""

from dataclasses import dataclass

from hoist.sizing.rope_drive.choice import RopeDrive
from hoist.sizing.rope_drive.duty import Duty
from hoist.sizing.tools.aims import AIMS, Aim
from hoist.spec import Spec
from hoist.spec.brake import MADE
from hoist.spec.drive import DIRECT, INVERTER


@dataclass(frozen=True)
class Task:
    spec: Spec
    duty: Duty
    rope_drive: RopeDrive
    poles: int
    blend: Aim | None = None  # in place of the spec's objective
    control: str = DIRECT
    given_ratio: float | None = None  # where the spec gives all teeth
    brake: str = MADE  # its kind
    light_motor: float = 0.0  # the power of one whose rotor proved too light
    limiter: bool = False  # an overload limiter is chosen, though nobody asks for it
    reversing = False  # the load hangs on the same flanks, up or down
    outer_shafts = 1  # the drum's
    gear_growth = 1.0

    @property
    def aim(self) -> Aim:
        return self.blend or AIMS[self.spec.gearbox.objective]

    @property
    def limited(self) -> bool:
        """Whether the brake may count on an overload limiter."""
        return self.limiter or self.spec.load.limited

    @property
    def loose_ratio(self) -> bool:
        return self.control == INVERTER

    @property
    def output_torque(self) -> float:
        return self.rope_drive.drum_torque

    @property
    def output_speed(self) -> float:
        return self.rope_drive.drum_speed
