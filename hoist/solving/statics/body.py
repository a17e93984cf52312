"""The free body: forces and couples in the file's axes. Points and directions are complex, x + iy."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from numpy.polynomial import Polynomial

NIL = 1e-10  # of a direction, or of the body's size: what rounding leaves of a zero


def cross(a: complex, b: complex) -> float:
    return a.real * b.imag - a.imag * b.real


def dot(a: complex, b: complex) -> float:
    return a.real * b.real + a.imag * b.imag


def unit(vector: complex) -> complex:
    """The unit vector of a vector. A component that is only rounding noise becomes exactly zero."""
    x, y = (part if abs(part) > NIL * abs(vector) else 0.0 for part in (vector.real, vector.imag))
    return complex(x, y) / math.hypot(x, y)


def tag_of(name: str) -> str:
    """The subscript for a load's or a support's symbols: the letters and digits of its name."""
    return "".join(filter(str.isalnum, name))


@dataclass(frozen=True)
class Action:
    """A force of size `value` along `direction`, or an anticlockwise couple if `direction` is None.

    `angles` are the recorded angles, by name, with which an oblique force's components can be written.
    """

    owner: str
    tag: str
    symbol: str
    at: complex
    direction: complex | None
    value: float = 0.0
    angles: Mapping[str, float] = field(default_factory=dict, hash=False)
    key: str = "force"
    side: complex = 0j  # where the rope, the link or the ground lies, seen from the point
    reversible: bool = False  # an unknown that is turned round, if need be, so that it comes out positive

    @property
    def force(self) -> complex:
        return self.value * (self.direction or 0j)

    def lever(self, pivot: complex) -> float:
        """The moment about `pivot` per unit of `value`: a force's signed lever arm, or 1 for a couple."""
        return 1.0 if self.direction is None else cross(self.at - pivot, self.direction)

    def moment(self, pivot: complex) -> float:
        return self.value * self.lever(pivot)


@dataclass(frozen=True)
class Spread:
    """A distributed load along the x axis that changes linearly from `start` to `end`."""

    start: float
    end: float
    intensities: tuple[float, float]
    resultant: Action

    def intensity(self, x: float) -> float:
        first, last = self.intensities
        return first + (last - first) * (x - self.start) / (self.end - self.start)


@dataclass(frozen=True)
class Piece:
    """A length of beam with no point load inside. Its internal forces are polynomials in x − `start`."""

    start: float
    end: float
    tension: Polynomial
    shear: Polynomial
    moment: Polynomial


@dataclass(frozen=True)
class Body:
    """A solved free body, from which the diagrams are drawn. Only a beam has `pieces`."""

    slope: float
    loads: tuple[Action, ...]
    spreads: tuple[Spread, ...]
    reactions: tuple[Action, ...]
    pieces: tuple[Piece, ...]


def size_of(actions: Iterable[Action]) -> float:
    """The extent of a body's points of load: the length that scales moments to compare them with forces."""
    places = [action.at for action in actions]
    return max(abs(place - places[0]) for place in places) or 1.0
