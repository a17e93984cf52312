"""A bought gearmotor on the drum's shaft, with its torque arm."""

from functools import partial
from pathlib import Path

import cadquery as cq

from assemblies.bought_brake import place_bought_brake
from assemblies.drum_unit import place_drum
from assemblies.hardware import Fitter
from assemblies.model import Machine, Part
from assemblies.motion import LIFTING
from assemblies.placing import on_axis, shifted
from assemblies.reeving import HELD, SWINGING, place_pin
from assemblies.rigging import place_rigging
from assemblies.roles import Role
from hoist.message import Message, joined
from hoist.shapes.blocks import PLATE
from hoist.shapes.gearmotors import TorqueArm
from hoist.sizing.components.shafts.layout import bore_chamfer
from hoist.sizing.concepts.bought.unit import BoughtUnit
from hoist.sizing.design import Design
from hoist.sizing.frame.drum_layout import RIDER_CLASS
from parts.gear_unit import arm_bracket, arm_strap, gear_unit, makers_model, motor_flange
from parts.motor import motor

IRON = "cast iron"


def assemble(machine: Machine, design: Design[BoughtUnit]) -> None:
    unit, model = design.unit, design.spec.gearbox.model
    drum, rider = unit.outboard.drum, unit.gearmotor.rider
    barrel = place_rigging(machine, unit.outboard.rigging, LIFTING / unit.drive.ratio)
    axle, at = place_drum(machine, unit.outboard, barrel, 0.0), on_axis(rider.shoulder)
    hub = _place_model(machine, unit, at, model) if model else _place_envelope(machine, unit, at)
    machine.prove(hub, "gearbox.*")

    fitter, origin = Fitter(machine, "gearbox"), on_axis(0.0)
    fitter.join(rider.bore, f"H7/{RIDER_CLASS}", hub, axle, "Gear unit on the drum's shaft")
    with machine.turning_with(axle):
        start = drum.shaft.keyways[0].start
        fitter.keys(drum.rider_seat, start, origin, axle, hub, "gear unit", ["key_drum.hub.*"])
        fitter.ring(drum.shaft.grooves[-1], -1, origin, ["shaft_drum.ring.*"])
    upper = on_axis(rider.middle, unit.gearmotor.envelope.arm_length)
    _place_arm(Fitter(machine, "frame", "Torque arm", upper), unit.arm, hub)


def _order(unit: BoughtUnit) -> str:
    """The text to order the gear unit by, with the values that the calculation relies on."""
    row, seat = unit.gearmotor.unit, unit.outboard.drum.rider_seat
    text = Message(
        "i = {:g}, {:g} N·m, overhung load {:g} kN; hollow shaft Ø{:g} H7, keyways DIN 6885 ({}); lug with "
        "a hole Ø{:g}; for IEC {} B5, lying flat, with oil",
        *(row.ratio, row.torque / 1000, row.overhung_load / 1000, row.bore, seat.key_count),
        *(unit.arm.pin.diameter, unit.drive.motor.frame.name),
    )
    return joined(row.own.label if row.own else row.name, row.kind, text, by="; ")


def _motor_order(unit: BoughtUnit) -> str:
    return joined(unit.drive.motor.designation, "with the brake fitted on its tail", by="; ")


def _place_envelope(machine: Machine, unit: BoughtUnit, at: cq.Location) -> Part:
    """Place gear unit, motor and brake. Each is one solid, and so stands still."""
    e, seat, bought = unit.gearmotor.envelope, unit.outboard.drum.rider_seat, unit.drive.motor
    gears, drive = Fitter(machine, "gearbox"), Fitter(machine, "motor")
    make = partial(gear_unit, e, unit.arm.lug, seat.key, seat.key_count, bore_chamfer(seat))
    text, mass = joined(_order(unit), "outline estimated", by="; "), unit.gearmotor.unit.mass
    hub = gears.place(gears.bought("Gear unit", text, IRON, make, Role.GEAR_UNIT, mass=mass), at)
    flange, make = at * motor_flange(e), partial(motor, e.motor)
    part = drive.bought("Motor", _motor_order(unit), IRON, make, Role.MOTOR, mass=bought.mass)
    drive.place(part, flange, ["motor.*", "motor.heat.*"])
    place_bought_brake(Fitter(machine, "brake"), unit.gearmotor.brake, flange * shifted(e.motor.length))
    return hub


def _place_model(machine: Machine, unit: BoughtUnit, at: cq.Location, model: Path) -> Part:
    """Place the maker's model, which is gear unit, motor and brake in one."""
    fitter, make = Fitter(machine, "gearbox"), partial(makers_model, model, unit.gearmotor.unit.bore)
    make()  # a bad file is the user's input, and is refused before any part is made
    text = joined(_order(unit), _motor_order(unit), unit.gearmotor.brake.designation, by="; ")
    part = fitter.bought("Gearmotor", text, IRON, make, Role.GEAR_UNIT, mass=unit.gearmotor.mass)
    return fitter.place(part, at, ["motor.*", "motor.heat.*", "brake.*"])


def _place_arm(fitter: Fitter, arm: TorqueArm, lug: Part) -> None:
    pin, text = arm.pin, Message("Plate {:g} on a foot of {:g}, welded", arm.thickness, arm.foot_thickness)
    bracket = fitter.made("Torque arm bracket", text, PLATE, partial(arm_bracket, arm), welds=arm.welds)
    checks = ["torque_arm.room", "torque_arm.eye.*", "torque_arm.foot.*", "weld_torque_arm.*"]
    fitter.place(bracket, checks=checks)
    fitter.screws(arm.screws, checks=["bolt_torque_arm.*"], holds=bracket)
    text = Message("{:g} × {:g}, eyes {:g} apart", 2 * arm.eye_radius, pin.wall, arm.reach)
    make = partial(arm_strap, arm.reach, arm.eye_radius, pin.diameter, pin.wall)
    strap = fitter.made("Torque arm strap", text, PLATE, make)
    for z in (-pin.gap / 2 - pin.wall, pin.gap / 2):
        fitter.place(strap, shifted(z), ["torque_arm.strap.*"])
    for y, eye in ((0.0, lug), (-arm.reach, bracket)):
        part = fitter.machine.prove(
            place_pin(fitter, "Torque arm pin", pin, shifted(0, y=y)), "torque_arm.pin.*"
        )
        fitter.join(pin.diameter, SWINGING, eye, part, Message("Torque arm pin in the {}", eye.name.lower()))
    fitter.join(pin.diameter, HELD, strap, part, Message("Torque arm pin in the {}", strap.name.lower()))
