"""A pot housing, its side lid and the gasket between them, in the machine's frame."""

import math
from collections.abc import Iterator

import cadquery as cq

from hoist.fastenings import UP
from hoist.shapes.casings import BOSS_DRAFT, INNER_RADIUS
from hoist.shapes.pots import Pot, Spoke
from parts.hatch import hatch_holes, hatch_pad, port_boss, port_hole
from parts.housing import bore_tools
from parts.kernel.holes import clearance_holes, rod, tapped_holes
from parts.kernel.outlines import ALONG_X, belt, plate, rounded, slab
from parts.kernel.primitives import combined, turned

REAR, FRONT = -1, 1
INWARDS = (1.0, 0.0, 0.0)
EDGE = 1.5  # the lid's rounded edge


def pot(housing: Pot) -> cq.Solid:
    h, lid, fittings = housing, housing.lid, housing.fittings
    ports, eyes = (fittings.sight_glass, fittings.drain), fittings.eyes
    shell, cavity = _walls(h)
    extras = [
        belt(h.outline, lid.gasket, lid.rim_length, lid.rim).moved(ALONG_X),
        *_bosses(h, FRONT),
        *(_rib(h, rib, FRONT) for rib in h.ribs),
        *(slab(skid.sole.x, skid.sole.y, skid.sole.z, h.wall) for skid in h.skids),
        *(slab(skid.web.x, skid.web.y, skid.web.z) for skid in h.skids),
        *map(port_boss, ports),
        hatch_pad(fittings.hatch),
        *(rod(eye.boss_diameter, eye.seat, UP, -eye.boss_depth, 0) for eye in eyes),
    ]
    holes = [
        cavity,
        *_bores(h, FRONT),
        *tapped_holes(lid.screws),
        *_dowel_holes(h),
        *clearance_holes(h.foot_screws),
        *map(port_hole, ports),
        *hatch_holes(fittings.hatch),
        *(rod(eye.bolt.thread.tap_drill, eye.seat, UP, -eye.hole_depth, 1) for eye in eyes),
    ]
    return combined("the pot", shell, extras, holes).clean()


def side_lid(housing: Pot) -> cq.Solid:
    h, lid = housing, housing.lid
    body = belt(h.outline, -lid.thickness, 0, lid.rim)
    if not h.welded:
        field = belt(h.outline, -lid.thickness - 1, -lid.wall)
        body = combined("the lid", rounded(body, EDGE, body.faces("<Z")), cut=[field])
    extras = [*_bosses(h, REAR), *(_rib(h, rib, REAR) for rib in lid.ribs)]
    holes = [*_bores(h, REAR), *clearance_holes(lid.screws), *_dowel_holes(h)]
    return combined("the lid", body.moved(ALONG_X), extras, holes).clean()


def lid_gasket(housing: Pot) -> cq.Solid:
    h, lid = housing, housing.lid
    holes = [
        belt(h.outline, -1, lid.gasket + 1).moved(ALONG_X),
        *clearance_holes(lid.screws),
        *_dowel_holes(h),
    ]
    return combined("the lid's gasket", belt(h.outline, 0, lid.gasket, lid.rim).moved(ALONG_X), cut=holes)


def _walls(h: Pot) -> tuple[cq.Solid, cq.Solid]:
    """Outside and inside. A bottom plate meets the bent shell in a corner weld; a casting is round."""
    outside = belt(h.outline, h.lid.gasket + 1, h.width + h.wall, h.wall)
    inside = belt(h.outline, -1, h.width)
    if h.welded:
        outside = outside.chamfer(0.8 * h.wall, None, outside.faces(">Z").Edges()).Solids()[0]
    else:
        outside = rounded(outside, INNER_RADIUS + h.wall, outside.faces(">Z"))
        inside = rounded(inside, INNER_RADIUS, inside.faces(">Z"))
    return outside.moved(ALONG_X), inside.moved(ALONG_X)


def _outside(h: Pot, y: float, side: int, height: float = 0.0) -> cq.Location:
    """A location on a shaft's axis, at a height over a side wall's inner face, with z outwards."""
    x = (h.width if side == FRONT else 0.0) + side * height
    return cq.Location(cq.Plane((x, y, 0), (0, side, 0), (side, 0, 0)))


def _bosses(h: Pot, side: int) -> Iterator[cq.Solid]:
    for boss in h.bosses:
        face = boss.front.cover.radius
        foot = face + (0 if h.welded else BOSS_DRAFT * h.boss_length)
        body = turned((0, 1), (foot, 1), (face, h.boss_length), (0, h.boss_length))
        yield body.moved(_outside(h, boss.y, side))


def _rib(h: Pot, rib: Spoke, side: int) -> cq.Solid:
    inside, top = 0.8 * rib.start, h.boss_length - 4  # within the boss, which it meets along its whole width
    outline = (inside, 2), (inside, top), (rib.start, top), (rib.end, min(rib.height, top)), (rib.end, 2)
    body = plate([(radius, -h.wall / 2, z) for radius, z in outline], (0, h.wall, 0))
    angle = rib.angle if side == FRONT else math.pi - rib.angle
    return body.rotate((0, 0, 0), UP, math.degrees(angle)).moved(_outside(h, rib.y, side))


def _bores(h: Pot, side: int) -> Iterator[cq.Solid]:
    for boss in h.bosses:
        bore = boss.front if side == FRONT else boss.rear
        tools = bore_tools(bore, bore.cover.screws, h.boss_length - h.shoulder, h.boss_length + 1)
        if pins := bore.cover.pins:
            tools += [rod(pins.diameter, point, UP, -pins.length / 2 - 1, 1) for point in pins.points]
        yield from (tool.moved(_outside(h, boss.y, side, h.boss_length)) for tool in tools)


def _dowel_holes(h: Pot) -> list[cq.Solid]:
    dowels = h.lid.dowels
    return [rod(dowels.diameter, point, INWARDS, -1, dowels.length + 1) for point in dowels.points]
