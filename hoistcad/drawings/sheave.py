"""A rope sheave: its section, and its groove enlarged."""

import math
from collections.abc import Iterator

from assemblies.bom import Position
from assemblies.solids import Body
from hoist.shapes.blocks import Sheave
from hoistcad.drawings.fits import fits_of
from hoistcad.drawings.shafts.practice import ROPE_GROOVE
from hoistcad.drawings.sheet import DrawingSheet, Point, SheetView, choose, part_sheet, standard_scale
from hoistcad.drawings.turned.lathe import GENERAL, ROUGH_SEAT, draw_section, texture_of
from hoistcad.model.unit import BuiltUnit
from parts.sheave import sheave

DETAIL = 110.0  # the most paper that the enlarged rim takes


def draws(position: Position) -> bool:
    return position.part.maker is sheave


def sheets(unit: BuiltUnit, position: Position) -> Iterator[DrawingSheet]:
    s: Sheave = position.part.records[0]
    body, half, top = unit.bodies[position.part], s.width / 2, s.outside / 2
    paper, scale = choose((s.width, s.outside), (DETAIL + 180, 45), "A2", "A3")
    sheet = part_sheet(unit, position, paper, scale)
    left, _, right, _ = sheet.room
    cut = sheet.view((-half, -top, half, top), (0.72 * left + 0.28 * right, sheet.room.centre[1]))
    draw_section(cut, body)
    rim = _rim(sheet, s, body, (0.28 * left + 0.72 * right, sheet.room.centre[1] + 15))
    fit = fits_of(unit, position).get((round(s.bore, 3), True))

    hub, web = s.hub_width / 2, s.web / 2
    foot = next(radius for radius, z in s.outline if z == web and radius > s.bore / 2)
    if s.land_width:
        cut.diameter(-s.land_width / 2, s.land_bore, "left")
        land = s.land_width / 2
        cut.length((-land, -s.land_bore / 2), (land, -s.land_bore / 2), "below", -s.land_bore / 4)
    cut.diameter(-hub, s.bore, "left", fit=fit.tolerance_class if fit else "")
    cut.diameter(-hub, s.hub_diameter, "left")
    for z, diameter in ((web, 2 * foot), (web, s.rim_bore), (0, s.root), (s.groove.width / 2, s.outside)):
        cut.diameter(z, diameter, "right")
    middle = -(foot + s.rim_bore / 2) / 2
    cut.length((-web, middle), (web, middle), "below", middle)
    cut.length(
        (-hub, s.hub_diameter / 2), (hub, s.hub_diameter / 2), "above", (top + foot) / 2 - s.groove.depth
    )
    cut.detail_circle(rim.bounds.centre, 0.75 * max(rim.bounds.width, rim.bounds.height), "Z")
    cut.roughness((0, -s.root / 2), ROUGH_SEAT, 270)
    if fit:
        cut.roughness((0.75 * hub, s.bore / 2), texture_of(fit), 270)
    sheet.general_roughness(GENERAL)
    say = sheet.language.say
    sheet.notes(
        [
            say("Symmetrical about the middle of the groove."),
            say(
                "For a rope of Ø{rope:g}, whose centre runs on Ø{size:g}.",
                rope=float(s.rope_diameter),
                size=float(s.diameter),
            ),
            say("Round the groove's edges: no burr may touch the rope."),
        ]
    )
    yield sheet


def _rim(sheet: DrawingSheet, s: Sheave, body: Body, centre: Point) -> SheetView:
    groove, top, root = s.groove, s.outside / 2, s.root / 2
    half = groove.width / 2
    lip = groove.opening / 2
    back = groove.radius + groove.rim
    bottom = s.rim_bore / 2 - 3
    scale = standard_scale((groove.width, top - bottom), (DETAIL, DETAIL))
    view = sheet.view((-half - 0.2, bottom, half + 0.2, top + 0.2), centre, scale, "Z")
    draw_section(view, body, whole=False)
    view.line([(-half, bottom), (half, bottom)], "thin")
    view.centre_line((0, bottom), (0, top))
    middle = 0, root + groove.radius
    vertex = 0, middle[1] - groove.radius / math.sin(s.flank_angle)
    view.lengths("above", ((-lip, top), (lip, top)), ((-half, top), (half, top)))
    view.length((-back, root), (back, root))
    view.length((half, top - groove.rim), (half, top), "right")
    view.length((back, root), (half, top), "right", auxiliary=True)
    view.angle(vertex, (lip, top), (-lip, top), (top - vertex[1]) * scale + 26, auxiliary=True)
    view.radius(middle, groove.radius, 245, tolerance=ROPE_GROOVE)
    return view
