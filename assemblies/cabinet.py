"""The electrical parts on which the proofs rely. They go into the control cabinet: no solid, and no mass."""

from assemblies.hardware import Fitter
from assemblies.model import Machine
from assemblies.roles import Role
from hoist.sizing.drive.inverter import Inverter
from hoist.tables.motors import KILOWATT


def list_inverter(machine: Machine, inverter: Inverter) -> None:
    fitter = Fitter(machine, "motor")
    text = (
        f"{inverter.power / KILOWATT:g} kW heavy duty, with brake chopper and brake control, "
        f"torque limit {inverter.torque / 1000:.0f} N·m, ramps of {inverter.ramp:g} s, supplied loose"
    )
    fitter.consumable("Inverter", text, "electrical", 0.0, Role.MOTOR, ["brake.heat", "rope.start"])
    text = (
        f"{inverter.resistor_power / KILOWATT:g} kW continuous, {inverter.resistor_peak / KILOWATT:g} kW "
        "peak, resistance to suit the inverter, supplied loose"
    )
    fitter.consumable("Braking resistor", text, "electrical", 0.0, Role.MOTOR, ["brake.heat"])
