"""Chooses a shaft's steel, and the keys or fits of its gears and ends."""

from hoist.elements.key import DUCTILE_PEAK_FACTOR
from hoist.elements.shaft import strength_at
from hoist.errors import NoDesignError
from hoist.remembering import remembered
from hoist.sizing.components.service import GearService
from hoist.sizing.components.shafts.ends import free_seat
from hoist.sizing.components.shafts.given import kept_seat, refuse_other_steel
from hoist.sizing.components.shafts.hubs import SHORT_HUB, asked_hub, kept_wheel, shrunk_wheel
from hoist.sizing.components.shafts.records import Gear, Seat, ShaftTask
from hoist.sizing.components.shafts.shrinking import ShrunkSeat
from hoist.sizing.components.shafts.turning import keyed_seat, short_seat, strongest_seat
from hoist.spec.sizes import CUT, KEYED, PRESSED, SeatSpec, ShaftSpec
from hoist.tables.keys import key_for
from hoist.tables.materials import Material, material

SHAFT_STEEL = "42CrMo4"
LEAST_RIM = 2.5  # modules between a gear's keyway and its root circle
LONGEST_HUB = 1.5  # over its bore; a longer key bears no more


def choose_seats(
    task: ShaftTask, diameter: float, end: float, service: GearService, given: ShaftSpec
) -> tuple[str, dict[str, Seat], bool]:
    """The shaft's steel, its seats, and whether all their keys and fits hold."""
    seats: dict[str, Seat] = {}
    peak, wheel = task.torque * service.peak_factor, next((g for g in task.gears if g.role == "wheel"), None)
    asked = asked_hub(task, wheel, service) if wheel else service.task.spec.gearbox.hubs
    steel, holds = given.material or SHAFT_STEEL, True
    diameter = max((s.diameter for g in task.gears if (s := given.seat_of(g.role))), default=diameter)

    blank = 1.2 * diameter
    for gear in (g for g in task.gears if g.role == "pinion"):
        weakest = min(_strength(steel, blank), _strength(gear.material, gear.teeth.width))
        seat = keyed_seat(diameter, task.key_torque, peak, weakest, gear.teeth.width)
        castable = not material(gear.material).size_group
        # A pinion's rim is too thin for a shrink fit, so among pressed hubs it is cut on its shaft.
        roomy = gear.root_diameter >= least_keyed_root(gear, diameter) and (castable or asked != PRESSED)
        keyed = given.pinion == KEYED or given.material not in (None, gear.material)
        if kept := given.seat_of(gear.role):
            seats[gear.role] = kept_seat(task.number, kept, task.key_torque, peak, weakest, gear.teeth.width)
        elif given.pinion != CUT and (keyed or (roomy and (seat or castable))):
            seats[gear.role] = seat or strongest_seat(diameter, weakest)
        elif castable:
            raise NoDesignError(
                "the pinion of stage {} is too small for a keyed bore, and {} is no material for a "
                "shaft; give it a steel, more teeth or a larger module",
                gear.stage + 1,
                gear.material,
            )
        else:
            refuse_other_steel(task.number, given, gear.material)
            steel, blank = gear.material, gear.tip_diameter

    hubs: list[tuple[str, float, float, float]] = [
        (g.role, diameter, _strength(g.material, g.teeth.width), g.teeth.width)
        for g in task.gears
        if g.role == "wheel"
    ]
    torques = {
        e.role: (e.reversal.key_torque, e.reversal.forward if e.braked else peak)
        for e in task.ends
        if e.reversal
    }
    hubs += [(e.role, min(end, e.most_diameter), e.hub_yield, 0.0) for e in task.ends]
    bought = {e.role: e.hub_length for e in task.ends}
    for role, size, hub, width in hubs:
        weakest = min(_strength(steel, blank), hub)
        usual, most = torques.get(role, (task.key_torque, peak))
        kept, shaft = given.seat_of(role), (steel, blank)
        if wheel and role == wheel.role and asked == PRESSED:
            found = None if kept else shrunk_wheel(task, wheel, size, shaft, service)
            bare = SeatSpec.model_construct(part=role, diameter=size)
            seats[role] = found or kept_wheel(task, wheel, kept or bare, shaft, service)
            holds = holds and bool(found or kept)
            continue
        if kept:
            longest = max(width, LONGEST_HUB * kept.diameter + 6)
            seats[role] = kept_seat(task.number, kept, usual, most, weakest, longest)
            continue
        if any(e.role == role and e.free for e in task.ends):
            seats[role], keyed = free_seat(size, usual, most, weakest)
            holds = holds and keyed
            continue
        room = max(width, SHORT_HUB * size) if role == "wheel" else LONGEST_HUB * size + 6
        held: Seat | None = short_seat(size, usual, most, weakest, min(room, bought.get(role, room)))
        if not held and wheel and role == wheel.role and asked is None:
            held = shrunk_wheel(task, wheel, size, shaft, service)
        seats[role], holds = held or strongest_seat(size, weakest), holds and held is not None
    return steel, seats, holds


def _strength(name: str, blank: float) -> float:
    return _row_strength(material(name), blank)


@remembered(512)  # not by name: two users' catalogues may have the same for different steels
def _row_strength(row: Material, blank: float) -> float:
    if not row.size_group:  # cast iron: a brittle hub gets half its strength, even at the peak
        return row.tensile_strength / 2 / DUCTILE_PEAK_FACTOR
    return strength_at(row, blank)[1]


def least_root(gear: Gear, seat: Seat) -> float:
    """The smallest root circle of a gear that has room for this seat."""
    if isinstance(seat, ShrunkSeat):
        return seat.hub.outside + gear.teeth.module
    return least_keyed_root(gear, seat.diameter)


def least_keyed_root(gear: Gear, bore: float) -> float:
    return bore + 2 * (key_for(bore).hub_depth + LEAST_RIM * gear.teeth.module)
