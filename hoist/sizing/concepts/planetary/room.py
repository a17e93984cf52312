"""The records that go into the search for planetary gears, and those that come out."""

import math
from dataclasses import dataclass

from hoist.elements.gears.planetary import PlanetSet
from hoist.elements.gears.planetary_rating import SetLoading
from hoist.kinds import Floats
from hoist.provenance import constant
from hoist.sizing.drive.task import Task
from hoist.sizing.drive.torques import Drive
from hoist.sizing.gears.finishes import Finishes

PLANETS = 3
GREASE_VISCOSITY = constant(150.0)  # mm²/s of the base oil at 40 °C: the thin end of gear greases
# K_γ of three planets: IEC 61400-4 where the sun can centre itself, and AGMA 6123 (level 1) where it cannot.
FLOATING_SHARING, RIGID_SHARING = 1.1, 1.23
# The roots of ring 2 count both of these tilts, in rad at the rated load. Their checks hold them.
JOURNAL_TILT = constant(0.0005)  # of the fixed gears against the driven support's foot
FRAME_TILT = constant(0.001)  # of that foot against the drum's axis


@dataclass(frozen=True)
class StageRoom:
    """The limits in mm that the parts round a planetary stage set for it. Given sizes overrule them."""

    ring_outside: float = math.inf  # at most; if nothing fits, the smallest set that works is chosen
    ring_wall: float = 0.0  # at least, from the roots outwards, as for screws; the rim's own need is kept too
    sun_root: float = 0.0  # least diameter
    planet_bore: float = 0.0  # that must fit under a full rim
    floating_sun: bool = False  # free to move radially, so that the planets share the load better
    twist: float = 0.0  # rad, of the carrier at the rated load
    ring_holes: float = 0.0  # what the screw holes add to the diameter of a ring's full rim

    @property
    def load_sharing(self) -> float:
        return FLOATING_SHARING if self.floating_sun else RIGID_SHARING


@dataclass(frozen=True)
class PlanetaryChoice:
    """The gears and materials that the search has chosen for one planetary stage."""

    gears: PlanetSet
    materials: tuple[str, str, str]  # sun, planet, ring
    load_sharing: float  # K_γ
    finishes: Finishes


def slants(index: int, twist: float) -> tuple[float, float]:
    """The slant of a stage's planets against sun and ring. Only ring 2 does not tilt with the journal."""
    return twist, twist + (JOURNAL_TILT + FRAME_TILT if index else 0.0)


def set_loading(
    task: Task, drive: Drive, torque: Floats, speed: Floats, load_sharing: float, slant: tuple[float, float]
) -> SetLoading:
    """The load of a sun that turns at `speed` against its carrier, for the search and the proof alike."""
    return SetLoading(
        torque=torque,
        speed=speed,
        life=task.duty.life,
        spectrum=task.duty.spectrum,
        peak_torque=torque * drive.peak_factor,
        application_factor=drive.application_factor,
        load_sharing=load_sharing,
        viscosity=GREASE_VISCOSITY,
        slants=(slant[0] / drive.load_factor, slant[1] / drive.load_factor),
    )
