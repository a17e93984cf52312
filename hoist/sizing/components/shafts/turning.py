"""Draws a stepped shaft from one end to the other, and chooses the keyed seats on it."""

from dataclasses import dataclass, field, replace
from itertools import product

from hoist.elements.key import KEY_YIELD, KeyJoint, least_key, prove_key
from hoist.ledger import Ledger
from hoist.provenance import constant
from hoist.remembering import remembered
from hoist.shapes import Groove, Keyway, Section, Shaft, ShrinkFit, Teeth
from hoist.sizing.tools.series import DIAMETERS, round_down, round_up
from hoist.tables.bearings import Bearing
from hoist.tables.keys import KeySize, key_for
from hoist.tables.rings import shaft_ring
from hoist.tables.seals import SEAL_DIAMETERS

GROUND, TURNED = constant(4.0), constant(16.0)  # Rz in µm of seats, and of the rest
STEP = 2.0  # the least growth in diameter from one seat to the next, so that no part scratches a seat
LEAST_HUB_LENGTH = 0.7  # over its bore, so that a wheel cannot rock
HUB_CLASS, SEAL_CLASS = "k6", "h11"
LARGEST_SEAL_FILLET = 6.0  # between a seal's seat and a bearing's; a larger one reaches the cover
FLUSH_SEAL_CLASS = "f8"  # lies within h11, and under the bore of a bearing of the same nominal size
# Yield strengths in N/mm². Keys are of the usual steel where that holds, else tempered (up to 40 mm thick).
KEY_STEELS = {"C45+C": KEY_YIELD, "42CrMo4+QT": 750.0}
MOTOR_SHAFT_YIELD = 340.0  # normalised C45
TEMPERED_HUB_YIELD = 550.0  # 42CrMo4+QT up to 160 mm thick, in which the couplings' hubs are ordered


@dataclass(frozen=True)
class KeyedSeat:
    diameter: float
    key: KeySize
    key_length: float
    key_count: int
    key_steel: str
    strength: float  # the lower yield strength of shaft and hub

    @property
    def length(self) -> float:
        """The length of the shortest hub that covers the keys."""
        return self.key_length + 2 * key_margin(self.diameter)

    def prove(self, ledger: Ledger, torque: float, peak: float) -> None:
        weakest = min(self.strength, KEY_STEELS[self.key_steel])
        joint = KeyJoint(self.diameter, self.key, self.key_length, self.key_count)
        prove_key(ledger, joint, torque, peak, weakest)


def key_margin(diameter: float) -> float:
    """The distance from a keyway to each end of its hub, which keeps it out of the shoulders' notches."""
    return round_up(2 + diameter / 20)


def keyed_seat(
    diameter: float, torque: float, peak: float, strength: float, longest: float
) -> KeyedSeat | None:
    """A seat with the simplest keys that hold in a hub no longer than `longest`. None if no keys do."""
    return next((s for s in _holding_seats(diameter, torque, peak, strength) if s.length <= longest), None)


def short_seat(diameter: float, torque: float, peak: float, strength: float, room: float) -> KeyedSeat | None:
    """A seat with the simplest keys that hold within the length `room`, or else with the shortest hub."""
    seats = _holding_seats(diameter, torque, peak, strength)
    return min(seats, key=lambda seat: max(seat.length, room), default=None)


@remembered(512)
def _holding_seats(diameter: float, torque: float, peak: float, strength: float) -> tuple[KeyedSeat, ...]:
    """For each number and steel of keys, the seat with the shortest keys that hold; the simplest first."""
    return tuple(
        KeyedSeat(diameter, key_for(diameter), length, count, steel, strength)
        for count, (steel, key_yield) in product((1, 2), KEY_STEELS.items())
        if (length := least_key(diameter, torque, peak, min(strength, key_yield), count)) is not None
    )


def strongest_seat(diameter: float, strength: float) -> KeyedSeat:
    """A seat with two keys of the best steel and the longest useful length, for when none holds."""
    key = key_for(diameter)
    length = max(n for n in key.lengths if n <= max(1.3 * diameter + key.width, key.lengths[0]))
    return KeyedSeat(diameter, key, length, 2, max(KEY_STEELS, key=KEY_STEELS.__getitem__), strength)


def seal_seat_within(bore: float) -> float:
    """The largest seal diameter that lets a bearing of this bore slide over it."""
    return max(d for d in SEAL_DIAMETERS if d <= bore - STEP)


def hub_seat_within(bore: float) -> float:
    """The largest diameter of a shaft's end that lets a seal or bearing of this bore slide over it."""
    return float(max(d for d in DIAMETERS if d <= bore - STEP))


def chamfer_for(diameter: float) -> float:
    return 0.5 if diameter <= 30 else 1.0 if diameter <= 100 else 2.0


def fillet_for(diameter: float) -> float:
    """The fillet radius at a hub's seat or a free step: about a fortieth of the diameter."""
    return max(0.6, round_up(diameter / 40, 0.5))


def fillet_room(diameter: float) -> float:
    """The length of shaft that this fillet takes between a hub and its shoulder."""
    return round_up(fillet_for(diameter), 0.5)


def ring_room(diameter: float) -> float:
    """The length of shaft that a retaining ring needs beyond the part that it holds."""
    ring = shaft_ring(diameter)
    return round_up(ring.groove_width + ring.edge_margin + chamfer_for(diameter))


def bearing_class(bearing: Bearing) -> str:
    """The tolerance class of a seat whose inner ring turns under a normal load, after the makers' tables."""
    if bearing.kind in ("ball", "angular"):
        return "j6" if bearing.bore <= 17 else "k6" if bearing.bore <= 100 else "m6"
    return "k6" if bearing.bore <= 40 else "m6" if bearing.bore <= 100 else "n6"


@dataclass
class Turning:
    """A stepped shaft that is built up section by section. Positions are the machine's X."""

    start: float
    sections: list[Section] = field(default_factory=list)
    keyways: list[Keyway] = field(default_factory=list)
    grooves: list[Groove] = field(default_factory=list)

    @property
    def end(self) -> float:
        return self.start + sum(section.length for section in self.sections)

    def to(
        self, x: float, role: str, diameter: float, tolerance: str = "", fillet: float | None = None
    ) -> None:
        """Add a section of this diameter, from the end of the last one up to `x`."""
        fillet = fillet_for(diameter) if fillet is None else fillet
        roughness = GROUND if tolerance else TURNED
        self.sections.append(
            Section(role, diameter, x - self.end, tolerance, fillet, chamfer_for(diameter), roughness)
        )

    def bearing_seat(self, x: float, role: str, bearing: Bearing) -> None:
        self.to(x, role, bearing.bore, bearing_class(bearing), bearing.fillet)

    def shrink_seat(self, x: float, role: str, diameter: float, shrink: ShrinkFit) -> None:
        self.to(x, role, diameter, shrink.shaft)
        self.sections[-1] = replace(self.sections[-1], shrink=shrink)

    def seal_seat(self, x: float, role: str, diameter: float, tolerance: str = SEAL_CLASS) -> None:
        self.to(x, role, diameter, tolerance, min(fillet_for(diameter), LARGEST_SEAL_FILLET))

    def pinion(self, role: str, root_diameter: float, teeth: Teeth) -> None:
        self.sections.append(Section(role, root_diameter, teeth.width, teeth=teeth))

    def keyway(self, role: str, seat: KeyedSeat, centre: float) -> None:
        start = round_down(centre - seat.key_length / 2 - self.start, 0.5)
        self.keyways.append(Keyway(role, start, seat.key_length, seat.key, seat.key_count))

    def ring(self, role: str, diameter: float, face: float, side: int) -> None:
        """Add the groove for a retaining ring that lies against `face`, on its -X (-1) or +X (+1) side."""
        ring = shaft_ring(diameter)
        self.grooves.append(Groove(role, face - (ring.groove_width if side < 0 else 0) - self.start, ring))

    def shaft(self) -> Shaft:
        return Shaft(tuple(self.sections), tuple(self.keyways), tuple(self.grooves))
