"""What a gear unit on the drum's shaft adds to that shaft's sizing: its seat, its loads and its ring."""

from hoist.elements import supports
from hoist.elements.beam import PointLoad
from hoist.elements.ring import thrust_capacity
from hoist.elements.shaft import strength_at
from hoist.kinds import Force
from hoist.ledger import Ledger
from hoist.provenance import constant
from hoist.sizing.components.service import Service
from hoist.sizing.components.shafts.layout import abutment
from hoist.sizing.components.shafts.turning import (
    KeyedSeat,
    chamfer_for,
    keyed_seat,
    seal_seat_within,
    strongest_seat,
)
from hoist.sizing.frame.drum_layout import Rider
from hoist.sizing.frame.drum_welds import WELDABLE
from hoist.stated import STATICS, derived, dimension, solved
from hoist.tables.materials import material
from hoist.tables.rings import shaft_ring

BEARING_SPAN = 0.8  # of a hollow shaft's length: between the two lands on which it bears
# Of the force across the shaft: what friction could push along it as the hub works.
THRUST_SHARE = constant(0.5)


def rider_seat(rider: Rider, service: Service) -> KeyedSeat:
    """The simplest keys that hold in the hollow shaft, or else the strongest."""
    torque, strength = service.task.rope_drive.drum_torque, _strength(rider)
    seat = keyed_seat(rider.bore, torque, torque * service.peak_factor, strength, rider.hub_length)
    return seat or strongest_seat(rider.bore, strength)


def leaves_a_shoulder(bearing_bore: float, seat: KeyedSeat) -> bool:
    """Whether the seal's seat beside this bearing is thick enough for the hub to lie against."""
    return seal_seat_within(bearing_bore) >= abutment(seat)


def rider_loads(rider: Rider) -> tuple[PointLoad, ...]:
    """The force and the moment of the gear unit, as forces at the two ends of its hub."""
    span = BEARING_SPAN * rider.hub_length
    return tuple(
        PointLoad(rider.middle + side * span / 2, (0.0, side * rider.moment / span - rider.force / 2, 0.0))
        for side in (-1, 1)
    )


def prove_retention(ledger: Ledger, rider: Rider, service: Service) -> None:
    """Prove the ring that keeps the gear unit on the shaft."""
    ring = shaft_ring(rider.bore)
    sizes = (
        ring.groove_capacity,
        _strength(rider),
        ring.ring_capacity,
        ring.nominal,
        dimension("chamfer", chamfer_for(rider.bore)),
    )
    capacity = ledger.calc("capacity", thrust_capacity, *sizes)
    thrust = ledger.calc(
        "thrust",
        supports.peak_force,
        derived("thrust_factor", "c * psi", c=THRUST_SHARE, psi=service.hoist_factor),
        solved("transverse_force", rider.force, STATICS),
    )
    allowed, hint = (
        derived("allowed_thrust", "F_R / S", F_R=capacity, S=service.task.spec.safety.shaft_yield),
        "take a gear unit with a larger bore",
    )
    ledger.at_most("thrust", thrust, allowed, "DIN 471", Force, hint)


def _strength(rider: Rider) -> float:
    """The shaft's yield strength. It is turned from a thick bar, and so is weaker than a hollow shaft."""
    return strength_at(material(WELDABLE), 1.5 * rider.bore)[1]
