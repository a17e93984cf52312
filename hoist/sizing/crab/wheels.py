"""The wheels: their proportions, and their proof to FEM 1.001."""

import numpy as np

from hoist.elements import steelwork
from hoist.elements import wheel as formulas
from hoist.elements.shaft import strength_at
from hoist.kinds import Force, Length, Number, Stress
from hoist.ledger import Ledger
from hoist.shapes.crabs import WHEEL_STEEL, Wheel
from hoist.sizing.components.service import Service
from hoist.sizing.crab.loads import WheelLoads, travel_speed
from hoist.sizing.tools.series import round_up
from hoist.stated import FRAME, derived, dimension, solved
from hoist.tables.materials import material
from hoist.tables.travel import Rail

DIAMETERS = (160, 200, 250, 315, 400, 500, 630, 710, 800, 900, 1000, 1120, 1250)
PLAY = 10.0  # between the rail's head and the flanges, both sides together
RULING_SECTION = 1.5  # widths: the diameter of the bar that is quenched as slowly as a wheel
HINT = "use a wider mounting.rail, or leave it out"


def wheel_of(diameter: float, rail: Rail) -> Wheel:
    """The flanges' proportions are our own."""
    height = round_up(10 + diameter / 80, 2.5)
    tread, flange = rail.head + PLAY, round_up(10 + diameter / 40, 2.5)
    tensile, _ = strength_at(material(WHEEL_STEEL), RULING_SECTION * (tread + 2 * flange))
    return Wheel(float(diameter), tread, height, flange, 100 * (tensile // 100))


def prove_wheel(ledger: Ledger, wheel: Wheel, rail: Rail, loads: WheelLoads, service: Service) -> None:
    """Prove the tread of the wheel that carries most, and a flange."""
    diameter = ledger.put("diameter", wheel.diameter, Length, "D", "chosen", "the smallest that holds")
    strength = strength_at(material(WHEEL_STEEL), RULING_SECTION * wheel.width)[1]
    tensile = ledger.put("tensile_strength", wheel.strength, Stress, "R_m", "table", "its material")
    speed = ledger.calc("speed", formulas.wheel_speed, travel_speed(service), diameter)
    factors = (
        ("limiting_pressure", formulas.limiting_pressure(tensile), Stress, "P_L"),
        ("speed_factor", formulas.speed_factor(speed), Number, "c_1"),
        ("group_factor", formulas.group_factor(service.task.duty.group), Number, "c_2"),
    )
    limit, *rest = (ledger.put(*each, "table", formulas.WHEELS) for each in factors)
    allowed = ledger.calc("allowed_pressure", formulas.allowed_pressure, limit, *rest)
    width = ledger.calc("useful_width", formulas.useful_width, rail.head, rail.corner)

    worst = np.argmax(formulas.mean_load(loads.empty, loads.full))
    mean = ledger.calc(
        "mean_load",
        formulas.mean_load,
        solved("empty_load", loads.empty[worst], FRAME),
        solved("full_load", loads.full[worst], FRAME),
    )
    pressure = ledger.calc("pressure", formulas.pressure, mean, width, diameter)
    ledger.at_most("pressure", pressure, allowed, formulas.WHEELS, Stress, HINT)
    largest = ledger.put(
        "largest_load", loads.largest.max(), Force, "P_III", "solved", "load cases I and III"
    )
    peak = ledger.calc("peak_pressure", formulas.pressure, largest, width, diameter)
    ledger.at_most(
        "peak_pressure",
        peak,
        derived("allowed_peak_pressure", "c * P_L", c=formulas.EXCEPTIONAL_PRESSURE, P_L=limit),
        formulas.WHEELS,
        Stress,
        HINT,
    )

    sizes = dimension("flange_height", wheel.flange_height), dimension("flange_width", wheel.flange_width)
    stress = ledger.calc(
        "flange_stress", formulas.flange_stress, solved("side_force", loads.side.max(), FRAME), *sizes
    )
    ledger.at_most(
        "flange",
        stress,
        derived("allowed_stress", "R_e / nu", R_e=strength, nu=steelwork.REGULAR_SAFETY),
        steelwork.FEM,
        Stress,
        HINT,
    )
    ledger.assume("The crab's travel has the hoist's drive group, life and load spectrum.")
