"""What is screwed into a housing: plugs and eye bolts."""

from dataclasses import dataclass

from hoist.tables import rows, values_of
from hoist.tables.fasteners import Thread, thread


@dataclass(frozen=True)
class Plug:
    """A DIN 908 plug with its sealing ring, in mm. Sight glasses and breathers share its thread."""

    nominal: float
    pitch: float
    collar: float
    collar_height: float
    length: float
    socket: float
    ring_outside: float
    ring_thickness: float
    unconfirmed: tuple[str, ...] = ()

    @property
    def tap_drill(self) -> float:
        return self.nominal - self.pitch

    @property
    def thread(self) -> str:
        return f"M{self.nominal:g} × {self.pitch:g}"

    @property
    def ring_designation(self) -> str:
        return f"DIN 7603 - A {self.nominal:g} × {self.ring_outside:g} - Cu"


@dataclass(frozen=True)
class EyeBolt:
    """An eye bolt of DIN 580, in mm."""

    nominal: float
    collar: float
    outside: float
    inside: float
    collar_height: float
    height: float
    length: float
    load: float  # kg, on a sling at up to 45°
    unconfirmed: tuple[str, ...] = ()

    @property
    def thread(self) -> Thread:
        return thread(self.nominal)

    @property
    def designation(self) -> str:
        return f"DIN 580 - M{self.nominal:g} - C15E"


PLUGS = tuple(Plug(**values_of(row)) for row in rows("plugs"))
EYE_BOLTS = tuple(EyeBolt(**values_of(row)) for row in rows("eye_bolts"))
