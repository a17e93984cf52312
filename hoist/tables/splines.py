"""Straight-sided splines, ISO 14."""

from dataclasses import dataclass

from hoist.message import Message
from hoist.tables import record_of, rows


@dataclass(frozen=True)
class Spline:
    """A straight-sided spline of ISO 14, centred on its minor diameter."""

    count: int
    minor: float
    major: float
    width: float

    @property
    def designation(self) -> str:
        """The spline's designation: number of splines, minor and major diameter.

        >>> SPLINES[1].designation
        'ISO 14 - 6 × 23 × 28'
        """
        return Message("ISO 14 - {} × {:g} × {:g}", self.count, self.minor, self.major)


SPLINES = tuple(record_of(Spline, row) for row in rows("splines"))
