"""What split housings and pots share: ports, eyes, the inspection opening and the inside contour."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from hoist.fastenings import UP, Point
from hoist.shapes.belts import Circle
from hoist.shapes.casings import Fittings, Hatch
from hoistcad.drawings.casings.bores import FACE
from hoistcad.drawings.casings.holes import HoleSet, figures, moved, tag, tapped
from hoistcad.drawings.casings.layout import Table
from hoistcad.drawings.casings.sights import Sight, ViewPlan
from hoistcad.drawings.sheet import LARGE, Rect, polar
from hoistcad.drawings.sheet.geometry import azimuth
from hoistcad.drawings.sheet.marks import Mark, TextMark, stroke
from hoistcad.drawings.sheet.symbols import arrow
from hoistcad.drawings.views import Camera
from hoistcad.text.language import Language

HATCH_VIEW = "Z"


def port_holes(fittings: Fittings) -> Iterator[HoleSet]:
    for port in (fittings.sight_glass, fittings.drain):
        plug = port.plug
        yield HoleSet(
            (port.seat,),
            port.direction,
            plug.tap_drill,
            None,
            plug.thread,
            plug.nominal,
            spot_face=port.boss_diameter,
        )


def top_holes(fittings: Fittings) -> Iterator[HoleSet]:
    """The holes for the eye bolts and the inspection cover."""
    for eye in fittings.eyes:
        thread = eye.bolt.thread
        yield HoleSet(
            (eye.seat,),
            UP,
            thread.tap_drill,
            eye.hole_depth,
            thread.designation,
            thread.nominal,
            eye.bolt.length,
            spot_face=eye.boss_diameter,
        )
    hatch = fittings.hatch
    screws = tapped(hatch.screws)
    yield replace(screws, points=tuple(on_pad(hatch, *p[:2]) for p in screws.points), direction=hatch.normal)


def on_pad(hatch: Hatch, x: float, y: float) -> Point:
    return moved(moved(hatch.centre, (1, 0, 0), x), (0, hatch.normal[2], -hatch.normal[1]), y)


def hatch_look(hatch: Hatch) -> ViewPlan:
    frame = Camera(hatch.centre, (1, 0, 0), np.cross(hatch.normal, (1, 0, 0)))
    window = Rect(-hatch.width / 2, -hatch.length / 2, hatch.width / 2, hatch.length / 2)
    return ViewPlan(frame, HATCH_VIEW, window=window.grown(1))


def dimension_hatch(pad: Sight, side: Sight, hatch: Hatch) -> None:
    """Dimension the inspection opening. The view `side` shows its pad edge-on."""
    x, y, rim = hatch.width / 2, hatch.length / 2, hatch.rim
    pad.view.lengths("below", *(((-u, rim - y), (u, rim - y)) for u in (x - rim, x)))
    pad.view.lengths("left", *(((rim - x, -v), (rim - x, v)) for v in (y - rim, y)))
    pad.view.roughness((x, 0), FACE, 0)

    low, high = sorted((side.at(on_pad(hatch, 0, v)) for v in (-y, y)), key=lambda end: end[1])
    if high[1] - low[1] > 0.01:
        level = low[0] + math.copysign(1, high[0] - low[0]), low[1]
        legs = (level, high) if high[0] > low[0] else (high, level)
        side.view.angle(low, *legs, radius=2 * y * side.view.scale + 8)
    centre = side.view.at(side.at(hatch.centre))
    out = azimuth(side.at(hatch.centre), side.at(moved(hatch.centre, hatch.normal, 1)))

    def pointer(gap: float) -> list[Mark]:
        tip, tail = polar(centre, gap, out), polar(centre, gap + 10, out)
        letter = TextMark(HATCH_VIEW, (tail[0], tail[1] + 2), LARGE, "centre")
        return [stroke([tail, tip], "thin"), arrow(tip, out + 180, 4.5), letter]

    side.view.sheet.add(*side.view.sheet.best(map(pointer, range(3, 50, 4))))


def contour_table(circles: Sequence[Circle], language: Language) -> Table:
    rows = [[f"Q{i}", *figures(language, *circle)] for i, circle in enumerate(circles, 1)]
    title = language.say("Inside contour: these arcs, joined by tangents")
    return [[language.say("Arc"), "Y", "Z", "R"], [title], *rows]


def mark_contour(sight: Sight, circles: Sequence[Circle]) -> None:
    """Mark the centres of those arcs of the contour that lie within the view."""
    for number, (y, z, _) in enumerate(circles, 1):
        u, v = sight.at((0, y, z))
        if sight.view.bounds.grown(0.01).holds(Rect(u, v, u, v)):
            sight.cross((0, y, z), 1 / sight.view.scale)
            tag(sight, (0, y, z), 0, f"Q{number}")
