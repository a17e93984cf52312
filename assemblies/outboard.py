"""Motor, couplings, drum and frame, beside a gearbox."""

from dataclasses import replace
from functools import partial

from assemblies.drum_unit import place_drum
from assemblies.hardware import Checks, Fitter, PlacedShaft
from assemblies.model import Machine, Part
from assemblies.motion import LIFTING, turns_about
from assemblies.placing import at_pose, on_axis, shifted
from assemblies.rigging import place_rigging
from assemblies.roles import Role
from hoist.message import Message, joined
from hoist.shapes.casings import MotorBracket, Pose
from hoist.sizing.components.shafts.turning import HUB_CLASS, KeyedSeat
from hoist.sizing.frame.coupled import Coupled
from hoist.sizing.frame.outboard import Outboard
from hoist.sizing.frame.stands import STRUCTURAL
from hoist.tables.motors import Motor
from parts.coupling import coupling
from parts.motor import motor
from parts.supports import motor_bracket


def place_outboard(
    machine: Machine,
    outboard: Outboard,
    ends: tuple[PlacedShaft, PlacedShaft],
    drum_turn: float,
    output: int = 2,
) -> None:
    """`ends` are the input, with its keyway on top as the motor's is, and the output.

    `output` is the latter's number in the ledger. A gearbox that would lower the load is reversed here.
    """
    if turns_about(machine, ends[1].part, on_axis(0)) * LIFTING < 0:
        machine.reverse()
    turns = turns_about(machine, ends[1].part, on_axis(0))
    drum = Fitter(machine, "drum", "Drum coupling")
    axle = place_drum(machine, outboard, place_rigging(machine, outboard.rigging, turns), drum_turn)
    hub = place_coupling(drum, "Gear coupling", outboard.output, ends[1], [f"key{output}.coupling.*"])
    machine.prove(hub, "drum.coupling.*")
    seat, joint = outboard.output.seats[1], "Gear coupling on the drum's shaft"
    if isinstance(seat, KeyedSeat):
        drum.join(seat.diameter, f"H7/{HUB_CLASS}", hub, axle, joint)
        with machine.turning_with(axle):
            frame, start = on_axis(outboard.drum_x, turn=drum_turn), outboard.drum.shaft.keyways[0].start
            drum.keys(seat, start, frame, axle, hub, "gear coupling", ["key_drum.coupling.*"])
    else:
        drum.shrink(seat.diameter, seat.shrink, hub, axle, joint, ["fit_drum.coupling.*"])
    place_motor(machine, outboard.motor, outboard.motor_pose, outboard.bracket, outboard.input, ends[0])


def place_motor(
    machine: Machine, bought: Motor, pose: Pose, bracket: MotorBracket, coupled: Coupled, end: PlacedShaft
) -> None:
    frame, drive = Fitter(machine, "frame"), Fitter(machine, "motor")
    place, size = at_pose(pose) * on_axis(0), bought.frame
    text = Message(
        "for flange Ø{:g}, centre height {:g}, welded", size.flange_diameter, bracket.centre_height
    )
    make = partial(motor_bracket, bracket)
    stand = frame.made("Motor bracket", text, STRUCTURAL, make, Role.MOTOR_BRACKET, welds=bracket.welds)
    frame.place(stand, place, ["bracket.*", "weld_bracket.*.*"])
    frame.screws(bracket.foot_screws, place, ["bolt_motor_foot.*"], holds=stand)
    solid = partial(motor, size)
    order = joined(bought.designation, "shaft of 42CrMo4+QT") if coupled.tempered else bought.designation
    part = drive.bought("Motor", order, "cast iron", solid, Role.MOTOR, mass=bought.mass)
    drive.place(part, place, ["motor.*", "motor.heat.*"])  # one solid with its shaft, which stands still
    drive.screws(bracket.flange_screws, place, ["bolt_motor_flange.*"], holds=part)
    # The classes of a motor's spigot and shaft are those of IEC 60072-1.
    drive.join(size.spigot, "H7/j6" if size.spigot <= 250 else "H7/h6", stand, part, "Motor's spigot")
    hub = place_coupling(
        drive,
        "Bellows coupling" if coupled.coupling.kind == "bellows" else "Motor coupling",
        coupled,
        end,
        ["key1.coupling.*"],
    )
    machine.prove(hub, "motor.coupling.*")
    shaft_class = "j6" if size.shaft_diameter <= 28 else "k6" if size.shaft_diameter <= 48 else "m6"
    drive.join(size.shaft_diameter, f"H7/{shaft_class}", hub, part, "Coupling on the motor's shaft")
    seat = replace(coupled.second, key_length=size.key_length)
    with machine.turning_with(hub):
        start = -(size.shaft_length + size.key_length) / 2
        drive.keys(seat, start, place, part, hub, hub.name.lower(), ["key_motor.coupling.*"])


def place_coupling(fitter: Fitter, name: str, coupled: Coupled, end: PlacedShaft, key_checks: Checks) -> Part:
    """Place a coupling on the far end of a shaft, with the keys and fits of that side."""
    size, (first, second) = coupled.coupling, coupled.seats
    make = partial(coupling, size, (first.diameter, second.diameter), coupled.key_counts)
    part = fitter.bought(name, coupled.designation, "steel", make, Role.COUPLING, mass=size.mass)
    with fitter.machine.turning_with(end.part):
        fitter.place(part, end.frame * shifted(end.shaft.length - size.hub_length))
        key_coupling(fitter, part, first, end, key_checks)
    return part


def key_coupling(fitter: Fitter, hub: Part, seat: KeyedSeat, end: PlacedShaft, checks: Checks) -> None:
    """Place the keys between a coupling and a gearbox's shaft, and declare their fits and the hub's."""
    joint = Message("{} on the {}", hub.name, end.part.name.lower())
    fitter.join(seat.diameter, f"H7/{HUB_CLASS}", hub, end.part, joint)
    fitter.keys(seat, end.shaft.keyway("coupling").start, end.frame, end.part, hub, hub.name.lower(), checks)
