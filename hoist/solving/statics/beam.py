"""The internal forces along the x axis. A force off the axis acts through a rigid arm.

Tension and a sagging moment are positive, and the shear force is the moment's slope.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from numpy.polynomial import Polynomial

from hoist.elements.beam import SAME_PLACE
from hoist.errors import InputError
from hoist.kinds import Force, Length, Torque
from hoist.ledger import ROUNDING, Ledger
from hoist.solving.statics import terms
from hoist.solving.statics.body import Action, Piece, Spread, size_of
from hoist.solving.statics.loads import resultant_of


class Extreme(NamedTuple):
    x: float
    value: float
    piece: Piece


def record(
    ledger: Ledger, wanted: bool | None, actions: Sequence[Action], spreads: Sequence[Spread]
) -> tuple[Piece, ...]:
    """Record a beam's largest internal forces. By default a body is a beam if all acts on its x axis."""
    if wanted is False or (wanted is None and any(action.at.imag for action in actions)):
        return ()
    pieces = _pieces(actions, spreads)
    if not pieces:
        if wanted:
            raise InputError("beam: the body has no length along x; give its loads and supports a place")
        return ()
    own, peak = ledger.scope("beam"), largest(peaks(pieces, "moment"))
    own.put("position", peak.x, Length, "x", "solved", "where the moment is largest")
    cut = _cut_off(own, peak, actions, spreads)
    size = size_of([*actions, *(spread.resultant for spread in spreads)])
    parts = tuple(term for action in cut for term in terms.about(action, complex(peak.x), size))
    parts = parts if any(part.positive for part in parts) else tuple(-part for part in parts)
    terms.record(own, "largest_moment", "M_b,max", terms.Quotient(parts, absolute=True), Torque, "ΣM(x) = 0")
    shear, tension = (abs(largest(peaks(pieces, line)).value) for line in ("shear", "tension"))
    own.put("largest_shear_force", shear, Force, "Q_max", "solved", "statics")
    own.put("largest_axial_force", tension, Force, "N_max", "solved", "statics")
    return pieces


def peaks(pieces: Iterable[Piece], line: str) -> list[Extreme]:
    """Candidates for the extremes of tension, shear or moment (`line`): at piece ends and turning points."""
    found = []
    for piece in pieces:
        curve, length = getattr(piece, line), piece.end - piece.start
        slope = curve(Polynomial([0, length])).deriv()  # over 0 to 1, so that its coefficients compare
        roots = slope.trim(ROUNDING * max(abs(slope.coef))).roots()
        turns = sorted(float(root.real) * length for root in roots if not root.imag and 0 < root.real < 1)
        found += [Extreme(piece.start + s, float(curve(s)), piece) for s in (0.0, *turns, length)]
    return found


def largest(found: Sequence[Extreme]) -> Extreme:
    """The first of the extremes that has the largest magnitude."""
    most = max(abs(peak.value) for peak in found)
    return next(peak for peak in found if abs(peak.value) >= most * (1 - ROUNDING))


def _pieces(actions: Sequence[Action], spreads: Sequence[Spread]) -> tuple[Piece, ...]:
    places = sorted({*(a.at.real for a in actions), *(x for each in spreads for x in (each.start, each.end))})
    stations = [places[0], *(x for before, x in pairwise(places) if x - before > SAME_PLACE)]
    pieces = []
    force, moment = 0j, 0.0  # of all that lies to the left
    waiting = sorted(actions, key=lambda action: action.at.real)
    for start, end in pairwise(stations):
        while waiting and waiting[0].at.real < end:
            action = waiting.pop(0)
            force, moment = force + action.force, moment - action.moment(complex(start))
        tension, shear = Polynomial([-force.real]), Polynomial([force.imag])
        for spread in spreads:
            if spread.start < (start + end) / 2 < spread.end:
                first, last = spread.intensity(start), spread.intensity(end)
                total = Polynomial([first, (last - first) / (end - start)]).integ()
                direction = spread.resultant.direction or 0j
                tension, shear = tension - total * direction.real, shear + total * direction.imag
        piece = Piece(start, end, tension, shear, shear.integ() + moment)
        force = complex(-float(tension(end - start)), float(shear(end - start)))
        moment = float(piece.moment(end - start))
        pieces.append(piece)
    return tuple(pieces)


def _cut_off(
    ledger: Ledger, peak: Extreme, actions: Sequence[Action], spreads: Sequence[Spread]
) -> list[Action]:
    """The forces and couples on one side of a cut through the beam at `peak`: the side that has fewer."""
    left = [action for action in actions if action.at.real < peak.piece.end]
    right = [action for action in actions if action.at.real >= peak.piece.end]
    on_left = len(left) + sum(s.start < peak.x for s in spreads) <= len(right) + sum(
        s.end > peak.x for s in spreads
    )
    cut = left if on_left else right
    for spread in spreads:
        start = spread.start if on_left else max(spread.start, peak.x)
        end = min(spread.end, peak.x) if on_left else spread.end
        force = spread.resultant
        if (start, end) == (spread.start, spread.end):
            cut.append(force)
        elif end - start > SAME_PLACE:
            force = replace(force, symbol=f"R_{force.tag}")
            part = Spread(start, end, (spread.intensity(start), spread.intensity(end)), force)
            cut.append(resultant_of(ledger.scope("cut_off").scope(force.owner), part).resultant)
    return cut
