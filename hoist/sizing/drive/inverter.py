"""Rates the inverter and the braking resistor that spare the brake its ordinary stops."""

import math
from dataclasses import dataclass

from hoist.elements import inverter as formulas
from hoist.kinds import Power
from hoist.ledger import ROUNDING, Ledger
from hoist.provenance import constant, recorded_as
from hoist.sizing.drive.braking import Braking
from hoist.sizing.drive.running import Setting
from hoist.sizing.tools.series import round_up
from hoist.tables.motors import KILOWATT

OVERLOAD, OVERLOAD_TIME = constant(1.5), 60.0  # of the rated current, and s: the usual rating for heavy duty
# The powers of IEC 60072-1 in kW, for which inverters are sold.
POWERS = (
    0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45, 55, 75, 90, 110, 132, 160,
    200, 250, 315, 400, 500,
)  # fmt: skip
RESISTOR_STEP = 0.1 * KILOWATT
# Over the peak of the line's voltage. Most choppers start higher, and so take more.
CHOPPER_MARGIN = constant(1.15)
RESISTANCES = (1.0, 1.2, 1.5, 1.8, 2.2, 2.7, 3.3, 3.9, 4.7, 5.6, 6.8, 8.2)  # E12, in each decade
RESISTANCE_TOLERANCE = 0.1


@dataclass(frozen=True)
class Inverter:
    power: float
    setting: Setting
    resistance: float  # Ω
    resistor_power: float  # continuous
    resistor_peak: float


def size_inverter(ledger: Ledger, braking: Braking, setting: Setting, inertia: float) -> Inverter:
    """Size the inverter for its torque limit, and the braking resistor for lowering and stopping."""
    ledger, load, motor = ledger.scope("inverter"), braking.load, braking.load.motor
    torques = setting.weakening, setting.torque_limit, motor.torque
    least = ledger.calc("least_power", formulas.least_inverter_power, motor.power, *torques, OVERLOAD)
    sold = (each * KILOWATT for each in POWERS)
    power = next((each for each in sold if each >= least * (1 - ROUNDING)), round_up(least, KILOWATT))
    ledger.put("power", power, Power, "P_U", "chosen", "the next usual size")

    lowering = (
        load.lowering_torque,
        braking.speed,
        recorded_as("brake.planned_inertia", inertia),
        load.starts_per_hour,
    )
    steady = ledger.calc("resistor_power", formulas.resistor_power, *lowering)
    peak = ledger.calc("resistor_peak", formulas.resistor_peak_power, setting.greatest_torque, braking.speed)
    link = ledger.calc(
        "chopper_voltage",
        formulas.chopper_voltage,
        CHOPPER_MARGIN,
        recorded_as("motor.voltage", motor.supply.voltage),
    )
    largest = ledger.calc("largest_resistance", formulas.largest_resistance, link, peak)
    resistance = _resistance_within(largest / (1 + RESISTANCE_TOLERANCE))
    ledger.put("resistance", resistance, formulas.Resistance, "R", "chosen", "series E12, with its tolerance")
    ledger.assume(
        "An inverter with a braking resistor slows the motor to rest before the brake closes. The brake "
        "holds the load, slips only in an emergency, and closes whenever the inverter trips."
    )
    ledger.assume(
        "When the inverter trips or loses its supply, the brake's current must be cut within {:g} s. An "
        "emergency stop by hand must cut it no later.",
        setting.trip_delay,
    )
    ledger.assume(
        "Set the inverter's torque limit to {:g} N·m, which is {:.0%} of the motor's rated torque, and lock "
        "it. All proofs rely on it: the motor must never run on the mains.",
        *(setting.torque_limit / 1000, setting.torque_limit / motor.torque),
    )
    ledger.unconfirmed("The tolerance of the inverter's torque limit, and the voltage of its chopper.")
    return Inverter(
        power, setting, resistance, round_up(steady, RESISTOR_STEP), round_up(peak, RESISTOR_STEP)
    )


def _resistance_within(largest: float) -> float:
    decade = 10.0 ** math.floor(math.log10(largest))
    return float(f"{max(step * decade for step in RESISTANCES if step * decade <= largest):.2g}")
