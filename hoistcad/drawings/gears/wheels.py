"""Gears with a bore, and planets. The section shows a tooth on both sides, unhatched (ISO 2203)."""

from OCP.BRepAdaptor import BRepAdaptor_Surface

from assemblies.bom import Position
from hoist.elements.gears.inspection import Flanks
from hoist.shapes import GearBody, Teeth, Web
from hoist.shapes.axial import CLAMPED
from hoist.shapes.drum_gears import Planets
from hoistcad.drawings.fits import shrinking_notes
from hoistcad.drawings.gear_data import flank_roughness, tolerances
from hoistcad.drawings.gears import features
from hoistcad.drawings.gears.layout import SEAT, GearSheet
from hoistcad.drawings.shafts.practice import TOOTH_TIP, tolerance_width
from hoistcad.drawings.sheet import DrawingSheet, Wording, polar
from hoistcad.drawings.toothed import toothings
from hoistcad.model.unit import BuiltUnit

INSIDE = 0.002  # of the root radius: the facets of a mesh lie within the true circle


def gear(unit: BuiltUnit, position: Position, teeth: Teeth, body: GearBody) -> DrawingSheet:
    flanks, web, width = Flanks(teeth), body.web, teeth.width
    start, end = body.hub_start, body.hub_start + body.hub_length
    tip, drilled = flanks.tip_diameter, bool(web and web.holes)
    hub = body.hub_diameter if web or body.hub_length > width + 1e-6 else 0.0
    # Without holes, the bore is all that the end view has to tell.
    local = body.bore / 2 + max(body.key.hub_depth if body.key else 0, body.bore_chamfer)
    layout = GearSheet(unit, position, tip / 2, (start, end), tip / 2 if drilled else local)
    side = layout.side
    _draw_teeth(layout, flanks)
    features.draw_bore(layout, body)
    if web and drilled:
        layout.circles(tip, web.rim_diameter, hub)
        layout.end.circle((0, 0), flanks.diameter / 2, "centre")
        _web_holes(layout, web, hub, width)

    features.dimension_bore(layout, body)
    if hub:
        side.diameter(end, hub, "right")
    if web:
        side.diameter(width, web.rim_diameter, "right")
        floor, y = (width - web.thickness) / 2, web.rim_diameter / 2 - _fillet(layout)
        side.lengths("above", ((0, tip / 2), (floor, y)), ((floor, y), (floor + web.thickness, y)))
    _dimension_teeth(layout, flanks, hub)
    features.mark_hub(layout, body, hub or flanks.root_diameter)
    notes = features.keyway_notes(layout, body)
    if body.shrink:
        notes += shrinking_notes(body.bore, body.shrink, layout.language)
        notes.append(
            layout.language.say("Finish the teeth after shrinking, on the shaft: the fit widens the rim.")
        )
    if web:
        notes.append(
            layout.language.say("Corners of the recesses R{radius:g}.", radius=round(_fillet(layout), 1))
        )
    return layout.close(*notes)


def planet(unit: BuiltUnit, position: Position, planets: Planets) -> DrawingSheet:
    flanks, bearing = Flanks(planets.teeth), planets.bearing
    start = (planets.teeth.width - planets.length) / 2
    end, seat = start + planets.length, bearing.outside / 2
    layout = GearSheet(unit, position, flanks.tip_diameter / 2, (start, end), 0, 70)
    side, hub = layout.side, planets.hub_diameter if start < -1e-6 else 0.0
    _draw_teeth(layout, flanks)
    fit = layout.fit(bearing.outside)
    first = side.diameter(start, bearing.outside, "left", fit=fit)
    side.diameter(end - bearing.width, bearing.housing_shoulder, "right")
    second = side.diameter(end, bearing.outside, "right", fit=fit)
    if hub:
        side.diameter(end, hub, "right")
    # A seat that is deeper than its bearing keeps the bearing free of preload.
    for face, floor in ((start, start + bearing.width), (end, end - bearing.width)):
        side.length((face, seat), (floor, seat), "above", tolerance=(0.1, 0))
    features.datum_axis(side, first)
    _dimension_teeth(layout, flanks, hub)
    coaxial = tolerance_width(bearing.outside, features.FACE_GRADE)
    side.tolerance(features.line_end(side, second), "coaxiality", coaxial, "A", 90, "Ø")
    side.roughness((start + bearing.width / 3, -seat), SEAT, 130)
    side.roughness((end - bearing.width / 3, -seat), SEAT, 50)
    return layout.close(layout.language.say("Corners of the bearing seats R0.3 max."))


def mark_flanks(layout: GearSheet, z: float, radius: float) -> None:
    """Roughness and run-out of the teeth, on the pitch lines at `z`."""
    for toothing in toothings(layout.unit, layout.position):
        layout.side.tolerance((z, -radius), "runout", tolerances(toothing)[0], "A", 270)
        layout.side.roughness((z, radius), flank_roughness(toothing), 60)


def _draw_teeth(layout: GearSheet, flanks: Flanks) -> None:
    width, chamfer = flanks.teeth.width, flanks.teeth.chamfer
    root, tip, pitch = flanks.root_diameter / 2, flanks.tip_diameter / 2, flanks.diameter / 2
    core = root * (1 - INSIDE)
    layout.cut((-core, core))
    left = [(0.0, core), (0.0, tip - chamfer), (chamfer, tip)]
    layout.both_sides([*left, *((width - z, y) for z, y in reversed(left))])
    layout.both_sides([(0, root), (width, root)])
    layout.axes((0, width), pitch, -pitch)


def _dimension_teeth(layout: GearSheet, flanks: Flanks, hub: float) -> None:
    side, (start, end), tip = layout.side, layout.z, flanks.tip_diameter / 2
    width, chamfer = flanks.teeth.width, flanks.teeth.chamfer
    side.diameter(width - chamfer, 2 * tip, "right", fit=TOOTH_TIP)
    if start < -1e-6:
        side.length((start, -hub / 2), (0, chamfer - tip))
    overall, longer = Wording(tolerance=CLAMPED), end - start > width + 1e-6
    side.length((0, chamfer - tip), (width, chamfer - tip), **(Wording() if longer else overall))
    if longer:
        side.length((start, -hub / 2), (end, -hub / 2), **overall)
    mark_flanks(layout, 0.75 * width, flanks.diameter / 2)
    if chamfer:
        text = layout.language.say("{size:g} × 45°, both ends", size=float(chamfer))
        side.leader((chamfer / 2, tip - chamfer / 2), text, 150)


def _web_holes(layout: GearSheet, web: Web, hub: float, width: float) -> None:
    circle = (web.rim_diameter + hub) / 2
    centres = [polar((0, 0), circle / 2, 360 * i / web.holes) for i in range(web.holes)]
    layout.end.circle((0, 0), circle / 2, "centre")
    layout.holes(centres, web.hole_diameter)
    layout.axes(
        ((width - web.thickness) / 2, (width + web.thickness) / 2), *(y for x, y in centres if abs(x) < 1e-6)
    )
    layout.end.circle_diameter((0, 0), circle, 180 + 180 / web.holes)
    text = layout.language.say(
        "{count}× Ø{size:g}\nevenly spaced", count=web.holes, size=float(web.hole_diameter)
    )
    layout.name_holes(centres, web.hole_diameter, text, 130)


def _fillet(layout: GearSheet) -> float:
    """The fillet radius of the recesses. It is measured on the solid, since no record has it."""
    faces = layout.unit.bodies[layout.position.part].shape.Faces()
    rounded = next(face for face in faces if face.geomType() == "TORUS")
    return float(BRepAdaptor_Surface(rounded.wrapped).Torus().MinorRadius())
