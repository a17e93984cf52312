"""Geometrical tolerances and roughness of a shaft's seats."""

from collections.abc import Callable, Iterator, Sequence

from hoist.sizing.components.shafts.turning import GROUND, TURNED
from hoistcad.drawings.fits import grade_of
from hoistcad.drawings.shafts import practice
from hoistcad.drawings.shafts.side_view import plain
from hoistcad.drawings.shafts.workpiece import ShaftStep, Workpiece
from hoistcad.drawings.sheet import Point, Rect, SheetView, symbols
from hoistcad.drawings.sheet.geometry import azimuth
from hoistcad.drawings.sheet.marks import Mark, Stroke, TextMark, stroke
from hoistcad.drawings.sheet.symbols import arrow

Tolerance = tuple[symbols.Characteristic, float, str]  # what, how much, and against which datum
REACHES = range(8, 60, 4)  # of a leader, in mm


def mark_surfaces(view: SheetView, piece: Workpiece, flanks: str, bore_class: Callable[[float], str]) -> None:
    """Mark tolerances and roughness, on short seats first, since they have the least choice of place."""
    steps = sorted(piece.steps, key=lambda step: step.end - step.start)
    waiting = {
        step: [view.at(spot) for spot in _spots(piece, step)] for step in steps if _demand(piece, step)
    }
    for step in steps:
        if demand := _demand(piece, step):
            box = _frame(
                view, waiting.pop(step), demand, practice.roughness(step.section), [*waiting.values()]
            )
            waiting = {other: _beside(box, tips) or tips for other, tips in waiting.items()}
    for step in steps:
        rz = practice.roughness(step.section)
        if step.crown and step.crown.pitch:
            _texture(view, piece, step, step.crown.pitch, flanks)
        elif rz != TURNED and not _demand(piece, step):
            _texture(view, piece, step, step.diameter, f"Rz {rz:g}")
    if piece.hollow and bore_class((bore := piece.bores[-1]).diameter):
        tips = [view.at((bore.start + s * (bore.end - bore.start), -bore.diameter / 2)) for s in (0.6, 0.45)]
        _frame(view, tips, ("runout", practice.tolerance(bore.diameter, 6), piece.datum_axis), GROUND)


def _demand(piece: Workpiece, step: ShaftStep) -> Tolerance | None:
    """The tolerance of a seat: half of IT5 for a bearing, IT6 for a hub, and IT7 for a seal."""
    d, axis = step.diameter, piece.datum_axis
    if step in piece.datums:
        half = practice.tolerance(d, 5, 0.5)
        return ("cylindricity", half, "") if len(piece.datums) == 1 else ("total runout", half, axis)
    if not axis or not step.section.tolerance or step.is_a("weld seat"):
        return None
    fine = grade_of(step.section.tolerance) <= practice.FINE
    return "runout", practice.tolerance(d, 6 if fine else 7), axis


def _spots(piece: Workpiece, step: ShaftStep) -> list[Point]:
    """Places for a leader: off any keyway, and not in line with a diameter, which would mean the axis."""
    start, end = plain(piece, step)
    if piece.hollow:
        end = min((k.start for k in piece.shaft.keyways if start < k.start < end), default=end)
    return [(start + share * (end - start), step.diameter / 2) for share in (0.25, 0.1, 0.4, 0.8, 0.92)]


def _beside(box: Rect, tips: list[Point]) -> list[Point]:
    return [tip for tip in tips if not box.left - 1 < tip[0] < box.right + 1]


def _frame(
    view: SheetView,
    tips: list[Point],
    demand: Tolerance,
    roughness: float,
    others: Sequence[list[Point]] = (),
) -> Rect:
    """The roughness stands on the tolerance frame, so that one leader serves both.

    The frame leaves one of the tips of each of the `others` open to the top, if it can.
    """
    characteristic, value, datum = demand
    cells = [view.language.number(value), *datum.split()]

    def choices(spared: Sequence[list[Point]]) -> Iterator[list[Mark]]:
        for reach, tip, side in ((reach, tip, side) for reach in REACHES for tip in tips for side in (1, -1)):
            knee = tip[0], tip[1] + reach
            frame = symbols.tolerance_frame(knee, side, characteristic, cells)
            box = _around(frame[1:])
            if all(_beside(box, own) for own in spared):
                texture = symbols.texture((box.left + 4, box.top), f"Rz {view.language.number(roughness)}")
                keep_free = TextMark(" " * 6, (box.left + 1.5, box.top + 2.2))
                yield [stroke([tip, knee]), arrow(tip, 270), *frame, *texture, keep_free]

    return _add(view, view.sheet.best(choices(others)) or view.sheet.best(choices(())))


def _texture(view: SheetView, piece: Workpiece, step: ShaftStep, diameter: float, text: str) -> None:
    """Mark the flanks' roughness, clear of the tips, to which the symbol would otherwise apply."""

    def choices() -> Iterator[list[Mark]]:
        for reach in REACHES:
            for z, top in _spots(piece, step):
                for side in (1, -1):
                    tip = view.at((z, diameter / 2))
                    y = view.at((z, top))[1] + reach
                    knee = tip[0] + side * (y - tip[1]) / 3, y
                    shelf = symbols.texture_shelf(knee, side, view.language.decimals(text))
                    yield [stroke([tip, knee]), arrow(tip, azimuth(knee, tip)), *shelf]

    _add(view, view.sheet.best(choices()))


def _add(view: SheetView, marks: Sequence[Mark]) -> Rect:
    """The first two marks are the leader and its arrow."""
    whole = _around(marks[2:])
    view.sheet.add(*marks)
    view.sheet.reserve(whole)
    view.extent = view.extent.joined(whole)
    return whole


def _around(marks: Sequence[Mark]) -> Rect:
    return Rect.around([point for mark in marks if isinstance(mark, Stroke) for point in mark.points])
