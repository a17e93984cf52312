"""Joins two keyed shaft ends with a coupling."""

import math
from dataclasses import dataclass, replace

from hoist.elements.key import least_key
from hoist.kinds import Number
from hoist.ledger import SILENT, Ledger
from hoist.message import Message, joined
from hoist.sizing.components.coupling import CouplingLoad, select_coupling
from hoist.sizing.components.service import GearService, Service
from hoist.sizing.components.shafts.records import Seat
from hoist.sizing.components.shafts.reversal import prove_reversed_key
from hoist.sizing.components.shafts.shrinking import ShrunkSeat
from hoist.sizing.components.shafts.turning import MOTOR_SHAFT_YIELD, TEMPERED_HUB_YIELD, KeyedSeat
from hoist.sizing.drive.inertia import STEEL, ring
from hoist.sizing.drive.torques import Drive
from hoist.sizing.frame.drum_layout import DrumUnit
from hoist.stated import derived
from hoist.tables.couplings import Coupling
from hoist.tables.couplings import couplings as catalogue
from hoist.tables.keys import key_for
from hoist.tables.motors import Motor

SERVICE_FACTOR = 1.5  # of a coupling, for the moderate shocks of a hoist
TEMPERED = "42CrMo4+QT"
BUILT_TO_ORDER = 75.0  # a motor with a shaft this thick can have it of another steel


@dataclass(frozen=True)
class Coupled:
    """A coupling with the two seats in it, the gearbox's first."""

    coupling: Coupling
    seats: tuple[KeyedSeat, Seat]
    lengthened: bool  # its hubs are longer than the catalogue's, for the keys

    @property
    def second(self) -> KeyedSeat:
        """The second seat of a coupling other than the drum's, which alone may be shrunk on."""
        assert isinstance(self.seats[1], KeyedSeat)
        return self.seats[1]

    @property
    def key_counts(self) -> tuple[int, int]:
        first, second = self.seats
        return first.key_count, second.key_count if isinstance(second, KeyedSeat) else 0

    @property
    def tempered(self) -> bool:
        """Whether the second shaft and its key must be of the stronger steel."""
        return self.second.key_steel == TEMPERED

    @property
    def _second_bore(self) -> str:
        return self.seats[1].shrink.hole if isinstance(self.seats[1], ShrunkSeat) else "H7"

    @property
    def designation(self) -> str:
        counts = " / ".join(map(str, self.key_counts))
        length = Message("{:g} mm long", self.coupling.hub_length) if self.lengthened else ""
        size = self.coupling.designation(self.seats[0].diameter, self.seats[1].diameter, self._second_bore)
        shrunk = ""
        if isinstance(self.seats[1], ShrunkSeat):
            shrunk = "second bore ground to Rz 4, with oil holes for pulling it off"
        return joined(Message("{} ({}), hubs of 42CrMo4+QT", size, counts), length, shrunk)


def least_input_end(drive: Drive, service: Service) -> float:
    """The smallest bore of the coupling that the motor needs."""
    shaft = drive.motor.frame.shaft_diameter
    return _select_for_motor(SILENT, drive, (shaft, shaft), service).min_bore


def least_end(kind: str, torque: float, other: float, service: GearService, hub: float = 0.0) -> float:
    """The smallest bore of the coupling that carries a torque, and takes the `other` shaft."""
    peak = torque * service.peak_factor
    sizes = catalogue(kind)
    fitting = (
        c
        for c in sizes
        if c.rated_torque >= service.coupling_factor(SERVICE_FACTOR) * torque
        and c.peak_torque >= peak
        and c.max_bore >= other
        and c.hub_diameter >= hub
    )
    return next(fitting, sizes[-1]).min_bore  # where none fits, choosing the coupling says why


def least_output_end(drum: DrumUnit, service: Service) -> float:
    """The smallest bore of the coupling that the drum needs."""
    seat = drum.coupling_seat
    return least_end("gear", service.task.rope_drive.drum_torque, seat.diameter, service, _least_hub(seat))


def _least_hub(seat: Seat) -> float:
    """The outside diameter that a hub needs for its shrink fit."""
    return seat.hub.outside if isinstance(seat, ShrunkSeat) else 0.0


def _may_be_tempered(motor: Motor, service: Service) -> bool:
    """Whether the motor can be ordered with a stronger shaft. One in stock or in service is as it is."""
    if (frozen := service.task.spec.frozen).sizes:
        return frozen.built("motor.shaft_steel") == TEMPERED
    return not motor.own and motor.frame.shaft_diameter >= BUILT_TO_ORDER


def couple_motor(ledger: Ledger, drive: Drive, seat: KeyedSeat, service: Service) -> Coupled:
    """Choose the motor's coupling and prove the motor's key. The hub is lengthened until the key holds."""
    motor, stops = drive.motor.frame, drive.braking.at_coupling
    shaft, peak = (
        motor.shaft_diameter,
        derived("peak_torque", "f_max * T", f_max=service.peak_factor, T=drive.lifting_torque),
    )
    coupling = _select_for_motor(ledger.scope("motor.coupling"), drive, (seat.diameter, shaft), service)
    steel, strength = "C45+C", MOTOR_SHAFT_YIELD
    plain = least_key(shaft, stops.key_torque, peak, strength, 1) or math.inf
    if plain > motor.key_length and _may_be_tempered(drive.motor, service):
        steel, strength = TEMPERED, TEMPERED_HUB_YIELD
        ledger.put("motor.shaft_steel", steel, Number, "", "chosen", "for its key")
    needed = least_key(shaft, stops.key_torque, peak, strength, 1) or motor.key_length
    before_key = (motor.shaft_length - motor.key_length) / 2

    def in_hub(hub: float) -> KeyedSeat:
        engaged = min(hub - before_key, motor.key_length)
        return KeyedSeat(shaft, key_for(shaft), engaged, 1, steel, strength)

    hub = max(coupling.hub_length, seat.length)
    built = service.task.spec.frozen.built("key_motor.coupling.designation")
    if key_for(shaft).designation(in_hub(hub).key_length) != built:
        hub = max(hub, math.ceil(before_key + min(needed, motor.key_length)))
    own = in_hub(hub)
    prove_reversed_key(ledger.train_scope("key_motor.coupling"), own, stops, peak)
    return _lengthened(coupling, (seat, own), hub)


def couple_drum(ledger: Ledger, seat: KeyedSeat, drum: DrumUnit, service: Service) -> Coupled:
    torque = service.task.rope_drive.drum_torque
    return couple(ledger.scope("drum.coupling"), "gear", torque, (seat, drum.coupling_seat), service)


def couple(
    ledger: Ledger, kind: str, torque: float, seats: tuple[KeyedSeat, Seat], service: GearService
) -> Coupled:
    """Choose the coupling for two keyed shaft ends. Their keys are proven with the shafts, not here."""
    load = CouplingLoad(torque, torque * service.holding_factor, service.coupling_factor(SERVICE_FACTOR))
    coupling = select_coupling(
        ledger, kind, load, (seats[0].diameter, seats[1].diameter), hub=_least_hub(seats[1])
    )
    hub = max(coupling.hub_length, *(s.length for s in seats))
    return _lengthened(coupling, seats, hub)


def _select_for_motor(ledger: Ledger, drive: Drive, bores: tuple[float, float], service: Service) -> Coupling:
    """The motor's coupling. Without an inverter, its rated torque must cover the frequent stops too."""
    torque = drive.lifting_torque
    stops = 0.0 if drive.inverter else drive.braking.at_coupling.forward
    peak, built = torque * service.peak_factor, service.task.spec.frozen.built("motor.coupling.size")
    return select_coupling(ledger, "bellows", CouplingLoad(torque, peak, SERVICE_FACTOR, stops), bores, built)


def _lengthened(coupling: Coupling, seats: tuple[KeyedSeat, Seat], hub: float) -> Coupled:
    """The coupling with both hubs `hub` long and bored, and with the mass and inertia that follow."""
    more, outside = hub - coupling.hub_length, coupling.hub_diameter
    mass = sum(STEEL * math.pi / 4 * (outside**2 - seat.diameter**2) * more for seat in seats)
    bored = sum(seat.diameter**2 - coupling.min_bore**2 for seat in seats)
    mass -= STEEL * math.pi / 4 * bored * coupling.hub_length
    inertia = sum(ring(outside, seat.diameter, more) for seat in seats)
    longer = replace(coupling, hub_length=hub, mass=coupling.mass + mass, inertia=coupling.inertia + inertia)
    return Coupled(longer, seats, more > 0)


def motor_reach(motor: Motor, coupled: Coupled) -> float:
    """The distance from the input shaft's tip to the motor's flange."""
    return coupled.coupling.gap + motor.frame.shaft_length
