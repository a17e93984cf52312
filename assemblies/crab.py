"""A crab's end carriages, with their wheels, gearmotors and buffers."""

import math
from functools import partial

import cadquery as cq

from assemblies.hardware import GREASE_PER_BEARING_MASS, CoverChecks, Fitter
from assemblies.model import Machine, Part
from assemblies.placing import FLIPPED, ORIGIN, centred, pointing, rotated, shifted
from assemblies.roles import Role, Zone
from assemblies.shaft_set import describe_shaft
from hoist.fastenings import Dowels
from hoist.message import Message, Verbatim, joined
from hoist.shapes import GearBody
from hoist.shapes.crabs import DOWEL_STEEL, WHEEL_STEEL
from hoist.shapes.frames import FRAME_STEEL
from hoist.sizing.components.shafts.layout import bore_chamfer
from hoist.sizing.components.shafts.turning import ring_room
from hoist.sizing.crab.axles import AXLE_STEEL, PIN_CLASS, PIN_STEEL, WHEEL_CLASS
from hoist.sizing.crab.records import Crab
from hoist.sizing.drive.inverter import OVERLOAD
from hoist.sizing.frame.drum_layout import RIDER_CLASS
from parts import crab as shapes
from parts.bought_brake import bought_brake
from parts.gear_unit import gear_unit
from parts.motor import motor
from parts.shaft import shaft
from parts.sleeve import pin

IRON = "cast iron"
CARRIAGE_CHECKS = (
    "frame.carriage.*",
    "frame.saddle.*",
    "weld_carriage.*.*",
    "travel.buffer.end_plate",
    "travel.hook_offset",
    "travel.rope_clearance",
)
COVER_CHECKS = CoverChecks(["wheel.cover"], ["bolt_wheel_cover.*"])


def place_crab(machine: Machine, crab: Crab) -> None:
    """Both carriages are alike. Each axle's z points away from the crab's middle."""
    c = crab.carriage
    text = Message("{}, welded from plates", joined(*map(round, c.envelope.size), by=" × "))
    for x, outwards, name in zip(crab.track.lines, (-1, 1), ("Left carriage", "Right carriage"), strict=True):
        fitter, at = Fitter(machine, "travel", name), shifted(0.0, x)
        make = partial(shapes.carriage, c)
        body = fitter.made("End carriage", text, FRAME_STEEL, make, Role.CARRIAGE, welds=c.welds)
        fitter.place(body, at, CARRIAGE_CHECKS)
        for screws in c.screws:
            fitter.screws(screws, at, ["bolt_carriage.*"], holds=body)
        _place_dowels(fitter, c.dowels, body, at)
        _place_buffers(fitter, crab, at)
        for y, driven in zip(c.axles, (False, True), strict=True):
            middle = cq.Location(cq.Plane((x, y, c.axis), (0, -1, 0), (outwards, 0, 0)))
            on_axle = Fitter(machine, "travel", name, middle, Zone.DRIVEN_WHEEL if driven else Zone.OTHER)
            axle = _place_wheel(on_axle, crab, body, driven)
            if driven:
                _place_drive(on_axle, crab, body, axle)
    grease = round(max(8 * GREASE_PER_BEARING_MASS * c.bearing.mass, 0.05), 2)
    text = Message("DIN 51825 - KP2K-20, for the wheels' bearings")
    Fitter(machine, "travel").consumable("Grease", text, "lithium grease", grease, Role.BEARING)


def _place_dowels(fitter: Fitter, dowels: Dowels, body: Part, at: cq.Location) -> None:
    sizes = dowels.diameter, dowels.length
    dowel = fitter.made(
        "Carriage dowel", Message("Ø{:g} × {:g}", *sizes), DOWEL_STEEL, partial(pin, *sizes), Role.DOWEL
    )
    for place in centred(dowels):
        fitter.place(dowel, at * place, ["frame.dowel.*"])
    fitter.join(dowels.diameter, "H7/m6", body, dowel, "Dowel in saddle and sole, reamed together")


def _place_buffers(fitter: Fitter, crab: Crab, at: cq.Location) -> None:
    c, size = crab.carriage, crab.carriage.buffer
    text = Message(
        "{}, {:g} J at {:g} kN, with a stud M{:g} × {:g}",
        *(size.designation, size.energy / 1000, size.end_force / 1000, size.thread, c.end_plate),
    )
    part = fitter.bought(
        "Buffer", text, "rubber", partial(shapes.rubber_buffer, size, c.end_plate), mass=size.mass
    )
    checks = [f"travel.buffer.{name}" for name in ("energy", "jolt", "rise", "screws")]
    for seat, sense in zip(c.buffer_seats, (-1, 1), strict=True):
        fitter.place(part, at * pointing(seat, (0, sense, 0)), checks)


def _place_wheel(fitter: Fitter, crab: Crab, body: Part, driven: bool) -> Part:
    """Place a wheel with its bearings, and return its axle."""
    w, seat = crab.gear.wheels, crab.gear.wheels.seat
    turned, name = (w.driven, "Driven axle") if driven else (w.idle, "Idle axle")
    start = shifted(w.idle.length / 2 - turned.length)
    axle = fitter.made(name, describe_shaft(turned), AXLE_STEEL, partial(shaft, turned), Role.SHAFT)
    fitter.place(axle, start, ["shaft_wheel.*.fatigue", "shaft_wheel.*.yield"])

    text = Message(
        "Ø{:g}, tread {:g} wide, for a rail {}",
        w.wheel.diameter,
        w.wheel.tread,
        Verbatim(crab.track.rail.name),
    )
    width = w.wheel.width
    hub = GearBody(
        seat.diameter, w.collar.hub, -width / 2, width, seat.key, seat.key_count, bore_chamfer(seat)
    )
    make = partial(shapes.wheel, w.wheel, hub)
    wheel = fitter.made("Rail wheel", text, WHEEL_STEEL, make)
    checks = ["wheel.pressure", "wheel.peak_pressure", "wheel.flange", "wheel.least_load", "travel.*.slip"]
    fitter.place(wheel, checks=checks)
    fitter.join(seat.diameter, f"H7/{WHEEL_CLASS}", wheel, axle, "Rail wheel on its axle")
    fitter.keys(seat, turned.keyway("wheel").start, start, axle, wheel, "rail wheel", ["key_wheel.wheel.*"])

    text = Message("Ø{:g} / Ø{:g} × {:g}", w.collar.bore, w.collar.disc, w.collar.length)
    collar = fitter.made("Sealing collar", text, "E335", partial(shapes.collar, w.collar), Role.SPACER)
    for side, sealed in ((ORIGIN, False), (FLIPPED, driven)):
        fitter.place(collar, side * shifted(w.wheel.width / 2))
        at, checks = (
            side * shifted(w.half_span - w.bearing.width / 2),
            ["bearing_wheel.*", "shaft_wheel.*.slope"],
        )
        fitter.bearing(w.bearing, at, axle, body, "Bearing of a rail wheel", checks)
        cover, title = (
            (w.open_cover, Message("Wheel cover, {}", "drive side")) if sealed else (w.cover, "Wheel cover")
        )
        fitter.cover(cover, side * shifted(w.boss[1]), body, title, COVER_CHECKS)
    return axle


def _place_drive(fitter: Fitter, crab: Crab, body: Part, axle: Part) -> None:
    """Place gear unit, motor and brake, each as one solid, and the pin that holds them."""
    w, drive, lug = crab.gear.wheels, crab.gear.drive, crab.gear.lug
    e, seat, tip = drive.envelope, drive.seat, shifted(-w.middle)
    at = tip * shifted(w.rider.shoulder)
    make = partial(gear_unit, e, lug, seat.key, seat.key_count, bore_chamfer(seat))
    unit = fitter.bought(
        "Travel gear unit", _unit_order(crab), IRON, make, Role.GEAR_UNIT, mass=drive.unit.mass
    )
    fitter.place(unit, at, ["travel.gear_unit.*"])
    fitter.join(e.bore, f"H7/{RIDER_CLASS}", unit, axle, "Travel gear unit on its axle")
    start = w.driven.keyway("drive hub").start
    fitter.keys(seat, start, tip, axle, unit, "travel gear unit", ["key_wheel.hub.*"])
    fitter.ring(w.driven.grooves[0], -1, tip, ["shaft_wheel.ring.*"])

    # The terminal box points to the back, away from the frame and the ropes.
    flange = at * shifted(e.on_motor_axis(0.0)[1], e.centre_distance) * rotated(math.pi / 2) * FLIPPED
    part = fitter.bought(
        "Travel motor", _motor_order(crab), IRON, partial(motor, e.motor), Role.MOTOR, mass=drive.motor.mass
    )
    fitter.place(part, flange, ["travel.motor.*", "travel.drive_room"])
    make, mass = partial(bought_brake, drive.brake), drive.brake.size.mass
    part = fitter.bought("Travel brake", drive.brake.designation, "steel", make, Role.BRAKE, mass=mass)
    fitter.place(part, flange * shifted(e.motor.length), ["travel.brake.*"])

    turned = crab.torque_pin
    part = fitter.made("Torque pin", describe_shaft(turned), PIN_STEEL, partial(shaft, turned), Role.PIN)
    at = tip * shifted(w.rider.middle - lug.thickness / 2 - ring_room(lug.bore), e.arm_length)
    fitter.place(part, at, ["travel.torque_pin.*"])
    for groove, side in zip(turned.grooves, (-1, 1), strict=True):
        fitter.ring(groove, side, at)
    fitter.join(lug.bore, f"H11/{PIN_CLASS}", body, part, "Torque pin in the carriage")


def _unit_order(crab: Crab) -> str:
    drive, row = crab.gear.drive, crab.gear.drive.unit
    text = Message(
        "i = {:g}, {:g} N·m; hollow shaft Ø{:g} H7, keyways DIN 6885 ({}); torque arm with a rubber bush "
        "Ø{:g} at {:g} from the axis; for IEC {} B5, lying flat, with oil",
        *(row.ratio, row.torque / 1000, row.bore, drive.seat.key_count),
        *(crab.gear.lug.bore, drive.envelope.arm_length, drive.motor.frame.name),
    )
    return joined(row.name, text, "outline estimated", by="; ")


def _motor_order(crab: Crab) -> str:
    inverter = Message(
        "with an inverter on its terminal box, with brake control and braking resistor; set and lock: "
        "torque limit {:g} %, ramps {:g} s, full speed {:.1f} Hz",
        *(100 * OVERLOAD, crab.ramp, crab.frequency),
    )
    return joined(crab.gear.drive.motor.designation, "with the brake fitted on its tail", inverter, by="; ")
