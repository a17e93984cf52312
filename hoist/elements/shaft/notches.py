"""The kinds of notch in a shaft (DIN 743-2). Each has the diameter and bore for its nominal stresses."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from hoist.elements.shaft import factors
from hoist.elements.shaft.factors import NO_EFFECT
from hoist.elements.shaft.steel import Steel
from hoist.errors import InputError
from hoist.ledger import Ledger
from hoist.provenance import constant, recorded_as, scalar, tabled
from hoist.stated import chosen

Mode = Literal["tension", "bending", "torsion"]

SHOULDER_CONSTANTS = tabled(
    "shoulder constants",
    {  # A, B, C and z of DIN 743-2, table 3
        "tension": (0.62, 3.5, 0.0, 0),
        "bending": (0.62, 5.8, 0.2, 3),
        "torsion": (3.4, 19.0, 1.0, 2),
    },
)
ROUND_GROOVE_CONSTANTS = tabled(
    "round groove constants",
    {
        "tension": (0.22, 1.37, 0.0, 0),
        "bending": (0.2, 2.75, 0.0, 0),
        "torsion": (0.7, 10.3, 0.0, 0),
    },
)
# DIN 743 has no α for these two. They are Shigley's estimates (Mechanical Engineering Design, table 7-1).
KEYWAY_CONCENTRATION = tabled("keyway concentration", {"tension": 2.14, "bending": 2.14, "torsion": 3.0})
GROOVE_CONCENTRATION = tabled("groove concentration", {"tension": 5.0, "bending": 5.0, "torsion": 3.0})
# Where the formula for a shoulder holds.
LARGEST_DIAMETER_RATIO = 0.98
LEAST_RADIUS_RATIO = 0.03
LARGEST_CONCENTRATION = 6.0

GROOVE_CONSTANTS = tabled(
    "groove constants",
    {  # the weight of the structural radius; c, A and B; the largest notch factor
        "tension": (2.9, (0.9, 1.27, 1.17), 4.0),
        "bending": (2.9, (0.9, 1.14, 1.08), 4.0),
        "torsion": (1.0, (1.0, 1.48, 0.45), 2.5),
    },
)
KEYED_SPECIMEN = constant(40.0)  # d_BK
PRESSED_IN_TORSION = constant(0.65)
GROOVED_SPECIMEN = constant(30.0)
GROOVED_SPECIMEN_ROUGHNESS = constant(20.0)


class Effect(NamedTuple):
    """The factors by which a notch and its roughness weaken a shaft under one kind of stress."""

    notch_factor: float
    roughness_factor: float
    constraint: float = 1.0  # α, or else β, of a notch all round the shaft: it hinders yielding


@dataclass(frozen=True)
class Plain:
    """A length of shaft without a notch."""

    diameter: float
    roughness: float
    bore: float = 0.0

    def effect(self, ledger: Ledger, mode: Mode, steel: Steel) -> Effect:
        return Effect(NO_EFFECT, _roughness(ledger, "roughness_factor", self.roughness, mode, steel))

    def concentration(self, mode: Mode) -> float:
        return NO_EFFECT


@dataclass(frozen=True)
class Shoulder:
    """A step from `diameter` up to `shoulder_diameter`, with a fillet."""

    diameter: float
    shoulder_diameter: float
    radius: float
    roughness: float
    bore: float = 0.0

    def effect(self, ledger: Ledger, mode: Mode, steel: Steel) -> Effect:
        d, r = self.diameter, self.radius
        if not (self.shoulder_diameter > d and r > 0):
            raise InputError(
                f"a shoulder from {d:g} to {self.shoulder_diameter:g} mm with a fillet of {r:g} mm cannot be "
                "proven: it must step up, and its fillet must be above 0"
            )
        t, constants = _depth(ledger, mode, self.step), self._constants(mode)
        alpha = ledger.calc("concentration", factors.shoulder_concentration, d, t, r, *constants)
        if r / t < LEAST_RADIUS_RATIO or alpha > LARGEST_CONCENTRATION:
            ledger.warn(
                "The shoulder from {:g} to {:.4g} mm with a fillet of {:g} mm is sharper than DIN "
                "743-2 covers; its stress concentration is extrapolated.",
                *(d, self.shoulder_diameter, r),
            )
        if mode == "torsion":
            gradient = ledger.calc("gradient", factors.shear_gradient, r)
        else:
            gradient = ledger.calc("gradient", factors.normal_gradient, d, t, r)
        beta = ledger.calc(
            "notch_factor", factors.supported_notch_factor, alpha, gradient, steel.yield_strength
        )
        return Effect(beta, _roughness(ledger, "roughness_factor", self.roughness, mode, steel), alpha)

    def concentration(self, mode: Mode) -> float:
        return float(
            factors.shoulder_concentration(self.diameter, self.step, self.radius, *self._constants(mode))
        )

    @property
    def step(self) -> float:
        """A step too low for the formula counts as the lowest that it covers, which is the sharper notch."""
        return (max(self.shoulder_diameter, self.diameter / LARGEST_DIAMETER_RATIO) - self.diameter) / 2

    def _constants(self, mode: Mode) -> tuple[float, ...]:
        return SHOULDER_CONSTANTS[mode]


class ThreadRoot(Shoulder):
    """The root of a worm's thread: a single round groove, with the stress gradient of a shoulder."""

    def _constants(self, mode: Mode) -> tuple[float, ...]:
        return ROUND_GROOVE_CONSTANTS[mode]


@dataclass(frozen=True)
class KeySeat:
    """One or two keyways under a hub. The factors are measured on whole joints, roughness included."""

    diameter: float
    count: int = 1
    bore: float = 0.0

    def effect(self, ledger: Ledger, mode: Mode, steel: Steel) -> Effect:
        if self.count not in (1, 2):
            raise InputError(f"a seat has {self.count} keyways; DIN 743 covers 1 or 2")
        measured = factors.keyway_shear_factor if mode == "torsion" else factors.keyway_normal_factor
        specimen = ledger.calc("specimen_factor", measured, steel.tensile_strength)
        sizes = _size_factors(ledger, specimen, KEYED_SPECIMEN, self.diameter)
        return Effect(
            ledger.calc("notch_factor", factors.keyway_notch_factor, specimen, *sizes, self.count), NO_EFFECT
        )

    def concentration(self, mode: Mode) -> float:
        return KEYWAY_CONCENTRATION[mode]


@dataclass(frozen=True)
class PressSeat:
    """The edge of a hub that is pressed on without a key. The factors are measured on whole joints."""

    diameter: float
    bore: float = 0.0

    def effect(self, ledger: Ledger, mode: Mode, steel: Steel) -> Effect:
        share = PRESSED_IN_TORSION if mode == "torsion" else NO_EFFECT
        specimen = ledger.calc("specimen_factor", factors.press_fit_factor, steel.tensile_strength, share)
        sizes = _size_factors(ledger, specimen, KEYED_SPECIMEN, self.diameter)
        return Effect(
            ledger.calc("notch_factor", factors.keyway_notch_factor, specimen, *sizes, NO_EFFECT), NO_EFFECT
        )

    def concentration(self, mode: Mode) -> float:
        return NO_EFFECT  # the fit weakens the shaft by fretting, not by its form


@dataclass(frozen=True)
class RingGroove:
    """A rectangular groove down to `diameter` in a shaft of `shoulder_diameter`."""

    diameter: float
    shoulder_diameter: float
    width: float
    radius: float
    roughness: float
    bore: float = 0.0

    @property
    def depth(self) -> float:
        return (self.shoulder_diameter - self.diameter) / 2

    def effect(self, ledger: Ledger, mode: Mode, steel: Steel) -> Effect:
        depth = _depth(ledger, mode, self.depth)
        if not (depth > 0 and self.width > 0 and self.radius >= 0):
            raise InputError(
                f"a groove {depth:g} mm deep and {self.width:g} mm wide with corners of {self.radius:g} mm "
                "cannot be proven: depth and width must be above 0, and the radius at least 0"
            )
        weight, constants, limit = GROOVE_CONSTANTS[mode]
        radius = ledger.calc(
            "effective_radius", factors.effective_radius, self.radius, weight, steel.yield_strength
        )
        specimen = ledger.calc(
            "specimen_factor", factors.groove_factor, depth, self.width, radius, *constants
        )
        sizes = _size_factors(ledger, specimen, GROOVED_SPECIMEN, self.diameter)
        beta = ledger.calc("notch_factor", factors.groove_notch_factor, specimen, *sizes, limit)
        own = _roughness(ledger, "own_roughness_factor", self.roughness, mode, steel)
        tested = _roughness(ledger, "specimen_roughness_factor", GROOVED_SPECIMEN_ROUGHNESS, mode, steel)
        roughness = ledger.calc("roughness_factor", factors.relative_roughness_factor, own, tested)
        return Effect(beta, roughness, specimen)

    def concentration(self, mode: Mode) -> float:
        return GROOVE_CONCENTRATION[mode]


Notch = Plain | Shoulder | KeySeat | PressSeat | RingGroove


def _depth(ledger: Ledger, mode: Mode, depth: float) -> float:
    """Mark a notch's depth, which its section records once for all kinds of stress."""
    return (
        recorded_as(f"{ledger.prefix.removesuffix(mode + '.')}notch_depth", depth)
        if ledger.recording
        else depth
    )


def _roughness(ledger: Ledger, key: str, roughness: float, mode: Mode, steel: Steel) -> float:
    weight = factors.SHEAR_ROUGHNESS if mode == "torsion" else NO_EFFECT
    return scalar(
        ledger.calc(
            key,
            factors.roughness_factor,
            chosen(
                f"{ledger.prefix.removesuffix(mode + '.')}roughness", roughness, "the finish on the drawing"
            )
            if ledger.recording
            else roughness,
            steel.tensile_strength,
            weight,
        )
    )


def _size_factors(ledger: Ledger, factor: float, specimen: float, diameter: float) -> tuple[float, float]:
    return (
        ledger.calc("specimen_size_factor", factors.notch_size_factor, specimen, factor),
        ledger.calc("notch_size_factor", factors.notch_size_factor, diameter, factor),
    )
