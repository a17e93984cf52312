"""Planet carriers. The section along the axis goes through the first planet's pin."""

import math

from assemblies.bom import Position
from hoist.shapes.drum_gears import PLAY, RECESS, REGISTER, Carrier, GearUnit
from hoistcad.drawings.gears import features, rings
from hoistcad.drawings.gears.layout import FACE, SEAT, GearSheet
from hoistcad.drawings.sheet import FIRST_ROW, DrawingSheet, Point, Wording, polar
from hoistcad.drawings.views import Camera
from hoistcad.model.unit import BuiltUnit
from parts.carrier import EDGE, PLIERS

PIN_GRADE = 7  # of ISO 286, at the pins' circle: for its diameter, and for a pin's place along it


def turning(unit: BuiltUnit, position: Position, gears: GearUnit) -> DrawingSheet:
    c, sun, washer = gears.carriers[0], gears.sun, gears.washers[0]
    (start, end), top, spline = c.outside, washer.start - PLAY, gears.sun.spline
    layout = GearSheet(unit, position, c.radius, (sun.hub[0], top), c.radius)
    side, say = layout.side, layout.language.say
    layout.cut()
    layout.project(layout.end, Camera(origin=(0, 0, c.middle)))
    side.section_mark((c.middle, -c.radius), (c.middle, c.radius), "B", 180)
    layout.end.name = "B–B"
    _draw_pins(layout, c)

    minor = layout.end.diameter(0, spline.minor, "below", fit=layout.fit(spline.minor))
    side.diameter(sun.hub[0], sun.hub_diameter, "left")
    for diameter in (washer.bore, washer.outside):
        side.diameter(top, diameter, "right")
    side.diameter(end - EDGE, 2 * c.radius, "right")
    _dimension_cheeks(layout, c)
    side.length((sun.hub[0], -sun.hub_diameter / 2), (start, EDGE - c.radius))
    side.length((start, EDGE - c.radius), (end, EDGE - c.radius))
    side.length((sun.hub[0], -sun.hub_diameter / 2), (top, -washer.outside / 2))
    features.datum_axis(layout.end, minor)
    _dimension_pins(layout, c)
    face = (washer.bore + washer.outside) / 4
    features.face_runout(layout, top, -face, 0)
    side.roughness((top, face), SEAT, 30)
    width = f"{layout.language.number(spline.width)} {layout.fit(spline.width)}"
    text = say("{spline}\nwidth of the grooves {width}", spline=spline.designation, width=width)
    layout.end.leader((0, spline.major / 2), text, 55)
    layout.sheet.list_fit(spline.width, layout.fit(spline.width))
    return layout.close(*_notes(layout))


def fixed(unit: BuiltUnit, position: Position, gears: GearUnit) -> DrawingSheet:
    c, rim, washer, joint = gears.carriers[1], gears.rim, gears.washers[1], gears.rings[0].joints[0]
    (start, end), face, outer, inner = c.outside, gears.rings[0].z[0], rim.outside / 2, rim.inside / 2
    top, back, sunk = face + REGISTER, face - rim.flange, 2 * (c.planets.ring_radius + PLIERS)
    layout = GearSheet(unit, position, outer, (start, top), outer, 65)
    side, say, clearance = layout.side, layout.language.say, joint.screws.thread.clearance
    layout.cut()
    layout.project(layout.end, Camera(origin=(0, 0, top + 1)))
    for centre in _posts(c):
        layout.end.circle(centre, c.post / 2, "hidden")
    _draw_pins(layout, c)
    layout.holes([*joint.screws.seats, *joint.dowels.points])

    side.diameter(start + EDGE, 2 * c.radius, "left")
    side.diameter(top - RECESS, washer.bore, "right")
    side.diameter(top, washer.outside, "right", fit=layout.fit(washer.outside))
    register = side.diameter(top - EDGE, rim.inside, "right", fit=layout.fit(rim.inside, hole=False))
    side.diameter(face, rim.outside, "right")
    _dimension_cheeks(layout, c)
    side.length((start, c.radius - EDGE), (end, c.planets.distance + sunk / 2), "above")
    side.lengths(
        "below",
        ((top - RECESS, -washer.outside / 2), (top, -inner), Wording(tolerance=0.05)),
        ((face, -outer), (top, -inner)),
        ((back, -outer), (face, -outer)),
        ((start, EDGE - c.radius), (top, -inner)),
    )
    features.datum_axis(side, register)
    _dimension_pins(layout, c, say("counterbore Ø{size:g}", size=round(sunk, 2)))
    rings.dimension_joint(layout, joint, rim)
    features.face_runout(layout, face, -(inner + 3 * outer) / 4, 0)
    side.roughness((face, (inner + 3 * outer) / 4), FACE, 50)
    layout.name_holes(joint.screws.seats, clearance, rings.through(layout, rim.screws, clearance), 310)
    rings.name_dowels(layout, joint)
    side.roughness(((face + top) / 2, -inner), SEAT, 320)
    return layout.close(*_notes(layout), *rings.joint_notes(layout, joint))


def _pins(c: Carrier) -> list[Point]:
    return [polar((0, 0), c.planets.distance, math.degrees(at)) for at in c.planets.directions]


def _posts(c: Carrier) -> list[Point]:
    between = 180 / c.planets.count
    return [polar((0, 0), c.post_distance, math.degrees(at) + between) for at in c.planets.directions]


def _draw_pins(layout: GearSheet, c: Carrier) -> None:
    layout.axes(c.outside, *(y for x, y in _pins(c) + _posts(c) if abs(x) < 1e-6))
    for radius in (c.planets.distance, c.post_distance):
        layout.end.circle((0, 0), radius, "centre")
    layout.holes(_pins(c) + _posts(c))


def _dimension_cheeks(layout: GearSheet, c: Carrier) -> None:
    """The planets' bearings and spacers fill the span, so it may only be wider."""
    (first, second), y = c.inside, c.radius - EDGE
    layout.side.length((c.outside[0], y), (first, y), "above")
    layout.side.length((first, y), (second, y), "above", tolerance=(0.2, 0))


def _dimension_pins(layout: GearSheet, c: Carrier, *more: str) -> None:
    end, say, p = layout.end, layout.language.say, c.planets
    bore, tolerance, pins = p.bearing.bore, features.either_way(2 * p.distance, PIN_GRADE), _pins(c)
    end.diameter(0, 2 * p.distance, "below", tolerance=tolerance)
    end.diameter(0, 2 * c.post_distance, "below")
    end.angle(
        (0, 0),
        pins[0],
        pins[1],
        end.box.width / 2 + FIRST_ROW,
        prefix=f"{p.count}× ",
        suffix=f" ±{layout.language.number(math.degrees(tolerance / p.distance), '.2f')}°",
    )
    text = f"{p.count}× Ø{layout.language.number(bore)} {layout.fit(bore)}"
    end.leader(polar(pins[0], bore / 2, 110), "\n".join((text, *more)), 110)
    layout.sheet.list_fit(bore, layout.fit(bore))
    posts = say("{count} posts Ø{size:g}\nmidway between the pins", count=p.count, size=float(c.post))
    end.leader(polar(_posts(c)[-1], c.post / 2, 55), posts, 55)
    layout.side.roughness(((c.outside[0] + c.inside[0]) / 2, p.distance - bore / 2), SEAT, 140)


def _notes(layout: GearSheet) -> list[str]:
    say = layout.language.say
    return [
        say("Bore the pins' holes through both cheeks in one setting, about datum A."),
        say("Chamfers {size:g} × 45°.", size=EDGE),
    ]
