"""Free shaft ends of standard size, with parallel keys, for a hub that the customer brings."""

from collections.abc import Iterator
from itertools import product

from hoist.elements.key import least_key
from hoist.sizing.components.shafts.records import End
from hoist.sizing.components.shafts.turning import HUB_CLASS, KEY_STEELS, KeyedSeat, fillet_room, key_margin
from hoist.tables.keys import key_for
from hoist.tables.shaft_ends import end_lengths, largest_end

TWO_KEYS_FROM = 100.0  # mm; smaller hubs are stocked with one keyway, and larger ones are made to order


def free_seat(most: float, torque: float, peak: float, strength: float) -> tuple[KeyedSeat, bool]:
    """The thickest standard end up to the diameter `most`, short if possible, and whether its key holds."""
    seats = list(_seats(largest_end(most), strength))
    for seat in seats:
        least = least_key(
            seat.diameter, torque, peak, min(strength, KEY_STEELS[seat.key_steel]), seat.key_count
        )
        if least is not None and least <= seat.key_length:
            return seat, True
    return seats[-1], False


def end_class(end: End, seat: KeyedSeat) -> str:
    """The tolerance class of an end. That of a free one is tighter above 50 mm (DIN 748-1)."""
    return "m6" if end.free and seat.diameter > 50 else HUB_CLASS


def end_length(end: End, seat: KeyedSeat) -> float:
    """The length of an end without the fillet at its shoulder. A free one is the standard one for its key."""
    if not end.free:
        return seat.length
    lengths = (length - fillet_room(seat.diameter) for length in end_lengths(seat.diameter))
    return next((length for length in lengths if length >= seat.length), seat.length)


def _seats(diameter: float, strength: float) -> Iterator[KeyedSeat]:
    """The short and the long end, each with the longest key that it has room for."""
    key, plain = key_for(diameter), min(KEY_STEELS, key=KEY_STEELS.__getitem__)
    for count, length in product((1, 2) if diameter >= TWO_KEYS_FROM else (1,), end_lengths(diameter)):
        room = length - fillet_room(diameter) - 2 * key_margin(diameter)
        longest = max((each for each in key.lengths if each <= room), default=key.lengths[0])
        yield KeyedSeat(diameter, key, longest, count, plain, strength)
