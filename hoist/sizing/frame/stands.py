"""The drum's pedestals and the motor's bracket."""

import math
from collections.abc import Iterable
from dataclasses import replace
from itertools import product

from hoist.changes import LESS_SLANT, SLOWER, WEAKER_MOTOR
from hoist.elements import supports
from hoist.elements.bolted_joint import BoltLoad
from hoist.errors import NoDesignError
from hoist.fastenings import IN_STEEL, Point, bolted, on_circle, tapped
from hoist.ledger import Ledger
from hoist.provenance import constant, recorded_as
from hoist.remembering import remembered
from hoist.shapes.casings import IRON, MOST_WELDED, PLATE_STEEL, MotorBracket, Pedestal
from hoist.sizing.bolts import group_load, prove_screws
from hoist.sizing.components.housings.covers import FLOAT
from hoist.sizing.components.service import Service
from hoist.sizing.frame.bracket_proof import prove_bracket
from hoist.sizing.frame.drum_layout import DrumShaftEnd, DrumUnit
from hoist.sizing.frame.pedestal_proof import prove_pedestal_foot, prove_stand
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.series import PLATES, next_size, round_up, thread_at_least
from hoist.stated import STATICS, laid_out, solved
from hoist.tables.fasteners import USUAL_THREADS, Thread, thread
from hoist.tables.motors import Frame, Motor

LOCAL_UP: Point = (0.0, 1.0, 0.0)
FLOOR_CLEARANCE = 5.0  # of anything round, over the pads
STRUCTURAL = "S275JR"  # the bracket, and the least that the frame's threads count as
# Of the rope, along the drum and at least across it: the largest fleet angle.
SKEW = constant(math.radians(4))
STEEP = 2 * SKEW  # a rope that slants more would need very thick screws, so its pedestals get a shoulder
JOLT = constant(1.5)  # on the motor's weight, for rail joints and buffers
FEET = (0.9, 1.1, 1.3, 1.6, 2.0)  # thicknesses to try, in diameters of the screws; a thinner foot would pry
WEBS = (0.0, 0.2, 0.25, 0.3, 0.38, 0.46)  # likewise, of the ring's length
THINNEST_WEB = 8.0
SLENDEREST_WEB = 40  # height over thickness, up to which no plate of a stand buckles before it yields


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
    return thread_at_least(min(max(8, 0.1 * end.bore.bearing.outside), USUAL_THREADS[-1].nominal))


def size_pedestal(
    ledger: Ledger,
    name: str,
    end: DrumShaftEnd,
    height: float,
    force: float,
    service: Service,
    lift: float = 0.0,
) -> Pedestal:
    """Size a drum pedestal for its bearing's largest rated `force`. The one named `drive` locates.

    `lift` is the force with which a gear unit on the drum's other end pulls this one up.
    """
    scope, rope_drive = ledger.scope(f"bolt_pedestal_{name}"), service.task.rope_drive
    spread = (
        laid_out("spread", recorded_as("reeving.spread", rope_drive.spread)),
        laid_out("sheave_diameter", recorded_as("sheave.diameter", rope_drive.sheave_diameter)),
        laid_out("headroom", recorded_as("reeving.headroom", rope_drive.headroom or 1.0)),
    )
    slant, peak = scope.calc("rope_slant", supports.rope_slant, *spread, SKEW), service.cases.exceptional
    radial = scope.calc("bearing_force", supports.peak_force, peak, force)
    thrust = 0.0
    if name == "drive":
        thrust = scope.calc("side_pull", supports.side_pull, peak, rope_drive.force, SKEW)
    pulls = [(radial * math.sin(slant), -radial * math.cos(slant), sign * thrust) for sign in (-1, 1)]
    shouldered = slant > STEEP
    if thrust:  # with the rope at the drum's far end, nothing presses this foot on
        pulls.append((0.0, 0.0, thrust))
    if lift:
        pulls.append(
            (0.0, scope.calc("lift", supports.peak_force, peak, solved("lifting_force", lift, STATICS)), 0.0)
        )
    rated, own = (pulls[0][0] / peak, pulls[0][1] / peak, thrust / peak), f"pedestal_{name}"

    welded = service.task.spec.production.quantity <= MOST_WELDED
    threads = [t for t in USUAL_THREADS if t.nominal >= _foot_screw(end).nominal]
    # Where grey iron is too weak, the pedestals of a series are welded too.
    for metal in (PLATE_STEEL,) if welded else (IRON, PLATE_STEEL):
        # A third row makes the foot long, and so comes last.
        for screw, rows in (*product(threads, (1, 2)), *product(threads, (3,))):
            feet = [
                replace(_pedestal(end, height, screw, rows, metal, t), shouldered=shouldered)
                for t in _feet(end, height, screw, metal)
            ]
            # A thicker foot loses less preload, so screws that fail in the thickest fail in all.
            if not _screws_hold(feet[-1], pulls, service):
                continue
            strong = (p for p in feet if holds(prove_pedestal_foot, p, rated, service, lift))
            if not (footed := next((p for p in strong if _screws_hold(p, pulls, service)), None)):
                continue
            webbed = (replace(footed, web_thickness=web) for web in _webs(footed))
            if pedestal := next((p for p in webbed if holds(prove_stand, own, p, rated, service)), None):
                loads = (_foot_load(pedestal, pull, service) for pull in pulls)
                prove_screws(scope, pedestal.foot_screws, max(loads, key=_needed_clamp))
                prove_pedestal_foot(ledger.scope(own), pedestal, rated, service, lift)
                return replace(pedestal, welds=prove_stand(ledger, own, pedestal, rated, service))
    raise NoDesignError(
        "no drum pedestal with six screws up to {} holds a rope that slants by {:.0f}°",
        USUAL_THREADS[-1].designation,
        math.degrees(slant),
        changes=LESS_SLANT,
    )


def foot_half_width(end: DrumShaftEnd, height: float, screw: Thread | None = None) -> float:
    """Half the width of a pedestal's foot. A tall pedestal stands wider, to take the rope's slant."""
    return round_up(max(end.bore.cover.radius, 0.4 * height) + (screw or _foot_screw(end)).tool_diameter + 2)


def _stocked(sizes: Iterable[float], metal: str) -> list[float]:
    """These thicknesses as they are cast, or cut from stock plates."""
    if metal == IRON:
        return sorted({round_up(size) for size in sizes})
    return sorted({next_size(PLATES, min(size, PLATES[-1]), "a pedestal's plate") for size in sizes})


def _feet(end: DrumShaftEnd, height: float, screw: Thread, metal: str) -> list[float]:
    """The thicknesses to try for a pedestal's foot, which reaches under the cover."""
    room = math.floor(height - end.bore.cover.radius - FLOOR_CLEARANCE / 2)
    thickest = float(room if metal == IRON else max(plate for plate in PLATES if plate <= room))
    return sorted({min(t, thickest) for t in _stocked((share * screw.nominal for share in FEET), metal)})


def _webs(pedestal: Pedestal) -> list[float]:
    least = max(THINNEST_WEB, pedestal.legs.height / SLENDEREST_WEB)
    return _stocked((max(least, share * pedestal.length) for share in WEBS), pedestal.material)


def _pedestal(
    end: DrumShaftEnd, height: float, screw: Thread, rows: int, metal: str, thickness: float
) -> Pedestal:
    radius, length, room = end.bore.cover.radius, end.seat_depth + end.wall, screw.tool_diameter
    half_width = foot_half_width(end, height, screw)
    foot_length = max(length, rows * room + 2)
    pitch = (foot_length - room - 2) / max(rows - 1, 1)
    insets = [foot_length / 2 + pitch * (row - (rows - 1) / 2) for row in range(rows)]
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
        web_thickness=THINNEST_WEB,
        foot_screws=tapped("hex", screw, thickness, IN_STEEL, seats, LOCAL_UP),
        material=metal,
    )


def _foot_load(pedestal: Pedestal, pull: Point, service: Service) -> BoltLoad:
    """The worst screw's load. A shoulder takes the slant's pull off the friction, but not its moment."""
    held = max(pull[0] + pull[1] * math.tan(SKEW), 0.0) if pedestal.shouldered else 0.0
    return group_load(
        pedestal.foot_screws,
        (pull[0] - held, pull[1], pull[2]),
        at=(0.0, 0.0, pedestal.bearing_z),
        moment=(0.0, 0.0, -held * pedestal.centre_height),
        material=pedestal.material,
        tapped_in=STRUCTURAL,
        heel=pedestal.foot_length / 2,
        pulsating=service.hoist_factor / service.cases.exceptional,
    )


def _screws_hold(pedestal: Pedestal, pulls: Iterable[Point], service: Service) -> bool:
    return all(holds(prove_screws, pedestal.foot_screws, _foot_load(pedestal, p, service)) for p in pulls)


def _needed_clamp(load: BoltLoad) -> float:
    return load.axial + load.transverse / load.friction


def bracket_foot(frame: Frame) -> float:
    """The length of the motor bracket's foot: two rows of screws, with room for their wrench."""
    room, wall = (
        thread(frame.screw).tool_diameter,
        next_size(PLATES, 0.045 * frame.flange_diameter, "the motor bracket"),
    )
    return round_up(wall + max(2.2 * room, 0.28 * frame.flange_diameter) + 4, 5)


def size_bracket(ledger: Ledger, motor: Motor, height: float) -> MotorBracket:
    """The motor's bracket from the thinnest plate that holds."""
    bracket = _thinnest_bracket(motor, height)
    return replace(bracket, welds=prove_bracket(ledger, motor, bracket, STRUCTURAL, JOLT))


@remembered(64)
def _thinnest_bracket(motor: Motor, height: float) -> MotorBracket:
    # The wall is deeper than the motor's spigot, and no screw pries it.
    least = max(motor.frame.spigot_depth + 1, 0.75 * motor.frame.screw)
    for plate in (plate for plate in PLATES if plate >= least):
        if holds(
            prove_bracket, motor, bracket := _bracket(motor.frame, height, float(plate)), STRUCTURAL, JOLT
        ):
            return bracket
    raise NoDesignError("no bracket holds this motor", changes=(WEAKER_MOTOR, SLOWER))


def _bracket(frame: Frame, height: float, thickness: float) -> MotorBracket:
    screw, length = thread(frame.screw), bracket_foot(frame)
    half = screw.tool_diameter / 2
    # Inboard of the flange's lower screws, so that a wrench reaches each from above.
    x = round(0.2 * frame.bolt_circle)
    seats = tuple(
        (side * x, thickness - height, z) for side in (-1, 1) for z in (-thickness - half - 2, half - length)
    )
    flange_seats = on_circle(frame.bolt_circle, frame.hole_count, -thickness)
    return MotorBracket(
        radius=frame.flange_diameter / 2 + 5,
        thickness=thickness,
        bore=frame.spigot,
        centre_height=height,
        foot_length=length,
        foot_thickness=thickness,
        gusset_thickness=next_size(PLATES, 0.5 * thickness, "a gusset"),
        flange_screws=bolted(screw, thickness + frame.flange_thickness, flange_seats, (0.0, 0.0, -1.0)),
        foot_screws=tapped("hex", screw, thickness, IN_STEEL, seats, LOCAL_UP),
    )
