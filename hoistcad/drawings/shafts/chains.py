"""Which lengths of a shaft are dimensioned, and from where. No chain is closed."""

from collections.abc import Iterator

from hoist.shapes import Groove
from hoist.shapes.axial import GROOVE_PLACE, SEAT_DEPTH, SHOULDERS
from hoistcad.drawings.shafts import practice
from hoistcad.drawings.shafts.workpiece import SAME, ShaftStep, Workpiece
from hoistcad.drawings.sheet import Point, Wording

Span = tuple[Point, Point, Wording]


def lengths(piece: Workpiece) -> list[Span]:
    """The lengths to be dimensioned. Their points are on the lower half of the view."""
    return [*_shoulders(piece), *_keyways(piece), *_grooves(piece)]


def depths(piece: Workpiece) -> list[Span]:
    """The depths of the bores, each from the nearer end."""
    length, spans = piece.shaft.length, []
    for bore in piece.bores[:-1] if piece.hollow else piece.bores:
        z, radius = (bore.end if bore.end < length - SAME else bore.start), bore.diameter / 2
        spans.append(((0.0 if z < length / 2 else length, radius), (z, radius), Wording()))
    if piece.seats_bearings:  # the last bore's depth is a link of their end play
        seat = piece.bores[-1]
        spans[-1] = (
            (length, seat.diameter / 2),
            (seat.start, seat.diameter / 2),
            Wording(tolerance=SEAT_DEPTH),
        )
    return spans


def _edge(piece: Workpiece, index: int) -> Point:
    beside = piece.steps[max(index - 1, 0) : index + 1]
    return piece.shaft.edges[index], -min(step.diameter for step in beside) / 2


def _shoulders(piece: Workpiece) -> Iterator[Span]:
    """Dimension each shoulder from its own end. The longest bare section takes up the tolerances.

    The shoulders behind the two bearings are a link of the end play, and so are dimensioned from each other.
    """
    steps, last, edges = piece.steps, len(piece.steps), piece.shaft.edges
    stacked = [min(range(last), key=lambda i: abs(edges[i] - z)) for z in piece.shoulders]
    bare = [step for step in steps if not step.crown and not step.section.tolerance]
    widest = max(steps, key=lambda step: (not step.crown, step.diameter))
    spare = steps.index(max(bare, key=lambda step: step.end - step.start, default=widest))
    for index in range(1, last):
        if index in stacked[1:]:
            yield _edge(piece, stacked[0]), _edge(piece, index), Wording(tolerance=SHOULDERS)
            continue
        left = index <= spare
        datum = 0 if left else last
        if steps[index - 1 if left else index].crown:  # a face width is given as such
            datum = index - 1 if left else index + 1
        yield _edge(piece, datum), _edge(piece, index), Wording()
    yield _edge(piece, 0), _edge(piece, last), Wording()


def _keyways(piece: Workpiece) -> Iterator[Span]:
    for keyway in piece.shaft.keyways:
        start, end = keyway.start, keyway.start + keyway.length
        step = piece.step_at(start)
        index, y = piece.steps.index(step), -step.diameter / 2 if piece.hollow else 0.0
        yield (start, y), (end, y), Wording(tolerance=practice.keyway_length(keyway.length))
        from_left = index == 0 or (index < len(piece.steps) - 1 and start - step.start <= step.end - end)
        yield _edge(piece, index + (not from_left)), (start if from_left else end, y), Wording()


def _grooves(piece: Workpiece) -> Iterator[Span]:
    """Dimension each groove's loaded flank from the shoulder behind the held parts, or the other ring."""
    previous: Point | None = None
    for groove in sorted(piece.shaft.grooves, key=lambda groove: groove.start):
        y, index = -groove.ring.nominal / 2, _shoulder(piece, groove)
        near, far = (groove.start, y), (groove.start + groove.ring.groove_width, y)
        datum = previous if index is None else _edge(piece, index)
        if datum is None:
            yield _edge(piece, 0), near, Wording()
            previous = near
        else:
            yield datum, far if datum[0] < groove.start else near, Wording(tolerance=GROOVE_PLACE)


def _shoulder(piece: Workpiece, groove: Groove) -> int | None:
    """The shoulder that a ring's parts bear on. A gear is clamped with them, so its seat is skipped."""
    seat = piece.step_at(groove.start)
    own = piece.steps.index(seat)

    def stops(step: ShaftStep) -> bool:
        return step.diameter > seat.diameter and not (step.is_a("wheel seat") or step.is_a("pinion seat"))

    found = [i + (i < own) for i, step in enumerate(piece.steps) if stops(step)]
    return min(found, key=lambda i: abs(piece.shaft.edges[i] - groove.start), default=None)
