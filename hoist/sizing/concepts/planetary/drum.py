"""The drum round its gears: both ends with their journals, and all that stands on the base plate.

X runs along the drum from its idle end to the motor. The origin is on the axis, where the tube starts.
"""

import math
from dataclasses import dataclass

from hoist.errors import NoDesignError
from hoist.kinds import GRAVITY, Force, Length
from hoist.ledger import Ledger, Remedy
from hoist.shapes.casings import MotorBracket
from hoist.shapes.drum_ends import DrumEnd, EndRing
from hoist.shapes.drum_fittings import Clamp
from hoist.shapes.drum_gears import GearUnit
from hoist.sizing.components.brakes.choice import CLEARANCE
from hoist.sizing.components.service import Service
from hoist.sizing.concepts.planetary import journals, shields, supports
from hoist.sizing.concepts.planetary.input_layout import InputSizes
from hoist.sizing.concepts.planetary.journals import Bearer, EndLoads
from hoist.sizing.drive.inertia import STEEL
from hoist.sizing.drive.torques import Drive
from hoist.sizing.frame import stands
from hoist.sizing.rigging.base_plate import stood_at
from hoist.sizing.rigging.choice import Rigging, choose_rigging, prove_rigging, swept_radius
from hoist.sizing.tools.series import round_up

NAMES = ("drive", "idle")
WELD_ROOM = 10.0  # behind the bulkhead
MOST_ROUNDS = 5  # of supports and reeving, each of which may push the other
DISCS = 0.3  # of the drum's diameter: the thickness of shields, end rings, bulkhead and ring 2 as full discs


@dataclass(frozen=True)
class GearDrum:
    """Pairs are of the driven end, then the idle one."""

    bearers: tuple[Bearer, Bearer]
    rings: tuple[EndRing, EndRing]
    loads: tuple[EndLoads, EndLoads]
    xs: tuple[float, float]  # of the ends' frames
    gears_x: float  # of the gear unit's frame

    @property
    def face(self) -> float:
        """The hollow journal's end, as z in the gear unit's stands."""
        return self.xs[0] + self.bearers[0].journal.end - self.gears_x

    @property
    def shortfall(self) -> float:
        """By how much the drum's diameter is too small for its shields."""
        return max(shields.shield_shortfall(bearer.shield) for bearer in self.bearers)


def choose_gear_drum(
    unit: GearUnit, inside: InputSizes, clamp: Clamp, torque: float, service: Service
) -> GearDrum:
    """`torque` is the reaction into the stands. A tube too short for the gears gets a longer end ring."""
    tube = service.task.rope_drive.tube
    heads = unit.rings[0].joints[1].screws.head_height
    # The bulkhead stays clear of the first clamps' screws.
    nearest = clamp.screw_z(clamp.places[-1]) + clamp.screw.thread.nominal / 2 + WELD_ROOM + unit.bulkhead
    centres, depth, drum = (tube.length, 0.0), 0.0, None
    for _ in range(MOST_ROUNDS):
        near, far = _bearing_forces(centres, service)
        loads = (
            journals.gear_loads(unit, depth, near, journals.side_pull(service), torque),
            EndLoads(far),
        )
        if drum and all(
            new.radial <= old.radial and new.overhang <= old.overhang
            for new, old in zip(loads, drum.loads, strict=True)
        ):
            break
        hollow = journals.choose_hollow(unit, inside, depth, loads[0], service)
        solid = journals.choose_solid(loads[1], service)
        depth, before = shields.end_ring(hollow.shield, 0.0, heads, service).flange, depth
        rings = (
            shields.end_ring(hollow.shield, nearest + unit.length + depth - tube.length, heads, service),
            shields.end_ring(solid.shield, 0.0, 0.0, service),
        )
        xs = tube.length + rings[0].length, -rings[1].length
        drum = GearDrum((hollow, solid), rings, loads, xs, xs[0] - before - unit.length)
        centres = xs[0] + hollow.shield.centre, xs[1] - solid.shield.centre
    assert drum is not None
    return drum


def prove_gear_drum(ledger: Ledger, drum: GearDrum, service: Service) -> None:
    for name, bearer, ring, loads in zip(NAMES, drum.bearers, drum.rings, drum.loads, strict=True):
        ledger.put(
            f"drum.{name}_force", loads.radial, Force, "F_r", "solved", "statics, with the rope nearest"
        )
        ledger.put(
            f"drum.{name}_ring_length", ring.length, Length, "l", "chosen", "room for screws and gears"
        )
        journals.prove_journal(ledger, name, bearer, loads, service)
        shields.prove_shield(ledger, name, bearer.shield, loads.radial, loads.thrust, service)
    ledger.note(
        "assumptions", "The drum's wall is proven as a beam of the tube's length, without its end rings."
    )


def stand_gear_drum(
    ledger: Ledger,
    drum: GearDrum,
    clamp: Clamp,
    motor_x: float,
    brake_radius: float,
    drive: Drive,
    service: Service,
) -> tuple[tuple[DrumEnd, DrumEnd], MotorBracket, Rigging]:
    """The rope's slant loads the feet, and wider feet push the upper block out and raise the slant."""
    lowest = max(swept_radius(clamp, service), stands.motor_radius(drive.motor.frame), brake_radius)
    height, slant = round_up(lowest + stands.FLOOR_CLEARANCE), 0.0
    for _ in range(MOST_ROUNDS):
        near, far = (
            DrumEnd(
                x,
                facing,
                ring,
                b.shield,
                b.journal,
                supports.choose_support(b, load, height, slant, service),
            )
            for x, facing, ring, b, load in zip(
                drum.xs, (1, -1), drum.rings, drum.bearers, drum.loads, strict=True
            )
        )
        # Each foot reaches under its shield's hub, and one may reach under the brake.
        needed = CLEARANCE + max(
            max(near.shield.cover.radius, brake_radius) + near.support.foot_thickness,
            far.shield.cover.radius + far.support.foot_thickness,
        )
        if needed > height:
            height = round_up(needed)
            continue
        bracket = stands.size_bracket(record := ledger.fork(), drive.motor, height)
        foot = (motor_x - bracket.foot_length, motor_x), (-bracket.radius, bracket.radius)
        feet = [
            *map(supports.foot_of, (near, far)),
            (*foot, stood_at(bracket.foot_screws, motor_x, 0.0)),
        ]
        rigging = choose_rigging(clamp, 0.0, height, feet, service)
        slant = max(slant, abs(rigging.reeving.slant))
        for name, end, bearer, loads in zip(NAMES, (near, far), drum.bearers, drum.loads, strict=True):
            supports.prove_support(
                record.mended_by(Remedy.DRUM_SUPPORT), name, end.support, bearer, loads, slant, service
            )
        if not record.calls_for(Remedy.DRUM_SUPPORT):
            ledger.adopt(record)
            prove_rigging(ledger, rigging, math.inf, service)
            ledger.note(
                "not_checked",
                "The strength and stiffness of motor bracket and base plate, which follow the usual "
                "proportions. The base plate needs steelwork under each of its pads.",
            )
            return (near, far), bracket, rigging
    raise NoDesignError("the drum's supports and the upper block crowd each other; give reeving.spread")


def _bearing_forces(centres: tuple[float, float], service: Service) -> tuple[float, float]:
    """The largest on each bearing, with the rope at either end of its groove. `centres` are their X."""
    drive = service.task.rope_drive
    tube, (near, far) = drive.tube, centres
    steel = (tube.outside**2 - tube.bore**2) * (near - far) + DISCS * tube.diameter**3
    rope = drive.rope.mass_per_length * math.pi * tube.diameter / 1000 * drive.wound_turns * tube.rope_ends
    weight = GRAVITY * (STEEL * math.pi / 4 * steel + rope)
    places = (tube.margin, tube.length - tube.margin) if tube.rope_ends == 1 else (tube.length / 2,) * 2
    shares = (places[1] - far) / (near - far), (near - places[0]) / (near - far)
    first, second = (round_up(tube.rope_ends * drive.force * share + 0.6 * weight, 100) for share in shares)
    return first, second
