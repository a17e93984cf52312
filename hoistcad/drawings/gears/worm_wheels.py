"""The rim and the hub of a worm wheel."""

import math

import numpy as np

from assemblies.bom import Position
from hoist.shapes.axial import CLAMPED
from hoist.shapes.worms import WormWheel
from hoistcad.drawings.gears import features
from hoistcad.drawings.gears.layout import SEAT, GearSheet
from hoistcad.drawings.gears.wheels import INSIDE, mark_flanks
from hoistcad.drawings.shafts.practice import TOOTH_TIP, tolerance_width
from hoistcad.drawings.sheet import DrawingSheet, Point, Wording, polar
from hoistcad.model.unit import BuiltUnit

MIDDLE_GRADE = 8  # of ISO 286, at the centre distance: for the place of the middle plane


def rim(unit: BuiltUnit, position: Position, wheel: WormWheel) -> DrawingSheet:
    pair, half = wheel.pair, wheel.pair.width / 2
    a, outside, core = pair.centre_distance, pair.outside_diameter / 2, pair.root_diameter / 2 * (1 - INSIDE)
    layout = GearSheet(unit, position, outside, (-half, half), 0, 75)
    side, throat = layout.side, a - pair.tip_diameter / 2

    def about_worm(radius: float) -> list[Point]:
        """An arc round the worm's axis, as far as it lies within the rim."""
        reach = min(half, math.sqrt(radius**2 - min(a - outside, radius) ** 2))
        return [(z, a - math.sqrt(radius**2 - z**2)) for z in np.linspace(-reach, reach, 25).tolist()]

    x, y, _ = wheel.screw_seats[0]
    layout.cut((-core, core), angle=math.degrees(math.atan2(y, x)))
    root = about_worm(a - pair.root_diameter / 2)
    layout.both_sides([(-half, core), (-half, outside), *about_worm(throat), (half, outside), (half, core)])
    layout.both_sides(root)
    under = [(-half, core), (-half, root[0][1]), *root, (half, root[-1][1]), (half, core)]
    for sign in (1, -1):
        side.hatch([[(z, sign * r) for z, r in under]])
        side.line([(z, sign * r) for z, r in about_worm(pair.thread.diameter / 2)], "centre")
    side.centre_line((0, -outside), (0, outside))

    seam = side.diameter(-half, wheel.seam, "left", fit=layout.fit(wheel.seam))
    side.diameter(0, pair.tip_diameter, "right", fit=TOOTH_TIP)
    side.diameter(half, pair.outside_diameter, "right")
    side.length((-half, -outside), (0, -outside), tolerance=features.either_way(a, MIDDLE_GRADE))
    side.length((-half, -outside), (half, -outside))
    side.radius((0, a), throat, 270 - math.degrees(math.asin(about_worm(throat)[-1][0] / throat)) / 2)
    features.datum_axis(side, seam)
    mark_flanks(layout, *about_worm(pair.thread.diameter / 2)[18])
    features.face_runout(layout, -half, -(wheel.seam / 2 + core) / 2, 180)
    side.roughness((-half / 2, -wheel.seam / 2), SEAT, 120)
    side.leader((half, wheel.seam / 2 + wheel.screws.thread.tap_drill / 2), _screws(layout, wheel), 20)
    return layout.close(_joining(layout))


def hub(unit: BuiltUnit, position: Position, wheel: WormWheel) -> DrawingSheet:
    half, seam, boss = wheel.pair.width / 2, wheel.seam / 2, wheel.hub_diameter / 2
    start, end = wheel.hub_start, wheel.hub_start + wheel.hub_length
    layout = GearSheet(unit, position, seam, (start, end), seam)
    side, thread = layout.side, wheel.screws.thread
    layout.cut()
    features.draw_bore(layout, wheel)
    shows = bool(wheel.web) or wheel.hub_length > 2 * half + 1e-6
    layout.circles(*([2 * boss] if shows else []), *([wheel.web_diameter] if wheel.web else []))
    gap, pitch = math.degrees(2 * math.asin(thread.tap_drill / 4 / seam)), 360 / wheel.screws.count
    angles = [math.degrees(math.atan2(y, x)) for x, y, _ in wheel.screw_seats]
    for angle in angles:
        layout.end.arc((0, 0), seam, angle + gap, angle + pitch - gap)
        layout.end.arc(
            polar((0, 0), seam, angle), thread.tap_drill / 2, angle + 90 + gap / 2, angle + 270 - gap / 2
        )
        layout.end.arc(polar((0, 0), seam, angle), thread.nominal / 2, angle + 95, angle + 265, "thin")
    layout.holes(wheel.screw_seats)

    features.dimension_bore(layout, wheel)
    if shows:
        side.diameter(end, 2 * boss, "right")
    if wheel.web:
        web, ring = wheel.web / 2, wheel.web_diameter / 2
        side.diameter(half, 2 * ring, "right")
        side.lengths("above", ((-half, seam), (-web, ring)), ((-web, ring), (web, ring)))
    side.diameter(-half, 2 * seam, "right", fit=layout.fit(wheel.seam, hole=False))
    if start < -half - 1e-6:
        side.length(
            (start, -boss),
            (-half, -seam),
            tolerance=features.either_way(wheel.pair.centre_distance, MIDDLE_GRADE),
        )
    overall, longer = Wording(tolerance=CLAMPED), wheel.hub_length > 2 * half + 1e-6
    side.length((-half, -seam), (half, -seam), **(Wording() if longer else overall))
    if longer:
        side.length((start, -boss), (end, -boss), **overall)
    side.tolerance((-0.7 * half, -seam), "runout", tolerance_width(2 * seam, features.FACE_GRADE), "A", 270)
    side.roughness((-0.7 * half, seam), SEAT, 120)
    features.mark_hub(layout, wheel, 2 * boss)
    layout.name_holes(wheel.screw_seats, -thread.tap_drill, _screws(layout, wheel), 130)
    return layout.close(_joining(layout), *features.keyway_notes(layout, wheel))


def _screws(layout: GearSheet, wheel: WormWheel) -> str:
    screws = wheel.screws
    return layout.language.say(
        "{count}× {thread}, {depth:g} deep\nevenly spaced",
        count=screws.count,
        thread=screws.thread.designation,
        depth=float(screws.depth),
    )


def _joining(layout: GearSheet) -> str:
    return layout.language.say(
        "Join rim and hub with their faces flush, then drill and tap the holes in the seam."
    )
