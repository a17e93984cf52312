"""The brake's discs: their sizes, and the proof of linings and splines."""

import math
from collections.abc import Iterator

from hoist.elements import brake as formulas
from hoist.elements.limiters import DYNAMIC_TEST
from hoist.kinds import Length, Mass, Number, Stress, Torque
from hoist.ledger import Ledger, Remedy
from hoist.provenance import constant, scalar, tabled
from hoist.shapes.brakes import SPLINE_CHAMFER, Pack
from hoist.sizing.components.shafts.turning import KeyedSeat
from hoist.sizing.drive.braking import LEAST_FRICTION, MOST_FRICTION, Braking, Stop
from hoist.sizing.drive.inertia import STEEL
from hoist.sizing.tools.series import round_up
from hoist.stated import counted, derived, dimension
from hoist.tables.splines import SPLINES

OUTSIDES = (*range(60, 120, 5), *range(120, 200, 10), *range(200, 501, 20))
COUNTS = (2, 3, 4)  # of inner discs; more do not part when the brake lifts
DIAMETER_RATIO = 0.6  # near 1/√3, which gives the most torque for a pressure
HUB_WALL = 2.5  # at least, between the keyway and the spline

LINING = "organic lining"
HANDBOOK = "The Tribology Handbook, table 8.10: non-asbestos lining, medium duty"
MOST_PRESSURE, HOTTEST = constant(0.7), constant(200.0)  # its working limits
USUAL = "usual limit for dry organic linings"
FASTEST, MOST_WORK, MOST_POWER = constant(30e3), constant(2e3), constant(3e3)  # 30 m/s, 2 J/mm² and 3 W/mm²
STEEL_HEAT = constant(460e3)  # 460 J/(kg·K)
GUIDE_FRICTION = constant(0.12)  # of the discs on their splines and sleeves
SPLINE_SHARE = constant(0.75)
# N/mm² at the peak, on tempered steel that must stay smooth enough to slide.
SLIDING_PRESSURE = constant(80.0)


def packs(
    seat: KeyedSeat, peak: float, diameter: float | None = None, discs: int | None = None
) -> Iterator[Pack]:
    """Disc packs by rising diameter, each on the smallest spline that holds. Given sizes are kept."""
    least = max(1.4 * seat.diameter, seat.diameter + 2 * (seat.key.hub_depth + HUB_WALL))
    for outside in (diameter,) if diameter else OUTSIDES:
        core, steel = max(2.0, round_up(outside / 40, 0.5)), max(2.0, round_up(outside / 60, 0.5))
        for count in (discs,) if discs else COUNTS:
            for spline in (s for s in SPLINES if s.minor >= least):
                inside = max(round(DIAMETER_RATIO * outside), spline.major + 6)
                pack = Pack(count, outside, inside, round_up(max(1.5, steel / 2), 0.5), core, steel, spline)
                if (
                    inside <= 0.8 * outside
                    and formulas.spline_pressure(peak, *_flanks(pack)) <= SLIDING_PRESSURE
                ):
                    yield pack
                    break


def needed_force(pack: Pack, braking: Braking) -> float:
    return float(
        formulas.clamping_force(braking.torque, LEAST_FRICTION, pack.faces, pack.outside, pack.inside)
    )


def prove_pack(
    ledger: Ledger, pack: Pack, braking: Braking, stop: Stop, forces: tuple[float, float], warm: float
) -> float:
    """Prove the discs for the springs' `forces` (worn, new). Return their temperature rise in one stop."""
    _, faces, *size = (
        ledger.put(key, value, kind, symbol, "chosen", "the smallest brake that holds")
        for key, value, kind, symbol in (
            ("inner_discs", pack.count, Number, "i"),
            ("friction_faces", pack.faces, Number, "z"),
            ("outside_diameter", pack.outside, Length, "d_o"),
            ("inside_diameter", pack.inside, Length, "d_i"),
        )
    )
    worn = ledger.calc("worn_torque", formulas.friction_torque, forces[0], LEAST_FRICTION, faces, *size)
    new = ledger.calc("new_torque", formulas.friction_torque, forces[1], MOST_FRICTION, faces, *size)
    ledger.at_least("worn_torque", worn, braking.torque, formulas.WEAR, Torque)
    ledger.at_most("new_torque", new, braking.peak, "the static proofs' peak", Torque, kind="form")

    ledger.put("spline", pack.spline.designation, Number, "", "table", "ISO 14")
    flank = ledger.calc("spline_pressure", formulas.spline_pressure, braking.peak, *_flanks(pack))
    ledger.at_most("spline_pressure", flank, SLIDING_PRESSURE, "usual limit for a sliding spline", Stress)

    lining = ledger.scope("lining").mended_by(Remedy.INERTIA)
    area = lining.calc("area", formulas.friction_area, faces, *size)
    pressure = lining.calc("pressure", formulas.lining_pressure, forces[1], *size)
    speed = lining.calc("speed", formulas.sliding_speed, size[0], stop.speed)
    work = lining.calc("work", formulas.area_work, stop.work, area)
    power = lining.calc("power", formulas.area_power, braking.peak, stop.speed, area)
    # An outer disc between two linings takes the heat of both, and only the steel under them counts.
    steel = STEEL * pack.count * pack.steel * math.pi * (pack.outside**2 - pack.inside**2) / 4
    mass = lining.put("heated_mass", steel, Mass, "m", "solved", "one outer disc for two faces")
    rise = lining.calc("warming", formulas.stop_warming, stop.work, mass, STEEL_HEAT)
    hot = lining.calc("temperature", formulas.temperature, warm, rise)
    hint = "raise brake.factor or choose more motor.poles"
    lining.at_most("pressure", pressure, MOST_PRESSURE, HANDBOOK, Stress)
    lining.at_most("speed", speed, FASTEST, USUAL, formulas.Sliding, hint)
    lining.at_most("work", work, MOST_WORK, USUAL, formulas.AreaWork, hint)
    lining.at_most("power", power, MOST_POWER, USUAL, formulas.AreaPower, hint)
    lining.at_most("temperature", hot, HOTTEST, HANDBOOK, formulas.Temperature, hint)

    guides = (
        LEAST_FRICTION,
        GUIDE_FRICTION,
        faces,
        derived("mean_diameter", "(d_o + d_i) / 2", d_o=size[0], d_i=size[1]),
        pack.spline.minor,
    )
    guided = ledger.calc("guided_torque", formulas.guided_torque, worn, *guides)
    tested = derived("test_torque", "k * T_S", k=DYNAMIC_TEST, T_S=braking.load.lowering_torque)
    ledger.at_least("guided_torque", guided, tested, "the dynamic test load", Torque, "raise brake.factor")
    ledger.unconfirmed(
        "Brake linings: the scatter of friction ({:g} to {:g}), and the limits of sliding "
        "speed, friction work, friction power and spline pressure. Ask the lining's maker.",
        LEAST_FRICTION,
        MOST_FRICTION,
    )
    ledger.not_checked("The life of the brake's linings.")
    return scalar(rise)


def _flanks(pack: Pack) -> tuple[float, float, float, int, float, float]:
    s = pack.spline
    return (
        s.minor,
        s.major,
        SPLINE_CHAMFER,
        tabled("ISO 14", s.count),
        derived(
            "spline_length",
            "i * t",
            i=counted("disc_count", pack.count),
            t=dimension("core_thickness", pack.core),
        ),
        SPLINE_SHARE,
    )
