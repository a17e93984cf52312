"""How a gear pair is loaded and supported, and how its teeth are finished."""

import math
from dataclasses import dataclass, replace

from hoist.elements.gears.kinds import Both
from hoist.elements.gears.pair import require
from hoist.errors import InputError
from hoist.kinds import Floats
from hoist.provenance import NEUTRAL, constant
from hoist.shapes.finishes import HOBBED, Finish, usual_finish
from hoist.tables.materials import GearMaterial

Spectrum = tuple[tuple[float, float], ...]  # (share of the time, share of the nominal load)


USUAL_GRADE = constant(220.0)
# The pinion's torque in each load stage of the FZG test A/8.3/90 (ISO 14635-1).
FZG_TORQUES = {6: 135.3e3, 7: 183.4e3, 8: 239.3e3, 9: 302.0e3, 10: 372.6e3, 11: 450.1e3, 12: 534.5e3}


@dataclass(frozen=True)
class Oil:
    """What the check against scuffing needs to know of a mineral oil, besides its viscosity grade."""

    temperature: float  # of the bath, in °C
    load_stage: int = 12  # at which it fails the FZG test; a CLP oil of DIN 51517-3 reaches 12


@dataclass(frozen=True)
class PlanetMesh:
    """The further data needed to rate a planet's mesh with its sun or its ring gear."""

    planets: int
    planet: int  # which gear of the pair it is: 1 against the sun, 0 against the ring
    rim_factors: Both = (NEUTRAL, NEUTRAL)  # Y_B
    slant: Floats = 0.0  # rad, of the planet against its mate at the nominal load; only the roots count it

    @property
    def internal(self) -> bool:
        return self.planet == 0


@dataclass(frozen=True)
class CaseWalls:
    """The two walls that hold the bearings of a gear pair."""

    unevenness: float  # by how much their bearings' forces differ, in tangential forces
    thickness: float
    elasticity: float


@dataclass(frozen=True)
class GearLoading:
    """The loads, life, shaft, oil and finish of a gear pair. Torques, speed and shaft are the pinion's."""

    torque: Floats  # nominal
    speed: Floats
    life: Floats  # running time
    spectrum: Spectrum
    peak_torque: Floats  # includes all shocks: the application factor is not applied to it
    application_factor: Floats
    bearing_span: Floats
    pinion_offset: Floats  # from the middle of the span
    shaft_diameter: Floats
    viscosity: Floats = USUAL_GRADE  # ISO VG of a mineral oil
    accuracy_grade: int | None = None  # None: that of the finish
    finish: Finish | tuple[Finish, ...] | None = None  # of both or of each; None: its material's usual one
    integral_pinion: Floats = False  # cut on its shaft, which it then stiffens
    planet_mesh: PlanetMesh | None = None  # with it, torque and speed are those of one mesh on the carrier
    dynamic_factor: float | None = None  # K_v at every load; None: computed
    face_factor: float | None = None  # K_Hβ at every load; None: computed
    case: CaseWalls | None = None  # None: the housing gives alike at both bearings
    reversing: bool = False  # the torque changes its sense, and so bends the teeth both ways
    oil: Oil | None = None  # None: scuffing is not checked

    def finishes(self, materials: tuple[GearMaterial, GearMaterial] | None) -> tuple[Finish, Finish]:
        """The finish of the pinion and of the wheel."""
        given = self.finish or (tuple(map(usual_finish, materials)) if materials else HOBBED)
        pinion, wheel = given if isinstance(given, tuple) else (given, given)
        if self.accuracy_grade is not None:
            pinion, wheel = (replace(each, grade=self.accuracy_grade) for each in (pinion, wheel))
        return pinion, wheel

    def validate(self) -> None:
        """Raise InputError if a value lies outside the range of the formulas. Not for arrays."""
        for name in ("torque", "speed", "life", "peak_torque", "bearing_span", "shaft_diameter"):
            if not 0 < getattr(self, name) < math.inf:
                words = name.replace("_", " ")
                raise InputError(f"a gear pair's {words} must be above 0, not {getattr(self, name):g}")
        require("the application factor", self.application_factor, 1, 10)
        require("the pinion's offset", self.pinion_offset, -self.bearing_span, self.bearing_span, " mm")
        require("the oil's viscosity grade", self.viscosity, 10, 1500)
        if self.accuracy_grade is not None:
            require("the accuracy grade", self.accuracy_grade, 1, 11)
        if self.oil:
            require("the oil's load stage", self.oil.load_stage, min(FZG_TORQUES), max(FZG_TORQUES))
