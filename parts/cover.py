"""Bearing covers and their O-rings."""

import math

import cadquery as cq

from hoist.shapes.casings import COVER_NOSE, THINNEST_WALL, Cover, ORing
from parts.kernel.holes import clearance_holes
from parts.kernel.outlines import slab
from parts.kernel.primitives import Arc, Point, combined, turned

EDGE = 1.0  # chamfers and reliefs
SHAFT_GAP = 1.0  # between a seal's shaft and the wall behind the seal


def bearing_cover(cover: Cover) -> cq.Solid:
    """A cover that lies on z = 0, with its spigot towards -z. A seal goes in from the outside."""
    c = cover
    outline = rim_outline(c)
    if c.seal:
        if c.hub_height > c.thickness:
            outline += [(c.hub_diameter / 2, c.thickness), ((c.hub_diameter - EDGE) / 2, c.hub_height)]
        outline += seal_outline(c)
    elif c.thickness <= THINNEST_WALL:
        outline += [(0, c.thickness), (0, 0)]
    else:
        # Only the ring under the screws is faced.
        dish, sunk = round(0.42 * c.spigot), max(THINNEST_WALL, round(0.5 * c.thickness))
        outline += [(dish, c.thickness), (dish - 2 * EDGE, sunk), (0, sunk), (0, 0)]
    tools = [*clearance_holes(c.screws), *flats(c, c.height + 1)]
    return combined("a bearing cover", turned(*outline), cut=tools)


def spigot_outline(cover: Cover) -> list[Point]:
    """The cover's outline below z = 0, from the inside out."""
    c, ring = cover, cover.o_ring
    spigot, tip, groove = c.spigot / 2, -c.spigot_length, c.o_ring_start
    nose = [(c.cavity / 2, tip + c.nose_length), (c.nose / 2, tip + c.nose_length - COVER_NOSE / 2)]
    return [
        (c.cavity / 2, 0),
        *(nose if c.nose > c.cavity else []),
        (c.nose / 2, tip),
        (spigot - EDGE / 2, tip),
        (spigot, tip + EDGE),
        (spigot, groove),
        (ring.groove_diameter / 2, groove),
        (ring.groove_diameter / 2, groove + ring.groove_width),
        (spigot, groove + ring.groove_width),
        (spigot, 0),
    ]


def rim_outline(c: Cover) -> list[Point]:
    """The cover's outline over its spigot and round its rim, up to its outer face."""
    return [*spigot_outline(c), (c.radius, 0), (c.radius, c.thickness - EDGE), (c.radius - EDGE, c.thickness)]


def seal_outline(c: Cover) -> list[Point]:
    """The outline of the seal's pocket and of the shaft's hole, from the top of the hub down to z = 0."""
    assert c.seal
    pocket, floor, hole = c.seal.outside / 2, c.hub_height - c.seal.width, c.seal.shaft / 2 + SHAFT_GAP
    return [(pocket, c.hub_height), (pocket, floor), (hole, floor), (hole, 0)]


def flats(cover: Cover, top: float) -> list[cq.Solid]:
    """The solids that are cut off a cover to clear its neighbours, up to a height."""
    c = cover
    sides = (c.half_width, 2 * c.radius), (-2 * c.radius, -c.half_width)
    heights = -c.spigot_length - 1, top
    return [slab(x, (-c.radius, c.radius), heights) for x in sides if c.half_width < c.radius]


def o_ring(ring: ORing, bore: float) -> cq.Solid:
    """An O-ring centred on z = 0, squeezed between groove and bore without a change of its area."""
    inner, outer = ring.groove_diameter / 2, bore / 2
    radius = (outer - inner) / 2
    flat = math.pi * (ring.cord**2 / 4 - radius**2) / (4 * radius)
    middle = inner + radius
    return turned(
        (inner, -flat),
        Arc((middle, -flat - radius), (outer, -flat)),
        (outer, flat),
        Arc((middle, flat + radius), (inner, flat)),
    )
