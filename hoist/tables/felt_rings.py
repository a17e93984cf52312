"""Felt rings and their grooves, DIN 5419."""

import math
from dataclasses import dataclass, replace

from hoist.message import Message
from hoist.tables import record_of, rows


@dataclass(frozen=True)
class Felt:
    """A felt ring and its groove, in mm. The groove is a trapezium, `groove_width` wide at its bottom."""

    shaft: float
    outside: float
    width: float
    hole: float  # of the housing, beside the groove
    groove_diameter: float
    groove_width: float
    unconfirmed: tuple[str, ...] = ()
    strip: bool = False

    @property
    def designation(self) -> str:
        if self.strip:
            length = math.pi * (self.shaft + self.outside) / 2
            return Message(
                "DIN 5419 - strip {:g} × {:g} × {:.0f}", self.width, (self.outside - self.shaft) / 2, length
            )
        return Message("DIN 5419 - {:g} × {:g} × {:g}", self.shaft, self.outside, self.width)


FELTS = tuple(record_of(Felt, row) for row in rows("felt_rings"))


def felt_from(least: float) -> Felt:
    """The smallest felt ring for a shaft of at least this diameter; above the largest ring, a felt strip.

    >>> felt_from(107).designation
    'DIN 5419 - 110 × 134 × 10'
    """
    last = FELTS[-1]
    more = 5 * math.ceil((least - last.shaft) / 5)
    strip = replace(
        last,
        shaft=last.shaft + more,
        outside=last.outside + more,
        hole=last.hole + more,
        groove_diameter=last.groove_diameter + more,
        strip=True,
    )
    return next((felt for felt in FELTS if felt.shaft >= least), strip)
