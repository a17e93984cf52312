"""A crab's wheel. Like a gear, it is a turned disc with a keyed bore."""

from assemblies.bom import Position
from hoist.shapes import GearBody
from hoist.shapes.axial import CLAMPED
from hoist.shapes.crabs import FLANK, Wheel
from hoistcad.drawings.gears import features
from hoistcad.drawings.gears.layout import FACE, GearSheet
from hoistcad.drawings.shafts.practice import tolerance_width
from hoistcad.drawings.sheet import DrawingSheet
from hoistcad.model.unit import BuiltUnit

TREAD_CLASS, TREAD_GRADE = "h9", 9  # the driven wheels must roll alike, or the crab runs askew


def wheel(unit: BuiltUnit, position: Position, w: Wheel, body: GearBody) -> DrawingSheet:
    face, root, tread, tip = w.width / 2, w.tread / 2, w.diameter / 2, w.outside / 2
    keyway = body.bore / 2 + (body.key.hub_depth if body.key else 0)
    layout = GearSheet(unit, position, tip, (-face, face), keyway)
    side, say = layout.side, layout.language.say
    layout.cut()
    features.draw_bore(layout, body)
    features.dimension_bore(layout, body)
    side.diameter(root, w.diameter, "right", fit=TREAD_CLASS)
    side.diameter(face, w.outside, "right")
    side.lengths("above", ((-face, tip), (-root, tread)), ((-root, tread), (root, tread)))
    side.length((-face, -tip), (face, -tip), tolerance=CLAMPED)
    runout = say(
        "Run-out of the tread to A: {size:g} at most.", size=tolerance_width(w.diameter, TREAD_GRADE)
    )
    side.roughness((0, tread), FACE, 90)
    features.mark_hub(layout, body, body.hub_diameter)
    flanks = say("The flanges' inner faces slope by {slope:g} %. Chamfer their tips.", slope=100 * FLANK)
    strength = say(
        "Forged, quenched and tempered to at least {strength:g} N/mm² at the tread.", strength=w.strength
    )
    return layout.close(strength, runout, flanks, *features.keyway_notes(layout, body))
