"""What is screwed into a housing: plugs and eye bolts."""

from dataclasses import dataclass

from hoist.message import Message
from hoist.tables import record_of, rows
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
        return Message("M{:g} × {:g}", self.nominal, self.pitch)

    @property
    def ring_designation(self) -> str:
        return Message("DIN 7603 - A {:g} × {:g} - Cu", self.nominal, self.ring_outside)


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
        return Message("DIN 580 - M{:g} - C15E", self.nominal)


PLUGS = tuple(record_of(Plug, row) for row in rows("plugs"))
EYE_BOLTS = tuple(record_of(EyeBolt, row) for row in rows("eye_bolts"))
