"""The drum round its gears: both ends with their journals, and all that stands on the frame.

X runs along the drum from its idle end to the motor. The origin is on the axis, where the tube starts.
"""

import math
from dataclasses import dataclass
from functools import partial

from hoist.kinds import GRAVITY, Force, Length
from hoist.ledger import Ledger, Remedy
from hoist.provenance import recorded_as
from hoist.shapes.casings import MotorBracket, Pose
from hoist.shapes.drum_ends import DrumEnd, EndRing
from hoist.shapes.drum_fittings import Clamp
from hoist.shapes.drum_gears import GearUnit
from hoist.shapes.welds import Weld
from hoist.sizing.components.brakes.carrier import CLEARANCE
from hoist.sizing.components.service import Service
from hoist.sizing.concepts.planetary import journals, shields, supports, welds
from hoist.sizing.concepts.planetary.input_layout import InputSizes
from hoist.sizing.concepts.planetary.journals import Bearer, EndLoads
from hoist.sizing.drive.inertia import STEEL
from hoist.sizing.drive.torques import Drive
from hoist.sizing.frame import stands
from hoist.sizing.frame.drum_welds import tube_weld
from hoist.sizing.frame.mounting import bracket_foot
from hoist.sizing.rigging.choice import Rigging, choose_rigging, prove_rigging, swept_radius
from hoist.sizing.tools.series import round_up
from hoist.sizing.tools.settle import settle

NAMES = ("drive", "idle")
WELD_ROOM = 10.0  # behind the bulkhead, at least
MOST_ROUNDS = 5  # of supports and reeving, each of which may push the other
DISCS = 0.3  # of the drum's diameter: the thickness of shields, end rings, bulkhead and ring 2 as full discs

Places = tuple[float, float, float]  # X of both bearings, and the depth of the driven end ring's flange
Stance = tuple[float, float]  # the height of the axis, and the rope's slant
Ends = tuple[DrumEnd, DrumEnd]


@dataclass(frozen=True)
class GearDrum:
    """Both ends of a drum with gears inside. Each pair has the driven end first, then the idle one."""

    bearers: tuple[Bearer, Bearer]
    rings: tuple[EndRing, EndRing]
    loads: tuple[EndLoads, EndLoads]
    xs: tuple[float, float]  # of the ends' frames
    gears_x: float  # of the gear unit's frame
    bulkhead: float  # thickness
    welds: tuple[Weld, Weld, Weld]  # of both end rings and of the bulkhead, in the tube's frame

    @property
    def face(self) -> float:
        """The outer end of the hollow journal, as z in the gear unit's frame."""
        return self.xs[0] + self.bearers[0].journal.end - self.gears_x

    @property
    def shortfall(self) -> float:
        """By how much the drum's diameter is too small for its shields."""
        return max(shields.shield_shortfall(bearer.shield) for bearer in self.bearers)


def choose_gear_drum(
    unit: GearUnit, inside: InputSizes, clamp: Clamp, torque: float, service: Service
) -> GearDrum:
    """Size the drum's journals, shields and end rings. `torque` is the gears' reaction on the support."""
    tube = service.task.rope_drive.tube
    heads = unit.rings[0].joints[1].screws.head_height
    throat = welds.bulkhead_throat(unit.bulkhead, service)
    room = max(WELD_ROOM, welds.bulkhead_weld(throat, 0.0, service).leg)
    # The bulkhead stays clear of the first clamps' screws.
    nearest = clamp.screw_z(clamp.places[-1]) + clamp.screw.thread.nominal / 2 + room + unit.bulkhead

    def loads_at(near_x: float, far_x: float, depth: float) -> tuple[EndLoads, EndLoads]:
        near, far = map(
            recorded_as, ("drum.drive_force", "drum.idle_force"), _bearing_forces((near_x, far_x), service)
        )
        return journals.gear_loads(unit, depth, near, journals.side_pull(service), torque), EndLoads(far)

    def designed(places: Places) -> tuple[GearDrum, Places]:
        loads, before = loads_at(*places), places[2]
        hollow = journals.choose_hollow(unit, inside, before, loads[0], service)
        solid = journals.choose_solid(loads[1], service)
        depth = shields.end_ring(hollow.shield, 0.0, heads, service).flange
        rings = (
            shields.end_ring(hollow.shield, nearest + unit.length + depth - tube.length, heads, service),
            shields.end_ring(solid.shield, 0.0, 0.0, service),
        )
        xs = tube.length + rings[0].length, -rings[1].length
        real = xs[0] + hollow.shield.centre, xs[1] - solid.shield.centre, depth
        pairs = zip(loads_at(*real), loads, strict=True)
        covered = all(new.radial <= old.radial and new.overhang <= old.overhang for new, old in pairs)
        gears_x = xs[0] - before - unit.length
        near, far = (tube_weld("tube to end ring", tube, z) for z in (tube.length, 0.0))
        fillet = welds.bulkhead_weld(throat, gears_x - unit.bulkhead, service)
        drum = GearDrum((hollow, solid), rings, loads, xs, gears_x, unit.bulkhead, (near, far, fillet))
        return drum, places if covered else real

    return settle(designed, (tube.length, 0.0, 0.0), MOST_ROUNDS)


def prove_gear_drum(ledger: Ledger, drum: GearDrum, service: Service) -> None:
    ends = zip(NAMES, drum.bearers, drum.rings, drum.loads, drum.welds[:2], strict=True)
    for name, bearer, ring, loads, weld in ends:
        ledger.put(
            f"drum.{name}_force", loads.radial, Force, "F_r", "solved", "statics, with the rope nearest"
        )
        ledger.put(
            f"drum.{name}_ring_length", ring.length, Length, "l", "chosen", "room for screws and gears"
        )
        journals.prove_journal(ledger, name, bearer, loads, service)
        shields.prove_shield(ledger, name, bearer.shield, loads.radial, loads.thrust, service)
        welds.prove_ring_weld(ledger, name, weld, ring, bearer.shield, loads.radial, service)
    span = drum.xs[0] - drum.xs[1] + sum(bearer.shield.centre for bearer in drum.bearers)
    welds.prove_bulkhead(ledger, drum.welds[2], drum.bulkhead, span, _weight(span, service), service)


def stand_gear_drum(
    ledger: Ledger,
    drum: GearDrum,
    clamp: Clamp,
    motor_x: float,
    brake_radius: float,
    drive: Drive,
    service: Service,
) -> tuple[Ends, MotorBracket, Rigging]:
    """Size supports, motor bracket and reeving together: rope slant and foot width depend on each other."""

    def ends_at(slant: float, height: float) -> tuple[Ends, float]:
        chosen = (
            supports.choose_support(b, load, height, slant, service)
            for b, load in zip(drum.bearers, drum.loads, strict=True)
        )
        near, far = (
            DrumEnd(x, facing, ring, b.shield, b.journal, stand)
            for x, facing, ring, b, stand in zip(
                drum.xs, (1, -1), drum.rings, drum.bearers, chosen, strict=True
            )
        )
        # Each foot reaches under its shield's hub, and one may reach under the brake.
        needed = CLEARANCE + max(
            max(near.shield.cover.radius, brake_radius) + near.support.foot_thickness,
            far.shield.cover.radius + far.support.foot_thickness,
        )
        return (near, far), round_up(needed) if needed > height else height

    def stood(state: Stance) -> tuple[tuple[Ledger, Ends, MotorBracket, Rigging], Stance]:
        height, slant = state
        ends = settle(partial(ends_at, slant), height, MOST_ROUNDS)
        height = ends[0].support.centre_height
        bracket = stands.size_bracket(record := ledger.fork(), drive.motor, height)
        feet = [*map(supports.foot_of, ends), bracket_foot(bracket, Pose(motor_x))]
        rigging = choose_rigging(clamp, 0.0, height, feet, service)
        slant, own = max(slant, abs(rigging.reeving.slant)), record.mended_by(Remedy.DRUM_SUPPORT)
        for name, end, bearer, loads in zip(NAMES, ends, drum.bearers, drum.loads, strict=True):
            supports.prove_support(own, name, end.support, bearer, loads, slant, service)
        weak = record.calls_for(Remedy.DRUM_SUPPORT)
        return (record, ends, bracket, rigging), (height, slant) if weak else state

    lowest = max(swept_radius(clamp, service), stands.motor_radius(drive.motor.frame), brake_radius)
    first = round_up(lowest + stands.FLOOR_CLEARANCE), 0.0
    record, ends, bracket, rigging = settle(stood, first, MOST_ROUNDS)
    ledger.adopt(record)
    if ledger.calls_for(Remedy.DRUM_SUPPORT):
        ledger.warn("the drum's supports and the upper block crowd each other; give reeving.spread")
    prove_rigging(ledger, rigging, math.inf, service)
    return ends, bracket, rigging


def _weight(span: float, service: Service) -> float:
    """The weight of all that turns between bearings `span` apart, with the wound rope."""
    drive, tube = service.task.rope_drive, service.task.rope_drive.tube
    steel = (tube.outside**2 - tube.bore**2) * span + DISCS * tube.diameter**3
    return GRAVITY * (STEEL * math.pi / 4 * steel + drive.wound_rope_mass)


def _bearing_forces(centres: tuple[float, float], service: Service) -> tuple[float, float]:
    """The largest force on each drum bearing, with the rope at its nearest. `centres` are their X."""
    drive = service.task.rope_drive
    tube, (near, far) = drive.tube, centres
    weight = _weight(near - far, service)
    places = (tube.margin, tube.length - tube.margin) if tube.rope_ends == 1 else (tube.length / 2,) * 2
    shares = (places[1] - far) / (near - far), (near - places[0]) / (near - far)
    first, second = (round_up(tube.rope_ends * drive.force * share + 0.6 * weight, 100) for share in shares)
    return first, second
