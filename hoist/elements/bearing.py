"""Rolling bearings: basic rating life (ISO 281), static safety (ISO 76), and limits of speed and thrust."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Annotated

import numpy as np

from hoist.errors import InputError
from hoist.formula import formula
from hoist.kinds import Duration, Floats, Force, Length, Number, Speed, Unit
from hoist.ledger import SILENT, Ledger
from hoist.maths import maximum, where
from hoist.message import Message
from hoist.provenance import constant, magnitude, recorded_as, tabled
from hoist.stated import derived
from hoist.tables import in_words
from hoist.tables.bearings import BALL_FACTORS, TAPERED_CATALOGUE, Bearing

Revolutions = Annotated[Floats, Unit("", "10⁶", 1e-6)]
Factors = tuple[Floats, Floats, Floats, Floats]  # e, Y up to it, X and Y above it

CATALOGUE, ANGULAR_CATALOGUE = "SKF catalogue", "URB catalogue"
ANGULAR_FACTORS = 1.14, 0.55, 0.57, 0.93  # of ISO 281, for two rows at 40°
ANGULAR_STATIC_FACTORS = 1.0, 0.52
BALL_STATIC_FACTORS = 0.6, 0.5
SHALLOW_GROOVES, DEEP_GROOVES = constant(0.25), constant(0.5)  # a ball bearing's thrust over its C_0
RIB_THRUST_RATIO = constant(0.5)  # of the radial load: more tilts the rollers of a cylindrical bearing
RIB_PEAK_FACTOR = constant(3.0)  # the occasional axial load that its ribs may carry, over the continuous one
RIB_FACTORS = {0.2: 0.6, 0.3: 0.4}  # Y by e, for the narrow and the wide series
BALL_EXPONENT, ROLLER_EXPONENT = constant(3.0), constant(10 / 3)  # of the life
STRONGER = "use a heavier series, a roller bearing or a larger bore"


@dataclass(frozen=True)
class BearingDemand:
    """The loads, speed, life and static safety required of a bearing. Forces are magnitudes at full load."""

    radial: float
    axial: float
    speed: float
    life: float | None  # None: it is worked out, and not checked
    spectrum: Sequence[tuple[float, float]]  # pairs of time share and load share
    peak_factor: float
    static_safety: float


@formula("f_0·F_a/C_0", "ISO 281")
def relative_axial_load(f_0: Number, F_a: Force, C_0: Force) -> Number:
    """Relative axial load of a ball bearing."""
    return f_0 * F_a / C_0


@formula("P", "ISO 281")
def equivalent_load(F_r: Force, F_a: Force, e: Number, Y_1: Number, X_2: Number, Y_2: Number) -> Force:
    """Dynamic equivalent load."""
    return where(F_a <= e * F_r, F_r + Y_1 * F_a, X_2 * F_r + Y_2 * F_a)


@formula("P_m", "ISO 281")
def mean_load(k_P: Number, P: Force) -> Force:
    """Constant bearing load that does the same damage as the load spectrum."""
    return k_P * P


@formula("L_10", "ISO 281")
def rating_life(C: Force, P: Force, p: Number) -> Revolutions:
    """Basic rating life.

    >>> round(rating_life(55_300, 10_000, 3) / 1e6)  # bearing 6309, example 1 of the SKF catalogue
    169
    """
    return 1e6 * (C / P) ** p


@formula("L_10h", "ISO 281")
def running_life(L_10: Revolutions, n: Speed) -> Duration:
    """Basic rating life as running time."""
    return L_10 / n


@formula("C_req", "ISO 281")
def required_rating(P: Force, L_h: Duration, n: Speed, p: Number) -> Force:
    """Dynamic load rating that gives the required life."""
    return P * (L_h * n / 1e6) ** (1 / p)


@formula("P_0", "ISO 76")
def static_load(f_max: Number, F_r: Force, F_a: Force, X_0: Number, Y_0: Number) -> Force:
    """Static equivalent load of a bearing at the peak, which is f_max times the nominal load."""
    return f_max * maximum(X_0 * F_r + Y_0 * F_a, F_r)


@formula("S_0", "ISO 76")
def static_safety_factor(C_0: Force, P_0: Force) -> Number:
    """Static safety factor of a bearing."""
    return C_0 / P_0


@formula("F_ap", CATALOGUE)
def rib_capacity(D: Length) -> Force:
    """Continuous axial load that the ribs of a cylindrical roller bearing can carry.

    This is the limit of diameter series 2; that of series 3 is higher.
    """
    return 4.5 * D**1.5


def prove_bearing(ledger: Ledger, bearing: Bearing, demand: BearingDemand) -> None:
    """Record a bearing with its loads, and check `life`, `static`, `speed` and, under thrust, `axial`.

    A check whose result would be infinite, for want of load or of speed, is not made.
    """
    radial, axial, speed = magnitude(demand.radial), magnitude(demand.axial), magnitude(demand.speed)
    source = rating_source(bearing)
    ledger.put(
        "designation", bearing.label, Number, "", "chosen", source if bearing.own else bearing.standard
    )
    ledger.put("dynamic_rating", bearing.dynamic_rating, Force, "C", "table", source)
    ledger.put("static_rating", bearing.static_rating, Force, "C_0", "table", source)
    radial = ledger.put("radial_load", radial, Force, "F_r", "solved", "equilibrium")
    if not bearing.adjusted:  # that of an adjusted one is recorded as it is worked out
        axial = ledger.put("axial_load", axial, Force, "F_a", "solved", "equilibrium")
    check_bearing(ledger, bearing, replace(demand, radial=radial, axial=axial, speed=speed))


def check_bearing(ledger: Ledger, bearing: Bearing, demand: BearingDemand) -> None:
    """Check a bearing's speed, thrust, life and static safety, without recording its data and loads."""
    if demand.speed:
        hint = "use a smaller bearing"
        ledger.at_most(
            "speed",
            demand.speed,
            tabled("limiting speed", bearing.limiting_speed),
            rating_source(bearing),
            Speed,
            hint,
        )
    if demand.axial:
        _check_thrust(ledger, bearing, demand.radial, demand.axial, demand.peak_factor)
    if demand.radial or demand.axial:
        if demand.speed:
            equivalent = partial(_equivalent, bearing=bearing)
            check_life(ledger, bearing.dynamic_rating, life_exponent(bearing.kind), equivalent, demand)
        factors = _static_factors(bearing)
        factors = tabled("factors of ISO 76", factors) if ledger.recording else factors
        check_static(ledger, bearing.static_rating, factors, demand)
    note_method(ledger)
    if bearing.own and bearing.own.assumed:
        ledger.assume(bearing.own.assumption)
    if unconfirmed := [name.replace("_", " ") for name in bearing.unconfirmed if name != "e" or demand.axial]:
        ledger.unconfirmed("Bearing {}: {}.", bearing.designation, in_words(unconfirmed))


def rating_source(bearing: Bearing) -> str:
    if bearing.own:
        return Message("{}, for the pair", bearing.own.source) if bearing.pieces > 1 else bearing.own.source
    source = TAPERED_CATALOGUE if bearing.taper else ANGULAR_CATALOGUE if bearing.pieces > 1 else CATALOGUE
    return Message("{}, for the pair", source) if bearing.pieces > 1 else source


def life_exponent(kind: str) -> float:
    return BALL_EXPONENT if kind in ("ball", "angular") else ROLLER_EXPONENT


def check_life(
    ledger: Ledger, rating: float, exponent: float, equivalent: Callable[..., Floats], demand: BearingDemand
) -> None:
    """Record a bearing's life, and check it if one is required. `equivalent` gives the equivalent load P."""
    radial, axial, spectrum = demand.radial, demand.axial, demand.spectrum
    times, shares = np.array(spectrum, dtype=float).reshape(-1, 2).T
    if not ((times >= 0).all() and (shares >= 0).all() and times @ shares > 0):
        raise InputError(f"the load spectrum {spectrum} needs shares of at least 0, and some time under load")
    full = equivalent(ledger, radial=radial, axial=axial)
    # A ball bearing's axial factors change with the load, so each step has its own equivalent load.
    steps = equivalent(SILENT, radial=radial * shares, axial=axial * shares) / full
    factor = float(times @ steps**exponent / times.sum()) ** (1 / exponent)
    factor = ledger.put(
        "spectrum_factor", factor, Number, "k_P", "solved", "Palmgren-Miner rule over the load spectrum"
    )
    mean = ledger.calc("mean_load", mean_load, factor, full)
    revolutions = ledger.calc(
        "rating_life", rating_life, recorded_as("dynamic_rating", rating), mean, exponent
    )
    reached = ledger.calc("life", running_life, revolutions, demand.speed)
    if demand.life is not None:
        ledger.at_least("life", reached, demand.life, "ISO 281", Duration, STRONGER)


def check_static(ledger: Ledger, rating: float, factors: tuple[float, float], demand: BearingDemand) -> None:
    """Check a bearing's static safety at the peak load (ISO 76). `factors` are X_0 and Y_0."""
    peak = ledger.calc("static_load", static_load, demand.peak_factor, demand.radial, demand.axial, *factors)
    if not peak:  # thrust alone on cylindrical rollers, which fails their check of the axial load
        return
    safety = ledger.calc("static_safety", static_safety_factor, recorded_as("static_rating", rating), peak)
    ledger.at_least("static", safety, demand.static_safety, "ISO 76", hint=STRONGER)


def ball_factors(ledger: Ledger, f0: float, static_rating: float, axial: Floats) -> Factors:
    """The factors e, Y_1, X_2 and Y_2 for the equivalent load of a deep groove ball bearing (ISO 281)."""
    relative = ledger.calc("relative_axial_load", relative_axial_load, f0, axial, static_rating)
    loads, limits, weights = BALL_FACTORS
    return np.interp(relative, loads, limits), 0.0, 0.56, np.interp(relative, loads, weights)


def _equivalent(ledger: Ledger, bearing: Bearing, radial: Floats, axial: Floats) -> Floats:
    if bearing.kind == "ball":
        factors = ball_factors(ledger, bearing.f0, bearing.static_rating, axial)
    elif bearing.kind == "angular":
        factors = ANGULAR_FACTORS
    elif bearing.taper:
        y = bearing.taper.y
        factors = (bearing.e, 0.0, 0.4, y) if bearing.adjusted else (bearing.e, 1.12 * y, 0.67, 1.68 * y)
    elif bearing.kind == "cylindrical":
        factors = bearing.e, 0.0, 0.92, RIB_FACTORS[bearing.e]
    else:
        factors = bearing.e, 0.45 * _contact_cotangent(bearing), 0.67, 0.67 * _contact_cotangent(bearing)
    if ledger.recording:
        factors = tabled("factors of ISO 281", factors)
    return ledger.calc("equivalent_load", equivalent_load, radial, axial, *factors)


def _static_factors(bearing: Bearing) -> tuple[float, float]:
    if bearing.kind == "ball":
        return BALL_STATIC_FACTORS
    if bearing.kind == "angular":
        return ANGULAR_STATIC_FACTORS
    if bearing.taper:
        return 0.5 * bearing.pieces, bearing.taper.y0 * bearing.pieces
    return 1.0, 0.44 * _contact_cotangent(bearing) if bearing.kind == "spherical" else 0.0


def _contact_cotangent(bearing: Bearing) -> float:
    """Cotangent of the contact angle of a spherical roller bearing, from e = 1.5 tan α (ISO 281)."""
    return 1.5 / bearing.e


def _check_thrust(ledger: Ledger, bearing: Bearing, radial: float, axial: float, peak_factor: float) -> None:
    """Check a bearing's axial load. Only deep groove balls and cylindrical rollers have a limit for it."""
    hint = "use a larger or a spherical roller bearing, or a smaller helix angle"
    if bearing.kind == "ball":
        # More would push the balls over the raceway's edge; small and light bearings have shallow grooves.
        share = SHALLOW_GROOVES if bearing.bore <= 12 or bearing.light else DEEP_GROOVES
        peak = derived("peak_thrust", "f_max * F_a", f_max=peak_factor, F_a=axial)
        ledger.at_most(
            "axial",
            peak,
            derived("allowed_thrust", "c * C_0", c=share, C_0=bearing.static_rating),
            CATALOGUE,
            Force,
            hint,
        )
    elif not bearing.locates:
        ledger.at_most("axial", axial, 0.0, bearing.standard, Force, "an NU takes no thrust: use an NUP")
    elif bearing.kind == "cylindrical":
        ribs = ledger.calc("rib_capacity", rib_capacity, bearing.outside)
        ledger.at_most(
            "axial",
            axial,
            min(ribs, derived("allowed_thrust", "c * F_r", c=RIB_THRUST_RATIO, F_r=radial)),
            CATALOGUE,
            Force,
            hint,
        )
        peak = derived("peak_thrust", "f_max * F_a", f_max=peak_factor, F_a=axial)
        ledger.at_most(
            "peak_axial",
            peak,
            derived("allowed_peak_thrust", "c * F_ap", c=RIB_PEAK_FACTOR, F_ap=ribs),
            CATALOGUE,
            Force,
            hint,
        )
        ledger.not_checked("Heat at the ribs of cylindrical roller bearings under axial load.")


def note_method(ledger: Ledger) -> None:
    ledger.assume(
        "Bearing life is the basic rating life (90 % survival) at constant speed and normal clearance."
    )
    ledger.not_checked("Bearings: the effect of lubrication and dirt on life, and the least load.")
