"""A crab's end carriage: one sheet for welding and machining it."""

from collections import Counter
from collections.abc import Iterator

from assemblies.bom import Position
from hoist.shapes.axial import SEAT_DEPTH
from hoist.shapes.crabs import Carriage
from hoist.tables.fasteners import thread
from hoistcad.drawings.casings import holes
from hoistcad.drawings.casings.bores import FACE, HEIGHT, SEAT
from hoistcad.drawings.casings.holes import HoleSet, figures
from hoistcad.drawings.casings.layout import Grid, Table, lay_out
from hoistcad.drawings.casings.sights import AUXILIARY, DIAMETER, Sight, seen_from
from hoistcad.drawings.fits import seat_class
from hoistcad.drawings.sheet import DrawingSheet, Wording
from hoistcad.model.cutting import BOSSES, carriage_boss, carriage_plates
from hoistcad.model.unit import BuiltUnit
from hoistcad.text.language import Language

WHEEL_BASE = 0.2  # ±
SKEW = 0.04  # mm in 100, of a bore to the carriage's length: 0.4 ‰, as is usual for a wheel
LENGTHWISE, END = seen_from("+x", "+z", 0.0, "A"), seen_from("-y", "+z")


def sheets(unit: BuiltUnit, position: Position, c: Carriage) -> Iterator[DrawingSheet]:
    language, zero = Language(unit.language), (0.0, c.length[0], c.axis)
    say, stud = language.say, thread(c.buffer.thread)
    own = holes.lettered(
        [
            *(holes.clearance(screws) for screws in c.screws),
            holes.doweled(c.dowels, through=True),
            *(holes.tapped(screws) for screws in c.cover_screws if screws.direction[0] > 0),
            HoleSet(c.buffer_seats[:1], (0, -1, 0), stud.tap_drill, None, stud.designation, stud.nominal),
        ]
    )
    texts = [
        say("Coordinates: X from the middle, Y from the front end, Z from the bores' axis."),
        say("The covers' holes are alike on both sides, and the buffer's at both ends."),
        say("Weld the inner walls first, and the bottom last. Stress-relieve, then machine."),
        say(
            "Bore each pair of bosses in one setting, square to the length within {skew:g} in 100.", skew=SKEW
        ),
        say("Drill and ream the dowels' holes together with the frame's, once the wheels are aligned."),
        say("General tolerances of the weldment: ISO 13920-BF."),
    ]
    across, side = seen_from("-y", "+z", c.axles[0], "B"), seen_from("+x", "+z")
    grid: Grid = [[seen_from("-z", "+x"), None], [side, END], [LENGTHWISE, across]]
    tables = [_cut_list(c, language), *holes.hole_tables(own, zero, language)]
    sheet, sights = lay_out(unit, position, grid, tables, texts)
    below, outside, end, lengthwise, cut = sights
    holes.draw_holes(sheet, [below, outside, end], own)
    _dimension_side(outside, c, seat_class(unit, position, c.pin[1]))
    _dimension_walls(lengthwise, c)
    _dimension_bores(cut, c, seat_class(unit, position, c.bearing.outside))
    (left, right), top = c.saddles[0].x, c.saddles[0].z[1]
    end.lengths("+z", ((left, 0, top), (right, 0, top)))
    end.lengths("-z", ((-c.half_width, 0, c.height[0]), (c.half_width, 0, c.height[0])))
    end.mark_cut(LENGTHWISE)
    outside.mark_cut(across)
    holes.tag_holes([below, outside, end], own)
    outside.compass()
    yield sheet


def _dimension_side(sight: Sight, c: Carriage, pin_class: str) -> None:
    (front, back), (first, second), (low, high), (y, pin) = c.length, c.axles, c.height, c.pin
    for place, radius in ((first, c.cover.radius), (second, c.cover.radius), (y, pin / 2)):
        sight.cross((0, place, c.axis), radius)
    sight.lengths(
        "-z",
        ((0, front, low), (0, first, c.axis)),
        ((0, y, c.axis), (0, second, c.axis)),
        ((0, first, c.axis), (0, second, c.axis), Wording(tolerance=WHEEL_BASE)),
        ((0, front, low), (0, back, low)),
    )
    sight.view.circle_diameter(sight.at((0, y, c.axis)), pin, 135, prefix="Ø", fit=pin_class)
    top = c.saddles[0].z[1]
    sight.lengths("+z", *(((0, front, high), (0, saddle.y[0], top)) for saddle in c.saddles))
    sight.lengths(
        "-y",
        ((0, front, low), (0, first, c.axis)),
        ((0, first, c.axis), (0, c.saddles[0].y[0], top), Wording(tolerance=HEIGHT)),
    )
    sight.lengths("+y", ((0, back, low), (0, back, high), AUXILIARY))
    sight.roughness((0, c.saddles[1].centre[1], top), FACE, "+z")


def _dimension_walls(sight: Sight, c: Carriage) -> None:
    low = c.height[0]
    sight.lengths("-z", *(((0, c.length[0], low), (0, y, low)) for y in c.walls))


def _dimension_bores(sight: Sight, c: Carriage, fit: str) -> None:
    (inner, outer), y, z = c.boss, c.axles[0], c.axis
    bore, boss = c.bearing.outside / 2, c.cover.radius
    sight.axis((-outer, y, z), (outer, y, z))
    sight.lengths("+x", ((outer, y, z - bore), (outer, y, z + bore), Wording(prefix="Ø", fit=fit)))
    sight.lengths("-x", ((-outer, y, z - boss), (-outer, y, z + boss), DIAMETER))
    # The covers hold the bearings between them, and must not clamp them.
    play = Wording(tolerance=(4 * SEAT_DEPTH[0], 2 * SEAT_DEPTH[0]))
    sight.lengths(
        "-z",
        ((-inner, y, z - boss), (inner, y, z - boss)),
        ((-outer, y, z - boss), (outer, y, z - boss), play),
    )
    sight.roughness(((inner + outer) / 2, y, z - bore), SEAT, "+z")
    sight.roughness((outer, y, z + (bore + boss) / 2), FACE, "+x")


def _cut_list(c: Carriage, language: Language) -> Table:
    say = language.say
    rows = [[say("Qty"), say("Length"), say("Width"), say("Thickness")], [say("Plate and bar, S355J2")]]
    counts = Counter(tuple(figures(language, *size)) for size in carriage_plates(c))
    rows += [[str(count), *size] for size, count in counts.items()]
    length, diameter = figures(language, *carriage_boss(c))
    return [*rows, [str(BOSSES), length, f"Ø{diameter}", ""]]
