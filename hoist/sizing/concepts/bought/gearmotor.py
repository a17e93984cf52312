"""Estimates the outline of a gearmotor, and shares its loads between the drum's shaft and the torque arm."""

from dataclasses import dataclass, replace

from hoist.elements import gear_unit as formulas
from hoist.errors import InputError
from hoist.kinds import GRAVITY, Force, Length, Torque
from hoist.ledger import Ledger
from hoist.provenance import recorded_as
from hoist.shapes.bought_brakes import BoughtBrake
from hoist.shapes.gearmotors import Envelope
from hoist.sizing.drive.torques import Drive
from hoist.sizing.frame.drum_layout import Rider
from hoist.sizing.frame.gear_units import gearmotor_masses, usual_envelope
from hoist.sizing.tools.record import put_size
from hoist.spec.gearbox import GearboxSpec
from hoist.tables.gear_units import BEVEL, GearUnit
from hoist.tables.motors import Motor

SHORTEST_HUB, LEAST_RADIUS = 2.0, 1.0  # that a spec may give, in bores of the hollow shaft
ESTIMATE = "estimate from the bore"


@dataclass(frozen=True)
class Gearmotor:
    unit: GearUnit
    brake: BoughtBrake  # on the motor's tail
    envelope: Envelope
    mass: float  # with motor and brake
    on_arm: float  # the part of that mass which rests on the torque arm; negative if it lifts the lug
    arm_force: float
    rider: Rider


def lay_out_gearmotor(
    ledger: Ledger, asked: GearboxSpec, unit: GearUnit, drive: Drive, torque: float
) -> Gearmotor:
    """`torque` is the drum's."""
    motor, brake = drive.motor, drive.braking.bought
    assert brake is not None
    e = _envelope(ledger, asked, unit, motor)
    masses = gearmotor_masses(e, unit, motor, brake.size)
    mass, on_arm = sum(m for m, _, _ in masses), sum(m * y for m, y, _ in masses) / e.arm_length
    weight = ledger.put("weight", GRAVITY * mass, Force, "G", "solved", "with motor and brake")
    resting = ledger.put("arm_weight", GRAVITY * on_arm, Force, "G_A", "solved", "statics")
    moment = GRAVITY * sum(m * z for m, _, z in masses)
    moment = ledger.put("shaft_moment", moment, Torque, "M_W", "solved", "statics")
    force = ledger.calc(
        "shaft_force", formulas.shaft_force, torque, recorded_as("arm_length", e.arm_length), weight, resting
    )
    pull = ledger.calc(
        "arm_force", formulas.arm_force, torque, recorded_as("arm_length", e.arm_length), resting
    )
    return Gearmotor(unit, brake, e, mass, on_arm, pull, Rider(unit.bore, e.hub_length, force, moment))


def _envelope(ledger: Ledger, asked: GearboxSpec, unit: GearUnit, motor: Motor) -> Envelope:
    bore = unit.bore
    e = usual_envelope(bore, motor.frame, asked.housing_radius, unit.kind == BEVEL)
    e = replace(e, hub_length=asked.hub_length or e.hub_length, arm_length=asked.arm_length or e.arm_length)
    for key, symbol, value, least in (
        ("hub_length", "l", e.hub_length, SHORTEST_HUB * bore),
        ("housing_radius", "R", e.radius, LEAST_RADIUS * bore),
        ("arm_length", "L", e.arm_length, e.radius),
    ):
        given: float | None = getattr(asked, key)
        if given and given < least:
            raise InputError(
                f"gearbox.{key}: found {given:g} mm; accepted with a bore of {bore:g} mm: "
                f"at least {least:g} mm"
            )
        put_size(ledger, key, value, Length, symbol, given, ESTIMATE)
    if asked.model:
        ledger.warn(
            "The torque arm is drawn for a lug with a hole along the drum, {:g} mm from its axis. The model "
            "is not searched for that lug: compare the two. Centres of gravity are estimates.",
            e.arm_length,
        )
    else:
        ledger.assume(
            "The gearmotor's outline and its centres of gravity are estimates. Before the drum's shaft and "
            "the frame are made, give gearbox.hub_length, arm_length and housing_radius from its drawing."
        )
    return e
