"""Designs and proves a spring-applied multi-disc brake that is made from drawings."""

from dataclasses import replace
from functools import partial

from hoist.changes import MORE_POLES, SLOWER, WEAKER_BRAKE, Change, Way
from hoist.elements import brake as formulas
from hoist.elements.bolted_joint import BoltLoad
from hoist.errors import NoDesignError
from hoist.fastenings import IN_CAST_IRON, IN_STEEL, Screws, head_room, on_circle, tapped
from hoist.kinds import Stress
from hoist.ledger import SILENT, Ledger
from hoist.message import Message, Verbatim
from hoist.provenance import recorded_as
from hoist.shapes.brakes import REGISTER, MadeBrake, Magnet, Pack, Ring, Springs, Stack
from hoist.shapes.casings import Cover
from hoist.sizing.bolts import bolt_circle, prove_screws
from hoist.sizing.components.brakes import magnet as brake_magnet
from hoist.sizing.components.brakes import pack as brake_pack
from hoist.sizing.components.brakes.carrier import BrakeSite, plan_carrier, sleeved_screw_load
from hoist.sizing.components.brakes.springs import choose_springs, prove_springs
from hoist.sizing.components.shafts.turning import (
    ring_room,
)
from hoist.sizing.drive.brake_heat import check_heat
from hoist.sizing.drive.braking import Braking, Stop
from hoist.sizing.tools.holds import holds, trial
from hoist.sizing.tools.series import round_up
from hoist.stated import counted, derived, dimension
from hoist.tables.fasteners import SCREW_LENGTHS, Thread, screw_length, thread

# Thread and number of the screws, by ascending strength.
SCREWS = ((5, 3), (6, 3), (8, 3), (8, 6), (10, 6), (12, 6), (12, 8), (16, 8), (16, 12), (20, 12))
LARGE_DISCS = 200.0  # from this diameter on the sleeves may crowd, since the sliding speed limits the discs


def choose_made_brake(site: BrakeSite, braking: Braking, stop: Stop) -> MadeBrake:
    """The brake with the smallest and fewest discs that holds. Given discs are kept even if they fail.

    For its heat alone a brake grows no wider than the motor's flange. If that is not enough, the smallest
    one is returned, and fails the check of its heat.
    """
    limit, smallest = "no spline or disc in the table suits it", None
    widest = braking.load.motor.frame.flange_diameter
    packs = partial(brake_pack.packs, site.seat, braking.peak, braking.disc_diameter, braking.discs)
    for pack in packs():
        if smallest and pack.outside > widest:
            break
        force = brake_pack.needed_force(pack, braking)
        _, failed = trial(brake_pack.prove_pack, pack, braking, stop, (force, force), brake_magnet.AMBIENT)
        if not failed:
            if (brake := _brake_for(pack, site, braking)) is None:
                limit = "no springs, magnet or screws fit round its discs"
                continue
            if not (failed := trial(_prove_mechanism, brake, braking, stop)[1]):
                smallest = smallest or brake
                if (brake is smallest or 2 * brake.radius <= widest) and stays_cool(brake, braking, stop):
                    return brake
                continue
        limit = Message("the check brake.{} fails", Verbatim(failed[0].id))
    if smallest:
        return smallest
    if braking.disc_diameter:
        for pack in reversed(list(packs())):
            if brake := _brake_for(pack, site, braking):
                return brake
        raise NoDesignError(
            "no spline, springs and magnet go with brake discs of {:g} mm",
            braking.disc_diameter,
            changes=(Change(Way.LEAVE_OUT, "brake.disc_diameter"),),
        )
    raise NoDesignError(
        "no brake with discs of up to {} mm gives {:.4g} N·m from {:.0f} 1/min: {}",
        *(brake_pack.OUTSIDES[-1], braking.torque / 1000, 60 * stop.speed, limit),
        changes=(*WEAKER_BRAKE, MORE_POLES, SLOWER),
    )


def stays_cool(brake: MadeBrake, braking: Braking, stop: Stop) -> bool:
    rise = _prove_mechanism(SILENT, brake, braking, stop)
    return holds(_check_heat, brake, braking, stop, rise)


def prove_made_brake(ledger: Ledger, brake: MadeBrake, braking: Braking, stop: Stop) -> BoltLoad:
    """Prove all but the carrier and the screws. Return the load on those."""
    _check_heat(ledger, brake, braking, stop, _prove_mechanism(ledger, brake, braking, stop))
    return _screw_load(ledger.scope("sleeve"), brake, braking.peak)


def _prove_mechanism(ledger: Ledger, brake: MadeBrake, braking: Braking, stop: Stop) -> float:
    """Prove springs, magnet and discs. Return the discs' rise in temperature in one emergency stop."""
    pack, ring, magnet = brake.pack, brake.ring, brake.magnet
    forces = prove_springs(ledger.scope("spring"), brake.springs, brake.gap)
    warm = brake_magnet.prove_magnet(ledger.scope("magnet"), pack, ring, brake.springs, magnet, forces.lifted)
    rise = brake_pack.prove_pack(ledger, pack, braking, stop, (forces.worn, forces.new), warm)

    circle, sleeves = dimension("pitch_circle", ring.circle), counted("count", ring.sleeves)
    per_disc = derived(
        "disc_torque", "T_max / i", T_max=braking.peak, i=recorded_as("inner_discs", pack.count)
    )
    side = ledger.calc("sleeve.disc_force", formulas.pin_force, per_disc, circle, sleeves)
    pressure = ledger.calc(
        "sleeve.pressure",
        formulas.hole_pressure,
        side,
        dimension("diameter", ring.sleeve),
        dimension("disc_thickness", pack.steel),
    )
    source = "usual limit for a sliding guide"
    ledger.at_most("sleeve.pressure", pressure, brake_pack.SLIDING_PRESSURE, source, Stress)
    return rise


def _check_heat(ledger: Ledger, brake: MadeBrake, braking: Braking, stop: Stop, rise: float) -> None:
    """Check that the brake stays cool enough for its coil, and for an emergency stop that adds `rise`."""
    hottest = min(brake_magnet.INSULATION, brake_pack.HOTTEST - rise)

    def shed(work: float) -> float:
        parts = brake.pack, brake.ring, brake.magnet
        return brake_magnet.stops_per_hour(ledger, *parts, hottest, work, braking.load.running_share)

    check_heat(ledger, braking, stop, shed, "choose a larger brake.disc_diameter, or more motor.poles")


def _brake_for(pack: Pack, site: BrakeSite, braking: Braking) -> MadeBrake | None:
    """The brake for a pack of discs, with springs, magnet and the lightest screws. None if none fit."""
    force, gap = brake_pack.needed_force(pack, braking), brake_magnet.air_gap(pack)
    crowding = 1.6 if pack.outside >= LARGE_DISCS else 1.0  # 1.6 leaves half of their circle to the springs
    for nominal, count in SCREWS:
        screw = thread(nominal)
        ring = _ring(pack, site.cover, screw, count)
        if ring.width > 0.3 * pack.outside or ring.sleeves * ring.width > crowding * ring.circle:
            break
        if (springs := choose_springs(force, ring, gap)) is None:
            continue
        lifted = prove_springs(SILENT, springs, gap).lifted
        if (magnet := brake_magnet.choose_magnet(pack, ring, springs, lifted)) is None:
            if pack.outside >= LARGE_DISCS:
                continue  # thicker sleeves widen the magnet
            return None
        brake = _stack_up(site, pack, ring, springs, magnet, screw, braking.peak)
        load = _screw_load(SILENT, brake, braking.peak)
        if holds(prove_screws, brake.screws, load):
            return replace(brake, supply=braking.load.motor.supply)
    return None


def _ring(pack: Pack, cover: Cover, screw: Thread, count: int) -> Ring:
    """The circle of the brake's screws and sleeves, outside the linings and the carrier's screw heads."""
    sleeve = round_up(2 * screw.nominal + 1, 2)
    heads = bolt_circle(cover.screws) + cover.screws.room + screw.nominal + 4
    circle = round_up(max(pack.outside + sleeve + 4, heads, 2 * cover.radius))
    return Ring(circle, max(sleeve, head_room("socket", screw)) + 4, count, sleeve)


def _stack_up(
    site: BrakeSite, pack: Pack, ring: Ring, springs: Springs, magnet: Magnet, screw: Thread, peak: float
) -> MadeBrake:
    hood = 1.5 if ring.outside <= 200 else 2.0
    cover, neck, chamber, drain, plate = plan_carrier(site, ring.outside, 2 * screw.nominal, peak)
    first = plate + round_up(max(ring.outside / 20, REGISTER + 4))
    face = first + pack.length + magnet.yoke + brake_magnet.air_gap(pack)
    hub = plate + 1, plate + 1 + round_up(max(site.seat.length, first - plate + pack.length))

    # The heads are sunk as deep as a standard length needs. They and the shaft's tip stay inside the magnet.
    engaged, sunk = IN_CAST_IRON * screw.nominal, screw.socket_head_height + 1
    shortest = screw_length(face + REGISTER + screw.nominal - plate + engaged)
    length = max(
        [shortest, *(n for n in SCREW_LENGTHS if n <= face + magnet.length - sunk - plate + engaged)]
    )
    head = plate + length - engaged
    screws = Screws("socket", screw, length, head - plate, ring.places(head))
    back = max(head + sunk, hub[1] + ring_room(site.seat.diameter) + 2, face + magnet.length)
    magnet = brake_magnet.deepened(magnet, ring, round_up(back - face - magnet.length))
    stack = Stack(plate, first, first + pack.length, face, face + magnet.length)
    hood_seats = on_circle((pack.bore + magnet.pole) / 2, 3, stack.back + hood)
    return MadeBrake(
        cover=cover,
        neck=neck,
        chamber=chamber,
        drain=drain,
        pack=pack,
        ring=ring,
        springs=springs,
        magnet=magnet,
        stack=stack,
        hub=hub,
        screws=screws,
        hood=hood,
        hood_screws=tapped("socket", thread(4), hood, IN_STEEL, hood_seats),
    )


def _screw_load(ledger: Ledger, brake: MadeBrake, peak: float) -> BoltLoad:
    start, end = brake.stack.sleeves
    return sleeved_screw_load(ledger, brake.screws, brake.ring.sleeve, end - start, peak)
