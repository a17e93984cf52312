"""A shaft from the side: its outline, and all that is dimensioned there. x is the part's z."""

import math
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import pairwise

from hoistcad.drawings.shafts import chains, practice
from hoistcad.drawings.shafts.workpiece import SAME, ShaftStep, Workpiece
from hoistcad.drawings.sheet import Point, Rect, SheetView, polar
from hoistcad.drawings.sheet.geometry import azimuth
from hoistcad.drawings.sheet.marks import ArcMark
from parts.kernel import turning

FIGURE = 7.0  # mm of paper along the axis that a diameter's line and figure need
Chamfer = tuple[Point, float]  # its middle, and its size


def draw_outline(view: SheetView, piece: Workpiece) -> None:
    """Draw the outline, with the first keyway towards the viewer."""
    edges: dict[float, float] = {}
    for a, b in _stretches(piece):
        for side in (1, -1):
            view.line([(z, side * r) for z, r in _points(a, b)])
        for point in (max(a, b),) if b.via else (a, b):  # a fillet's tangent leaves no edge
            if abs(a.radius - b.radius) > SAME:
                edges[round(point.z, 6)] = max(point.radius, edges.get(round(point.z, 6), 0))
    for step in piece.steps:
        if crown := step.crown:
            (run, drop), tip = crown.chamfer, crown.tip / 2
            top = [(step.start, tip - drop), (step.start + run, tip), (step.end - run, tip)]
            top.append((step.end, tip - drop))
            edges |= {round(z, 6): r for z, r in top}
            for side in (1, -1):
                view.line([(z, side * r) for z, r in top])
                y = side * (crown.pitch or crown.root) / 2
                if crown.pitch:
                    view.centre_line((step.start, y), (step.end, y), 2)
                else:
                    view.line([(step.start, y), (step.end, y)], "thin")
    for z, step in ((0.0, piece.steps[0]), (round(piece.shaft.length, 6), piece.steps[-1])):
        edges.setdefault(z, step.diameter / 2)
    view.lines([(z, -r), (z, r)] for z, r in edges.items())
    for step, following in pairwise(piece.steps):  # where one diameter changes its tolerance
        if step.diameter == following.diameter and step.section.tolerance != following.section.tolerance:
            view.line([(step.end, -step.diameter / 2), (step.end, step.diameter / 2)], "thin")
    for keyway in piece.shaft.keyways:
        r = keyway.key.width / 2
        left, right = keyway.start + r, keyway.start + keyway.length - r
        view.arc((left, 0), r, 90, 270)
        view.arc((right, 0), r, 270, 90)
        view.lines([(left, y), (right, y)] for y in (r, -r))
    for bore in piece.bores:
        r = bore.diameter / 2
        view.line([(bore.start, r), (bore.end, r), (bore.end, -r), (bore.start, -r)], "hidden", closed=True)


def dimension_diameters(view: SheetView, piece: Workpiece, bore_class: Callable[[float], str]) -> None:
    """Dimension the diameters, except those of keyed seats and splines, which have cross-sections."""
    keyed = [piece.step_at(keyway.start) for keyway in piece.shaft.keyways]
    for index, bore in sorted(enumerate(piece.bores), key=lambda item: item[1].diameter):
        fit, middle = bore_class(bore.diameter), (bore.start + bore.end) / 2
        if piece.hollow and (bore.end - bore.start) * view.scale > 4 * FIGURE:
            view.diameter(bore.end - 2 * FIGURE / view.scale, bore.diameter, fit=fit)
        else:
            view.diameter(middle, bore.diameter, "left" if piece.hollow or not index else "right", fit=fit)
    for step in piece.steps:
        if step in keyed or (step.crown and not step.crown.pitch):
            continue
        fit = practice.TOOTH_TIP if step.crown else step.section.tolerance
        start, end = plain(piece, step)
        x, narrow = _diameter_place(view, piece, step), (end - start) * view.scale < FIGURE
        if (piece.hollow and step.end <= piece.steps[1].end) or (narrow and step is piece.steps[0]):
            view.diameter(x, step.diameter, "left", fit=fit)
        else:
            view.diameter(x, step.diameter, fit=fit)
    for letter, step in zip("AB", piece.datums, strict=False):
        foot = _diameter_place(view, piece, step), -step.diameter / 2
        view.datum(foot, letter)
        x, y = view.at(foot)
        view.sheet.reserve(Rect(x - 3.5, y - 12, x + 3.5, y - 1.5))


def keep_clear(view: SheetView, piece: Workpiece) -> None:
    """Reserve the shaft's area, so that no later figure or leader is put within it."""
    for step in piece.steps:
        box = Rect.around(view.map([(step.start, -step.diameter / 2), (step.end, step.diameter / 2)]))
        if min(box.width, box.height) > 3:
            view.sheet.reserve(box.grown(-1))


def dimension_lengths(view: SheetView, piece: Workpiece) -> None:
    view.lengths("below", *chains.lengths(piece))
    for row, (a, b, wording) in enumerate(chains.depths(piece)):
        view.length(a, b, "above", (4 - 8.5 * row) / view.scale if piece.hollow else None, **wording)


def dimension_edges(view: SheetView, piece: Workpiece) -> None:
    """Every fillet, and the chamfers that differ from the usual one: below, unless a datum is in the way."""
    datums = [_diameter_place(view, piece, step) for step in piece.datums]
    for a, b in _stretches(piece):
        if b.via:
            arc = _fillet(a, b)
            (x, y), angle = arc.centre, (arc.start + arc.end) / 2
            side = (
                1
                if any(abs(x - z) * view.scale < 2 * FIGURE for z in datums)
                and piece.step_at(x) in piece.datums
                else -1
            )
            view.radius((x, side * y), arc.radius, side * angle)
    usual = usual_chamfer(piece)
    for (z, r), size in chamfers(piece):
        if size != usual:
            view.leader((z, -r), f"{view.language.number(size)} × 45°", _outwards(piece, z))
    for step in piece.steps:
        if step.crown and (run := step.crown.chamfer[0]):
            drop = step.crown.chamfer[1]
            slope = view.language.number(round(math.degrees(math.atan2(drop, run))))
            point = step.end - run / 2, (drop - step.diameter) / 2
            view.leader(point, f"2× {view.language.number(round(run, 2))} × {slope}°", 300)


def chamfers(piece: Workpiece) -> list[Chamfer]:
    """The chamfers as the solid has them: on a low shoulder smaller than asked for, or none."""
    return [
        (((a.z + b.z) / 2, (a.radius + b.radius) / 2), round(abs(b.z - a.z), 2))
        for a, b in _stretches(piece)
        if not b.via and abs(a.radius - b.radius) > SAME and abs(b.z - a.z) > 0.05
    ]


def usual_chamfer(piece: Workpiece) -> float:
    sizes = Counter(size for _, size in chamfers(piece))
    return max(sizes, key=lambda size: (sizes[size], size), default=0.0)


def _stretches(piece: Workpiece) -> Iterator[tuple[turning.Corner, turning.Corner]]:
    """The stretches of the outline that no teeth hide."""
    crowned = [step for step in piece.steps if step.crown]
    for a, b in pairwise(piece.outline):
        hidden = any(step.start - SAME < a.z and b.z < step.end + SAME for step in crowned)
        if math.dist(a[:2], b[:2]) > SAME and not hidden:
            yield a, b


def _fillet(a: turning.Corner, b: turning.Corner) -> ArcMark:
    """A fillet's arc, which is tangent to the smaller cylinder."""
    foot, toe = sorted((a, b))
    rise, run = toe.radius - foot.radius, toe.z - foot.z
    radius = (rise**2 + run**2) / (2 * rise)
    centre = foot.z, foot.radius + radius
    start, end = sorted((270.0, 270 + (azimuth(centre, (toe.z, toe.radius)) + 270) % 360 - 180))
    return ArcMark(centre, radius, start, end, "outline")


def _points(a: turning.Corner, b: turning.Corner) -> list[Point]:
    if not b.via:
        return [(a.z, a.radius), (b.z, b.radius)]
    arc = _fillet(a, b)
    return [polar(arc.centre, arc.radius, arc.start + (arc.end - arc.start) * i / 8) for i in range(9)]


def plain(piece: Workpiece, step: ShaftStep) -> Point:
    """The longest stretch of a section that is a bare cylinder."""
    if step.crown:
        return step.start + step.crown.chamfer[0], step.end - step.crown.chamfer[0]
    level = [
        (max(a.z, step.start), min(b.z, step.end))
        for a, b in pairwise(piece.outline)
        if abs(a.radius - step.diameter / 2) + abs(b.radius - a.radius) < SAME
    ]
    return max(level, key=lambda span: span[1] - span[0])


def _diameter_place(view: SheetView, piece: Workpiece, step: ShaftStep) -> float:
    """Where a diameter is dimensioned. Its figure stands to the left of its line."""
    start, end = plain(piece, step)
    return min((start + end) / 2 + 2.5 / view.scale, end - 0.3 * (end - start))


def _outwards(piece: Workpiece, z: float) -> float:
    return 240 if z < piece.step_at(z).middle else 300
