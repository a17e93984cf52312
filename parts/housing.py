"""A gearbox's trough and lid, in the machine's frame."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import cadquery as cq

from hoist.fastenings import UP, Point, Screws
from hoist.shapes.casings import BOSS_DRAFT, INNER_RADIUS, Barrels, Bore, Housing, Rib, Span
from parts.hatch import hatch_holes, hatch_pad, port_boss, port_hole
from parts.kernel.holes import clearance_holes, counterbores, rod, tapped_holes
from parts.kernel.outlines import ALONG_X, belt, plate, rounded_rims, slab
from parts.kernel.primitives import Arc, combined, cylinder, prism, turned

PAD_CORNER = 4.0
FAR = 1e4


def trough(housing: Housing) -> cq.Solid:
    h, floor = housing, -housing.centre_height
    rear, front = (-h.rail_reach, h.wall), (h.width - h.wall, h.width + h.rail_reach)
    whole = h.pads or [h.rail]
    pieces = zip((h.rail[0], h.rail_gap[1]), (h.rail_gap[0], h.rail[1]), strict=True) if h.rail_gap else whole
    rails = [
        slab(x, y, (floor, floor + h.rail_thickness), PAD_CORNER if h.pads else h.wall)
        for x, spans in ((rear, pieces), (front, whole))
        for y in spans
    ]
    rails += [slab(leg.x, leg.y, leg.z) for leg in h.legs]
    ports = h.fittings.sight_glass, h.fittings.drain
    holes = [*tapped_holes(h.boss_screws), *clearance_holes(h.foot_screws), *map(port_hole, ports)]
    barrels = list(_barrels(h.barrels)) if h.barrels else []
    holes += _barrel_bores(h.barrels) if h.barrels else []
    return _half("the trough", h, -1, h.lug_depth, [*rails, *map(port_boss, ports)], holes, barrels)


def lid(housing: Housing) -> cq.Solid:
    h, hatch, eyes = housing, housing.fittings.hatch, housing.fittings.eyes
    extras = [hatch_pad(hatch), *(rod(eye.boss_diameter, eye.seat, UP, -eye.boss_depth, 0) for eye in eyes)]
    holes = [*clearance_holes(h.boss_screws), *counterbores(h.boss_screws, FAR / 10), *hatch_holes(hatch)]
    holes += [rod(eye.bolt.thread.tap_drill, eye.seat, UP, -eye.hole_depth, 1) for eye in eyes]
    return _half("the lid", h, 1, h.lug_height, extras, holes)


def _half(
    name: str,
    h: Housing,
    side: int,
    lug: float,
    extras: list[cq.Solid],
    holes: list[cq.Solid],
    inner: Sequence[cq.Solid] = (),
) -> cq.Solid:
    """The half above the joint (`side` 1) or below it (-1). What is `inner` reaches into the cavity."""
    shell, cavity = (body.moved(ALONG_X) for body in _walls(h))
    across = -h.flange_reach, h.width + h.flange_reach
    flange = slab(across, h.flange, _span(0, side * h.flange_thickness), (h.flange_reach - h.wall) / 2)
    ribs = [solid for rib in h.ribs if rib.start * side > 0 for solid in _ribs(h, rib)]
    ribs += [slab(fin.x, fin.y, fin.z) for fin in h.fins if sum(fin.z) * side > 0]
    other_half = slab((-FAR, FAR), (-FAR, FAR), _span(0, -side * FAR))
    # Joined first, so that their hidden faces need not be cut with the bosses' cones.
    joint = flange.fuse(*_lugs(h, side, lug)).clean()
    body = combined(name, shell, [joint, *_bosses(h, side), *ribs, *extras, *inner], [other_half])
    cavity = combined(name, cavity, cut=inner)
    reamed = h.flange_thickness + 2  # through the flange alone: a worm's cover face may lie beyond it
    dowels = [rod(h.dowels.diameter, p, UP, -reamed, reamed) for p in h.dowels.points]
    tools = [cavity, *_bores(h, side), *clearance_holes(h.flange_screws), *dowels, *holes]
    return combined(name, body, cut=tools).clean()


def _walls(h: Housing) -> tuple[cq.Solid, cq.Solid]:
    """The outside and the inside. Side plates meet the bent shell in a corner weld; a casting is rounded."""
    outside, inside = belt(h.outline, -h.wall, h.width + h.wall, h.wall), belt(h.outline, 0, h.width)
    if h.welded:
        return outside.chamfer(0.8 * h.wall, None, outside.faces("|Z").Edges()).Solids()[0], inside
    return rounded_rims(outside, INNER_RADIUS + h.wall), rounded_rims(inside, INNER_RADIUS)


def _lugs(h: Housing, side: int, height: float) -> Iterator[cq.Solid]:
    """A lug for each screw beside a boss. In the screws' plane, a web ties the lugs to the bosses."""
    half, (out, *_) = h.lug_width / 2, h.boss_screws.seats[0]
    places = sorted({y for _, y, _ in h.boss_screws.seats})
    web = min(height - 2, *(boss.front.outside_radius - 3 for boss in h.bosses))
    for wall, inwards in ((0.0, 1), (h.width, -1)):
        x, root = wall + inwards * out, wall + inwards * INNER_RADIUS / 2
        for y in places:
            nose = Arc((x - inwards * half, y), (x, y + half))
            yield prism(*_span(0, side * height), (root, y - half), (x, y - half), nose, (root, y + half))
        yield slab((x - h.wall / 2, x + h.wall / 2), (places[0], places[-1]), _span(0, side * web))


def _span(a: float, b: float) -> Span:
    return min(a, b), max(a, b)


def _mouths(h: Housing) -> Iterator[tuple[Bore, cq.Location]]:
    """Each bore in the side walls with its cover's frame."""
    for boss in h.bosses:
        for bore, face, outwards in (
            (boss.rear, -h.boss_length, -1),
            (boss.front, h.width + h.boss_length, 1),
        ):
            yield bore, cq.Location(cq.Plane((face, boss.y, 0), (0, outwards, 0), (outwards, 0, 0)))


def _bosses(h: Housing, side: int) -> Iterator[cq.Solid]:
    """The bosses, which end within their wall, with this half's pads for the covers' screws."""
    root = h.wall / 2 - h.boss_length
    for bore, place in _mouths(h):
        face, screws = bore.outside_radius, bore.cover.screws
        foot = face + (0 if h.welded else BOSS_DRAFT * -root)
        yield turned((0, root), (foot, root), (face, 0), (0, 0)).moved(place)
        for x, y, _ in screws.seats if bore.ring else ():
            if y * side > 0:
                yield _screw_pad(x, y, screws.thread.nominal, root).moved(place)


def _screw_pad(x: float, y: float, radius: float, root: float) -> cq.Solid:
    """Round over its screw, and upright from there to the joint, in the cover's frame.

    A pad that overhung the boss could not be drawn from the mould, and would seal a pocket against a lug.
    """
    head = Arc((x, y + math.copysign(radius, y)), (x + radius, y))
    return prism(root, 0, (x - radius, 0), (x - radius, y), head, (x + radius, 0))


def _ribs(h: Housing, rib: Rib) -> Iterator[cq.Solid]:
    inside = 0.8 * rib.start  # within the boss, so that the rib meets it along its whole width
    beyond = rib.end - 1  # within the foot; on the lid it makes no difference
    head = rib.head or h.boss_length - 4
    outline = (
        (1, inside),
        (head, inside),
        (head, rib.start),
        (rib.reach, beyond),
        (1, beyond),
    )
    for wall, outwards in ((0.0, -1), (h.width, 1)):
        yield plate([(wall + outwards * x, rib.y - h.wall / 2, z) for x, z in outline], (0, h.wall, 0))


def _bores(h: Housing, side: int) -> Iterator[cq.Solid]:
    for bore, place in _mouths(h):
        tools = _cover_tools(bore, h.boss_length - h.shoulder, h.boss_length + INNER_RADIUS, (side,))
        yield from (tool.moved(place) for tool in tools)


def _barrel_ends(b: Barrels) -> Iterator[tuple[Bore, cq.Location]]:
    """Each bore with its cover's frame."""
    for bore, face, outwards in ((b.rear, -b.length, -1), (b.front, b.gap + b.length, 1)):
        origin = b.pose.point((face, 0, 0))
        yield bore, cq.Location(cq.Plane(origin, (-outwards, 0, 0), (0, outwards, 0)))


def _barrels(b: Barrels) -> Iterator[cq.Solid]:
    for bore, place in _barrel_ends(b):
        yield cylinder(2 * bore.cover.radius, -b.length, 0).moved(place)


def _barrel_bores(b: Barrels) -> Iterator[cq.Solid]:
    for bore, place in _barrel_ends(b):
        yield from (t.moved(place) for t in _cover_tools(bore, b.length - b.shoulder, b.length + 1, (-1, 1)))


def _cover_tools(bore: Bore, seat_depth: float, depth: float, sides: tuple[int, ...]) -> list[cq.Solid]:
    """The solids to cut for a cover, with the holes on these `sides` of the axis: 1 above, -1 below."""

    def wanted(point: Point) -> bool:
        return any(point[1] * side > 0 for side in sides)

    screws = bore.cover.screws
    tools = bore_tools(bore, replace(screws, seats=tuple(filter(wanted, screws.seats))), seat_depth, depth)
    if pins := bore.cover.pins:
        tools += [rod(pins.diameter, p, UP, -pins.length / 2 - 1, 1) for p in filter(wanted, pins.points)]
    return tools


def bore_tools(bore: Bore, screws: Screws, seat_depth: float, depth: float) -> list[cq.Solid]:
    """A bearing's bore and its cover's tapped holes, in the cover's frame."""
    seat = bore.bearing.outside / 2
    steps = [(seat, -depth)]
    if bore.held:
        shoulder = bore.bearing.housing_shoulder / 2
        steps = [(seat, -seat_depth), (shoulder, -seat_depth), (shoulder, -depth)]
    return [turned((0, 1), (seat, 1), *steps, (0, -depth)), *tapped_holes(screws)]
