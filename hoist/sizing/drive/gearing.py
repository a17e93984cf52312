"""All that gears, shafts, bearings and housings know of the machine that they work in.

A hoist supplies it from its rope drive and motor (`Task`, `Drive`), and a gear unit alone from its spec.
"""

from dataclasses import dataclass
from typing import Protocol

from hoist.provenance import recorded_as, scalar
from hoist.sizing.tools.aims import Aim
from hoist.spec import AnySpec
from hoist.stated import derived
from hoist.tables.drive_groups import Spectrum


class Usage(Protocol):
    """How long and how hard the gears work."""

    @property
    def life(self) -> float:
        """Seconds of running."""

    @property
    def spectrum(self) -> Spectrum: ...

    @property
    def cubic_mean(self) -> float: ...

    @property
    def starts_per_hour(self) -> float: ...

    @property
    def running_share(self) -> float: ...


class GearTask(Protocol):
    """What is asked of a gearbox before its gears are chosen."""

    @property
    def spec(self) -> AnySpec: ...

    @property
    def duty(self) -> Usage: ...

    @property
    def aim(self) -> Aim: ...

    @property
    def reversing(self) -> bool:
        """Whether the torque changes its sense in service. A hanging load's never does."""

    @property
    def output_torque(self) -> float:
        """At the rated load. Where it follows from the losses, this is the torque without them."""

    @property
    def output_speed(self) -> float: ...

    @property
    def outer_shafts(self) -> int:
        """The shafts behind the gearbox whose bearings count in its efficiency, such as a drum's."""

    @property
    def loose_ratio(self) -> bool:
        """Whether the nearest ratio of a worm will do, as it does where an inverter makes up for it."""

    @property
    def gear_growth(self) -> float:
        """How much larger gears come out than a hoist's do at the same peak torque. It is a first guess."""


@dataclass(frozen=True)
class GearDrive:
    """What drives a gearbox at the rated load. The factors are multiples of any shaft's nominal torque."""

    speed: float
    torque: float  # nominal
    required_ratio: float  # a hoist's is for the mains' frequency; on an inverter, that of any given teeth
    efficiency: float  # that the nominal torques count with
    load_factor: float  # the real load; above 1 only where the nominal one is a hoist's textbook estimate
    application_factor: float
    peak_factor: float  # through the gears
    input_peak: float  # the torque between rotor and gears, which a brake can raise above theirs
    ratio: float
    output_torque: float  # the real one, after the losses

    @property
    def lifting_torque(self) -> float:
        """The real torque at the input, of which the nominal one may be a textbook's estimate."""
        real = self.torque * self.load_factor
        return self.torque if self.load_factor == 1 else recorded_as("motor.lifting_torque", real)

    def real(self, name: str, nominal: float) -> float:
        """The real load for a `nominal` one. Where they differ, it is a step of this name."""
        if self.load_factor == 1:
            return nominal
        return scalar(derived(name, "k * L_N", k=self.load_factor, L_N=nominal))
