"""Radial shaft seals to DIN 3760."""

from dataclasses import dataclass

from hoist.errors import InputError
from hoist.message import Message
from hoist.tables import record_of, rows


@dataclass(frozen=True)
class Seal:
    """A radial shaft seal of form A (rubber outside, one lip), in mm."""

    shaft: float
    outside: float
    width: float
    unconfirmed: tuple[str, ...] = ()

    @property
    def designation(self) -> str:
        return self.made_of("NBR")

    def made_of(self, elastomer: str) -> str:
        """The designation of the seal in this material."""
        return Message(
            "DIN 3760 - A {:g} × {:g} × {:g} - {}", self.shaft, self.outside, self.width, elastomer
        )


SEALS = tuple(record_of(Seal, row) for row in rows("seals"))
SEAL_DIAMETERS = tuple(seal.shaft for seal in SEALS)


def seal_for(shaft: float) -> Seal:
    """The seal for a shaft of exactly this diameter.

    >>> seal_for(40).outside
    52.0
    """
    for seal in SEALS:
        if seal.shaft == shaft:
            return seal
    sizes = ", ".join(f"{diameter:g}" for diameter in SEAL_DIAMETERS)
    raise InputError(f"DIN 3760 has no seal for a shaft of {shaft:g} mm; the diameters are {sizes} mm")
