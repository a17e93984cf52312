"""The suns' shafts: the neck beside each sun's teeth, and the spline that drives sun 2."""

import math
from dataclasses import replace

from hoist.changes import LESS_TORQUE
from hoist.elements.brake import spline_pressure
from hoist.elements.gear_drum import peak_torque
from hoist.elements.shaft import KeySeat, Shoulder
from hoist.elements.shaft.places import thickest
from hoist.errors import NoDesignError
from hoist.kinds import Number, Stress
from hoist.ledger import Ledger
from hoist.provenance import constant, tabled
from hoist.shapes.brakes import SPLINE_CHAMFER
from hoist.shapes.drum_gears import BUTTON, PLAY, SUN_GAP, Carrier, SplinedSun
from hoist.sizing.components.brakes.pack import SPLINE_SHARE
from hoist.sizing.components.service import Service
from hoist.sizing.components.shafts.proof import ProvenShaft
from hoist.sizing.components.shafts.turning import GROUND, Turning
from hoist.sizing.components.still_parts import HINT, check_section, yield_strength
from hoist.sizing.concepts.planetary.stage import PlanetaryStage
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.series import round_up
from hoist.sizing.tools.settle import enlarge
from hoist.stated import derived, dimension
from hoist.tables.materials import material
from hoist.tables.splines import SPLINES, Spline

NECK = "neck"  # the role of the section beside a sun
UNDER_ROOT = 0.5  # a neck is this much thinner than the root circle, so that the cutter runs out over it
SPLINE_PRESSURE = constant(0.5)  # of the hub's yield strength, at the peak: the flanks must stay free to rock
HUB_PER_SPLINE = 1.4
SPLINE_LENGTHS = (0.7, 1.0, 1.3)  # over the minor diameter


def neck_within(root: float) -> float:
    return math.floor(2 * (root - UNDER_ROOT)) / 2


def neck_fillet(neck: float) -> float:
    return round_up(neck / 10, 0.5)


def sun_steel(stage: PlanetaryStage) -> str:
    steel = stage.materials[0].name
    if not material(steel).size_group:
        raise NoDesignError(
            "the sun of stage {} is cut on its shaft: give it a steel, not {}", stage.index + 1, steel
        )
    return steel


def least_sun_root(steel: str, torque: float, moment: float, service: Service) -> float:
    """The least root diameter of a sun for which the shaft's neck beside its teeth holds these loads."""

    def too_thin(neck: float) -> bool:
        notch = Shoulder(neck, 2 * neck, neck_fillet(neck), GROUND)
        return not holds(check_section, notch, (steel, 1.7 * neck), moment, torque, service, True)

    least = round_up(math.cbrt(service.peak_factor * torque / 100), 0.5)  # no steel does with less
    return enlarge(least, too_thin, lambda neck: neck + round_up(neck / 100, 0.5)) + UNDER_ROOT


def _neck(stage: PlanetaryStage, spline: Spline) -> float:
    return min(neck_within(stage.sun_root), spline.minor - 1)


def choose_spline(stage: PlanetaryStage, hub: str, torque: float, service: Service) -> tuple[Spline, float]:
    """The smallest spline for sun 2 that holds and leaves room for a strong enough neck, and its length."""
    for spline in SPLINES:
        neck, blank = _neck(stage, spline), max(spline.major, stage.sun_tip)
        notch, steel = Shoulder(neck, blank, neck_fillet(neck), GROUND), (sun_steel(stage), blank)
        if neck < neck_within(stage.sun_root) and not holds(
            check_section, notch, steel, 0.0, torque, service
        ):
            continue
        for share in SPLINE_LENGTHS:
            length = round_up(share * spline.minor)
            if holds(_prove_spline, spline, length, steel, hub, torque, service):
                return spline, length
    raise NoDesignError(
        "no ISO 14 spline carries the {:.0f} N·m between the planetary stages",
        torque / 1000,
        changes=LESS_TORQUE,
    )


def turn_sun(stage: PlanetaryStage, carrier: Carrier, start: float, neck: float, end: float) -> Turning:
    """Begin a sun's shaft: teeth from its tip at `start`, and then a ground neck up to `end`."""
    turning = Turning(start)
    width = carrier.middle + stage.sun.width / 2 - start
    turning.pinion("sun", stage.sun_root, replace(stage.sun, width=width))
    turning.to(end, NECK, neck, fillet=neck_fillet(neck))
    turning.sections[-1] = replace(turning.sections[-1], roughness=GROUND)
    return turning


def lay_out_sun(
    stage: PlanetaryStage, carrier: Carrier, spline: Spline, hub: tuple[float, float], hub_diameter: float
) -> SplinedSun:
    """The shaft of sun 2, from its own `carrier` to the end of the splined `hub` that drives it."""
    neck = _neck(stage, spline)
    turning = turn_sun(stage, carrier, carrier.inside[0] + BUTTON[1], neck, hub[0])
    turning.to(hub[1] + SUN_GAP - BUTTON[1] - PLAY, "spline", spline.major)
    return SplinedSun(turning.shaft(), turning.start, spline, hub, hub_diameter, math.ceil(neck / 2.5))


def prove_sun(
    ledger: Ledger, stage: PlanetaryStage, sun: SplinedSun, hub: str, torque: float, service: Service
) -> None:
    """Prove the neck and the spline of sun 2, which floats and so carries nothing but torque."""
    *_, neck, splined = sun.shaft.sections
    steel = sun_steel(stage), thickest(sun.shaft)
    notch = Shoulder(neck.diameter, max(splined.diameter, stage.sun_tip), neck.fillet, neck.roughness)
    check_section(ledger.train_scope("shaft2.neck"), notch, steel, 0.0, torque, service)
    _prove_spline(
        ledger.train_scope("shaft2.spline"), sun.spline, splined.length, steel, hub, torque, service
    )
    *_, shoulder, end = sun.shaft.edges
    ledger.train_scope("shaft2").exhibit(
        ProvenShaft(sun.shaft, {"neck": shoulder, "spline": (shoulder + end) / 2})
    )
    ledger.assume("The spline of sun 2 counts as a keyway's notch in its minor diameter.")


def _prove_spline(
    ledger: Ledger,
    spline: Spline,
    length: float,
    steel: tuple[str, float],
    hub: str,
    torque: float,
    service: Service,
) -> None:
    ledger.put("designation", spline.designation, Number, "", "chosen", "the smallest that holds")
    peak = ledger.calc("peak_torque", peak_torque, service.peak_factor, torque)
    flanks = (
        spline.minor,
        spline.major,
        SPLINE_CHAMFER,
        tabled("ISO 14", spline.count),
        dimension("length", length),
        SPLINE_SHARE,
    )
    weaker = min(yield_strength(hub, spline.minor), yield_strength(*steel))
    allowed = derived("allowed_pressure", "c * R_e", c=SPLINE_PRESSURE, R_e=weaker)
    pressure = ledger.calc("pressure", spline_pressure, peak, *flanks)
    ledger.at_most("pressure", pressure, allowed, "half the yield strength", Stress, HINT)
    check_section(ledger, KeySeat(spline.minor), steel, 0.0, torque, service)
