"""Rates the inverter and the braking resistor that spare the brake its ordinary stops."""

from dataclasses import dataclass

from hoist.elements import inverter as formulas
from hoist.kinds import Power, Time
from hoist.ledger import ROUNDING, Ledger
from hoist.sizing.drive.braking import Braking
from hoist.sizing.tools.series import round_up
from hoist.tables.motors import KILOWATT

OVERLOAD = 1.5  # of the rated current, for 60 s: the usual rating for heavy duty
# The powers of IEC 60072-1 in kW, for which inverters are sold.
POWERS = (
    0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45, 55, 75, 90, 110, 132, 160,
    200, 250, 315, 400, 500,
)  # fmt: skip
RESISTOR_STEP = 0.1 * KILOWATT


@dataclass(frozen=True)
class Inverter:
    power: float
    torque: float  # that it gives and limits the motor to
    ramp: float  # from rest to full speed, and back
    resistor_power: float  # continuous
    resistor_peak: float


def size_inverter(
    ledger: Ledger, braking: Braking, run_up_torque: float, inertia: float, ramp: float
) -> Inverter:
    """Size the inverter and its braking resistor, for the same run-up torque as a start on the mains."""
    ledger, load, motor = ledger.scope("inverter"), braking.load, braking.load.motor
    least = ledger.calc(
        "least_power", formulas.least_inverter_power, motor.power, run_up_torque, motor.torque, OVERLOAD
    )
    sold = (each * KILOWATT for each in POWERS)
    power = next((each for each in sold if each >= least * (1 - ROUNDING)), round_up(least, KILOWATT))
    ledger.put("power", power, Power, "P_U", "chosen", "the next usual size")
    ledger.put("ramp", ramp, Time, "t_U", "chosen", "the asked time")
    lowering = load.lowering_torque, braking.speed, inertia, load.starts_per_hour
    steady = ledger.calc("resistor_power", formulas.resistor_power, *lowering)
    peak = ledger.calc("resistor_peak", formulas.resistor_peak_power, run_up_torque, braking.speed)
    ledger.assume(
        "An inverter with a braking resistor slows the motor to rest before the brake closes. The brake "
        "slips only in an emergency, and closes whenever the inverter trips. Gears and shafts are proven for "
        "the torques of a start on the mains, which the inverter does not exceed."
    )
    return Inverter(
        power, run_up_torque, ramp, round_up(steady, RESISTOR_STEP), round_up(peak, RESISTOR_STEP)
    )
