"""The drum's pedestals and the motor's bracket."""

import math

from hoist.elements import supports
from hoist.elements.bolted_joint import BoltLoad
from hoist.errors import NoDesignError
from hoist.fastenings import IN_STEEL, Point, bolted, on_circle, tapped
from hoist.kinds import GRAVITY, Length
from hoist.ledger import Ledger
from hoist.shapes.casings import IRON, MOST_WELDED, PLATE_STEEL, MotorBracket, Pedestal
from hoist.sizing.bolts import group_load, prove_screws
from hoist.sizing.components.housings.covers import FLOAT
from hoist.sizing.components.service import Service
from hoist.sizing.frame.drum_layout import DrumShaftEnd, DrumUnit
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.series import PLATES, at_least, round_up, thread_at_least
from hoist.tables.fasteners import THREADS, Thread, thread
from hoist.tables.motors import Frame, Motor

LOCAL_UP: Point = (0.0, 1.0, 0.0)
FLOOR_CLEARANCE = 5.0  # of anything round, over the pads
STRUCTURAL = "S275JR"  # bracket and base plate
SKEW = math.radians(4)  # of the rope, along the drum and at least across it: the largest fleet angle
JOLT = 1.5  # on the motor's weight, for rail joints and buffers


def motor_radius(frame: Frame) -> float:
    """The radius round the motor's axis that motor and bracket take up."""
    return max(frame.flange_diameter / 2 + 5, frame.body_diameter / 2)


def least_centre_height(drum: DrumUnit, frame: Frame, coupling_diameter: float) -> float:
    # A pedestal's foot may reach under its cover and under the coupling.
    over_feet = (
        max(end.bore.cover.radius, coupling_diameter / 2) + 2 * _foot_screw(end).nominal for end in drum.ends
    )
    return FLOOR_CLEARANCE + max(drum.flange_diameter / 2, motor_radius(frame), *over_feet)


def _foot_screw(end: DrumShaftEnd) -> Thread:
    return thread_at_least(max(8, 0.1 * end.bore.bearing.outside))


def size_pedestal(
    ledger: Ledger, name: str, end: DrumShaftEnd, height: float, force: float, service: Service
) -> Pedestal:
    """Size a drum pedestal for its bearing's largest rated `force`. The one named `drive` locates."""
    scope, rope_drive = ledger.scope(f"bolt_pedestal_{name}"), service.task.rope_drive
    spread = (rope_drive.spread, rope_drive.sheave_diameter, rope_drive.headroom or 1.0)
    slant = scope.calc("rope_slant", supports.rope_slant, *spread, SKEW)
    radial = scope.calc("bearing_force", supports.peak_force, service.peak_factor, force)
    thrust = 0.0
    if name == "drive":
        thrust = scope.calc("side_pull", supports.side_pull, service.peak_factor, rope_drive.force, SKEW)
    pulls = [(radial * math.sin(slant), -radial * math.cos(slant), sign * thrust) for sign in (-1, 1)]
    if thrust:  # with the rope at the drum's far end, nothing presses this foot on
        pulls.append((0.0, 0.0, thrust))

    welded = service.task.spec.production.quantity <= MOST_WELDED
    for screw in (t for t in THREADS if t.nominal >= _foot_screw(end).nominal):
        for rows in (1, 2):
            pedestal = _pedestal(end, height, screw, rows, welded)
            loads = [_foot_load(pedestal, pull, service) for pull in pulls]
            if all(holds(prove_screws, pedestal.foot_screws, load) for load in loads):
                worst = max(loads, key=lambda load: load.axial + load.transverse / load.friction)
                prove_screws(scope, pedestal.foot_screws, worst)
                return pedestal
    raise NoDesignError(
        "four screws {} do not hold a drum pedestal against a rope that slants by {:.0f}°: use "
        "more falls, a smaller reeving.spread or more reeving.headroom",
        screw.designation,
        math.degrees(slant),
    )


def foot_half_width(end: DrumShaftEnd, height: float, screw: Thread | None = None) -> float:
    """Half the width of a pedestal's foot. A tall pedestal stands wider, to take the rope's slant."""
    return round_up(max(end.bore.cover.radius, 0.4 * height) + (screw or _foot_screw(end)).tool_diameter + 2)


def _pedestal(end: DrumShaftEnd, height: float, screw: Thread, rows: int, welded: bool) -> Pedestal:
    radius, length, room = end.bore.cover.radius, end.seat_depth + end.wall, screw.tool_diameter
    thickness, web = round_up(1.3 * screw.nominal), round_up(max(8, 0.3 * length))
    thickest = math.floor(height - radius - FLOOR_CLEARANCE / 2)  # the foot reaches under the cover
    if welded:
        thickness, web = (at_least(PLATES, least, "a pedestal's plate") for least in (thickness, web))
        thickest = max(plate for plate in PLATES if plate <= thickest)
    thickness = float(min(thickness, thickest))
    half_width = foot_half_width(end, height, screw)
    foot_length = max(length, rows * room + 2)
    insets = (foot_length / 2,) if rows == 1 else (room / 2 + 1, foot_length - room / 2 - 1)
    seats = tuple(
        (side * (half_width - room / 2), thickness - height, length - inset)
        for side in (-1, 1)
        for inset in insets
    )
    return Pedestal(
        bore=end.bore,
        length=length,
        radius=radius,
        seat_depth=end.seat_depth,
        float_room=FLOAT,
        seal=end.seal,
        centre_height=height,
        foot_half_width=half_width,
        foot_length=foot_length,
        foot_thickness=thickness,
        web_thickness=web,
        foot_screws=tapped("hex", screw, thickness, IN_STEEL, seats, LOCAL_UP),
        material=PLATE_STEEL if welded else IRON,
    )


def _foot_load(pedestal: Pedestal, pull: Point, service: Service) -> BoltLoad:
    return group_load(
        pedestal.foot_screws,
        pull,
        at=(0.0, 0.0, pedestal.seat_depth - pedestal.bore.bearing.width / 2),
        material=pedestal.material,
        tapped_in=STRUCTURAL,
        heel=pedestal.foot_length / 2,
        pulsating=service.pulsating,
    )


def bracket_thickness(frame: Frame) -> float:
    return at_least(PLATES, 0.045 * frame.flange_diameter, "the motor bracket")


def bracket_foot(frame: Frame) -> float:
    """The length of the motor bracket's foot: two rows of screws, with room for their wrench."""
    room = thread(frame.screw).tool_diameter
    return round_up(bracket_thickness(frame) + max(2.2 * room, 0.28 * frame.flange_diameter) + 4, 5)


def size_bracket(ledger: Ledger, motor: Motor, height: float) -> MotorBracket:
    frame = motor.frame
    screw, thickness, length = thread(frame.screw), bracket_thickness(frame), bracket_foot(frame)
    half = screw.tool_diameter / 2
    # Inboard of the flange's lower screws, so that a wrench reaches each from above.
    x = round(0.2 * frame.bolt_circle)
    seats = tuple(
        (side * x, thickness - height, z) for side in (-1, 1) for z in (-thickness - half - 2, half - length)
    )
    flange_seats = on_circle(frame.bolt_circle, frame.hole_count, -thickness)
    bracket = MotorBracket(
        radius=frame.flange_diameter / 2 + 5,
        thickness=thickness,
        bore=frame.spigot,
        centre_height=height,
        foot_length=length,
        foot_thickness=thickness,
        gusset_thickness=at_least(PLATES, 0.5 * thickness, "a gusset"),
        flange_screws=bolted(screw, thickness + frame.flange_thickness, flange_seats, (0.0, 0.0, -1.0)),
        foot_screws=tapped("hex", screw, thickness, IN_STEEL, seats, LOCAL_UP),
    )
    _prove_bracket(ledger, motor, bracket)
    return bracket


def _prove_bracket(ledger: Ledger, motor: Motor, bracket: MotorBracket) -> None:
    """Prove the flange's and the foot's screws for the overhung motor, and its torque in either direction."""
    scope = ledger.scope("bolt_motor")
    weight = scope.calc("weight", supports.jolted_weight, JOLT, motor.mass, GRAVITY)
    factor = max(motor.breakdown_factor, motor.starting_factor)
    torque = scope.calc("torque", supports.breakdown_torque, factor, motor.torque)
    overhang = scope.put("overhang", motor.frame.length / 2, Length, "l_G", "chosen", "half the length")
    # The spigot carries the weight itself, and leaves its moment to the flange's screws.
    flange = group_load(
        bracket.flange_screws, moment=(weight * overhang, 0.0, torque), material=STRUCTURAL, reversing=True
    )
    foot = group_load(
        bracket.foot_screws,
        (0.0, -weight, 0.0),
        at=(0.0, 0.0, overhang),
        moment=(0.0, 0.0, torque),
        material=STRUCTURAL,
        reversing=True,
    )
    prove_screws(ledger.scope("bolt_motor_flange"), bracket.flange_screws, flange)
    prove_screws(ledger.scope("bolt_motor_foot"), bracket.foot_screws, foot)
