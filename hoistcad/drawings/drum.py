"""The drum's tube: a section, the end with the clamps' holes, and the groove enlarged."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from assemblies.bom import Position
from assemblies.fits import Seat
from assemblies.solids import Body
from hoist.shapes import DrumTube
from hoist.tables.fasteners import THREADS
from hoistcad.drawings.shafts.practice import ROPE_GROOVE
from hoistcad.drawings.sheet import DrawingSheet, SheetView, choose, part_sheet, polar, standard_scale
from hoistcad.drawings.sheet.headings import WELDMENT
from hoistcad.drawings.turned.lathe import GENERAL, ROUGH_SEAT, draw_section, line_of, texture_of
from hoistcad.drawings.views import Camera
from hoistcad.model.unit import BuiltUnit
from parts.drum import Hole, drum_tube

# In this section the groove starts at the bottom, and the clamps' holes are seen.
CUT = Camera((0, 0, 0), (0, 0, 1), (-1, 0, 0))
DETAIL = 170.0, 80.0  # the most paper that the enlarged groove takes
STRIP = DETAIL[1] + 45
ROUGH_CLASS, ROUGH_BORE = "H11", "Ra 12.5"  # never narrower than a seat, so that a bulkhead passes


def draws(position: Position) -> bool:
    return position.part.maker is drum_tube


def sheets(unit: BuiltUnit, position: Position) -> Iterator[DrawingSheet]:
    tube, holes = position.part.records
    body, radius = unit.bodies[position.part], tube.outside / 2
    paper, scale = choose((tube.length + tube.outside, tube.outside), (150, 65 + STRIP), "A1", "A2")
    if scale > 0.5:
        paper, scale = choose((tube.length + tube.outside, tube.outside), (150, 65 + STRIP), "A2", "A2")
    sheet = part_sheet(unit, position, paper, scale)
    spare = (sheet.room.width - (tube.length + tube.outside) * scale - 150) / 3
    y = (sheet.room.top + sheet.room.bottom + STRIP) / 2
    x = sheet.room.left + spare + 40 + tube.length * scale / 2
    cut = sheet.view((0, -radius, tube.length, radius), (x, y), name="A–A")
    end = sheet.view((-radius, -radius, radius, radius), (cut.box.right + spare + 70 + radius * scale, y))
    draw_section(cut, body, CUT)
    end.section_mark((0, radius), (0, -radius), "A", 180)
    _end(end, tube, holes)
    detail = _groove(sheet, tube, body)

    _lengths(cut, tube)
    seats = [seat for seat in unit.seats if seat.hole_position == position.number and seat.span]
    _bore(cut, tube, seats)
    cut.diameter(0, tube.outside, "left")
    cut.diameter(_last_above(tube), tube.diameter - tube.rope_diameter, "right")
    cut.detail_circle(detail.bounds.centre, detail.bounds.width / 2, "Z")
    sheet.general_roughness(GENERAL)
    _tables(sheet, tube, holes)
    notes = [
        sheet.language.say("Lengths along the groove are to its centre line."),
        sheet.language.say("Round the groove's edges: no burr may touch the rope."),
    ]
    if seats:
        text = sheet.language.say(
            "The seats' fit holds before welding, and only along the chain lines. Rough-bore the rest."
        )
        notes.append(text)
    notes.append(
        sheet.language.say("Welds, their bevels and the machining after welding: see {file}.", file=WELDMENT)
    )
    sheet.notes(notes)
    yield sheet


def _bore(view: SheetView, tube: DrumTube, seats: Sequence[Seat]) -> None:
    """The rough bore, and each seat in it with its length. A chain line marks where a fit holds."""
    radius, spans = tube.bore / 2, sorted(seat.span for seat in seats if seat.span)
    edges = [0.0, *(z for span in spans for z in span), tube.length]
    start, end = max(zip(edges[::2], edges[1::2], strict=True), key=lambda rough: rough[1] - rough[0])
    view.diameter(0.4 * start + 0.6 * end, tube.bore, fit=ROUGH_CLASS if seats else "")
    view.roughness((0.6 * start + 0.4 * end, radius), ROUGH_BORE, 270)
    beside = radius - 1.5 / view.scale
    for seat in seats:
        assert seat.span
        (start, end), hole = seat.span, seat.fit.hole
        view.lines(([(start, y), (end, y)] for y in (beside, -beside)), "centre")
        view.length((start, radius), (end, radius), "above")
        if start == 0 or end == tube.length:
            face, way = (0.0, -1) if start == 0 else (tube.length, 1)
            size = view.diameter(face, tube.bore, "right" if start else "left", fit=hole.tolerance_class)
            view.roughness((line_of(view, size) - way * 3 / view.scale, radius), texture_of(hole), 270)
        else:
            view.length((0, radius), (start, radius), "above")
            view.diameter((start + end) / 2, tube.bore, fit=hole.tolerance_class)
            view.roughness((end - 1, -radius), texture_of(hole), 90)


def _last_above(tube: DrumTube) -> float:
    """The z at which the section meets the last groove at the top."""
    if tube.hands[-1]:
        return tube.length - tube.margin - tube.pitch / 2
    return tube.margin + (math.floor(tube.turns - 0.5) + 0.5) * tube.pitch


def _lengths(view: SheetView, tube: DrumTube) -> None:
    y, grooved = -tube.outside / 2, tube.turns * tube.pitch
    marks = [0, tube.margin, tube.margin + grooved]
    if tube.rope_ends == 2:
        marks += tube.length - tube.margin - grooved, tube.length - tube.margin
    for start, stop in pairwise(marks):
        view.length((start, y), (stop, y))
    view.length((marks[-1], y), (tube.length, y), auxiliary=True)
    view.length((0, y), (tube.length, y))


def _end(view: SheetView, tube: DrumTube, holes: Sequence[Hole]) -> None:
    """Draw the tube's end as seen from z = 0. Angles round the axis run clockwise from the bottom."""
    inner, outer = tube.bore / 2, tube.outside / 2
    for radius in (inner, outer):
        view.circle((0, 0), radius)
    view.centre_cross((0, 0), outer)
    drilled = sorted({(math.degrees(a) % 360, size) for _, a, size in holes})
    for index, (angle, size) in enumerate(drilled):
        way = 270 - angle
        view.centre_line(polar((0, 0), inner, way), polar((0, 0), outer, way))
        for side in (-90, 90):
            foot = polar((0, 0), size / 2, way + side)
            view.line([polar(foot, math.sqrt(r**2 - size**2 / 4), way) for r in (inner, outer)], "hidden")
        if angle > 0.01 and index in (0, len(drilled) - 1):  # the table has them all
            view.angle(
                (0, 0), polar((0, 0), outer, way), (0, -outer), outer * view.scale + (28 if index else 20)
            )


def _groove(sheet: DrawingSheet, tube: DrumTube, body: Body) -> SheetView:
    first, pitch, top, bore = tube.margin + 1.5 * tube.pitch, tube.pitch, tube.outside / 2, tube.bore / 2
    if tube.left_hand:  # its turns count from the far end
        first = tube.margin + (1 + (tube.turns - 0.5) % 1) * pitch
    floor = top - tube.groove_depth
    bounds = first - 0.75 * pitch, bore - 0.2, first + 1.75 * pitch, top + 0.2
    scale = standard_scale((2.5 * pitch, top - bore), DETAIL)
    centre = sheet.room.left + 45 + DETAIL[0] / 2, sheet.room.bottom + DETAIL[1] / 2
    view = sheet.view(bounds, centre, scale, "Z")
    draw_section(view, body, CUT, whole=False)
    view.lines(([(z, bore), (z, top)] for z in bounds[::2]), "thin")
    rope = tube.diameter / 2
    for z in (first, first + pitch):
        view.centre_line((z, floor), (z, rope))
    view.length((first, rope), (first + pitch, rope), "above", rope + 8 / scale)
    view.length((first + pitch, floor), (first + 1.5 * pitch, top), "right")
    view.length((first, bore), (first, floor), "left", auxiliary=True)
    view.radius((first, floor + tube.groove_radius), tube.groove_radius, 240, tolerance=ROPE_GROOVE)
    view.roughness(
        polar((first + pitch, floor + tube.groove_radius), tube.groove_radius, 290), ROUGH_SEAT, 70
    )
    return view


def _tables(sheet: DrawingSheet, tube: DrumTube, holes: Sequence[Hole]) -> None:
    say = sheet.language.say

    def number(value: float) -> str:
        return sheet.language.number(round(value, 2))

    twin = tube.rope_ends == 2
    hand = say("left-hand thread, from the right end") if tube.left_hand else say("right-hand thread")
    sheet.table(
        [
            [say("Rope groove")],
            [
                say("Hand of the groove"),
                say("right-hand at the left, left-hand at the right") if twin else hand,
            ],
            [say("Pitch of the groove"), number(tube.pitch)],
            [say("Turns of each groove"), sheet.language.number(round(tube.turns, 3))],
            [say("Start of the groove"), say("at the bottom of section A–A")],
            [say("For a rope of"), f"Ø{number(tube.rope_diameter)}"],
            [say("Diameter at the rope's centre"), f"Ø{number(tube.diameter)}"],
            *([[say("Layers of rope"), number(tube.layers)]] if tube.layers > 1 else []),
        ]
    )
    threads = {thread.tap_drill: thread.designation for thread in THREADS}
    rows = [
        [threads[size], number(z), f"{number(math.degrees(angle) % 360)}°"]
        for z, angle, size in sorted(holes)
    ]
    if rows:
        header = [say("Tapped through the wall"), say("From the left end"), say("From the groove's start")]
        sheet.table([header, *rows])
