"""Bearing bores with their fits and centre distances, and the holes for their covers."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from assemblies.bom import Position
from hoist.elements.fits import limits
from hoist.fastenings import Point
from hoist.shapes.axial import FACES, SEAT_DEPTH
from hoist.shapes.casings import Bore, Boss
from hoistcad.drawings.casings.holes import HoleSet, tapped
from hoistcad.drawings.casings.sights import DIAMETER, Length, Sight
from hoistcad.drawings.fits import seat_class
from hoistcad.drawings.sheet import Wording
from hoistcad.drawings.views.pieces import vector
from hoistcad.model.unit import BuiltUnit

CENTRE_DISTANCE = "js7"  # one of the fields of DIN 3964
SEAT, FACE = "Ra 1.6", "Ra 3.2"
PIN_CLASS = "H7"
HEIGHT = FACES  # ±, from a sole to an axis as between machined faces


@dataclass(frozen=True)
class Mouth:
    """The outer end of a bore, where its cover lies."""

    bore: Bore
    centre: Point
    out: str
    across: str  # the x of the cover's frame, whose y is up
    seat_depth: float
    up: str = "+z"

    def point(self, across: float, up: float = 0.0, depth: float = 0.0) -> Point:
        x, y, z = self.centre + across * vector(self.across) + up * vector(self.up) - depth * vector(self.out)
        return float(x), float(y), float(z)

    def cover_holes(self) -> Iterator[HoleSet]:
        cover, (x, y, z) = self.bore.cover, vector(self.out).tolist()
        screws = tapped(cover.screws)
        yield replace(screws, points=tuple(self.point(*p[:2]) for p in screws.points), direction=(x, y, z))
        if pins := cover.pins:
            points = tuple(self.point(*p[:2]) for p in pins.points)
            yield HoleSet(points, (x, y, z), pins.diameter, pins.length / 2 + 1, fit=PIN_CLASS)


def wall_mouths(bosses: Sequence[Boss], face: float, seat_depth: float, front: bool) -> list[Mouth]:
    out, across = ("+x", "+y") if front else ("-x", "-y")
    return [Mouth(b.front if front else b.rear, (face, b.y, 0), out, across, seat_depth) for b in bosses]


def centre_distance(size: float) -> Wording:
    """The tolerance that is written after a centre distance."""
    return Wording(tolerance=limits(size, CENTRE_DISTANCE, "shaft").upper / 1000)


def centre_distances(bosses: Sequence[Boss], x: float) -> list[Length]:
    return [((x, a.y, 0), (x, b.y, 0), centre_distance(abs(a.y - b.y))) for a, b in pairwise(bosses)]


def dimension_bores(
    sight: Sight, mouths: Sequence[Mouth], unit: BuiltUnit, holder: Position, upright: bool = False
) -> None:
    """Dimension the bores in a view along their axes. `holder` is the part that has their fits."""

    def point(mouth: Mouth, off: float, depth: float = 0.0) -> Point:
        return mouth.point(0, off, depth) if upright else mouth.point(off, 0, depth)

    lengths: dict[str, list[Length]] = {}
    for mouth in mouths:
        bearing, own = mouth.bore.bearing, lengths.setdefault(mouth.out, [])
        seat, shoulder = bearing.outside / 2, bearing.housing_shoulder / 2
        fit = Wording(prefix="Ø", fit=seat_class(unit, holder, bearing.outside))
        own.append((point(mouth, -seat), point(mouth, seat), fit))
        if mouth.bore.held:
            depth = mouth.seat_depth
            own.append((point(mouth, -shoulder, depth), point(mouth, shoulder, depth), DIAMETER))
    for out, own in lengths.items():
        sight.lengths(out, *own)
    for mouth in mouths:
        if mouth.bore.held:
            off = 0.25 * mouth.bore.bearing.housing_shoulder
            sight.inside(point(mouth, off), point(mouth, off, mouth.seat_depth), tolerance=SEAT_DEPTH)


def mark_seat(sight: Sight, mouth: Mouth, upright: bool = False) -> None:
    """Mark the roughness of one seat and of its cover's face. A note extends it to all."""
    seat, rim = mouth.bore.bearing.outside / 2, mouth.bore.cover.radius
    off = (0.0, -1.0) if upright else (-1.0, 0.0)
    on_seat = mouth.point(off[0] * seat, off[1] * seat, mouth.seat_depth / 2)
    sight.roughness(on_seat, SEAT, mouth.up if upright else mouth.across)
    sight.roughness(mouth.point(*(o * (seat + rim) / 2 for o in off)), FACE, mouth.out)
