"""The electrical parts on which the proofs rely. They go into the control cabinet, so they have no solid."""

from assemblies.model import Group, Machine, Part
from hoist.sizing.drive.torques import Drive
from hoist.tables.motors import KILOWATT


def list_cabinet(machine: Machine, drive: Drive) -> None:
    def supply(name: str, designation: str, group: Group, *checks: str) -> None:
        part = Part(name, designation, "electrical", "consumable", group, None, loose=True)
        machine.prove(machine.place(part), *checks)

    supply(
        "Brake rectifier",
        f"400 V AC to 180 V DC, to be switched on the DC side, brake gripping within "
        f"{drive.braking.dead_time:g} s, supplied loose",
        "brake",
        "brake.stopping_time",
    )
    if inverter := drive.inverter:
        supply(
            "Inverter",
            f"{inverter.power / KILOWATT:g} kW heavy duty, with brake chopper and brake control, "
            f"torque limit {inverter.torque / 1000:.0f} N·m, ramps of {inverter.ramp:g} s, supplied loose",
            "motor",
            "brake.heat",
            "rope.start",
        )
        supply(
            "Braking resistor",
            f"{inverter.resistor_power / KILOWATT:g} kW continuous, {inverter.resistor_peak / KILOWATT:g} kW "
            "peak, resistance to suit the inverter, supplied loose",
            "motor",
            "brake.heat",
        )
