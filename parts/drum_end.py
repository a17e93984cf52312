"""The ends of a drum that turns on fixed journals. Their frames are those of their records, unless stated."""

import math
from collections.abc import Callable

import cadquery as cq

from hoist.shapes.casings import Cover
from hoist.shapes.drum_ends import EndRing, Journal, Shield, Support
from hoist.shapes.drum_gears import RECESS, REGISTER, GearUnit
from hoist.tables.bearings import Bearing
from hoist.tables.felt_rings import Felt
from hoist.tables.keys import KeySize
from parts.carrier import dowel_holes, flange_holes
from parts.cover import EDGE, rim_outline
from parts.hatch import port_hole
from parts.kernel.holes import clearance_holes, keyways, rod, tapped_holes
from parts.kernel.outlines import slab
from parts.kernel.primitives import Point, around, combined, cylinder, prism, turned
from parts.shaft import shaft

FLANK = math.tan(math.radians(7))  # of a felt ring's groove
SPIGOT_WALL = 8.0
FLOOR = 6.0  # of a closed shield
GREASE_HOLES = 6


def shield(s: Shield) -> cq.Solid:
    """A bearing shield. Its bearing goes in from outside."""
    rim, spigot, hub, tip = s.outside / 2, s.bore / 2, s.cover.radius, -s.spigot_length
    seat, shoulder, inside = s.bearing.outside / 2, s.bearing.housing_shoulder / 2, spigot - SPIGOT_WALL
    groove: list[Point] = []
    if ring := s.o_ring:
        high = round(tip + ring.groove_width) / 2  # about the spigot's middle
        low = high - ring.groove_width
        floor = ring.groove_diameter / 2
        groove = [(spigot, low), (floor, low), (floor, high), (spigot, high)]
    body = turned(
        *([(shoulder, 0.0)] if ring else [(shoulder, FLOOR), (0.0, FLOOR), (0.0, 0.0)]),
        (inside, 0), (inside, tip), (spigot - EDGE / 2, tip), (spigot, tip + EDGE), *groove, (spigot, 0),
        (rim, 0), (rim, s.thickness - EDGE), (rim - EDGE, s.thickness), (hub, s.thickness),
        (hub, s.hub_length), (seat, s.hub_length), (seat, s.bearing_z[0]), (shoulder, s.bearing_z[0]),
    )  # fmt: skip
    threads = [hole.translate(cq.Vector(0, 0, s.hub_length)) for hole in tapped_holes(s.cover.screws)]
    return combined("a bearing shield", body, cut=[*clearance_holes(s.screws), *threads])


def felt_cover(cover: Cover, felt: Felt, middle: float) -> cq.Solid:
    """A bearing cover on z = 0, with the felt ring's groove at z = `middle`."""
    c, hole = cover, felt.hole / 2
    groove = [(r, middle + z) for r, z in _groove(felt)]
    body = turned(*rim_outline(c), (hole, c.thickness), *groove, (hole, 0))
    return combined("a bearing cover", body, cut=clearance_holes(c.screws))


def felt_ring(felt: Felt) -> cq.Solid:
    """A felt ring as it is pressed into its groove, centred on z = 0."""
    groove = _groove(felt)
    return turned((felt.shaft / 2, groove[0][1]), *groove, (felt.shaft / 2, groove[-1][1]))


def end_ring(r: EndRing) -> cq.Solid:
    inner, outer, waist, back = r.bore / 2, r.outside / 2, r.waist / 2, -r.length
    rope_flange = r.flange / 2
    relief: list[Point] = []
    if r.length > r.flange + rope_flange + 10:
        first, last = back + rope_flange, -r.flange
        relief = [(outer, first), (waist, first), (waist, last), (outer, last)]
    body = turned((inner, back), (outer - 1, back), (outer, back + 1), *relief, (outer, 0), (inner, 0))
    holes = tapped_holes(r.screws)
    for port in r.ports:
        holes.append(rod(port.boss_diameter, port.seat, port.direction, 0, port.boss_depth + 1))
        holes.append(port_hole(port))
    return combined("an end ring", body, cut=holes)


def hollow_journal(
    journal: Journal, unit: GearUnit, bearing: Bearing, depths: tuple[float, float], cover: Cover
) -> cq.Solid:
    """From z = 0, where the thrust washer lies. `depths` are those of the input shaft's pocket and seat."""
    washer, length, (pocket, seat) = unit.washers[0], journal.shaft.length, depths
    hole, shoulder = washer.bore / 2, bearing.housing_shoulder / 2
    bore = turned(
        (0, -1), (washer.outside / 2, -1), (washer.outside / 2, RECESS), (hole, RECESS), (hole, pocket),
        (shoulder, pocket), (shoulder, seat), (journal.bore / 2, seat), (journal.bore / 2, length + 1),
        (0, length + 1),
    )  # fmt: skip
    assert cover.pins is not None
    to_flange, to_end = cq.Vector(0, 0, REGISTER - unit.rings[0].z[1]), cq.Vector(0, 0, length)
    holes = [hole.translate(to_flange) for hole in flange_holes(unit.rings[0].joints[1])]
    holes += [hole.translate(to_end) for hole in (*tapped_holes(cover.screws), *dowel_holes(cover.pins))]
    if grease := grease_holes(journal, unit):
        (size, radius), top = grease, REGISTER + unit.rim.flange + 1
        holes += around(cylinder(size, -1, top, (radius, 0)), GREASE_HOLES, 0.5)
    return combined("the hollow journal", shaft(journal.shaft), cut=[bore, *holes])


def grease_holes(journal: Journal, unit: GearUnit) -> tuple[float, float] | None:
    """Diameter and pitch radius of the holes in the flange through which the grease reaches stage 1."""
    inner, outer = journal.shaft.sections[2].diameter / 2 + 4, unit.rim.inside / 2 - 3
    size = math.floor(min(outer - inner, 0.2 * outer))
    return (size, outer - size / 2) if outer - inner >= 5 else None


def support(s: Support, key: KeySize | None, keys: int, chamfer: float) -> cq.Solid:
    """The support of a fixed journal. The `chamfer` of its bore clears the journal's fillet."""
    (start, end), bottom, top = s.hub, -s.centre_height, s.foot_thickness - s.centre_height
    foot = slab((-s.foot_half_width, s.foot_half_width), (bottom, top), s.foot)
    upper, lower = s.shoulders, s.stance
    stand = prism(*s.legs.z, (-upper, 0), (-lower, top - 1), (lower, top - 1), (upper, 0))
    leg, depth = s.leg * math.hypot(1, (lower - upper) / (top - 1)), (end - start - s.leg) / 2
    if depth > 4 and upper - leg > 4:
        inside = (leg - upper, 1), (leg - lower, top - 2), (lower - leg, top - 2), (upper - leg, 1)
        pockets = [prism(start, start + depth, *inside), prism(end - depth, end, *inside)]
        stand = combined("a support", stand, cut=pockets)
    radius = s.bore / 2
    lead = (0, start - 1), (radius + chamfer + 1, start - 1), (radius, start + chamfer)
    bore = turned(*lead, (radius, end + 1), (0, end + 1))
    tools = [bore, *clearance_holes(s.screws), *keyways(key, keys, s.bore, start, end)]
    return combined("a support", cylinder(2 * s.radius, start, end), [foot, stand], tools).clean()


def pierced(make: Callable[[], cq.Solid], diameter: float) -> cq.Solid:
    """Make any part, and drill a hole along its axis."""
    solid = make()
    box = solid.BoundingBox()
    return combined("a pierced part", solid, cut=[cylinder(diameter, box.zmin - 1, box.zmax + 1)])


def _groove(felt: Felt) -> list[Point]:
    hole, floor, half = felt.hole / 2, felt.groove_diameter / 2, felt.groove_width / 2
    mouth = half + FLANK * (floor - hole)
    return [(hole, mouth), (floor, half), (floor, -half), (hole, -mouth)]
