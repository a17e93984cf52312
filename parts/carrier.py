"""Planet carriers, planets, suns and ring bodies, in the frame of `hoist.shapes.drum_gears` unless stated."""

import math
from collections.abc import Callable, Iterator

import cadquery as cq

from hoist.fastenings import Dowels
from hoist.shapes import GearBody, Groove, Section, Shaft
from hoist.shapes.drum_gears import (
    BUTTON,
    PLAY,
    RECESS,
    REGISTER,
    THRUST_WASHER,
    Carrier,
    GearUnit,
    Planets,
    Rim,
    RimJoint,
    RingBody,
    SplinedSun,
)
from parts.brake import splined
from parts.gear import gear
from parts.kernel.holes import clearance_holes, tapped_holes
from parts.kernel.primitives import Point, annulus, combined, cylinder, polar, turned
from parts.shaft import shaft

EDGE = 0.5
PLIERS = 1.5  # round a sunk retaining ring


def planet(planets: Planets) -> cq.Solid:
    """A planet, with its teeth from z = 0. Each bearing goes in from its own side, up to a rib."""
    p, bearing = planets, planets.bearing
    start = (p.teeth.width - p.length) / 2
    end = start + p.length
    body = gear(p.teeth, GearBody(bearing.housing_shoulder, p.hub_diameter, start, p.length))
    seats = (start - 1, start + bearing.width), (end - bearing.width, end + 1)
    return combined("a planet", body, cut=[cylinder(bearing.outside, *z) for z in seats])


def pin_outline(planets: Planets) -> Shaft:
    """A plain pin with a ring's groove outside each cheek."""
    p = planets
    length = p.span + 2 * (p.cheek + p.stub)
    grooves = Groove("first", p.stub - p.ring.groove_width, p.ring), Groove("second", length - p.stub, p.ring)
    return Shaft((Section("pin", p.bearing.bore, length, "h6", chamfer=EDGE),), grooves=grooves)


def turning_carrier(unit: GearUnit) -> cq.Solid:
    """Carrier 1, with a splined hub for sun 2 on one side, and a boss for a thrust washer on the other."""
    c, sun, washer = unit.carriers[0], unit.sun, unit.washers[0]
    (start, end), (first, second) = c.outside, c.inside
    hub, boss, top = sun.hub_diameter / 2, washer.outside / 2, washer.start - PLAY
    driving = turned((0, sun.hub[0]), (hub, sun.hub[0]), (hub, start), *_rim(c, start, first), (0, first))
    hole = washer.bore / 2
    free = turned((hole, second), *_rim(c, second, end), (boss, end), (boss, top), (hole, top))
    tools = [splined(sun.spline, sun.hub[0] - 1, first + 1), *_pin_holes(c, start - 1, end + 1)]
    return combined("carrier 1", driving, [free, *_posts(c)], tools)


def fixed_carrier(unit: GearUnit) -> cq.Solid:
    """Carrier 2. Its closed cheek stops sun 2, and its thick one ends in the flange for ring 1."""
    c, rim, washer, ring = unit.carriers[1], unit.rim, unit.washers[1], unit.rings[0]
    (start, end), (first, second), joint = c.outside, c.inside, ring.z[0]
    closed = turned((0, start), *_rim(c, start, first), (0, first))
    hole, top, back = washer.bore / 2, joint + REGISTER, joint - rim.flange
    outer, inner, recess = rim.outside / 2, rim.inside / 2, washer.outside / 2
    flanged = turned(
        (hole, second), (c.radius - EDGE, second), (c.radius, second + EDGE), (c.radius, back),
        (outer - EDGE, back), (outer, back + EDGE), (outer, joint), (inner, joint), (inner, top - EDGE),
        (inner - EDGE, top), (recess, top), (recess, top - RECESS), (hole, top - RECESS),
    )  # fmt: skip
    sunk = 2 * (c.planets.ring_radius + PLIERS)
    tools = [
        *_pin_holes(c, start - 1, end + 1),
        *(cylinder(sunk, end, top + 1, at) for at in _centres(c)),
        *flange_holes(ring.joints[0]),
    ]
    return combined("carrier 2", closed, [flanged, *_posts(c)], tools)


def splined_sun(sun: SplinedSun) -> cq.Solid:
    """Sun 2 from z = 0, with tooth 0 on +x, a spline tooth on +y, and a button's hole in each end."""
    length, start = sun.shaft.length, sun.shaft.edges[-2]
    holes = [cylinder(sun.button, -1, BUTTON[0]), cylinder(sun.button, length - BUTTON[0], length + 1)]
    return combined("sun 2", shaft(sun_blank(sun)), [splined(sun.spline, start, length)], holes)


def sun_blank(sun: SplinedSun) -> Shaft:
    """The sun's turned blank. The neck's fillet ends on a stub, which the spline later covers."""
    *rest, neck, _ = sun.shaft.sections
    stub = Section("stub", min(sun.spline.minor - EDGE, neck.diameter + 2 * neck.fillet), 1.0)
    return Shaft((*rest, neck, stub))


def ring_body(teeth: Callable[[], cq.Solid], width: float, turn: float, body: RingBody, rim: Rim) -> cq.Solid:
    """A ring gear with its holes. `teeth` makes the toothed length, which is rotated by `turn`."""
    start, end = body.middle - width / 2, body.middle + width / 2
    toothed = teeth().rotate((0, 0, 0), (0, 0, 1), math.degrees(turn)).translate(cq.Vector(0, 0, start))
    spans = (body.z[0], start), (end, body.z[1])
    skirts = [annulus(rim.outside, rim.inside, *z) for z in spans if z[1] - z[0] > 1e-6]
    drill = tapped_holes if body.tapped else clearance_holes
    holes = [hole for joint in body.joints for hole in (*drill(joint.screws), *dowel_holes(joint.dowels))]
    return combined("a ring gear", toothed, skirts, holes)


def bulkhead(unit: GearUnit, bore: float) -> cq.Solid:
    """The wall that is welded into the tube. It is closed, so that the grease stays with the gears."""
    rim, joint, back = unit.rim, unit.rings[1].joints[0], -unit.bulkhead
    inner, thin = rim.inside / 2, back / 2
    body = turned(
        (0, thin), (inner + thin, thin), (inner, back), (bore / 2, back), (bore / 2, 0), (inner, 0),
        (inner, REGISTER - EDGE), (inner - EDGE, REGISTER), (0, REGISTER),
    )  # fmt: skip
    return combined("the bulkhead", body, cut=[*tapped_holes(joint.screws), *dowel_holes(joint.dowels)])


def thrust_washer(bore: float, outside: float) -> cq.Solid:
    return annulus(outside, bore, 0, THRUST_WASHER)


def flange_holes(joint: RimJoint) -> list[cq.Solid]:
    return [*clearance_holes(joint.screws), *dowel_holes(joint.dowels)]


def dowel_holes(dowels: Dowels) -> list[cq.Solid]:
    reach = dowels.length / 2 + 1
    return [cylinder(dowels.diameter, z - reach, z + reach, (x, y)) for x, y, z in dowels.points]


def _rim(c: Carrier, start: float, end: float) -> list[Point]:
    return [
        (c.radius - EDGE, start),
        (c.radius, start + EDGE),
        (c.radius, end - EDGE),
        (c.radius - EDGE, end),
    ]


def _centres(c: Carrier) -> Iterator[Point]:
    return (polar(c.planets.distance, direction) for direction in c.planets.directions)


def _pin_holes(c: Carrier, start: float, end: float) -> list[cq.Solid]:
    return [cylinder(c.planets.bearing.bore, start, end, at) for at in _centres(c)]


def _posts(c: Carrier) -> list[cq.Solid]:
    between, (start, end) = math.pi / c.planets.count, c.inside
    places = (polar(c.post_distance, direction + between) for direction in c.planets.directions)
    return [cylinder(c.post, start - 1, end + 1, at) for at in places]
