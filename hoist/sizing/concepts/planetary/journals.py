"""The fixed journals on which a drum turns, with their bearings.

The hollow one locates the drum, carries the gears, and is keyed into its support. The solid one lets the
bearing's inner ring slide, which it may, since the load stands still on it.
"""

from dataclasses import dataclass

from hoist.changes import LESS_FORCE, LESS_TORQUE
from hoist.elements import disc, gear_drum, pin, steelwork
from hoist.elements.gear_drum import peak_torque
from hoist.elements.ring import thrust_capacity
from hoist.elements.shaft import KeySeat, PressSeat, Shoulder
from hoist.elements.supports import peak_force
from hoist.errors import NoDesignError
from hoist.kinds import GRAVITY, Force, Length
from hoist.ledger import SILENT, Ledger
from hoist.message import Message
from hoist.provenance import ABSENT, constant, scalar
from hoist.shapes.drum_ends import RUNNING_GAP, Journal, Shield
from hoist.shapes.drum_gears import REGISTER, GearUnit
from hoist.sizing.components.housings.covers import FLOAT
from hoist.sizing.components.service import Service
from hoist.sizing.components.shafts.proof import ProvenShaft
from hoist.sizing.components.shafts.turning import KeyedSeat, Turning, fillet_room, keyed_seat, ring_room
from hoist.sizing.components.still_parts import HINT, check_section, check_stress, yield_strength
from hoist.sizing.concepts.planetary.input_layout import InputSizes
from hoist.sizing.concepts.planetary.shields import casing_material, choose_shield
from hoist.sizing.concepts.planetary.stack import fixed_mass
from hoist.sizing.concepts.planetary.tilt import Legs, check_tilt
from hoist.sizing.frame.drum_unit import KINDS, LEAST_BORE
from hoist.sizing.frame.stands import SKEW
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.series import round_up
from hoist.stated import derived, dimension, laid_out, solved
from hoist.tables.bearings import BORES, Bearing
from hoist.tables.keys import key_for
from hoist.tables.rings import shaft_rings

WEAKEST_GROOVE = constant(200.0)  # N/mm², the yield strength for which DIN 471 gives a groove's capacity
JOURNAL_STEEL = "42CrMo4"
KEYED_CLASS, SLIDING_CLASS, PRESSED_CLASS = "k6", "g6", "m6"
UNDER_KEYWAY = 6.0  # of wall, at least
LONGEST_SEAT, PLAIN_SEAT = 1.1, 1.7  # over their diameters; the thin one needs its length against tipping
STIFF_SEATS = (0.7, 0.9, 1.1, 1.3, 1.5)  # over their diameters; a longer one makes the support stiffer
USUAL_CLEARANCE, USUAL_LEG = 60.0, 0.2  # mm under the drum, and of the seat's diameter
SEATS = tuple(ring.nominal for ring in shaft_rings() if ring.nominal % 5 == 0)


@dataclass(frozen=True)
class EndLoads:
    """The loads on one of the drum's fixed journals, at the rated load."""

    radial: float
    thrust: float = 0.0
    torque: float = 0.0
    weight: float = 0.0  # of the gears that hang on the journal
    overhang: float = 0.0  # of that weight, behind the shield


@dataclass(frozen=True)
class Bearer:
    """A fixed journal, the drum's bearing shield that turns on it, and the journal's keys if it has any."""

    journal: Journal
    shield: Shield
    keys: KeyedSeat | None = None


def gear_loads(unit: GearUnit, depth: float, radial: float, thrust: float, torque: float) -> EndLoads:
    """The loads on the journal that carries the gears. Its flange lies `depth` behind the bearing shield."""
    return EndLoads(radial, thrust, torque, GRAVITY * fixed_mass(unit), depth + unit.length / 2)


def choose_hollow(
    unit: GearUnit, inside: InputSizes, depth: float, loads: EndLoads, service: Service
) -> Bearer:
    """The thinnest hollow journal that holds, and whose end face is large enough to carry the brake."""
    bore, cover, peak = inside.bearing.outside, inside.brake.cover, service.peak_factor * loads.torque
    assert cover.pins is not None
    holes = max(cover.screws.tapped_depth, cover.pins.length / 2 + 1)
    for seat in (d for d in SEATS if 2 * cover.radius <= d <= BORES[-1] - 5):
        strength = yield_strength(casing_material(service), seat / 3)
        keys = keyed_seat(seat, loads.torque, peak, strength, LONGEST_SEAT * seat)
        bearing = _bearing(min(b for b in BORES if b >= seat + 5), loads, service)
        if not keys or not bearing or seat - 2 * (key_for(seat).shaft_depth + UNDER_KEYWAY) < bore:
            continue
        shield = choose_shield(bearing, loads.radial, loads.thrust, True, service)
        least = round_up(max(keys.length, 0.7 * seat))
        for length in sorted({max(least, round_up(share * seat)) for share in STIFF_SEATS}):
            journal = _turn_hollow(unit, shield, keys, depth, bore, length, holes)
            if _stiff_enough(bearer := Bearer(journal, shield, keys), loads, service):
                if holds(prove_journal, "", bearer, loads, service):
                    return bearer
                break
    raise NoDesignError(
        "no hollow journal with a bearing of up to {:g} mm bore holds the drum's {:.0f} N·m with a peak of "
        "{:.3g} times that",
        *(BORES[-1], loads.torque / 1000, service.peak_factor),
        changes=LESS_TORQUE,
    )


def _turn_hollow(
    unit: GearUnit, shield: Shield, keys: KeyedSeat, depth: float, bore: float, length: float, holes: float
) -> Journal:
    """The hollow journal with a seat of this `length`, and room for the brake's `holes` beyond it."""
    bearing, seat = shield.bearing, keys.diameter
    turning, start = Turning(-depth - unit.rim.flange - REGISTER), shield.reach + RUNNING_GAP
    turning.to(-depth - unit.rim.flange, "register", unit.rim.inside, "h6", fillet=0.0)
    turning.to(-depth, "flange", unit.rim.outside)
    turning.to(shield.bearing_z[0], "collar", bearing.shaft_shoulder + 2, fillet=3.0)
    # The support presses the sleeve, and so the bearing, against the collar.
    turning.to(start - fillet_room(seat) - 0.5, "bearing seat", bearing.bore, "h6", bearing.fillet)
    end = start + length
    turning.to(end + round_up(max(ring_room(seat), holes)), "seat", seat, KEYED_CLASS)
    turning.keyway("seat", keys, (start + end) / 2)
    turning.ring("seat ring", seat, end, +1)
    return Journal(turning.shaft(), turning.start, bore, (start, end))


def _stiff_enough(bearer: Bearer, loads: EndLoads, service: Service) -> bool:
    """Whether a support of the usual height and legs, as long as the seat, would keep the gears straight."""
    height = service.task.rope_drive.tube.diameter / 2 + USUAL_CLEARANCE
    legs = Legs(height, USUAL_LEG * bearer.journal.diameter, bearer.shield.material)
    return holds(prove_tilt, bearer, legs, loads)


def prove_tilt(ledger: Ledger, bearer: Bearer, legs: Legs, loads: EndLoads) -> None:
    force, moment = loads.radial + loads.weight, seat_moment(SILENT, bearer, loads)
    check_tilt(ledger, bearer.journal, bearer.shield.centre, legs, force, moment)


def choose_solid(loads: EndLoads, service: Service) -> Bearer:
    for bore in (b for b in BORES if b >= LEAST_BORE):
        if not (bearing := _bearing(bore, loads, service)):
            continue
        shield = choose_shield(bearing, loads.radial, 0.0, False, service)
        seat, start = max(d for d in SEATS if d <= shield.felt.shaft - 4), shield.reach + RUNNING_GAP
        end, turning = start + round_up(PLAIN_SEAT * seat), Turning(shield.bearing_z[0])
        turning.to(shield.bearing_z[1] + FLOAT, "bearing seat", bore, SLIDING_CLASS, bearing.fillet)
        turning.to(start, "collar", shield.felt.shaft, "h11")
        turning.to(end + ring_room(seat), "seat", seat, PRESSED_CLASS)
        turning.ring("seat ring", seat, end, +1)
        bearer = Bearer(Journal(turning.shaft(), turning.start, 0.0, (start, end)), shield)
        if holds(prove_journal, "", bearer, loads, service):
            return bearer
    raise NoDesignError(
        "no journal holds the {:.0f} kN on the drum's idle end", loads.radial / 1000, changes=LESS_FORCE
    )


def _weight(loads: EndLoads) -> float:
    return solved("gears_weight", loads.weight, "its dimensions", Force) if loads.weight else ABSENT


def support_force(loads: EndLoads) -> float:
    return scalar(derived("support_force", "F_r + G", Force, F_r=loads.radial, G=_weight(loads)))


def seat_moment(ledger: Ledger, bearer: Bearer, loads: EndLoads) -> float:
    """The bending moment in a journal at the inner face of its support."""
    face = bearer.journal.seat[0]
    levers = (
        loads.radial,
        laid_out("bearing_lever", face - bearer.shield.centre),
        _weight(loads),
        laid_out("weight_lever", face + loads.overhang),
    )
    return scalar(ledger.calc("moment", gear_drum.journal_moment, *levers))


def prove_journal(ledger: Ledger, name: str, bearer: Bearer, loads: EndLoads, service: Service) -> None:
    journal, bearing = bearer.journal, bearer.shield.bearing
    scope = ledger.train_scope(f"shaft_journal_{name}")
    speed, (*_, beside, seat) = service.task.rope_drive.drum_speed, journal.shaft.sections
    service.prove_bearing(
        ledger.train_scope(f"bearing_drum_{name}"), bearing, loads.radial, loads.thrust, speed
    )
    diameter = scope.put("diameter", seat.diameter, Length, "d", "chosen", "the thinnest that holds")
    moment, steel = seat_moment(scope, bearer, loads), (JOURNAL_STEEL, bearer.shield.felt.shaft)
    notch = Shoulder(seat.diameter, beside.diameter, seat.fillet, seat.roughness, journal.bore)
    check_section(scope.scope("shoulder"), notch, steel, moment, loads.torque, service)
    length = journal.seat[1] - journal.seat[0]
    pressure = scope.calc(
        "pressure",
        gear_drum.socket_pressure,
        support_force(loads),
        moment,
        diameter,
        dimension("seat_length", length),
    )
    check_stress(
        scope, "pressure", pressure, yield_strength(bearer.shield.material, seat.diameter / 3), service
    )

    edges = journal.shaft.edges
    solid = {"bearing_shoulder": edges[1], "press_fit": edges[-2]}
    others = solid if bearer.keys is None else {"keyway": sum(edges[-2:]) / 2}
    scope.exhibit(ProvenShaft(journal.shaft, {"shoulder": edges[-2], **others}))
    if bearer.keys is None:
        nose, step = journal.shaft.sections[0], scope.scope("bearing_shoulder")
        bent = step.calc(
            "moment",
            disc.overhang_moment,
            loads.radial,
            derived("lever", "B / 2 + s", B=bearing.width, s=FLOAT),
        )
        notch = Shoulder(nose.diameter, beside.diameter, nose.fillet, nose.roughness)
        check_section(step, notch, steel, bent, 0.0, service)
        check_section(scope.scope("press_fit"), PressSeat(seat.diameter), steel, moment, 0.0, service)
        return
    keyway = KeySeat(seat.diameter, bearer.keys.key_count, journal.bore)
    check_section(scope.scope("keyway"), keyway, steel, moment, loads.torque, service)
    key = ledger.train_scope("key_journal")
    bearer.keys.prove(
        key, loads.torque, key.calc("peak_torque", peak_torque, service.peak_factor, loads.torque)
    )
    _, flange, collar, *_ = journal.shaft.sections
    shear = scope.calc(
        "flange.shear",
        disc.ring_shear,
        loads.torque,
        dimension("collar_diameter", collar.diameter),
        derived("half_thickness", "t / 2", t=dimension("thickness", flange.length)),
    )
    stress = scope.calc("flange.stress", steelwork.butt_stress, ABSENT, shear)
    safety = scope.calc(
        "flange.safety", pin.yield_safety, yield_strength(*steel), service.peak_factor, stress
    )
    source = Message("{}, on half its section", pin.NOMINAL)
    scope.at_least("flange.yield", safety, service.task.spec.safety.shaft_yield, source)
    if loads.thrust:
        ring = journal.shaft.grooves[0].ring
        thrust = scope.calc("thrust", peak_force, service.peak_factor, loads.thrust)
        sizes = ring.ring_capacity, ring.nominal, bearer.shield.bearing.fillet
        capacity = scope.calc("ring_capacity", thrust_capacity, ring.groove_capacity, WEAKEST_GROOVE, *sizes)
        scope.at_most(
            "ring",
            thrust,
            derived("allowed_thrust", "F_R / S", F_R=capacity, S=service.task.spec.safety.shaft_yield),
            "DIN 471",
            Force,
            HINT,
        )
    ledger.assume("The hollow journal takes the notch factors of a solid shaft.")


def _bearing(bore: float, loads: EndLoads, service: Service) -> Bearing | None:
    """The smallest drum bearing of this bore that holds, since a larger one may need a larger drum."""
    speed = service.task.rope_drive.drum_speed
    holding = (
        b
        for b in service.bearings(bore, KINDS)
        if service.bearing_holds(b, loads.radial, loads.thrust, speed)
    )
    return min(holding, key=lambda b: (b.outside, KINDS.index(b.kind), b.width), default=None)


def side_pull(service: Service) -> float:
    """The rope's axial pull at the largest fleet angle. A twin drum has it too, while one rope is slack."""
    return scalar(derived("drum.side_pull", "S * sin(gamma)", S=service.task.rope_drive.force, gamma=SKEW))
