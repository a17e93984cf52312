"""Parallel keys and their keyways, DIN 6885-1."""

from dataclasses import dataclass
from functools import cache

from hoist.errors import NoDesignError
from hoist.message import Message
from hoist.tables import rows

LENGTHS = (
    6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90, 100, 110, 125, 140,
    160, 180, 200, 220, 250, 280, 320, 360, 400,
)  # fmt: skip


@dataclass(frozen=True)
class KeySize:
    """A key's cross-section, the depths of its keyways, and the lengths in which it is made."""

    width: float
    height: float
    shaft_depth: float  # t1, from the shaft's surface
    hub_depth: float  # t2, from the bore; leaves clearance over the key's back
    lengths: tuple[float, ...]

    def designation(self, length: float, form: str = "A") -> str:
        """The designation of a key of this section and length.

        >>> key_for(35).designation(45)
        'DIN 6885 A 10 × 8 × 45'
        """
        return Message("DIN 6885 {} {:g} × {:g} × {:g}", form, self.width, self.height, length)


@cache
def _sizes() -> tuple[tuple[float, float, KeySize], ...]:
    sizes = []
    for row in rows("keys"):
        mm = {name: float(value) for name, value in row.items() if name != "unconfirmed"}
        lengths = tuple(float(length) for length in LENGTHS if mm["shortest"] <= length <= mm["longest"])
        key = KeySize(mm["width"], mm["height"], mm["shaft_depth"], mm["hub_depth"], lengths)
        sizes.append((mm["over"], mm["up_to"], key))
    return tuple(sizes)


def key_for(diameter: float) -> KeySize:
    """The key that the standard assigns to a shaft's diameter."""
    sizes = _sizes()
    for over, up_to, key in sizes:
        if over < diameter <= up_to:
            return key
    reason = Message(
        "no DIN 6885 key for a shaft of {:g} mm: the table covers shafts over {:g} up to {:g} mm",
        *(diameter, sizes[0][0], sizes[-1][1]),
    )
    raise NoDesignError(reason)
